//! The plainest possible model: every subspace, every word, every permutation.

use crate::checker::family_of;
use lcdcert::check::{Divisibility, Family};
use std::collections::BTreeSet;

pub fn words(rows: &[u64]) -> Vec<u64> {
    rows.iter()
        .fold(vec![0], |words, row| words.iter().flat_map(|&word| [word, word ^ row]).collect())
}

/// The reduced basis of every [n,k] code.
pub fn all_codes(n: usize, k: usize) -> Vec<Vec<u64>> {
    (0..k).fold(vec![Vec::new()], |bases, _| {
        let grow = |basis: &Vec<u64>| -> Vec<Vec<u64>> {
            let pivots = basis.iter().fold(0, |set, row| set | 1 << row.ilog2());
            let rows = (basis.last().map_or(1, |row| 2 << row.ilog2())..1 << n)
                .filter(|row| row & pivots == 0);
            rows.map(|row| [&basis[..], &[row]].concat()).collect()
        };
        bases.iter().flat_map(grow).collect()
    })
}

pub fn is_member(family: &Family, rows: &[u64]) -> bool {
    let words = words(rows);
    let is_even = words.iter().all(|word| word.count_ones() % 2 == 0);
    let hull =
        words.iter().filter(|&word| rows.iter().all(|row| (word & row).count_ones() % 2 == 0));
    words[1..].iter().all(|word| word.count_ones() as usize >= family.d())
        && family.conditions().weights
            != if is_even { Divisibility::NonEven } else { Divisibility::Even }
        && hull.count() <= 1 << family.max_hull()
}

/// The codes, as sorted lists of words, that permuting the coordinates gives.
pub fn orbit(n: usize, rows: &[u64]) -> BTreeSet<Vec<u64>> {
    let sorted = |mut words: Vec<u64>| {
        words.sort_unstable();
        words
    };
    let mut pending = vec![sorted(words(rows))];
    let mut seen = BTreeSet::from([pending[0].clone()]);
    while let Some(code) = pending.pop() {
        for i in 0..n - 1 {
            let image = sorted(
                code.iter().map(|w| w ^ (((w >> i ^ w >> (i + 1)) & 1) * (3 << i))).collect(),
            );
            if seen.insert(image.clone()) {
                pending.push(image);
            }
        }
    }
    seen
}

/// One basis from each class of [n,k] codes, with the size of the class.
pub fn classes(n: usize, k: usize) -> Vec<(Vec<u64>, usize)> {
    let (mut seen, mut classes) = (BTreeSet::new(), Vec::new());
    for rows in all_codes(n, k) {
        let mut code = words(&rows);
        code.sort_unstable();
        if !seen.contains(&code) {
            let orbit = orbit(n, &rows);
            classes.push((rows, orbit.len()));
            seen.extend(orbit);
        }
    }
    classes
}

/// Every kind of family with this length and dimension.
pub fn families(n: usize, k: usize) -> Vec<Family> {
    let kinds = [Divisibility::Any, Divisibility::Even, Divisibility::NonEven]
        .map(|p| [None, Some(0), Some(1)].map(|h| (p, h)));
    let with = |d: usize| {
        kinds.concat().into_iter().map(move |(parity, hull)| family_of([n, k, d], parity, hull))
    };
    (1..=n + 1).flat_map(with).collect()
}
