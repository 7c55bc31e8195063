"""The field alternant of a witness, from docs/every-length.md."""

from functools import reduce
from operator import xor

from shapes import Json, fields, list_of, require, typed


def check(body: Json, texts: list[str], d: int) -> int:
    """Tests the equations, and returns the number of coordinates that they are about."""
    modulus, locators, multipliers = fields(body, "modulus", "locators", "multipliers")
    require(2 <= typed(modulus, int).bit_length() - 1 <= 11, "the degree is out of range")
    order = 2 ** (modulus.bit_length() - 1) - 1
    powers = [1]
    for _ in range(order):
        powers.append(min(2 * powers[-1], 2 * powers[-1] ^ modulus))
    require(powers.pop() == 1 and len(set(powers)) == order, "the modulus is not primitive")
    log = {power: i for i, power in enumerate(powers)}
    used = len(list_of(locators, int))
    require(len(set(locators)) == used == len(list_of(multipliers, int)) and used <= len(texts[0]), "wrong count")
    require(all(a <= order for a in locators) and all(y in log for y in multipliers), "not in the field")

    def term(i: int, j: int) -> int:
        a, y = locators[i], multipliers[i]
        return powers[(log[y] + j * log[a]) % order] if a else y * (j == 0)

    supports = [[i for i in range(used) if text[i] == "1"] for text in texts]
    is_even = d % 2 == 0 and all(len(support) % 2 == 0 for support in supports)
    for j in range(d - 1 - is_even):
        require(not any(reduce(xor, (term(i, j) for i in support), 0) for support in supports), "an equation fails")
    return used
