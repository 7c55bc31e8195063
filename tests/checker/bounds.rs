//! Exclusion, and the rules `bounds` and `reduce`.

use super::truth::Codes;
use super::{ACCEPTED, assuming, assuming_in, expect, none};
use lcdcert::check::Family;
use lcdcert::check::rules::reduce::Reduction;
use serde_json::{Value, json};

fn lcd(n: u64, k: u64, lower: u64, upper: u64) -> Value {
    json!({"lcd": {"n": n, "k": k, "lower": lower, "upper": upper}})
}

fn lck(n: u64, d: u64, lower: u64, upper: u64) -> Value {
    json!({"lck": {"n": n, "d": d, "lower": lower, "upper": upper}})
}

fn lin(n: u64, k: u64, lower: u64, upper: u64) -> Value {
    json!({"lin": {"n": n, "k": k, "lower": lower, "upper": upper}})
}

fn code(n: u64, k: u64, d: u64, hull: u64) -> Value {
    json!({"code": {"n": n, "k": k, "d": d, "hull": hull}})
}

#[test]
fn bounds_follow_from_a_code_and_a_refutation() {
    let (no_code, no_refutation) = ("no premise gives", "no premise rules out");
    let classes = json!({"classes": {"family": super::family("20 8 7"), "at_most": 1}});
    for (premises, claim, reason) in [
        (vec![code(20, 8, 6, 0), none("20 8 7 h0")], lcd(20, 8, 6, 6), ACCEPTED),
        (vec![code(19, 9, 7, 0)], lcd(20, 8, 6, 13), ACCEPTED),
        (vec![code(21, 8, 6, 0)], lcd(20, 8, 6, 13), no_code),
        (vec![code(20, 7, 6, 0)], lcd(20, 8, 6, 13), no_code),
        (vec![code(20, 8, 5, 0)], lcd(20, 8, 6, 13), no_code),
        (vec![code(20, 8, 6, 1)], lcd(20, 8, 6, 13), no_code),
        (vec![none("20 8 6 h0")], lcd(20, 8, 6, 13), no_code),
        (vec![], lcd(20, 8, 1, 13), ACCEPTED),
        (vec![], lcd(20, 8, 2, 13), no_code),
        (vec![], lcd(20, 8, 1, 12), no_refutation),
        (vec![none("20 8 8 h0")], lcd(20, 8, 1, 6), no_refutation),
        (vec![none("20 8 7 even h0")], lcd(20, 8, 1, 6), no_refutation),
        (vec![classes], lcd(20, 8, 1, 6), no_refutation),
        (vec![lcd(20, 8, 5, 6)], lcd(20, 8, 5, 6), ACCEPTED),
        (vec![lcd(20, 8, 5, 6)], lcd(20, 8, 6, 6), no_code),
        (vec![lcd(20, 8, 5, 6)], lcd(20, 8, 5, 5), no_refutation),
        (vec![lcd(20, 7, 7, 7), lcd(20, 8, 6, 6)], lck(20, 7, 7, 7), ACCEPTED),
        (vec![lcd(20, 7, 7, 7), lcd(20, 9, 6, 6)], lck(20, 7, 7, 7), no_refutation),
        (vec![lck(20, 7, 6, 7)], lcd(20, 6, 7, 15), ACCEPTED),
        (vec![lck(20, 7, 6, 7)], lcd(20, 7, 7, 14), no_code),
        (vec![lck(20, 7, 6, 7)], lcd(20, 8, 1, 6), ACCEPTED),
        (vec![lck(20, 7, 6, 7)], lcd(20, 7, 1, 6), no_refutation),
        (vec![lck(4, 4, 0, 0)], lck(4, 4, 1, 1), no_code),
        (vec![], lck(4, 4, 0, 0), no_refutation),
        (vec![], lck(4, 1, 4, 4), ACCEPTED),
        (vec![], lck(4, 1, 3, 3), no_refutation),
    ] {
        expect(assuming(&premises, &claim, &json!("bounds")), reason);
    }
}

#[test]
fn linear_bounds_follow_from_any_code_and_from_no_lemma_with_a_hull() {
    let (no_code, no_refutation) = ("no premise gives", "no premise rules out");
    let golay = || vec![code(24, 12, 8, 12)];
    for (premises, claim, reason) in [
        (vec![code(24, 12, 8, 12), none("24 12 9")], lin(24, 12, 8, 8), ACCEPTED),
        (golay(), lin(20, 9, 7, 12), ACCEPTED),
        (golay(), lin(19, 9, 7, 11), no_code),
        (golay(), lin(20, 9, 8, 12), no_code),
        (golay(), lin(25, 13, 8, 13), no_code),
        (golay(), lin(40, 12, 9, 29), no_code),
        (golay(), lcd(24, 12, 2, 13), no_code),
        (vec![code(23, 12, 7, 11)], lin(24, 12, 8, 13), ACCEPTED),
        (vec![code(23, 12, 7, 11)], lin(23, 12, 8, 12), no_code),
        (vec![code(23, 12, 7, 0)], lcd(24, 12, 8, 13), no_code),
        (vec![lcd(20, 8, 6, 6)], lin(20, 8, 6, 13), ACCEPTED),
        (vec![lcd(20, 8, 6, 6)], lin(20, 8, 6, 6), no_refutation),
        (vec![lin(20, 8, 8, 8)], lcd(20, 8, 1, 8), ACCEPTED),
        (vec![lin(20, 8, 8, 8)], lcd(20, 8, 2, 8), no_code),
        (vec![lin(20, 8, 8, 8)], lin(20, 8, 1, 7), no_refutation),
        (vec![none("25 12 10 even")], lin(24, 12, 1, 8), ACCEPTED),
        (vec![none("24 12 10 even")], lin(24, 12, 1, 8), no_refutation),
        (vec![none("24 12 9 non-even")], lin(24, 12, 1, 8), no_refutation),
        (vec![none("24 12 9 h11")], lin(24, 12, 1, 8), no_refutation),
        (vec![], lin(7, 1, 1, 7), ACCEPTED),
        (vec![], lin(7, 8, 1, 1), "expected 1 <= k <= n"),
        (vec![], lin(7, 1, 0, 7), "expected 1 <= lower"),
    ] {
        expect(assuming_in(2, &premises, &claim, &json!("bounds")), reason);
    }
}

