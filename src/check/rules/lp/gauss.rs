//! The values that the Gauss sum of a code, the sum of i^wt(c) over its words, can take.
//!
//! Weight modulo 4 is a quadratic form whose radical is the hull. So the sum is 0, which needs a
//! hull, or its squared modulus is 2^(k+h) for a hull of dimension h (Lemma L2).

use super::numbers::power_of_two;
use crate::check::model::Family;
use num_bigint::BigInt;

/// The number of odd words, and the real and imaginary parts of the Gauss sum.
pub type Signature = Vec<BigInt>;

/// A list that holds the signature of every member of `family`.
pub(in crate::check) fn signatures(family: &Family) -> Vec<Signature> {
    let [n, k, _] = family.parameters();
    let mut found = Vec::new();
    for hull in family.min_hull()..=family.max_hull().min(n - k) {
        let even_rank = (k - hull) % 2 == 0;
        let mut directions = match even_rank {
            true => vec![(1, 0), (-1, 0), (0, 1), (0, -1)],
            false => vec![(1, 1), (1, -1), (-1, 1), (-1, -1)],
        };
        if hull > 0 {
            directions.push((0, 0));
        }
        let size = power_of_two((k + hull) / 2);
        for (re, im) in directions {
            if !family.is_non_even() && even_rank && im == 0 {
                found.push(vec![BigInt::ZERO, &size * re, BigInt::ZERO]);
            }
            if !family.is_even() {
                found.push(vec![power_of_two(k - 1), &size * re, &size * im]);
            }
        }
    }
    found.sort();
    found.dedup();
    found
}
