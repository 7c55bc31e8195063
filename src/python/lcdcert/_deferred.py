"""Parts of a result that cost too much to make unasked."""

from collections.abc import Callable
from typing import Generic, TypeVar

T = TypeVar("T")


class Deferred(Generic[T]):
    """A value that is made when it is first wanted, or pickled."""

    def __init__(self, make: Callable[[], T]) -> None:
        self._make = make
        self._made: list[T] = []

    def get(self) -> T:
        if not self._made:
            self._made.append(self._make())
        return self._made[0]

    def __getstate__(self) -> dict[str, list[T]]:
        return {"_made": [self.get()]}

    def __deepcopy__(self, memo: object) -> "Deferred[T]":
        return self