#[test]
fn a_file_of_version_1_has_no_linear_bound() {
    let refused = "needs format version 2, found 1";
    expect(assuming(&[], &lin(7, 1, 1, 7), &json!("bounds")), refused);
    expect(assuming(&[lin(20, 8, 8, 8)], &lcd(20, 8, 1, 8), &json!("bounds")), refused);
}

#[test]
fn true_premises_never_give_a_member_to_an_empty_family() {
    let (inhabited, empty): (Vec<Codes>, _) = Codes::all(8).into_iter().partition(Codes::exist);
    let inhabited: Vec<Family> = inhabited.iter().map(Codes::family).collect();
    for codes in empty.iter().filter(|codes| codes.even.is_none() && codes.hull <= Some(0)) {
        assert!(!codes.family().is_inhabited_by(&inhabited), "{codes:?}");
    }
}

/// Each line is tight: one more coordinate in the claim is refused.
#[test]
fn reductions_reach_exactly_as_far_as_specified() {
    for (kind, premises, n, rest) in [
        ("direct", "", 9, "4 7"),
        ("direct", "", 10, "4 7 even"),
        ("direct", "20 8 7", 20, "8 7"),
        ("direct", "20 8 7", 25, "11 9 non-even h2"),
        ("direct", "20 8 7 even", 19, "8 7"),
        ("direct", "20 8 8 even", 24, "10 10"),
        ("direct", "20 8 7 non-even", 22, "10 9 non-even"),
        ("direct", "20 8 7 h2", 20, "8 9 h1"),
        ("direct", "20 8 7 h0", 20, "11 7 h0"),
        ("direct", "20 7 7 non-even h0", 20, "7 7 h0"),
        ("direct", "20 8 8 even h0", 20, "8 7 even h1"),
        ("parity", "20 8 7 even h0,20 8 7 non-even h0", 20, "8 7 h0"),
        ("extend", "21 8 8 even h0", 20, "8 7 h0"),
        ("extend", "21 7 8 even h1", 20, "7 8 h0"),
        ("shorten", "19 7 7 h0", 20, "8 7 non-even h0"),
        ("shorten", "19 7 8 even h1", 20, "8 8 even h0"),
        ("shorten", "19 7 7 non-even h2", 20, "8 7 non-even h2"),
    ] {
        let premises: Vec<Value> = premises.split_terminator(',').map(none).collect();
        let at = |n| assuming(&premises, &none(&format!("{n} {rest}")), &json!({"reduce": kind}));
        expect(at(n), ACCEPTED);
        expect(at(n + 1), "no premise rules out");
    }
}

#[test]
fn reductions_do_not_bend_a_parity_or_a_hull() {
    for (kind, premise, claim) in [
        ("direct", "20 8 7", "9 7 2"),
        ("direct", "20 8 7", "15 8 6"),
        ("direct", "20 8 8 even", "15 8 6"),
        ("direct", "20 8 7 non-even", "20 8 7"),
        ("direct", "20 8 7 non-even", "20 8 7 h0"),
        ("direct", "20 7 7 non-even", "20 7 7 h1"),
        ("direct", "20 8 7 h0", "20 8 7 h1"),
        ("direct", "20 8 7 h1", "20 9 7 h1"),
        ("direct", "20 8 7 non-even h0", "20 9 7 h0"),
        ("parity", "20 8 7 even h0", "20 8 7 h0"),
        ("parity", "20 8 7 non-even h0", "20 8 7 h0"),
        ("extend", "21 8 8 even h0", "20 8 7 h1"),
        ("shorten", "19 7 7 h0", "20 8 7 h0"),
        ("shorten", "19 8 7 non-even h0", "20 9 7 non-even h0"),
        ("shorten", "19 1 20", "20 1 20"),
    ] {
        expect(
            assuming(&[none(premise)], &none(claim), &json!({"reduce": kind})),
            "no premise rules out",
        );
    }
}

#[test]
fn true_premises_never_exclude_a_family_with_a_member() {
    let (inhabited, empty): (Vec<Codes>, _) = Codes::all(8).into_iter().partition(Codes::exist);
    let empty: Vec<Family> = empty.iter().map(Codes::family).collect();
    for family in inhabited.iter().map(Codes::family) {
        for reduction in
            [Reduction::Direct, Reduction::Parity, Reduction::Extend, Reduction::Shorten]
        {
            let images = reduction.images(&family);
            assert!(
                !images.iter().all(|image| image.is_excluded_by(&empty)),
                "{family}, {reduction:?}"
            );
        }
    }
    assert!(empty.iter().all(|family| family.is_excluded_by(&[*family])));
}
