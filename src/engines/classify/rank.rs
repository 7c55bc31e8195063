//! Decides cheaply whether a child's new coordinate is the one at which it would be shortened.
//!
//! Every code is made only from its shortening at a coordinate of the highest rank. The rank is
//! the invariant of `docs/specification/cover.md`, so the checker can drop the same children.

use super::chain::Chain;
use super::cosets::Prints;
use super::scalar::join;
use crate::algebra::bits::ones;
use crate::check::rules::cover::PRIME;

/// The rivals that every column is compared with before it is ranked in full.
const FIRST_RIVALS: usize = 4;

/// A child whose new coordinate has the highest rank.
#[derive(Clone, Copy, Debug)]
pub struct Ranked {
    pub column: u64,
    /// The first part of the rank. Columns in one orbit agree in it.
    pub print: u32,
    /// Other coordinates of the same rank that are not plainly equivalent to the new one.
    pub ties: u64,
}

pub struct ChildRanking<'a> {
    columns: &'a [u64],
    prints: Prints<'a>,
    /// The fingerprint of each column in the parent, and of the zero syndrome.
    own: [u32; 64],
    zero: u32,
    support: u64,
    /// Coordinates that differ from the parity on some row of the parent.
    unlike_parity: u64,
    /// Coordinates that repeat the one before them in the parent.
    repeats: u64,
    keeps_odd_word: bool,
}

fn against_parity(row: u64) -> u64 {
    if row.count_ones() % 2 == 1 { !row } else { row }
}

impl<'a> ChildRanking<'a> {
    pub fn new(chain: &'a Chain) -> ChildRanking<'a> {
        let prints = chain.prints();
        let mut own = [0; 64];
        own.iter_mut().zip(&chain.columns).for_each(|(print, &column)| *print = prints.of(column));
        ChildRanking {
            columns: &chain.columns,
            prints,
            own,
            zero: prints.of(0),
            support: chain.rows.iter().fold(0, |support, row| support | row),
            unlike_parity: chain.rows.iter().fold(0, |unlike, &row| unlike | against_parity(row)),
            repeats: chain.twins() << 1,
            keeps_odd_word: chain.family.is_non_even(),
        }
    }

    /// Drops the columns that lose to one of a few rivals. Most do, and this has no branch to guess.
    pub fn thin(&self, columns: &mut Vec<u64>) {
        let eligible = if self.keeps_odd_word { self.unlike_parity } else { u64::MAX };
        let mut rivals = ones(self.support & eligible & !self.repeats).cycle();
        let (Prints::Table(prints), Some(first)) = (self.prints, rivals.next()) else { return };
        let rivals = [0; FIRST_RIVALS].map(|_| rivals.next().unwrap_or(first));
        let rivals = rivals.map(|i| (self.own[i], self.columns[i]));
        let mut kept = 0;
        for i in 0..columns.len() {
            let column = columns[i];
            let theirs =
                rivals.iter().map(|&(own, other)| join(own, prints[(other ^ column) as usize]));
            let print = join(prints[column as usize], self.zero);
            columns[kept] = column;
            kept += usize::from(theirs.fold(0, u32::max) <= print);
        }
        columns.truncate(kept);
    }

    /// `None` if another coordinate of the child outranks the new one.
    pub fn rank(&self, column: u64) -> Option<Ranked> {
        let leading = self.lead(column)?;
        let ties = if leading.ties == 0 { 0 } else { self.break_ties(column, leading.ties)? };
        Some(Ranked { ties, ..leading })
    }

    /// The same by the first part of each rank alone, which leaves more ties.
    #[inline(always)]
    pub fn lead(&self, column: u64) -> Option<Ranked> {
        // Coordinates outside the parent's support are zero or equal to the new one, and a repeated
        // coordinate has the rank of its first copy.
        let mut rivals = self.support & !(self.repeats & !(column ^ column << 1));
        if self.keeps_odd_word {
            rivals &= self.unlike_parity | against_parity(column | 1 << self.columns.len());
        }
        let print = join(self.prints.of(column), self.zero);
        let mut level = 0u64;
        for i in ones(rivals) {
            let theirs = join(self.own[i], self.prints.of(self.columns[i] ^ column));
            if theirs > print {
                return None;
            }
            level |= u64::from(theirs == print && self.columns[i] != column) << i;
        }
        Some(Ranked { column, print, ties: level })
    }

    fn break_ties(&self, column: u64, level: u64) -> Option<u64> {
        let print = |s: u64| u64::from(join(self.prints.of(s), self.prints.of(s ^ column)));
        let all = self.columns.iter().copied().chain([column]);
        let mut firsts = [0; 64];
        firsts.iter_mut().zip(all.clone()).for_each(|(first, other)| *first = print(other));
        let second = |own: u64| -> u64 {
            all.clone()
                .zip(firsts)
                .map(|(other, first)| ((print(own ^ other) + 3 * first) % PRIME).pow(2) % PRIME)
                .sum()
        };
        let own = second(column);
        ones(level).try_fold(0, |ties, i| {
            let theirs = second(self.columns[i]);
            (theirs <= own).then_some(ties | u64::from(theirs == own) << i)
        })
    }
}
