//! Whether a column is outranked: the child would be shortened at another coordinate than the new one.

use super::cosets::{Cosets, PRIME, join};
use crate::check::model::Family;
use crate::check::rules::Meter;
use std::cell::Cell;

/// The coordinates where a row differs from its own parity.
fn against_parity(row: u64) -> u64 {
    if row.count_ones() % 2 == 1 { !row } else { row }
}

/// What the ranks in all children of one node have in common.
pub struct Ranking<'a> {
    /// The node's parity-check columns, and the fingerprint of each in the node.
    columns: Vec<(u64, u32)>,
    /// The fingerprint of the node's code itself.
    zero: u32,
    support: u64,
    /// Shortening loses every odd word only at a coordinate that equals the parity. These do not,
    /// or they are all coordinates if the family needs no odd word.
    keep_parity: u64,
    /// The coordinate that outranked the latest column. It is likely to outrank the next.
    winner: Cell<usize>,
    cosets: &'a Cosets,
    meter: &'a Meter<'a>,
}

impl<'a> Ranking<'a> {
    pub fn new(
        family: &Family,
        columns: &[u64],
        rows: &[u64],
        cosets: &'a Cosets,
        meter: &'a Meter,
    ) -> Ranking<'a> {
        meter.count(columns.len() * cosets.fingerprint_work());
        let free = if family.is_non_even() { 0 } else { u64::MAX };
        Ranking {
            columns: columns.iter().map(|&h| (h, cosets.fingerprint(h))).collect(),
            zero: cosets.fingerprint(0),
            support: rows.iter().fold(0, |support, row| support | row),
            keep_parity: rows.iter().fold(free, |differs, &row| differs | against_parity(row)),
            winner: Cell::new(0),
            cosets,
            meter,
        }
    }

    #[inline(always)]
    fn in_node(&self, syndrome: u64) -> u32 {
        self.meter.count(self.cosets.fingerprint_work());
        self.cosets.fingerprint(syndrome)
    }

    /// Whether an eligible coordinate of the child has a higher rank than the new coordinate.
    pub fn is_outranked(&self, column: u64) -> bool {
        let row = column | 1 << self.columns.len();
        let eligible = (self.support | row) & (self.keep_parity | against_parity(row));
        let first = join(self.in_node(column), self.zero);
        let mut tied = Vec::new();
        let start = self.winner.get();
        for i in (start..self.columns.len()).chain(0..start) {
            if eligible >> i & 1 == 1 {
                let (rival, print) = self.columns[i];
                let theirs = join(print, self.in_node(rival ^ column));
                if theirs > first {
                    self.winner.set(i);
                    return true;
                }
                tied.extend((theirs == first).then_some(rival));
            }
        }
        !tied.is_empty() && self.loses_tie(column, &tied)
    }

    /// Compares the second entries of the ranks.
    fn loses_tie(&self, column: u64, tied: &[u64]) -> bool {
        let print = |s: u64| u64::from(join(self.in_node(s), self.in_node(s ^ column)));
        let all = self.columns.iter().map(|&(h, _)| h).chain([column]);
        let all: Vec<(u64, u64)> = all.map(|h| (h, print(h))).collect();
        let second = |own: u64| -> u64 {
            all.iter().map(|(h, first)| ((print(own ^ h) + 3 * first) % PRIME).pow(2) % PRIME).sum()
        };
        let own = second(column);
        tied.iter().any(|&rival| second(rival) > own)
    }
}
