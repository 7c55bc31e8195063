//! How a command ends.

use crate::check;
use std::fmt::Display;
use std::io;
use std::path::{Path, PathBuf};

/// The exit status of a command that ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    /// A certificate was rejected, two codes are not equivalent or, with `--strict`, a claim was refuted.
    Rejected = 1,
    /// Bad usage or unreadable input.
    BadInput = 2,
    /// Undecided within the limits.
    Undecided = 3,
}

impl Status {
    pub fn done_if(is_decided: bool) -> Status {
        if is_decided { Status::Done } else { Status::Undecided }
    }
}

/// Why a command stopped early.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// Bad usage or bad input. The message names the file, the place and the cause.
    #[error("{0}")]
    Input(String),
    #[error("{}: {cause}", path.display())]
    File { path: PathBuf, cause: io::Error },
    #[error("cannot write to standard output: {0}")]
    Output(#[from] io::Error),
    /// The budget was stopped or cancelled before there was anything to give.
    #[error("undecided: the time ran out; try a longer --timeout")]
    Stopped,
    #[error(transparent)]
    Check(#[from] check::Error),
}

impl Failure {
    pub fn input(cause: impl ToString) -> Failure {
        Failure::Input(cause.to_string())
    }

    /// Bad input, with the file that it is about.
    pub fn about(subject: &Path, cause: impl Display) -> Failure {
        Failure::Input(format!("{}: {cause}", subject.display()))
    }

    /// For `map_err` on an operation on the file `path`.
    pub fn file(path: &Path) -> impl Fn(io::Error) -> Failure + '_ {
        move |cause| Failure::File { path: path.to_owned(), cause }
    }

    pub fn exit_status(&self) -> u8 {
        match self {
            Failure::Check(error) => error.exit_status(),
            Failure::Stopped => Status::Undecided as u8,
            _ => Status::BadInput as u8,
        }
    }
}
