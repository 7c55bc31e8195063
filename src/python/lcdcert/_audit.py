"""Printed claims against the certified tables."""

import importlib
import json
from typing import Any, Literal, SupportsIndex

from . import _native
from ._arguments import NO_LIMITS, Path, Seconds, Threads, flag, limits, order, path, text, whole


class Audit:
    """What `audit` gives. Its data are those of `lcdcert audit --format json`."""

    def __init__(self, native: _native.Audit) -> None:
        self._native = native
        data = json.loads(self.report("json"))
        self.title: str = data["title"]
        self.claims: list[dict[str, Any]] = data["claims"]
        """Each has an `id`, a `statement`, a `verdict`, its `evidence` and an `origin`."""
        self.summary: list[dict[str, Any]] = data["summary"]
        """The number of claims with each verdict, by group."""
        self.notes: list[str] = data["notes"]
        """How the source was read. Look here first if a verdict surprises you."""
        self.refutes_subject: bool = native.refutes_subject()
        """Whether one of the subject's own claims is false."""

    def to_pandas(self) -> Any:
        """A data frame with a row for each claim."""
        return importlib.import_module("pandas").json_normalize(self.claims)

    def report(self, format: str = "text") -> str:
        """What `lcdcert audit` prints, in one of the formats of `Table.report`."""
        return self._native.report(text("format", format), NO_LIMITS)

    def __str__(self) -> str:
        return self.report().rstrip()

    def __repr__(self) -> str:
        own = [claim["verdict"] for claim in self.claims if claim["origin"] == "subject"]
        return f"<{self.title}: {own.count('refuted')} of {len(own)} claims refuted>"

    def _repr_markdown_(self) -> str:
        return self.report("markdown")


def audit(
    file: Path | None = None,
    *,
    table: SupportsIndex | None = None,
    function: str | None = None,
    field: object = None,
    entries: Literal["values", "lower", "upper", "none"] | None = None,
    ignore_subject: bool = False,
    timeout: Seconds = None,
    threads: Threads = None,
) -> Audit:
    """Audits the table in a file, or else the paper of Dougherty, Kim, Ozkaya, Sok and Solé.

    The file is any that `lcdcert audit` reads, and the keywords are its flags. They say what the
    file does not: which `table` of it is meant, counted from 1; the `function` that it tabulates,
    such as "lcd"; its `field`; and what its single `entries` claim. A time-out raises
    `UndecidedError`.

    >>> _ = pathlib.Path("table.csv").write_text("n,k,d\\n12,6,4\\n12,4,6\\n")
    >>> [(claim["id"], claim["verdict"]) for claim in audit("table.csv").claims]
    [('lcd/12/4', 'refuted'), ('lcd/12/6', 'confirmed')]
    """
    reading = (
        None if table is None else whole("table", table),
        None if function is None else text("function", function),
        None if field is None else order(field),
        None if entries is None else text("entries", entries),
        flag("ignore_subject", ignore_subject),
    )
    is_of_paper = reading in ((None, None, None, None, False), (None, None, 2, None, False))
    if file is None and not is_of_paper:
        raise ValueError("the audit of the paper is binary, and has nothing to choose; give a file")
    subject = None if file is None else (path("file", file), *reading)
    return Audit(_native.audit(subject, limits(timeout, threads)))
