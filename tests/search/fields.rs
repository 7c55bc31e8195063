//! The search over GF(3) and GF(4). Every code is weighed from a list of its words.

use super::with_threads;
use lcdcert::check::{Conditions, Family, Field, HullRange, Table};
use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::engines::search::fields::campaign;
use lcdcert::internal::engines::search::steer::{derived, steps_between};
use lcdcert::internal::engines::search::{Found, find, is_checkable_within};
use lcdcert::internal::limits::Deadline;
use std::collections::BTreeMap;
use std::time::Duration;

const EFFORT: u64 = 3000;

/// The minimum distance and the dimension of the hull.
fn brute_force(code: &Code) -> (usize, usize) {
    let field = code.field();
    let mut words = vec![Word::zero_over(field, code.n())];
    for row in code.rows() {
        for mut word in words.clone() {
            for scalar in field.units() {
                word.add(scalar, row);
                words.push(word.clone());
                word.add(field.negative(scalar), row);
            }
        }
    }
    let hull = words.iter().filter(|word| code.rows().iter().all(|row| row.product(word) == 0));
    (words[1..].iter().map(Word::weight).min().unwrap(), hull.count().ilog(field.order()) as usize)
}

fn assert_member(found: &Found, family: &Family) {
    let (code, how) = (&found.code, &found.how);
    assert_eq!((code.field(), code.n(), code.k()), (family.field(), family.n(), family.k()));
    let (distance, hull) = brute_force(code);
    assert!(distance >= found.d && found.d >= family.d(), "{family:?}: {how}");
    assert!((family.min_hull()..=family.max_hull()).contains(&hull), "{family:?}: {how}");
}

fn with_hull(field: Field, [n, k, d]: [usize; 3], hull: usize) -> Family {
    Family::linear(n, k, d).over(field).with_hull(HullRange::exactly(hull))
}

fn member(family: &Family) -> Found {
    let found = find(family, 0, EFFORT, Deadline::NEVER);
    let found = found.unwrap_or_else(|| panic!("no member of {family:?} was found"));
    assert_member(&found, family);
    found
}

/// The best distance for each hull, from all systematic generator matrices.
fn optima(field: Field, n: usize, k: usize) -> BTreeMap<usize, usize> {
    let mut best = BTreeMap::new();
    for number in 0..field.vectors(k * (n - k)) {
        let digit = |place: usize| (number / field.vectors(place) % field.order()) as u8;
        let entry = |i, j| if j < k { u8::from(i == j) } else { digit(i * (n - k) + j - k) };
        let rows = (0..k).map(|i| Word::from_digits(field, (0..n).map(|j| entry(i, j))));
        let (distance, hull) = brute_force(&Code::over(field, n, rows));
        best.entry(hull).and_modify(|own| *own = distance.max(*own)).or_insert(distance);
    }
    best
}

#[test]
fn finds_exactly_the_short_codes_that_exist() {
    for &field in Field::LARGER {
        for (n, k) in (1..=5).flat_map(|n| (1..=n).map(move |k| (n, k))) {
            let best = optima(field, n, k);
            for hull in 0..=k {
                let d = best.get(&hull).copied().unwrap_or(0);
                if d > 0 {
                    member(&with_hull(field, [n, k, d], hull));
                }
                let beyond = with_hull(field, [n, k, d + 1], hull);
                assert_eq!(find(&beyond, 0, 3, Deadline::NEVER), None, "{beyond:?}");
            }
        }
    }
}

#[test]
fn finds_classical_codes() {
    // Golay's code, Hill's cap, the hexacode, an ovoid and an extended quadratic residue code.
    member(&Table::so(Field::Ternary).family(12, 6, 6));
    member(&Table::lin(Field::Ternary).family(56, 6, 36));
    member(&Table::so(Field::Quaternary).family(6, 3, 4));
    member(&Table::lin(Field::Quaternary).family(17, 4, 12));
    member(&Table::so(Field::Quaternary).family(14, 7, 6));
}

