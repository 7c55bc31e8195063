//! What the user says about a file, and what the file claims.

use crate::check::{Field, Table};
use std::fmt;

/// What a single number in a table claims.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Values,
    Lower,
    Upper,
    /// No code reaches the number.
    Absent,
}

/// The flags of `audit`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// Counted from 1.
    pub table: Option<usize>,
    /// The binary table of that kind, whatever the field is.
    pub function: Option<Table>,
    pub field: Option<Field>,
    pub entries: Option<Meaning>,
    pub ignore_subject: bool,
}

impl Hints {
    pub(super) fn field(self) -> Field {
        self.field.unwrap_or_default()
    }

    /// Such as "ternary LCD codes".
    pub(super) fn codes(self) -> String {
        format!("{} {}LCD codes", self.field().adjective(), self.field().form())
    }
}

/// A claim about one cell. At least one of the bounds is there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub n: usize,
    /// d for LCK, and otherwise k.
    pub index: usize,
    pub lower: Option<usize>,
    pub upper: Option<usize>,
    pub printed: String,
    /// Such as `line 3` or `cell B3`.
    pub place: String,
}

/// `slope * letter + constant`. A plain number has no slope, and a blank for its letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Linear {
    pub letter: char,
    pub slope: i128,
    pub constant: i128,
}

impl Linear {
    pub(super) fn number(value: usize) -> Linear {
        Linear { letter: ' ', slope: 0, constant: value as i128 }
    }

    pub(super) fn plus(self, more: i128) -> Linear {
        Linear { constant: self.constant + more, ..self }
    }

    pub fn at(self, s: i128) -> i128 {
        self.slope * s + self.constant
    }
}

impl fmt::Display for Linear {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.slope, self.constant) {
            (0, constant) => write!(f, "{constant}"),
            (slope, 0) => write!(f, "{slope}{}", self.letter),
            (slope, constant) => write!(f, "{slope}{}{constant:+}", self.letter),
        }
    }
}

/// A claim about the cells of one dimension, for every value of a parameter from `least` on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    pub n: Linear,
    pub k: usize,
    /// At least one of the bounds is there.
    pub lower: Option<Linear>,
    pub upper: Option<Linear>,
    /// The length is at least k from here on.
    pub least: i128,
    pub place: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claims {
    pub function: Table,
    /// In order of length, then of k or d.
    pub entries: Vec<Entry>,
    /// The entries in one parameter, in the order of the file.
    pub series: Vec<Series>,
    /// How the table was read, and what was passed over, in sentences.
    pub notes: Vec<String>,
}
