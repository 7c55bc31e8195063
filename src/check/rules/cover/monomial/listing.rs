//! Lists the words on the check positions that are far from a code, entry by entry from the last.
//!
//! A constraint allows a word only so many agreements with a codeword, on some positions. Sets of
//! constraints are bit masks, and level t holds those that allow at most t more.

use super::MAX_FAR;
use super::orbits::Twins;
use crate::check::model::require;
use crate::check::rules::bits::{low_bits, ones};
use crate::check::rules::limb::Limb;
use crate::check::rules::{Cause, Meter};
use std::array::from_fn;

/// Lemma F15 is applied to as many words as keep the constraints that it adds within this number.
const RESIDUAL_CONSTRAINTS: usize = 448;

/// The positions, the entries to be avoided there, and how many may be met all the same.
type Constraint<L> = (u64, L, usize);

/// `None` if no word can meet them.
fn constraints<L: Limb>(
    rows: &[L],
    redundancy: usize,
    distance: usize,
) -> Option<Vec<Constraint<L>>> {
    let q = L::FIELD.order();
    let checks = low_bits(redundancy);
    let mut words = vec![L::default()];
    let mut lines = Vec::new();
    for &row in rows {
        let earlier = words.clone();
        lines.extend(earlier.iter().map(|word| word.plus(row)));
        for scalar in L::FIELD.units() {
            words.extend(earlier.iter().map(|word| word.plus(row.times(scalar))));
        }
    }
    lines.truncate((RESIDUAL_CONSTRAINTS * q / words.len()).max(1));
    let mut all = Vec::new();
    for line in [L::default()].into_iter().chain(lines) {
        let zeros = !line.support();
        let least = distance.saturating_sub((q - 1) * line.weight() / q);
        // Words that differ by a multiple of the line agree on its zeros.
        let pivot = line.support() & line.support().wrapping_neg();
        for &word in words.iter().filter(|word| word.support() & pivot == 0) {
            let allowed = ones((checks | word.support()) & zeros).checked_sub(least)?;
            all.extend((allowed < ones(checks & zeros)).then_some((checks & zeros, word, allowed)));
        }
    }
    Some(all)
}

/// A part of a set of constraints, of the size of a vector register.
type Block = [u64; 4];

#[inline(always)]
fn are_disjoint(a: &[Block], b: &[Block]) -> bool {
    a.iter().zip(b).all(|(a, b)| (0..4).fold(0, |met, i| met | a[i] & b[i]) == 0)
}

/// The state of a depth-first search. A set has `width` blocks.
struct Listing {
    width: usize,
    /// For each position and digit, the constraints with which that entry agrees.
    agreeing: Vec<Vec<Block>>,
    /// For each number t of open positions, the levels below t.
    levels: Vec<Vec<Block>>,
}

impl Listing {
    fn new<L: Limb>(constraints: &[Constraint<L>], redundancy: usize) -> Listing {
        let width = constraints.len().div_ceil(256).max(1);
        let mut agreeing = vec![vec![[0; 4]; L::FIELD.order() * width]; redundancy];
        let mut levels = Vec::from_iter((0..=redundancy).map(|open| vec![[0; 4]; open * width]));
        for (i, &(positions, word, allowed)) in constraints.iter().enumerate() {
            let add = |sets: &mut [Block], set: usize, holds: bool| {
                sets[set * width + i / 256][i / 64 % 4] |= u64::from(holds) << (i % 64);
            };
            for (t, sets) in agreeing.iter_mut().enumerate() {
                add(sets, word.entry(t).into(), positions >> t & 1 == 1);
                add(&mut levels[redundancy], t, allowed <= t);
            }
        }
        Listing { width, agreeing, levels }
    }

    #[inline(always)]
    fn agreeing(&self, t: usize, digit: u8) -> &[Block] {
        &self.agreeing[t][usize::from(digit) * self.width..][..self.width]
    }

    /// Whether the highest open position, t, may have this digit.
    #[inline(always)]
    fn allows(&self, t: usize, digit: u8) -> bool {
        are_disjoint(&self.levels[t + 1], self.agreeing(t, digit))
    }

    /// Gives it that digit, and tells whether every lower position still has one that is allowed.
    #[inline(always)]
    fn set(&mut self, q: u8, t: usize, digit: u8) -> bool {
        let width = self.width;
        let mut new = std::mem::take(&mut self.levels[t]);
        let (own, old) = (self.agreeing(t, digit), &self.levels[t + 1]);
        let mut is_open = true;
        for level in 0..t {
            let (same, next) = old[level * width..][..2 * width].split_at(width);
            let set = &mut new[level * width..][..width];
            for block in 0..width {
                set[block] = from_fn(|i| same[block][i] | next[block][i] & own[block][i]);
            }
            if level == 0 {
                for lower in 0..t {
                    is_open = is_open
                        && (0..q).any(|digit| are_disjoint(set, self.agreeing(lower, digit)));
                }
                if !is_open {
                    break;
                }
            }
        }
        self.levels[t] = new;
        is_open
    }
}

/// The words at this `distance` or more from the span of the rows that are in order for the `twins`,
/// and whose last nonzero entry is 1. Also returns the work.
#[inline(always)]
pub fn far_words<L: Limb>(
    rows: &[L],
    redundancy: usize,
    distance: usize,
    twins: Twins,
    meter: &Meter,
) -> Result<(Vec<L>, usize), Cause> {
    let q = L::FIELD as u8;
    let mut found = Vec::new();
    let Some(constraints) = constraints(rows, redundancy, distance) else { return Ok((found, 0)) };
    let mut listing = Listing::new(&constraints, redundancy);
    let mut work = 4 * redundancy * constraints.len();
    meter.spend(work)?;
    // Each is a word with the positions from t on set. The levels are those before the last of them.
    let mut pending = vec![(redundancy, L::default())];
    while let Some((t, word)) = pending.pop() {
        let own = 20 + 3 * (t + 2) * listing.width;
        work += own;
        meter.spend(own)?;
        if t < redundancy && !listing.set(q, t, word.entry(t)) {
            continue;
        }
        let Some(next) = t.checked_sub(1) else {
            require!(found.len() < MAX_FAR, Cause::FarCosets { limit: MAX_FAR });
            found.push(word);
            continue;
        };
        let least = if twins.pairs >> next & 1 == 1 { word.entry(t) } else { 0 };
        let most = if twins.zeros >> next & 1 == 1 || word.support() == 0 { 1 } else { q - 1 };
        for digit in (least..most + 1).rev() {
            if listing.allows(next, digit) {
                pending.push((next, word.plus(L::unit(next, digit))));
            }
        }
    }
    Ok((found, work))
}