#[test]
fn finds_easy_codes_of_the_greatest_length() {
    for &field in Field::LARGER {
        for (k, d, hull) in [(1, 60, 1), (3, 30, 0), (32, 4, 0), (40, 3, 7), (62, 2, 0), (64, 1, 0)]
        {
            let family = with_hull(field, [64, k, d], hull);
            let found = find(&family, 0, EFFORT, Deadline::NEVER);
            assert!(found.is_some_and(|own| own.d >= d && own.code.meets(&family)), "{family:?}");
        }
    }
}

#[test]
fn heeds_a_dual_distance() {
    for &field in Field::LARGER {
        let conditions = Conditions { dual_distance: 4, ..Conditions::LCD };
        let found = member(&Family::linear(11, 6, 2).over(field).with_conditions(conditions));
        assert!(brute_force(&found.code.dual()).0 >= 4);
    }
}

#[test]
fn gives_up_on_what_is_out_of_reach_whatever_the_effort() {
    let ternary = |n, k, d| Family::linear(n, k, d).over(Field::Ternary);
    // Griesmer, spheres, no self-dual code, too long, and no dimension.
    let void = with_hull(Field::Ternary, [10, 5, 3], 5);
    for family in [ternary(12, 3, 9), ternary(14, 11, 3), void, ternary(65, 3, 3), ternary(5, 0, 1)]
    {
        assert_eq!(find(&family, 0, u64::MAX, Deadline::NEVER), None, "{family:?}");
    }
    assert_eq!(find(&ternary(24, 12, 9), 0, u64::MAX, Deadline::after(Duration::ZERO)), None);
    assert!(is_checkable_within(&ternary(24, 12, 9), 1_000_000));
    assert!(!is_checkable_within(&ternary(60, 30, 18), 1_000_000));
}

#[test]
fn the_seed_fixes_the_code() {
    let family = Family::lcd(18, 8, 7).over(Field::Quaternary);
    let run = |threads, seed, effort| {
        with_threads(threads, || find(&family, seed, effort, Deadline::NEVER).unwrap())
    };
    assert_eq!(run(1, 5, EFFORT), run(3, 5, u64::MAX));
    assert_ne!(run(1, 5, EFFORT).code, run(1, 6, EFFORT).code);
}

#[test]
fn steers_the_hull_down_and_up() {
    let golay = with_hull(Field::Ternary, [12, 6, 6], 6);
    let lcd = with_hull(Field::Quaternary, [12, 6, 5], 0);
    let cases = [
        (golay, [9, 3, 6], 3),
        (golay, [10, 6, 4], 4),
        (golay, [18, 6, 6], 0),
        (golay, [12, 4, 6], 4),
        (lcd, [12, 4, 5], 0),
        (lcd, [12, 4, 5], 2),
        (lcd, [15, 6, 5], 3),
    ];
    for (known, parameters, hull) in cases {
        let wanted = with_hull(known.field(), parameters, hull);
        assert!(steps_between(&known, &wanted).is_some(), "{wanted:?}");
        let found = derived(&member(&known), &wanted);
        assert_member(&found.unwrap_or_else(|| panic!("{wanted:?} was not reached")), &wanted);
    }
    let other_field = with_hull(Field::Quaternary, [11, 5, 6], 5);
    for wanted in [with_hull(Field::Ternary, [13, 6, 6], 0), other_field, Family::linear(11, 5, 6)]
    {
        assert_eq!(steps_between(&golay, &wanted), None);
        assert_eq!(derived(&member(&golay), &wanted), None);
    }
}

#[test]
fn a_campaign_reaches_the_bounds_and_returns_only_what_is_new() {
    for &field in Field::LARGER {
        let mut cells = Vec::new();
        for k in 1..=5 {
            for (hull, d) in optima(field, 5, k) {
                cells.push((Table::of_hull(hull).over(field).unwrap().at(5, k), d));
            }
        }
        let codes = campaign(field, Vec::new(), &cells, 0, u64::MAX, Deadline::NEVER);
        assert_eq!(codes.len(), cells.len());
        for (found, (place, d)) in codes.iter().zip(&cells) {
            assert_member(found, &place.family(*d));
        }
        let again = campaign(field, codes[1..].to_vec(), &cells, 1, EFFORT, Deadline::NEVER);
        assert_eq!(again.len(), 1);
        assert_member(&again[0], &cells[0].0.family(cells[0].1));
    }
}
