//! The order in which a [listing](super::listing) chooses the bits of a column.
//!
//! A lightest codeword v is set aside with its support, then a lightest word of the residual code,
//! and so on. These blocks are filled in the opposite order. On the support of v, a column agrees
//! with u or with u + v in half the places or more. So each residual code has to be kept at a
//! distance of its own, and most columns fail while few bits are chosen and few codewords differ.
//! `docs/specification/cover.md` has the proof.

use super::walk::Walk;
use crate::algebra::bits::{extend_basis, first_twins, partition, subset_sums};
use crate::check::{Divisibility, Family};

/// The most ways to fill the positions of one stage.
pub const PATTERNS: usize = 512;

pub struct SieveStage {
    pub positions: u64,
    /// The first so many codewords make up the residual code.
    pub words: usize,
    /// The coordinates of the residual code on which every column is 0.
    pub information: u64,
    /// The distance to be kept on those, and on the positions of this block and the earlier ones.
    pub need: u8,
    /// The number of positions that the block has after this stage.
    pub later: u8,
    /// The index of a codeword that is 0 on this stage and 1 on those positions, or else 0.
    pub partner: usize,
}

impl SieveStage {
    /// About the nanoseconds that the checker takes for what one sifting of this stage does.
    pub fn sieve_work(&self) -> u64 {
        50 + 4 * self.words as u64
    }
}

pub struct Stages {
    /// There is at least one, and the last has every codeword.
    pub stages: Vec<SieveStage>,
    /// All codewords, repeated until there are 64 or more.
    pub words: Vec<u64>,
    /// The coordinates that are not in the information set, split into sets of twins.
    pub runs: Vec<u64>,
    /// In a walk by orbits: for each coordinate, the word of its coset that is 0 on the information set.
    pub leaders: Vec<u64>,
    /// The support of the lightest codeword, which is the last block.
    pub lightest: u64,
    /// In an even code one bit follows from the others, and is in no stage. Its twins come second.
    parity: (u64, u64),
}

/// A basis in which each word is a lightest one outside the supports of those before it.
#[inline(always)]
fn light_basis(rows: &[u64], information: u64, words: &mut Vec<u64>) -> Vec<u64> {
    let mut rows = rows.to_vec();
    let mut basis = Vec::new();
    let mut left = u64::MAX;
    while !rows.is_empty() {
        subset_sums(&rows, words);
        let mut least = u32::MAX;
        for (i, word) in words.iter().enumerate().skip(1) {
            // A tie goes to the word that leaves the fewest choices to the blocks before it.
            let key = (word & left).count_ones() << 6 | (word & left & information).count_ones();
            least = least.min(key << 12 | i as u32);
        }
        let index = least as usize & 4095;
        basis.push(words[index]);
        rows.swap_remove(index.ilog2() as usize);
        left &= !words[index];
    }
    basis
}

/// The pivots and rows of a systematic basis, with a pivot in each block if possible. Only a word
/// that lies within the last block has its pivot there. So what a column has on the other blocks
/// names a coset of the residual code, and every word that it can have on the last is listed.
#[inline(always)]
fn systematic(basis: &[u64], singles: u64) -> Vec<(u64, u64)> {
    let mut rows = Vec::new();
    let mut left = u64::MAX;
    for &word in basis {
        extend_basis(&mut rows, word, |row| {
            let choices =
                [left, !basis[0]].iter().map(|set| row & set).find(|&set| set != 0).unwrap_or(row);
            // A pivot with a twin would have some cosets listed twice.
            1 << (if choices & singles != 0 { choices & singles } else { choices }).ilog2()
        });
        left &= !word;
    }
    rows
}

