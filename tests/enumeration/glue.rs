//! Covers that start from a word, against the plain classification and the shipped codes.

use crate::checker::family_of;
use lcdcert::check::rules::Meter;
use lcdcert::check::rules::cover::{coset_weights, glue, require_limits};
use lcdcert::check::{Divisibility, Family, Rule, Side, Start, Statement, Table};
use lcdcert::internal::algebra::code::Code;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::Stop;
use lcdcert::internal::engines::classify::{Limits, Plan, classes};
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::Facts;
use lcdcert::internal::store::steps::{accept, certificate, step};
use std::collections::BTreeSet;

fn words(code: &Code) -> Vec<u64> {
    let mut words = vec![0];
    for row in code.rows() {
        words.extend(Vec::from_iter(words.iter().map(|word| word ^ row.limbs()[0])));
    }
    words
}

fn lightest(code: &Code) -> Vec<u64> {
    let mut words = words(code).split_off(1);
    let least = words.iter().map(|word| word.count_ones()).min();
    words.retain(|word| Some(word.count_ones()) == least);
    words
}

fn distance(code: &Code) -> usize {
    lightest(code)[0].count_ones() as usize
}

#[track_caller]
fn assert_fits(code: &Code, family: &Family) {
    assert_eq!((code.n(), code.k()), (family.n(), family.k()));
    assert!(distance(code) >= family.d() && code.hull_dimension() <= family.max_hull(), "{family}");
    assert!(!family.is_even() || code.is_even(), "{family}");
}

fn starts(family: Family) -> impl Iterator<Item = Start> {
    let of_side =
        move |side| (1..=family.n()).map(move |distance| Start { family, side, distance });
    [Side::Code, Side::Dual].into_iter().flat_map(of_side).filter(|start| start.validate().is_ok())
}

#[test]
fn a_distance_is_skipped_only_if_no_class_has_it() {
    let (mut refuted, mut met) = (0, 0);
    let tight = [
        (8, 4, 4),
        (10, 5, 4),
        (11, 4, 5),
        (12, 4, 6),
        (13, 5, 5),
        (14, 5, 6),
        (15, 7, 5),
        (16, 7, 6),
        (16, 8, 5),
        (16, 5, 8),
        (17, 9, 5),
        (18, 9, 6),
        (19, 7, 8),
        (20, 8, 8),
    ];
    for (n, k, d) in tight.into_iter().flat_map(|(n, k, d)| [(n, k, d), (n - 1, k, d)]) {
        for (parity, hull) in [Divisibility::Even, Divisibility::NonEven]
            .into_iter()
            .flat_map(|parity| [Some(0), Some(1), Some(2), None].map(|hull| (parity, hull)))
        {
            let (family, mut occurring) = (family_of([n, k, d], parity, hull), BTreeSet::new());
            let note = |class: classes::EquivalenceClass| {
                occurring.extend([
                    (Side::Code, distance(&class.code)),
                    (Side::Dual, distance(&class.code.dual())),
                ]);
                Ok::<(), classes::Unfinished>(())
            };
            classes::list(&family, &|_, _| (), Deadline::NEVER, note).unwrap();
            for start in starts(family) {
                match Plan::from_word(&start, Limits::until(Deadline::NEVER))
                    .and_then(|plan| plan.solve_all())
                {
                    Ok((cover, _)) => {
                        assert!(!occurring.contains(&(start.side, start.distance)), "{start}");
                        accept(
                            &certificate(
                                Vec::new(),
                                step(Statement::Skips(start), Vec::new(), Rule::Cover(cover)),
                            ),
                            &Budget::default(),
                        )
                        .unwrap();
                        refuted += 1;
                    }
                    Err(Stop::Found(code)) => {
                        assert_fits(&code, &family);
                        met += 1;
                    }
                    Err(Stop::Undecided) => panic!("{start} is undecided"),
                }
            }
        }
    }
    assert!(refuted > 500 && met > 100, "{refuted} {met}");
}

