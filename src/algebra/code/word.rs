//! Vectors over GF(2), GF(3) and GF(4).

use crate::check::Field;
use crate::check::rules::limb::{Limb, with_limb};
use std::fmt;
use std::ops::BitXorAssign;

/// A vector of any length. Coordinate i is bit i mod 64 of limb i / 64, in each bit plane.
///
/// Whatever takes or gives bits is for binary words.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word {
    length: usize,
    limbs: Vec<u64>,
    /// The high bits of the digits. A binary word has none.
    high: Box<[u64]>,
    field: Field,
}

impl Word {
    pub fn zero(length: usize) -> Word {
        Word::zero_over(Field::Binary, length)
    }

    pub fn zero_over(field: Field, length: usize) -> Word {
        let limbs = vec![0; length.div_ceil(64)];
        let high = if field.is_binary() { Box::default() } else { limbs.clone().into() };
        Word { length, limbs, high, field }
    }

    /// Each digit must be an element of the field.
    pub fn from_digits(field: Field, digits: impl IntoIterator<Item = u8>) -> Word {
        if field.is_binary() {
            return digits.into_iter().map(|digit| digit == 1).collect();
        }
        let digits = Vec::from_iter(digits);
        let mut word = Word::zero_over(field, digits.len());
        for (i, digit) in digits.into_iter().enumerate() {
            word.limbs[i / 64] |= u64::from(digit & 1) << (i % 64);
            word.high[i / 64] |= u64::from(digit >> 1) << (i % 64);
        }
        word
    }

    /// The word of at most 64 entries that a limb holds.
    pub fn from_limb<L: Limb>(length: usize, limb: L) -> Word {
        Word::from_digits(L::FIELD, (0..length).map(|i| limb.entry(i)))
    }

    pub fn from_fn(length: usize, bit: impl FnMut(usize) -> bool) -> Word {
        (0..length).map(bit).collect()
    }

    pub fn unit(length: usize, position: usize) -> Word {
        let mut word = Word::zero(length);
        word.flip(position);
        word
    }

    /// The word whose coordinate i is bit i of `bits`.
    pub fn from_u64(length: usize, bits: u64) -> Word {
        Word::from_fn(length, |i| i < 64 && bits >> i & 1 == 1)
    }

    /// The binary word with these limbs, which have no bit beyond the length.
    pub fn from_limbs(length: usize, limbs: &[u64]) -> Word {
        Word { length, limbs: limbs.to_vec(), high: Box::default(), field: Field::Binary }
    }

