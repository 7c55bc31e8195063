"""The rules count, build and residues, from docs/every-length.md."""

from collections.abc import Iterator
from math import comb

import families
from families import Claim, Family
from shapes import Json, require, typed, variant


def check_count(members: Family, bound: Json) -> None:
    n, k, d, parity, hull = members
    if bound == "griesmer":
        holds = sum(-(-d >> i) for i in range(min(k, 40))) + max(k - 40, 0) > n
    elif bound == "spheres":
        length = n - 1 + d % 2
        sphere = sum(comb(length, i) for i in range(min((d - 1) // 2, 1024) + 1))
        holds = length < k or (sphere - 1) >> (length - k) > 0
    else:
        require(bound == "columns", "unknown bound")
        bits = n - k - (parity == "even")
        left_out = max(n - k - (k if hull is None else hull), 0)
        holds = d >= 3 and 3 <= bits < 30 and n + left_out > 2**bits - (parity != "even")
    require(holds, "the bound does not hold")


def check_build(claim: Claim, body: Json, premises: list[Claim]) -> None:
    kind, count = variant(body)
    c = typed(count, int)
    require(all(premise[0] == "code" for premise in premises), "a premise is not a code")
    result = None
    match kind, [premise[1:5] for premise in premises]:
        case "simplex", [] if 3 <= c <= 29:
            result = 2**c - 1, c, 2 ** (c - 1), c
        case "append", [(n, k, d, h), (n2, k2, d2, h2)] if k2 == k and (h2 == k or c % 2 == 0):
            result = n + c * n2, k, d + c * d2, h
        case "sum", [(n, k, d, h), (n2, k2, d2, h2)]:
            result = n + c * n2, k + c * k2, min(d, d2), h + c * h2
        case "lengthen", [(n, k, d, h)] if d >= 2:
            result = n + 2 * c, k + 2 * c, 2, h
    require(result is not None and claim == ("code", *result, False), "the construction does not give the claim")


def forms(k: int) -> Iterator[list[int]]:
    messages = [[u >> i & 1 for i in range(k)] for u in range(2**k)]
    for i in range(min(k, 3) + 1):
        yield [sum(u) + 2 * sum(u[:i]) for u in messages]
    for i in range(0, k + 1, 2) if k % 2 == 0 else []:
        yield [2 * sum(u[j] * u[j + 1] for j in range(0, k, 2)) + 2 * sum(u[:i]) for u in messages]


def coset(target: list[int], r: int, most: int, has_origin: bool) -> Iterator[list[int]]:
    """Lemma E11."""
    half = len(target) // 2
    modulus = 2 ** max(half.bit_length() - r, 0)
    most -= (most - sum(target)) % modulus
    if most < 0:
        return
    if half == 0:
        yield from ([g] for g in range(most % modulus, 1 if has_origin else most + 1, modulus))
        return
    halves = target[:half], target[half:]
    for i in 0, 1:
        for light in coset(halves[i], r, (most - i) // 2, has_origin and i == 0):
            moved = [far + g - near for far, g, near in zip(halves[1 - i], light, halves[i], strict=True)]
            for heavy in coset(moved, r - 1, most - sum(light), has_origin and i == 1):
                if sum(light) + i <= sum(heavy):
                    yield heavy + light if i else light + heavy


def check_residues(claim: Claim, premises: list[Claim]) -> None:
    _, n, k, lower, upper = claim
    families.require_inhabited(families.lcd(n, k, lower), premises)
    for q in forms(k):
        floor = [0] + [upper + 1 + (value - upper - 1) % 4 for value in q[1:]]
        target = [(value - low) // 4 for value, low in zip(q, floor, strict=True)]
        functions = coset(target, 3, (2 ** (k - 1) * n - sum(floor)) // 4, True)
        require(next(functions, None) is None, "the congruences allow some weights")
