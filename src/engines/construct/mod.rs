//! The constructions of Dougherty, Kim, Ozkaya, Sok and Solé (arXiv:1506.01955).
//!
//! Nothing here is trusted: a result counts as proved only when the checker accepts its witness.

pub mod combine;
pub mod design;
pub mod field;
mod lists;
pub mod orthogonal;
pub mod ring;
pub mod self_dual;
pub mod subset;

use crate::check::model::family::MAX_LENGTH;
use crate::failure::Failure;

/// Why a construction does not apply.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the result would be longer than the limit of {MAX_LENGTH}")]
    TooLong,
    #[error("expected {expected}, found {found}")]
    Parameter { expected: &'static str, found: usize },
    #[error("not a 2-design: {0}")]
    NotADesign(String),
    #[error("not a self-dual code: {0}")]
    NotSelfDual(String),
    #[error("the Gram matrix is not {gram}: {cause}")]
    Gram { gram: orthogonal::Gram, cause: String },
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Input(error.to_string())
    }
}

/// The length of a result, if it is within the limit. `None` stands for an overflow.
pub fn within_limit(length: Option<usize>) -> Result<usize, Error> {
    length.filter(|&length| length <= MAX_LENGTH).ok_or(Error::TooLong)
}

fn require(holds: bool, expected: &'static str, found: usize) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::Parameter { expected, found }) }
}
