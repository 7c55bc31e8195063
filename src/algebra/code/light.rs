//! The lightest words of a code, weight by weight, until they span it.
//!
//! All words up to some weight are a set that every equivalence preserves. The bound of Brouwer and
//! Zimmermann says up to which weight the list is complete. Under a transitive group it is enough to
//! meet one word of each orbit, which takes far fewer sums.

use super::Code;
use super::automorphisms::{self, Automorphisms};
use super::information::{InformationSet, bases, unseen_weight};
use super::multiples::sums_of;
use super::sieve::Sieve;
use super::word_set::WordSet;
use crate::limits::Deadline;

#[derive(Default)]
pub struct LightWords {
    /// All nonzero words of each weight from 0 whose first nonzero entry is 1, as far as they are known.
    pub by_weight: Vec<WordSet>,
    /// Whether they span the code, or the next weight has too many.
    pub is_final: bool,
}

/// A basis, a number of rows, and how many weights are complete afterwards.
type Step = (usize, usize, usize);

/// The bases of a nonzero code, and the passes through them that take at most `sums` sums in all.
fn schedule(code: &Code, homogeneity: usize, mut sums: u128) -> (Vec<InformationSet>, Vec<Step>) {
    let bases = if homogeneity > 0 { vec![InformationSet::first(code)] } else { bases(code) };
    let mut done = vec![0; bases.len()];
    let mut passes = Vec::new();
    while !done.contains(&code.k()) {
        let set =
            (0..bases.len()).min_by_key(|&set| bases[set].defect.max(done[set] + 1)).unwrap_or(0);
        let Some(left) = sums.checked_sub(sums_of(code.field(), code.k(), done[set] + 1)) else {
            break;
        };
        (done[set], sums) = (done[set] + 1, left);
        let complete = match homogeneity {
            _ if done[set] == code.k() => usize::MAX,
            0 => unseen_weight(&bases, &done),
            _ => automorphisms::unseen_weight([code.n(), code.k()], done[set], homogeneity),
        };
        passes.push((set, done[set], complete.min(code.n() + 1)));
    }
    (bases, passes)
}

/// The most weights from 0 that [`LightWords::of`] completes for a nonzero code.
pub fn reach(code: &Code, group: &Automorphisms, sums: u128) -> usize {
    schedule(code, group.homogeneity(), sums).1.last().map_or(0, |&(.., complete)| complete)
}

impl LightWords {
    /// Tries at most `sums` sums of rows. The `group` must preserve the code, and be trivial unless
    /// that is binary.
    pub fn of(code: &Code, group: &Automorphisms, sums: u128, deadline: Deadline) -> LightWords {
        if code.k() == 0 || sums < code.k() as u128 {
            return LightWords::default();
        }
        let is_transitive = group.homogeneity() > 0;
        let (bases, passes) = schedule(code, group.homogeneity(), sums);
        let reach = passes.last().map_or(0, |&(.., complete)| complete);
        let mut sieve = Sieve::new(code, reach);
        let mut known = 0;
        'passes: for (set, terms, complete) in passes {
            if known >= sieve.ceiling() || !sieve.sift(&bases[set], terms, deadline) {
                break;
            }
            while known < complete.min(sieve.ceiling()) {
                if is_transitive && !add_orbits(&mut sieve, known, group, deadline) {
                    break 'passes;
                }
                known += 1;
            }
        }
        let is_final = known >= sieve.ceiling() && (sieve.spans() || sieve.ceiling() < reach);
        sieve.by_weight.truncate(known);
        LightWords { by_weight: sieve.by_weight, is_final }
    }
}

/// Adds the images of the words of one weight, and returns whether that ended before the deadline.
fn add_orbits(sieve: &mut Sieve, weight: usize, group: &Automorphisms, deadline: Deadline) -> bool {
    let mut fresh = Vec::from_iter(sieve.by_weight[weight].words());
    for step in 0usize.. {
        let Some(word) = fresh.pop() else { break };
        if step.is_multiple_of(1024) && deadline.has_passed() {
            return false;
        }
        fresh.extend(group.images(&word).filter(|image| sieve.show(image)));
    }
    true
}
