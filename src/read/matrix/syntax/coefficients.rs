//! The arithmetic of the polynomials in a file. Their degrees go up to 1024, beyond the machine
//! words of `algebra::polynomial`.

use crate::check::Field;
use num_bigint::BigUint;

/// Bit i of the two planes is the low and the high bit of the digit of x^i.
#[derive(Clone, PartialEq, Eq)]
pub struct Polynomial {
    pub field: Field,
    planes: [BigUint; 2],
}

impl Polynomial {
    pub fn binary(bits: BigUint) -> Polynomial {
        Polynomial { field: Field::Binary, planes: [bits, BigUint::ZERO] }
    }

    /// From the constant term up.
    pub fn of(field: Field, digits: &[u8]) -> Polynomial {
        let plane = |bit: u8| {
            let bits = Vec::from_iter(digits.iter().map(|digit| digit >> bit & 1));
            BigUint::from_radix_le(&bits, 2).unwrap_or_default()
        };
        Polynomial { field, planes: [plane(0), plane(1)] }
    }

    /// One more than the degree, and 0 for the zero polynomial.
    pub fn size(&self) -> usize {
        self.planes[0].bits().max(self.planes[1].bits()) as usize
    }

    pub fn digit(&self, i: usize) -> u8 {
        u8::from(self.planes[0].bit(i as u64)) | u8::from(self.planes[1].bit(i as u64)) << 1
    }

    /// The exponent and the digit of each nonzero term.
    pub fn terms(&self) -> impl Iterator<Item = (usize, u8)> {
        (0..self.size()).map(|i| (i, self.digit(i))).filter(|term| term.1 != 0)
    }

    pub fn is_monomial(&self) -> bool {
        (&self.planes[0] | &self.planes[1]).count_ones() == 1
    }

    /// Adds `other` times a nonzero `scalar` times x^`shift`.
    pub fn add(&mut self, scalar: u8, shift: usize, other: &Polynomial) {
        let [low, high] = other.planes.each_ref().map(|plane| plane << shift);
        let [a, b] = &self.planes;
        let [c, d] = match (self.field, scalar) {
            (_, 1) => [low, high],
            (Field::Ternary, _) => [high, low],
            (_, 2) => [high.clone(), low ^ high],
            _ => [&low ^ high, low],
        };
        self.planes = if self.field == Field::Ternary {
            let differ = (a | &d) ^ (b | &c);
            [(b | d) ^ &differ, (a | c) ^ differ]
        } else {
            [a ^ c, b ^ d]
        };
    }

    /// The quotient and remainder of x^n - 1.
    pub fn divide_cycle(&self, n: usize) -> (Polynomial, Polynomial) {
        let field = self.field;
        let one = Polynomial::of(field, &[1]);
        let mut quotient = Polynomial::of(field, &[]);
        let mut rest = Polynomial::of(field, &[field.negative(1)]);
        rest.add(1, n, &one);
        while let Some(shift) = rest.size().checked_sub(self.size()).filter(|_| self.size() > 0) {
            let inverse = field.conjugate(self.digit(self.size() - 1));
            let scalar = field.times(rest.digit(rest.size() - 1), inverse);
            rest.add(field.negative(scalar), shift, self);
            quotient.add(scalar, shift, &one);
        }
        (quotient, rest)
    }
}
