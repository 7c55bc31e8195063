//! Orthogonal matrices, self-dual codes and the search over rows.

use super::{distance, for_seeds, is_lcd, words};
use lcdcert::internal::algebra::code::distance::minimum_distance;
use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::construct::orthogonal::{Gram, generators, random_matrix};
use lcdcert::internal::engines::construct::self_dual::{
    extended_quadratic_residue, golay, orthogonal_matrix,
};
use lcdcert::internal::engines::construct::subset::{Goal, OutOfWork, Selection, find};
use lcdcert::internal::limits::Deadline;
use std::collections::{BTreeMap, BTreeSet};

fn has_gram(rows: &[Word], diagonal: bool) -> bool {
    let overlap = |a: &Word, b: &Word| a.bits().zip(b.bits()).filter(|&(a, b)| a && b).count();
    let entry = |i: usize, j: usize| overlap(&rows[i], &rows[j]) % 2 == 1;
    (0..rows.len()).all(|i| (0..=i).all(|j| entry(i, j) == ((i == j) == diagonal)))
}

#[test]
fn random_rows_have_their_gram_matrix() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let n = 2 + random.below(80);
        let k = 1 + random.below((n - 1).min(8));
        for (gram, diagonal) in [(Gram::Identity, true), (Gram::JMinusI, false)] {
            let rows = gram.random_rows(n, k, seed).unwrap();
            assert!(has_gram(&rows, diagonal));
            let code = Code::span(n, rows);
            assert_eq!((code.k(), is_lcd(&code)), (k, diagonal || k.is_multiple_of(2)));
        }
    });
}

#[test]
fn a_random_matrix_of_the_greatest_order_is_orthogonal_and_dense() {
    let matrix = random_matrix(1024, 1).unwrap();
    assert_eq!(Gram::Identity.check(&matrix), Ok(()));
    assert!(matrix.iter().all(|row| (400..624).contains(&row.weight())));
}

/// The orders are those of S_2, S_3, S_4 x C_2, S_6 and 2^5:S_6.
#[test]
fn the_generators_give_the_whole_group() {
    for (n, order) in [(2, 2), (3, 6), (4, 48), (5, 720), (6, 23040)] {
        let generators = generators(n);
        let (mut group, mut pending) = (BTreeSet::new(), generators.clone());
        while let Some(matrix) = pending.pop() {
            if group.insert(matrix.clone()) {
                let times = |other: &Vec<Word>| {
                    matrix.iter().map(|a| other.iter().map(|b| a.dot(b)).collect()).collect()
                };
                pending.extend(generators.iter().map(times));
            }
        }
        assert_eq!(group.len(), order);
        assert!(group.iter().all(|matrix| has_gram(matrix, true)));
    }
}

#[test]
fn random_matrices_spread_evenly_over_a_small_group() {
    for (n, order) in [(3, 6), (4, 48), (5, 720)] {
        let mut counts = BTreeMap::new();
        for seed in 0..60 * order {
            *counts.entry(random_matrix(n, seed).unwrap()).or_insert(0) += 1;
        }
        assert_eq!(counts.len() as u64, order);
        assert!(counts.values().all(|count| (25..100).contains(count)), "order {n}");
    }
}

#[test]
fn the_golay_code_has_its_weight_distribution() {
    for code in [golay(), extended_quadratic_residue(23).unwrap()] {
        let mut counts = BTreeMap::new();
        words(&code).iter().for_each(|word| *counts.entry(word.weight()).or_insert(0) += 1);
        assert_eq!(counts, BTreeMap::from([(0, 1), (8, 759), (12, 2576), (16, 759), (24, 1)]));
    }
}

#[test]
fn quadratic_residue_codes_have_their_known_distances() {
    for (p, d) in [(7, 4), (17, 6), (23, 8), (31, 8), (41, 10), (47, 12)] {
        let code = extended_quadratic_residue(p).unwrap();
        assert_eq!((code.n(), code.k()), (p + 1, p.div_ceil(2)));
        assert_eq!(minimum_distance(&code, Deadline::NEVER).unwrap().exact(), Some(d));
        for seed in 0..4 {
            let matrix = orthogonal_matrix(&code, seed);
            assert_eq!(matrix.is_ok_and(|matrix| has_gram(&matrix, true)), p % 8 == 7);
        }
    }
    for p in [0, 1, 2, 9, 11, 15, 49, usize::MAX] {
        assert!(extended_quadratic_residue(p).is_err(), "{p}");
    }
}

#[test]
fn the_search_finds_what_trying_every_subset_finds() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let n = 1 + random.below(9);
        let (matrix, given) = (random_matrix(n, seed).unwrap(), 1 + random.below(n));
        let parameters = |rows: &[usize]| {
            let code = Code::span(n, rows.iter().map(|&i| matrix[i].clone()));
            (code.k(), distance(&code).unwrap_or(n))
        };
        let subset = |mask: usize| (0..n).filter(|i| mask >> i & 1 == 1).collect::<Vec<_>>();
        let all: Vec<(usize, usize)> = (0..1 << n).map(|mask| parameters(&subset(mask))).collect();
        let search = |goal| {
            let mut selection = Selection::new(goal, u64::MAX);
            selection.offer(&matrix);
            assert!(selection.exhaustive && !selection.offer(&matrix));
            parameters(&selection.rows)
        };
        assert_eq!(
            Some(&search(Goal::Distance { k: given })),
            all.iter().filter(|(k, _)| *k == given).max()
        );
        let (k, d) = search(Goal::Dimension { d: given });
        assert!(d >= given);
        assert_eq!(Some(k), all.iter().filter(|(_, d)| *d >= given).map(|(k, _)| *k).max());
    });
}

#[test]
fn a_high_rate_is_reached_through_the_parity_checks() {
    for (n, d, least) in [(200, 3, 184), (120, 4, 100), (60, 5, 39), (60, 6, 34)] {
        let matrix = random_matrix(n, 0).unwrap();
        assert_eq!(find(&matrix, least, d, 600_000 / d as u64), Err(OutOfWork));
        let mut selection = Selection::new(Goal::Dimension { d }, 600_000);
        selection.offer(&matrix);
        let code = Code::span(n, selection.rows.iter().map(|&i| matrix[i].clone()));
        assert!(code.k() >= least, "[{n},{},{d}]", code.k());
        assert!(minimum_distance(&code, Deadline::NEVER).unwrap().lower >= d);
    }
}

#[test]
fn running_out_of_work_is_not_a_no() {
    let matrix = orthogonal_matrix(&golay(), 0).unwrap();
    assert_eq!(find(&matrix, 6, 5, 50), Err(OutOfWork));
    assert_eq!(find(&matrix, 6, 5, u64::MAX), Ok(None));
    let mut selection = Selection::new(Goal::Distance { k: 6 }, 50);
    assert!(selection.offer(&matrix) && !selection.exhaustive);
}
