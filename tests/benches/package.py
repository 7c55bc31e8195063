"""Times the Python package, beside a process for each code. It must be installed."""

import os
import random
import statistics
import subprocess
import sys
import time

CODES = 1000
PROCESSES = 20
FIRST = """
import time
start = time.perf_counter()
import lcdcert
lcdcert.show("lcd", 20, 8)
print(time.perf_counter() - start)
"""


def in_process(matrices: list[list[list[int]]]) -> float:
    import lcdcert

    start = time.perf_counter()
    for matrix in matrices:
        code = lcdcert.Code(matrix)
        cell = lcdcert.show("lcd", code.length, code.dimension)
        _ = code.minimum_distance(), code.hull_dimension, cell.lower
    return time.perf_counter() - start


def by_processes(matrices: list[list[list[int]]]) -> float:
    program = os.path.join(os.path.dirname(sys.executable), "lcdcert")
    start = time.perf_counter()
    for matrix in matrices:
        text = "\n".join("".join(map(str, row)) for row in matrix).encode()
        subprocess.run([program, "inspect", "-"], input=text, capture_output=True, check=True)
    return time.perf_counter() - start


def main() -> None:
    first = [float(subprocess.check_output([sys.executable, "-c", FIRST])) for _ in range(9)]
    print(f"import and a first show: {statistics.median(first):.2f} s, the median of 9")
    rng = random.Random(0)
    matrices = [[[rng.getrandbits(1) for _ in range(32)] for _ in range(14)] for _ in range(CODES)]
    ours = in_process(matrices)
    theirs = by_processes(matrices[:PROCESSES]) * CODES / PROCESSES
    print(
        f"{CODES} codes: {ours:.2f} s; by processes {theirs:.0f} s, {theirs / ours:.0f} times as long"
    )


if __name__ == "__main__":
    main()
