//! Up to 64 entries of a word, in one bit plane over GF(2) and in two over the larger fields.

pub use crate::check::model::Field;
use std::fmt::Debug;
use std::hash::Hash;

/// Entry i is the digit whose two bits are bit i of the low and of the high plane.
pub trait Limb: Copy + Debug + Default + Ord + Hash + Send + Sync + 'static {
    const FIELD: Field;

    /// Every digit must be an element of the field.
    fn from_planes(planes: [u64; 2]) -> Self;
    fn planes(self) -> [u64; 2];
    fn plus(self, other: Self) -> Self;
    fn times(self, scalar: u8) -> Self;
    /// The sum of each own entry times the conjugate of the other's.
    fn dot(self, other: Self) -> u8;

    #[inline(always)]
    fn unit(position: usize, digit: u8) -> Self {
        Self::from_planes([digit & 1, digit >> 1].map(|bit| u64::from(bit) << position))
    }

    #[inline(always)]
    fn entry(self, position: usize) -> u8 {
        let [low, high] = self.planes();
        (low >> position & 1 | (high >> position & 1) << 1) as u8
    }

    #[inline(always)]
    fn support(self) -> u64 {
        let [low, high] = self.planes();
        low | high
    }

    #[inline(always)]
    fn weight(self) -> usize {
        self.support().count_ones() as usize
    }

    /// The positions at which the entries differ.
    #[inline(always)]
    fn difference(self, other: Self) -> u64 {
        let ([a, b], [c, d]) = (self.planes(), other.planes());
        (a ^ c) | (b ^ d)
    }

    /// The same change to both planes.
    #[inline(always)]
    fn map(self, change: impl Fn(u64) -> u64) -> Self {
        let [low, high] = self.planes();
        Self::from_planes([change(low), change(high)])
    }

    /// This less `scalar` times the other.
    #[inline(always)]
    fn less(self, scalar: u8, other: Self) -> Self {
        self.plus(other.times(Self::FIELD.negative(scalar)))
    }
}

impl Limb for u64 {
    const FIELD: Field = Field::Binary;

    #[inline(always)]
    fn from_planes([low, _]: [u64; 2]) -> u64 {
        low
    }

    #[inline(always)]
    fn planes(self) -> [u64; 2] {
        [self, 0]
    }

    #[inline(always)]
    fn plus(self, other: u64) -> u64 {
        self ^ other
    }

    #[inline(always)]
    fn times(self, scalar: u8) -> u64 {
        if scalar == 0 { 0 } else { self }
    }

    #[inline(always)]
    fn dot(self, other: u64) -> u8 {
        ((self & other).count_ones() % 2) as u8
    }
}

/// Entries of GF(3), or else of GF(4).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Planes<const IS_TERNARY: bool>([u64; 2]);

impl<const IS_TERNARY: bool> Limb for Planes<IS_TERNARY> {
    const FIELD: Field = if IS_TERNARY { Field::Ternary } else { Field::Quaternary };

    #[inline(always)]
    fn from_planes(planes: [u64; 2]) -> Self {
        Planes(planes)
    }

    #[inline(always)]
    fn planes(self) -> [u64; 2] {
        self.0
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        let ([a, b], [c, d]) = (self.0, other.0);
        let mixed = (a | d) ^ (b | c);
        Planes(if IS_TERNARY { [mixed ^ (b | d), mixed ^ (a | c)] } else { [a ^ c, b ^ d] })
    }

    /// Masks select the result, since a branch on the scalar would often be mispredicted.
    #[inline(always)]
    fn times(self, scalar: u8) -> Self {
        let [low, high] = self.0;
        let [one, two] = [scalar & 1, scalar >> 1].map(|bit| u64::from(bit).wrapping_neg());
        let doubled = if IS_TERNARY { [high, low] } else { [high, low ^ high] };
        Planes([low & one ^ doubled[0] & two, high & one ^ doubled[1] & two])
    }

    #[inline(always)]
    fn dot(self, other: Self) -> u8 {
        let ([a, b], [c, d]) = (self.0, other.0);
        let (alike, crossed) = (a & c ^ b & d, a & d ^ b & c);
        (match IS_TERNARY {
            true => (alike.count_ones() + 2 * crossed.count_ones()) % 3,
            false => (alike ^ a & d).count_ones() % 2 + 2 * (crossed.count_ones() % 2),
        }) as u8
    }
}

/// Evaluates an expression in which a name stands for the [`Limb`] of a field.
macro_rules! with_limb {
    ($field:expr, $name:ident => $body:expr) => {
        match $field {
            $crate::check::rules::limb::Field::Binary => {
                type $name = u64;
                $body
            }
            $crate::check::rules::limb::Field::Ternary => {
                type $name = $crate::check::rules::limb::Planes<true>;
                $body
            }
            $crate::check::rules::limb::Field::Quaternary => {
                type $name = $crate::check::rules::limb::Planes<false>;
                $body
            }
        }
    };
}
pub(crate) use with_limb;
