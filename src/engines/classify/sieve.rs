//! Tests all patterns of one [stage](super::stages) at once.
//!
//! The weights of a column's sums with the codewords are a vector of bytes. The patterns that give
//! a codeword the weight that it still lacks are a set of 512 bits, so one AND tests that codeword
//! against them all. The codewords that lack most come first, and seldom leave a pattern for the
//! others. All is inlined into the listing, which is compiled for each level of instructions.

use super::kernels::{above, shifted};
use super::stages::{PATTERNS, SieveStage, Stages};
use crate::algebra::bits::ones;
use crate::algebra::cpu::Instructions;

const LANES: usize = 64;

/// A byte for each of 64 codewords.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Bytes([u8; LANES]);

impl Bytes {
    pub const ZERO: Bytes = Bytes([0; LANES]);

    #[inline(always)]
    fn of(words: &[u64; LANES], byte: impl Fn(u64) -> u8) -> Bytes {
        let mut bytes = Bytes::ZERO;
        for (out, &word) in bytes.0.iter_mut().zip(words) {
            *out = byte(word);
        }
        bytes
    }

    #[inline(always)]
    pub fn with(mut self, other: &Bytes, combine: impl Fn(u8, u8) -> u8) -> Bytes {
        for (own, &theirs) in self.0.iter_mut().zip(&other.0) {
            *own = combine(*own, theirs);
        }
        self
    }
}

/// A set of patterns of one stage.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct PatternSet([u64; PATTERNS / 64]);

impl PatternSet {
    const EMPTY: PatternSet = PatternSet([0; PATTERNS / 64]);

    #[inline(always)]
    fn with(mut self, other: &PatternSet, combine: impl Fn(u64, u64) -> u64) -> PatternSet {
        for (own, &theirs) in self.0.iter_mut().zip(&other.0) {
            *own = combine(*own, theirs);
        }
        self
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, limb| any | limb) == 0
    }

    #[inline(always)]
    pub fn push_onto(&self, list: &mut Vec<usize>) {
        for (i, &limb) in self.0.iter().enumerate() {
            list.extend(ones(limb).map(|bit| 64 * i + bit));
        }
    }
}

/// The tables of one stage.
#[derive(Default)]
pub struct Sieve {
    width: usize,
    /// The sorted ways to fill the stage's positions.
    pub patterns: Vec<u64>,
    /// The weight that each codeword must get from the positions of this block and the earlier ones.
    needs: Vec<Bytes>,
    /// For each codeword, and each weight up to `width + 1`, the patterns that give it that or more.
    giving: Vec<PatternSet>,
    /// For each pattern, the weight that it gives each codeword. The last stage has no use for it.
    gains: Vec<Bytes>,
}

impl Sieve {
    /// The number of vectors that hold the stage's codewords: a power of two.
    #[inline(always)]
    pub fn vectors(&self) -> usize {
        self.needs.len()
    }

    #[inline(always)]
    pub fn gains(&self, pattern: usize) -> &[Bytes] {
        &self.gains[pattern * self.vectors()..][..self.vectors()]
    }

    #[inline(always)]
    pub fn fill(&mut self, plan: &Stages, depth: usize) {
        let stage = &plan.stages[depth];
        let is_last = depth + 1 == plan.stages.len();
        let vectors = plan.words[..stage.words.max(LANES)].as_chunks::<LANES>().0;
        let weight = |word: u64, set: u64| (word & set).count_ones() as u8;
        self.width = stage.positions.count_ones() as usize;
        self.needs.clear();
        self.gains.clear();
        for words in vectors {
            self.needs
                .push(Bytes::of(words, |w| stage.need.wrapping_sub(weight(w, stage.information))));
            self.gains.push(Bytes::of(words, |w| weight(w, stage.positions)));
        }
        self.patterns.clear();
        self.patterns.push(0);
        for run in plan.runs.iter().map(|run| run & stage.positions) {
            let known = self.patterns.len();
            for position in ones(run) {
                let start = self.patterns.len();
                self.patterns.extend_from_within(start - known..);
                self.patterns[start..].iter_mut().for_each(|pattern| *pattern |= 1 << position);
                if !is_last {
                    self.extend_gains(vectors, known, position);
                }
            }
        }
        self.fill_giving(stage, &plan.words[..stage.words]);
    }

