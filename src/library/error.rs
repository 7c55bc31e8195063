//! The one error of the library.

use crate::check;
use crate::check::driver::escape::printable;

/// Why a call failed. Its message names the file, the place and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
    kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Input,
    Rejection,
    Undecided,
}

impl Error {
    /// Whether the checker read a certificate and refused it.
    pub fn is_rejection(&self) -> bool {
        self.kind == Kind::Rejection
    }

    /// Whether a limit ended the call. An error that is neither this nor a rejection is bad input.
    pub fn is_undecided(&self) -> bool {
        self.kind == Kind::Undecided
    }

    pub(super) fn new(kind: Kind, message: impl ToString) -> Error {
        Error { message: printable(&message.to_string()), kind }
    }

    pub(super) fn of_checker(error: check::Error) -> Error {
        let kind = match &error {
            check::Error::Unreadable { .. } => Kind::Input,
            _ if error.is_undecided() => Kind::Undecided,
            _ => Kind::Rejection,
        };
        Error::new(kind, error)
    }
}
