//! Standard binary codes, built from their definitions.

use lcdcert::internal::algebra::code::{Code, Word};
use rug::Integer;

pub fn reed_muller(r: u32, m: usize) -> Code {
    let monomials = (0..1usize << m).filter(|set| set.count_ones() <= r);
    Code::span(1 << m, monomials.map(|set| Word::from_fn(1 << m, |x| x & set == set)))
}

/// The order of the affine group AGL(m,2).
pub fn affine_order(m: u32) -> Integer {
    (0..m).map(|i| Integer::from((1 << m) - (1 << i))).product::<Integer>() << m
}

/// The quadratic residue code of a prime length p = ±1 mod 8, spanned by the all-one word and the
/// shifts of the squares.
pub fn quadratic_residue(p: usize) -> Code {
    let squares = Word::from_fn(p, |i| (1..p).any(|x| x * x % p == i));
    let shifts = (0..p).map(|by| Word::from_fn(p, |i| squares.get((i + by) % p)));
    Code::span(p, shifts.chain([Word::from_fn(p, |_| true)]))
}

/// The primitive narrow-sense BCH code of length 2^m − 1 that corrects so many `errors`.
pub fn bch(m: usize, errors: usize) -> Code {
    let modulus = [0, 0, 0o7, 0o13, 0o23, 0o45, 0o103, 0o211, 0o435, 0o1021, 0o2011][m];
    let n = (1 << m) - 1;
    let next = |&power: &usize| Some((2 * power).min((2 * power) ^ modulus));
    let powers = Vec::from_iter(std::iter::successors(Some(1), next).take(n));
    let check =
        |row: usize| Word::from_fn(n, |i| powers[i * (row / m * 2 + 1) % n] >> (row % m) & 1 == 1);
    Code::span(n, (0..m * errors).map(check)).dual()
}