/// The path of the code that is left off the support of `word`, in a random order of coordinates.
fn part(code: &Code, side: Side, word: u64, random: &mut Random) -> Vec<u64> {
    let cut =
        |code: Code, at| if side == Side::Code { code.punctured(at) } else { code.shortened(at) };
    let part = (0..code.n()).rev().filter(|at| word >> at & 1 == 1).fold(code.clone(), cut);
    let mut order = Vec::from_iter(0..part.n());
    random.shuffle(&mut order);
    let part = part.rearranged(&order);
    let checks = Vec::from_iter(
        (0..part.n()).filter(|&at| part.rows().iter().all(|row| row.pivot() != Some(at))),
    );
    part.rows()
        .iter()
        .map(|row| checks.iter().fold(0, |x, &at| 2 * x + u64::from(row.get(at))))
        .collect()
}

/// An optimal code can be glued together in few ways, so a search that skips too much misses it.
#[test]
fn a_shipped_code_that_is_cut_at_a_lightest_word_is_glued_together_again() {
    let (facts, mut random, mut glued) =
        (Facts::built_in(&Budget::default()), Random::new(0), [0, 0]);
    let places = [Table::LCD, Table::LIN].into_iter().flat_map(|function| function.triangle(24));
    for place in places.filter(|place| {
        (2..=15).contains(&place.index) && (1..=13).contains(&(place.n - place.index))
    }) {
        let (code, ..) = facts.known().answer(place).fitted().code.unwrap().code().unwrap();
        let parity = if code.is_even() { Divisibility::Even } else { Divisibility::NonEven };
        let family =
            family_of([code.n(), code.k(), distance(&code)], parity, Some(code.hull_dimension()));
        for (side, words) in [(Side::Code, lightest(&code)), (Side::Dual, lightest(&code.dual()))] {
            let start = Start { family, side, distance: words[0].count_ones() as usize };
            if require_limits(&start).is_err() || family.d() < 4 {
                continue;
            }
            for _ in 0..3 {
                let path = part(&code, side, words[random.below(words.len())], &mut random);
                let parent = coset_weights(start.part().redundancy(), &path[..path.len() - 1]);
                let rows = glue(&start, &path, &parent, &Meter::unlimited()).unwrap();
                assert_fits(
                    &Code::from_u64(
                        family.n(),
                        &rows.unwrap_or_else(|| panic!("{start}: {path:x?}")),
                    ),
                    &family,
                );
                glued[side as usize] += 1;
            }
        }
    }
    assert!(glued.iter().all(|&count| count > 150), "{glued:?}");
}

/// The parts of these codes have too many cosets for a table.
#[test]
fn a_code_of_low_rate_is_glued_together_again() {
    let facts = Facts::built_in(&Budget::default());
    let random = &mut Random::new(1);
    for place in
        [Table::LIN.at(35, 9), Table::LIN.at(33, 8), Table::LIN.at(34, 9), Table::LIN.at(36, 12)]
    {
        let (code, ..) = facts.known().answer(place).fitted().code.unwrap().code().unwrap();
        let parity = if code.is_even() { Divisibility::Even } else { Divisibility::NonEven };
        let family = family_of([code.n(), code.k(), distance(&code)], parity, None);
        let word = lightest_check(&code);
        let start = Start { family, side: Side::Dual, distance: word.count_ones() as usize };
        let path = part(&code, Side::Dual, word, random);
        let rows = glue(&start, &path, &[], &Meter::unlimited()).unwrap();
        assert_fits(&Code::from_u64(family.n(), &rows.unwrap()), &family);
    }
}

/// A lightest dual word, from the fewest columns that reach each sum.
fn lightest_check(code: &Code) -> u64 {
    let mut sums = vec![u64::MAX; 1 << code.k()];
    sums[0] = 0;
    let mut best = u64::MAX;
    let lighter = |a: u64, b: u64| if b.count_ones() < a.count_ones() { b } else { a };
    for at in 0..code.n() {
        let column = code.rows().iter().fold(0, |sum, row| 2 * sum + usize::from(row.get(at)));
        best = lighter(best, sums[column] | 1 << at);
        sums =
            (0..sums.len()).map(|sum| lighter(sums[sum], sums[sum ^ column] | 1 << at)).collect();
    }
    best
}
