//! The rules `farkas` and `optimum`.

use super::{Family, Reason};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Claim {}
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Farkas {}
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Optimum {}

impl Claim {
    pub(super) fn validate(&self) -> Result<(), Reason> {
        Err(Reason("linear programs are not supported".to_owned()))
    }
}

impl std::fmt::Display for Claim {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "a linear program")
    }
}

pub(super) fn check_farkas(_: &Family, _: &Farkas, _: &[Family]) -> Result<(), Reason> {
    Claim {}.validate()
}

pub(super) fn check_optimum(claim: &Claim, _: &Optimum) -> Result<(), Reason> {
    claim.validate()
}
