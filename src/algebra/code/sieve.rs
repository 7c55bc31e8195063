//! Keeps the lightest of the words that it is shown: no weight beyond one by which they span the
//! code, and none that makes them too many.
//!
//! Both reasons to drop a weight stay true as words are added. So what is kept in the end does not
//! depend on the order of the words, nor on the threads.

use super::information::InformationSet;
use super::sums::Pass;
use super::word_set::WordSet;
use super::{Code, Word};
use crate::limits::Deadline;
use std::sync::{Mutex, PoisonError};

/// The most words that are kept, unless they all have one weight.
const MAX_WORDS: usize = 1 << 18;

/// The most limbs of the words of a single weight.
const MAX_LIMBS: usize = 1 << 22;

pub struct Sieve {
    /// The words of each weight below the ceiling.
    pub by_weight: Vec<WordSet>,
    /// How often a word of each weight was shown, repeats included.
    pub sightings: Vec<usize>,
    count: usize,
    /// By pivot, a basis with a weight for each row: those up to any weight span the words up to it.
    basis: Vec<Option<(usize, Word)>>,
    /// The dimension of the code, less that of the words.
    missing: usize,
    /// The least weight by which the words span the code.
    spanning: usize,
}

impl Sieve {
    pub fn new(code: &Code, ceiling: usize) -> Sieve {
        Sieve {
            by_weight: vec![WordSet::new(Word::zero_over(code.field(), code.n())); ceiling],
            sightings: vec![0; ceiling],
            count: 0,
            basis: vec![None; code.n()],
            missing: code.k(),
            spanning: usize::MAX,
        }
    }

    /// Only words below this weight are still wanted.
    pub fn ceiling(&self) -> usize {
        self.by_weight.len()
    }

    pub fn spans(&self) -> bool {
        self.spanning < self.ceiling()
    }

    /// Returns whether the word is wanted and new.
    pub fn show(&mut self, word: &Word) -> bool {
        let weight = word.weight();
        let Some(words) = self.by_weight.get_mut(weight) else { return false };
        self.sightings[weight] += 1;
        if !words.insert(word) {
            return false;
        }
        self.count += 1;
        if weight < self.spanning {
            self.exchange(weight, word.clone());
        }
        let most_of_one_weight = MAX_LIMBS / word.planes().count();
        while let Some(top) = self.by_weight.last().map(WordSet::size) {
            let is_allowed = top == self.count && top <= most_of_one_weight;
            if self.ceiling() - 1 <= self.spanning && (self.count <= MAX_WORDS || is_allowed) {
                break;
            }
            self.by_weight.pop();
            self.count -= top;
        }
        true
    }

    /// Is shown the light sums of `terms` rows, and returns whether that ended before the deadline.
    pub fn sift(&mut self, basis: &InformationSet, terms: usize, deadline: Deadline) -> bool {
        let ceiling = self.ceiling();
        let shared = Mutex::new(self);
        let keep = |word: &Word| {
            let mut sieve = shared.lock().unwrap_or_else(PoisonError::into_inner);
            sieve.show(word);
            sieve.ceiling()
        };
        Pass { basis, terms, floor: 0, ceiling, sink: Some(&keep), deadline }.run().1
    }

    /// Reduces a word by the basis, in which it takes the place of any heavier row that it meets.
    fn exchange(&mut self, mut weight: usize, mut rest: Word) {
        let mut has_changed = false;
        while let Some(pivot) = rest.pivot() {
            match &mut self.basis[pivot] {
                Some((own, row)) if *own <= weight => rest.clear(pivot, row),
                place => {
                    has_changed = true;
                    let Some(heavier) = place.replace((weight, rest.normalised())) else {
                        self.missing -= 1;
                        break;
                    };
                    (weight, rest) = heavier;
                }
            }
        }
        if has_changed && self.missing == 0 {
            self.spanning = self.basis.iter().flatten().fold(0, |most, (own, _)| most.max(*own));
        }
    }
}
