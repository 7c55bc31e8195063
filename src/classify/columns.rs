//! Lists the columns that can be added to a code without lowering its distance.
//!
//! Coordinates that agree in every codeword may be permuted freely, so only *sorted* columns are
//! listed: those whose ones come first in each run of such twins.

use super::chain::{Chain, ones};
use super::cosets::Layers;
use crate::check::Parity;
use crate::check::cover::{MAX_LISTING_WORK, MAX_RANKING_WORK};

/// The most columns held for one code.
const MAX_COLUMNS: usize = 1 << 22;

/// The places where `column` has a 0 and the twin above it has a 1.
fn inversions(twins: u64, column: u64) -> u64 {
    twins & !column & column >> 1
}

pub fn sorted(twins: u64, mut column: u64) -> u64 {
    while inversions(twins, column) != 0 {
        column ^= inversions(twins, column) * 3;
    }
    column
}

/// The sorted columns in increasing order, and the work that the checker has in listing them.
/// `None` if that is more than `allowance` or than the checker permits.
pub fn sorted_columns(chain: &Chain, allowance: u64) -> Option<(Vec<u64>, u64)> {
    let (mut columns, work) = match &chain.layers {
        Some(layers) => (scan(layers, chain.twins()), 3 << chain.redundancy),
        None => Listing::run(chain, allowance)?,
    };
    match chain.family.parity {
        Parity::Even if chain.layers.is_none() || chain.redundancy == 0 => {
            columns.retain(|&x| x.count_ones() % 2 == 1 && x >> chain.redundancy == 0);
        }
        Parity::NonEven if chain.rows.is_empty() => {
            columns.retain(|x| x.count_ones().is_multiple_of(2))
        }
        _ => {}
    }
    Some((columns, work))
}

fn scan(layers: &Layers, twins: u64) -> Vec<u64> {
    let above = twins >> layers.dropped;
    // The sorted values of the low six bits of an index, when the seventh bit is 0 and when it is 1.
    let low_sorted = [0, 64].map(|seventh| match above & 63 {
        0 => u64::MAX,
        low => (0..64).filter(|s| inversions(low, seventh | s) == 0).fold(0, |set, s| set | 1 << s),
    });
    let mut columns = Vec::new();
    for word in (0..layers.words()).filter(|&word| inversions(above >> 6, word as u64) == 0) {
        let found = ones(layers.free(word) & low_sorted[word & 1])
            .map(|bit| layers.column((word << 6 | bit) as u64));
        columns.extend(found.filter(|&column| inversions(twins, column) == 0));
    }
    columns
}

/// Builds a column bit by bit from the top, against the list of all codewords.
///
/// The slack of a codeword is the number of places in which the column may still agree with it.
/// Two codewords that differ by the first row use up one unit of slack between them at each place
/// where that row is 1, and those places come last, so a pair without enough slack fails early.
struct Listing {
    twins: u64,
    first_row: u64,
    /// For each check position, that bit of every codeword. The halves differ by the first row.
    bits: Vec<Vec<u8>>,
    columns: Vec<u64>,
    work: u64,
    limit: u64,
}

impl Listing {
    fn run(chain: &Chain, allowance: u64) -> Option<(Vec<u64>, u64)> {
        let r = chain.redundancy;
        let span = |words: Vec<u64>, row: &u64| {
            words.iter().copied().chain(words.iter().map(|w| w ^ row)).collect()
        };
        let words: Vec<u64> = chain.rows.iter().rev().fold(vec![0], span);
        let slack = |word: &u64| {
            (r + (word >> r).count_ones() as usize + 1).checked_sub(chain.family.d).map(|s| s as u8)
        };
        let Some(slacks) = words.iter().map(slack).collect::<Option<Vec<u8>>>() else {
            return Some((Vec::new(), 0));
        };
        let mut listing = Listing {
            twins: chain.twins(),
            first_row: chain.rows.first().copied().unwrap_or(0),
            bits: (0..r)
                .map(|i| words.iter().map(|word| (word >> i & 1) as u8).collect())
                .collect(),
            columns: Vec::new(),
            work: 0,
            limit: allowance.min(MAX_LISTING_WORK),
        };
        listing.descend(r, 0, &mut slacks.repeat(r + 1))?;
        Some((listing.columns, listing.work))
    }

    fn descend(&mut self, left: usize, prefix: u64, slacks: &mut [u8]) -> Option<()> {
        let Some(position) = left.checked_sub(1) else {
            self.columns.push(prefix);
            let most = MAX_COLUMNS.min(MAX_RANKING_WORK / self.bits[0].len());
            return (self.columns.len() <= most).then_some(());
        };
        let size = self.bits[position].len();
        self.work += size.max(16) as u64;
        if self.work > self.limit {
            return None;
        }
        let (slacks, deeper) = slacks.split_at_mut(size);
        let shared = (self.first_row & ((1 << position) - 1)).count_ones() as u8;
        let forced = (self.twins & prefix >> 1) >> position & 1;
        for bit in forced as u8..2 {
            let mut overdrawn = false;
            for ((next, &slack), &theirs) in
                deeper.iter_mut().zip(&*slacks).zip(&self.bits[position])
            {
                let agrees = u8::from(theirs == bit);
                overdrawn |= slack < agrees;
                *next = slack.saturating_sub(agrees);
            }
            let (low, high) = deeper[..size].split_at(size / 2);
            if !low
                .iter()
                .zip(high)
                .fold(overdrawn, |short, (a, b)| short | (a.saturating_add(*b) < shared))
            {
                self.descend(position, prefix | u64::from(bit) << position, deeper)?;
            }
        }
        Some(())
    }
}
