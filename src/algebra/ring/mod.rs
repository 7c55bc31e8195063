//! The rings R_k = F_2[u_1, ..., u_k] / (u_1², ..., u_k²), and their Gray map.

mod linear;

pub use linear::RingCode;

use crate::algebra::bits::ones;
use crate::algebra::inapplicable::{Inapplicable, require};
use std::fmt;
use std::ops::{Add, Mul};

/// An element of R_6 fills a 64-bit word.
pub const MAX_VARIABLES: usize = 6;

/// A sum of monomials. Bit A is the coefficient of the product of the u_i with bit i - 1 set in A,
/// so an element of R_k is the same element of every larger ring.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element(pub u64);

impl Element {
    pub const ZERO: Element = Element(0);
    pub const ONE: Element = Element(1);

    fn monomial(variables: usize) -> Element {
        Element(1 << variables)
    }

    /// u_i, for 1 <= i <= [`MAX_VARIABLES`].
    pub fn variable(i: usize) -> Element {
        Element::monomial(1 << (i - 1))
    }

    fn has(self, monomial: usize) -> bool {
        self.0 >> monomial & 1 == 1
    }
}

impl Add for Element {
    type Output = Element;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "the characteristic is 2")]
    fn add(self, other: Element) -> Element {
        Element(self.0 ^ other.0)
    }
}

impl Mul for Element {
    type Output = Element;

    fn mul(self, other: Element) -> Element {
        let times = |a: usize| ones(other.0).filter(move |b| a & b == 0).map(move |b| a | b);
        ones(self.0).flat_map(times).map(Element::monomial).fold(Element::ZERO, Add::add)
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = |monomial: usize| match monomial {
            0 => "1".to_owned(),
            _ => ones(monomial as u64).map(|i| format!("u{}", i + 1)).collect(),
        };
        let terms: Vec<String> = ones(self.0).map(term).collect();
        if terms.is_empty() { f.write_str("0") } else { f.write_str(&terms.join("+")) }
    }
}

/// A vector as `read::ring` reads it.
pub fn written(vector: &[Element]) -> String {
    vector.iter().map(Element::to_string).collect::<Vec<_>>().join(" ")
}

/// The standard inner product.
pub fn dot(a: &[Element], b: &[Element]) -> Element {
    a.iter().zip(b).fold(Element::ZERO, |sum, (&a, &b)| sum + a * b)
}

/// R_k. R_0 is the binary field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ring {
    k: usize,
}

impl Ring {
    pub fn new(k: usize) -> Result<Ring, Inapplicable> {
        require(k <= MAX_VARIABLES, "a ring R_k with k at most 6", k)?;
        Ok(Ring { k })
    }

    pub fn k(self) -> usize {
        self.k
    }

    /// The dimension over the binary field, which is also the length of an element's Gray image.
    pub fn dimension(self) -> usize {
        1 << self.k
    }

    pub fn elements(self) -> impl Iterator<Item = Element> + Clone {
        (0..=u64::MAX >> (64 - self.dimension())).map(Element)
    }

    /// The Gray image of `element`, with coordinate i in bit i:
    /// φ_k(a + u_k b) = (φ_{k-1}(b), φ_{k-1}(a) + φ_{k-1}(b)).
    pub fn gray(self, element: Element) -> u64 {
        let Some(k) = self.k.checked_sub(1) else { return element.0 & 1 };
        let smaller = Ring { k };
        let half = smaller.dimension();
        let a = smaller.gray(element);
        let b = smaller.gray(Element(element.0 >> half));
        b | (a ^ b) << half
    }
}

impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "R_{}", self.k)
    }
}
