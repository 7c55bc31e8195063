//! The statement `lcd-class` and the rule `residues`.

use super::truth::{profile, span};
use super::{ACCEPTED, Verdict, assuming_in, expect, fixture_json, none, published};
use lcdcert::check::rules::Account;
use lcdcert::check::rules::residues::{Halt, list_weights};
use lcdcert::check::{Allowance, Family};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::path::Path;

fn class(n: u64, k: u64, lower: u64, upper: u64) -> Value {
    json!({"lcd-class": {"n": n, "k": k, "lower": lower, "upper": upper}})
}

fn by_residues(premises: &[Value], claim: &Value) -> Verdict {
    assuming_in(2, premises, claim, &json!("residues"))
}

#[test]
fn the_rule_proves_the_published_upper_bounds_and_none_lower() {
    for (k, n) in (1..=5).flat_map(|k| (k..100).map(move |n| (k, n))) {
        let value = published::lcd(n, k);
        expect(by_residues(&[], &class(n, k, 1, value)), ACCEPTED);
        if value > 1 {
            expect(by_residues(&[], &class(n, k, 1, value - 1)), "the congruences allow");
        }
    }
}

#[test]
fn a_class_needs_a_code_of_its_first_length() {
    let code = |n: u64, d: u64, hull: u64| json!({"code": {"n": n, "k": 5, "d": d, "hull": hull}});
    let proved = by_residues(&[code(31, 14, 0)], &class(31, 5, 14, 14));
    assert_eq!(proved.unwrap(), "LCD[31s,5] = 16s-2 for s >= 1");
    let proved = by_residues(&[code(35, 16, 0)], &class(36, 5, 16, 17));
    assert_eq!(proved.unwrap(), "16s <= LCD[31s+5,5] <= 16s+1 for s >= 1");
    for premise in [code(32, 14, 0), code(31, 13, 0), code(31, 14, 1), class(31, 5, 14, 14)] {
        expect(by_residues(&[premise], &class(31, 5, 14, 14)), "no premise gives");
    }
    for (claim, reason) in [
        (class(31, 11, 1, 31), "dimension at most 10"),
        (class(31, u64::MAX, 1, 31), "dimension at most 10"),
        (class(31, 0, 1, 31), "expected 1 <= k"),
        (class(1025, 5, 1, 600), "n <= 1024"),
        (class(31, 5, 3, 2), "lower <= upper"),
        (none("31 5 15 h0"), "cannot prove a claim of this kind"),
    ] {
        expect(by_residues(&[], &claim), reason);
    }
}

#[test]
fn a_class_bounds_its_own_lengths_in_both_directions_and_the_shorter_ones() {
    let refused = "no premise rules out";
    for (family, reason) in [
        ("67 5 34 h0", ACCEPTED),
        ("67 5 33 h0", refused),
        ("31000005 5 16000002 h0", ACCEPTED),
        ("31000005 5 16000001 h0", refused),
        ("31000004 6 16000002 h0", ACCEPTED),
        ("31000006 5 16000002 h0", refused),
        ("36 5 18 h0", ACCEPTED),
        ("36 5 17 h0", refused),
        ("67 4 34 h0", refused),
        ("67 5 34 h1", refused),
        ("67 5 34", refused),
    ] {
        let direct = json!({"reduce": "direct"});
        expect(assuming_in(2, &[class(67, 5, 33, 33)], &none(family), &direct), reason);
    }
}

/// All that the rule lists for the family, or `None` if that takes long.
fn listed(family: Family) -> Option<Vec<Vec<i64>>> {
    let (account, mut all) = (
        Account::new(Allowance { work: 50_000_000, ..Allowance::UNLIMITED }, &|| false),
        Vec::new(),
    );
    let outcome = list_weights(&family, &account.meter(), &mut |weights, sum| {
        assert_eq!(weights.iter().sum::<i64>(), sum);
        all.push(weights.to_vec());
        if all.len() > 50_000 { Err(Halt::Met) } else { Ok(()) }
    });
    outcome.ok().map(|()| all)
}

