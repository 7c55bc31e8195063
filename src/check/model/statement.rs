//! What a step can claim.

use super::class::Class;
use super::family::{Family, MAX_LENGTH, MAX_STATED_LENGTH};
use crate::check::driver::error::{Reason, require};
use crate::check::rules::cover::Start;
use crate::check::rules::lp;
use serde::{Deserialize, Serialize};
use std::fmt;

/// A claim. It becomes a [`Fact`](super::Fact) only when the checker has accepted its proof.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Statement {
    /// `lower <= LCD[n,k] <= upper`.
    Lcd { n: usize, k: usize, lower: usize, upper: usize },
    /// `lower <= LCK[n,d] <= upper`.
    Lck { n: usize, d: usize, lower: usize, upper: usize },
    /// `lower <= LIN[n,k] <= upper`, where LIN is the best distance of any linear code.
    Lin { n: usize, k: usize, lower: usize, upper: usize },
    /// An interval for `LCD[n,k]` at every length of a residue class.
    LcdClass(Class),
    /// Some [n,k] code has a hull of dimension `hull` and minimum distance at least `d`, or
    /// exactly `d` if `exact`.
    Code {
        n: usize,
        k: usize,
        d: usize,
        hull: usize,
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        exact: bool,
    },
    /// The family is empty.
    None(Family),
    /// No member of a family, or no dual of one, has exactly this minimum distance.
    Skips(Start),
    /// The family has at most this many members up to equivalence.
    Classes { family: Family, at_most: u64 },
    /// The value of a linear program.
    Lp(lp::Claim),
}

impl Statement {
    /// The first version of the format that has this kind of statement.
    pub fn version(&self) -> u64 {
        let is_new =
            matches!(self, Statement::Lin { .. } | Statement::Skips(_) | Statement::LcdClass(_));
        if is_new || self.validate_up_to(MAX_LENGTH).is_err() { 2 } else { 1 }
    }

    /// Refuses parameters outside the limits, so that no rule has to think about them.
    pub fn validate(&self) -> Result<(), Reason> {
        self.validate_up_to(MAX_STATED_LENGTH)
    }

    /// The same, with `limit` on the length and the distance of a cell, a code or an empty family.
    pub(in crate::check) fn validate_up_to(&self, limit: usize) -> Result<(), Reason> {
        let interval = |least: usize, lower: usize, upper: usize, n: usize| {
            require!(
                least <= lower && lower <= upper && upper <= n,
                "expected {least} <= lower <= upper <= {n}, found lower {lower} and upper {upper}"
            );
            Ok(())
        };
        match *self {
            Statement::Lcd { n, k, lower, upper } | Statement::Lin { n, k, lower, upper } => {
                Family::linear(n, k, 1).validate_up_to(limit)?;
                interval(1, lower, upper, n)
            }
            Statement::Lck { n, d, lower, upper } => {
                Family::lcd(n, 1, d).validate_up_to(limit)?;
                interval(0, lower, upper, n)
            }
            Statement::Code { n, k, d, hull, .. } => {
                Family::linear(n, k, d).with_hull(Some(hull)).validate_up_to(limit)
            }
            Statement::LcdClass(class) => class.validate(),
            Statement::None(family) => family.validate_up_to(limit),
            Statement::Classes { family, .. } => family.validate(),
            Statement::Skips(start) => start.validate(),
            Statement::Lp(ref claim) => claim.validate(),
        }
    }

    /// The family that the statement says has a member.
    pub fn inhabited(&self) -> Option<Family> {
        match *self {
            Statement::Lcd { n, k, lower, .. } => Some(Family::lcd(n, k, lower)),
            Statement::Lck { n, d, lower, .. } if lower > 0 => Some(Family::lcd(n, lower, d)),
            Statement::Lin { n, k, lower, .. } => Some(Family::linear(n, k, lower)),
            Statement::Code { n, k, d, hull, .. } => {
                Some(Family::linear(n, k, d).with_hull(Some(hull)))
            }
            _ => None,
        }
    }

    /// The family that the statement says is empty.
    pub fn excluded(&self) -> Option<Family> {
        match *self {
            Statement::Lcd { n, k, upper, .. } => Some(Family::lcd(n, k, upper + 1)),
            Statement::Lck { n, d, upper, .. } => Some(Family::lcd(n, upper + 1, d)),
            Statement::Lin { n, k, upper, .. } => Some(Family::linear(n, k, upper + 1)),
            Statement::None(family) => Some(family),
            _ => None,
        }
    }

    /// The same for a question about length `n`, which a residue class answers with a member.
    pub fn excluded_for(&self, n: usize) -> Option<Family> {
        match self {
            Statement::LcdClass(class) => class.excluded_from(n),
            _ => self.excluded(),
        }
    }
}

/// The alternate form leaves out that the distance of a code is only a lower bound.
impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut interval = |name: String, lower: usize, upper: usize| {
            if lower == upper {
                write!(f, "{name} = {lower}")
            } else {
                write!(f, "{lower} <= {name} <= {upper}")
            }
        };
        match *self {
            Statement::Lcd { n, k, lower, upper } => {
                interval(format!("LCD[{n},{k}]"), lower, upper)
            }
            Statement::Lck { n, d, lower, upper } => {
                interval(format!("LCK[{n},{d}]"), lower, upper)
            }
            Statement::Lin { n, k, lower, upper } => {
                interval(format!("LIN[{n},{k}]"), lower, upper)
            }
            Statement::LcdClass(class) => class.fmt(f),
            Statement::Code { n, k, d, hull, exact } => {
                match hull {
                    0 => write!(f, "there is an LCD [{n},{k},{d}] code")?,
                    _ => write!(f, "there is a [{n},{k},{d}] code with hull dimension {hull}")?,
                }
                if exact {
                    write!(f, ", of minimum distance exactly {d}")?;
                } else if !f.alternate() {
                    write!(f, ", of minimum distance at least {d}")?;
                }
                Ok(())
            }
            Statement::None(family) => write!(f, "there is no {family}"),
            Statement::Skips(start) => write!(f, "there is no {start}"),
            Statement::Classes { family, at_most: 1 } => {
                write!(f, "up to equivalence there is at most one {family}")
            }
            Statement::Classes { family, at_most } => {
                let codes = family.to_string().replacen("code", "codes", 1);
                write!(f, "up to equivalence there are at most {at_most} {codes}")
            }
            Statement::Lp(ref claim) => claim.fmt(f),
        }
    }
}
