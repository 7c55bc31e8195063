//! Equivalence and automorphisms over the larger fields, for codes of any length. The light words of
//! the smaller of a code and its dual guide the search, since a monomial map is an isometry.

use super::lines::{Lines, Monomial, Multiples, Scaled, Symmetry};
use crate::algebra::code::automorphisms::Automorphisms;
use crate::algebra::code::light::LightWords;
use crate::algebra::code::word_set::WordSet;
use crate::algebra::code::{Code, Word};
use crate::check::MAX_LENGTH;
use crate::limits::Deadline;

const LIMBS: usize = (3 * MAX_LENGTH).div_ceil(64);

/// Few words may leave most coordinates alike, so that a search never ends. While more words are to
/// come, it gets this many times less work, and so much for each of their nonzero entries.
const EARLY_DISCOUNT: u64 = 256;
const WORK_PER_ENTRY: u64 = 1024;

/// The image of a code on some or all of its coordinates.
pub fn image(code: &Code, map: &[Scaled]) -> Code {
    let field = code.field();
    code.mapped(map.len(), |row| {
        map.iter().map(move |&(from, scalar)| field.times(scalar, row[from]))
    })
}

pub struct Guided {
    space: Code,
    pub light: LightWords,
}

impl Guided {
    pub fn new(code: &Code) -> Guided {
        let space = if 2 * code.k() > code.n() { code.dual() } else { code.clone() };
        Guided { space, light: LightWords::default() }
    }

    /// Lists more words, and returns the number of weights that are complete.
    pub fn extend(&mut self, sums: u128, deadline: Deadline) -> usize {
        if !self.light.is_final {
            self.light = LightWords::of(&self.space, &Automorphisms::default(), sums, deadline);
        }
        self.light.by_weight.len()
    }

    /// By the words of so many `weights`. `None` if the work is not enough.
    pub fn symmetry(
        &self,
        weights: usize,
        work: u64,
        deadline: Deadline,
    ) -> Option<Symmetry<LIMBS>> {
        let space = &self.space;
        let column = |i: usize| {
            let own = Word::column(space.rows(), i);
            (own.pivot().map_or(0, |pivot| own.digit(pivot)), own.normalised())
        };
        let mut lines =
            Lines::new(space.field(), Multiples::of(space.field(), (0..space.n()).map(column)));
        self.light.by_weight[..weights]
            .iter()
            .flat_map(WordSet::words)
            .for_each(|word| lines.add(|i| word.digit(i)));
        let by_weight = self.light.by_weight[..weights].iter().enumerate();
        let entries: usize = by_weight.map(|(weight, words)| weight * words.size()).sum();
        let early = work / EARLY_DISCOUNT + WORK_PER_ENTRY * entries as u64;
        let work = if self.light.is_final { work } else { work.min(early) };
        lines.symmetry(&|map| image(space, map), work, deadline)
    }
}

/// The map that is the `first` followed by the inverse of the `second`.
pub fn quotient(code: &Code, first: &Monomial, second: &Monomial) -> Monomial {
    let field = code.field();
    let mut map = first.clone();
    for (&(from, own), &(to, other)) in first.iter().zip(second) {
        map[to] = (from, field.times(own, field.conjugate(other)));
    }
    map
}
