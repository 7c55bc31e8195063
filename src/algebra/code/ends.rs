//! Counts the words of a code whose weight is near 0 or near n.
//!
//! A light word is light on one of two halves of the coordinates, so it is a sum of few of the rows
//! that have their pivots there, and of any rows that are zero there. A heavy word is a light one
//! in the coset of the all-one word.

use super::elimination::free_columns;
use super::{Code, Word};
use crate::algebra::binomial::binomial;
use crate::algebra::cpu::kernel;
use crate::limits::Deadline;
use num_bigint::BigUint;
use rayon::prelude::*;

/// Up to this length, the sums of half the rows of a basis fit in memory.
pub const MAX_LENGTH: usize = 88;

/// A word, by its entries on one half and on the other.
type Halves = [u64; 2];

fn add([a, b]: Halves, [c, d]: Halves) -> Halves {
    [a ^ c, b ^ d]
}

/// The code as it is seen from one half.
struct Side {
    pivoted: Vec<Halves>,
    /// The rows that are zero on this half.
    hidden: Vec<Halves>,
    /// The word in the coset of the all-one word that is zero at the pivots.
    coset: Halves,
}

/// The words that one side counts: at most `own` on its half, at least `other` off it, and at most
/// `total` in all.
#[derive(Clone, Copy)]
struct Window {
    own: u32,
    other: u32,
    total: u32,
}

kernel! {
    fn tally(word: Halves, sums: &[Halves], window: Window, counts: &mut [u64]) {
        for &sum in sums {
            let [own, other] = add(word, sum);
            let (own, other) = (own.count_ones(), other.count_ones());
            if own + other <= window.total && own <= window.own && other >= window.other {
                counts[(own + other) as usize] += 1;
            }
        }
    }
}

/// Entry t holds the sums of exactly t rows, for t up to `most`.
fn sums(rows: &[Halves], most: usize) -> Vec<Vec<Halves>> {
    let mut sums = vec![Vec::new(); most + 1];
    sums[0].push([0; 2]);
    for &row in rows {
        for terms in (1..=most).rev() {
            let (fewer, own) = sums.split_at_mut(terms);
            own[0].extend(fewer[terms - 1].iter().map(|&sum| add(sum, row)));
        }
    }
    sums
}

impl Side {
    fn new(code: &Code, own: &[usize], other: &[usize]) -> Side {
        let places = Vec::from_iter(0..code.n());
        let (first, second) = places.split_at(own.len());
        let halves = |row: &Word| [row.at(first).to_u64(), row.at(second).to_u64()];
        let rows =
            Vec::from_iter(code.rearranged(&[own, other].concat()).rows().iter().map(halves));
        let (pivoted, hidden): (Vec<Halves>, _) = rows.into_iter().partition(|row| row[0] != 0);
        let coset = pivoted.iter().copied().fold(halves(&Word::from_fn(code.n(), |_| true)), add);
        Side { pivoted, hidden, coset }
    }

    fn cost(&self, terms: usize) -> u128 {
        let sums: u128 = (0..=terms).map(|terms| binomial(self.pivoted.len(), terms)).sum();
        sums << self.hidden.len()
    }

    /// By weight, the words of `start` plus the code that lie in the window.
    fn count(&self, start: Halves, window: Window, deadline: Deadline) -> Option<Vec<u64>> {
        let most = window.own as usize;
        let (low, high) = self.pivoted.split_at(self.pivoted.len() / 2);
        let inner = sums(high, most);
        let hidden = sums(&self.hidden, self.hidden.len()).concat();
        let outer = sums(low, most);
        let chunks = outer
            .iter()
            .enumerate()
            .flat_map(|(terms, own)| own.chunks(64).map(move |chunk| (terms, chunk)));
        let none = || vec![0; window.total as usize + 1];
        let task = |(terms, chunk): (usize, &[Halves])| {
            let mut counts = none();
            for &shift in &hidden {
                if deadline.has_passed() {
                    return None;
                }
                for &sum in chunk {
                    for sums in &inner[..=most - terms] {
                        tally(add(start, add(shift, sum)), sums, window, &mut counts);
                    }
                }
            }
            Some(counts)
        };
        let join = |a: Vec<u64>, b: Vec<u64>| Some(a.iter().zip(b).map(|(a, b)| a + b).collect());
        Vec::from_iter(chunks).into_par_iter().map(task).try_reduce(none, join)
    }
}

pub struct Ends {
    length: usize,
    sides: [Side; 2],
}

impl Ends {
    /// For a code of length up to [`MAX_LENGTH`].
    pub fn of(code: &Code) -> Ends {
        let pivots = code.pivots();
        let order = [free_columns(code.n(), &pivots), pivots].concat();
        let (left, right) = order.split_at(code.n() / 2);
        Ends {
            length: code.n(),
            sides: [Side::new(code, left, right), Side::new(code, right, left)],
        }
    }

    /// Each word of weight up to `depth` lies in exactly one of these.
    fn windows(&self, depth: usize) -> impl Iterator<Item = (&Side, Window)> {
        let total = depth as u32;
        let first = Window { own: total / 2, other: 0, total };
        let second = (total - first.own).checked_sub(1).map(|own| Window {
            own,
            other: first.own + 1,
            total,
        });
        [(&self.sides[1], first)].into_iter().chain(second.map(|window| (&self.sides[0], window)))
    }

    /// The number of words that [`count`](Self::count) lists.
    pub fn cost(&self, depth: usize) -> u128 {
        self.windows(depth).map(|(side, window)| 2 * side.cost(window.own as usize)).sum()
    }

    /// The number of words of each weight within `depth` of 0 or n, and 0 for the other weights.
    /// Twice the depth must be below n.
    pub fn count(&self, depth: usize, deadline: Deadline) -> Option<Vec<BigUint>> {
        let mut counts = vec![BigUint::ZERO; self.length + 1];
        for (side, window) in self.windows(depth) {
            let light = side.count([0; 2], window, deadline)?;
            let heavy = side.count(side.coset, window, deadline)?;
            for weight in 0..=depth {
                counts[weight] += light[weight];
                counts[self.length - weight] += heavy[weight];
            }
        }
        Some(counts)
    }
}
