//! Lists the sorted columns that keep the distance, when there are too many cosets for a table.
//!
//! A column is built bit by bit, from the top. The *slack* of a codeword is the number of places in
//! which the column may still agree with it. Where the first row is 1, the column agrees with one of
//! any two codewords that differ by that row, so such a pair needs slack for all those places.

use crate::check::Family;
use crate::check::bits::low_bits;
use crate::check::budget::Meter;
use crate::check::error::{Reason, require};

/// The most slacks updated in listing the columns of one node.
pub const MAX_LISTING_WORK: u64 = 1 << 32;

/// The most columns of one node, times its codewords: ranking a column reads every codeword.
pub const MAX_RANKING_WORK: usize = 1 << 28;

type Visit<'a> = &'a mut dyn FnMut(u64) -> Result<(), Reason>;

struct Listing<'a> {
    twins: u64,
    first_row: u64,
    /// For each check position, that bit of every codeword. The halves differ by the first row.
    bits: Vec<Vec<u8>>,
    work: u64,
    ranking_work: usize,
    meter: &'a Meter<'a>,
    visit: Visit<'a>,
}

pub fn visit_columns<'a>(
    family: &Family,
    rows: &[u64],
    twins: u64,
    meter: &'a Meter,
    visit: Visit<'a>,
) -> Result<(), Reason> {
    let r = family.n - family.k;
    let mut words = vec![0u64];
    for row in rows.iter().rev() {
        words.extend(words.clone().iter().map(|word| word ^ row));
    }
    meter.spend(r * (100 + words.len()))?;
    let slack = |word: &u64| {
        (r + (word >> r).count_ones() as usize + 1).checked_sub(family.d).map(|s| s as u8)
    };
    let Some(slacks) = words.iter().map(slack).collect::<Option<Vec<u8>>>() else {
        return Ok(());
    };
    let bits = (0..r).map(|i| words.iter().map(|word| (word >> i & 1) as u8).collect()).collect();
    let first_row = rows.first().copied().unwrap_or(0);
    Listing { twins, first_row, bits, work: 0, ranking_work: 0, meter, visit }.descend(
        r,
        0,
        &mut slacks.repeat(r + 1),
    )
}

impl Listing<'_> {
    /// Chooses the lowest `left` bits. `slacks` begins with the slacks, and the rest is scratch space.
    fn descend(&mut self, left: usize, prefix: u64, slacks: &mut [u8]) -> Result<(), Reason> {
        let Some(position) = left.checked_sub(1) else {
            self.ranking_work += slacks.len();
            require!(
                self.ranking_work <= MAX_RANKING_WORK,
                "ranking the children exceeds the limit of {MAX_RANKING_WORK} codewords"
            );
            return (self.visit)(prefix);
        };
        let size = self.bits[position].len();
        self.work += size.max(16) as u64;
        require!(
            self.work <= MAX_LISTING_WORK,
            "listing the children exceeds the limit of {MAX_LISTING_WORK} operations"
        );
        self.meter.spend(30 + size / 4)?;
        let (slacks, deeper) = slacks.split_at_mut(size);
        let needed = (self.first_row & low_bits(position)).count_ones() as u8;
        // Below a twin that is 1, a sorted column has a 1.
        let least = (self.twins & prefix >> 1) >> position & 1;
        for bit in least as u8..2 {
            let mut fails = false;
            for ((next, &slack), &theirs) in
                deeper.iter_mut().zip(&*slacks).zip(&self.bits[position])
            {
                let agrees = u8::from(theirs == bit);
                fails |= slack < agrees;
                *next = slack.saturating_sub(agrees);
            }
            let (low, high) = deeper[..size].split_at(size / 2);
            for (a, b) in low.iter().zip(high) {
                fails |= a.saturating_add(*b) < needed;
            }
            if !fails {
                self.descend(position, prefix | u64::from(bit) << position, deeper)?;
            }
        }
        Ok(())
    }
}
