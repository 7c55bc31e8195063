"""Statements, families, and the rules witness, bounds and reduce, from docs/format.md."""

from typing import Any, NamedTuple

import alternant
from shapes import Json, Rejected, fields, list_of, require, typed, variant

# The kind of a statement, followed by its fields.
Claim = tuple[Any, ...]

LONGEST = 10**9


class Family(NamedTuple):
    n: int
    k: int
    d: int
    parity: str
    hull: int | None


def lcd(n: int, k: int, d: int) -> Family:
    return Family(n, k, d, "any", 0)


def round_up(d: int) -> int:
    return d + d % 2


def family(value: Json, limit: int = 1024) -> Family:
    n, k, d, parity, hull = fields(value, "n", "k", "d", "parity", hull=None)
    list_of([n, k, d], int)
    require(parity in ("any", "even", "non-even"), "unknown parity")
    require(1 <= k <= n <= limit and 1 <= d <= limit, "parameters out of range")
    require(hull is None or typed(hull, int) <= k, "hull out of range")
    return Family(n, k, d, parity, hull)


def statement(value: Json) -> Claim:
    """A tuple (kind, data...) with the defaults filled in, so that equal claims compare equal."""
    kind, body = variant(value)
    if kind in ("lcd", "lin", "lcd-class"):
        n, k, lower, upper = list_of(fields(body, "n", "k", "lower", "upper"), int)
        require(1 <= k <= n <= LONGEST and 1 <= lower <= upper <= n, "parameters out of range")
        require(kind != "lcd-class" or k <= 10 and n <= 1024, "parameters out of range")
        return kind, n, k, lower, upper
    if kind == "lck":
        n, d, lower, upper = list_of(fields(body, "n", "d", "lower", "upper"), int)
        require(1 <= n <= LONGEST and 1 <= d <= LONGEST and lower <= upper <= n, "parameters out of range")
        return kind, n, d, lower, upper
    if kind == "code":
        n, k, d, hull, exact = fields(body, "n", "k", "d", "hull", exact=False)
        family({"n": n, "k": k, "d": d, "parity": "any", "hull": typed(hull, int)}, LONGEST)
        return kind, n, k, d, hull, typed(exact, bool)
    if kind == "none":
        return kind, family(body, LONGEST)
    if kind == "classes":
        members, at_most = fields(body, "family", "at_most")
        return kind, family(members), typed(at_most, int)
    raise Rejected(f"unknown statement {kind}")


def is_long(claim: Claim) -> bool:
    """Whether a length or a distance is above the limit of version 1."""
    match claim:
        case ("lcd" | "lin" | "lck", n, d, *_) | ("code", n, _, d, *_) | ("none", Family(n, _, d)):
            return bool(max(n, d) > 1024)
    return False


