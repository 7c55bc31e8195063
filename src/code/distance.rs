//! Minimum distance.

use super::{Code, Word};
use crate::limits::Deadline;

/// What is known of the minimum distance of a nonzero code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Distance {
    pub lower: usize,
    /// The lightest nonzero word that was seen.
    pub word: Word,
}

impl Distance {
    pub fn upper(&self) -> usize {
        self.word.weight()
    }

    pub fn exact(&self) -> Option<usize> {
        (self.lower == self.upper()).then_some(self.lower)
    }
}

/// The minimum distance, or an interval if the deadline passes. `None` for the zero code.
pub fn minimum_distance(code: &Code, deadline: Deadline) -> Option<Distance> {
    fn visit(rows: &[Word], sum: &mut Word, terms: usize, best: &mut Word) {
        for (i, row) in rows.iter().enumerate() {
            *sum ^= row;
            if terms > 1 {
                visit(&rows[i + 1..], sum, terms - 1, best);
            } else if sum.weight() < best.weight() {
                best.clone_from(sum);
            }
            *sum ^= row;
        }
    }
    let mut word = code.rows().first()?.clone();
    let mut lower = 1;
    while lower < word.weight() && !deadline.has_passed() {
        visit(code.rows(), &mut Word::zero(code.n()), lower, &mut word);
        lower += 1;
    }
    Some(Distance { lower: lower.min(word.weight()), word })
}
