"""Codes, and their equivalence."""

from __future__ import annotations

import contextlib
import importlib
import sys
from dataclasses import dataclass
from typing import Any

from . import _display, _matrices, _native
from ._arguments import Seconds, Threads, is_sage, limits, order
from ._errors import UndecidedError

_DIGITS = bytes.maketrans(bytes(range(4)), b"0123")


class Code:
    """The linear code that the rows of a matrix span, of length at most 1,024.

    The matrix is a list of rows, each a list of digits or a string of them; a NumPy or galois
    array; or a matrix or a code of Sage. The field is that of the object, or else `field`, or else
    GF(2). Over GF(3), -1 is 2. Over GF(4), 2 is w and 3 is w^2, and duals and hulls are Hermitian.

    >>> hamming = Code(["1000110", "0100101", "0010011", "0001111"])
    >>> hamming
    <[7,4] code over GF(2)>
    >>> hamming.minimum_distance(), hamming.hull_dimension, hamming.is_lcd
    ((3, 3), 3, False)
    >>> tetracode = Code([[1, 0, 1, 1], [0, 1, 1, -1]], field=3)
    >>> tetracode.dual() == tetracode
    True
    """

    __slots__ = ("_code",)
    _code: _native.Code

    def __init__(self, matrix: object, field: object = None) -> None:
        if not isinstance(matrix, Code):
            self._code = _native.Code(*_matrices.read(matrix, field))
        elif field is None or order(field) == matrix.field:
            self._code = matrix._code
        else:
            raise ValueError(f"expected a code over GF({order(field)}), found a {matrix}")

    @property
    def field(self) -> int:
        """The order of the field."""
        return self._code.parameters()[0]

    @property
    def length(self) -> int:
        """The length n."""
        return self._code.parameters()[1]

    @property
    def dimension(self) -> int:
        """The dimension k."""
        return self._code.parameters()[2]

    @property
    def hull_dimension(self) -> int:
        """The dimension of the intersection of the code and its dual."""
        return self._code.hull_dimension()

    @property
    def is_lcd(self) -> bool:
        """Whether the code meets its dual only in the zero word."""
        return self.hull_dimension == 0

    @property
    def generator(self) -> list[str]:
        """The generator matrix in reduced row echelon form, each row a string of digits."""
        return [row.translate(_DIGITS).decode() for row in self._code.generator()]

    def dual(self) -> Code:
        """The dual code. Over GF(4) it is the Hermitian one, where Sage's is the Euclidean one."""
        return wrapped(self._code.dual())

    def minimum_distance(
        self, timeout: Seconds = None, *, threads: Threads = None
    ) -> tuple[int, int] | None:
        """The least and greatest possible distance, which are equal unless the time ran out.

        The zero code has none.
        """
        return self._code.minimum_distance(limits(timeout, threads))

    def to_numpy(self) -> Any:
        """The generator matrix as a NumPy array of digits. `galois.GF(q)` takes it as it is.

        >>> Code(["110", "011"]).to_numpy()
        array([[1, 0, 1],
               [0, 1, 1]])
        """
        numpy = importlib.import_module("numpy")
        digits = numpy.frombuffer(b"".join(self._code.generator()), dtype=numpy.uint8)
        return digits.astype(int).reshape(self.dimension, self.length)

    def to_sage(self, field: Any = None) -> Any:
        """The code as a `LinearCode` of Sage, over `field` or else over `GF(q)`.

        >>> Code(["110", "011"]).to_sage()
        [3, 2] linear code over GF(2)
        """
        sage = _sage()
        field = sage.GF(self.field) if field is None else field
        if order(field) != self.field or not (is_sage(field) and hasattr(field, "is_field")):
            raise ValueError(
                f"field: expected a field of Sage of order {self.field}, found {field}"
            )
        elements = _matrices.sage_elements(field)
        entries = [elements[digit] for row in self._code.generator() for digit in row]
        generator = sage.matrix(field, self.dimension, self.length, entries)
        return importlib.import_module("sage.coding.linear_code").LinearCode(generator)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        if copy is False:
            raise ValueError("a code becomes an array only by a copy")
        return self.to_numpy().astype(int if dtype is None else dtype)

    def __eq__(self, other: object) -> bool:
        return self._code == other._code if isinstance(other, Code) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._code)

    def __reduce__(self) -> tuple[Any, ...]:
        return Code, (self.generator or ["0" * self.length], self.field)

    def __str__(self) -> str:
        return f"[{self.length},{self.dimension}] code over GF({self.field})"

    def __repr__(self) -> str:
        return f"<{self}>"

    def _repr_html_(self) -> str:
        hull = self.hull_dimension
        words = f"{self}, " + (f"with a hull of dimension {hull}" if hull else "LCD")
        return _display.paragraph(words) + _display.matrix(self.generator)


def _sage() -> Any:
    """Sage's modules work only after one of these is imported: the whole, or its linear algebra."""
    if "sage.all__sagemath_modules" not in sys.modules or "sage.all" in sys.modules:
        with contextlib.suppress(ImportError):
            return importlib.import_module("sage.all")
    return importlib.import_module("sage.all__sagemath_modules")


def wrapped(native: _native.Code) -> Code:
    code = Code.__new__(Code)
    code._code = native
    return code


def optional(native: _native.Code | None) -> Code | None:
    return None if native is None else wrapped(native)


@dataclass(frozen=True)
class Equivalence:
    """What `equivalent` found. In a condition it is its answer, or raises `UndecidedError`."""

    equivalent: bool | None = None
    """None if the time ran out."""
    permutation: list[int] | None = None
    """Coordinate i of the first code goes to entry i of this list."""
    scalars: list[int] | None = None
    """On its way it is multiplied by entry i of this list."""
    invariant: str | None = None
    """What tells the codes apart."""
    values: tuple[str, str] | None = None
    """Its value for each code."""

    def __bool__(self) -> bool:
        if self.equivalent is None:
            raise UndecidedError("undecided: whether the codes are equivalent")
        return self.equivalent


def equivalent(
    a: object, b: object, *, field: object = None, timeout: Seconds = 60, threads: Threads = None
) -> Equivalence:
    """Whether two codes, or matrices, differ only by permuting and scaling the coordinates.

    >>> equivalent(["1100", "0011"], ["1010", "0101"]).equivalent
    True
    >>> equivalent(["1100"], ["1110"]).invariant
    'hull dimension'
    """
    first, second = Code(a, field)._code, Code(b, field)._code
    return Equivalence(**_native.equivalent(first, second, limits(timeout, threads)))
