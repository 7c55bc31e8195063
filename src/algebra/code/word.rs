//! Vectors over GF(2).

use std::fmt;
use std::ops::BitXorAssign;

/// A binary vector of any length. Coordinate i is bit i mod 64 of limb i / 64.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word {
    length: usize,
    limbs: Vec<u64>,
}

impl Word {
    pub fn zero(length: usize) -> Word {
        Word { length, limbs: vec![0; length.div_ceil(64)] }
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

    pub fn sum<'a>(length: usize, terms: impl Iterator<Item = &'a Word>) -> Word {
        let mut sum = Word::zero(length);
        terms.for_each(|term| sum ^= term);
        sum
    }

    /// The entries of `rows` at one coordinate.
    pub fn column(rows: &[Word], position: usize) -> Word {
        rows.iter().map(|row| row.get(position)).collect()
    }

    /// Reads a string of 0 and 1.
    pub fn parse(text: &str) -> Option<Word> {
        text.chars().map(|c| c.to_digit(2).map(|digit| digit == 1)).collect()
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn limbs(&self) -> &[u64] {
        &self.limbs
    }

    /// The first 64 coordinates, with coordinate i in bit i.
    pub fn to_u64(&self) -> u64 {
        self.limbs.first().copied().unwrap_or(0)
    }

    /// The word whose coordinate i is coordinate `positions[i]` of this one.
    pub fn at(&self, positions: &[usize]) -> Word {
        positions.iter().map(|&position| self.get(position)).collect()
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
        self.limbs.iter().map(|limb| limb.count_ones() as usize).sum()
    }

    /// The first nonzero coordinate.
    pub fn pivot(&self) -> Option<usize> {
        let limb = self.limbs.iter().position(|&limb| limb != 0)?;
        Some(64 * limb + self.limbs[limb].trailing_zeros() as usize)
    }

    pub fn dot(&self, other: &Word) -> bool {
        let folded = self.limbs.iter().zip(&other.limbs).fold(0, |sum, (a, b)| sum ^ (a & b));
        folded.count_ones() % 2 == 1
    }
}

impl FromIterator<bool> for Word {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Word {
        let mut word = Word::zero(0);
        for bit in bits {
            if word.length.is_multiple_of(64) {
                word.limbs.push(0);
            }
            word.limbs[word.length / 64] |= u64::from(bit) << (word.length % 64);
            word.length += 1;
        }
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
        let digits = Vec::from_iter(self.bits().map(|bit| b'0' + u8::from(bit)));
        f.write_str(str::from_utf8(&digits).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
