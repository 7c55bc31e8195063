//! The statement `lp`: the value of a linear program on weight distributions.

use super::family::Family;
use super::invalid::{Invalid, require};
use super::numbers::rational;
use serde::{Deserialize, Serialize};
use std::fmt;

/// The largest length of a code in a linear program.
pub const MAX_LP_LENGTH: usize = 128;

pub(in crate::check) fn require_lp_length(n: usize) -> Result<(), Invalid> {
    require!(n <= MAX_LP_LENGTH, Invalid::LpLength { n, limit: MAX_LP_LENGTH });
    Ok(())
}

/// A program that maximises 1 + A_d + ... + A_n over A >= 0, for a trial dimension k0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Model {
    /// B_i >= 0.
    Delsarte,
    /// Also A_i + B_i <= C(n,i), made linear by k >= k0 (Dougherty et al., section 4).
    Paper,
    /// `Paper` with every right-hand side 0, as its theorem is printed. This bounds nothing.
    AsPrinted,
}

/// `k` is the largest k0 whose program has an optimum of at least 2^k0, and that is `optimum`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LpClaim {
    pub model: Model,
    pub n: usize,
    pub d: usize,
    pub k: usize,
    pub optimum: String,
}

impl Model {
    pub fn name(self) -> &'static str {
        match self {
            Model::Delsarte => "delsarte",
            Model::Paper => "paper",
            Model::AsPrinted => "as-printed",
        }
    }
}

impl LpClaim {
    pub fn validate(&self) -> Result<(), Invalid> {
        Family::linear(self.n, self.k.max(1), self.d).validate()?;
        require_lp_length(self.n)?;
        rational(&self.optimum).map(drop)
    }
}

impl fmt::Display for LpClaim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let LpClaim { model, n, d, k, optimum } = self;
        match model {
            Model::AsPrinted => write!(f, "the LP as printed gives k = {k} at n = {n}, d = {d}"),
            _ => write!(f, "the {} LP gives LCK[{n},{d}] <= {k}", model.name()),
        }?;
        write!(f, ", with optimum {optimum}")
    }
}
