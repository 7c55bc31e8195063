//! The checker's side alone: each way in which an LRAT proof can be wrong, and the limits.

use super::{SQUARE_PROOF, formula, square};
use lcdcert::check::rules::Meter;
use lcdcert::check::rules::sat::cnf::Cnf;
use lcdcert::check::rules::sat::{encoding, lrat};
use lcdcert::check::{self, Cause, Divisibility, Family, Options};
use std::path::Path;

fn encode(family: &Family, path: &[u64]) -> Result<Cnf, Cause> {
    encoding::encode(family, path, &Meter::unlimited())
}

fn replay(formula: Cnf, proof: &str) -> Result<(), Cause> {
    lrat::replay(formula, proof, &Meter::unlimited())
}

#[track_caller]
fn rejects(formula: Cnf, proof: &str, reason: &str) {
    assert_eq!(replay(formula, proof).unwrap_err().to_string(), reason);
}

const NO_CONFLICT: &str = "line 1: the hints reach no conflict (RAT steps are not supported)";
const NO_EMPTY_CLAUSE: &str = "the proof never derives the empty clause";

#[test]
fn a_valid_proof_is_accepted_with_gaps_and_deletions() {
    assert_eq!(replay(square(), SQUARE_PROOF), Ok(()));
    assert_eq!(replay(square(), "50 1 0 1 2 0\n50 d 1 2 0\n70 0 50 3 4 0"), Ok(()));
}

#[test]
fn an_empty_clause_needs_hints() {
    rejects(square(), "5 0 0\n", NO_CONFLICT);
}

#[test]
fn the_empty_clause_must_be_derived() {
    for proof in ["", "5 1 0 1 2 0\n", "4 d 0\n", "c 5 0 0\n"] {
        rejects(square(), proof, NO_EMPTY_CLAUSE);
    }
}

#[test]
fn a_hint_names_a_live_earlier_clause() {
    rejects(square(), "4 d 2 0\n5 1 0 1 2 0\n", "line 2: clause 2 was deleted");
    rejects(square(), "5 1 0 1 2 0\n5 d 5 0\n6 0 5 3 4 0\n", "line 3: clause 5 was deleted");
    rejects(square(), "9 1 0 1 7 0\n", "line 1: there is no earlier clause 7");
    rejects(square(), "5 0 6 3 4 0\n6 1 0 1 2 0\n", "line 1: there is no earlier clause 6");
    rejects(square(), "5 1 0 5 0\n", "line 1: there is no earlier clause 5");
    rejects(square(), "5 1 0 1 2 9 0\n", "line 1: there is no earlier clause 9");
    rejects(square(), "4 d 9 0\n", "line 1: there is no earlier clause 9");
}

#[test]
fn a_clause_cannot_be_replaced() {
    rejects(square(), "4 1 0 1 2 0\n", "line 1: expected a clause number above 4, found 4");
}

#[test]
fn a_hint_is_a_unit() {
    rejects(square(), "5 0 1 2 3 4 0\n", "line 1: the hint 1 is not a unit");
    // A satisfied clause is no conflict.
    rejects(formula(1, &[&[1]]), "2 0 1 1 0\n", NO_CONFLICT);
}

#[test]
fn duplicate_literals_count_once() {
    assert_eq!(replay(square(), "5 1 1 1 0 1 2 0\n6 0 5 3 4 0\n"), Ok(()));
    assert_eq!(replay(formula(1, &[&[1, 1], &[-1, -1]]), "3 0 1 2 0\n"), Ok(()));
    rejects(formula(1, &[&[1, 1]]), "2 0 1 0\n", NO_CONFLICT);
}

#[test]
fn a_tautology_proves_nothing() {
    rejects(square(), "5 1 -1 0 0\n6 0 5 0\n", "line 1: the clause is a tautology");
    rejects(formula(1, &[&[1, -1], &[-1]]), "3 0 1 2 0\n", "line 1: the hint 1 is not a unit");
}

#[test]
fn unit_clauses_of_the_formula_act_only_as_hints() {
    let units = || formula(2, &[&[1], &[-1, 2], &[-2]]);
    assert_eq!(replay(units(), "4 0 1 2 3 0\n"), Ok(()));
    rejects(units(), "4 0 3 0\n", NO_CONFLICT);
    rejects(units(), "3 d 1 0\n4 0 1 2 3 0\n", "line 2: clause 1 was deleted");
}

#[test]
fn assumptions_end_with_their_line() {
    let satisfiable = formula(2, &[&[1, 2], &[1, -2]]);
    rejects(satisfiable, "3 1 0 1 2 0\n4 0 2 0\n", "line 2: the hint 2 is not a unit");
}

