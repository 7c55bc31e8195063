#!/usr/bin/env python3
"""Times `lcdcert classify --count` beside another classifier, one thread each.

usage: compare.py LCDCERT BASELINE

BASELINE is called as `BASELINE N K D [even]`, and the fourth field of its last line is its count.
"""

import math
import subprocess
import sys
import time

CASES: list[tuple[int, int, int, bool]] = [
    (14, 7, 2, False),
    (16, 9, 4, False),
    (23, 14, 5, False),
    (28, 14, 8, True),
    (31, 10, 12, True),
]


def timed(command: list[str], repeats: int) -> tuple[float, list[str]]:
    """The median wall time, and the fields of the last line of output."""
    times: list[float] = []
    for _ in range(repeats):
        start = time.perf_counter()
        output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        times.append(time.perf_counter() - start)
    return sorted(times)[repeats // 2], output.splitlines()[-1].split()


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    lcdcert, baseline = arguments
    ratios: list[float] = []
    print("| codes | classes | baseline | lcdcert | ratio |\n|---|---|---|---|---|")
    for n, k, d, even in CASES:
        theirs, fields = timed([baseline, str(n), str(k), str(d)] + ["even"] * even, 1)
        command = [lcdcert, "classify", str(n), str(k), "-d", str(d), "--count", "--threads", "1"]
        ours, [count] = timed(command + ["--even"] * even, 5)
        name = f"{'even ' * even}[{n},{k},{d}]"
        if count != fields[3]:
            print(f"{name}: lcdcert counts {count}, the baseline {fields[3]}", file=sys.stderr)
            return 1
        ratios.append(theirs / ours)
        print(f"| {name} | {int(count):,} | {theirs:.2f} s | {ours:.3f} s | {ratios[-1]:.0f} |")
    print(f"\ngeometric mean: {math.prod(ratios) ** (1 / len(ratios)):.0f}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
