"""Odd and bad inputs, each with the exit status and the words that it must give.

Unless the verified checker lacks a rule, lcdcheck must give the same status and output.
"""

import gzip
import hashlib
import json
from pathlib import Path
from typing import NamedTuple

FIXTURES = Path(__file__).resolve().parent.parent / "fixtures"


class Case(NamedTuple):
    name: str
    status: int
    # A part of the standard output if the status is 0, and otherwise of the standard error.
    message: str
    # A path stands for a symbolic link to it.
    files: dict[str, bytes | Path]
    arguments: tuple[str, ...] = ("a.json",)


def step(name: str, claim: object, rule: object, *uses: str) -> dict[str, object]:
    return {"name": name, "claim": claim, "uses": uses, "rule": rule}


def certificate(*steps: dict[str, object], version: int = 1) -> bytes:
    whole = {"version": version, "claim": steps[-1]["claim"], "proof": steps}
    return json.dumps(whole, separators=(",", ":")).encode()


def none(n: int, k: int, d: int) -> object:
    return {"none": {"n": n, "k": k, "d": d, "parity": "any"}}


CODE = step(
    "code",
    {"code": {"n": 3, "k": 2, "d": 2, "hull": 0}},
    {"witness": {"found": "text", "rows": ["101", "011"]}},
)
CELL = step("cell", {"lcd": {"n": 3, "k": 2, "lower": 2, "upper": 2}}, "bounds", "code")
GOOD = certificate(CODE, CELL)
PROVED = "LCD[3,2] = 2\n"
FALSE = GOOD.replace(b'"011"', b'"001"')
OPTIMUM = (FIXTURES / "v1/optimum-paper.json").read_bytes()
SAT = (FIXTURES / "v1/cover-sat-leaf.json").read_bytes()


def file(name: str, status: int, message: str, content: bytes) -> Case:
    return Case(name, status, message, {"a.json": content})


def changed(name: str, status: int, message: str, old: bytes, new: bytes) -> Case:
    assert old in GOOD, name
    return file(name, status, message, GOOD.replace(old, new))


def farkas(name: str, message: str, *nodes: object) -> Case:
    return file(
        name, 1, message, certificate(step("a", none(5, 2, 4), {"farkas": {"tree": nodes}}))
    )


def pairs(name: str, message: str, terms: object, *blocks: object) -> Case:
    rule = {"sdp": {"tree": [{"pairs": {"terms": terms, "blocks": blocks}}]}}
    return file(name, 1, message, certificate(step("a", none(5, 2, 4), rule), version=2))


def cover(name: str, status: int, message: str, *branches: tuple[str, str]) -> Case:
    rule = {"cover": {"branches": [{"path": path, "tree": tree} for path, tree in branches]}}
    return file(name, status, message, certificate(step("a", none(5, 2, 4), rule)))


def classes(name: str, status: int, message: str, at_most: int) -> Case:
    """The one [3,1,3] code stands in the tree, and again in a branch that nothing defers to."""
    claim = {"classes": {"family": {"n": 3, "k": 1, "d": 3, "parity": "any"}, "at_most": at_most}}
    rule = {"cover": {"branches": [{"path": "", "tree": "3()"}, {"path": "3", "tree": ""}]}}
    return file(name, status, message, certificate(step("a", claim, rule)))


def using(name: str) -> bytes:
    return certificate(CELL | {"uses": [name]})


