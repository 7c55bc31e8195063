"""Prints the time and memory that LCDCHECK takes on growing proofs and past its limits.

Usage: python3 tests/checker/measure.py LCDCHECK. Each run has one thread and a cap of 1 GB. Needs GNU time.
"""

import gzip
import json
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

Json = dict[str, Any]

FIXTURES = Path(__file__).parent.parent / "fixtures/v1"


def steps_of(name: str) -> list[Json]:
    return list(json.loads((FIXTURES / f"{name}.json").read_text())["proof"])


def file(*steps: Json) -> bytes:
    return json.dumps({"version": 1, "claim": steps[-1]["claim"], "proof": steps}).encode()


def none(n: int, k: int, d: int, rule: Json, parity: str = "any", hull: int | None = None) -> Json:
    return {"name": "a", "claim": {"none": dict(n=n, k=k, d=d, parity=parity, hull=hull)}, "rule": rule}


def cover(tree: str, others: Iterable[Json] = ()) -> Json:
    return {"cover": {"branches": [*others, {"path": "", "tree": tree}]}}


def repeated(name: str, count: int) -> bytes:
    steps = steps_of(name)
    return file(*steps, *(steps[-1] | {"name": f"copy-{i}"} for i in range(count)))


def farkas(count: int) -> bytes:
    leaf = {"leaf": [["B0", "1"], ["A30", "0"]]}
    return file(none(30, 15, 30, {"farkas": {"tree": [{"split": ["A30", "0"]}, leaf] * count + [leaf]}}))


def wide_cover(count: int) -> bytes:
    columns = sorted({2**i - 1 for i in range(13)} | set(range(count)))
    below = "".join(f"{y:x}()" for y in range(4096))
    step = none(14, 2, 1, cover("".join(f"{x:x}({below})" for x in columns)))
    return file(step | {"claim": {"classes": {"family": step["claim"]["none"], "at_most": 2**32}}})


def long_lrat(count: int) -> bytes:
    step = steps_of("cover-sat-leaf")[1]
    proofs = step["rule"]["cover"]["lrat"]
    last = int(proofs[0].splitlines()[-1].split()[0])
    proofs[0] += "".join(f"{i + 1} 2 3 0 {i} 0\n" for i in range(last, last + count))
    return file(step)


def chain(count: int) -> list[bytes]:
    step = none(3, 3, 2, {"reduce": "direct"})
    return [file(step | {"uses": [str(i - 1)] * (i > 0)}) for i in range(count)]


def unit_matrix(k: int) -> bytes:
    rows = [f"{1 << i:0{k}b}" for i in range(k)]
    claim = {"code": dict(n=k, k=k, d=k, hull=0)}
    return file({"name": "a", "claim": claim, "rule": {"witness": {"found": "", "rows": rows}}})


def padded(mebibytes: int) -> bytes:
    start, end = file(*steps_of("witness-exact")).split(b'"found": "')
    return gzip.compress(start + b'"found": "\\n') + gzip.compress(b"x" * 2**20) * mebibytes + gzip.compress(end)


def measure(label: str, files: bytes | list[bytes]) -> None:
    files = files if isinstance(files, list) else [files]
    with tempfile.TemporaryDirectory() as folder:
        lemmas = Path(folder, "lemmas")
        lemmas.mkdir()
        for i, data in enumerate(files):
            (lemmas / f"{i}.json").write_bytes(data)
        run = subprocess.run(
            ["/usr/bin/time", "-qf", "%U %S %M", sys.argv[1], "--threads", "1", folder],
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9)),
            capture_output=True,
            text=True,
        )
    *errors, figures = run.stderr.splitlines()
    user, system, kilobytes = map(float, figures.split())
    outcome = errors[0][-70:] if errors else "accepted"
    size = sum(map(len, files))
    print(f"{label:24}{size:>11,} B{user + system:7.2f} s{kilobytes / 1000:6.0f} MB  {run.returncode} {outcome}")


GROWING: list[tuple[str, Callable[[int], bytes | list[bytes]], int]] = [
    ("witness", lambda count: repeated("witness-exact", count), 1000),
    ("bounds", lambda count: repeated("bounds-lck", count), 10_000),
    ("reduce", lambda count: repeated("reduce-shorten", count), 10_000),
    ("optimum", lambda count: repeated("optimum-paper", count), 1000),
    ("farkas", farkas, 3000),
    ("cover, nodes", wide_cover, 40),
    ("cover, search leaves", lambda count: repeated("large/cover-17-11-4", count), 30),
    ("cover, SAT leaf", long_lrat, 200_000),
    ("chain of lemmas", chain, 2000),
]
for label, make, count in GROWING:
    measure(label, make(count))
    measure("  ten times", make(10 * count))

slow_branches = [{"path": f"{x:x} 1 1", "tree": "?"} for x in range(10_000)]
measure("8 files of 127 MiB", [padded(127)] * 8)
measure("gzip bomb of 4 GiB", padded(4096))
measure("commas", gzip.compress(b"[0" + b",0" * 2**24))
measure("nesting", b'{"a":' + b"[" * 10**7)
measure("length 2^40", file(none(2**40, 1, 1, cover(""))))
measure("2^40 cosets", file(none(60, 20, 1, cover(""))))
measure("witness", unit_matrix(1024))
measure("digits", file(none(9, 3, 9, {"farkas": {"tree": [{"leaf": [["B0", "9" * 10**7]]}]}})))
measure("open cases", file(none(128, 2, 9, {"farkas": {"tree": [{"split": ["A9", "0"]}] * 999}}, hull=0)))
measure("deep tables", file(none(64, 42, 1, cover("0(" * 42))))
measure("many failing branches", file(none(64, 42, 1, cover("", slow_branches))))
measure("many tables", gzip.compress(file(none(24, 2, 24, cover("1()" * 20_000)))))
measure("search leaf", file(none(63, 41, 2, cover("1."), "even", 0)))
measure("formula", file(none(64, 42, 9, {"cover": cover("!0")["cover"] | {"lrat": [""]}})))
