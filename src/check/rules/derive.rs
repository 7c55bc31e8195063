//! The kind `derive` of the rule `build`: an LCD code from a binary code with a small hull.
//!
//! Each shortening, puncture or repeated coordinate can take a dimension off the hull, and on an LCD
//! code it leaves at most one. Lemma E14 of `docs/specification/every-length.md` says when the last
//! step leaves none.

use crate::check::model::{CodeClaim, Family, Field};
use serde::{Deserialize, Serialize};

/// The number of steps of each kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Derivation {
    pub shorten: usize,
    pub puncture: usize,
    pub append: usize,
}

impl Derivation {
    /// The LCD code that these steps can make of every member of the family.
    pub fn result(self, from: &Family) -> Option<CodeClaim> {
        let Derivation { shorten, puncture, append } = self;
        let deleted = shorten.checked_add(puncture)?;
        let n = from.n().checked_sub(deleted)?.checked_add(append)?;
        let k = from.k().checked_sub(shorten).filter(|&k| k > 0)?;
        let d = from.d().checked_sub(puncture).filter(|&d| d > 0)?;
        let is_enough = from.max_hull() <= deleted.checked_add(append)?;
        let ends_lcd = append > 0
            || from.min_hull() >= deleted
            || (shorten > 0 && k.is_multiple_of(2))
            || (puncture > 0 && n >= k && (n - k).is_multiple_of(2))
            || (puncture == 1 && from.is_even());
        let code = CodeClaim { field: Field::Binary, n, k, d, hull: 0, exact: false };
        (from.is_binary() && is_enough && ends_lcd).then_some(code)
    }
}
