"""Rewrites the comparisons in results.md from the certified tables and two reference files.

A reference file is CSV with the columns n, k, lower and upper. Each generated part of the page
stands between `<!-- NAME -->` and `<!-- end -->`.
"""

import argparse
import csv
import re
import subprocess
import sys
from collections.abc import Callable, Iterable
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

# The lengths up to which cells are counted, by the order of the field.
LENGTHS = {2: (30, 32, 40, 50), 3: (20, 25, 30), 4: (20, 25, 30)}


class Interval(NamedTuple):
    lower: int
    upper: int

    @property
    def is_exact(self) -> bool:
        return self.lower == self.upper


class Cell(NamedTuple):
    n: int
    k: int
    here: Interval
    there: Interval

    @property
    def agrees(self) -> bool:
        return self.here.lower <= self.there.upper and self.there.lower <= self.here.upper


Table = dict[tuple[int, int], Interval]
Test = Callable[[Cell], bool]

DIFFERENCES: dict[str, Test] = {
    "exact only here": lambda c: c.here.is_exact and not c.there.is_exact,
    "exact only there": lambda c: c.there.is_exact and not c.here.is_exact,
    "higher lower bound": lambda c: c.here.lower > c.there.lower,
    "weaker lower bound": lambda c: c.here.lower < c.there.lower,
    "lower upper bound": lambda c: c.here.upper < c.there.upper,
    "weaker upper bound": lambda c: c.here.upper > c.there.upper,
}


def read(name: str, text: str) -> Table:
    table: Table = {}
    rows = csv.DictReader(text.splitlines())
    for row in rows:
        try:
            n, k, lower, upper = (int(row[column]) for column in ("n", "k", "lower", "upper"))
        except (KeyError, TypeError, ValueError):
            sys.exit(f"{name}, line {rows.line_num}: expected whole numbers in the columns n, k, lower and upper")
        table[n, k] = Interval(lower, upper)
    return table


def cells(here: Table, there: Table) -> list[Cell]:
    return [Cell(n, k, here[n, k], there[n, k]) for n, k in sorted(here.keys() & there.keys())]


def markdown(head: list[str], alignment: str, rows: Iterable[Iterable[object]]) -> str:
    head_line, *lines = ["| " + " | ".join(map(str, row)) + " |" for row in [head, *rows]]
    return "\n".join([head_line, "|--:" + f"|{alignment}" * (len(head) - 1) + "|", *lines])


def counts(all_cells: list[Cell], field: int = 2) -> str:
    """A cell on which the tables contradict each other is no difference of either kind."""

    def row(length: int) -> list[str]:
        own = [c for c in all_cells if c.n <= length]
        exact = [sum(c.here.is_exact for c in own), sum(c.there.is_exact for c in own)]
        differing = [sum(test(c) for c in own if c.agrees) for test in DIFFERENCES.values()]
        return [f"{count:,}" for count in [length, len(own), *exact, *differing]]

    return markdown(["n up to", "cells", "exact here", "exact there", *DIFFERENCES], "--:", map(row, LENGTHS[field]))


def runs(numbers: list[int]) -> str:
    groups = [[k for _, k in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in groups)


def by_length(all_cells: list[Cell]) -> str:
    kinds = ["higher lower bound", "lower upper bound", "weaker upper bound"]
    rows = []
    for n, group in groupby((c for c in all_cells if c.agrees), lambda c: c.n):
        own = list(group)
        settled = ", ".join(f"{c.k}: {c.here.lower}" for c in own if DIFFERENCES["exact only here"](c))
        entries = [settled, *(runs([c.k for c in own if DIFFERENCES[kind](c)]) for kind in kinds)]
        if any(entries):
            rows.append([str(n), *entries])
    return markdown(["n", "open there, settled here (k: value)", *(f"k with a {kind}" for kind in kinds)], "---", rows)


def contradictions(function: str, all_cells: list[Cell]) -> str:
    def text(interval: Interval) -> str:
        return "–".join(map(str, sorted(set(interval))))

    found = [f"{function}[{c.n},{c.k}] is {text(c.here)} here and {text(c.there)} there" for c in all_cells if not c.agrees]
    if not found:
        return "The two tables contradict each other nowhere."
    return f"The two tables contradict each other in {len(found)} cell{'s' * (len(found) > 1)}: {'; '.join(found)}."


def parts(lcd: list[Cell], lin: list[Cell], field: int) -> dict[str, str]:
    subscript = "" if field == 2 else f"_{field}"
    return {
        f"lcd{subscript} counts": counts(lcd, field),
        f"lcd{subscript} contradictions": contradictions(f"LCD{subscript}", lcd),
        f"lcd{subscript} by length": by_length(lcd),
        f"lin{subscript} counts": counts(lin, field),
        f"lin{subscript} contradictions": contradictions(f"LIN{subscript}", lin),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lcd", type=Path, help="published bounds on LCD[n,k]")
    parser.add_argument("lin", type=Path, help="published bounds on the distance of linear codes")
    parser.add_argument("--field", type=int, choices=LENGTHS, default=2, help="the order of the field")
    parser.add_argument("--lcdcert", default="lcdcert", help="the program that prints the certified tables")
    parser.add_argument("--page", type=Path, default=Path(__file__).parent / "reference/results.md")
    options = parser.parse_args()

    def compared(function: str, reference: Path) -> list[Cell]:
        command = [options.lcdcert, "table", function, "--field", str(options.field), "--format", "csv"]
        printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
        return cells(read(options.lcdcert, printed), read(str(reference), reference.read_text(encoding="utf-8")))

    try:
        page = options.page.read_text(encoding="utf-8")
        for name, text in parts(compared("lcd", options.lcd), compared("lin", options.lin), options.field).items():
            page, found = re.subn(f"(?s)<!-- {name} -->.*?<!-- end -->", f"<!-- {name} -->\n{text}\n<!-- end -->", page)
            if not found:
                sys.exit(f"{options.page}: expected a part that begins with <!-- {name} -->")
        options.page.write_text(page, encoding="utf-8")
    except (OSError, UnicodeError, subprocess.CalledProcessError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
