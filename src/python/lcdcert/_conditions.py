"""The conditions on a code, as keywords."""

from typing import NamedTuple, SupportsIndex, TypedDict

from ._arguments import flag, order, whole, wrong_type

Hull = SupportsIndex | range | tuple[SupportsIndex, SupportsIndex | None]


class Conditions(TypedDict, total=False):
    """The keywords of `decide`, `search`, `shortest` and `classify` that narrow the codes.

    At most one is about the hull:

    - `lcd=True`: it is zero.
    - `linear=True` or `lcd=False`: it may be anything.
    - `hull=H`: its dimension is H. In a `range`, or from A to B for `(A, B)`, where B may be None.
    - `self_orthogonal=True`: it is the whole code.

    At most one is about the weights of a binary code: `even=True`, `non_even=True` (some weight is
    odd) or `doubly_even=True`. With `dual_distance=E`, the dual has distance at least E.
    """

    lcd: bool
    linear: bool
    hull: Hull | None
    self_orthogonal: bool
    even: bool
    non_even: bool
    doubly_even: bool
    dual_distance: SupportsIndex


class Question(NamedTuple):
    field: int
    hull: tuple[int, int | None]
    self_orthogonal: bool
    even: bool
    non_even: bool
    doubly_even: bool
    dual_distance: int


def _hull(hull: Hull) -> tuple[int, int | None]:
    if isinstance(hull, range):
        if hull.step != 1 or not hull:
            raise ValueError(f"hull: expected a range with step 1 that is not empty, found {hull}")
        hull = (hull.start, hull.stop - 1)
    if not isinstance(hull, tuple):
        return (whole("hull", hull),) * 2
    if len(hull) != 2:
        raise wrong_type("hull", "a number, a range or a pair", hull)
    least, most = hull
    return whole("hull", least), None if most is None else whole("hull", most)


def question(field: object, conditions: Conditions, *, lcd: bool) -> Question:
    """`lcd` tells whether the code is LCD if no condition is about the hull."""
    for name in conditions.keys() - Conditions.__optional_keys__:
        known = ", ".join(Conditions.__annotations__)
        raise TypeError(f"unexpected keyword {name!r}; the conditions are {known}")
    hull = conditions.get("hull")
    flags = {name: on for name, on in conditions.items() if name not in ("hull", "dual_distance")}
    given = {name for name, on in flags.items() if flag(name, on)}
    if hull is not None:
        given.add("hull")
    of_weights = given & {"even", "non_even", "doubly_even"}
    of_hull = given - of_weights
    for rivals in (of_hull, of_weights):
        if len(rivals) > 1:
            raise ValueError(f"give only one of {' and '.join(sorted(rivals))}")
    if "lcd" in given or (not of_hull and conditions.get("lcd", lcd)):
        hull = 0
    return Question(
        field=order(field),
        hull=(0, None) if hull is None else _hull(hull),
        self_orthogonal="self_orthogonal" in given,
        even="even" in given,
        non_even="non_even" in given,
        doubly_even="doubly_even" in given,
        dual_distance=whole("dual_distance", conditions.get("dual_distance", 1)),
    )
