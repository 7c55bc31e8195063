#!/usr/bin/env python3
"""Times lcdcert over GF(3) and GF(4) beside two other programs, one thread each.

usage: fields.py LCDCERT CLASSIFIER MINIMUM_WEIGHT

CLASSIFIER is called as `CLASSIFIER Q N K D`, and the fifth field of its last line but one is its count.
MINIMUM_WEIGHT is the program `minimum-weight` of GUAVA.
"""

import math
import random
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

FAMILIES: list[tuple[int, int, int, int]] = [(3, 12, 6, 4), (3, 23, 11, 9), (4, 11, 6, 4), (4, 17, 9, 7)]
LENGTH, DIMENSION, CODES = 70, 35, 5


def timed(*command: object) -> tuple[float, str]:
    """The CPU time and the output."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    output = subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True).stdout
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, output


def row(name: str, answers: list[str], theirs: float, ours: float) -> float:
    if len(set(answers)) != 1:
        sys.exit(f"{name}: the answers differ: {answers}")
    print(f"| {name} | {int(answers[0]):,} | {theirs:.2f} s | {ours:.3f} s | {theirs / ours:.0f} |", flush=True)
    return theirs / ours


def classes(lcdcert: str, classifier: str, q: int, n: int, k: int, d: int) -> float:
    theirs, lines = timed(classifier, q, n, k, d)
    ours, count = timed(lcdcert, "classify", n, k, "-d", d, "--field", q, "--count", "--threads", 1)
    return row(f"[{n},{k},{d}] over GF({q})", [count.strip(), lines.splitlines()[-2].split()[4]], theirs, ours)


def distance(lcdcert: str, program: str, seed: int) -> float:
    draw = random.Random(seed)
    rows = "".join(" ".join(draw.choices("012", k=LENGTH)) + "\n" for _ in range(DIMENSION))
    with tempfile.TemporaryDirectory() as folder:
        matrix, result = Path(folder, "matrix.txt"), Path(folder, "result.txt")
        matrix.write_text(f"{DIMENSION} {LENGTH} 3\n{rows}")
        theirs, _ = timed(program, "--out", result, matrix)
        ours, report = timed(lcdcert, "inspect", matrix, "--format", "gap", "--threads", 1)
        answers = re.findall(r",(\d+)\] code", report)[:1] + re.findall(r"\d+", result.read_text())[-1:]
    return row(f"random code {seed}", answers, theirs, ours)


def main(lcdcert: str, classifier: str, program: str) -> None:
    for ratios in (
        (classes(lcdcert, classifier, *family) for family in FAMILIES),
        (distance(lcdcert, program, seed) for seed in range(CODES)),
    ):
        logarithms = list(map(math.log, ratios))
        print(f"geometric mean: {math.exp(sum(logarithms) / len(logarithms)):.0f}\n")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 4 else sys.exit(__doc__)
