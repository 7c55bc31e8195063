//! The rule `cover` (Lemmas F13 to F15).

use super::census::{families, family, has_member};
use super::plain::{Code, Codes, FIELDS, Gf, Word, weight};
use super::{none, prove, tree};
use crate::checker::mutate::Random;
use crate::checker::{ACCEPTED, expect, refutes};
use lcdcert::check::rules::Meter;
use lcdcert::check::rules::cover::monomial::{Node, column_number, column_of};
use lcdcert::check::rules::limb::{Limb, Planes};
use serde_json::{from_value, json};
use std::collections::BTreeSet;

#[test]
fn the_bare_tree_is_accepted_exactly_for_the_empty_families() {
    for codes in FIELDS.into_iter().flat_map(families) {
        match refutes(family(&codes), from_value(tree("~")).unwrap(), &[]) {
            Ok(()) => assert!(!has_member(&codes), "{codes:?}"),
            Err(cause) => {
                let is_found = cause.to_string().contains("has the full dimension");
                assert!(is_found && has_member(&codes), "{codes:?}: {cause}");
            }
        }
    }
}

/// With so many cosets a node has no list from the root, and with still more no table.
#[test]
fn the_bare_tree_is_right_at_a_high_redundancy() {
    for (field, n) in FIELDS.into_iter().flat_map(|field| (10..=18).map(move |n| (field, n))) {
        for (d, hull) in (n / 2 + 2..n).flat_map(|d| (0..=2).map(move |hull| (d, hull))) {
            let codes = Codes::linear(field, [n, 2, d]).with_hull(hull);
            let outcome = refutes(family(&codes), from_value(tree("~")).unwrap(), &[]);
            assert_eq!(outcome.is_err(), codes.exist(), "{codes:?}");
        }
    }
    for (q, text) in
        [(3, "11 6 5"), (3, "12 6 6 l6"), (3, "20 3 13"), (4, "12 6 6"), (4, "17 4 12")]
    {
        expect(prove(&none(q, text), &tree("~")), "has the full dimension");
    }
}

fn number(column: &[u8]) -> u128 {
    column.iter().rev().fold(0, |number, &digit| 4 * number + u128::from(digit))
}

/// The conditions of the specification, word by word.
fn is_candidate(codes: &Codes, path: &[Word], y: &Word) -> bool {
    let Codes { field, n, k, d, least, most, dual } = *codes;
    let is_sorted = (0..n - k).all(|t| {
        let is_twin = t > 0 && path.iter().all(|x| x[t - 1] == x[t]);
        (!is_twin || y[t - 1] >= y[t]) && (y[t] <= 1 || path.iter().any(|x| x[t] != 0))
    });
    if !is_sorted || y.iter().rfind(|&&digit| digit != 0).is_some_and(|&digit| digit != 1) {
        return false;
    }
    let child = Code::systematic(field, &[path, std::slice::from_ref(y)].concat());
    let words = child.words();
    let rank = |i: usize| {
        let moved =
            |c: &Word| weight(c) + usize::from(field.plus(c[i], 1) != 0) - weight(&c[i..=i]);
        words.iter().map(|c| 40507u32.wrapping_pow(moved(c) as u32)).fold(0, u32::wrapping_add)
    };
    let new = child.n - 1;
    let further = k - child.rows.len();
    words.iter().all(|c| c[new] == 0 || weight(c) >= d)
        && (least.saturating_sub(further)..=most.unwrap_or(k) + further).contains(&child.hull())
        && (0..new).all(|i| words.iter().all(|c| c[i] == 0) || rank(i) <= rank(new))
        && (further > 0 || child.dual_distance() >= dual)
}

fn compare_candidates<L: Limb>(field: Gf, redundancies: &[usize]) {
    let (random, meter) = (&mut Random(1), &Meter::unlimited());
    let mut total = 0;
    for &r in redundancies {
        let vectors = field.vectors(r);
        let k = 2 + random.below(3);
        let d = 1 + r / 3 + random.below(r / 2 + 1);
        let mut codes = Codes { dual: 1 + random.below(3), ..Codes::linear(field, [r + k, k, d]) };
        if random.below(2) == 0 {
            codes = codes.with_hull(random.below(k + 1));
        }
        let mut node = Node::<L>::root(&family(&codes));
        let mut path = Vec::new();
        while path.len() < k {
            let expected =
                Vec::from_iter(vectors.iter().filter(|y| is_candidate(&codes, &path, y)));
            let found = node.candidates(meter).unwrap();
            assert_eq!(
                BTreeSet::from_iter(found.iter().map(|own| column_number(own.column))),
                BTreeSet::from_iter(expected.iter().map(|y| number(y))),
                "{codes:?} at {path:?}"
            );
            total += found.len();
            // A listed child need not be a candidate.
            let is_any = expected.is_empty() || random.below(4) == 0;
            let next = if is_any { random.pick(&vectors) } else { *random.pick(&expected) };
            node = node.child(column_of(number(next)), meter).unwrap();
            path.push(next.clone());
        }
    }
    assert!(total > 200, "{total}");
}

