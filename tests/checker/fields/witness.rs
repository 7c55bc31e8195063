//! The rule `witness`, against the words of random matrices.

use super::census::family;
use super::plain::{Code, Codes, FIELDS, NO_WORD, Traits};
use super::{code, prove, rows};
use crate::checker::mutate::Random;
use crate::checker::{ACCEPTED, by_rule, expect};
use lcdcert::check::Statement;
use serde_json::{from_value, json};

#[test]
fn a_matrix_proves_exactly_what_its_words_show() {
    let random = &mut Random(1);
    for field in FIELDS.into_iter().cycle().take(1200) {
        let n = *random.pick(&[2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 64, 65, 70]);
        let k = 1 + random.below(n.min(5));
        let code = Code { field, n, rows: (0..k).map(|_| field.random_word(n, random)).collect() };
        let proves = |codes: Codes, reason: &str| {
            let rule = from_value(rows(&code.texts())).unwrap();
            let outcome = by_rule(Statement::Member(family(&codes)), rule, &[]);
            expect(outcome.map(|()| format!("{code:?}")).map_err(|why| why.to_string()), reason);
        };
        let Traits { d, hull, dual } = code.traits();
        if d == 0 {
            proves(Codes::linear(field, [n, k, 1]), "the rows have rank");
            continue;
        }
        let own =
            Codes { dual: dual.min(n + 1), ..Codes::linear(field, [n, k, d]) }.with_hull(hull);
        proves(own, ACCEPTED);
        proves(Codes { d: d + 1, ..own }, &format!("has a word of weight {d},"));
        for other in (0..=k).filter(|&other| other != hull) {
            proves(own.with_hull(other), &format!("the hull has dimension {hull},"));
        }
        if dual != NO_WORD {
            let reason = format!("the dual: the code has a word of weight {dual},");
            proves(Codes { dual: dual + 1, ..own }, &reason);
        }
    }
}

/// Only a sum of both rows with a scalar other than 1 is light.
#[test]
fn every_scalar_is_tried() {
    for (q, second) in [(3, "011111"), (4, "012222"), (4, "013333")] {
        let claim = json!({"some": super::family(q, "6 2 3")});
        expect(prove(&claim, &rows(&["101111", second])), "a word of weight 2");
    }
}

#[test]
fn the_form_over_gf4_is_hermitian() {
    let hexacode = rows(&["100122", "010212", "001221"]);
    expect(prove(&code(4, [6, 3, 4, 3]), &hexacode), ACCEPTED);
    // The squares of these entries add up to 0.
    expect(prove(&code(4, [3, 1, 3, 1]), &rows(&["123"])), "the hull has dimension 0");
}

#[test]
fn a_digit_must_lie_in_the_field() {
    expect(prove(&code(3, [2, 1, 2, 0]), &rows(&["13"])), "each 0, 1 or 2");
    expect(prove(&code(4, [2, 1, 2, 1]), &rows(&["14"])), "each 0, 1, 2 or 3");
    expect(prove(&code(4, [2, 1, 2, 1]), &rows(&["1w"])), "each 0, 1, 2 or 3");
}

#[test]
fn an_exact_distance_needs_a_row_of_that_weight() {
    let tetracode = ["1011", "0112"];
    for (d, reason) in [(3, ACCEPTED), (2, "needs a row of weight 2")] {
        let mut claim = code(3, [4, 2, d, 2]);
        claim["code"]["exact"] = json!(true);
        expect(prove(&claim, &rows(&tetracode)), reason);
    }
}