impl Stages {
    #[inline(always)]
    pub fn of(family: &Family, walk: Walk, rows: &[u64]) -> Stages {
        let length = family.redundancy() + rows.len();
        let all = (1u64 << length) - 1;
        let mut information = all & u64::MAX << family.redundancy();
        let mut words = Vec::with_capacity(64.max(1 << rows.len()));
        let fixed = if walk == Walk::EveryColumn { information } else { 0 };
        let basis = light_basis(rows, fixed, &mut words);
        let mut runs = partition(all, |left| first_twins(&basis, left));
        let mut leaders = Vec::new();
        if walk == Walk::Orbits {
            let singles = runs.iter().filter(|run| run.is_power_of_two()).sum();
            (information, leaders) = (0, Vec::from_iter((0..length).map(|i| 1 << i)));
            for (pivot, row) in systematic(&basis, singles) {
                information |= pivot;
                leaders[pivot.ilog2() as usize] ^= row;
            }
        }
        runs.iter_mut().for_each(|run| *run &= !information);
        runs.retain(|&run| run != 0);
        let mut reversed = Vec::from_iter(basis.iter().rev().copied());
        reversed.resize(basis.len().max(6), 0);
        subset_sums(&reversed, &mut words);
        let lightest = basis.first().copied().unwrap_or(all);
        let mut left = all;
        let mut need = family.d() as u32 - 1;
        let mut parity = (0, 0);
        let last_run = runs.iter().min_by_key(|&run| (run & lightest == 0, run.count_ones()));
        if let (Divisibility::Even, Some(&run)) = (family.conditions().weights, last_run) {
            // The distance from an even code is odd, so puncturing loses nothing.
            let bit = 1 << run.ilog2();
            (parity, left, need) = ((bit, run ^ bit), left ^ bit, need - 1);
        }
        let mut plan = Stages { stages: Vec::new(), words, runs, leaders, lightest, parity };
        for (i, word) in basis.iter().chain([&all]).enumerate() {
            plan.add_block(SieveStage {
                positions: word & left & !information,
                words: 1 << (basis.len() - i),
                information: left & information,
                need: need as u8,
                later: 0,
                partner: 0,
            });
            (left, need) = (left & !word, need.saturating_sub((word & left).count_ones() / 2));
        }
        plan.stages.reverse();
        plan
    }

    /// About the nanoseconds that the checker takes to prepare its own stages.
    pub fn table_work(&self) -> u64 {
        self.stages.iter().map(|stage| 1000 + 300 * stage.words as u64).sum()
    }

    /// The number of sorted ways to fill these positions.
    #[inline(always)]
    fn patterns(&self, positions: u64) -> usize {
        let ways = self.runs.iter().map(|run| (run & positions).count_ones() as usize + 1);
        ways.fold(1, usize::saturating_mul)
    }

    /// Cuts a block into stages, from its last. If it can, the last is what the block shares with
    /// a codeword, which is then the partner of the stage before.
    #[inline(always)]
    fn add_block(&mut self, block: SieveStage) {
        let mut left = block.positions;
        let mut partner = 0;
        let mut is_first = true;
        if self.patterns(left) > PATTERNS {
            let shared =
                self.words[..block.words.min(64)].iter().map(|word| self.patterns(word & left));
            let best = shared
                .enumerate()
                .filter(|&(_, ways)| ways <= PATTERNS)
                .max_by_key(|&(_, ways)| ways);
            partner = best.filter(|&(_, ways)| ways > 1).map_or(0, |(index, _)| index);
        }
        while left != 0 || self.stages.is_empty() {
            let mut stage = SieveStage {
                positions: 0,
                later: (block.positions ^ left).count_ones() as u8,
                ..block
            };
            if is_first && partner != 0 {
                stage.positions = self.words[partner] & left;
            } else {
                let mut patterns = 1;
                for run in self.runs.iter().map(|run| run & left) {
                    let ways = run.count_ones() as usize + 1;
                    if patterns * ways <= PATTERNS {
                        (stage.positions, patterns) = (stage.positions | run, patterns * ways);
                    }
                }
                stage.partner = std::mem::take(&mut partner);
            }
            (left, is_first) = (left ^ stage.positions, false);
            self.stages.push(stage);
        }
    }

    /// Adds the parity bit to what the stages chose. `None` if the column is then unsorted.
    #[inline(always)]
    pub fn completed(&self, column: u64) -> Option<u64> {
        let (bit, twins) = self.parity;
        match column.count_ones() % 2 {
            0 => (column & twins == twins).then_some(column | bit),
            _ => Some(column),
        }
    }
}
