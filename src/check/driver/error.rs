//! Why a file was not accepted.

use crate::check::rules::witness::MAX_WORK;
use std::fmt::Display;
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
    /// The proof may be right or wrong.
    #[error("checking takes more than the budget of {limit} {unit} for a file of this size")]
    Budget { limit: u64, unit: &'static str },
}

impl Reason {
    /// The same reason, with the place in the proof where that helps to mend it.
    pub(in crate::check) fn at(self, place: impl Display) -> Reason {
        match self {
            Reason::Stated(text) => Reason::Stated(format!("{place}: {text}")),
            other => other,
        }
    }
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
pub(in crate::check) use require;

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
    /// The check ran out of its budget.
    #[error(
        "{}: undecided: {reason}; raise it with --check-budget FACTOR or --check-budget unlimited",
        file.display()
    )]
    OverBudget { file: PathBuf, reason: Reason },
}

impl Error {
    /// 2 for unreadable input, 3 past the budget, 1 for a rejected certificate.
    pub fn exit_status(&self) -> u8 {
        match self {
            Error::Unreadable { .. } => 2,
            Error::OverBudget { .. } => 3,
            _ => 1,
        }
    }
}