ENCODINGS = [
    file("plain", 0, PROVED, GOOD),
    file("UTF-8 with a mark", 0, PROVED, b"\xef\xbb\xbf" + GOOD),
    *(
        file(f"{encoding} with {mark!r}", 0, PROVED, (mark + text).encode(encoding))
        for text in [GOOD.decode().replace("text", "\u00e9\U0001d53d")]
        for encoding in ["utf-16-le", "utf-16-be"]
        for mark in ["", "\ufeff"]
    ),
    file("half a unit", 2, "odd number of bytes", GOOD.decode().encode("utf-16-le") + b" "),
    file("half a pair", 2, "unpaired surrogate", b'"\x00\x00\xd8"\x00'),
    changed("Latin-1", 2, "not valid UTF-8", b"text", b"\xe9"),
    changed("overlong UTF-8", 2, "not valid UTF-8", b"text", b"\xe0\x80\xaf"),
    file("gzip", 0, PROVED, gzip.compress(GOOD)),
    file("two members", 0, PROVED, gzip.compress(GOOD[:9]) + gzip.compress(GOOD[9:])),
    file("gzip cut short", 2, "gzip data is corrupt", gzip.compress(GOOD)[:-20]),
    file("wrong checksum", 2, "gzip data is corrupt", gzip.compress(GOOD)[:-8] + bytes(8)),
    file("bytes after gzip", 2, "gzip data is corrupt", gzip.compress(GOOD) + b"x"),
    changed("commas", 2, "limit of 2000000 commas", b"text", b"," * 2_000_000),
]

SYNTAX = [
    file("empty", 2, "a.json: cannot read: not JSON", b""),
    file("cut short", 2, "not JSON", GOOD[:-1]),
    file("two values", 2, "not JSON", GOOD + GOOD),
    file("comment", 2, 'unexpected "/"', GOOD + b"// note"),
    changed("last comma", 2, "not JSON", b'"011"', b'"011",'),
    changed("bare key", 2, "unexpected", b'"version"', b"version"),
    changed("literal as a key", 2, 'unexpected ":"', b'"version"', b"null"),
    changed("NaN", 2, 'unexpected "N"', b'"d":2', b'"d":NaN'),
    changed("tuple", 2, 'unexpected "("', b'["101","011"]', b'("101","011")'),
    changed("leading zero", 2, "not JSON", b'"d":2', b'"d":02'),
    changed("line break in a string", 2, 'unexpected "\\n"', b"text", b"\n"),
    changed("unknown escape", 2, "not JSON", b"text", b"\\q"),
    changed("escaped half of a pair", 2, "surrogate", b"text", b"\\udc00"),
    changed("escaped key", 0, PROVED, b'"d"', b'"\\u0064"'),
    changed("nesting", 1, "nested more deeply", b'"text"', b"[" * 10**6 + b"]" * 10**6),
]

SHAPES = [
    changed("fraction", 1, "expected an integer", b'"d":2', b'"d":2.0'),
    changed("minus zero", 1, "expected an integer", b'"hull":0', b'"hull":-0'),
    changed("2^64", 1, "expected an integer", b'"d":2', b'"d":18446744073709551616'),
    changed("2^64 - 1", 1, "1 <= d <= 1024", b'"d":2', b'"d":18446744073709551615'),
    changed("unknown field", 1, 'unknown field "e"', b'"d":2', b'"d":2,"e":2'),
    changed("repeated field", 1, 'duplicate field "d"', b'"d":2', b'"d":2,"d":2'),
    changed("missing field", 1, 'missing field "d"', b'"d":2,', b""),
    changed("null", 1, "exact: expected true or false", b'"hull":0', b'"hull":0,"exact":null'),
    changed("word as an object", 1, 'unknown rule "bounds"', b'"bounds"', b'{"bounds":null}'),
    changed(
        "array as an object", 1, "found an array", b'{"n":3,"k":2,"d":2,"hull":0}', b"[3,2,2,0]"
    ),
    changed("control characters", 1, "\\027[2J\\n", b'"d":2', b'"\\u001b[2J\\n":2'),
    file("later version", 1, "unknown format version 4", b'{"shape":[],"version":4}'),
    changed("statement of version 2", 1, "needs format version 2", b'"lcd"', b'"lin"'),
    file(
        "rule of version 2",
        1,
        "needs format version 2",
        certificate(step("a", none(5, 2, 4), {"count": "griesmer"})),
    ),
    changed("invalid claim", 1, "lower <= upper", b'"lower":2', b'"lower":3'),
    file("other claim", 1, "the last step must prove", GOOD.replace(b'"upper":2', b'"upper":3', 1)),
    changed("short row", 1, "expected 3 characters", b'"011"', b'"01"'),
    changed(
        "rule for another claim", 1, "a claim of this kind", b'"bounds"', b'{"reduce":"direct"}'
    ),
    file("false step", 1, 'a.json: rejected at step "code": the rule `witness`', FALSE),
]

