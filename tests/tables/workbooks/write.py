"""Writes the workbooks of this folder. It needs openpyxl."""

import datetime
from pathlib import Path

from openpyxl import Workbook

Rows = list[list[object]]

LONG: Rows = [["n", "k", "d"], [3, 1, 3], [3, 2, 2], [4, 2, 2]]


def write(name: str, sheets: dict[str, Rows], merged: str | None = None, corner: tuple[int, int] = (1, 1)) -> None:
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for i, row in enumerate(rows, corner[0]):
            for j, value in enumerate(row, corner[1]):
                sheet.cell(i, j, value)
        if merged:
            sheet.merge_cells(merged)
    book.save(Path(__file__).with_name(name + ".xlsx"))


GRID = [["Binary LCD codes"], [], ["n\\k", 1, "2"], [3.0, " 3", 2.0], ["4", None, 2]]
write("offset-grid", {"Sheet1": GRID}, merged="AB5:AD5", corner=(5, 28))
write("merged-n", {"Sheet1": [LONG[0], LONG[1], [None, 2, 2], LONG[3]]}, merged="A2:A3")
write("merged-entry", {"Sheet1": [["n/k", 1, 2], [3, 2]]}, merged="B2:C2")
write("subjects", {"Notes": [["Tables for the thesis"]], "ternary": LONG, "q2": LONG, "hull_1": LONG})
write("sides", {"lower": LONG, "UB": LONG})
write("cover", {"About": [["All codes are over GF(4)"]], "Sheet2": LONG})
write("date", {"My data": [*LONG, [9, 4, datetime.date(2024, 3, 4)]]})
write("unsaved-formula", {"Sheet1": [*LONG, [5, 1, "=A5"]]})
