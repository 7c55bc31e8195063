//! Where a field stands in its file, and what is wrong there.

use crate::read::text::excerpt;
use std::fmt::{self, Display};
use std::rc::Rc;

/// Lines and rows are counted from 1, and the columns of a sheet from 0.
#[derive(Clone, Debug)]
pub(super) enum Spot {
    Line(usize),
    Byte { line: usize, offset: usize },
    Cell { sheet: Rc<str>, row: usize, column: usize },
}

/// Why the reading stopped.
#[derive(Debug)]
pub(super) struct Fault {
    /// The byte of a text file. Its column is counted only if the fault is reported.
    pub offset: Option<usize>,
    pub cause: String,
}

impl Fault {
    pub fn new(cause: impl Display) -> Fault {
        Fault { offset: None, cause: cause.to_string() }
    }

    pub fn at(offset: usize, cause: impl Display) -> Fault {
        Fault { offset: Some(offset), ..Fault::new(cause) }
    }

    pub fn above_limit(limit: usize, things: &str) -> Fault {
        Fault::new(format_args!("more than the limit of {limit} {things}"))
    }
}

impl Spot {
    pub fn line(&self) -> usize {
        let (Spot::Line(line) | Spot::Byte { line, .. } | Spot::Cell { row: line, .. }) = self;
        *line
    }

    /// The spot that stands for the whole row, or for the table that starts here.
    pub fn coarse(&self) -> Spot {
        match self {
            Spot::Byte { line, .. } => Spot::Line(*line),
            spot => spot.clone(),
        }
    }

    /// `on line 3`, or `in cell B3`.
    pub fn phrase(&self) -> String {
        format!("{} {self}", if matches!(self, Spot::Cell { .. }) { "in" } else { "on" })
    }

    pub fn fault(&self, cause: impl Display) -> Fault {
        match self {
            Spot::Line(_) => Fault::new(format_args!("{self}: {cause}")),
            Spot::Byte { offset, .. } => Fault::at(*offset, cause),
            Spot::Cell { sheet, .. } => {
                Fault::new(format_args!("sheet \"{}\", {self}: {cause}", excerpt(sheet, 40)))
            }
        }
    }
}

/// A to Z, then AA.
fn column_name(column: usize) -> String {
    let start = (column / 26).checked_sub(1).map(column_name).unwrap_or_default();
    format!("{start}{}", char::from(b'A' + (column % 26) as u8))
}

impl Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Spot::Cell { row, column, .. } => write!(f, "cell {}{row}", column_name(*column)),
            _ => write!(f, "line {}", self.line()),
        }
    }
}
