//! Glues a word of the minimum weight w onto its residual code (`docs/specification/cover.md`, Lemma C5).
//!
//! Each row of the residual code needs a *tail* on the support of the word. Adding the word
//! complements a tail, so only those with a top bit of 0 are listed. Every row keeps a list of the
//! tails that fit those chosen so far, and the row with the shortest list is next.

use super::cosets::keep_far;
use crate::check::model::{Family, require};
use crate::check::rules::bits::{inversions, low_bits, ones, sorted};
use crate::check::rules::rows::hull_dimension;
use crate::check::rules::{Cause, MAX_GLUE_WORK, Meter};
use std::cmp::Reverse;

/// A row of the residual code, and the tails that it may still have.
type Choices = (u64, Vec<u32>);

/// The rows of a code with this residual code, distance w and a hull within the family's bound.
pub fn lift(
    family: &Family,
    w: usize,
    rows: &[u64],
    meter: &Meter,
) -> Result<Option<Vec<u64>>, Cause> {
    meter.spend(((4 + 2 * rows.len()) << (w - 1)) + (20 << rows.len()))?;
    let _table = meter.hold(1 << (w - 1))?;
    let weights =
        Vec::from_iter((0..1u64 << (w - 1)).map(|tail| ones(tail).min(w - ones(tail)) as u8));
    let choices = |row: u64| {
        let has_parity =
            |tail: &u32| !family.is_even() || ones(row ^ u64::from(*tail)).is_multiple_of(2);
        let keeps_distance = |tail: &u32| usize::from(weights[*tail as usize]) + ones(row) >= w;
        (row, (0..1 << (w - 1)).filter(keeps_distance).filter(has_parity).collect())
    };
    let open = light_basis(rows).into_iter().map(choices).collect();
    let chosen = vec![low_bits(w)];
    let words = vec![(0, 0)];
    let mut search = Lift { family, w, weights: &weights, chosen, words, work: 0, meter };
    Ok(search.descend(open, low_bits(w - 1))?.then_some(search.chosen))
}

/// Any basis would be sound. Light words leave few tails, so each row is the one that adds the
/// lightest words to the span of those before it.
fn light_basis(rows: &[u64]) -> Vec<u64> {
    let mut cosets = vec![(0, 0)];
    for row in rows {
        let longer = cosets.iter().map(|(word, _)| word ^ row);
        cosets.extend(Vec::from_iter(longer.map(|word| (word, 1u128 << (64 - ones(word))))));
    }
    let mut basis = Vec::new();
    while let Some(best) = (1..cosets.len()).min_by_key(|&i| Reverse(cosets[i].1)) {
        basis.push(cosets[best].0);
        let kept = (0..cosets.len()).filter(|i| i >> best.ilog2() & 1 == 0);
        cosets = kept.map(|i| (cosets[i].0, cosets[i].1 + cosets[i ^ best].1)).collect();
    }
    basis
}

struct Lift<'a> {
    family: &'a Family,
    w: usize,
    /// The lesser of the weights of each tail and of its complement.
    weights: &'a [u8],
    /// The word, and each row that has its tail.
    chosen: Vec<u64>,
    /// Every sum of those rows, off the support and on it.
    words: Vec<(u64, u32)>,
    work: u64,
    meter: &'a Meter<'a>,
}

impl Lift<'_> {
    fn spend(&mut self, work: usize) -> Result<(), Cause> {
        self.work += work as u64;
        require!(self.work <= MAX_GLUE_WORK, Cause::GlueWork { limit: MAX_GLUE_WORK });
        self.meter.spend(work)
    }

    /// Whether the `open` rows can be given tails. Bit i of `twins` is set if places i and i + 1
    /// agree in every tail so far.
    fn descend(&mut self, mut open: Vec<Choices>, twins: u64) -> Result<bool, Cause> {
        let _lists = self.meter.hold(open.iter().map(|(_, tails)| 4 * tails.len()).sum())?;
        // Each further row takes at most one dimension off the hull.
        let dimension = self.chosen.len();
        let most = self.family.max_hull() + open.len();
        if dimension > most {
            self.spend(dimension * (100 + 4 * dimension))?;
            if hull_dimension(&Vec::from_iter(self.chosen.iter().map(|&row| vec![row]))) > most {
                return Ok(false);
            }
        }
        let Some(next) = (0..open.len()).min_by_key(|&i| open[i].1.len()) else { return Ok(true) };
        let (row, tails) = open.remove(next);
        let known = self.words.len();
        self.spend(50 + 2 * tails.len())?;
        for tail in tails {
            let own = u64::from(tail);
            if inversions(twins, own) != 0 || sorted(twins, own ^ low_bits(self.w)) < own {
                continue;
            }
            self.words.extend_from_within(..);
            self.words[known..].iter_mut().for_each(|word| *word = (word.0 ^ row, word.1 ^ tail));
            self.chosen.push(row << self.w | own);
            if let Some(rest) = self.narrowed(&open, known)?
                && self.descend(rest, twins & !(own ^ own >> 1))?
            {
                return Ok(true);
            }
            self.chosen.pop();
            self.words.truncate(known);
        }
        Ok(false)
    }

    /// Keeps the tails that fit the words from `first` on. `None` if a row has none left.
    fn narrowed(&mut self, open: &[Choices], first: usize) -> Result<Option<Vec<Choices>>, Cause> {
        let mut rest = Vec::with_capacity(open.len());
        for (row, tails) in open {
            let mut tails = tails.clone();
            let mut work = 50 + 2 * first;
            for &(word, shift) in &self.words[first..] {
                let least = self.w.saturating_sub(ones(row ^ word));
                if least > 0 && !tails.is_empty() {
                    work += 10 + tails.len();
                    let kept = keep_far(&mut tails, self.weights, shift, least);
                    tails.truncate(kept);
                }
            }
            self.spend(work)?;
            if tails.is_empty() {
                return Ok(None);
            }
            tails.shrink_to_fit();
            rest.push((*row, tails));
        }
        Ok(Some(rest))
    }
}
