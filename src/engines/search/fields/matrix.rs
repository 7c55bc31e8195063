//! A code of length at most 64, with one limb to a row.

use crate::algebra::code::Code;
use crate::algebra::random::Random;
use crate::check::Field;
use crate::check::rules::limb::Limb;
use crate::check::rules::rows::nullity;

pub const LONGEST: usize = 64;

/// The longest vector that has an [`index`].
pub const INDEXED: usize = 13;

/// The rows are in reduced echelon form, in any order.
#[derive(Clone, Debug)]
pub struct Matrix<L> {
    pub n: usize,
    pub rows: Vec<L>,
}

pub fn pivot<L: Limb>(row: L) -> usize {
    row.support().trailing_zeros() as usize
}

pub fn vector<L: Limb>(digits: impl Iterator<Item = u8>) -> L {
    digits.enumerate().fold(L::default(), |sum, (i, digit)| sum.plus(L::unit(i, digit)))
}

pub fn random_sum<L: Limb>(rows: &[L], random: &mut Random) -> L {
    let term = |row: &L| row.times(random.below(L::FIELD.order()) as u8);
    rows.iter().map(term).fold(L::default(), L::plus)
}

/// All vectors of this length, each at its [`index`].
pub fn vectors<L: Limb>(length: usize) -> Vec<L> {
    (0..length).fold(vec![L::default()], |shorter, i| {
        let with = |digit: u8| shorter.iter().map(move |own: &L| own.plus(L::unit(i, digit)));
        (0..L::FIELD.order() as u8).flat_map(with).collect()
    })
}

/// The number that has the entries as its digits.
#[inline(always)]
pub fn index<L: Limb>(vector: L) -> usize {
    const fn read_in(base: u32) -> [u32; 1 << INDEXED] {
        let mut values = [0; 1 << INDEXED];
        let mut bits = 1;
        while bits < values.len() {
            values[bits] = base * values[bits / 2] + bits as u32 % 2;
            bits += 1;
        }
        values
    }
    static VALUES: [[u32; 1 << INDEXED]; 2] = [read_in(3), read_in(4)];
    let values = &VALUES[usize::from(L::FIELD == Field::Quaternary)];
    let [low, high] = vector.planes();
    (values[low as usize] + 2 * values[high as usize]) as usize
}

/// Replaces independent rows by a basis of their sums at which a linear function is zero.
pub fn restrict<L: Limb>(rows: &mut Vec<L>, function: impl Fn(L) -> u8) {
    if let Some(found) = rows.iter().position(|&row| function(row) != 0) {
        let unit = rows.swap_remove(found);
        let unit = unit.times(L::FIELD.conjugate(function(unit)));
        rows.iter_mut().for_each(|row| *row = row.less(function(*row), unit));
    }
}

impl<L: Limb> Matrix<L> {
    pub fn span(n: usize, rows: impl IntoIterator<Item = L>) -> Self {
        let mut code = Matrix { n, rows: Vec::new() };
        for row in rows {
            code.adjoin(row);
        }
        code
    }

    pub fn new(code: &Code) -> Option<Self> {
        let rows = code.rows().iter().map(|row| row.limb(0));
        (code.n() <= LONGEST && code.field() == L::FIELD).then(|| Matrix::span(code.n(), rows))
    }

    pub fn code(&self) -> Code {
        Code::from_limbs(self.n, &self.rows)
    }

    pub fn k(&self) -> usize {
        self.rows.len()
    }

    /// The word of the same coset that is zero at the pivots.
    pub fn reduce(&self, word: L) -> L {
        self.rows.iter().fold(word, |rest, &row| rest.less(word.entry(pivot(row)), row))
    }

    /// Adds a word to the span, and tells whether it is new.
    pub fn adjoin(&mut self, word: L) -> bool {
        let rest = self.reduce(word);
        if rest.support() != 0 {
            let place = pivot(rest);
            let unit = rest.times(L::FIELD.conjugate(rest.entry(place)));
            self.rows.iter_mut().for_each(|row| *row = row.less(row.entry(place), unit));
            self.rows.push(unit);
        }
        rest.support() != 0
    }

    pub fn pivots(&self) -> u64 {
        self.rows.iter().fold(0, |set, &row| set | 1 << pivot(row))
    }

    pub fn free_columns(&self) -> impl Iterator<Item = usize> {
        let pivots = self.pivots();
        (0..self.n).filter(move |column| pivots >> column & 1 == 0)
    }

    pub fn dual(&self) -> Self {
        let check = |column: usize| {
            self.rows.iter().fold(L::unit(column, 1), |check, &row| {
                check.less(L::FIELD.conjugate(row.entry(column)), L::unit(pivot(row), 1))
            })
        };
        Matrix::span(self.n, self.free_columns().map(check))
    }

    pub fn hull(&self) -> usize {
        let products = |a: &L| vector::<L>(self.rows.iter().map(|&b| a.dot(b)));
        nullity(&mut Vec::from_iter(self.rows.iter().map(products)))
    }

    /// The last coordinate takes the place of the deleted one.
    pub fn punctured(&self, place: usize) -> Self {
        let last = self.n - 1;
        let delete = |bits: u64| (bits & !(1 << place) | (bits >> last) << place) & !(1 << last);
        Matrix::span(last, self.rows.iter().map(|row| row.map(delete)))
    }

    /// The words that are orthogonal to `word`.
    pub fn subcode(&self, word: L) -> Self {
        let mut rows = self.rows.clone();
        restrict(&mut rows, |row| row.dot(word));
        Matrix::span(self.n, rows)
    }

    pub fn shortened(&self, place: usize) -> Self {
        self.subcode(L::unit(place, 1)).punctured(place)
    }

    /// The code with the product with `word` as a further coordinate.
    pub fn with_column(&self, word: L) -> Self {
        let longer = |row: &L| row.plus(L::unit(self.n, row.dot(word)));
        Matrix { n: self.n + 1, rows: self.rows.iter().map(longer).collect() }
    }

    /// A word for a subcode or a column. Zero keeps the hull, a random vector is likely to lower it,
    /// and only the product with a codeword can raise it.
    pub fn random_function(&self, random: &mut Random) -> L {
        match random.below(6) {
            0 => L::default(),
            1 | 2 => vector((0..self.n).map(|_| random.below(L::FIELD.order()) as u8)),
            _ => random_sum(&self.rows, random),
        }
    }
}
