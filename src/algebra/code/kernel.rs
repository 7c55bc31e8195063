//! The inner loop of every enumeration: the weights of one word added to each word of a table.
//!
//! The loops are plain Rust, compiled once for each instruction set and chosen at run time.

use crate::algebra::bits::{double, ones};
use crate::algebra::cpu::kernel;
use std::ops::Range;

/// How many weights are summed up at a time, so that they stay in the first-level cache.
const BLOCK: usize = 256;

/// Words stored limb by limb, so that vector instructions take several words at once.
pub struct WordTable {
    limbs: Vec<Vec<u64>>,
}

#[inline(always)]
fn distance(a: u64, b: u64) -> u64 {
    u64::from((a ^ b).count_ones())
}

#[inline(always)]
fn fill(table: &WordTable, start: usize, word: &[u64], weights: &mut [u64]) {
    weights.fill(0);
    for (column, &limb) in table.limbs.iter().zip(word) {
        for (weight, &entry) in weights.iter_mut().zip(&column[start..]) {
            *weight = weight.wrapping_add(distance(entry, limb));
        }
    }
}

#[inline(always)]
fn least_of(table: &WordTable, range: Range<usize>, word: &[u64]) -> u64 {
    let mut least = u64::MAX;
    match (&table.limbs[..], word) {
        ([low], &[a]) => {
            for &x in &low[range] {
                least = least.min(distance(x, a));
            }
        }
        ([low, high], &[a, b]) => {
            for (&x, &y) in low[range.clone()].iter().zip(&high[range]) {
                least = least.min(distance(x, a).wrapping_add(distance(y, b)));
            }
        }
        _ => {
            let mut block = [0; BLOCK];
            for start in range.clone().step_by(BLOCK) {
                let weights = &mut block[..BLOCK.min(range.end - start)];
                fill(table, start, word, weights);
                for &weight in &*weights {
                    least = least.min(weight);
                }
            }
        }
    }
    least
}

kernel! {
    fn least(table: &WordTable, range: Range<usize>, word: &[u64]) -> u64 {
        least_of(table, range, word)
    }
}

kernel! {
    fn lighter(table: &WordTable, range: Range<usize>, word: &[u64], ceiling: u64) -> Vec<usize> {
        let mut found = Vec::new();
        let mut run = [0; 64];
        for start in range.clone().step_by(64) {
            let end = range.end.min(start + 64);
            if least_of(table, start..end, word) < ceiling {
                fill(table, start, word, &mut run[..end - start]);
                let mut light = 0;
                for (i, &weight) in run[..end - start].iter().enumerate() {
                    light |= u64::from(weight < ceiling) << (i & 63);
                }
                found.extend(ones(light).map(|i| start + i));
            }
        }
        found
    }
}

kernel! {
    fn count(table: &WordTable, word: &[u64], counts: &mut [[u64; 4]]) {
        let mut block = [0; BLOCK];
        for start in (0..table.size()).step_by(BLOCK) {
            let weights = &mut block[..BLOCK.min(table.size() - start)];
            fill(table, start, word, weights);
            // Four counters a weight, since neighbours often have the same one and would wait in turn.
            for four in weights.chunks(4) {
                for (lane, &weight) in four.iter().enumerate() {
                    let counter = &mut counts[weight as usize][lane];
                    *counter = counter.wrapping_add(1);
                }
            }
        }
    }
}

impl WordTable {
    /// The table that holds only the zero word of `limbs` limbs, which must be at least one.
    pub fn of_zero(limbs: usize) -> WordTable {
        WordTable { limbs: vec![vec![0]; limbs] }
    }

    pub fn empty(limbs: usize) -> WordTable {
        WordTable { limbs: vec![Vec::new(); limbs] }
    }

    pub fn size(&self) -> usize {
        self.limbs.first().map_or(0, Vec::len)
    }

    /// Appends `word` plus each word of `other` from `start` on.
    pub fn append_sums(&mut self, other: &WordTable, start: usize, word: &[u64]) {
        for ((own, column), limb) in self.limbs.iter_mut().zip(&other.limbs).zip(word) {
            own.extend(column[start..].iter().map(|entry| entry ^ limb));
        }
    }

    /// Appends `word` plus each word of the table itself.
    pub fn double(&mut self, word: &[u64]) {
        self.limbs.iter_mut().zip(word).for_each(|(own, &limb)| double(own, limb));
    }

    /// The least weight of `word` plus a word of the range, which must not be empty.
    pub fn least_weight(&self, range: Range<usize>, word: &[u64]) -> usize {
        least(self, range, word) as usize
    }

    /// The words of the range whose sum with `word` has a weight below the `ceiling`.
    pub fn lighter(&self, range: Range<usize>, word: &[u64], ceiling: usize) -> Vec<usize> {
        lighter(self, range, word, ceiling as u64)
    }

    /// Counts `word` plus each word of the table by weight, spread over four counters.
    pub fn count_weights(&self, word: &[u64], counts: &mut [[u64; 4]]) {
        count(self, word, counts);
    }
}

pub fn add(sum: &mut [u64], word: &[u64]) {
    sum.iter_mut().zip(word).for_each(|(a, b)| *a ^= b);
}
