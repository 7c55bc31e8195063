//! The rule `periodic`, and a class as a premise (Lemma F9).

use super::census::field_of;
use super::plain::{Codes, FIELDS, Gf};
use super::truth::is_true_of_class;
use super::{assuming, code, interval, none};
use crate::checker::{ACCEPTED, by_rule, expect};
use lcdcert::check::{Class, Rule, Statement};
use serde_json::{from_value, json};

const LONGEST: usize = 22;

fn best(field: Gf, n: usize, k: usize) -> usize {
    (1..=n).rfind(|&d| Codes::linear(field, [n, k, d]).with_hull(0).exist()).unwrap()
}

#[test]
fn with_the_true_cells_as_premises_exactly_the_true_classes_follow() {
    for (field, k) in FIELDS.into_iter().flat_map(|field| [(field, 1), (field, 2)]) {
        let values = Vec::from_iter((k..=LONGEST).map(|n| (n, best(field, n, k))));
        let cell = |&(n, d): &(usize, usize)| interval(field.0, "lcd", [n, k, d, d]);
        let cells: Vec<Statement> =
            values.iter().map(|own| from_value(cell(own)).unwrap()).collect();
        for &(n, d) in values.iter().filter(|(n, _)| *n <= 8) {
            for (lower, upper) in [(d, d), (d, d + 1), (d + 1, d + 1), (d - 1, d - 1)] {
                if lower == 0 || upper > n {
                    continue;
                }
                let class = Class { field: field_of(field), n, k, lower, upper };
                let is_accepted =
                    by_rule(Statement::LcdClass(class), Rule::Periodic, &cells).is_ok();
                assert_eq!(is_accepted, is_true_of_class(field, [n, k, lower, upper]), "{class}");
                for &(other, value) in values.iter().filter(|_| is_accepted) {
                    let Some(empty) = class.excluded_from(other) else { continue };
                    assert!(empty.n() > other || empty.d() > value, "{class}: {empty}");
                }
            }
        }
    }
}

/// The first length is too short for every point to be a column, so a later one decides.
#[test]
fn the_first_length_alone_does_not_settle_a_class() {
    for (q, first, decisive, reason) in [
        (3, "4 3 3 h0", "4 3 3 h0", ACCEPTED),
        (3, "5 3 3 h0", "18 3 12 h0", "LCD [18,3,12] code over GF(3)"),
        (4, "5 3 3 h0", "68 3 51 h0", "Hermitian LCD [68,3,51] code over GF(4)"),
    ] {
        let n = super::family(q, first)["n"].as_u64().unwrap() as usize;
        let from = |empty: &str| {
            let premises = [code(q, [n, 3, 2, 0]), none(q, empty)];
            assuming(&premises, &interval(q, "lcd-class", [n, 3, 2, 2]), &json!("periodic"))
        };
        expect(from(first), reason);
        expect(from(decisive), ACCEPTED);
    }
}

#[test]
fn a_class_needs_its_first_code() {
    let claim = interval(3, "lcd-class", [4, 2, 3, 3]);
    let verdict = assuming(&[code(3, [4, 2, 3, 2])], &claim, &json!("periodic"));
    expect(verdict, "no premise gives an LCD [4,2,3] code over GF(3)");
}

#[test]
fn a_class_bounds_its_longest_members() {
    let class = [interval(3, "lcd-class", [4, 2, 2, 2])];
    let direct = |text| assuming(&class, &none(3, text), &json!({"reduce": "direct"}));
    expect(direct("400000000 2 300000000 h0"), ACCEPTED);
    expect(direct("400000000 2 299999999 h0"), "no premise rules out");
    expect(direct("400000000 2 300000000"), "no premise rules out");
}

#[test]
fn the_largest_class_is_judged_without_overflow() {
    for q in [3, 4] {
        let claim = interval(q, "lcd-class", [1024, 10, 1, 1]);
        expect(assuming(&[], &claim, &json!("periodic")), "no premise rules out");
    }
}
