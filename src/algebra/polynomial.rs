//! Polynomials over GF(2) of degree below 128, with the coefficient of x^i in bit i.

use std::sync::LazyLock;

pub type BinaryPolynomial = u128;

/// The degree of a nonzero polynomial.
pub fn degree(f: BinaryPolynomial) -> usize {
    f.ilog2() as usize
}

pub fn product(f: BinaryPolynomial, g: BinaryPolynomial) -> BinaryPolynomial {
    (0..=degree(g)).filter(|i| g >> i & 1 == 1).fold(0, |sum, i| sum ^ f << i)
}

pub fn power(f: BinaryPolynomial, exponent: usize) -> BinaryPolynomial {
    (0..exponent).fold(1, |result, _| product(result, f))
}

/// The quotient and the remainder.
pub fn divide(
    mut f: BinaryPolynomial,
    g: BinaryPolynomial,
) -> (BinaryPolynomial, BinaryPolynomial) {
    let mut quotient = 0;
    while f != 0 && degree(f) >= degree(g) {
        let shift = degree(f) - degree(g);
        quotient |= 1 << shift;
        f ^= g << shift;
    }
    (quotient, f)
}

pub fn gcd(f: BinaryPolynomial, g: BinaryPolynomial) -> BinaryPolynomial {
    if g == 0 { f } else { gcd(g, divide(f, g).1) }
}

pub fn reciprocal(f: BinaryPolynomial) -> BinaryPolynomial {
    f.reverse_bits() >> f.leading_zeros()
}

/// x^length - 1.
pub fn cycle(length: usize) -> BinaryPolynomial {
    1 << length | 1
}

/// The distinct irreducible factors of x^length - 1, for a length from 1 to 64.
pub fn factors(length: usize) -> &'static [BinaryPolynomial] {
    static ODD: LazyLock<Vec<Vec<BinaryPolynomial>>> =
        LazyLock::new(|| (1..64).step_by(2).map(split).collect());
    &ODD[(length >> length.trailing_zeros()) / 2]
}

/// The sums of x^i over the cyclotomic cosets span the idempotents, so they separate all factors.
fn split(odd: usize) -> Vec<BinaryPolynomial> {
    let mut parts = vec![cycle(odd)];
    for leader in 1..odd {
        let coset = std::iter::successors(Some(leader), |i| Some(2 * i % odd)).take(odd);
        let idempotent = coset.fold(0, |sum, i| sum | 1 << i);
        let halves = parts.iter().flat_map(|&f| [gcd(f, idempotent), gcd(f, idempotent ^ 1)]);
        parts = halves.filter(|&f| f != 1).collect();
    }
    parts
}
