//! The number of LCD [n,k] codes, which a complete classification must add up to.
//!
//! A class whose automorphism group has order a holds n! (q-1)^n / a codes. The binary total is the mass formula of
//! Carlet, Mesnager, Tang and Qi (arXiv:1709.03217).

use crate::check::Field;
use rug::Integer;

/// The number of b-dimensional subspaces of an a-dimensional space over GF(4).
fn gaussian_binomial(a: usize, b: usize) -> Integer {
    let factor = |i: usize| (Integer::from(1) << (2 * i as u32)) - 1;
    (0..b).fold(Integer::from(1), |product, i| product * factor(a - i) / factor(i + 1))
}

/// The number of binary LCD [n,k] codes, equivalent ones counted apart, for k <= n.
pub fn lcd_codes(n: usize, k: usize) -> Integer {
    if k == 0 || k == n {
        return Integer::from(1);
    }
    let (exponent, factor) = match (n % 2, k % 2) {
        (1, 1) => ((n - k) * (k + 1), gaussian_binomial(n / 2, k / 2)),
        (1, _) => (k * (n - k + 1), gaussian_binomial(n / 2, k / 2)),
        (_, 1) => (k * (n - k) + n - 1, gaussian_binomial(n / 2 - 1, k / 2)),
        _ => {
            let with_all_ones = gaussian_binomial(n / 2 - 1, k / 2 - 1) << (n - k) as u32;
            (k * (n - k), with_all_ones + gaussian_binomial(n / 2 - 1, k / 2))
        }
    };
    factor << (exponent / 2) as u32
}

/// The order of the group of a nondegenerate space over a larger field. Over GF(3) it has one of two
/// determinants, and in an even dimension 2m the form splits if that is (-1)^m.
fn isometries(field: Field, dimension: usize, determinant: i32) -> Integer {
    let power = |base: i32, exponent: usize| Integer::from(Integer::i_pow_u(base, exponent as u32));
    if field == Field::Quaternary {
        return (1..=dimension).map(|i| power(2, i - 1) * (power(2, i) - power(-1, i))).product();
    }
    // A basis is built from vectors of norm 1, and one of norm `determinant` at the last.
    let of_norm_one = |i: usize| match i % 2 {
        0 => power(3, i - 1) - power(-3, i / 2 - 1) * -determinant,
        _ => power(3, i - 1) + power(-3, i / 2) * determinant,
    };
    (1..=dimension).map(|i| if i == 1 { Integer::from(2) } else { of_norm_one(i) }).product()
}

/// The same over any field. By Witt's theorem, the codes with one determinant are one orbit of the
/// group of the space, and their duals have that determinant too.
pub fn lcd_codes_over(field: Field, n: usize, k: usize) -> Integer {
    let determinants: &[i32] = match field {
        Field::Binary => return lcd_codes(n, k),
        Field::Ternary if 0 < k && k < n => &[1, -1],
        _ => &[1],
    };
    let orbit = |&own: &i32| {
        isometries(field, n, 1) / isometries(field, k, own) / isometries(field, n - k, own)
    };
    determinants.iter().map(orbit).sum()
}
