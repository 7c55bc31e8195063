"""Small codes by listing every word, with arithmetic of its own."""

import itertools
import random
from pathlib import Path

ROOT = Path(__file__).parents[2]
TIMES_4 = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]]


def plus(q, a, b):
    return a ^ b if q == 4 else (a + b) % q


def times(q, a, b):
    return TIMES_4[a][b] if q == 4 else a * b % q


def product(q, x, y):
    total = 0
    for a, b in zip(x, y, strict=True):
        total = plus(q, total, times(q, a, times(q, b, b) if q == 4 else b))
    return total


def words(q, rows):
    rows = [[int(digit) for digit in row] for row in rows]
    found = {(0,) * len(rows[0])}
    for row in rows:
        found = {
            tuple(plus(q, a, times(q, scalar, b)) for a, b in zip(word, row, strict=True))
            for word in found
            for scalar in range(q)
        }
    return found


def distance(q, rows):
    return min(len(word) - word.count(0) for word in words(q, rows) if any(word))


def hull(q, rows):
    rows = [[int(digit) for digit in row] for row in rows]
    size = sum(all(product(q, word, row) == 0 for row in rows) for word in words(q, rows))
    return next(h for h in itertools.count() if q**h == size)


def systematic(q, n, k):
    """Every matrix (I|A)."""
    for rest in itertools.product(range(q), repeat=k * (n - k)):
        yield [[int(i == j) for j in range(k)] + list(rest[i::k]) for i in range(k)]


def matrix(q, n, k, seed):
    rng = random.Random(seed)
    return [[rng.randrange(q) for _ in range(n)] for _ in range(k)]
