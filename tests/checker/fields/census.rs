//! What the codes of each length up to 7 are like, and every family of them.

use super::plain::{Codes, FIELDS, Gf, Traits};
use lcdcert::check::{Family, Field, HullRange};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

pub const LONGEST: usize = 7;

type Census = BTreeMap<(Gf, usize, usize), BTreeSet<Traits>>;

static TRAITS: LazyLock<Census> = LazyLock::new(|| {
    let mut census = Census::new();
    for (field, n) in FIELDS.into_iter().flat_map(|field| (1..=LONGEST).map(move |n| (field, n))) {
        for k in 1..=n {
            let found = census.entry((field, n, k)).or_default();
            Codes::linear(field, [n, k, 1]).any_code(&mut |code| {
                found.insert(code.traits());
                false
            });
        }
    }
    census
});

pub fn traits(field: Gf, n: usize, k: usize) -> &'static BTreeSet<Traits> {
    &TRAITS[&(field, n, k)]
}

/// For a dimension of at least 1.
pub fn has_member(codes: &Codes) -> bool {
    codes.k <= codes.n && traits(codes.field, codes.n, codes.k).iter().any(|&own| codes.takes(own))
}

/// Every family over this field, with a dual distance of up to 4.
pub fn families(field: Gf) -> Vec<Codes> {
    let mut all = Vec::new();
    for (n, k) in (1..=LONGEST).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let largest = k.min(n - k + 1);
        for (d, least) in (1..=n - k + 2).flat_map(|d| (0..=largest).map(move |least| (d, least))) {
            for most in (least..=largest).map(Some).chain([None]) {
                all.extend((1..=4).map(|dual| Codes { field, n, k, d, least, most, dual }));
            }
        }
    }
    all
}

/// The families that have a member, and those that have none.
pub fn sorted_families(field: Gf) -> (Vec<Family>, Vec<Family>) {
    let (inhabited, empty): (Vec<Codes>, _) = families(field).into_iter().partition(has_member);
    (inhabited.iter().map(family).collect(), empty.iter().map(family).collect())
}

pub fn field_of(field: Gf) -> Field {
    Field::of_order(field.0.into()).unwrap()
}

pub fn family(codes: &Codes) -> Family {
    let Codes { field, n, k, d, least, most, dual } = *codes;
    let family = Family::linear(n, k, d).over(field_of(field)).with_hull(HullRange { least, most });
    let mut conditions = family.conditions();
    conditions.dual_distance = dual;
    family.with_conditions(conditions)
}

/// The zero code has every distance.
pub fn exists(family: &Family) -> bool {
    family.k() == 0 || has_member(&Codes::from_json(&serde_json::json!(family)))
}

#[test]
fn the_search_agrees_with_the_census() {
    for codes in FIELDS.into_iter().flat_map(families).filter(|codes| codes.n <= 5) {
        assert_eq!(codes.exist(), has_member(&codes), "{codes:?}");
    }
}