    /// Appends the gains of the last `count` patterns with a 1 put at `position`.
    #[inline(always)]
    fn extend_gains(&mut self, vectors: &[[u64; LANES]], count: usize, position: usize) {
        let start = self.gains.len();
        self.gains.extend_from_within(start - count * vectors.len()..);
        for (i, words) in vectors.iter().enumerate() {
            let step = Bytes::of(words, |word| if word >> position & 1 == 0 { 1 } else { u8::MAX });
            for gain in self.gains[start + i..].iter_mut().step_by(vectors.len()) {
                *gain = gain.with(&step, u8::wrapping_add);
            }
        }
    }

    #[inline(always)]
    fn fill_giving(&mut self, stage: &SieveStage, words: &[u64]) {
        let having = |bits: u64| {
            let mut set = PatternSet::EMPTY;
            for (limb, patterns) in set.0.iter_mut().zip(self.patterns.chunks(64)) {
                for (i, pattern) in patterns.iter().enumerate() {
                    *limb |= u64::from(pattern & bits == bits) << (i & 63);
                }
            }
            set
        };
        let all = having(0);
        let size = self.width + 2;
        let mut planes = Vec::with_capacity(self.width);
        for position in ones(stage.positions) {
            let plane = having(1 << position);
            planes.push((position, [plane, all.with(&plane, |all, ones| all ^ ones)]));
        }
        if self.giving.len() < words.len() * size {
            self.giving.resize(words.len() * size, PatternSet::EMPTY);
        }
        for (sets, word) in self.giving.chunks_exact_mut(size).zip(words) {
            (sets[0], sets[size - 1]) = (all, PatternSet::EMPTY);
            for (done, (position, planes)) in planes.iter().enumerate() {
                let differs = &planes[(word >> position & 1) as usize];
                let mut lower = all;
                for set in &mut sets[1..=done] {
                    let raised = lower.with(differs, |a, b| a & b);
                    lower = *set;
                    *set = lower.with(&raised, |a, b| a | b);
                }
                sets[done + 1] = lower.with(differs, |a, b| a & b);
            }
        }
    }

    /// What each codeword of vector `i` must get from this stage. The later positions of the block
    /// give a codeword at most their number, and a codeword and its partner together exactly that.
    #[inline(always)]
    fn lacks(&self, cpu: Instructions, stage: &SieveStage, i: usize, weights: Bytes) -> Bytes {
        let own = self.needs[i].with(&weights, u8::wrapping_sub);
        let later = stage.later as i8;
        // A test for overflow inside the closures would keep them from becoming vector code.
        let most = self.width as i8 + 1;
        let rounded = later - 1;
        let clamp = |lack: i8| lack.max(0).min(most) as u8;
        if stage.partner == 0 {
            return own.with(&own, |own, _| clamp((own as i8).wrapping_sub(later)));
        }
        let half = |a: i8, b: i8| a.saturating_add(b).saturating_sub(rounded) >> 1;
        own.with(&Bytes(shifted(cpu, &own.0, stage.partner)), |a, b| clamp(half(a as i8, b as i8)))
    }

    /// The patterns that leave no codeword short, after the earlier stages gave these weights.
    #[inline(always)]
    pub fn sift(
        &self,
        cpu: Instructions,
        stage: &SieveStage,
        weights: impl Fn(usize) -> Bytes,
    ) -> Option<PatternSet> {
        let size = self.width + 2;
        let half = (self.width / 2) as u8;
        let real = u64::MAX >> (LANES - stage.words.min(LANES));
        let mut alive = self.giving[0];
        let mut high = 127;
        for low in [half + 1, half.saturating_sub(1), 0] {
            for i in 0..self.vectors() {
                let Bytes(lacks) = self.lacks(cpu, stage, i, weights(i));
                let sets = &self.giving[i * LANES * size..];
                for lane in ones(above(cpu, &lacks, low) & !above(cpu, &lacks, high) & real) {
                    let giving = lane.wrapping_mul(size).wrapping_add(lacks[lane % LANES].into());
                    alive = alive.with(&sets[giving], |a, b| a & b);
                    if alive.is_empty() {
                        return None;
                    }
                }
            }
            high = low;
        }
        Some(alive)
    }
}

/// The state of a [listing](super::listing) at one stage.
#[derive(Default)]
pub struct Frame {
    /// It is filled when a column first gets this far.
    pub sieve: Sieve,
    /// What the earlier stages chose, and the weight that this gives each codeword.
    pub prefix: u64,
    pub weights: Vec<Bytes>,
    /// The patterns that are still to be tried after it.
    pub pending: Vec<usize>,
}
