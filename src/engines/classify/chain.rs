//! A code that grows and shrinks by one parity-check column, at a fixed redundancy.
//!
//! Shortening takes an [n,k,d] code to an [n-1,k-1,d] code, so every code is reached from the zero
//! code in this way. The parity-check matrix is (I | x_1 ... x_j), and the x_i are the path.

use super::cosets::{Fingerprints, Layers, Prints};
use super::sieve::Frame;
use super::walk::Walk;
use crate::algebra::bits::hull_dimension;
use crate::algebra::cpu::Instructions;
use crate::check::Family;
use crate::check::rules::MAX_COVER_LENGTH;

/// Whether the hull of the code with this path is small enough for a member, or for a subcode of one.
pub fn has_small_hull(family: &Family, path: &[u64]) -> bool {
    let mut rows = [0; MAX_COVER_LENGTH];
    for (i, (row, column)) in rows.iter_mut().zip(path).enumerate() {
        *row = column | 1 << (family.redundancy() + i);
    }
    hull_dimension(&rows[..path.len()]) + path.len() <= family.max_hull() + family.k()
}

pub struct Chain {
    pub family: Family,
    pub walk: Walk,
    pub redundancy: usize,
    /// All parity-check columns, the unit vectors first.
    pub columns: Vec<u64>,
    /// Row i is x_i followed by a unit vector.
    pub rows: Vec<u64>,
    /// Present in a walk by cosets.
    pub layers: Option<Layers>,
    /// Those of a listing, kept from one code to the next for their memory alone.
    pub frames: Vec<Frame>,
    fingerprints: Fingerprints,
}

impl Chain {
    /// The zero code of a supported family.
    pub fn new(family: &Family, walk: Walk) -> Chain {
        let cpu = Instructions::chosen();
        // Every distance above the length is as impossible as the next.
        let d = family.d().min(family.n() + 1);
        let family = family.with_distance(if family.is_even() { d + d % 2 } else { d });
        let redundancy = family.redundancy();
        Chain {
            family,
            walk,
            redundancy,
            columns: (0..redundancy).map(|i| 1 << i).collect(),
            rows: Vec::new(),
            layers: (walk == Walk::Cosets).then(|| Layers::new(&family, cpu)),
            frames: Vec::new(),
            fingerprints: Fingerprints::new(redundancy, family.k(), cpu),
        }
    }

    pub fn path(&self) -> &[u64] {
        &self.columns[self.redundancy..]
    }

    /// The number of columns still to be added.
    pub fn missing(&self) -> usize {
        self.family.k() - self.rows.len()
    }

    pub fn prints(&self) -> Prints<'_> {
        self.fingerprints.view()
    }

    pub fn push(&mut self, column: u64) {
        let row = column | 1 << self.columns.len();
        self.fingerprints.push(column, row);
        self.columns.push(column);
        self.rows.push(row);
    }

    pub fn pop(&mut self) {
        self.fingerprints.pop();
        self.columns.pop();
        self.rows.pop();
        if let Some(layers) = &mut self.layers {
            layers.truncate(self.rows.len());
        }
    }

    /// Moves to the code with this path, keeping the tables of a common beginning.
    pub fn go_to(&mut self, path: &[u64]) {
        while !path.starts_with(self.path()) {
            self.pop();
        }
        path[self.rows.len()..].iter().for_each(|&column| self.push(column));
    }

    /// Layers are computed only for codes whose children are wanted.
    pub fn update_layers(&mut self) {
        if let Some(layers) = &mut self.layers {
            layers.update(&self.columns[self.redundancy..]);
        }
    }

    /// The weights of the words that this column would add, as a set of bits.
    pub fn new_weights(&self, column: u64) -> u128 {
        let mut word = column | 1 << self.columns.len();
        (1..1u64 << self.rows.len()).fold(1 << word.count_ones(), |weights, step| {
            word ^= self.rows[step.trailing_zeros() as usize];
            weights | 1 << word.count_ones()
        })
    }

    /// Bit i is set if check positions i and i + 1 agree in every word of the code.
    pub fn twins(&self) -> u64 {
        let all = ((1u64 << self.redundancy) - 1) >> 1;
        self.path().iter().fold(all, |twins, x| twins & !(x ^ x >> 1))
    }
}