    pub fn sum<'a>(length: usize, terms: impl Iterator<Item = &'a Word>) -> Word {
        let mut sum = Word::zero(length);
        terms.for_each(|term| sum ^= term);
        sum
    }

    /// The entries of `rows` at one coordinate.
    pub fn column(rows: &[Word], position: usize) -> Word {
        let field = rows.first().map_or(Field::Binary, Word::field);
        if field.is_binary() {
            return rows.iter().map(|row| row.get(position)).collect();
        }
        Word::from_digits(field, rows.iter().map(|row| row.digit(position)))
    }

    /// Reads a string of 0 and 1.
    pub fn parse(text: &str) -> Option<Word> {
        Word::parse_over(Field::Binary, text)
    }

    /// Reads a string of digits.
    pub fn parse_over(field: Field, text: &str) -> Option<Word> {
        let digits = || text.bytes().map(|byte| byte.wrapping_sub(b'0'));
        (digits().max() < Some(field as u8)).then(|| Word::from_digits(field, digits()))
    }

    pub fn field(&self) -> Field {
        self.field
    }

    /// The entries from 64 i on. `L` must be the limb of the word's field.
    #[inline]
    pub fn limb<L: Limb>(&self, i: usize) -> L {
        L::from_planes(
            [&self.limbs[..], &self.high].map(|plane| plane.get(i).copied().unwrap_or(0)),
        )
    }

    pub fn all_limbs<L: Limb>(&self) -> Vec<L> {
        (0..self.limbs.len()).map(|i| self.limb(i)).collect()
    }

    #[inline]
    pub fn digit(&self, position: usize) -> u8 {
        let bit =
            |plane: &[u64]| plane.get(position / 64).map_or(0, |limb| limb >> (position % 64) & 1);
        (bit(&self.limbs) | bit(&self.high) << 1) as u8
    }

    pub fn digits(&self) -> impl Iterator<Item = u8> + '_ {
        (0..self.length).map(|i| self.digit(i))
    }

    /// Adds `scalar` times a word of the same field and length.
    #[inline]
    pub fn add(&mut self, scalar: u8, other: &Word) {
        if scalar == 0 {
            return;
        } else if self.field.is_binary() {
            return *self ^= other;
        }
        for i in 0..self.limbs.len() {
            [self.limbs[i], self.high[i]] = with_limb!(self.field, L => self.limb::<L>(i).plus(other.limb::<L>(i).times(scalar)).planes());
        }
    }

    /// Makes the entry at `pivot` zero, by a multiple of a word that is 1 there.
    #[inline]
    pub fn clear(&mut self, pivot: usize, unit: &Word) {
        if !self.field.is_binary() {
            self.add(self.field.negative(self.digit(pivot)), unit);
        } else if self.get(pivot) {
            *self ^= unit;
        }
    }

    pub fn times(&self, scalar: u8) -> Word {
        let mut multiple = Word::zero_over(self.field, self.length);
        multiple.add(scalar, self);
        multiple
    }

    /// The multiple whose first nonzero entry is 1.
    pub fn normalised(self) -> Word {
        match self.pivot().map(|pivot| self.digit(pivot)) {
            Some(lead @ 2..) => self.times(self.field.conjugate(lead)),
            _ => self,
        }
    }

    /// The sum of each own entry times the conjugate of the other's.
    pub fn product(&self, other: &Word) -> u8 {
        if self.field.is_binary() {
            return self.dot(other).into();
        }
        let term = |i: usize| with_limb!(self.field, L => self.limb::<L>(i).dot(other.limb(i)));
        (0..self.limbs.len()).fold(0, |sum, i| self.field.plus(sum, term(i)))
    }

    /// The nonzero coordinates, limb by limb.
    #[inline]
    fn support(&self) -> impl Iterator<Item = u64> + '_ {
        self.limbs.iter().enumerate().map(|(i, low)| low | self.high.get(i).unwrap_or(&0))
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn limbs(&self) -> &[u64] {
        &self.limbs
    }

    /// The limbs of the low bits, and then those of the high bits.
    #[inline]
    pub fn planes(&self) -> impl Iterator<Item = u64> + Clone + '_ {
        self.limbs.iter().chain(&self.high).copied()
    }

    /// The word of the same length and field that has these [`planes`](Self::planes).
    pub fn with_planes(&self, planes: &[u64]) -> Word {
        let (low, high) = planes.split_at(self.limbs.len());
        Word { limbs: low.to_vec(), high: high.into(), ..*self }
    }

    /// The first 64 coordinates, with coordinate i in bit i.
    pub fn to_u64(&self) -> u64 {
        self.limbs.first().copied().unwrap_or(0)
    }

    /// The word whose coordinate i is coordinate `positions[i]` of this one.
    pub fn at(&self, positions: &[usize]) -> Word {
        let plane = |limbs: &[u64]| {
            let bit = |&position: &usize| limbs[position / 64] >> (position % 64) & 1;
            let limb = |own: &[usize]| own.iter().rev().fold(0, |rest, at| rest << 1 | bit(at));
            Vec::from_iter(positions.chunks(64).map(limb))
        };
        let high = if self.field.is_binary() { Vec::new() } else { plane(&self.high) };
        Word { length: positions.len(), limbs: plane(&self.limbs), high: high.into(), ..*self }
    }

    pub fn get(&self, position: usize) -> bool {
        self.limbs[position / 64] >> (position % 64) & 1 == 1
    }

    pub fn flip(&mut self, position: usize) {
        self.limbs[position / 64] ^= 1 << (position % 64);
    }

    pub fn bits(&self) -> impl Iterator<Item = bool> + '_ {
        (0..self.length).map(|i| self.get(i))
    }

    pub fn weight(&self) -> usize {
        self.support().map(|limb| limb.count_ones() as usize).sum()
    }

    /// The first nonzero coordinate.
    pub fn pivot(&self) -> Option<usize> {
        let (i, limb) = self.support().enumerate().find(|&(_, limb)| limb != 0)?;
        Some(64 * i + limb.trailing_zeros() as usize)
    }

    pub fn dot(&self, other: &Word) -> bool {
        let folded = self.limbs.iter().zip(&other.limbs).fold(0, |sum, (a, b)| sum ^ (a & b));
        folded.count_ones() % 2 == 1
    }
}

impl FromIterator<bool> for Word {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Word {
        let mut word = Word::zero(0);
        let mut limb = 0;
        for bit in bits {
            limb |= u64::from(bit) << (word.length % 64);
            word.length += 1;
            if word.length.is_multiple_of(64) {
                word.limbs.push(std::mem::take(&mut limb));
            }
        }
        word.limbs.extend((!word.length.is_multiple_of(64)).then_some(limb));
        word
    }
}

impl BitXorAssign<&Word> for Word {
    fn bitxor_assign(&mut self, other: &Word) {
        self.limbs.iter_mut().zip(&other.limbs).for_each(|(a, b)| *a ^= b);
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = Vec::from_iter(self.digits().map(|digit| b'0' + digit));
        f.write_str(str::from_utf8(&digits).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