def as_premise(premise: Claim, claim: Claim) -> Claim:
    """A residue class stands for the one empty family that it gives to a step with this claim."""
    if premise[0] != "lcd-class":
        return premise
    _, n, k, _, upper = premise
    copies, own = 2 if k < 3 else 1, empty(claim)
    period, slope = copies * (2**k - 1), copies * 2 ** (k - 1)
    j = -((n - max(own.n if own else 0, k)) // period)
    return ("none", lcd(n + j * period, k, upper + j * slope + 1)) if upper + j * slope >= 0 else premise


def inhabited(claim: Claim) -> Family | None:
    match claim:
        case ("lcd", n, k, d, _) | ("lck", n, d, k, _) | ("code", n, k, d, 0, _) if k > 0:
            return lcd(n, k, d)
        case ("lin", n, k, d, _) | ("code", n, k, d, _, _):
            return Family(n, k, d, "any", None)
    return None


def empty(claim: Claim) -> Family | None:
    match claim:
        case ("lcd", n, k, _, upper):
            return lcd(n, k, upper + 1)
        case ("lck", n, d, _, upper):
            return lcd(n, upper + 1, d)
        case ("lin", n, k, _, upper):
            return Family(n, k, upper + 1, "any", None)
        case ("none", Family() as members):
            return members
    return None


def excluded(members: Family, premises: list[Claim]) -> bool:
    n, k, d, parity, hull = members
    if k == 0:
        return False
    h = k if hull is None else min(hull, k)
    if parity == "even":
        d, h = round_up(d), h - (k - h) % 2
    elif h == 0 and k % 2:
        parity = "non-even"
    if h < 0 or k + d > n + 1:
        return True

    def excludes(q: Family) -> bool:
        fits = d >= q.d and q.parity in ("any", parity)
        m = n - (k - q.k)
        if q.hull is not None:
            return fits and n <= q.n and h <= q.hull and (k == q.k or h == 0 and q.parity == "any")
        if q.parity == "any":
            return fits and m - (d - q.d) <= q.n
        if q.parity == "even":
            return d >= round_up(q.d) - 1 and m - (d - round_up(q.d)) <= q.n
        return fits and m <= q.n

    return any(q and q.k <= k and excludes(q) for q in map(empty, premises))


def echelon(rows: list[int]) -> list[int]:
    """A basis of the span in which each row has a coordinate of its own."""
    basis: list[int] = []
    for row in rows:
        for old in basis:
            row = min(row, row ^ old)
        if row:
            basis = [min(old, old ^ row) for old in basis] + [row]
    return basis


def hull_dimension(rows: list[int]) -> int:
    gram = [sum((a & b).bit_count() % 2 << i for i, b in enumerate(rows)) for a in rows]
    return len(rows) - len(echelon(gram))


def check_witness(claim: Claim, body: Json) -> None:
    _, n, k, d, hull, exact = claim
    found, texts, equations = fields(body, "found", "rows", alternant=None)
    typed(found, str)
    require(len(list_of(texts, str)) == k, "wrong number of rows")
    require(all(len(text) == n and set(text) <= set("01") for text in texts), "bad row")
    rows = [int(text, 2) for text in texts]
    basis = echelon(rows)
    require(len(basis) == k, "dependent rows")
    require(hull_dimension(rows) == hull, "wrong hull dimension")
    require(not exact or any(row.bit_count() == d for row in rows), "no row of weight d")
    if "alternant" in body:
        used = alternant.check(equations, texts, d)
        require(len(echelon([row >> n - used for row in rows])) == k, "dependent rows under the locators")
        return

    # A sum of d or more rows of this basis has weight at least d.
    def heavy(word: int, start: int, terms: int) -> bool:
        return terms >= d or all(
            (word ^ basis[i]).bit_count() >= d and heavy(word ^ basis[i], i + 1, terms + 1)
            for i in range(start, k)
        )

    require(heavy(0, 0, 1), "a word is too light")


def gives(q: Family, p: Family) -> bool:
    if p.hull == 0:
        return q.hull == 0 and q.n <= p.n and q.k >= p.k and q.d >= p.d
    return q.k >= p.k and round_up(q.d) >= p.d and q.n - (q.k - p.k) - (q.d - p.d) <= p.n


def check_bounds(claim: Claim, premises: list[Claim]) -> None:
    above = empty(claim)
    require(above and excluded(above, premises), "the upper bound does not follow")
    require_inhabited(inhabited(claim), premises)


def require_inhabited(p: Family | None, premises: list[Claim]) -> None:
    if p and p.d > 1:
        codes = filter(None, map(inhabited, premises))
        follows = any(gives(q, p) for q in codes)
        require(follows, "the lower bound does not follow")


def check_reduce(members: Family, kind: Json, premises: list[Claim]) -> None:
    n, k, d, parity, hull = members
    if kind == "direct":
        images = [members]
    elif kind == "parity":
        images = [Family(n, k, d, "even", hull), Family(n, k, d, "non-even", hull)]
    elif kind == "extend":
        images = [Family(n + 1, k, round_up(d), "even", None if hull is None else hull + 1)]
    elif kind == "shorten" and (parity, hull) == ("non-even", 0):
        images = [lcd(n - 1, k - 1, d)]
    else:
        require(kind == "shorten", "unknown reduction")
        images = [Family(n - 1, k - 1, d, parity, None if hull is None else max(hull, 1))]
    require(all(excluded(image, premises) for image in images), "an image is not excluded")
