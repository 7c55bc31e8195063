//! The rule `dual`.

use super::truth::{Codes, dual_distance};
use super::{ACCEPTED, assuming_in, by_rule, expect, family, none};
use lcdcert::check::{Rule, Side, Start, Statement};
use serde_json::{Value, json};
use std::collections::BTreeSet;

fn skips(members: &str, side: &str, distance: usize) -> Value {
    json!({"skips": {"family": family(members), "side": side, "distance": distance}})
}

#[test]
fn accepted_and_rejected_steps() {
    let own = "11 4 5 h0";
    let [one, two, three] = [1, 2, 3].map(|distance| skips(own, "dual", distance));
    let up_to_two = [one.clone(), two.clone()];
    let bound = none("11 7 4");
    for (lower, further, reason) in [
        (&up_to_two[..], vec![three.clone(), bound.clone()], ACCEPTED),
        (&up_to_two, vec![three.clone(), none("11 7 4 h0")], ACCEPTED),
        (&up_to_two, vec![none("8 2 5"), bound.clone()], ACCEPTED),
        (&[], vec![none("8 2 5"), bound.clone()], ACCEPTED),
        (&up_to_two, vec![three.clone()], "every LCD [11,7,4] code"),
        (&up_to_two, vec![three.clone(), none("11 7 5")], "every LCD [11,7,4] code"),
        (&up_to_two, vec![three.clone(), none("11 7 4 even h0")], "every LCD [11,7,4] code"),
        (&up_to_two, vec![bound.clone()], "every LCD [11,7,3] code"),
        (&[one], vec![three.clone(), bound.clone()], "every LCD [11,7,2] code"),
        (&[two], vec![three, bound.clone()], "every LCD [11,7,1] code"),
        (&up_to_two, vec![skips("11 4 6 h0", "dual", 3), bound.clone()], "every LCD [11,7,3]"),
        (&up_to_two, vec![skips("11 4 5 even h0", "dual", 3), bound], "every LCD [11,7,3]"),
    ] {
        let premises = [lower, &further].concat();
        expect(assuming_in(3, &premises, &none(own), &json!("dual")), reason);
        expect(assuming_in(2, &premises, &none(own), &json!("dual")), "needs format version 3");
    }
    // The dual of the whole space is the zero code, which has every distance.
    expect(assuming_in(3, &[], &none("3 3 1"), &json!("dual")), "no premise rules out");
    // A bound on LCD duals says nothing of codes with a hull.
    let premises = [none("8 2 5"), none("11 7 4 h0")];
    expect(assuming_in(3, &premises, &none("11 4 5"), &json!("dual")), "every [11,7,4] code");
}

/// The rule is given every true premise, and so refutes exactly the empty families.
#[test]
fn true_premises_prove_only_what_is_true() {
    let all = Codes::all(7);
    let empty =
        all.iter().filter(|codes| !codes.exist()).map(|codes| Statement::None(codes.family()));
    let empty = Vec::from_iter(empty);
    for codes in all.iter().filter(|codes| codes.k < codes.n) {
        let mut distances = BTreeSet::new();
        codes.any_member(&mut |rows| {
            distances.insert(dual_distance(codes.n, rows) as usize);
            false
        });
        let family = codes.family();
        let skipped = (1..=family.k()).filter(|distance| !distances.contains(distance));
        let skipped =
            skipped.map(|distance| Statement::Skips(Start { family, side: Side::Dual, distance }));
        let premises = Vec::from_iter(skipped.chain(empty.iter().cloned()));
        let is_accepted = by_rule(Statement::None(family), Rule::Dual, &premises).is_ok();
        // Only a dual of the greatest distance, k + 1, is beyond every start.
        let is_beyond = family.k() == 1 || family.redundancy() == 1;
        assert!(is_accepted != codes.exist() || (!is_accepted && is_beyond), "{family}");
    }
}
