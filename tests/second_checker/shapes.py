"""The JSON shapes of docs/format.md, and the two ways in which a check can end early."""

import gzip
import json
import re
import zlib
from pathlib import Path
from typing import Any, TypeAlias, TypeVar, cast

# A value as it was read, before its shape is tested.
Json: TypeAlias = Any
T = TypeVar("T")


class Rejected(Exception):
    """The certificate is malformed or its proof is wrong."""


class Unsupported(Exception):
    """The certificate has a SAT leaf, on which this checker has no opinion."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def load(path: Path) -> Json:
    def without_repeats(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
        require(len(dict(pairs)) == len(pairs), "repeated key")
        return dict(pairs)

    def natural(text: str) -> int:
        require(re.fullmatch("[0-9]{1,20}", text) and int(text) < 2**64, f"bad number {text}")
        return int(text)

    try:
        data = path.read_bytes()
        if data.startswith(b"\x1f\x8b"):
            data = gzip.decompress(data)
        return json.loads(
            data,
            object_pairs_hook=without_repeats,
            parse_int=natural,
            parse_float=natural,
            parse_constant=natural,
        )
    except (OSError, EOFError, ValueError, RecursionError, zlib.error) as error:
        raise Rejected(f"unreadable: {error}") from error


def typed(value: Json, kind: type[T]) -> T:
    require(type(value) is kind, f"expected {kind.__name__}, read {value!r:.40}")
    return cast(T, value)


def list_of(value: Json, kind: type[T]) -> list[T]:
    return [typed(item, kind) for item in typed(value, list)]


def fields(value: Json, *required: str, **optional: Json) -> list[Json]:
    """The values of exactly these keys, in the order given."""
    keys = typed(value, dict).keys()
    require(set(required) <= keys <= {*required, *optional}, f"expected the fields {required}")
    return [value[key] for key in required] + [value.get(*item) for item in optional.items()]


def variant(value: Json) -> tuple[str, Json]:
    require(len(typed(value, dict)) == 1, "expected exactly one key")
    return next(iter(typed(value, dict).items()))
