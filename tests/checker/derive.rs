//! The kinds `derive` and `raise` of the rule `build`.

use super::{ACCEPTED, assuming_in, census, expect, family};
use lcdcert::check::Family;
use lcdcert::check::rules::derive::Derivation;
use serde_json::{Value, json};

fn rule([shorten, puncture, append]: [u64; 3]) -> Value {
    json!({"build": {"derive": {"shorten": shorten, "puncture": puncture, "append": append}}})
}

fn lcd([n, k, d]: [u64; 3]) -> Value {
    json!({"code": {"n": n, "k": k, "d": d, "hull": 0}})
}

#[test]
fn the_steps_must_remove_the_hull() {
    let (unfit, other) = ("does not apply", "the construction shows that");
    for (premise, steps, claim, reason) in [
        // The extended Hamming code. There is no LCD [7,4,3] or [7,3,4] code.
        ("8 4 4 even l4", [0, 1, 0], [7, 4, 3], unfit),
        ("8 4 4 even l4", [1, 0, 0], [7, 3, 4], unfit),
        ("8 4 4 even l4", [1, 1, 1], [7, 3, 3], unfit),
        ("8 4 4 even l4", [1, 1, 2], [8, 3, 3], ACCEPTED),
        ("8 4 4 even l4", [1, 1, 2], [8, 3, 4], other),
        ("8 4 4 even l4", [2, 2, 0], [4, 2, 2], ACCEPTED),
        // There is an LCD [3,2,2] code, but no LCD [2,1,2] code.
        ("3 2 2 h0", [1, 0, 0], [2, 1, 2], unfit),
        ("3 2 2 h0", [1, 0, 1], [3, 1, 2], ACCEPTED),
        // There is an LCD [3,1,3] code too.
        ("3 1 3 h0", [0, 1, 0], [2, 1, 2], unfit),
        ("3 1 3 h0", [0, 2, 0], [1, 1, 1], ACCEPTED),
        ("9 4 4 even h0", [1, 1, 0], [7, 3, 3], ACCEPTED),
        ("10 4 4 even h0", [0, 1, 0], [9, 4, 3], ACCEPTED),
        ("10 4 4 h0", [0, 1, 0], [9, 4, 3], unfit),
        ("10 4 4 h1 l1", [1, 0, 0], [9, 3, 4], ACCEPTED),
        ("10 4 4 h1", [1, 0, 0], [9, 3, 4], unfit),
        ("10 4 4 h0", [4, 0, 1], [7, 1, 4], unfit),
        ("10 4 4 h0", [0, 4, 1], [7, 4, 1], unfit),
        ("10 4 4 h0", [u64::MAX, 1, 1], [7, 4, 1], unfit),
        ("10 4 4 h0", [0, 0, u64::MAX], [7, 4, 1], unfit),
    ] {
        let premise = json!({"some": family(premise)});
        expect(assuming_in(3, &[premise], &lcd(claim), &rule(steps)), reason);
    }
    let premise = [lcd([3, 2, 2])];
    expect(assuming_in(3, &premise, &lcd([4, 2, 2]), &rule([0, 0, 1])), ACCEPTED);
    expect(assuming_in(2, &premise, &lcd([4, 2, 2]), &rule([0, 0, 1])), "needs format version 3");
    expect(assuming_in(3, &[], &lcd([4, 2, 2]), &rule([0, 0, 1])), unfit);
    let ternary = |n: u64| json!({"code": {"field": 3, "n": n, "k": 2, "d": 2, "hull": 0}});
    expect(assuming_in(3, &[ternary(4)], &ternary(5), &rule([0, 0, 1])), unfit);
}

#[test]
fn a_hull_costs_one_column_more_than_its_dimension() {
    let (unfit, other) = ("does not apply", "the construction shows that");
    let code = |[n, k, d, hull]: [u64; 4]| json!({"code": {"n": n, "k": k, "d": d, "hull": hull}});
    for (version, premise, hull, claim, reason) in [
        (3, [3, 2, 2, 0], 1, [5, 2, 2, 1], ACCEPTED),
        (3, [3, 2, 2, 0], 2, [6, 2, 2, 2], ACCEPTED),
        (2, [3, 2, 2, 0], 1, [5, 2, 2, 1], "needs format version 3"),
        (3, [3, 2, 2, 0], 1, [4, 2, 2, 1], other),
        (3, [3, 2, 2, 0], 3, [7, 2, 2, 2], unfit),
        (3, [3, 2, 2, 0], 0, [4, 2, 2, 0], unfit),
        (3, [4, 2, 2, 2], 1, [6, 2, 2, 1], unfit),
    ] {
        let rule = json!({"build": {"raise": hull}});
        expect(assuming_in(version, &[code(premise)], &code(claim), &rule), reason);
    }
}

#[test]
fn what_is_derived_from_a_small_code_exists() {
    let mut results = std::collections::BTreeSet::<Family>::new();
    for n in 1..=census::LONGEST {
        let families = census::families(n).into_iter().map(|codes| codes.family());
        for from in families.filter(|own| own.dual_distance() == 1 && census::exists(own)) {
            for i in 0..125 {
                let steps = Derivation { shorten: i % 5, puncture: i / 5 % 5, append: i / 25 };
                results.extend(steps.result(&from).map(|code| code.family()));
            }
        }
    }
    results.retain(|own| own.n() as u64 <= census::LONGEST);
    assert!(results.len() > 120, "{}", results.len());
    for result in results {
        assert!(census::exists(&result), "{result}");
    }
}
