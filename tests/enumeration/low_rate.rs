//! The walks by codewords against the walk by cosets, and against published counts.

use super::brute_force;
use lcdcert::check::{Divisibility, Family};
use lcdcert::internal::engines::classify::Walk;
use lcdcert::internal::engines::classify::classes::{
    EquivalenceClass, Unfinished, count, count_by, list,
};
use lcdcert::internal::engines::lp::excluded_weights;
use lcdcert::internal::limits::Deadline;

fn assert_walks_agree(family: &Family) {
    let walks: [fn(&Family) -> Walk; 3] =
        [|_| Walk::Cosets, |_| Walk::EveryColumn, |_| Walk::Orbits];
    let counts = walks.map(|walk| count_by(walk, family, &|_, _| (), Deadline::NEVER).unwrap());
    assert_eq!(counts, [counts[0]; 3], "{family}");
}

/// Short codes of small distance have every kind of degenerate residual code.
#[test]
fn the_walks_agree_on_short_codes() {
    for (n, k) in (2..=6).flat_map(|n| (1..n).map(move |k| (n, k))) {
        brute_force::families(n, k).iter().for_each(assert_walks_agree);
    }
    for (n, k, d) in [(10, 5, 1), (11, 6, 2), (12, 7, 2), (13, 7, 3), (14, 8, 4), (16, 8, 5)] {
        assert_walks_agree(&Family::linear(n, k, d));
        assert_walks_agree(&Family::linear(n, k, d).with_weights(Divisibility::NonEven));
    }
}

/// These have blocks of several stages, large groups, or more than 64 codewords.
#[test]
fn the_walks_agree_on_codes_of_low_rate() {
    let cases = [(21, 2, 12), (23, 3, 12), (22, 4, 10), (24, 5, 11), (23, 6, 10), (24, 7, 10)];
    for (n, k, d) in cases.into_iter().chain([(21, 8, 8), (20, 10, 6), (24, 12, 8)]) {
        assert_walks_agree(&Family::linear(n, k, d));
        assert_walks_agree(&Family::lcd(n, k, d));
    }
}

/// The first count is Jaffe's (Discrete Math. 223, 2000). The others are of codes without a zero coordinate.
#[test]
fn counts_of_dimension_7_are_the_published_ones() {
    let classes = |n, d| count(&Family::linear(n, 7, d), &|_, _| (), Deadline::NEVER).unwrap();
    assert_eq!(classes(24, 10), 6);
    assert_eq!(classes(36, 16) - classes(35, 16), 8170);
    assert_eq!(classes(40, 18) - classes(39, 18), 172);
}

/// The classes come from the walk by cosets, which uses no LP.
#[test]
fn no_member_has_a_weight_that_the_lp_excludes() {
    let linear = [(12, 4, 6), (15, 7, 5), (16, 8, 5), (18, 9, 6), (20, 5, 9), (22, 10, 8)];
    let lcd = [(12, 6, 4), (14, 5, 5), (16, 8, 5), (18, 6, 7)];
    let lcd = lcd.map(|(n, k, d)| Family::lcd(n, k, d));
    for family in linear.map(|(n, k, d)| Family::linear(n, k, d)).into_iter().chain(lcd) {
        let mut present = 0u128;
        let note = |class: EquivalenceClass| {
            let rows = Vec::from_iter(class.code.rows().iter().map(|row| row.limbs()[0]));
            brute_force::words(&rows).iter().for_each(|word| present |= 1 << word.count_ones());
            Ok::<(), Unfinished>(())
        };
        list(&family, &|_, _| (), Deadline::NEVER, note).unwrap();
        assert!(
            present != 0 && present & excluded_weights(&family, Deadline::NEVER) == 0,
            "{family}"
        );
    }
}

#[test]
fn the_lp_leaves_the_golay_code_its_four_weights() {
    let excluded = excluded_weights(
        &Family::linear(24, 12, 8).with_weights(Divisibility::Even),
        Deadline::NEVER,
    );
    assert_eq!(Vec::from_iter((1..=24).filter(|w| excluded >> w & 1 == 0)), [8, 12, 16, 24]);
}
