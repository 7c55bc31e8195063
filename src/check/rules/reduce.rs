//! The rule `reduce`: a member of the family would give a member of a family known to be empty.
//!
//! The lemma numbers refer to `docs/specification/lemmas.md`, and those with an F to `fields.md`.

use super::{Cause, Context};
use crate::check::model::{Divisibility, Family, Field, HullRange, MAX_STATED_LENGTH, Scope};
use serde::{Deserialize, Serialize};

pub const SCOPE: Scope = Scope {
    fields: Field::ALL,
    longest: MAX_STATED_LENGTH,
    weights: true,
    hull: true,
    further: true,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reduction {
    /// The premises exclude the family as it stands.
    Direct,
    /// A code is even or it is not.
    Parity,
    /// Append a parity bit (Lemma 3).
    Extend,
    /// Shorten at a well-chosen coordinate (Lemmas 4, 11 and F5).
    Shorten,
    /// Delete a coordinate at which a word of the hull is 1 (Lemma 11), or a well-chosen one (Lemma F5).
    Puncture,
    /// The hull has one of the dimensions in its range.
    Hulls,
}

/// The widest range of hulls that is split.
const MAX_HULLS: usize = 64;

impl Reduction {
    pub fn fields(self) -> &'static [Field] {
        match self {
            Reduction::Parity | Reduction::Extend => &[Field::Binary],
            Reduction::Hulls => Field::LARGER,
            Reduction::Direct | Reduction::Shorten | Reduction::Puncture => Field::ALL,
        }
    }

    /// If `family` has a member, so has one of these.
    pub fn images(self, family: &Family) -> Vec<Family> {
        match self {
            Reduction::Hulls if family.max_hull() < family.min_hull() + MAX_HULLS => {
                let hulls = family.min_hull()..=family.max_hull();
                hulls.map(|hull| family.with_hull(HullRange::exactly(hull))).collect()
            }
            Reduction::Direct | Reduction::Hulls => vec![*family],
            Reduction::Shorten | Reduction::Puncture if !family.is_binary() => {
                family.by_trace(self == Reduction::Shorten)
            }
            Reduction::Parity => [Divisibility::Even, Divisibility::NonEven]
                .map(|own| family.with_weights(own))
                .into(),
            Reduction::Extend => vec![family.extended()],
            Reduction::Shorten => vec![family.shortened()],
            Reduction::Puncture => vec![family.punctured().unwrap_or(*family)],
        }
    }
}

pub(super) fn check(family: &Family, proof: &Reduction, context: &Context) -> Result<(), Cause> {
    proof.images(family).into_iter().try_for_each(|image| context.require_empty(image, family.n()))
}
