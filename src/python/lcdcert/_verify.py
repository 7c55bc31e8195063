"""The checker."""

import os
from dataclasses import dataclass
from typing import SupportsIndex

from . import _native
from ._arguments import Path, Seconds, Threads, limits, path, wrong_type


@dataclass(frozen=True, repr=False)
class Fact:
    """A statement whose whole proof the checker has accepted."""

    statement: str

    def __str__(self) -> str:
        return self.statement

    def __repr__(self) -> str:
        return f"<{self}>"


def verify(
    certificate: bytes | bytearray | memoryview | Path,
    *,
    check_budget: SupportsIndex | None = 1,
    timeout: Seconds = None,
    threads: Threads = None,
) -> Fact:
    """Checks a certificate, given as bytes or as the path of a file with its lemmas beside it.

    A false proof raises `RejectedError`, and unreadable input `ValueError`. The checker has
    `check_budget` times the work and memory of `lcdcheck`, or no limit for None. Past that, or the
    time-out, it raises `UndecidedError`.

    >>> verify(lcdcert.show("lcd", 12, 6).certificate)
    <LCD[12,6] = 4>
    """
    allowed = limits(timeout, threads, check_budget)
    if isinstance(certificate, bytes | bytearray | memoryview):
        return Fact(_native.verify_bytes(bytes(certificate), allowed))
    if not isinstance(certificate, str | os.PathLike):
        raise wrong_type("certificate", "bytes or a path", certificate)
    file = path("certificate", certificate)
    if os.path.isdir(file):
        raise ValueError(f"{file}: expected a file; verify_all checks a folder")
    if file.lstrip().startswith("{") and not os.path.exists(file):
        raise ValueError("certificate: a string is a path; give the text of a certificate as bytes")
    return Fact(_native.verify(file, allowed)[0])


def verify_all(
    folder: Path,
    *,
    check_budget: SupportsIndex | None = 1,
    timeout: Seconds = None,
    threads: Threads = None,
) -> list[Fact]:
    """Like `verify`, for every certificate below a folder, in order of name."""
    allowed = limits(timeout, threads, check_budget)
    return [Fact(statement) for statement in _native.verify(path("folder", folder), allowed)]
