//! Every way in which one family leads to another, against all classes of codes up to length 9.

use super::census::{exists, families, members};
use super::refutes;
use lcdcert::check::rules::reduce::Reduction;
use lcdcert::check::{CodeClaim, Divisibility, Family, HullRange, Rule};
use std::sync::LazyLock;

/// The families that have a member, and those that have none.
static ALL: LazyLock<(Vec<Family>, Vec<Family>)> =
    LazyLock::new(|| (1..=9).flat_map(families).map(|codes| codes.family()).partition(exists));

#[test]
fn the_tightest_description_has_the_same_members() {
    for family in ALL.0.iter().chain(&ALL.1) {
        assert_eq!(
            family.tightened().map_or(Vec::new(), |own| members(&own)),
            members(family),
            "{family}"
        );
    }
}

#[test]
fn no_family_with_a_member_is_excluded_or_gives_an_empty_one() {
    let (inhabited, empty) = &*ALL;
    assert!(inhabited.len() > 5000 && empty.len() > 5000);
    for family in inhabited {
        assert!(!family.is_excluded_by(empty), "{family}");
    }
    for family in empty {
        assert!(!family.is_inhabited_by(inhabited), "{family}");
    }
}

#[test]
fn each_image_of_a_family_with_a_member_has_one() {
    use Reduction::{Direct, Extend, Parity, Puncture, Shorten};
    for family in &ALL.0 {
        let [n, k, _] = family.parameters();
        let has_member = |image: &Family| image.k() == 0 || exists(image);
        for reduction in [Direct, Parity, Extend, Shorten, Puncture] {
            assert!(reduction.images(family).iter().any(has_member), "{family}: {reduction:?}");
        }
        assert!(has_member(&family.dual(family.dual_distance())), "{family}");
        assert!(has_member(&family.plain()), "{family}");
        for (.., dual) in members(family).into_iter().filter(|own| k < n && own.2 <= k as u64) {
            assert!(has_member(&family.off_dual_word(dual as usize)), "{family}");
        }
    }
}

#[test]
fn the_rule_dual_refutes_no_family_with_a_member() {
    let of_length = |all: &[Family]| Vec::from_iter(all.iter().copied().filter(|own| own.n() == 7));
    let empty = of_length(&ALL.1);
    let is_refuted = |family: &Family| refutes(*family, Rule::Dual, &empty).is_ok();
    assert_eq!(of_length(&ALL.0).into_iter().find(is_refuted), None);
    assert!(
        empty.iter().step_by(20).filter(|family| is_refuted(family)).count() > empty.len() / 40
    );
}

/// A released checker knows only the plain conditions, and must accept what is written for it.
#[test]
fn between_plain_families_a_least_hull_is_never_used() {
    let hull_one =
        CodeClaim { field: Default::default(), n: 8, k: 3, d: 4, hull: 1, exact: false }.family();
    assert!(!hull_one.gives(&Family::lcd(7, 2, 4)));
    let even = Family::linear(8, 3, 4).with_weights(Divisibility::Even);
    let at_most_one = even.with_hull(HullRange::at_most(1));
    assert!(!at_most_one.is_excluded_by(&[Family::lcd(7, 2, 4)]));
}