#[test]
fn comments_and_blank_lines_are_skipped() {
    let proof = "c by hand\r\n\r\n5 1 0 1 2 0\r\nc\r\n\t6  0 5 3 4 0\r\nc done";
    assert_eq!(replay(square(), proof), Ok(()));
    rejects(square(), "c\ncnf\n", "line 2: expected a number, found \"cnf\"");
}

#[test]
fn every_truncation_is_rejected() {
    for length in 0..SQUARE_PROOF.trim_end().len() {
        let reason = replay(square(), &SQUARE_PROOF[..length]).unwrap_err().to_string();
        let is_cut = reason.ends_with("truncated: expected a closing 0");
        assert!(is_cut || reason == NO_EMPTY_CLAUSE, "{length}: {reason}");
    }
}

#[test]
fn rat_steps_are_refused_by_name() {
    let reason = "line 1: RAT steps are not supported, found the hint -3";
    rejects(square(), "5 1 0 -3 1 -4 2 0\n", reason);
    rejects(square(), "5 3 0 0\n", "line 1: the formula has no variable 3");
}

#[test]
fn malformed_lines_are_named() {
    let reason = "line 1: expected the end of the line after the closing 0";
    rejects(square(), "5 1 0 1 2 0 6 0 5 3 4 0\n", reason);
    rejects(square(), "5 4294967297 0 1 2 0\n", "line 1: the formula has no variable 4294967297");
    let reason = "line 1: the formula has no variable 9223372036854775808";
    rejects(square(), "5 -9223372036854775808 0 0\n", reason);
    let reason = "line 1: expected a number, found \"99999999999999999999\"";
    rejects(square(), "5 1 0 999999999999999999999999 0\n", reason);
}

/// Frozen: the numbering of variables and clauses is part of the certificate format.
const FROZEN: &str = include_str!("no-lcd-7-4-3.json");

fn verdict(json: &str) -> Result<String, String> {
    let certificate = check::driver::read::parse(Path::new("file"), json.as_bytes()).unwrap();
    let fact = check::check("file", &certificate, &Options::with_threads(1));
    fact.map(|fact| fact.statement().to_string()).map_err(|error| error.to_string())
}

#[test]
fn a_frozen_certificate_is_accepted() {
    assert_eq!(verdict(FROZEN).unwrap(), "there is no LCD [7,4,3] code");
}

#[test]
fn a_valid_proof_of_another_formula_is_rejected() {
    rejects(
        formula(2, &[&[1, 2], &[1, -2], &[-1, 2], &[1, -2]]),
        SQUARE_PROOF,
        "line 2: the hints reach no conflict (RAT steps are not supported)",
    );
    // The Hamming code has a hull of dimension 3, and there are LCD [8,4,3] codes.
    for (old, new) in [("\"hull\":0", "\"hull\":3"), ("\"n\":7", "\"n\":8")] {
        let error = verdict(&FROZEN.replace(old, new)).unwrap_err();
        assert!(error.contains("node []: LRAT proof 0: line "), "{error}");
    }
    let error = verdict(&FROZEN.replace("!0", "!1")).unwrap_err();
    assert!(error.ends_with("LRAT proof 1 is missing"), "{error}");
}

#[test]
fn formulas_have_limits() {
    let refusal = |family: Family, path: &[u64]| encode(&family, path).unwrap_err().to_string();
    let too_large = "the formula exceeds the limit of 4194304 clauses";
    assert_eq!(refusal(Family::lcd(64, 44, 12), &[]), too_large);
    assert_eq!(refusal(Family::lcd(64, 64, 1024), &[]), too_large);
    assert_eq!(refusal(Family::lcd(65, 2, 3), &[]), "a formula is limited to length 64, found 65");
    let bad_path = "expected fewer than 2 columns of 3 bits, found ";
    assert_eq!(refusal(Family::lcd(5, 2, 3), &[8]), format!("{bad_path}[8]"));
    assert_eq!(refusal(Family::lcd(5, 2, 3), &[3, 5]), format!("{bad_path}[3, 5]"));
    let scattered = (1..12).map(|i| 0x9e37_79b9_7f4a_7c15u64.wrapping_pow(i) >> 12);
    assert_eq!(
        refusal(Family::lcd(64, 12, 24), &Vec::from_iter(scattered)),
        "the decision diagrams exceed the limit of 2097152 steps"
    );
}

#[test]
fn extreme_families_have_formulas() {
    for (n, k, d) in [(1, 1, 1), (64, 64, 2), (64, 1, 64), (64, 1, 1024), (64, 32, 1)] {
        for parity in [Divisibility::Any, Divisibility::Even, Divisibility::NonEven] {
            let formula = encode(&Family::lcd(n, k, d).with_weights(parity), &[]).unwrap();
            assert!(formula.variables() > k * (n - k) && formula.clauses().len() < 1 << 21);
        }
    }
}
