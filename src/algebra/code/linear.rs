//! A code as the span of its rows, with the operations that change its length.

use super::Word;
use super::elimination::{echelon, free_columns};
use crate::algebra::bits;
use crate::check::Field;
use crate::check::rules::limb::Limb;

/// A linear code, held by its reduced row echelon basis, so equal codes compare equal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code {
    length: usize,
    rows: Vec<Word>,
    field: Field,
}

impl Code {
    /// The binary span of `rows`, which all have the given length and may be dependent.
    pub fn span(length: usize, rows: impl IntoIterator<Item = Word>) -> Code {
        Code::over(Field::Binary, length, rows)
    }

    /// The same for rows over this field.
    pub fn over(field: Field, length: usize, rows: impl IntoIterator<Item = Word>) -> Code {
        Code { length, rows: echelon(rows), field }
    }

    /// The span of rows of one limb.
    pub fn from_limbs<L: Limb>(length: usize, rows: &[L]) -> Code {
        Code::over(L::FIELD, length, rows.iter().map(|&row| Word::from_limb(length, row)))
    }

    /// The code whose rows have the entries that `change` gives for the digits of each own row.
    pub fn mapped<I: IntoIterator<Item = u8>>(
        &self,
        length: usize,
        change: impl Fn(Vec<u8>) -> I,
    ) -> Code {
        let row = |row: &Word| Word::from_digits(self.field, change(row.digits().collect()));
        Code::over(self.field, length, self.rows.iter().map(row))
    }

    pub fn field(&self) -> Field {
        self.field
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
        for row in &self.rows {
            rest.add(row.pivot().map_or(0, |pivot| self.field.negative(word.digit(pivot))), row);
        }
        rest.pivot().is_none()
    }

    pub fn is_even(&self) -> bool {
        self.rows.iter().all(|row| row.weight().is_multiple_of(2))
    }

    /// Over GF(4) it is the Hermitian dual.
    pub fn dual(&self) -> Code {
        let (field, pivots) = (self.field, self.pivots());
        let checks = free_columns(self.length, &pivots).into_iter().map(|column| {
            let mut check = vec![0; self.length];
            check[column] = 1;
            for (row, &pivot) in self.rows.iter().zip(&pivots) {
                check[pivot] = field.negative(field.conjugate(row.digit(column)));
            }
            Word::from_digits(field, check)
        });
        Code::over(field, self.length, checks)
    }

    /// The code with this parity-check matrix. Over GF(4) that is the conjugate of the dual.
    pub fn null_space(&self) -> Code {
        let conjugate =
            |digits: Vec<u8>| digits.into_iter().map(|digit| self.field.conjugate(digit));
        if self.field == Field::Quaternary {
            self.dual().mapped(self.length, conjugate)
        } else {
            self.dual()
        }
    }

    /// The intersection of the code and its dual.
    pub fn hull(&self) -> Code {
        Code::over(self.field, self.length, self.rows.iter().cloned().chain(self.dual().rows))
            .dual()
    }

    pub fn hull_dimension(&self) -> usize {
        if self.length <= 64 && self.field.is_binary() {
            return bits::hull_dimension(&Vec::from_iter(self.rows.iter().map(Word::to_u64)));
        }
        // The dual has the same hull, and here the smaller Gram matrix.
        if 3 * self.k() > 2 * self.length {
            return self.dual().hull_dimension();
        }
        let gram = self
            .rows
            .iter()
            .map(|a| Word::from_digits(self.field, self.rows.iter().map(|b| a.product(b))));
        self.k() - echelon(gram).len()
    }

    pub fn is_lcd(&self) -> bool {
        self.hull_dimension() == 0
    }

    /// The code whose coordinate i is coordinate `order[i]` of this one.
    pub fn rearranged(&self, order: &[usize]) -> Code {
        Code::over(self.field, order.len(), self.rows.iter().map(|row| row.at(order)))
    }

    /// The code with `count` zero coordinates appended.
    pub fn padded(&self, count: usize) -> Code {
        self.mapped(self.length + count, |row| row.into_iter().chain(std::iter::repeat_n(0, count)))
    }

    /// The code with a copy of the coordinate `position`, which must exist, appended.
    pub fn repeated(&self, position: usize) -> Code {
        self.rearranged(&Vec::from_iter((0..self.length).chain([position])))
    }

    /// The binary code with a parity bit appended.
    pub fn extended(&self) -> Code {
        let extend = |row: &Word| row.bits().chain([row.weight() % 2 == 1]).collect();
        Code::span(self.length + 1, self.rows.iter().map(extend))
    }

    /// The code with the coordinate `position`, which must exist, deleted.
    pub fn punctured(&self, position: usize) -> Code {
        self.rearranged(&Vec::from_iter((0..self.length).filter(|&i| i != position)))
    }

    /// The words at which this linear function is zero.
    pub fn kernel(&self, function: impl Fn(&Word) -> u8) -> Code {
        let mut rows = self.rows.clone();
        // Only later rows are added to a row, so the basis stays in echelon form.
        if let Some(found) = rows.iter().rposition(|row| function(row) != 0) {
            let pivot = rows.remove(found);
            let pivot = pivot.times(self.field.conjugate(function(&pivot)));
            rows.iter_mut().for_each(|row| row.add(self.field.negative(function(row)), &pivot));
        }
        Code { rows, ..*self }
    }

    /// The words that are zero at `position`, which must exist, with that coordinate deleted.
    pub fn shortened(&self, position: usize) -> Code {
        self.kernel(|row| row.digit(position)).punctured(position)
    }
}