#[test]
fn the_candidates_are_those_of_the_specification() {
    let ternary = [[0, 1, 2, 3, 4, 5, 6].repeat(12), vec![9; 4]].concat();
    compare_candidates::<Planes<true>>(Gf(3), &ternary);
    let quaternary = [[0, 1, 2, 3, 4, 5].repeat(10), vec![8; 2]].concat();
    compare_candidates::<Planes<false>>(Gf(4), &quaternary);
}

/// The node 5 is spanned by 111, and the node 5 6 is the tetracode.
#[test]
fn a_wrong_tree_is_rejected_with_its_cause() {
    for (text, reason) in [
        ("5(9())", ACCEPTED),
        ("5(6(~))~", ACCEPTED),
        ("a(~)", ACCEPTED),
        ("[11 1]5([11 21 1]9())", ACCEPTED),
        ("5([2 12 22]6())", ACCEPTED),
        ("0(~)5(~)", "node [0, 5]: the child 6 has the full dimension"),
        ("", "node []: the child 5 is neither listed"),
        ("5()", "node [5]: the child 6 is neither listed"),
        ("5(~)5(~)", "listed twice"),
        ("5(6(1()))", "node [5, 6]: the child 1 has the full dimension"),
        ("5*", "the branch with path [5] is missing"),
        ("5.", "expected '(' or '*'"),
        ("+~", "expected a number"),
        ("5(~", "expected ')'"),
        ("~5(~)", "expected the end of the tree"),
        ("7(~)~", "the column 7 is no word of length 2 over GF(3)"),
        ("10(~)~", "the column 10 is no word of length 2 over GF(3)"),
        ("100000000000000000000000000000000(~)", "a number below 2^128"),
        ("5([2 11 21]~)", "[2, 11, 21] is not an automorphism"),
        ("5([0 10 20]~)", "is not an automorphism"),
        ("5([3 13 23]~)", "is not an automorphism"),
        ("5([1 1 21]~)", "expected a permutation of 0..3"),
        ("5([1 11]~)", "expected a permutation of 0..3"),
        ("5([1 11 18446744073709551611]~)", "expected a permutation of 0..3"),
    ] {
        expect(prove(&none(3, "5 3 3"), &tree(text)), reason);
    }
}

#[test]
fn exactly_the_maps_that_keep_the_code_are_automorphisms() {
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    for (field, x) in [(Gf(3), [1, 2]), (Gf(3), [0, 1]), (Gf(4), [2, 3]), (Gf(4), [1, 2])] {
        let node = Code::systematic(field, &[x.to_vec()]);
        let scalings = Vec::from_iter(field.vectors(3).into_iter().filter(|a| weight(a) == 3));
        for (order, a) in orders.iter().flat_map(|order| scalings.iter().map(move |a| (order, a))) {
            let image = (0..3).map(|t| field.times(a[t], node.rows[0][order[t]])).collect();
            let entries = [0, 1, 2].map(|t| format!("{}{}", order[t], a[t])).join(" ");
            let text = format!("{:x}([{entries}]~)~", number(&x));
            let reason =
                if node.words().contains(&image) { ACCEPTED } else { "not an automorphism" };
            expect(prove(&none(field.0, "6 4 3"), &tree(&text)), reason);
        }
    }
}

#[test]
fn every_branch_must_hold_and_none_has_the_full_dimension() {
    let in_branches = |claim: &str, branches: &[(&str, &str)]| {
        let branches = branches.iter().map(|(path, tree)| json!({"path": path, "tree": tree}));
        prove(&none(3, claim), &json!({"cover": {"branches": Vec::from_iter(branches)}}))
    };
    expect(in_branches("5 3 3", &[("", "5*"), ("5", "6*"), ("5 6", "")]), ACCEPTED);
    expect(in_branches("5 3 3", &[("", "5*"), ("5", "")]), "the child 6 is neither listed");
    expect(in_branches("5 3 3", &[("5", "~")]), "the empty path is missing");
    expect(in_branches("5 3 3", &[("", "~"), ("3", "~")]), "the column 3 is no word");
    expect(in_branches("4 2 3", &[("", "5(6*)"), ("5 6", "")]), "has the full dimension");
}

#[test]
fn the_limits_on_the_size_are_sharp() {
    for (q, text, reason) in [
        (3, "64 1 65", ACCEPTED),
        (3, "64 1 64", "has the full dimension"),
        (4, "64 2 52", ACCEPTED),
        (4, "64 64 2", ACCEPTED),
        (4, "64 64 1 h0", "has the full dimension"),
        (4, "64 9 1024", ACCEPTED),
        (4, "65 1 66", "limited to length 64"),
        (3, "25 12 20", ACCEPTED),
        (3, "25 11 20", ACCEPTED),
        (3, "26 12 20", "over GF(3) is limited to n - k <= 13 or k <= 11"),
        (4, "20 10 20", ACCEPTED),
        (4, "21 10 20", "over GF(4) is limited to n - k <= 10 or k <= 9"),
    ] {
        expect(prove(&none(q, text), &tree("~")), reason);
    }
}