NAMES = [
    file("capital", 1, "expected a name", certificate(CODE | {"name": "Code"})),
    file("way out of the folder", 1, "expected a name", using("../a")),
    file("same name", 1, "the same name", certificate(CODE, CODE, CELL)),
    file("own name", 1, "circular", using("cell")),
    file("later name", 1, "circular", certificate(CELL | {"name": "b"}, CODE, CELL)),
    file("premises", 1, "limit of 1024", certificate(CODE, CELL | {"uses": ["code"] * 1025})),
    file("missing lemma", 1, 'step "cell": lemma "b" is missing', using("b")),
    Case("lemma", 0, PROVED, {"a.json": using("b"), "lemmas/b.json.gz": gzip.compress(GOOD)}),
    Case("false lemma", 1, "b.json: rejected", {"a.json": using("b"), "lemmas/b.json": FALSE}),
    Case(
        "unreadable lemma", 2, "b.json: cannot read", {"a.json": using("b"), "lemmas/b.json": b"{"}
    ),
    Case("circle of files", 1, "circular", {"a.json": using("b"), "lemmas/b.json": using("b")}),
    Case(
        "linked lemma",
        1,
        "is missing",
        {"a.json": using("b"), "b": GOOD, "lemmas/b.json": Path("../b")},
    ),
    Case(
        "linked folder",
        1,
        "is missing",
        {"a.json": using("b"), "b.json": GOOD, "lemmas": Path(".")},
    ),
]

TREES = [
    farkas("no node", "1 of its cases open"),
    farkas("node after the end", "already closed", {"leaf": []}, {"leaf": []}),
    farkas("open cases", "more than 256 cases", *[{"split": ["A1", "0"]}] * 256),
    farkas("large split", "not below 2^6", {"split": ["A1", "64"]}),
    farkas("spelling of a name", 'unknown name "B01"', {"leaf": [["B01", "1"]]}),
    farkas("repeated row", "listed twice", {"leaf": [["B1", "1"], ["B1", "1"]]}),
    farkas("spelling of a number", "plain decimal", {"leaf": [["B1", "+1"]]}),
    farkas("zero denominator", "positive denominator", {"leaf": [["B1", "1/0"]]}),
    farkas("digits", "limit of 4000 digits", {"leaf": [["B1", "1" * 4001]]}),
    farkas("pairs in an LP", 'unknown node "pairs"', {"pairs": {"terms": [], "blocks": []}}),
    pairs("exponent", "exponent up to 511", [["hull", "1p512"]]),
    pairs("mantissa", "64-bit integer", [["hull", str(2**63)]]),
    pairs("order of blocks", "increasing order", [], *[{"r": 0, "weights": [], "factor": []}] * 2),
    cover("one branch", 0, "there is no [5,2,4] code", ("", " 07 ( ) ")),
    cover("two branches", 0, "there is no [5,2,4] code", ("7", ""), ("", "7*")),
    cover("unreached branch", 0, "there is no [5,2,4] code", ("", "7()"), ("7", "")),
    cover("false unreached branch", 1, "branch", ("", "7()"), ("7", "1()")),
    classes("members of all branches", 0, "at most 2 [3,1,3] codes", 2),
    classes("too many in all branches", 1, "hold 2 members", 1),
    cover("left out child", 1, "the rule `cover`", ("", "")),
    cover("no root", 1, 'path "" is missing', ("7", "")),
    cover("missing branch", 1, 'path "7" is missing', ("", "7*")),
    cover("repeated branch", 1, "the same path", ("", "7()"), (" ", "7()")),
    cover("repeated child", 1, "listed twice", ("", "7()7()")),
    cover("wide column", 1, "more than 3 bits", ("", "8()")),
    cover("tab", 1, "expected a number", ("", "\t7()")),
    cover("deep tree", 1, "expected ')'", ("", "7(" * 10**5)),
    cover("missing LRAT proof", 1, "LRAT proof 0 is missing", ("", "!0")),
]

