"""Takes the digits and the field from a matrix of Python, NumPy, galois or Sage.

None of those packages is imported: their objects are known by their methods.
"""

import numbers
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

from ._arguments import is_galois_field, is_sage, order, wrong_type

_INTEGERS = {int, bool}


class _Reader:
    """Gives the entries as numbers, and notes what the objects on the way say about the field."""

    def __init__(self) -> None:
        self.orders: set[int] = set()
        # A number above 1 that no field has vouched for.
        self.has_bare_digit = False
        self._sage_fields: dict[int, tuple[Any, list[Any]]] = {}

    def rows(self, matrix: Any) -> list[list[int]]:
        if isinstance(matrix, str):
            raise wrong_type("matrix", "a list of rows, such as ['101', '011']", matrix)
        if is_galois_field(type(matrix)):
            self.orders.add(order(type(matrix)))
        elif is_sage(matrix) and hasattr(matrix, "ncols"):
            self._elements(matrix.base_ring())
        rows = matrix if is_galois_field(type(matrix)) and matrix.ndim else _items("matrix", matrix)
        return [self._row(f"row {i}", row) for i, row in enumerate(rows)]

    def _row(self, place: str, row: Any) -> list[int]:
        if isinstance(row, str):
            if not (row.isascii() and row.isdigit()):
                raise ValueError(f"{place}: expected only digits, found {row[:40]!r}")
            return [int(digit) for digit in row]
        entries = _items(place, row)
        if is_galois_field(type(row)) and row.ndim == 1:
            self.orders.add(order(type(row)))
        elif set(map(type, entries)) <= _INTEGERS:
            self.has_bare_digit |= max(entries, default=0) > 1
        else:
            return [self._entry(f"{place}, column {j}", entry) for j, entry in enumerate(entries)]
        return entries

    def _entry(self, place: str, entry: Any) -> int:
        if is_galois_field(type(entry)) and entry.ndim == 0:
            self.orders.add(order(type(entry)))
            return int(entry)
        if is_sage(entry) and (elements := self._elements(entry.parent())):
            return elements.index(entry)
        number = entry.tolist() if hasattr(entry, "tolist") else entry
        if not isinstance(number, numbers.Real):
            raise wrong_type(place, "a number or an element of a field", entry)
        for digit in (0, 1, 2, 3, -1):
            if number == digit:
                self.has_bare_digit |= digit > 1
                return digit
        raise ValueError(f"{place}: expected a digit from 0 to 3, found {number}")

    def _elements(self, ring: Any) -> list[Any]:
        """As `sage_elements`, but a ring of numbers has none."""
        if id(ring) not in self._sage_fields:
            elements = []
            if hasattr(ring, "is_field") and ring.characteristic():
                elements = sage_elements(ring)
                self.orders.add(len(elements))
            self._sage_fields[id(ring)] = (ring, elements)
        return self._sage_fields[id(ring)][1]


def sage_elements(field: Any) -> list[Any]:
    """The elements of a field of Sage, in the order of their digits."""
    size = order(field)
    root = field.gen() if size == 4 else field(2)
    return [field(0), field(1), root, root * root][:size]


def _items(place: str, value: Any) -> list[Any]:
    if type(value) is list:
        return value
    if is_sage(value) and hasattr(value, "dot_product"):
        value = value.list()
    # A data frame would give the names of its columns, and a sparse matrix its rows as matrices.
    for method in ("to_numpy", "toarray", "tolist"):
        if hasattr(value, method):
            value = getattr(value, method)()
    if not isinstance(value, Iterable) or isinstance(value, Mapping | AbstractSet):
        raise wrong_type(place, "a list or an array", value)
    return list(value)


def _digits(i: int, row: list[int], size: int, hint: str) -> bytes:
    if size == 3:
        row = [2 if entry == -1 else entry for entry in row]
    if row and not 0 <= min(row) <= max(row) < size:
        j = next(j for j, entry in enumerate(row) if not 0 <= entry < size)
        found = row[j] if abs(row[j]) < 10**20 else "a huge number"
        raise ValueError(f"row {i}, column {j}: {found} is no digit of GF({size}){hint}")
    return bytes(row)


def read(matrix: Any, field: object) -> tuple[int, int, list[bytes]]:
    """The order of the field, the length, and the rows as digits."""
    # A code or a vector space would list all its words.
    for method in ("generator_matrix", "basis_matrix"):
        if is_sage(matrix) and hasattr(matrix, method):
            matrix = getattr(matrix, method)()
    reader = _Reader()
    rows = reader.rows(matrix)
    if 4 in reader.orders and reader.has_bare_digit:
        raise ValueError(
            "beside elements of GF(4), a number above 1 could be a digit or a sum of ones"
        )
    orders = reader.orders | (set() if field is None else {order(field)})
    if len(orders) > 1:
        names = " and ".join(f"GF({size})" for size in sorted(orders))
        raise ValueError(f"expected one field for the matrix, found {names}")
    hint = "" if orders else "; give field=3 or field=4 for a code that is not binary"
    size = min(orders, default=2)
    if rows:
        length = len(rows[0])
    elif hasattr(matrix, "ncols"):
        length = int(matrix.ncols())
    elif len(getattr(matrix, "shape", ())) == 2:
        length = matrix.shape[1]
    else:
        raise ValueError("a matrix without rows has no length; give a row of zeros")
    return size, length, [_digits(i, row, size, hint) for i, row in enumerate(rows)]