/// Whether a whole number of each column, perhaps negative, gives these weights.
fn has_whole_columns(weights: &[i64]) -> bool {
    let sign = |u: usize, column: usize| 1 - 2 * i64::from((u & column).count_ones() % 2);
    let transform =
        |column| weights.iter().enumerate().map(|(u, w)| w * sign(u, column)).sum::<i64>();
    (1..weights.len()).all(|column| 2 * transform(column) % weights.len() as i64 == 0)
}

/// Raises weights by 4, at most `times` times and from the message `from` on, in every way.
fn raise(weights: &mut [i64], from: usize, times: i64, found: &mut BTreeSet<Vec<i64>>) {
    if times >= 0 && has_whole_columns(weights) {
        found.insert(weights.to_vec());
    }
    for u in (from..weights.len()).filter(|_| times > 0) {
        weights[u] += 4;
        raise(weights, u, times - 1, found);
        weights[u] -= 4;
    }
}

#[test]
fn the_listing_is_that_of_a_plain_search() {
    let mut total = 0;
    for (n, k, d) in
        [(9, 3, 2), (9, 4, 4), (13, 4, 5), (20, 5, 9), (22, 5, 10), (36, 5, 17), (28, 5, 13)]
    {
        let mut expected = BTreeSet::new();
        // Rows of 3 or 1 ones on coordinates of their own, and blocks of two even rows that meet once.
        let odd = |threes: usize| {
            Vec::from_iter((0..k).map(|i| if i < threes { 7u64 } else { 1 } << (3 * i)))
        };
        let block = |i: usize, twos: usize| {
            [[0b1111, 0b111_1000], [0b11, 0b110]][usize::from(i / 2 < twos)][i % 2]
        };
        let even = |twos: usize| Vec::from_iter((0..k).map(|i| block(i, twos) << (7 * (i / 2))));
        for rows in (0..=3).map(odd).chain((0..=k / 2).filter(|_| k % 2 == 0).map(even)) {
            let least =
                |word: &u64| (d..).find(|w| w % 4 == i64::from(word.count_ones() % 4)).unwrap();
            let mut weights = Vec::from_iter(span(&rows).iter().map(least));
            weights[0] = 0;
            let times = ((n << (k - 1)) - weights.iter().sum::<i64>()).div_euclid(4);
            raise(&mut weights, 1, times, &mut expected);
        }
        let mut found = listed(Family::lcd(n as usize, k, d as usize)).unwrap();
        found.sort();
        assert_eq!(found, Vec::from_iter(expected), "[{n},{k},{d}]");
        total += found.len();
    }
    assert!(total > 1000, "{total}");
}

#[test]
#[ignore = "takes about ten seconds; .ci/run runs it"]
fn the_listing_holds_the_weights_of_the_codes_in_the_table() {
    let (mut compared, sorted) = ([0; 8], |mut weights: Vec<i64>| {
        weights.sort_unstable();
        weights
    });
    for (k, n) in (4..=7).flat_map(|k| (k..=50).map(move |n| (k, n))) {
        let file = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("certificates/lcd/lcd-{n}-{k}.json"));
        let texts = fixture_json(&file)["proof"][0]["rule"]["witness"]["rows"].clone();
        let texts: Vec<String> = serde_json::from_value(texts).unwrap();
        let rows = Vec::from_iter(texts.iter().map(|row| u64::from_str_radix(row, 2).unwrap()));
        let own = sorted(span(&rows).iter().map(|word| i64::from(word.count_ones())).collect());
        if let Some(all) = listed(Family::lcd(n, k, profile(&rows).0 as usize)) {
            assert!(all.into_iter().any(|weights| sorted(weights) == own), "[{n},{k}]");
            compared[k] += 1;
        }
    }
    assert!(compared[4..7].iter().all(|&count| count >= 4), "{compared:?}");
}
