//! SAT leaves. The formula is compared with brute force in `tests/sat`, which needs a solver.

use super::mutate::Random;
use super::truth::Codes;
use super::{ACCEPTED, digest, expect, fixture, fixture_json, none, prove};
use lcdcert::check::rules::Meter;
use lcdcert::check::rules::sat::cnf::Cnf;
use lcdcert::check::rules::sat::{encoding, lrat};
use lcdcert::check::{Cause, Family};
use serde_json::json;

pub fn encode(family: &Family, path: &[u64]) -> Result<Cnf, Cause> {
    encoding::encode(family, path, &Meter::unlimited())
}

pub fn replay(formula: Cnf, proof: &str) -> Result<(), Cause> {
    lrat::replay(formula, proof, &Meter::unlimited())
}

#[test]
fn accepted_and_rejected_lrat() {
    for (proof, reason) in [
        ("5 1 0 1 2 0\n6 0 5 3 4 0", ACCEPTED),
        ("c\r\n\r\n5 1 1 0 1 2 3 0\r\n0 d 1 2 0\r\n9 0 5 3 4 0\r\n", ACCEPTED),
        ("5 1 0 1 2 0\n6 0 5 3 4 0\n7 1 0 6 0", ACCEPTED),
        ("", "never derives the empty clause"),
        ("5 1 0 1 2 0\n5 d 1 0", "never derives the empty clause"),
        ("5 0 0", "no conflict"),
        ("5 1 0 1 0", "no conflict"),
        ("5 1 0 3 0", "not a unit"),
        ("5 1 0 1 2 0\n6 0 5 3 0", "line 2: the hints reach no conflict"),
        ("5 1 0 1 2 0\n6 0 1 2 0", "line 2: the hint 1 is not a unit"),
        ("5 1 0 1 2 0\n6 0 5 3 4 0\n7 0 0", "line 3"),
        ("5 0 5 0", "no earlier clause 5"),
        ("5 1 0 1 2 7 0", "no earlier clause 7"),
        ("4 1 0 1 2 0", "a clause number above 4"),
        ("5 d 2 0\n5 1 0 1 2 0", "clause 2 was deleted"),
        ("5 d -2 0", "no earlier clause -2"),
        ("5 1 0 -1 2 0", "RAT steps"),
        ("5 1 -1 0 1 0", "tautology"),
        ("5 3 0 1 0", "no variable 3"),
        ("5 4294967297 0 1 2 0", "no variable 4294967297"),
        ("5 -9223372036854775808 0 1 0", "no variable"),
        ("5 1 0 1 2", "truncated"),
        ("5 1 0 1 2 0 0", "the end of the line"),
        ("5 x 0", "expected a number"),
    ] {
        let mut formula = Cnf::new(2);
        [[1, 2], [1, -2], [-1, 2], [-1, -2]].into_iter().for_each(|clause| formula.push(clause));
        expect(
            replay(formula, proof).map(|()| "refuted".into()).map_err(|reason| reason.to_string()),
            reason,
        );
    }
}

#[test]
fn a_proof_serves_only_its_own_leaf() {
    let lrat =
        &fixture_json(&fixture("cover-sat-leaf.json"))["proof"][1]["rule"]["cover"]["lrat"][0];
    for (family, tree, reason) in [
        ("8 4 4 even h0", " ! 1 ", ACCEPTED),
        ("8 4 4 even h0", "!0", "LRAT proof 0: the proof never derives"),
        ("8 4 4 even h0", "!2", "LRAT proof 2 is missing"),
        ("8 4 4 even h0", "!18446744073709551616", "a number below 2^64"),
        ("8 4 4 even h0", "?!2", "LRAT proof 2 is missing"),
        ("8 4 4 even h0", "!1!1", "LRAT proof 1 is used twice"),
        ("8 4 4 even h0", "!1 7.", "the end of the tree"),
        ("8 4 4 even h0", "7(!1)", "LRAT proof 1: line 1"),
        ("8 4 4 even", "!1", "LRAT proof 1: line 1"),
        ("9 4 4 even h0", "!1", "LRAT proof 1: line 1"),
        ("3 1 3", "3(!1)", "expected ')'"),
    ] {
        let rule = json!({"cover": {"branches": [{"path": "", "tree": tree}], "lrat": ["", lrat]}});
        expect(prove(&none(family), &rule), reason);
    }
}

/// Proofs name clauses and variables by number, so any change to a formula breaks them.
#[test]
fn the_formulas_of_version_1_are_frozen() {
    let (random, mut state) = (&mut Random(6), 0);
    let families = Codes::all(10);
    for _ in 0..500 {
        let codes = random.pick(&families);
        let depth = random.below(codes.k as usize);
        let path: Vec<u64> =
            (0..depth).map(|_| random.below(1 << (codes.n - codes.k)) as u64).collect();
        let formula = encode(&codes.family(), &path).unwrap();
        state = digest(
            state,
            &format!("{} {:?}", formula.variables(), formula.clauses().collect::<Vec<_>>()),
        );
    }
    assert_eq!(state, 6391946801192124025);
}
