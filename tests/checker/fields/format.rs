//! The key `field`: where it may stand, and what it keeps apart.

use super::{assuming, code, family, interval, none, prove, rows, tree};
use crate::checker::{ACCEPTED, assuming_in, expect};
use serde_json::{Value, json};

/// The same statement over GF(q).
fn over(q: u8, statement: &Value) -> Value {
    let mut statement = statement.clone();
    let body = statement.as_object_mut().unwrap().values_mut().next().unwrap();
    match q {
        2 => drop(body.as_object_mut().unwrap().remove("field")),
        _ => body["field"] = json!(q),
    }
    statement
}

#[test]
fn the_field_is_3_or_4() {
    for (field, reason) in [
        (json!(3), ACCEPTED),
        (json!(4), ACCEPTED),
        (json!(2), "expected the field 3 or 4, or none for GF(2), found 2"),
        (json!(0), "found 0"),
        (json!(5), "found 5"),
        (json!(259), "found 259"),
        (json!(null), "null"),
        (json!("3"), "string"),
    ] {
        for (mut claim, rule) in [
            (none(3, "2 1 3"), json!({"reduce": "direct"})),
            (code(3, [1, 1, 1, 0]), rows(&["1"])),
            (interval(3, "lcd", [2, 2, 1, 1]), json!("bounds")),
            (interval(3, "lcd-class", [1, 1, 1, 1]), json!("periodic")),
        ] {
            claim
                .as_object_mut()
                .unwrap()
                .values_mut()
                .for_each(|own| own["field"] = field.clone());
            expect(prove(&claim, &rule), reason);
        }
    }
}

#[test]
fn a_field_needs_version_3() {
    let direct = json!({"reduce": "direct"});
    let plain = none(3, "2 1 3");
    for version in [1, 2] {
        for (premises, claim, rule) in [
            (vec![], plain.clone(), direct.clone()),
            (vec![], code(4, [1, 1, 1, 0]), rows(&["1"])),
            (vec![], interval(4, "lcd", [2, 2, 1, 1]), json!("bounds")),
            (vec![], interval(3, "lcd-class", [1, 1, 1, 1]), json!("periodic")),
            (vec![plain.clone()], over(2, &plain), direct.clone()),
        ] {
            expect(assuming_in(version, &premises, &claim, &rule), "needs format version 3");
            expect(assuming(&premises, &claim, &rule), ACCEPTED);
        }
    }
}

#[test]
fn no_premise_counts_for_another_field() {
    let direct = json!({"reduce": "direct"});
    let leaf = json!({"farkas": {"tree": [{"leaf": [["B0", "6"], ["B1", "1"]]}]}});
    let lengthen = json!({"build": {"lengthen": 0}});
    let bounds = json!("bounds");
    let some = json!({"some": family(3, "9 4 4")});
    for (premise, claim, rule, reason) in [
        (none(3, "9 4 4"), none(3, "9 4 4"), &direct, "no premise rules out"),
        (interval(3, "lin", [9, 4, 3, 3]), none(3, "9 4 4"), &direct, "no premise rules out"),
        (interval(3, "lcd-class", [9, 4, 3, 3]), none(3, "9 4 4 h0"), &direct, "no premise rules"),
        (code(3, [9, 4, 4, 0]), some.clone(), &bounds, "no premise gives"),
        (some.clone(), some.clone(), &bounds, "no premise gives"),
        (code(3, [9, 4, 2, 0]), code(3, [9, 4, 2, 0]), &lengthen, "does not apply"),
    ] {
        for (own, other) in (2..=4).flat_map(|a| (2..=4).map(move |b| (a, b))) {
            let verdict = assuming(&[over(other, &premise)], &over(own, &claim), rule);
            expect(verdict, if own == other { ACCEPTED } else { reason });
        }
    }
    // The premise is false, and leaves the words only the weight 6.
    for (own, other) in (3..=4).flat_map(|a| (2..=4).map(move |b| (a, b))) {
        let verdict = assuming(&[over(other, &none(3, "9 1 1"))], &none(own, "6 2 4"), &leaf);
        expect(verdict, if own == other { ACCEPTED } else { "no contradiction" });
    }
}

#[test]
fn the_binary_rules_are_refused() {
    let alternant = json!({"modulus": 7, "locators": [1], "multipliers": [1]});
    for q in [3, 4] {
        let empty = none(q, "4 2 4");
        let mut witness = rows(&["1"]);
        witness["witness"]["alternant"] = alternant.clone();
        for (claim, rule) in [
            (&empty, json!({"reduce": "parity"})),
            (&empty, json!({"reduce": "extend"})),
            (&empty, json!("dual")),
            (&empty, json!({"sdp": {"tree": []}})),
            (&interval(q, "lcd-class", [1, 1, 1, 1]), json!("residues")),
            (&code(q, [1, 1, 1, 0]), witness),
        ] {
            expect(prove(claim, &rule), "the rule does not know the field");
        }
        expect(prove(&empty, &json!({"count": "columns"})), "the bound does not rule out");
        expect(prove(&empty, &tree("!0")), "LRAT proof 0 is missing");
        let mut with_proof = tree("!0");
        with_proof["cover"]["lrat"] = json!([""]);
        expect(prove(&empty, &with_proof), "expected a number");
    }
}

#[test]
fn the_rules_of_the_larger_fields_are_refused_for_binary_codes() {
    for (claim, rule) in [
        (none(3, "4 2 4"), json!({"reduce": "hulls"})),
        (interval(3, "lcd-class", [1, 1, 1, 1]), json!("periodic")),
    ] {
        expect(prove(&claim, &rule), ACCEPTED);
        expect(prove(&over(2, &claim), &rule), "the rule does not know the field");
    }
}

#[test]
fn the_binary_statements_are_refused() {
    for q in [3, 4] {
        let own = family(q, "4 2 4");
        let lp = json!({"field": q, "model": "delsarte", "n": 3, "d": 2, "k": 2, "optimum": "4"});
        for (claim, reason) in [
            (none(q, "4 2 4 even"), "parity of the weights is for binary codes only"),
            (none(q, "4 2 4 non-even"), "parity of the weights is for binary codes only"),
            (none(q, "4 2 4 doubly-even"), "parity of the weights is for binary codes only"),
            (json!({"classes": {"family": own, "at_most": 0}}), "for binary codes only"),
            (json!({"exactly": {"family": own, "classes": 0}}), "for binary codes only"),
            (json!({"skips": {"family": own, "side": "code", "distance": 4}}), "binary codes only"),
            (json!({"lck": {"field": q, "n": 2, "d": 3, "lower": 0, "upper": 0}}), "`field`"),
            (json!({"lp": lp}), "unknown field `field`"),
        ] {
            expect(prove(&claim, &tree("~")), reason);
        }
    }
}