COMMANDS = [
    file("optimum", 3, "lacks the rule `optimum`", OPTIMUM),
    file("SAT leaf", 3, "lacks the rule `sat`", SAT),
    Case(
        "undecided lemma",
        3,
        "b.json: undecided",
        {"a.json": certificate(CODE, CELL | {"uses": ["code", "b"]}), "lemmas/b.json": SAT},
    ),
    Case("rejected and undecided", 1, "undecided", {"a.json": FALSE, "b.json": SAT}, (".",)),
    Case("unreadable and rejected", 2, "cannot read", {"a.json": FALSE, "b.json": b""}, (".",)),
    Case("accepted and rejected", 1, "rejected", {"a.json": FALSE, "b/C.JSON": GOOD}, (".",)),
    Case("no file", 2, "cannot read", {}, ("a\x1b\u202e.json",)),
    Case("no certificate in a folder", 2, "holds no .json", {"a.txt": GOOD}, (".",)),
    Case("broken link in a folder", 2, "not a regular file", {"a.json": Path("b")}, (".",)),
    Case("no path", 2, "no PATH", {}, ()),
    Case("unknown option", 2, "unknown option --fast", {}, ("--fast",)),
]


def in_parts(
    name: str, status: int, message: str, part: object, paths: list[str], ending: bytes | None = b""
) -> Case:
    """The root defers to the branch `7`. The `ending` is added after the digest is taken."""
    content = json.dumps(part).encode()
    digest = hashlib.sha256(content).hexdigest()
    own = {"branches": [{"path": "", "tree": "7*"}], "parts": [{"sha256": digest, "paths": paths}]}
    files: dict[str, bytes | Path] = {
        "a.json": certificate(step("a", none(5, 2, 4), {"cover": own}), version=3)
    }
    if ending is not None:
        files[f"{digest}.part"] = gzip.compress(content + ending)
    return Case(name, status, message, files)


def part(*branches: tuple[str, str], step: str = "a", version: int = 3) -> object:
    listed = [{"path": path, "tree": tree} for path, tree in branches]
    return {"version": version, "step": step, "cover": {"branches": listed}}


PARTS = [
    in_parts("part", 0, "there is no [5,2,4] code", part(("7", "")), ["7"]),
    in_parts("missing part", 1, "the part is missing", part(("7", "")), ["7"], None),
    in_parts("changed part", 1, "another digest", part(("7", "")), ["7"], b" "),
    in_parts("swapped part", 1, "exactly the branches", part(("3", "")), ["7"]),
    in_parts("part of another step", 1, "a part of step", part(("7", ""), step="b"), ["7"]),
    in_parts("part of version 2", 1, "in version 3", part(("7", ""), version=2), ["7"]),
    in_parts("part that is no object", 1, "expected an object", [], ["7"]),
    in_parts("false part", 1, "the rule `cover`", part(("7", "1()")), ["7"]),
    in_parts("false unreached branch", 1, "branch", part(("7", ""), ("3", "1()")), ["7", "3"]),
]


def over(field: object, claim: object) -> object:
    assert isinstance(claim, dict)
    return {name: {"field": field} | body for name, body in claim.items()}


def code_over(field: object, *rows: str) -> dict[str, object]:
    claim = over(field, {"code": {"n": 2, "k": 1, "d": 2, "hull": 0}})
    return step("code", claim, {"witness": {"found": "text", "rows": rows}})


def latest(name: str, status: int, message: str, *steps: dict[str, object]) -> Case:
    return file(name, status, message, certificate(*steps, version=3))


