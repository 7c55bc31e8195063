//! The subject of the statement `skips`: the members of a family with one exact distance.

use super::conditions::Divisibility;
use super::family::Family;
use super::invalid::{Invalid, require};
use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    Code,
    Dual,
}

/// The members of `family` that have, or whose dual has, exactly this minimum distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Start {
    pub family: Family,
    pub side: Side,
    pub distance: usize,
}

impl Start {
    pub fn validate(&self) -> Result<(), Invalid> {
        self.family.validate()?;
        require!(self.family.is_binary(), Invalid::BinaryOnly { what: "a start from a word" });
        require!(self.family.is_plain(), Invalid::NotPlain);
        let [n, k, d] = self.family.parameters();
        let w = self.distance;
        match self.side {
            Side::Code => {
                require!(k >= 2 && d <= w && w <= n + 1 - k, Invalid::StartInCode);
                require!(!self.family.is_even() || w.is_multiple_of(2), Invalid::OddStart);
            }
            Side::Dual => {
                require!(k < n && d >= 5 && (1..=k).contains(&w), Invalid::StartInDual);
            }
        }
        Ok(())
    }

    /// The family of the part off the support of a word of that weight (Lemma C3).
    pub fn part(&self) -> Family {
        let Start { family, side, distance: w } = *self;
        match side {
            Side::Code => family.residual(w, w.div_ceil(2)),
            Side::Dual if family.is_even() => family.off_dual_word(w),
            Side::Dual => family.off_dual_word(w).with_weights(Divisibility::Any),
        }
    }
}

impl fmt::Display for Start {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = if self.side == Side::Code { "minimum" } else { "dual" };
        write!(f, "{} of {side} distance exactly {}", self.family, self.distance)
    }
}
