//! Exclusion, `reduce`, `count` and `bounds` against the census (Lemmas F3 to F7).

use super::census::{exists, field_of, sorted_families};
use super::plain::FIELDS;
use super::{assuming, code, interval, none, prove};
use crate::checker::{ACCEPTED, expect, refutes};
use lcdcert::check::rules::count::Count;
use lcdcert::check::rules::reduce::Reduction;
use lcdcert::check::{Family, Rule};
use serde_json::json;

#[test]
fn no_family_with_a_member_is_excluded_by_all_the_empty_ones() {
    for (inhabited, empty) in FIELDS.map(sorted_families) {
        for family in &inhabited {
            assert!(!family.is_excluded_by(&empty), "{family}");
        }
        for family in &empty {
            assert!(family.is_excluded_by(&[*family]), "{family}");
        }
    }
}

#[test]
fn no_empty_family_is_inhabited_by_all_the_others() {
    for (inhabited, empty) in FIELDS.map(sorted_families) {
        for family in &empty {
            assert!(!family.is_inhabited_by(&inhabited), "{family}");
        }
        for family in &inhabited {
            assert!(family.is_inhabited_by(&[*family]), "{family}");
        }
    }
}

/// Each operation of Lemma F4, and one coordinate less than it needs.
#[test]
fn absorbing_saves_and_costs_the_stated_coordinates() {
    for q in [3, 4] {
        for (known, [n, k, d], hull) in [
            ([20, 6, 9, 2], [18, 4, 9], "h0"),
            ([20, 6, 9, 2], [18, 6, 7], "h0"),
            ([20, 6, 9, 2], [22, 6, 9], "h0"),
            ([20, 6, 9, 2], [20, 5, 9], "h0"),
            ([20, 6, 9, 2], [19, 3, 8], "h1 l1"),
            ([20, 6, 9, 0], [20, 4, 7], "h0"),
            ([20, 6, 9, 0], [16, 4, 7], "any"),
        ] {
            let wanted = |n| json!({"some": super::family(q, &format!("{n} {k} {d} {hull}"))});
            let from_known = |n| assuming(&[code(q, known)], &wanted(n), &json!("bounds"));
            expect(from_known(n), ACCEPTED);
            expect(from_known(n - 1), "no premise gives");
        }
    }
}

#[test]
fn some_image_of_a_family_with_a_member_has_one() {
    use Reduction::{Direct, Hulls, Puncture, Shorten};
    for (inhabited, empty) in FIELDS.map(sorted_families) {
        for kind in [Direct, Hulls, Shorten, Puncture] {
            for family in &inhabited {
                assert!(kind.images(family).iter().any(exists), "{kind:?}: {family}");
            }
            let is_refuted = |family: &Family| {
                let images = kind.images(family);
                let is_new = kind == Direct || !images.contains(family);
                is_new
                    && !images.iter().any(exists)
                    && refutes(*family, Rule::Reduce(kind), &images).is_ok()
            };
            assert!(empty.iter().filter(|family| is_refuted(family)).count() > 20, "{kind:?}");
        }
    }
}

/// The dual of the all-one word is LCD, but none of its shortenings is. The same goes for that
/// word and puncturing.
#[test]
fn a_trace_of_0_needs_the_image_with_a_hull() {
    for (q, claim, premise, kind) in [
        (3, "4 3 2 h0", "3 2 2 h0", "shorten"),
        (4, "3 2 2 h0", "2 1 2 h0", "shorten"),
        (3, "4 1 4 h0", "3 1 3 h0", "puncture"),
        (4, "3 1 3 h0", "2 1 2 h0", "puncture"),
    ] {
        let verdict = assuming(&[none(q, premise)], &none(q, claim), &json!({"reduce": kind}));
        expect(verdict, "hull dimension 1");
    }
}

#[test]
fn each_hull_of_a_range_must_be_excluded() {
    let by_hulls = |premises: &[&str]| {
        let premises = Vec::from_iter(premises.iter().map(|text| none(4, text)));
        assuming(&premises, &none(4, "6 3 4 h3 l1"), &json!({"reduce": "hulls"}))
    };
    expect(by_hulls(&["6 3 4 h1 l1", "6 3 4 h2 l2"]), "with Hermitian hull dimension 3");
    expect(by_hulls(&["6 3 4 h1 l1", "6 3 4 l3"]), "with Hermitian hull dimension 2");
    expect(by_hulls(&["6 3 4 h1 l1", "6 3 4 h2 l2", "6 3 4 l3"]), ACCEPTED);
}

#[test]
fn a_range_of_more_than_64_hulls_is_not_split() {
    let by_halves = |most: usize| {
        let premises = [none(3, "200 100 90 h9"), none(3, &format!("200 100 90 h{most} l10"))];
        assuming(&premises, &none(3, &format!("200 100 90 h{most}")), &json!({"reduce": "hulls"}))
    };
    expect(by_halves(63), ACCEPTED);
    expect(by_halves(64), "no premise rules out");
}

#[test]
fn the_counting_bounds_are_the_textbook_sums() {
    for field in FIELDS {
        let q = u128::from(field.0);
        for (n, k) in (1..=30).flat_map(|n| (1..=n).map(move |k| (n, k))) {
            for d in 1..=n {
                let family = Family::linear(n, k, d).over(field_of(field));
                let length: u128 = (0..k as u32).map(|i| (d as u128).div_ceil(q.pow(i))).sum();
                assert_eq!(Count::Griesmer.refutes(&family), length > n as u128, "{family}");
                let m = (n - (d + 1) % 2) as u128;
                let shell = |t| (0..t).fold(1, |size, i| size * (m - i) * (q - 1) / (i + 1));
                let sphere: u128 = (0..=(d as u128 - 1) / 2).map(shell).sum();
                let overlaps = sphere * q.pow(k as u32) > q.pow(m as u32);
                assert_eq!(Count::Spheres.refutes(&family), overlaps, "{family}");
            }
        }
        for family in sorted_families(field).0 {
            for count in [Count::Griesmer, Count::Spheres, Count::Columns] {
                assert!(refutes(family, Rule::Count(count), &[]).is_err(), "{count:?}: {family}");
            }
        }
    }
}

/// No binary code has the parameters of these perfect or optimal codes.
#[test]
fn a_count_knows_its_field() {
    for (q, text, bound) in [
        (3, "11 6 5", "spheres"),
        (4, "5 3 3", "spheres"),
        (3, "13 3 9", "griesmer"),
        (4, "6 3 4", "griesmer"),
        (3, "13 10 3", "columns"),
        (4, "21 18 3", "columns"),
    ] {
        let rule = json!({"count": bound});
        expect(prove(&none(q, text), &rule), "the bound does not rule out");
        expect(prove(&crate::checker::none(text), &rule), ACCEPTED);
    }
}

#[test]
fn a_cell_needs_both_of_its_bounds() {
    let premises = [code(4, [6, 3, 4, 3]), code(4, [6, 3, 3, 0])];
    let cell = |kind, numbers| assuming(&premises, &interval(4, kind, numbers), &json!("bounds"));
    assert_eq!(cell("so", [6, 3, 4, 4]).unwrap(), "SO_4[6,3] = 4");
    assert_eq!(cell("lin", [5, 3, 3, 3]).unwrap(), "LIN_4[5,3] = 3");
    assert_eq!(cell("lcd", [6, 3, 3, 4]).unwrap(), "3 <= LCD_4[6,3] <= 4");
    expect(cell("lcd", [6, 3, 4, 4]), "no premise gives");
    expect(cell("lin", [6, 3, 3, 3]), "no premise rules out every [6,3,4] code over GF(4)");
}
