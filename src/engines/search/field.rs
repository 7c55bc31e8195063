//! The fields GF(2^m), and polynomials over them.

use crate::algebra::code::Word;
use crate::check::rules::alternant::product;

/// A primitive polynomial of each degree from 2 to 11.
const MODULI: [u16; 10] = [0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805];

#[derive(Clone, Copy)]
pub struct Field {
    pub degree: usize,
    pub modulus: u16,
}

impl Field {
    pub fn with_points(count: usize) -> Option<Field> {
        let degree = (count.next_power_of_two().ilog2() as usize).max(2);
        Some(Field { degree, modulus: *MODULI.get(degree - 2)? })
    }

    pub fn product(self, a: u16, b: u16) -> u16 {
        product(a, b, self.modulus)
    }

    /// The power 2^m - 2.
    pub fn inverse(self, a: u16) -> u16 {
        let half = (2..self.degree).fold(a, |power, _| self.product(self.product(power, power), a));
        self.product(half, half)
    }

    /// Coefficients are listed from the constant term up.
    pub fn value(self, g: &[u16], point: u16) -> u16 {
        g.iter().rev().fold(0, |sum, coefficient| self.product(sum, point) ^ coefficient)
    }

    /// The binary parity checks of the equations sum(c_i * terms_i * points_i^j) = 0, for each j of
    /// the ascending `exponents`.
    pub fn checks(self, mut terms: Vec<u16>, points: &[u16], exponents: &[usize]) -> Vec<Word> {
        let mut checks = Vec::new();
        for exponent in 0..exponents.last().map_or(0, |last| last + 1) {
            if exponents.contains(&exponent) {
                let check = |bit| terms.iter().map(|term| term >> bit & 1 == 1).collect::<Word>();
                checks.extend((0..self.degree).map(check));
            }
            terms.iter_mut().zip(points).for_each(|(term, &a)| *term = self.product(*term, a));
        }
        checks
    }

    /// Whether the monic `g` is coprime to its derivative.
    pub fn is_square_free(self, g: &[u16]) -> bool {
        let mut a = g.to_vec();
        let mut b: Vec<u16> = (1..g.len()).map(|i| if i % 2 == 1 { g[i] } else { 0 }).collect();
        while let Some(&leading) = b.last() {
            if leading == 0 {
                b.pop();
                continue;
            }
            while a.len() >= b.len() {
                let factor = self.product(a[a.len() - 1], self.inverse(leading));
                let aligned = a.iter_mut().rev().zip(b.iter().rev());
                aligned.for_each(|(x, &y)| *x ^= self.product(factor, y));
                a.pop();
            }
            std::mem::swap(&mut a, &mut b);
        }
        a.len() == 1
    }
}
