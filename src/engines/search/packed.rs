//! Codes of length at most 64, with each row in one machine word.

use crate::algebra::bits::hull_dimension;
use crate::algebra::code::{Code, Word};
use crate::algebra::random::Random;
use crate::check::rules::bits::low_bits;

pub const MAX_PACKED_LENGTH: usize = 64;

/// Is shown a code with a symmetry and the parameters of a goal, whatever its hull. It ends the
/// search by returning the wanted code.
pub type Accept<'a> = &'a mut dyn FnMut(&Packed, &mut Random) -> Option<Packed>;

/// A uniformly random word of the span of `rows`, of which there are at most 64.
pub fn random_sum(rows: &[u64], random: &mut Random) -> u64 {
    let choice = random.bits();
    rows.iter().enumerate().fold(0, |sum, (i, row)| sum ^ (row & (choice >> i & 1).wrapping_neg()))
}

/// A basis of a code of length `n`.
#[derive(Clone, Debug)]
pub struct Packed {
    pub n: usize,
    pub rows: Vec<u64>,
}

impl Packed {
    /// `None` if the code is too long.
    pub fn new(code: &Code) -> Option<Packed> {
        let rows = code.rows().iter().map(Word::to_u64);
        (code.n() <= MAX_PACKED_LENGTH).then(|| Packed { n: code.n(), rows: rows.collect() })
    }

    pub fn code(&self) -> Code {
        Code::from_u64(self.n, &self.rows)
    }

    pub fn k(&self) -> usize {
        self.rows.len()
    }

    pub fn hull_dimension(&self) -> usize {
        hull_dimension(&self.rows)
    }

    /// Deletes a coordinate. The rows stay independent unless it carries a word of weight 1.
    pub fn punctured(&self, position: usize) -> Packed {
        let low = low_bits(position);
        let rows = self.rows.iter().map(|row| row & low | row >> 1 & !low);
        Packed { n: self.n - 1, rows: rows.collect() }
    }

    /// Shortens at a coordinate. Where the code is zero it drops a row instead, so that the
    /// dimension always falls by one.
    pub fn shortened(&self, position: usize) -> Packed {
        let mut rows = self.rows.clone();
        let is_set = |row: &u64| row >> position & 1 == 1;
        let pivot = rows.swap_remove(rows.iter().position(is_set).unwrap_or(0));
        rows.iter_mut().filter(|row| is_set(row)).for_each(|row| *row ^= pivot);
        Packed { n: self.n, rows }.punctured(position)
    }

    /// Appends the column whose entry in row i is bit i of `column`.
    pub fn with_column(&self, column: u64) -> Packed {
        let rows = self.rows.iter().enumerate().map(|(i, row)| row | (column >> i & 1) << self.n);
        Packed { n: self.n + 1, rows: rows.collect() }
    }

    /// Appends a parity bit.
    pub fn extended(&self) -> Packed {
        let rows = self.rows.iter().map(|row| row | u64::from(row.count_ones() & 1) << self.n);
        Packed { n: self.n + 1, rows: rows.collect() }
    }
}
