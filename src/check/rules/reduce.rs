//! The rule `reduce`: a member of the family would give a member of a family known to be empty.
//!
//! The lemma numbers refer to `docs/specification/lemmas.md`.

use crate::check::{Family, Parity, Reason};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reduction {
    /// The premises exclude the family as it stands.
    Direct,
    /// A code is even or it is not.
    Parity,
    /// Append a parity bit (Lemma 3).
    Extend,
    /// Shorten at a well-chosen coordinate (Lemma 4).
    Shorten,
}

impl Reduction {
    /// If `family` has a member, so has one of these.
    pub fn images(self, family: &Family) -> Vec<Family> {
        let Family { n, k, d, parity, hull } = *family;
        match self {
            Reduction::Direct => vec![*family],
            Reduction::Parity => {
                vec![family.with_parity(Parity::Even), family.with_parity(Parity::NonEven)]
            }
            Reduction::Extend => {
                let extended = Family::linear(n + 1, k, d + d % 2).with_parity(Parity::Even);
                vec![extended.with_hull(hull.map(|hull| hull + 1))]
            }
            Reduction::Shorten => {
                let shortened = Family::linear(n - 1, k - 1, d);
                vec![match (parity, hull) {
                    (Parity::NonEven, Some(0)) => shortened.with_hull(Some(0)),
                    _ => shortened.with_parity(parity).with_hull(hull.map(|hull| hull.max(1))),
                }]
            }
        }
    }
}

pub(in crate::check) fn check(
    family: &Family,
    reduction: Reduction,
    empty: &[Family],
) -> Result<(), Reason> {
    let images = reduction.images(family);
    images.iter().try_for_each(|image| image.require_excluded_by(empty))
}
