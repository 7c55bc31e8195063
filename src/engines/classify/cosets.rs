//! What the prover keeps about the cosets of each code along a chain: bitset layers for their
//! weights, and fingerprints of their weight enumerators.

use super::kernels::{fingerprint, join_shifted, merge_shifted};
use crate::algebra::bits::double;
use crate::algebra::cpu::Instructions;
use crate::check::Family;
use crate::check::rules::cover::POWERS;

/// Layer i is the set of syndromes that are a sum of at most i parity-check columns.
///
/// In an even code every column has odd weight, so the lowest bit of a syndrome follows from the
/// others and the number of terms. It is dropped, which halves the layers and saves one of them.
pub struct Layers {
    cpu: Instructions,
    /// 1 if the lowest bit is dropped, or else 0.
    pub dropped: usize,
    /// The number of bits in an index.
    pub bits: usize,
    /// The number of layers. A new column must lie outside the last.
    pub count: usize,
    /// The layers of each dimension, end to end. Those of the first `valid` dimensions are current.
    levels: Vec<Vec<u64>>,
    valid: usize,
}

impl Layers {
    pub fn new(family: &Family, cpu: Instructions) -> Layers {
        let dropped = usize::from(family.is_even());
        let bits = (family.redundancy()).saturating_sub(dropped);
        let count = family.d() - 1 - dropped;
        let light = |most: usize| {
            (0..64u64).filter(|s| s.count_ones() as usize <= most).fold(0, |set, s| set | 1 << s)
        };
        let light: [u64; 7] = std::array::from_fn(light);
        let words = 1usize << bits.saturating_sub(6);
        let word = |layer: usize, i: usize| {
            layer.checked_sub(i.count_ones() as usize).map_or(0, |most| light[most.min(6)])
        };
        let root = (0..count).flat_map(|layer| (0..words).map(move |i| word(layer, i))).collect();
        Layers { cpu, dropped, bits, count, levels: vec![root], valid: 1 }
    }

    pub fn words(&self) -> usize {
        1 << self.bits.saturating_sub(6)
    }

    /// Forgets the layers of dimensions above `dimension`.
    pub fn truncate(&mut self, dimension: usize) {
        self.valid = self.valid.min(dimension + 1);
    }

    /// Brings the layers up to the code with the columns `path`.
    pub fn update(&mut self, path: &[u64]) {
        let words = self.words();
        while self.valid <= path.len() {
            if self.levels.len() == self.valid {
                self.levels.push(self.levels[0].clone());
            }
            let x = (path[self.valid - 1] >> self.dropped) as usize;
            let (known, next) = self.levels.split_at_mut(self.valid);
            let parent = known[self.valid - 1].chunks_exact(words);
            let outs = next[0].chunks_exact_mut(words).skip(1);
            for ((out, own), lower) in outs.zip(parent.clone().skip(1)).zip(parent) {
                merge_shifted(self.cpu, out, own, lower, x);
            }
            self.valid += 1;
        }
    }

    /// The indices that a new column must avoid once `terms` other new columns are added to it.
    pub fn forbidden(&self, terms: usize) -> Option<&[u64]> {
        let layer = self.count.checked_sub(terms + 1)?;
        Some(&self.levels[self.valid - 1][layer * self.words()..][..self.words()])
    }

    /// Word `i` of the set of indices of columns that keep the distance.
    pub fn free(&self, i: usize) -> u64 {
        let inside = u64::MAX >> (64 - (1 << self.bits.min(6)));
        !self.forbidden(0).map_or(0, |layer| layer[i]) & inside
    }

    /// The column with this index.
    pub fn column(&self, index: u64) -> u64 {
        index << self.dropped | self.dropped as u64 & !u64::from(index.count_ones())
    }
}

/// The fingerprints of `docs/specification/cover.md`, from a table or from the list of codewords.
pub enum Fingerprints {
    Tables { cpu: Instructions, levels: Vec<Vec<u32>>, dimension: usize },
    Words { cpu: Instructions, words: Vec<u64> },
}

impl Fingerprints {
    /// Chooses the cheaper form for a chain that ends at dimension `k`.
    pub fn new(redundancy: usize, k: usize, cpu: Instructions) -> Fingerprints {
        if redundancy > 14 && k <= 12 && (redundancy > 18 || k < 9) {
            return Fingerprints::Words { cpu, words: vec![0] };
        }
        let root = (0..1u32 << redundancy).map(|s| POWERS[s.count_ones() as usize]).collect();
        Fingerprints::Tables { cpu, levels: vec![root], dimension: 0 }
    }

    pub fn push(&mut self, column: u64, row: u64) {
        match self {
            Fingerprints::Tables { cpu, levels, dimension } => {
                *dimension += 1;
                if levels.len() == *dimension {
                    levels.push(vec![0; levels[0].len()]);
                }
                let (known, next) = levels.split_at_mut(*dimension);
                join_shifted(*cpu, &mut next[0], &known[*dimension - 1], column as usize);
            }
            Fingerprints::Words { words, .. } => double(words, row),
        }
    }

    pub fn pop(&mut self) {
        match self {
            Fingerprints::Tables { dimension, .. } => *dimension -= 1,
            Fingerprints::Words { words, .. } => words.truncate(words.len() / 2),
        }
    }

    pub fn view(&self) -> Prints<'_> {
        match self {
            Fingerprints::Tables { levels, dimension, .. } => Prints::Table(&levels[*dimension]),
            Fingerprints::Words { cpu, words } => Prints::Words(*cpu, words),
        }
    }
}

/// The fingerprints of the cosets of one code.
#[derive(Clone, Copy)]
pub enum Prints<'a> {
    Table(&'a [u32]),
    Words(Instructions, &'a [u64]),
}

impl Prints<'_> {
    #[inline(always)]
    pub fn of(&self, syndrome: u64) -> u32 {
        match self {
            Prints::Table(table) => table[syndrome as usize],
            Prints::Words(cpu, words) => fingerprint(*cpu, words, syndrome),
        }
    }
}
