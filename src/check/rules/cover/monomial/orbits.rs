//! The columns that give equivalent children, by the symmetry that a node is known to have.

use crate::check::model::require;
use crate::check::rules::bits::low_bits;
use crate::check::rules::cover::node::require_permutation;
use crate::check::rules::limb::Limb;
use crate::check::rules::{Cause, Meter};
use std::collections::HashSet;

/// The bytes of a column in the set of those that are covered.
const COLUMN_BYTES: usize = 48;

/// The check positions that can be swapped, or scaled, with no change to any word.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Twins {
    /// Bit t is set if positions t and t + 1 agree in every row.
    pub pairs: u64,
    /// The positions that are 0 in every row.
    pub zeros: u64,
}

impl Twins {
    pub fn of_zero_code(redundancy: usize) -> Twins {
        Twins { pairs: low_bits(redundancy) >> 1, zeros: low_bits(redundancy) }
    }

    pub fn with_row<L: Limb>(self, column: L) -> Twins {
        let unequal = column.difference(column.map(|plane| plane >> 1));
        Twins { pairs: self.pairs & !unequal, zeros: self.zeros & !column.support() }
    }

    /// The pairs at which the digit rises.
    #[inline(always)]
    fn inversions<L: Limb>(self, word: L) -> u64 {
        let [low, high] = word.planes();
        self.pairs & (!high & high >> 1 | !(high ^ high >> 1) & !low & low >> 1)
    }

    /// The word with 1 for each nonzero entry on the zeros, and with the greater digits of each run
    /// of twins first.
    #[inline(always)]
    pub fn sorted<L: Limb>(self, word: L) -> L {
        let [low, high] = word.planes();
        let mut word = L::from_planes([low | high & self.zeros, high & !self.zeros]);
        while let wrong @ 1.. = self.inversions(word) {
            // Of two pairs that overlap, only the lower is swapped.
            let swapped = wrong & !(wrong << 1);
            word = word.map(|plane| plane ^ (((plane ^ plane >> 1) & swapped) * 3));
        }
        word
    }

    #[inline(always)]
    pub fn is_sorted<L: Limb>(self, word: L) -> bool {
        self.inversions(word) | word.planes()[1] & self.zeros == 0
    }

    /// The number of those swaps and scalings, or some number above 2^32.
    pub fn symmetries(self, units: usize) -> u64 {
        let mut run = 1;
        (0..64).fold(1u64, |count, t| {
            run = if self.pairs >> t & 1 == 1 { run + 1 } else { 1 };
            count.min(1 << 32) * run * if self.zeros >> t & 1 == 1 { units as u64 } else { 1 }
        })
    }
}

/// The sorted columns that are covered by the children so far.
pub struct Orbits<'a, L> {
    rows: &'a [L],
    redundancy: usize,
    twins: Twins,
    /// For each automorphism, the column whose coset holds the image of each unit vector.
    maps: Vec<Vec<L>>,
    covered: HashSet<L>,
}

impl<'a, L: Limb> Orbits<'a, L> {
    pub(super) fn new(rows: &'a [L], redundancy: usize, twins: Twins) -> Self {
        Orbits { rows, redundancy, twins, maps: Vec::new(), covered: HashSet::new() }
    }

    pub fn automorphisms(&self) -> usize {
        self.maps.len()
    }

    pub fn bytes(&self) -> usize {
        COLUMN_BYTES * self.covered.len()
    }

    /// Entry t is 10 s + a, for the map that puts a times coordinate s at coordinate t.
    pub fn add_automorphism(&mut self, entries: &[usize], meter: &Meter) -> Result<(), Cause> {
        let length = self.redundancy + self.rows.len();
        meter.spend(100 + 4 * length * (self.rows.len() + 4))?;
        require_permutation(length, &Vec::from_iter(entries.iter().map(|entry| entry / 10)))?;
        let refusal = || Cause::NotAutomorphism { permutation: entries.to_vec() };
        let mut images = vec![L::default(); length];
        for (t, entry) in entries.iter().enumerate() {
            let scalar = (entry % 10) as u8;
            require!(L::FIELD.units().contains(&scalar), refusal());
            let row = t.checked_sub(self.redundancy).map_or(L::default(), |i| self.rows[i]);
            images[entry / 10] = L::unit(t, scalar).less(scalar, row);
        }
        require!(self.rows.iter().all(|&row| image(&images, row) == L::default()), refusal());
        self.maps.push(images);
        Ok(())
    }

    /// Adds the column and all that it leads to, and tells whether it was new.
    pub fn add(&mut self, column: L, meter: &Meter) -> Result<bool, Cause> {
        meter.spend(30)?;
        if !self.covered.insert(column) {
            return Ok(false);
        }
        let mut pending = vec![column];
        while let Some(column) = pending.pop() {
            meter.spend((40 + 6 * (self.redundancy + self.rows.len())) * (1 + self.maps.len()))?;
            meter.hold(self.bytes())?;
            let images = self.maps.iter().map(|map| image(map, column));
            // The digit 2 generates the scalars.
            let images = images.chain((!L::FIELD.is_binary()).then(|| column.times(2)));
            pending.extend(
                images.map(|own| self.twins.sorted(own)).filter(|&own| self.covered.insert(own)),
            );
        }
        Ok(true)
    }
}

fn image<L: Limb>(images: &[L], word: L) -> L {
    let terms = images.iter().enumerate().map(|(s, image)| image.times(word.entry(s)));
    terms.fold(L::default(), L::plus)
}
