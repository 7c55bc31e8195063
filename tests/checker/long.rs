//! The rules `count` and `build`, the equations of a witness, and statements beyond length 1,024.

use super::mutate::Random;
use super::truth::{Codes, profile, span};
use super::{ACCEPTED, Verdict, assuming_in, expect, fixture, fixture_json, none, verdict};
use lcdcert::check::rules::count::Count;
use serde_json::{Value, json};

fn code([n, k, d, hull]: [u64; 4]) -> Value {
    json!({"code": {"n": n, "k": k, "d": d, "hull": hull}})
}

fn build(premises: &[[u64; 4]], claim: [u64; 4], kind: &str, count: u64) -> Verdict {
    let premises = Vec::from_iter(premises.iter().copied().map(code));
    assuming_in(2, &premises, &code(claim), &json!({"build": {kind: count}}))
}

#[test]
fn counting_bounds_stop_at_the_codes_that_meet_them() {
    let fails = "the bound does not rule out";
    for (bound, family, reason) in [
        // The simplex code, and a million copies of it.
        ("griesmer", "31 5 16", fails),
        ("griesmer", "30 5 16", ACCEPTED),
        ("griesmer", "31000000 5 16000000", fails),
        ("griesmer", "31000000 5 16000001", ACCEPTED),
        ("griesmer", "1000000000 999999999 2", fails),
        ("griesmer", "1000000000 1000000000 2", ACCEPTED),
        // The Golay codes, and a Hamming code of length 2^20 - 1 with and without a parity bit.
        ("spheres", "23 12 7", fails),
        ("spheres", "24 12 8", fails),
        ("spheres", "24 13 7", ACCEPTED),
        ("spheres", "25 13 8", ACCEPTED),
        ("spheres", "1048575 1048555 3", fails),
        ("spheres", "1048576 1048555 4", fails),
        ("spheres", "1048576 1048556 3", ACCEPTED),
        ("spheres", "1048577 1048556 4", ACCEPTED),
        ("spheres", "1000000000 1 1000000000", fails),
        ("spheres", "1 1 2", ACCEPTED),
        ("columns", "57 51 3 h0", fails),
        ("columns", "58 52 3 h0", ACCEPTED),
        ("columns", "58 52 2 h0", fails),
        ("columns", "58 52 3 h1", fails),
        ("columns", "63 57 3", fails),
        ("columns", "64 58 3", ACCEPTED),
        ("columns", "57 50 4 even h0", fails),
        ("columns", "58 51 4 even h0", ACCEPTED),
        ("columns", "58 51 4 non-even h0", fails),
        // The Gram matrix of all columns is not 0 for the repetition code [3,1,3].
        ("columns", "3 1 3 h0", fails),
        ("columns", "1000000000 1 3 h0", fails),
        ("plotkin", "30 5 16", "unknown variant"),
    ] {
        expect(assuming_in(2, &[], &none(family), &json!({"count": bound})), reason);
    }
}

/// Each vector that ends in a unit vector of length 4, or in their sum, is a column of a code with 5/16 of all.
#[test]
fn the_bound_on_caps_stops_at_the_codes_that_meet_it() {
    let fails = "the bound does not rule out";
    for (family, reason) in [
        ("5 1 4 non-even", fails),
        ("80 72 4 non-even", fails),
        ("81 73 4 non-even", ACCEPTED),
        ("81 73 3 non-even", fails),
        ("81 73 4", fails),
        ("81 73 4 even", fails),
        ("327680 327660 4 non-even", fails),
        ("327681 327661 4 non-even h0", ACCEPTED),
        ("1000000000 1 4 non-even", fails),
    ] {
        expect(assuming_in(3, &[], &none(family), &json!({"count": "caps"})), reason);
    }
    let too_early = assuming_in(2, &[], &none("81 73 4 non-even"), &json!({"count": "caps"}));
    expect(too_early, "needs format version 3");
}

#[test]
fn no_counting_bound_refutes_a_family_with_a_member() {
    for count in [Count::Griesmer, Count::Spheres, Count::Columns, Count::Caps] {
        let refuted = Codes::all(10).into_iter().filter(|codes| count.refutes(&codes.family()));
        let refuted = Vec::from_iter(refuted.filter(|codes| codes.k + codes.d <= codes.n + 1));
        assert!(refuted.len() > 10, "{count:?}");
        for codes in refuted {
            assert!(!codes.exist(), "{count:?} refutes {codes:?}");
        }
    }
}

