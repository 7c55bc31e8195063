"""Writes the workbooks of this folder. It needs openpyxl and XlsxWriter."""

import datetime
from pathlib import Path

import xlsxwriter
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


def styled(name: str) -> xlsxwriter.Workbook:
    """A workbook whose sheet has the grid of LONG in B2:D4, but for the entry of LCD[4,2] in D4."""
    book = xlsxwriter.Workbook(Path(__file__).with_name(name + ".xlsx"))
    sheet = book.add_worksheet()
    for i, row in enumerate([["n/k", 1, 2], [3, 3, 2], [4]], 1):
        sheet.write_row(i, 1, row)
    return book


with styled("footnote") as book:
    book.worksheets()[0].write_rich_string("D4", "2", book.add_format({"font_script": 1}), "13")
with styled("struck-run") as book:
    book.worksheets()[0].write_rich_string("D4", book.add_format({"font_strikeout": True}), "1", "2")
with styled("bound-format") as book:
    book.worksheets()[0].write("D4", 3, book.add_format({"num_format": "\\≤\\ 0"}))
with styled("deferred-formula") as book:
    book.worksheets()[0].write("D4", "=D3")
with styled("computed-formula") as book:
    book.worksheets()[0].write_formula("D4", "=D3", None, 2)
with styled("hidden-column") as book:
    book.worksheets()[0].set_column("D:F", None, None, {"hidden": True})
with styled("conditional") as book:
    rule = {"type": "cell", "criteria": ">", "value": 2, "format": book.add_format({"font_strikeout": True})}
    book.worksheets()[0].conditional_format("C3:D4", rule)
with styled("hidden-sheet") as book:
    book.worksheets()[0].write("D4", 2)
    draft = book.add_worksheet("Draft")
    draft.write_row("A1", LONG[0])
    draft.write_row("A2", [4, 2, 9])
    draft.hide()