PAIR = {"lcd": {"n": 2, "k": 1, "lower": 2, "upper": 2}}
EVEN = {"none": {"n": 3, "k": 2, "d": 3, "parity": "even"}}
LCK = {"lck": {"n": 2, "d": 2, "lower": 0, "upper": 0}}
TERNARY = code_over(3, "12")
SIMPLEX = step("b", {"code": {"n": 7, "k": 3, "d": 4, "hull": 3}}, {"build": {"simplex": 3}})

FIELDS = [
    latest("ternary", 0, "LCD_3[2,1] = 2", TERNARY, step("a", over(3, PAIR), "bounds", "code")),
    latest("premise for GF(2)", 1, "`bounds`", TERNARY, step("a", PAIR, "bounds", "code")),
    latest("premise for GF(4)", 1, "`bounds`", TERNARY, step("a", over(4, PAIR), "bounds", "code")),
    latest("idle premise", 0, "[7,3,4] code with hull", TERNARY, SIMPLEX | {"uses": ["code"]}),
    latest("form that is not Hermitian", 1, "`witness`", code_over(4, "12")),
    latest("digit outside the field", 1, "from 0 to 2", code_over(3, "13")),
    latest("field 2", 1, "expected 3 or 4", code_over(2, "11")),
    latest("field 5", 1, "expected 3 or 4", code_over(5, "11")),
    latest("null field", 1, "field", code_over(None, "11")),
    latest("parity over GF(3)", 1, "GF(2) only", step("a", over(3, EVEN), {"reduce": "direct"})),
    latest("LCK over GF(3)", 1, "GF(2) only", step("a", over(3, LCK), "bounds")),
    latest("hulls over GF(2)", 1, "`reduce`", step("a", none(3, 2, 3), {"reduce": "hulls"})),
    latest("dual over GF(4)", 1, "of this kind", step("a", over(4, none(3, 2, 3)), "dual")),
    file("field in version 2", 1, "needs format version 3", certificate(TERNARY, version=2)),
]


def family(n: int, k: int, d: int, parity: str = "any", **further: int) -> dict[str, object]:
    return {"n": n, "k": k, "d": d, "parity": parity} | further


def shifts(members: object, cycles: list[int], *generators: str) -> dict[str, object]:
    rule = {"shifts": {"found": "text", "cycles": cycles, "generators": generators}}
    return step("a", {"some": members}, rule)


def golay(d: int, parity: str = "any", **further: int) -> dict[str, object]:
    return shifts(family(24, 12, d, parity, **further), [23, 1], "101011100011000000000001")


HAMMING = family(7, 4, 3)
CYCLIC = "1101000"
# Its 70 columns other than pivots are more than a machine integer holds.
WIDE = "1110100" * 10 + "000"

SHIFTS = [
    latest("cyclic", 0, "[7,4,3] code", shifts(HAMMING, [7], CYCLIC)),
    latest("extended", 0, "doubly even [24,12,8] code", golay(8, "doubly-even")),
    latest("idle generators", 0, "[7,4,3]", shifts(HAMMING, [7], "0" * 7, CYCLIC, "1" * 7)),
    latest("no shift", 0, "[3,2,2]", shifts(family(3, 2, 2), [1, 1, 1], "101", "011")),
    latest("wide", 0, "[73,3,40]", shifts(family(73, 3, 40), [70, 3], WIDE)),
    latest("wide and light", 1, "`shifts`", shifts(family(73, 3, 41), [70, 3], WIDE)),
    latest("light shift", 1, "`shifts`", shifts(family(7, 4, 4), [7], CYCLIC)),
    latest("light even shift", 1, "`shifts`", golay(10)),
    latest("large span", 1, "`shifts`", shifts(family(7, 3, 3), [7], CYCLIC)),
    latest("small span", 1, "`shifts`", shifts(family(7, 5, 1), [7], CYCLIC)),
    latest("hull of shifts", 1, "`shifts`", golay(8, hull=11)),
    latest("weights of shifts", 1, "`shifts`", golay(8, "non-even")),
    latest("dual distance of shifts", 1, "`shifts`", golay(8, dual_distance=2)),
    latest("short cycles", 1, "add up to 7", shifts(HAMMING, [6], CYCLIC)),
    latest("empty cycle", 1, "add up to 7", shifts(HAMMING, [7, 0], CYCLIC)),
    latest("cycles that wrap", 1, "add up to 7", shifts(HAMMING, [2**64 - 1, 8], CYCLIC)),
    latest("no generator", 1, "1 to 4 generators", shifts(HAMMING, [7])),
    latest("many generators", 1, "1 to 4 generators", shifts(HAMMING, [7], *[CYCLIC] * 5)),
    latest("short generator", 1, "7 characters", shifts(HAMMING, [7], "1101")),
    latest("long shifts", 1, "n <= 1024", shifts(family(1025, 1, 1), [1025], "1" * 1025)),
    latest("shifts for a code", 1, "of this kind", golay(8) | {"claim": CODE["claim"]}),
    latest("shifts over GF(3)", 1, "of this kind", shifts(family(2, 1, 2, field=3), [2], "11")),
    file("shifts in version 2", 1, "needs format version 3", certificate(golay(8), version=2)),
]


