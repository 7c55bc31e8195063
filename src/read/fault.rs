//! The one error of the readers: a place and a cause, which the file then gives its name.

use crate::check::driver::escape::printable;
use crate::failure::Failure;
use std::fmt::Display;

#[derive(Clone, Debug)]
pub struct Fault {
    /// The byte of a text file. Its line and column are counted only if the fault is reported.
    pub offset: Option<usize>,
    pub cause: String,
    /// Whether the cause is an entry outside the field, which tells on the rest of the file too.
    pub is_foreign: bool,
}

/// Returns a [`Fault`] at a byte, or with `None` one about the whole file.
macro_rules! refuse {
    ($at:expr, $($cause:tt)+) => {
        return Err($crate::read::fault::Fault::at($at, format_args!($($cause)+)))
    };
}

impl Fault {
    /// About the file as a whole.
    pub fn new(cause: impl Display) -> Fault {
        Fault::at(None, cause)
    }

    pub fn at(offset: impl Into<Option<usize>>, cause: impl Display) -> Fault {
        Fault { offset: offset.into(), cause: cause.to_string(), is_foreign: false }
    }

    /// At a place that is no byte, such as `line 3` or `cell B3`.
    pub fn within(place: impl Display, cause: impl Display) -> Fault {
        Fault::new(format_args!("{place}: {cause}"))
    }

    pub fn above_limit(limit: usize, things: &str) -> Fault {
        Fault::new(format_args!("more than the limit of {limit} {things}"))
    }

    /// The message. `place` gives the line and column of a byte, if the file has such.
    pub fn in_file(self, name: &str, place: impl Fn(usize) -> Option<(usize, usize)>) -> Failure {
        let cause = printable(&self.cause);
        Failure::Input(match self.offset.and_then(place) {
            Some((line, column)) => format!("{name}: line {line}, column {column}: {cause}"),
            None => format!("{name}: {cause}"),
        })
    }
}
