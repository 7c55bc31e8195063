//! The rule `build` (Lemma F8).

use super::census::{LONGEST, field_of, has_member, traits};
use super::plain::{Code, Codes, FIELDS, Gf};
use super::{assuming, code, prove};
use crate::checker::{ACCEPTED, expect};
use lcdcert::check::rules::build::Build;
use lcdcert::check::{CodeClaim, Statement};
use serde_json::{from_value, json};
use std::collections::BTreeSet;

/// A true statement `code` for each code of the census that leaves room to build on.
fn short_codes(field: Gf) -> Vec<Statement> {
    let mut all = BTreeSet::new();
    for (n, k) in (1..LONGEST).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        all.extend(traits(field, n, k).iter().map(|own| [n, k, own.d, own.hull]));
    }
    all.into_iter().map(|numbers| from_value(code(field.0, numbers)).unwrap()).collect()
}

#[test]
fn whatever_is_built_is_in_the_census() {
    for field in FIELDS {
        let codes = short_codes(field);
        let mut built = [0; 3];
        for (first, second) in codes.iter().flat_map(|a| codes.iter().map(move |b| (a, b))) {
            for c in 0..=4 {
                let ways = [Build::Append(c), Build::Sum(c), Build::Lengthen(c)];
                for (way, build) in ways.into_iter().enumerate() {
                    let premises = &[first, second][..if way == 2 { 1 } else { 2 }];
                    let result = build.result(field_of(field), premises);
                    if let Some(CodeClaim { n: n @ ..=LONGEST, k, d, hull, .. }) = result {
                        let codes = Codes::linear(field, [n, k, d]).with_hull(hull);
                        assert!(has_member(&codes), "{build:?} of {first} and {second}");
                        built[way] += usize::from(c > 0);
                    }
                }
            }
        }
        assert!(built.iter().all(|&count| count > 20), "{built:?}");
    }
}

#[test]
fn a_simplex_code_has_the_parameters_of_its_matrix() {
    for (field, k) in FIELDS.into_iter().flat_map(|field| (1..=4).map(move |k| (field, k))) {
        let points = &field.points(k)[1..];
        let rows = (0..k).map(|i| points.iter().map(|point| point[i]).collect()).collect();
        let simplex = Code { field, n: points.len(), rows };
        let claim = code(field.0, [simplex.n, k, simplex.distance(), simplex.hull()]);
        let reason = if k == 1 { "does not apply" } else { ACCEPTED };
        expect(prove(&claim, &json!({"build": {"simplex": k}})), reason);
    }
}

#[test]
fn copies_cancel_only_in_multiples_of_the_characteristic() {
    let append = |q: u8, c: usize| {
        let premises = [code(q, [1, 1, 1, 0]), code(q, [1, 1, 1, 0])];
        assuming(&premises, &code(q, [1 + c, 1, 1 + c, 0]), &json!({"build": {"append": c}}))
    };
    expect(append(3, 3), ACCEPTED);
    expect(append(3, 2), "does not apply");
    expect(append(4, 2), ACCEPTED);
    expect(append(4, 3), "does not apply");
    let lengthen = |n: usize| {
        let rule = json!({"build": {"lengthen": 1}});
        assuming(&[code(3, [4, 3, 2, 0])], &code(3, [n, n - 1, 2, 0]), &rule)
    };
    expect(lengthen(7), ACCEPTED);
    expect(lengthen(6), "the construction shows that there is an LCD [7,6,2] code over GF(3)");
}

#[test]
fn a_huge_count_is_refused() {
    for kind in ["simplex", "append", "sum", "lengthen"] {
        let all = [code(3, [4, 2, 3, 2]), code(3, [4, 2, 3, 2])];
        for premises in [&all[..0], &all[..1], &all[..]] {
            let rule = json!({"build": {kind: u64::MAX}});
            expect(assuming(premises, &all[0], &rule), "does not apply");
        }
    }
}