def derive(
    s: int, p: int, r: int, n: int, k: int, d: int, *uses: str, **further: int
) -> dict[str, object]:
    claim = {"code": {"n": n, "k": k, "d": d, "hull": 0} | further}
    rule = {"build": {"derive": {"shorten": s, "puncture": p, "append": r}}}
    return step("c", claim, rule, *uses)


def padded(parity: str) -> dict[str, object]:
    """An even LCD code of even redundancy."""
    return shifts(family(6, 4, 2, parity, hull=0), [5, 1], "110000")


LOOSE = shifts(family(7, 3, 4), [7], "1110100")
NO_APPEND = {"rule": {"build": {"derive": {"shorten": 0, "puncture": 1}}}}
PUNCTURED = derive(0, 1, 0, 2, 2, 1, "code")

DERIVED = [
    latest("appended", 0, "[6,3,2]", padded("any"), derive(1, 0, 1, 6, 3, 2, "a")),
    latest("hull used up", 0, "[4,3,1]", SIMPLEX, derive(0, 3, 0, 4, 3, 1, "b")),
    latest("hull not known", 1, "`build`", LOOSE, derive(0, 3, 0, 4, 3, 1, "a")),
    latest("hull left over", 1, "`build`", SIMPLEX, derive(0, 1, 1, 7, 3, 3, "b")),
    latest("even dimension", 0, "[4,2,2]", padded("any"), derive(2, 0, 0, 4, 2, 2, "a")),
    latest("odd dimension", 1, "`build`", padded("any"), derive(1, 0, 0, 5, 3, 2, "a")),
    latest("even redundancy", 0, "[2,2,1]", CODE, PUNCTURED),
    latest("odd redundancy", 1, "`build`", padded("any"), derive(0, 1, 0, 5, 4, 1, "a")),
    latest("even premise", 0, "[5,4,1]", padded("even"), derive(0, 1, 0, 5, 4, 1, "a")),
    latest("other distance", 1, "`build`", CODE, derive(0, 1, 0, 2, 2, 2, "code")),
    latest("exact", 1, "`build`", CODE, derive(0, 1, 0, 2, 2, 1, "code", exact=True)),
    latest("no premise", 1, "`build`", derive(0, 1, 0, 2, 2, 1)),
    latest("two premises", 1, "`build`", CODE, derive(0, 1, 0, 2, 2, 1, "code", "code")),
    latest("cell as a premise", 1, "`build`", CODE, CELL, derive(0, 1, 0, 2, 2, 1, "cell")),
    latest("missing count", 1, 'missing field "append"', CODE, PUNCTURED | NO_APPEND),
    latest("derive over GF(3)", 1, "`build`", TERNARY, derive(0, 0, 1, 3, 1, 2, "code", field=3)),
    file("derive in version 2", 1, "format version 3", certificate(CODE, PUNCTURED, version=2)),
]


