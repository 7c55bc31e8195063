"""Checks the types of arguments. Numbers may be Python's, NumPy's or Sage's."""

import numbers
import operator
import os
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

LARGEST = 2**64 - 1

Limits: TypeAlias = tuple[float | None, int | None, int]
Seconds: TypeAlias = SupportsFloat | None
Threads: TypeAlias = SupportsIndex | None
Path: TypeAlias = str | os.PathLike[str]

NO_LIMITS: Limits = (None, None, 1)


def wrong_type(name: str, expected: str, value: object) -> TypeError:
    return TypeError(f"{name}: expected {expected}, found {type(value).__name__}")


def whole(name: str, value: SupportsIndex) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral | int):
        raise wrong_type(name, "a whole number", value)
    number = operator.index(value)
    if number < 0:
        raise ValueError(f"{name}: expected a number that is not negative")
    if number > LARGEST:
        raise ValueError(f"{name}: the number is too large")
    return number


def text(name: str, value: str) -> str:
    if not isinstance(value, str):
        raise wrong_type(name, "a string", value)
    return value


def flag(name: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise wrong_type(name, "True or False", value)
    return value


def path(name: str, value: Path) -> str:
    if not isinstance(value, str | os.PathLike):
        raise wrong_type(name, "a path", value)
    return os.fsdecode(value)


def is_sage(value: object) -> bool:
    return type(value).__module__.startswith("sage.")


def is_galois_field(value: object) -> bool:
    return isinstance(value, type) and hasattr(value, "irreducible_poly")


def order(field: Any) -> int:
    """The order of a field that is given by that number, or as a field of Sage or of galois."""
    if is_galois_field(field):
        size = field.order
    elif is_sage(field) and hasattr(field, "is_field"):
        # The integers modulo 4 are not GF(4).
        if not (field.is_field() and field.is_finite()):
            raise ValueError(f"expected the field GF(2), GF(3) or GF(4), found {field}")
        size = field.order()
    else:
        size = whole("field", field)
    if size not in (2, 3, 4):
        raise ValueError(f"expected a field of order 2, 3 or 4, found the order {size}")
    return int(size)


def _seconds(timeout: object) -> float:
    if isinstance(timeout, bool) or not isinstance(timeout, numbers.Real):
        raise wrong_type("timeout", "a number of seconds or None", timeout)
    number: Any = timeout
    if not number >= 0:
        raise ValueError("timeout: expected a number of seconds from 0 up")
    return float(min(number, LARGEST))


def limits(timeout: Seconds, threads: Threads, check_budget: SupportsIndex | None = 1) -> Limits:
    return (
        None if timeout is None else _seconds(timeout),
        None if threads is None else whole("threads", threads),
        LARGEST if check_budget is None else whole("check_budget", check_budget),
    )
