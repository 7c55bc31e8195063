//! Why a file was not accepted.

use super::witness::MAX_WORK;
use std::path::PathBuf;

/// Why a rule refused a step.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Reason {
    /// What was expected, and what was found.
    #[error("{0}")]
    Stated(String),
    /// A weaker claim about the same code may still be confirmed.
    #[error("confirming the distance takes more than the limit of {MAX_WORK} operations")]
    WitnessWork,
}

/// Returns a [`Reason`] from the enclosing function unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::check::Reason::Stated(format!($($message)+)));
        }
    };
}
pub(super) use require;

/// A file that proves nothing, with the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The file could not be read as JSON.
    #[error("{}: cannot read: {reason}", file.display())]
    Unreadable { file: PathBuf, reason: Reason },
    /// The file is JSON, but not a certificate of a known version.
    #[error("{}: rejected: {reason}", file.display())]
    Malformed { file: PathBuf, reason: Reason },
    /// A step does not follow by its rule.
    #[error("{}: rejected at step {step:?}: {reason}", file.display())]
    Step { file: PathBuf, step: String, reason: Reason },
    /// A step uses a lemma that is not there.
    #[error("{}: rejected at step {step:?}: lemma {lemma:?} is missing", file.display())]
    MissingLemma { file: PathBuf, step: String, lemma: String },
}

impl Error {
    /// 2 for unreadable input, 1 for a rejected certificate.
    pub fn exit_status(&self) -> u8 {
        match self {
            Error::Unreadable { .. } => 2,
            _ => 1,
        }
    }
}