def raised(c: object, n: int, k: int, d: int, *uses: str, **further: object) -> dict[str, object]:
    claim = {"code": {"n": n, "k": k, "d": d, "hull": c} | further}
    return step("r", claim, {"build": {"raise": c}}, *uses)


def witness(claim: dict[str, object], *rows: str) -> dict[str, object]:
    return step("code", {"code": claim}, {"witness": {"found": "text", "rows": rows}})


ODD = witness({"n": 3, "k": 1, "d": 3, "hull": 0, "exact": True}, "111")
WITH_HULL = witness({"n": 3, "k": 2, "d": 1, "hull": 1}, "110", "001")
SOME_LCD = shifts(family(3, 2, 2, hull=0), [3], "110")
RAISED = raised(1, 5, 2, 2, "code")

RAISES = [
    latest("raise an even code", 0, "[5,2,2]", CODE, RAISED),
    latest("raise to a full hull", 0, "[6,2,2]", CODE, raised(2, 6, 2, 2, "code")),
    latest("raise an exact code", 0, "[5,1,3]", ODD, raised(1, 5, 1, 3, "code")),
    latest("raise by nothing", 1, "`build`", CODE, raised(0, 4, 2, 2, "code")),
    latest("raise too far", 1, "`build`", CODE, raised(3, 7, 2, 2, "code", hull=2)),
    latest("raise that wraps", 1, "`build`", CODE, raised(2**64 - 1, 3, 2, 2, "code", hull=0)),
    latest("raise to another hull", 1, "`build`", CODE, raised(1, 5, 2, 2, "code", hull=2)),
    latest("raise a column short", 1, "`build`", CODE, raised(1, 4, 2, 2, "code")),
    latest("raise a column long", 1, "`build`", CODE, raised(1, 6, 2, 2, "code")),
    latest("raise to another dimension", 1, "`build`", CODE, raised(1, 5, 1, 2, "code")),
    latest("raise to another distance", 1, "`build`", CODE, raised(1, 5, 2, 1, "code")),
    latest("raise to an exact code", 1, "`build`", CODE, raised(1, 5, 2, 2, "code", exact=True)),
    latest("raise a hull", 1, "`build`", WITH_HULL, raised(1, 5, 2, 1, "code")),
    latest("raise a member", 1, "`build`", SOME_LCD, raised(1, 5, 2, 2, "a")),
    latest("raise no premise", 1, "`build`", raised(1, 5, 2, 2)),
    latest("raise two premises", 1, "`build`", CODE, raised(1, 5, 2, 2, "code", "code")),
    latest("raise by a string", 1, "expected", CODE, raised("1", 5, 2, 2, "code", hull=1)),
    latest("raise over GF(3)", 1, "`build`", TERNARY, raised(1, 4, 1, 2, "code", field=3)),
    latest("raise from GF(3)", 1, "`build`", TERNARY, raised(1, 4, 1, 2, "code")),
    file("raise in version 2", 1, "format version 3", certificate(CODE, RAISED, version=2)),
]


def caps(n: int, k: int, d: int, parity: str = "non-even", **further: int) -> dict[str, object]:
    return step("a", {"none": family(n, k, d, parity, **further)}, {"count": "caps"})


CAPS = [
    latest("caps", 0, "there is no non-even [11,6,4] code", caps(11, 6, 4)),
    latest("largest cap", 1, "`count`", caps(10, 5, 4)),
    latest("caps of any parity", 1, "`count`", caps(11, 6, 4, "any")),
    latest("caps at distance 3", 1, "`count`", caps(11, 6, 3)),
    latest("caps of large redundancy", 1, "`count`", caps(10**9, 1, 4)),
    latest("caps over GF(3)", 1, "`count`", caps(11, 6, 4, "any", field=3)),
    file("caps in version 2", 1, "needs format version 3", certificate(caps(11, 6, 4), version=2)),
]

CASES = ENCODINGS + SYNTAX + SHAPES + NAMES + TREES + PARTS + FIELDS
CASES += SHIFTS + DERIVED + RAISES + CAPS + COMMANDS
