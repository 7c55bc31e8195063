//! The lightest words of a code, weight by weight, until they span it.
//!
//! All words up to some weight are a set that every equivalence preserves. The bound of Brouwer and
//! Zimmermann says up to which weight the list is complete.

use super::information::{InformationSet, bases, unseen_weight};
use super::multiples::sums_of;
use super::sums::Pass;
use super::{Code, Word, echelon};
use crate::limits::Deadline;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// The most words that are kept. A weight that would exceed this is given up, with all above it.
const MAX_WORDS: usize = 1 << 18;

#[derive(Default)]
pub struct LightWords {
    /// All nonzero words of each weight from 0 whose first nonzero entry is 1, as far as they are known.
    pub by_weight: Vec<BTreeSet<Word>>,
    /// Whether they span the code, or the next weight has too many.
    pub is_final: bool,
}

/// The passes that take at most `sums` sums in all: a basis, a number of rows, and how many
/// weights are complete afterwards.
fn schedule(code: &Code, bases: &[InformationSet], mut sums: u128) -> Vec<(usize, usize, usize)> {
    let mut done = vec![0; bases.len()];
    let mut passes = Vec::new();
    while !done.contains(&code.k()) {
        let set =
            (0..bases.len()).min_by_key(|&set| bases[set].defect.max(done[set] + 1)).unwrap_or(0);
        let Some(left) = sums.checked_sub(sums_of(code.field(), code.k(), done[set] + 1)) else {
            break;
        };
        (done[set], sums) = (done[set] + 1, left);
        let complete = if done[set] == code.k() { usize::MAX } else { unseen_weight(bases, &done) };
        passes.push((set, done[set], complete.min(code.n() + 1)));
    }
    passes
}

impl LightWords {
    /// Tries at most `sums` sums of rows.
    pub fn of(code: &Code, sums: u128, deadline: Deadline) -> LightWords {
        if code.k() == 0 || sums < code.k() as u128 {
            return LightWords::default();
        }
        let bases = bases(code);
        let passes = schedule(code, &bases, sums);
        let reach = passes.last().map_or(0, |&(.., complete)| complete);
        let mut by_weight = vec![BTreeSet::new(); reach];
        let mut known = 0;
        let mut span = Vec::new();
        for (set, terms, complete) in passes {
            if !collect(&bases[set], terms, &mut by_weight, deadline) {
                break;
            }
            while known < complete.min(by_weight.len()) && span.len() < code.k() {
                span = echelon(span.into_iter().chain(by_weight[known].iter().cloned()));
                known += 1;
            }
            if span.len() == code.k() || known == by_weight.len() {
                break;
            }
        }
        let is_final = span.len() == code.k() || by_weight.len() < reach;
        by_weight.truncate(known);
        LightWords { by_weight, is_final }
    }
}

/// Adds the light sums of `terms` rows, and returns whether that ended before the deadline.
fn collect(
    basis: &InformationSet,
    terms: usize,
    by_weight: &mut Vec<BTreeSet<Word>>,
    deadline: Deadline,
) -> bool {
    let ceiling = by_weight.len();
    let count = by_weight.iter().map(BTreeSet::len).sum::<usize>();
    let shared = Mutex::new((by_weight, count));
    let keep = |word: Word| {
        let (by_weight, count) = &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(words) = by_weight.get_mut(word.weight()) {
            *count += usize::from(words.insert(word));
        }
        while *count > MAX_WORDS {
            *count -= by_weight.pop().map_or(0, |words| words.len());
        }
        by_weight.len()
    };
    Pass { basis, terms, floor: 0, ceiling, sink: Some(&keep), deadline }.run().1
}
