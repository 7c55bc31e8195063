//! A code as the span of its rows, with the operations that change its length.

use super::Word;
use super::elimination::{echelon, free_columns};
use crate::algebra::bits;

/// A binary linear code, held by its reduced row echelon basis, so equal codes compare equal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code {
    length: usize,
    rows: Vec<Word>,
}

impl Code {
    /// The span of `rows`, which all have the given length and may be dependent.
    pub fn span(length: usize, rows: impl IntoIterator<Item = Word>) -> Code {
        Code { length, rows: echelon(rows) }
    }

    /// The span of rows given as bit masks.
    pub fn from_u64(length: usize, rows: &[u64]) -> Code {
        Code::span(length, rows.iter().map(|&row| Word::from_u64(length, row)))
    }

    /// The code with generator matrix (X | I), where row i of X is `columns[i]`. Its parity-check
    /// matrix is the unit matrix followed by `columns`.
    pub fn from_check_columns(redundancy: usize, columns: &[u64]) -> Code {
        let length = redundancy + columns.len();
        let rows = columns.iter().enumerate().map(|(i, &column)| {
            let mut row = Word::from_u64(length, column);
            row.flip(redundancy + i);
            row
        });
        Code::span(length, rows)
    }

    pub fn n(&self) -> usize {
        self.length
    }

    pub fn k(&self) -> usize {
        self.rows.len()
    }

    pub fn rows(&self) -> &[Word] {
        &self.rows
    }

    /// The leftmost information set.
    pub fn pivots(&self) -> Vec<usize> {
        self.rows.iter().filter_map(Word::pivot).collect()
    }

    /// The matrix A of the form (I | A) that the basis has once its pivots are put first.
    pub fn check_part(&self) -> Vec<Word> {
        let free = free_columns(self.length, &self.pivots());
        self.rows.iter().map(|row| row.at(&free)).collect()
    }

    pub fn contains(&self, word: &Word) -> bool {
        let mut rest = word.clone();
        for row in self.rows.iter().filter(|row| row.pivot().is_some_and(|pivot| word.get(pivot))) {
            rest ^= row;
        }
        rest.pivot().is_none()
    }

    pub fn is_even(&self) -> bool {
        self.rows.iter().all(|row| row.weight().is_multiple_of(2))
    }

    pub fn dual(&self) -> Code {
        let pivots = self.pivots();
        let checks = free_columns(self.length, &pivots).into_iter().map(|column| {
            let mut check = Word::unit(self.length, column);
            let entries = self.rows.iter().zip(&pivots);
            entries.filter(|(row, _)| row.get(column)).for_each(|(_, &pivot)| check.flip(pivot));
            check
        });
        Code::span(self.length, checks)
    }

    /// The intersection of the code and its dual.
    pub fn hull(&self) -> Code {
        Code::span(self.length, self.rows.iter().cloned().chain(self.dual().rows)).dual()
    }

    pub fn hull_dimension(&self) -> usize {
        if self.length <= 64 {
            return bits::hull_dimension(&Vec::from_iter(self.rows.iter().map(Word::to_u64)));
        }
        // The dual has the same hull, and here the smaller Gram matrix.
        if 3 * self.k() > 2 * self.length {
            return self.dual().hull_dimension();
        }
        let gram = self.rows.iter().map(|a| self.rows.iter().map(|b| a.dot(b)).collect());
        self.k() - echelon(gram).len()
    }

    pub fn is_lcd(&self) -> bool {
        self.hull_dimension() == 0
    }

    /// The code whose coordinate i is coordinate `order[i]` of this one.
    pub fn rearranged(&self, order: &[usize]) -> Code {
        Code::span(order.len(), self.rows.iter().map(|row| row.at(order)))
    }

    /// The code with `count` zero coordinates appended.
    pub fn padded(&self, count: usize) -> Code {
        let pad = |row: &Word| row.bits().chain(std::iter::repeat_n(false, count)).collect();
        Code::span(self.length + count, self.rows.iter().map(pad))
    }

    /// The code with a copy of the coordinate `position`, which must exist, appended.
    pub fn repeated(&self, position: usize) -> Code {
        self.rearranged(&Vec::from_iter((0..self.length).chain([position])))
    }

    /// The code with a parity bit appended.
    pub fn extended(&self) -> Code {
        let extend = |row: &Word| row.bits().chain([row.weight() % 2 == 1]).collect();
        Code::span(self.length + 1, self.rows.iter().map(extend))
    }

    /// The code with the coordinate `position`, which must exist, deleted.
    pub fn punctured(&self, position: usize) -> Code {
        let delete = |row: &Word| {
            Word::from_fn(self.length - 1, |i| row.get(i + usize::from(i >= position)))
        };
        Code::span(self.length - 1, self.rows.iter().map(delete))
    }

    /// The words that are zero at `position`, which must exist, with that coordinate deleted.
    pub fn shortened(&self, position: usize) -> Code {
        let mut rows = self.rows.clone();
        if let Some(found) = rows.iter().rposition(|row| row.get(position)) {
            let pivot = rows.remove(found);
            rows.iter_mut().filter(|row| row.get(position)).for_each(|row| *row ^= &pivot);
        }
        Code { length: self.length, rows }.punctured(position)
    }
}
