//! The distance test of the rule `shifts`, made to reject quickly. It lists sums of ever more rows of
//! one basis, and a bad code nearly always shows a light word among the first few thousand.

use super::LONGEST_TABLE;
use crate::algebra::binomial::binomial;
use crate::algebra::cpu::kernel;
use crate::check::rules::shifts::{most_terms, spread};
use std::sync::LazyLock;

/// The most sums that are kept, so that they stay in the processor's cache.
const MOST_KEPT: usize = 1 << 14;

/// Words by limb: entry i holds limb i of each.
type Planes = Vec<Vec<u64>>;

pub struct Weigher {
    cycles: Vec<usize>,
    order: Vec<usize>,
    rows: Planes,
    pivots: Vec<usize>,
    /// All sums of `depth` rows. Those among the first rows come first.
    kept: Planes,
    depth: usize,
    scratch: Planes,
    pub is_even: bool,
    /// All sums of so many rows have been weighed.
    pub terms: usize,
    /// The least weight of those.
    pub lightest: usize,
    /// In about nanoseconds, since it was last taken.
    pub work: u64,
}

impl Weigher {
    pub fn new(cycles: &[usize]) -> Weigher {
        let planes = vec![Vec::new(); cycles.iter().sum::<usize>().div_ceil(64)];
        Weigher {
            cycles: cycles.to_vec(),
            order: spread(cycles),
            rows: planes.clone(),
            pivots: Vec::new(),
            kept: planes.clone(),
            depth: 0,
            scratch: planes,
            is_even: false,
            terms: 0,
            lightest: 0,
            work: 0,
        }
    }

    /// Starts on the code with these rows, which lie end to end. Tells whether they are independent.
    pub fn load(&mut self, rows: &[u64]) -> bool {
        let limbs = self.rows.len();
        for (i, (plane, kept)) in self.rows.iter_mut().zip(&mut self.kept).enumerate() {
            plane.clear();
            plane.extend(rows[i..].iter().step_by(limbs));
            kept.clear();
            kept.push(0);
        }
        (self.depth, self.terms, self.lightest) = (0, 0, usize::MAX);
        let k = rows.len() / limbs;
        self.work += (k * (limbs + 1) * (k + 40) / 8) as u64;
        eliminate(&mut self.rows, &self.order, &mut self.pivots, &mut self.scratch[0]);
        self.pivots.len() == k
    }

    /// The terms that confirm an even distance.
    pub fn terms_for(&self, d: usize) -> usize {
        most_terms(&self.cycles, &self.pivots, d - 1 - usize::from(self.is_even))
            .min(self.pivots.len())
    }

    /// The checker's work on sums of up to so many terms.
    pub fn cost(&self, terms: usize) -> u128 {
        listing_cost(self.pivots.len(), terms, self.rows.len())
    }

    /// Weighs the sums of one more term, and tells whether all reach `floor`.
    pub fn deepen(&mut self, floor: usize) -> bool {
        self.terms += 1;
        let k = self.pivots.len();
        if self.depth + 2 == self.terms && sums(k, self.depth + 1) <= MOST_KEPT {
            keep_more(self);
        }
        self.lightest = self.lightest.min(lightest_sum(self, floor));
        self.lightest >= floor
    }
}

/// The number of sums of `terms` out of `count` rows, or some huge number.
#[inline(always)]
fn sums(count: usize, terms: usize) -> usize {
    static TABLE: LazyLock<Vec<[u32; LONGEST_TABLE + 2]>> = LazyLock::new(|| {
        let entry = |count, terms| binomial(count, terms).try_into().unwrap_or(u32::MAX);
        (0..=LONGEST_TABLE).map(|count| std::array::from_fn(|terms| entry(count, terms))).collect()
    });
    TABLE[count][terms] as usize
}

/// It is exact up to 2^32.
pub fn listing_cost(k: usize, terms: usize, limbs: usize) -> u128 {
    (1..=terms.min(k)).map(|own| sums(k, own) as u128).sum::<u128>() * limbs as u128
}

kernel! {
    fn eliminate(rows: &mut Planes, order: &[usize], pivots: &mut Vec<usize>, masks: &mut Vec<u64>) {
        let k = rows[0].len();
        pivots.clear();
        for &column in order {
            let rank = pivots.len();
            if rank == k {
                break;
            }
            masks.clear();
            masks.extend(rows[column / 64].iter().map(|row| (row >> (column % 64) & 1).wrapping_neg()));
            let Some(found) = (rank..k).find(|&i| masks[i] != 0) else { continue };
            masks[found] = 0;
            for plane in rows.iter_mut() {
                let pivot = plane[found];
                plane.iter_mut().zip(&*masks).for_each(|(row, mask)| *row ^= mask & pivot);
                plane.swap(rank, found);
            }
            pivots.push(column);
        }
    }
}

kernel! {
    fn keep_more(test: &mut Weigher) {
        for ((rows, kept), next) in test.rows.iter().zip(&test.kept).zip(&mut test.scratch) {
            next.clear();
            for (i, row) in rows.iter().enumerate() {
                next.extend(kept[..sums(i, test.depth)].iter().map(|sum| sum ^ row));
            }
            test.work += (next.len() / 3 + 6 * rows.len()) as u64;
        }
        std::mem::swap(&mut test.kept, &mut test.scratch);
        test.depth += 1;
    }
}

/// The least weight of `offset` plus one of the first `count` words.
#[inline(always)]
fn least_weight(offset: &[u64], words: &Planes, count: usize, weights: &mut Vec<u64>) -> usize {
    let weight = |limb: usize, word: &u64| u64::from((word ^ offset[limb]).count_ones());
    let least = match &words[..] {
        [only] => only[..count].iter().fold(u64::MAX, |least, word| least.min(weight(0, word))),
        [low, high] => (low[..count].iter().zip(&high[..count]))
            .fold(u64::MAX, |least, (a, b)| least.min(weight(0, a) + weight(1, b))),
        _ => {
            weights.clear();
            weights.resize(count, 0);
            for (limb, plane) in words.iter().enumerate() {
                weights.iter_mut().zip(plane).for_each(|(sum, word)| *sum += weight(limb, word));
            }
            weights.iter().fold(u64::MAX, |least, &own| least.min(own))
        }
    };
    least as usize
}

kernel! {
    /// The least weight of a sum of `terms` rows, or the first weight below `floor`. The first rows of a
    /// sum are a kept one, and the others are chosen here.
    fn lightest_sum(test: &mut Weigher, floor: usize) -> usize {
        let Weigher { rows, kept, depth, scratch, terms, work, .. } = test;
        let outer = *terms - *depth;
        let mut chosen = [0; LONGEST_TABLE + 1];
        (0..outer).for_each(|i| chosen[i] = *depth + i);
        chosen[outer] = rows[0].len();
        let mut offset = [0; crate::check::MAX_LENGTH / 64];
        let mut best = usize::MAX;
        loop {
            for (limb, plane) in offset.iter_mut().zip(&*rows) {
                *limb = chosen[..outer].iter().fold(0, |sum, &i| sum ^ plane[i]);
            }
            let count = sums(chosen[0], *depth);
            best = best.min(least_weight(&offset, kept, count, &mut scratch[0]));
            *work += (rows.len() * (8 + count / 3)) as u64;
            let movable = (0..outer).find(|&i| chosen[i] + 1 < chosen[i + 1]);
            let Some(place) = movable.filter(|_| best >= floor) else { return best };
            chosen[place] += 1;
            (0..place).for_each(|i| chosen[i] = *depth + i);
        }
    }
}
