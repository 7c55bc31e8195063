//! Why a field, a ring, a design or a code cannot be built from what is given.

use crate::check::MAX_LENGTH;
use crate::failure::Failure;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Inapplicable {
    #[error("the result would be longer than the limit of {MAX_LENGTH}")]
    TooLong,
    #[error("expected {expected}, found {found}")]
    Parameter { expected: &'static str, found: usize },
    /// What the input should be and is not, and the place where that shows.
    #[error("{0}")]
    Structure(String),
}

impl From<Inapplicable> for Failure {
    fn from(cause: Inapplicable) -> Failure {
        Failure::input(cause)
    }
}

/// The length of a result, if it is within the limit. `None` stands for an overflow.
pub fn within_limit(length: Option<usize>) -> Result<usize, Inapplicable> {
    length.filter(|&length| length <= MAX_LENGTH).ok_or(Inapplicable::TooLong)
}

pub fn require(holds: bool, expected: &'static str, found: usize) -> Result<(), Inapplicable> {
    if holds { Ok(()) } else { Err(Inapplicable::Parameter { expected, found }) }
}
