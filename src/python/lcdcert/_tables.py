"""Many cells at once: up to a length, or one dimension at every length."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from typing import Any, SupportsIndex

from . import _display, _native
from ._arguments import NO_LIMITS, Seconds, Threads, limits, order, text, whole
from ._cells import Cell, wrapped


class Table:
    """What `table` gives. It iterates over its cells, and `table[n, k]` is one of them."""

    def __init__(self, native: _native.Table, name: str, max_n: int | None, field: int) -> None:
        self._native = native
        self._arguments = (name, max_n, field)
        self._letter = "d" if name.lower() == "lck" else "k"
        cells = (wrapped(name, field, cell) for cell in native.cells())
        self._cells = {(cell.n, cell.index): cell for cell in cells}

    def __getitem__(self, place: tuple[int, int]) -> Cell:
        return self._cells[place]

    def __contains__(self, place: object) -> bool:
        if isinstance(place, Cell):
            return self._cells.get((place.n, place.index)) == place
        return place in self._cells

    def __iter__(self) -> Iterator[Cell]:
        return iter(self._cells.values())

    def __len__(self) -> int:
        return len(self._cells)

    def to_pandas(self) -> Any:
        """A data frame with a row for each cell.

        >>> table("lcd", 2).to_pandas()
           n  k  lower  upper  on_file
        0  1  1      1      1    False
        1  2  1      1      1    False
        2  2  2      1      1    False
        """
        rows = [(cell.n, cell.index, cell.lower, cell.upper, bool(cell.on_file)) for cell in self]
        columns = ["n", self._letter, "lower", "upper", "on_file"]
        return importlib.import_module("pandas").DataFrame(rows, columns=columns)

    def report(self, format: str = "text") -> str:
        """What `lcdcert table` prints in the format text, csv, json, markdown, latex or html."""
        return self._native.report(text("format", format), NO_LIMITS)

    def __reduce__(self) -> tuple[Any, tuple[str, int | None, int]]:
        return table, self._arguments

    def __repr__(self) -> str:
        return self.report().rstrip()

    def _repr_html_(self) -> str:
        squares = {at: (own.lower, own.upper, bool(own.on_file)) for at, own in self._cells.items()}
        remarks = f"Exact: {sum(cell.is_exact for cell in self)} of {len(self)} cells."
        if any(cell.on_file for cell in self):
            remarks += (
                " The sign * marks a heavy lemma on file, which was not replayed in this run."
            )
        title = _display.heading(self.report().partition("\n\n")[0])
        return title + _display.triangle(self._letter, squares) + _display.paragraph(remarks)


def table(
    table: str,
    max_n: SupportsIndex | None = None,
    field: object = 2,
    *,
    timeout: Seconds = None,
    threads: Threads = None,
) -> Table:
    """The cells of a table up to length `max_n`, or as far as they have had a full attempt.

    The tables are those of `show`. A cell that has no code is left out, except in "lck". A time-out
    raises `UndecidedError`.

    >>> cells = table("lcd", 8)
    >>> len(cells), cells[8, 3]
    (36, <LCD[8,3] = 3>)
    """
    arguments = text("table", table), None if max_n is None else whole("max_n", max_n), order(field)
    return Table(_native.table(*arguments, limits(timeout, threads)), *arguments)


class Formula:
    """What `formula` gives. Call it with a length."""

    def __init__(self, native: _native.Formula, name: str, k: int, field: int) -> None:
        self._native = native
        self._arguments = (name, k, field)

    def __call__(self, n: SupportsIndex) -> tuple[int, int]:
        """The least and greatest possible value at length n."""
        interval = self._native.interval(whole("n", n))
        if interval is None:
            raise ValueError(f"n: expected a length from {self._arguments[1]} up, found {n}")
        return interval

    def report(self, format: str = "text") -> str:
        """What `lcdcert formula` prints, in one of the formats of `Table.report`."""
        return self._native.report(text("format", format), NO_LIMITS)

    def __reduce__(self) -> tuple[Any, tuple[str, int, int]]:
        return formula, self._arguments

    def __repr__(self) -> str:
        return self.report().rstrip()

    def _repr_markdown_(self) -> str:
        return self.report("markdown")


def formula(
    table: str,
    k: SupportsIndex,
    field: object = 2,
    *,
    timeout: Seconds = None,
    threads: Threads = None,
) -> Formula:
    """The values of dimension k at every length. Only the table "lcd" has formulas.

    >>> formula("lcd", 2)(6_000_000_003)
    (4000000002, 4000000002)
    """
    arguments = text("table", table), whole("k", k), order(field)
    return Formula(_native.formula(*arguments, limits(timeout, threads)), *arguments)