#[test]
fn a_construction_proves_its_result_and_nothing_else() {
    let (unfit, other) = ("does not apply", "the construction shows that");
    let (lcd, simplex) = ([5, 3, 2, 0], [7, 3, 4, 3]);
    for (premises, claim, kind, count, reason) in [
        (&[][..], simplex, "simplex", 3, ACCEPTED),
        (&[], [(1 << 29) - 1, 29, 1 << 28, 29], "simplex", 29, ACCEPTED),
        (&[], [3, 2, 2, 2], "simplex", 2, unfit),
        (&[], simplex, "simplex", 64, unfit),
        (&[], [7, 3, 4, 0], "simplex", 3, other),
        (&[lcd], simplex, "simplex", 3, unfit),
        (&[lcd, simplex], [700_005, 3, 400_002, 0], "append", 100_000, ACCEPTED),
        (&[lcd, simplex], [12, 3, 7, 0], "append", 1, other),
        (&[simplex, lcd], [12, 3, 6, 3], "append", 1, unfit),
        (&[lcd, lcd], [15, 3, 6, 0], "append", 2, ACCEPTED),
        (&[lcd, lcd], [10, 3, 4, 0], "append", 1, unfit),
        (&[lcd, [3, 2, 2, 0]], [11, 3, 6, 0], "append", 2, unfit),
        (&[lcd, simplex], lcd, "append", u64::MAX, unfit),
        (&[lcd], lcd, "append", 0, unfit),
        (&[lcd, simplex], [19, 9, 2, 6], "sum", 2, ACCEPTED),
        (&[lcd, simplex], [19, 9, 4, 6], "sum", 2, other),
        (&[lcd, simplex], [19, 9, 2, 3], "sum", 2, other),
        (&[lcd], [2005, 2003, 2, 0], "lengthen", 1000, ACCEPTED),
        (&[simplex], [9, 5, 4, 3], "lengthen", 1, other),
        (&[[3, 3, 1, 0]], [5, 5, 2, 0], "lengthen", 1, unfit),
    ] {
        expect(build(premises, claim, kind, count), reason);
    }
    let cell = json!({"lin": {"n": 5, "k": 3, "lower": 2, "upper": 2}});
    expect(assuming_in(2, &[cell], &code([7, 5, 2, 0]), &json!({"build": {"lengthen": 1}})), unfit);
}

/// The distance and the hull of the code with these independent rows, after its length and dimension.
fn parameters(n: u64, rows: &[u64]) -> [u64; 4] {
    let (d, _, hull) = profile(rows);
    [n, rows.len() as u64, d, hull]
}

fn dual(n: u64, rows: &[u64]) -> Vec<u64> {
    let mut basis = Vec::new();
    for word in
        (1..1u64 << n).filter(|word| rows.iter().all(|row| (row & word).count_ones() % 2 == 0))
    {
        if !span(&basis).contains(&word) {
            basis.push(word);
        }
    }
    basis
}

#[test]
fn what_a_construction_proves_is_true_of_its_matrix() {
    let (mut random, mut accepted) = (Random(7), [0; 3]);
    for _ in 0..300 {
        let (k, copies) = (1 + random.below(3) as u64, random.below(3) as u64);
        let mut draw = || {
            let n = k + random.below(4) as u64;
            (n, Vec::from_iter((0..k).map(|i| 1 << i | (random.below(1 << (n - k)) as u64) << k)))
        };
        let ((n, first), (m, second)) = (draw(), draw());
        let shifts = || (0..copies).map(|copy| n + copy * m);
        let beside =
            first.iter().zip(&second).map(|(a, b)| shifts().fold(*a, |row, by| row | b << by));
        let below = shifts().flat_map(|by| second.iter().map(move |row| row << by));
        let longer = |row: &u64| row | ((row & 1) * ((1 << (2 * copies)) - 1)) << n;
        let checks = Vec::from_iter(dual(n, &first).iter().map(longer));
        let premises = [parameters(n, &first), parameters(m, &second)];
        let [(_, _, d, _), (_, _, d2, _)] = premises.map(<(u64, u64, u64, u64)>::from);
        let matrices = [
            ("append", 2, d + copies * d2, n + copies * m, beside.collect()),
            ("sum", 2, d.min(d2), n + copies * m, first.iter().copied().chain(below).collect()),
            ("lengthen", 1, 2, n + 2 * copies, dual(n + 2 * copies, &checks)),
        ];
        for (tally, (kind, used, d, n, rows)) in accepted.iter_mut().zip(matrices) {
            let [_, k, distance, hull] = parameters(n, &rows);
            for claimed in
                (0..=k).filter(|&h| build(&premises[..used], [n, k, d, h], kind, copies).is_ok())
            {
                assert!(
                    claimed == hull && d <= distance,
                    "{kind} {copies} of {first:?} and {second:?}"
                );
                *tally += 1;
            }
        }
    }
    assert!(accepted.iter().all(|&count| count > 50), "{accepted:?}");
}

