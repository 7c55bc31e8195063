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

/// The state of a depth-first search. A set has `width` limbs.
struct Listing {
    width: usize,
    /// For each position and digit, the constraints with which that entry agrees.
    agreeing: Vec<u64>,
    /// For each number t of open positions, the levels below t.
    levels: Vec<Vec<u64>>,
}

impl Listing {
    fn new<L: Limb>(constraints: &[Constraint<L>], redundancy: usize) -> Listing {
        let q = L::FIELD.order();
        let width = constraints.len() / 64 + 1;
        let mut agreeing = vec![0; redundancy * q * width];
        let mut levels = Vec::from_iter((0..=redundancy).map(|open| vec![0; open * width]));
        for (i, &(positions, word, allowed)) in constraints.iter().enumerate() {
            for t in 0..redundancy {
                let set = t * q + usize::from(word.entry(t));
                agreeing[set * width + i / 64] |= (positions >> t & 1) << (i % 64);
                levels[redundancy][t * width + i / 64] |= u64::from(allowed <= t) << (i % 64);
            }
        }
        Listing { width, agreeing, levels }
    }

    /// Sets position t, and tells whether every lower one still has a digit that is allowed.
    #[inline(always)]
    fn set(&mut self, q: usize, t: usize, digit: u8) -> bool {
        let width = self.width;
        let agreeing = |t: usize, digit: usize| &self.agreeing[(t * q + digit) * width..][..width];
        let is_allowed = |level: &[u64], set: &[u64]| {
            level.iter().zip(set).fold(0, |met, (a, b)| met | a & b) == 0
        };
        let own = agreeing(t, digit.into());
        let (below, above) = self.levels.split_at_mut(t + 1);
        let (new, old) = (&mut below[t][..], &above[0][..]);
        if !is_allowed(old, own) {
            return false;
        }
        let pairs = old.chunks_exact(width).zip(old[width..].chunks_exact(width));
        for (i, (level, (same, next))) in new.chunks_exact_mut(width).zip(pairs).enumerate() {
            for (((level, same), next), own) in level.iter_mut().zip(same).zip(next).zip(own) {
                *level = same | next & own;
            }
            if i == 0
                && (0..t)
                    .any(|lower| (0..q).all(|digit| !is_allowed(level, agreeing(lower, digit))))
            {
                return false;
            }
        }
        true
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
    let q = L::FIELD.order();
    let mut found = Vec::new();
    let Some(constraints) = constraints(rows, redundancy, distance) else { return Ok((found, 0)) };
    let mut listing = Listing::new(&constraints, redundancy);
    let mut work = 4 * redundancy * constraints.len();
    meter.spend(work)?;
    // Each is a word with the positions from t on set. The levels are those before the last of them.
    let mut pending = vec![(redundancy, L::default())];
    while let Some((t, word)) = pending.pop() {
        let own = 12 + (t + 4) * listing.width / 2;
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
        let most =
            if twins.zeros >> next & 1 == 1 || word.support() == 0 { 1 } else { q as u8 - 1 };
        for digit in (least..most + 1).rev() {
            pending.push((next, word.plus(L::unit(next, digit))));
        }
    }
    Ok((found, work))
}
