//! Equations over a finite field that bound the distance of a witness, where listing its light
//! words would take too long. Lemma E12 of `docs/specification/every-length.md` proves the bound.

use super::Cause;
use super::limb::Limb;
use super::rows::{Row, eliminate, entry};
use crate::check::model::require;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// Polynomials over GF(2) are written as numbers: bit i is the coefficient of x^i.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Alternant {
    /// The field is that of the polynomials modulo this one.
    pub modulus: u16,
    /// Distinct elements, one for each of the first coordinates. Later coordinates are free.
    pub locators: Vec<u16>,
    /// A nonzero element for each locator.
    pub multipliers: Vec<u16>,
}

/// The product of two polynomials of smaller degree than `modulus`, reduced by it.
pub fn product(a: u16, b: u16, modulus: u16) -> u16 {
    let degree = modulus.ilog2();
    (0..degree).rev().fold(0, |sum, i| {
        let doubled = sum << 1;
        doubled ^ ((doubled >> degree) * modulus) ^ ((b >> i & 1) * a)
    })
}

impl Alternant {
    /// Checks that every nonzero sum of the binary `rows`, of length `n`, has weight at least `d`.
    pub(in crate::check) fn check<L: Limb>(
        &self,
        rows: &[Row<L>],
        n: usize,
        d: usize,
    ) -> Result<(), Cause> {
        let Alternant { modulus, ref locators, ref multipliers } = *self;
        require!((4..4096).contains(&modulus), Cause::ModulusDegree);
        let size = 1 << modulus.ilog2();
        let powers = std::iter::successors(Some(2), |&power| Some(product(power, 2, modulus)));
        require!(
            powers.take(usize::from(size)).position(|power| power == 1)
                == Some(usize::from(size - 2)),
            Cause::NotPrimitive { modulus }
        );
        let used = locators.len();
        require!(used <= n && multipliers.len() == used, Cause::LocatorCount { n });
        require!(
            BTreeSet::from_iter(locators.iter().filter(|&&locator| locator < size)).len() == used
                && multipliers.iter().all(|multiplier| (1..size).contains(multiplier)),
            Cause::Locators { size }
        );
        let rank = eliminate(&mut rows.to_vec(), 0..used).len();
        require!(rank == rows.len(), Cause::RankOnLocators { rank });
        let is_even =
            rows.iter().all(|row| (0..used).filter(|&j| entry(row, j) == 1).count() % 2 == 0);
        let equations = d - 1 - usize::from(is_even && d.is_multiple_of(2));
        let mut terms = multipliers.clone();
        for power in 0..equations {
            for (i, row) in rows.iter().enumerate() {
                let sum = (0..used).fold(0, |sum, j| sum ^ (terms[j] * u16::from(entry(row, j))));
                require!(sum == 0, Cause::Equation { row: i + 1, power });
            }
            for (term, &locator) in terms.iter_mut().zip(locators) {
                *term = product(*term, locator, modulus);
            }
        }
        Ok(())
    }
}
