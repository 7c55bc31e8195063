"""One cell of a table."""

import dataclasses
from dataclasses import dataclass
from typing import SupportsIndex

from . import _display, _native
from ._arguments import NO_LIMITS, Seconds, Threads, limits, order, text, whole
from ._codes import Code, optional
from ._deferred import Deferred


@dataclass(frozen=True, repr=False)
class Cell:
    """Bounds on one value of a table, which the checker has accepted."""

    table: str
    field: int
    n: int
    index: int
    """The dimension k, or in the table lck the distance d."""
    lower: int
    """A cell that has no code has the value 0."""
    upper: int
    statement: str
    why: str = dataclasses.field(compare=False)
    """Why no code is better than the upper bound."""
    on_file: tuple[str, ...] = dataclasses.field(compare=False)
    """The heavy lemmas behind it that were not replayed. `verify(cell.certificate)` replays them."""
    _code: Deferred[Code | None] = dataclasses.field(compare=False)
    _certificate: Deferred[bytes] = dataclasses.field(compare=False)

    @property
    def is_exact(self) -> bool:
        """Whether the bounds meet."""
        return self.lower == self.upper

    @property
    def code(self) -> Code | None:
        """A code that reaches the lower bound. None if that is 0, or the length is above 1,024."""
        return self._code.get()

    @property
    def certificate(self) -> bytes:
        """A proof of both bounds, for `verify` or a file for `lcdcheck`."""
        return self._certificate.get()

    def __str__(self) -> str:
        return self.statement

    def __repr__(self) -> str:
        return f"<{self}>"

    def _repr_html_(self) -> str:
        code = self.code._repr_html_() if self.code else ""
        why = _display.paragraph(self.why)
        return _display.heading(self.statement) + code + why + _display.on_file(self.on_file)


def wrapped(table: str, field: int, native: _native.Cell) -> Cell:
    n, index, (lower, upper), statement, why, on_file = native.fields()
    code = Deferred(lambda: optional(native.code(NO_LIMITS)))
    certificate = Deferred(lambda: native.certificate(NO_LIMITS))
    facts = (table.lower(), field, n, index, lower, upper, statement, why, tuple(on_file))
    return Cell(*facts, code, certificate)


def _place(
    table: str, n: SupportsIndex, index: SupportsIndex, field: object
) -> tuple[str, int, int, int]:
    return text("table", table), whole("n", n), whole("index", index), order(field)


def show(
    table: str,
    n: SupportsIndex,
    index: SupportsIndex,
    field: object = 2,
    *,
    timeout: Seconds = None,
    threads: Threads = None,
) -> Cell:
    """Looks up a cell of any length. A time-out raises `UndecidedError`.

    The table is "lcd", "lin" (any linear code), "so" (self-orthogonal) or "hullH", such as "hull1".
    Its value is the best distance at length n and the dimension `index`. The value of "lck" is the
    best dimension of an LCD code at length n and the distance `index`.

    >>> cell = show("lcd", 12, 6, field=3)
    >>> cell
    <LCD_3[12,6] = 5>
    >>> cell.lower, cell.upper, cell.code.minimum_distance()
    (5, 5, (5, 5))
    """
    place = _place(table, n, index, field)
    return wrapped(table, place[3], _native.show(*place, limits(timeout, threads)))


def prove(
    table: str,
    n: SupportsIndex,
    index: SupportsIndex,
    field: object = 2,
    *,
    timeout: Seconds = 120,
    threads: Threads = None,
) -> Cell:
    """Like `show`, but works on an open cell until it is settled or the time is up.

    >>> prove("hull1", 10, 5)
    <HULL1[10,5] = 4>
    >>> prove("lcd", 34, 11, timeout=0.1)
    <11 <= LCD[34,11] <= 12>
    """
    place = _place(table, n, index, field)
    return wrapped(table, place[3], _native.prove(*place, limits(timeout, threads)))
