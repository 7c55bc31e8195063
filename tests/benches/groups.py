#!/usr/bin/env python3
"""Times `lcdcert inspect --group` beside `AutomorphismGroup` of GUAVA, on codes in random coordinates.

usage: groups.py LCDCERT [SECONDS]

GAP builds the codes. GUAVA gets SECONDS of CPU time for each (20 by default), and the start of GAP is not
counted. The time of lcdcert is that of its whole report, on one thread.
"""

import json
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

CODES: dict[str, str] = {
    "extended Golay": "residue(23)",
    "extended QR 48": "residue(47)",
    "extended QR 80": "residue(79)",
    "RM(2,6)": "GeneratorMat(ReedMullerCode(2, 6))",
    "RM(2,7)": "GeneratorMat(ReedMullerCode(2, 7))",
    "RM(1,9)": "GeneratorMat(ReedMullerCode(1, 9))",
    "BCH [63,45]": "GeneratorMat(BCHCode(63, 7, GF(2)))",
    "BCH [127,99]": "GeneratorMat(BCHCode(127, 9, GF(2)))",
}

# `residue` is the extended QR code for p = 7 mod 8, as GUAVA's QRCode fails at these lengths. GUAVA is given the
# smaller of a code and its dual.
SCRIPT = """LoadPackage("guava");; SizeScreen([4000, 24]);;
residue := function(p) local squares, row; squares := Set([1..p-1], x -> x^2 mod p);
  row := s -> Concatenation(List([1..p], i -> Number(squares, x -> x = (i + s) mod p)), [1]);
  return BaseMat(Z(2) * List([1..p], row));
end;;
rows := {code};; moved := Random(SymmetricGroup(Length(rows[1])));;
rows := List(rows, row -> Permuted(row, moved));;
for row in rows do Print("row ", Concatenation(List(row, x -> String(Int(x)))), "\\n"); od;
code := GeneratorMatCode(rows, GF(2));;
if 2 * Dimension(code) > WordLength(code) then code := DualCode(code); fi;
clock := function() local t; t := Runtimes();
  return t.user_time + t.system_time + t.user_time_children + t.system_time_children; end;;
start := clock();; order := Size(AutomorphismGroup(code));;
Print("order ", order, " ", clock() - start, "\\n"); QUIT;
"""


def guava(code: str, seconds: int, folder: Path) -> tuple[str, str | None, float]:
    """The generator matrix, the order of the group if GUAVA finds it, and its CPU time."""
    script = folder / "group.g"
    script.write_text(SCRIPT.format(code=code))
    # The limit holds for GAP, which needs a second to start, and for the program that GUAVA calls.
    limited = f'ulimit -c 0; ulimit -t {seconds + 1}; exec gap -q -b --quitonbreak "$0"'
    before = children_time()
    run = subprocess.run(
        ["sh", "-c", limited, script], check=False, stdin=subprocess.DEVNULL, capture_output=True, text=True, cwd=folder
    )
    matrix = "\n".join(re.findall(r"^row ([01]+)$", run.stdout, re.MULTILINE))
    if not matrix:
        sys.exit(f"GAP did not build {code}: {run.stdout}{run.stderr}")
    if found := re.search(r"^order (\d+) (\d+)$", run.stdout, re.MULTILINE):
        return matrix, found[1], int(found[2]) / 1000
    return matrix, None, children_time() - before


def children_time() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def main(lcdcert: str, seconds: str = "20") -> None:
    print("| code | order | GUAVA | lcdcert | ratio |\n|---|--:|--:|--:|--:|")
    for name, code in CODES.items():
        with tempfile.TemporaryDirectory() as folder:
            matrix, expected, theirs = guava(code, int(seconds), Path(folder))
        before = children_time()
        command = [lcdcert, "inspect", "-", "--group", "--format", "json", "--threads", "1"]
        report = subprocess.run(command, check=True, input=matrix, capture_output=True, text=True).stdout
        ours = children_time() - before
        order = json.loads(report)["automorphism_group_order"]
        if expected not in (None, order):
            sys.exit(f"{name}: lcdcert gives {order}, GUAVA {expected}")
        if expected:
            other, ratio = f"{theirs:.2f} s", f"{theirs / ours:.1f}"
        elif theirs >= int(seconds):
            other, ratio = f"over {seconds} s", f"over {int(seconds) / ours:.0f}"
        else:
            other, ratio = "fails", ""
        print(f"| {name} | {int(order):,} | {other} | {ours:.2f} s | {ratio} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) in (2, 3) else sys.exit(__doc__)
