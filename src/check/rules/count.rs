//! The rule `count`: four bounds that hold at any length. `docs/specification/every-length.md` proves them.

use super::{Cause, Context};
use crate::check::model::{Family, Field, MAX_STATED_LENGTH, Scope, require};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

pub const SCOPE: Scope = Scope {
    fields: Field::ALL,
    longest: MAX_STATED_LENGTH,
    weights: true,
    hull: true,
    further: false,
};

/// The most radii that are counted in a sphere. A part of a sphere gives a true bound too.
pub const RADII: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Count {
    /// The length is at least the sum of d / q^i, each rounded up (Lemmas E1 and F7).
    Griesmer,
    /// The spheres around the codewords are disjoint (Lemmas E2 and F7).
    Spheres,
    /// The binary parity-check columns are distinct, and leave out enough others (Lemma E3).
    Columns,
    /// The parity-check columns of a binary code that is not even fill little of the space (Lemma E13).
    Caps,
}

impl Count {
    /// Whether the bound shows that a family with 1 <= k <= n and d >= 1 is empty.
    pub fn refutes(self, family: &Family) -> bool {
        let [n, k, d] = family.parameters();
        let q = family.field().order();
        match self {
            Count::Griesmer => {
                let mut length = 0;
                let mut part = d;
                let mut terms = k;
                while terms > 0 && part > 1 {
                    (length, part, terms) = (length + part, part.div_ceil(q), terms - 1);
                }
                length + terms > n
            }
            Count::Spheres => {
                let length = n - (1 - d % 2);
                let mut others = BigUint::ZERO;
                let mut shell = BigUint::from(1u8);
                for radius in 1..=((d - 1) / 2).min(length).min(RADII) {
                    shell = shell * (length + 1 - radius) * (q - 1) / radius;
                    others += &shell;
                }
                // With its centre, the sphere has more than q^(length - k) words.
                length.checked_sub(k).is_none_or(|spare| {
                    spare < others.bits() as usize && BigUint::from(q).pow(spare as u32) <= others
                })
            }
            Count::Columns => {
                let left_out = (n - k).saturating_sub(family.max_hull());
                let is_even = family.is_even();
                let free_bits = (n - k).saturating_sub(usize::from(is_even));
                family.is_binary()
                    && d >= 3
                    && (3..30).contains(&free_bits)
                    && n + left_out + usize::from(!is_even) > 1 << free_bits
            }
            Count::Caps => {
                family.is_non_even() && d >= 4 && n - k < 40 && 16 * n as u64 > 5 << (n - k)
            }
        }
    }
}

pub(super) fn check(family: &Family, count: &Count, context: &Context) -> Result<(), Cause> {
    if *count == Count::Spheres {
        context.account.spend(4 * family.d().min(2 * RADII).pow(2) as u64)?;
    }
    require!(count.refutes(family), Cause::BoundHolds { family: *family });
    Ok(())
}
