//! The number of LCD [n,k] codes, which a complete classification must add up to.
//!
//! A class whose automorphism group has order a holds n!/a codes. The total is the mass formula of
//! Carlet, Mesnager, Tang and Qi (arXiv:1709.03217).

use rug::Integer;

/// The number of b-dimensional subspaces of an a-dimensional space over GF(4).
fn gaussian_binomial(a: usize, b: usize) -> Integer {
    let factor = |i: usize| (Integer::from(1) << (2 * i as u32)) - 1;
    (0..b).fold(Integer::from(1), |product, i| product * factor(a - i) / factor(i + 1))
}

/// The number of LCD [n,k] codes, equivalent ones counted apart, for k <= n.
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
