"""A second checker, written from docs/ alone in order to test the specification.

It knows every rule but SAT leaves, and leaves out the limits on size and work.
"""

import argparse
import re
import sys
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True

import cover
import families
import glue
import long
import lp
import sdp
from families import Claim
from shapes import Json, Rejected, Unsupported, fields, list_of, load, require, typed, variant


def statement(value: Json) -> Claim:
    kind, body = variant(value)
    if kind == "skips":
        return glue.statement(body)
    return lp.statement(body) if kind == "lp" else families.statement(value)


def check_step(claim: Claim, rule: Json, premises: list[Claim]) -> None:
    name, body = (rule, None) if rule in ("bounds", "residues") else variant(rule)
    require(name in ("bounds", "reduce", "count", "build") or not families.is_long(claim), "too long for the rule")
    premises = [families.as_premise(premise, claim) for premise in premises]
    match name, claim:
        case "witness", ("code", *_):
            families.check_witness(claim, body)
        case "bounds", ("lcd" | "lck" | "lin", *_) if rule == "bounds":
            families.check_bounds(claim, premises)
        case "reduce", ("none", members):
            families.check_reduce(members, body, premises)
        case "farkas", ("none", members):
            lp.check_farkas(members, body, premises)
        case "sdp", ("none", members):
            sdp.check_sdp(members, body, premises)
        case "optimum", ("lp", *_):
            lp.check_optimum(claim, body)
        case "cover", ("none", members):
            cover.check_cover(members, 0, body)
        case "cover", ("skips", members, side, distance):
            glue.check_cover(members, side, distance, body)
        case "cover", ("classes", members, at_most):
            cover.check_cover(members, at_most, body)
        case "count", ("none", members):
            long.check_count(members, body)
        case "build", ("code", *_):
            long.check_build(claim, body, premises)
        case "residues", ("lcd-class", *_) if rule == "residues":
            long.check_residues(claim, premises)
        case _:
            raise Rejected("the rule does not prove such a claim")


def needs_version_2(claims: list[Claim], rule: Json) -> bool:
    if any(claim[0] in ("lin", "skips", "lcd-class") or families.is_long(claim) for claim in claims):
        return True
    name, body = variant(rule) if isinstance(rule, dict) else (rule, None)
    return name in ("sdp", "count", "build") or name == "witness" and "alternant" in typed(body, dict)


def lemma_file(user: Path, name: str) -> Path:
    prefix = name.split("-")[0]
    for cells in ("lcd", "lck"), ("lcd", "lck", "lin"):
        folder = user.parent.parent if user.parent.name in (*cells, "lemmas") else user.parent
        folder /= prefix if prefix in cells else "lemmas"
        for path in folder / f"{name}.json", folder / f"{name}.json.gz":
            require(not folder.is_symlink() and not path.is_symlink(), "a symbolic link")
            if path.exists():
                return path
    raise Rejected(f"the lemma {name} is missing")


PROVED: dict[Path, Claim] = {}


def check_file(path: Path, users: tuple[Path, ...] = ()) -> Claim:
    require(path not in users, "circular lemmas")
    if path not in PROVED:
        version, claim, proof = fields(load(path), "version", "claim", "proof")
        require(typed(version, int) in (1, 2), "unknown version")
        steps = [fields(step, "name", "claim", "rule", uses=[]) for step in typed(proof, list)]
        names = list_of([step[0] for step in steps], str)
        require(len(set(names)) == len(names), "two steps share a name")
        require(steps and statement(claim) == statement(steps[-1][1]), "the last step is not the claim")
        known: dict[str, Claim] = {}
        for name, step_claim, rule, uses in steps:
            for text in [name, *list_of(uses, str)]:
                require(re.fullmatch("[a-z0-9-]{1,64}", text), "bad name")
            require(all(use in known or use not in names for use in uses), "circular steps")
            premises = [known.get(use) or check_file(lemma_file(path, use), (*users, path)) for use in uses]
            known[name] = statement(step_claim)
            require(version == 2 or not needs_version_2([known[name], *premises], rule), "needs version 2")
            check_step(known[name], rule, premises)
        PROVED[path] = statement(claim)
    return PROVED[path]


def length(path: Path) -> int:
    """A residue class counts as long as its simplex code."""
    kind, body = variant(load(path)["claim"])
    return int(2 ** typed(body["k"], int) - 1) if kind == "lcd-class" else typed(body.get("family", body)["n"], int)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, help="certificates, or folders of them")
    parser.add_argument("--max-n", type=int, help="skip claims of a greater length")
    parser.add_argument("--mutants", action="store_true", help="files named rejected-* must be rejected")
    options = parser.parse_args()
    tally: Counter[str] = Counter()
    for given in options.paths:
        for path in sorted(given.rglob("*.json*")) if given.is_dir() else [given]:
            reason = ""
            try:
                if options.max_n and length(path) > options.max_n:
                    continue
                check_file(path.resolve())
                verdict = "accepted"
            except Rejected as error:
                verdict, reason = "rejected", str(error)
            except Unsupported:
                tally["skipped for a SAT leaf"] += 1
                continue
            if (verdict == "rejected") != (options.mutants and path.name.startswith("rejected-")):
                print(f"{path}: {verdict} {reason}")
                verdict = "unexpected"
            tally[verdict] += 1
    print(", ".join(f"{count} {verdict}" for verdict, count in sorted(tally.items())) or "no certificates")
    return 0 if tally["accepted"] + tally["rejected"] and not tally["unexpected"] else 1


sys.exit(main())
