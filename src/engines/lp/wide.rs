//! Numbers of about 106 bits, each the unevaluated sum of two doubles (Dekker's technique).
//!
//! Bases of Krawtchouk matrices are too ill-conditioned for one double from about n = 40.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default)]
pub struct Wide {
    /// The nearest double.
    pub head: f64,
    tail: f64,
}

/// Exactly 2^exponent, within the range of normal doubles.
pub fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1022, 1023) + 1023) as u64) << 52)
}

/// The floor of the binary logarithm of `|x|`.
pub fn exponent_of(x: f64) -> i64 {
    (x.abs().to_bits() >> 52) as i64 - 1023
}

/// Two doubles of 26 bits that add up to `x`, so that their products are exact.
fn halves(x: f64) -> (f64, f64) {
    let spread = x * 134_217_729.0;
    let high = spread - (spread - x);
    (high, x - high)
}

impl Wide {
    pub const ONE: Wide = Wide { head: 1.0, tail: 0.0 };

    fn normalised(large: f64, small: f64) -> Wide {
        let head = large + small;
        Wide { head, tail: small - (head - large) }
    }

    pub fn from_integer(x: &BigInt) -> Wide {
        if let Some(small) = x.to_i64() {
            let head = small as f64;
            return Wide { head, tail: (i128::from(small) - head as i128) as f64 };
        }
        let excess = x.bits().saturating_sub(120);
        let top = (x >> excess).to_i128().unwrap_or_default();
        let head = top as f64;
        Wide { head, tail: (top - head as i128) as f64 }.shifted(excess as i64)
    }

    /// The product with 2^exponent.
    pub fn shifted(self, exponent: i64) -> Wide {
        let factor = power_of_two(exponent);
        Wide { head: self.head * factor, tail: self.tail * factor }
    }

    /// It is exact for a power of 2.
    pub fn divided(self, divisor: &BigInt) -> Wide {
        let twos = divisor.trailing_zeros().unwrap_or(0);
        let shifted = self.shifted(-(twos as i64));
        if divisor.bits() == twos + 1 {
            shifted
        } else {
            shifted * Wide::from_integer(&(divisor >> twos)).reciprocal()
        }
    }

    pub fn reciprocal(self) -> Wide {
        let guess = Wide { head: 1.0 / self.head, tail: 0.0 };
        guess + guess * (Wide::ONE - self * guess)
    }

    /// The nearest integer.
    pub fn rounded(self) -> BigInt {
        let head = self.head.round();
        let rest = (self.head - head + self.tail).round();
        BigInt::from_f64(head).unwrap_or_default() + BigInt::from_f64(rest).unwrap_or_default()
    }

    /// The signed distance from the nearest integer.
    pub fn fraction(self) -> f64 {
        let rest = self.head - self.head.round() + self.tail;
        rest - rest.round()
    }
}

impl Add for Wide {
    type Output = Wide;

    #[inline]
    fn add(self, other: Wide) -> Wide {
        let sum = self.head + other.head;
        let part = sum - self.head;
        let error = (self.head - (sum - part)) + (other.head - part);
        Wide::normalised(sum, error + (self.tail + other.tail))
    }
}

impl Neg for Wide {
    type Output = Wide;

    #[inline]
    fn neg(self) -> Wide {
        Wide { head: -self.head, tail: -self.tail }
    }
}

impl Sub for Wide {
    type Output = Wide;

    #[inline]
    fn sub(self, other: Wide) -> Wide {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Wide;

    #[inline]
    fn mul(self, other: Wide) -> Wide {
        let product = self.head * other.head;
        let ((a, b), (c, d)) = (halves(self.head), halves(other.head));
        let error = ((a * c - product) + a * d + b * c) + b * d;
        Wide::normalised(product, error + (self.head * other.tail + self.tail * other.head))
    }
}
