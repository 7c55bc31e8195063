//! Why a file was not accepted.

use crate::check::rules::Cause;
use std::path::{Path, PathBuf};

/// A file that proves nothing, with the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The file could not be read as JSON.
    #[error("{}: cannot read: {cause}", file.display())]
    Unreadable { file: PathBuf, cause: String },
    /// The file is JSON, but not a certificate of a known version.
    #[error("{}: rejected: {cause}", file.display())]
    Malformed { file: PathBuf, cause: String },
    /// A step does not follow by its rule.
    #[error("{}: rejected at step {step:?}: {cause}", file.display())]
    Step { file: PathBuf, step: String, cause: Box<Cause> },
    /// A step uses a lemma that is not there.
    #[error("{}: rejected at step {step:?}: lemma {lemma:?} is missing", file.display())]
    MissingLemma { file: PathBuf, step: String, lemma: String },
    /// The check ran out of its budget.
    #[error(
        "{}: undecided: {cause}; raise it with --check-budget FACTOR or --check-budget unlimited",
        file.display()
    )]
    OverBudget { file: PathBuf, cause: Box<Cause> },
    #[error("{}: undecided: the check was cancelled", file.display())]
    Cancelled { file: PathBuf },
}

impl Error {
    pub fn unreadable(file: &Path, cause: impl ToString) -> Error {
        Error::Unreadable { file: file.to_owned(), cause: cause.to_string() }
    }

    pub fn malformed(file: &Path, cause: impl ToString) -> Error {
        Error::Malformed { file: file.to_owned(), cause: cause.to_string() }
    }

    pub(super) fn at_step(file: &Path, step: &str, cause: Cause) -> Error {
        let file = file.to_owned();
        match cause {
            Cause::Budget { .. } => Error::OverBudget { file, cause: cause.into() },
            Cause::Cancelled => Error::Cancelled { file },
            _ => Error::Step { file, step: step.to_owned(), cause: cause.into() },
        }
    }

    /// Whether the file may be right or wrong.
    pub fn is_undecided(&self) -> bool {
        matches!(self, Error::OverBudget { .. } | Error::Cancelled { .. })
    }

    /// 2 for unreadable input, 3 if undecided, 1 for a rejected certificate.
    pub fn exit_status(&self) -> u8 {
        match self {
            Error::Unreadable { .. } => 2,
            _ if self.is_undecided() => 3,
            _ => 1,
        }
    }
}
