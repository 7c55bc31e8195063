//! Families of codes, and when the emptiness of one implies that of another.
//!
//! The lemma numbers refer to `docs/specification/lemmas.md`.

use crate::check::driver::error::{Reason, require};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The largest length or distance in version 1, and for a rule that works with words or weights.
pub const MAX_LENGTH: usize = 1024;

/// The largest length or distance in any statement.
pub const MAX_STATED_LENGTH: usize = 1_000_000_000;

/// A restriction on the weights of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Parity {
    Any,
    /// Every weight is even.
    Even,
    /// Some weight is odd.
    NonEven,
}

/// The binary linear codes of length `n`, dimension `k` and minimum distance at least `d` that
/// have the given parity and a hull of dimension at most `hull`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Family {
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub parity: Parity,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hull: Option<usize>,
}

impl Family {
    /// All [n,k,d] codes.
    pub fn linear(n: usize, k: usize, d: usize) -> Family {
        let (parity, hull) = (Parity::Any, None);
        Family { n, k, d, parity, hull }
    }

    /// The LCD [n,k,d] codes.
    pub fn lcd(n: usize, k: usize, d: usize) -> Family {
        Family::linear(n, k, d).with_hull(Some(0))
    }

    pub fn with_parity(self, parity: Parity) -> Family {
        Family { parity, ..self }
    }

    pub fn with_hull(self, hull: Option<usize>) -> Family {
        Family { hull, ..self }
    }

    /// The largest hull dimension of a member.
    pub fn max_hull(&self) -> usize {
        self.hull.map_or(self.k, |hull| hull.min(self.k))
    }

    /// Refuses parameters that no rule on words or weights takes.
    pub fn validate(&self) -> Result<(), Reason> {
        self.validate_up_to(MAX_LENGTH)
    }

    pub fn validate_up_to(&self, limit: usize) -> Result<(), Reason> {
        let Family { n, k, d, .. } = *self;
        require!(
            1 <= k && k <= n && n <= limit && (1..=limit).contains(&d),
            "expected 1 <= k <= n <= {limit} and 1 <= d <= {limit}, found [{n},{k},{d}]"
        );
        require!(self.hull <= Some(k), "the hull bound is above the dimension {k}");
        Ok(())
    }

    /// The same codes under the tightest description, or `None` if there is plainly none (Lemma 2).
    fn tightened(mut self) -> Option<Family> {
        if self.parity == Parity::Even {
            self.d += self.d % 2;
            let hull = self.max_hull();
            self.hull = Some(hull.checked_sub((self.k - hull) % 2)?);
        } else if self.max_hull() == 0 && self.k % 2 == 1 {
            self.parity = Parity::NonEven;
        }
        (self.k + self.d <= self.n + 1).then_some(self)
    }

    /// Whether any member of `other` can be turned into a member of `self` (Lemmas 5 and 6).
    pub(in crate::check) fn absorbs(&self, other: &Family) -> bool {
        if other.k < self.k {
            return false;
        }
        let fits = other.d >= self.d && (self.parity == Parity::Any || self.parity == other.parity);
        if let Some(hull) = self.hull {
            let has_subcode = other.max_hull() == 0 && self.parity == Parity::Any;
            return fits
                && other.n <= self.n
                && other.max_hull() <= hull
                && (other.k == self.k || has_subcode);
        }
        let punctures_to = |d: usize| other.n + self.k + d <= self.n + other.k + other.d;
        match self.parity {
            Parity::Any => fits && punctures_to(self.d),
            Parity::Even => {
                let d = self.d + self.d % 2;
                other.d + 1 >= d && punctures_to(d)
            }
            Parity::NonEven => fits && punctures_to(other.d),
        }
    }

    /// Whether this family must be empty, given that each of `empty` is.
    ///
    /// The zero code has every distance, so a family of dimension 0 is never excluded.
    pub fn is_excluded_by(&self, empty: &[Family]) -> bool {
        self.k > 0
            && self
                .tightened()
                .is_none_or(|tight| empty.iter().any(|family| family.absorbs(&tight)))
    }

    /// Fails unless the family is excluded by `empty`.
    pub fn require_excluded_by(&self, empty: &[Family]) -> Result<(), Reason> {
        require!(self.is_excluded_by(empty), "no premise rules out every {self}");
        Ok(())
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Family { n, k, d, .. } = self;
        let parity = match self.parity {
            Parity::Any => "",
            Parity::Even => "even ",
            Parity::NonEven => "non-even ",
        };
        match self.hull {
            None => write!(f, "{parity}[{n},{k},{d}] code"),
            Some(0) => write!(f, "{parity}LCD [{n},{k},{d}] code"),
            Some(hull) => write!(f, "{parity}[{n},{k},{d}] code with hull dimension <= {hull}"),
        }
    }
}
