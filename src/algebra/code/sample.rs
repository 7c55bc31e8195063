//! The lightest words of a code as random information sets find them, after Lee and Brickell.
//!
//! This is far cheaper than a list that is proved complete, but a word may be missing. The draws are
//! seeded and the work is counted, so the sample is the same in every run.

use super::Code;
use super::information::InformationSet;
use super::multiples::sums_of;
use super::sieve::Sieve;
use super::word_set::WordSet;
use crate::algebra::random::Random;
use crate::limits::Deadline;

/// A draw tries at least so many sums, to be worth its elimination.
const LEAST_SUMS: u128 = 1 << 15;

/// The work of an entry of the matrix in an elimination, and of a word that is found, in sums.
const ENTRY_WORK: u128 = 8;
const WORD_WORK: u128 = 256;

/// How often the words of a weight must have been met on average before they pass for all.
const SIGHTINGS: usize = 4;

pub struct Sample {
    sieve: Sieve,
    random: Random,
    draws: usize,
    /// For each weight, its number of words and the draw that found the last.
    progress: Vec<(usize, usize)>,
}

impl Sample {
    pub fn new(code: &Code) -> Sample {
        Sample {
            sieve: Sieve::new(code, code.n() + 1),
            random: Random::new(0),
            draws: 0,
            progress: vec![(0, 0); code.n() + 1],
        }
    }

    /// The words of the weights from 0 that look complete: the last quarter of the draws added none.
    pub fn by_weight(&self) -> &[WordSet] {
        let looks_complete = |&weight: &usize| {
            let (count, last) = self.progress[weight];
            4 * last < 3 * self.draws && self.sieve.sightings[weight] >= SIGHTINGS * count
        };
        &self.sieve.by_weight[..(0..self.sieve.ceiling()).take_while(looks_complete).count()]
    }

    /// The least weight from `least` on of which a word was found.
    pub fn next_weight(&self, least: usize) -> Option<usize> {
        (least..self.sieve.ceiling()).find(|&weight| self.sieve.by_weight[weight].size() > 0)
    }

    /// Draws from the same nonzero `code` until the `work` of all draws is spent, or every weight looks
    /// complete. As that look may deceive, each call draws a little more.
    pub fn extend(&mut self, code: &Code, work: u128, deadline: Deadline) {
        let (n, k) = (code.n(), code.k());
        let sums = |terms| sums_of(code.field(), k, terms);
        let most = (1..k).find(|&terms| sums(terms) >= LEAST_SUMS).unwrap_or(k);
        let draw_work = (1..=most).map(sums).sum::<u128>() * (n - k).div_ceil(64).max(1) as u128
            + ENTRY_WORK * (n * k) as u128;
        let least_draws = self.draws + self.draws / 4 + 8;
        while self.draws < least_draws || self.by_weight().len() < self.sieve.ceiling() {
            let found: usize = self.sieve.sightings[..self.sieve.ceiling()].iter().sum();
            let spent = (self.draws as u128 + 1) * draw_work + found as u128 * WORD_WORK;
            if spent > work || deadline.has_passed() {
                return;
            }
            let basis = InformationSet::random(code, &mut self.random);
            for terms in 1..=most {
                self.sieve.sift(&basis, terms, deadline);
            }
            self.draws += 1;
            for (progress, words) in self.progress.iter_mut().zip(&self.sieve.by_weight) {
                if progress.0 < words.size() {
                    *progress = (words.size(), self.draws);
                }
            }
        }
    }
}
