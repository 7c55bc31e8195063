"""Questions about the codes with some parameters and conditions."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _display, _native
from ._arguments import NO_LIMITS, Seconds, Threads, limits, whole
from ._codes import Code, optional, wrapped
from ._conditions import Conditions, question
from ._deferred import Deferred
from ._errors import UndecidedError

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _html(statement: str, code: Code | None, why: str | None, on_file: tuple[str, ...]) -> str:
    body = code._repr_html_() if code else _display.paragraph(why)
    return _display.heading(statement) + body + _display.on_file(on_file)


def _parameters(n: SupportsIndex, k: SupportsIndex, d: SupportsIndex) -> tuple[int, int, int]:
    return whole("n", n), whole("k", k), whole("d", d)


@dataclass(frozen=True, repr=False)
class Decision:
    """Whether there is a code. In a condition it is `exists`, or raises `UndecidedError`."""

    exists: bool | None
    """None if that is undecided. Otherwise the checker has accepted the answer."""
    code: Code | None
    statement: str
    why: str | None
    """Why there is no such code, if that is so."""
    on_file: tuple[str, ...]
    """As in `Cell`."""
    _certificate: Deferred[bytes | None] = dataclasses.field(compare=False)

    @property
    def certificate(self) -> bytes | None:
        """A proof of the answer, for `verify` or a file for `lcdcheck`. None if it is undecided."""
        return self._certificate.get()

    def __bool__(self) -> bool:
        if self.exists is None:
            raise UndecidedError(self.statement)
        return self.exists

    def __str__(self) -> str:
        return self.statement

    def __repr__(self) -> str:
        return f"<{self}>"

    def _repr_html_(self) -> str:
        return _html(self.statement, self.code, self.why, self.on_file)


def _decision(native: _native.Decision) -> Decision:
    exists, code, statement, why, on_file = native.fields()
    certificate = Deferred(lambda: native.certificate(NO_LIMITS))
    return Decision(exists, optional(code), statement, why, tuple(on_file), certificate)


def decide(
    n: SupportsIndex,
    k: SupportsIndex,
    d: SupportsIndex,
    field: object = 2,
    *,
    timeout: Seconds = 120,
    threads: Threads = None,
    **conditions: Unpack[Conditions],
) -> Decision:
    """Finds an [n,k] code of distance at least d, or proves that there is none.

    The code may be any linear one, unless `Conditions` are given.

    >>> decide(8, 4, 4, doubly_even=True).code.hull_dimension
    4
    >>> answer = decide(8, 4, 4, hull=(0, 3))
    >>> answer.exists, answer.statement
    (False, 'there is no [8,4,4] code with hull dimension <= 3')
    """
    asked = question(field, conditions, lcd=False)
    return _decision(_native.decide(_parameters(n, k, d), asked, limits(timeout, threads)))


def search(
    n: SupportsIndex,
    k: SupportsIndex,
    d: SupportsIndex,
    field: object = 2,
    *,
    seed: SupportsIndex = 0,
    timeout: Seconds = 60,
    threads: Threads = None,
    **conditions: Unpack[Conditions],
) -> Decision:
    """Like `decide`, but only searches for a code, so `exists` is True or None.

    The code is LCD, unless one of the `Conditions` is about the hull. The same seed gives the same
    code.

    >>> search(20, 8, 6).code.minimum_distance()
    (6, 6)
    """
    asked = question(field, conditions, lcd=True)
    allowed = limits(timeout, threads)
    return _decision(_native.search(_parameters(n, k, d), asked, whole("seed", seed), allowed))


@dataclass(frozen=True, repr=False)
class Shortest:
    """Bounds on the least length of a code, which the checker has accepted."""

    lower: int
    """No shorter code exists."""
    upper: int | None
    """The length of a code, if one was found."""
    code: Code | None
    """That code, unless it is longer than 1,024."""
    statement: str
    on_file: tuple[str, ...]
    """As in `Cell`."""

    def __str__(self) -> str:
        return self.statement

    def __repr__(self) -> str:
        return f"<{self}>"

    def _repr_html_(self) -> str:
        return _html(self.statement, self.code, None, self.on_file)


def shortest(
    k: SupportsIndex,
    d: SupportsIndex,
    field: object = 2,
    *,
    timeout: Seconds = 60,
    threads: Threads = None,
    **conditions: Unpack[Conditions],
) -> Shortest:
    """The least length of a code of dimension k and distance at least d.

    The code is LCD, unless one of the `Conditions` is about the hull.

    >>> shortest(12, 7, linear=True)
    <the least length of an [n,12,7] code is 23>
    """
    asked = question(field, conditions, lcd=True)
    found = _native.shortest(whole("k", k), whole("d", d), asked, limits(timeout, threads))
    lower, upper, code, statement, on_file = found
    return Shortest(lower, upper, optional(code), statement, tuple(on_file))


class CodeClass(Code):
    """A code that stands for all those equivalent to it."""

    __slots__ = ("automorphisms",)

    def __init__(self, code: Code, automorphisms: int) -> None:
        super().__init__(code)
        self.automorphisms = automorphisms
        """The order of its automorphism group."""

    def __reduce__(self) -> tuple[Any, ...]:
        return CodeClass, (Code(self), self.automorphisms)


def _classes(native: _native.Classes) -> Iterator[CodeClass]:
    for code, automorphisms in iter(native.next, None):
        yield CodeClass(wrapped(code), int(automorphisms))


def classify(
    n: SupportsIndex,
    k: SupportsIndex,
    d: SupportsIndex = 1,
    field: object = 2,
    *,
    timeout: Seconds = None,
    threads: Threads = None,
    **conditions: Unpack[Conditions],
) -> Iterator[CodeClass]:
    """One [n,k] code of distance at least d from each equivalence class, as they are found.

    The codes are all linear ones, unless `Conditions` are given. The time counts from this call. A
    list that is cut short ends in `UndecidedError`. It has no certificate: `lcdcert classify -o`
    writes one.

    >>> [code.automorphisms for code in classify(8, 4, 4)]
    [1344]
    """
    asked = question(field, conditions, lcd=False)
    return _classes(_native.classify(_parameters(n, k, d), asked, limits(timeout, threads)))