#[test]
fn equations_confirm_a_distance_only_if_all_is_in_order() {
    let hamming = fixture_json(&fixture("../v2/witness-alternant.json"));
    let changed = |edits: &[(&str, Value)]| {
        let mut file = hamming.clone();
        for (key, value) in edits {
            let step = &mut file["proof"][0];
            *match *key {
                "d" | "hull" => &mut step["claim"]["code"][key],
                "rows" | "alternant" => &mut step["rule"]["witness"][key],
                _ => &mut step["rule"]["witness"]["alternant"][key],
            } = value.clone();
        }
        file["claim"] = file["proof"][0]["claim"].clone();
        verdict(file.to_string())
    };
    let (empty, ones) = (json!([]), json!([1, 1, 1, 1, 1, 1, 1]));
    for (edits, reason) in [
        (&[][..], ACCEPTED),
        // The field of another modulus has the same squares of sums.
        (&[("modulus", json!(13))], ACCEPTED),
        (&[("d", json!(4))], "fails the equation with exponent 2"),
        (&[("d", json!(2)), ("multipliers", ones.clone())], "fails the equation with exponent 0"),
        (&[("hull", json!(0))], "the hull has dimension 3"),
        (&[("modulus", json!(9))], "not a primitive polynomial"),
        (&[("modulus", json!(31))], "not a primitive polynomial"),
        (&[("modulus", json!(8))], "not a primitive polynomial"),
        (&[("modulus", json!(0))], "degree 2 to 11"),
        (&[("modulus", json!(65535))], "degree 2 to 11"),
        (&[("locators", ones)], "expected distinct locators"),
        (&[("locators", json!([1, 2, 3, 4, 5, 6, 8]))], "all below 8"),
        (&[("multipliers", json!([0, 0, 0, 0, 0, 0, 0]))], "nonzero multipliers"),
        (&[("multipliers", json!([1, 2, 3]))], "as many multipliers"),
        (
            &[
                ("locators", json!([0, 1, 2, 3, 4, 5, 6, 7])),
                ("multipliers", json!([1, 1, 1, 1, 1, 1, 1, 1])),
            ],
            "at most 7 locators",
        ),
        (&[("locators", empty.clone()), ("multipliers", empty)], "rank 0 on the coordinates"),
        (&[("alternant", Value::Null)], "found null"),
    ] {
        expect(changed(edits), reason);
    }
}

/// The simplex code of length 7 has distance 4, and gets there by parity.
#[test]
fn even_weights_save_one_equation_and_no_more() {
    for (d, reason) in [(4, ACCEPTED), (5, "fails the equation"), (6, "fails the equation")] {
        let mut file = fixture_json(&fixture("../v2/witness-alternant-even.json"));
        file["proof"][0]["claim"]["code"]["d"] = json!(d);
        file["claim"] = file["proof"][0]["claim"].clone();
        expect(verdict(file.to_string()), reason);
    }
}

#[test]
fn the_new_rules_and_long_statements_need_version_2() {
    for name in ["count-griesmer", "build-sum", "class-2", "witness-alternant"] {
        let mut file = fixture_json(&fixture(&format!("../v2/{name}.json")));
        file["version"] = json!(1);
        expect(verdict(file.to_string()), "needs format version 2");
    }
    let direct = json!({"reduce": "direct"});
    for (version, premise, claim, reason) in [
        (2, "5 4 3", "1000000000 999999999 3", ACCEPTED),
        (2, "5 4 3", "1000000001 1000000000 3", "n <= 1000000000"),
        (1, "5 4 3", "1025 1024 3", "n <= 1024"),
        (1, "5 4 3", "5 4 1025", "d <= 1024"),
        (1, "1025 4 600", "1024 4 600", "needs format version 2"),
    ] {
        expect(assuming_in(version, &[none(premise)], &none(claim), &direct), reason);
    }
}

#[test]
fn a_rule_on_words_or_weights_refuses_a_long_claim() {
    let (long, empty) = (code([1_000_000_000, 1_000_000_000, 1, 0]), none("1000000000 5 9 even"));
    for (claim, rule) in [
        (&long, json!({"witness": {"found": "", "rows": []}})),
        (&empty, json!({"farkas": {"tree": []}})),
        (&empty, json!({"sdp": {"tree": []}})),
        (&empty, json!({"cover": {"branches": []}})),
    ] {
        expect(assuming_in(2, &[], claim, &rule), "n <= 1024");
    }
}
