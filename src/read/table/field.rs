//! The text of one cell and its place, whatever the file format.

use crate::read::fault::Fault;
use crate::read::tex::plain_text;
use crate::read::text::excerpt;
use std::fmt::{self, Display};
use std::rc::Rc;

/// The largest file. A full table to length 256 takes about a third of this.
pub const MAX_BYTES: usize = 4 << 20;

pub(super) const MAX_FIELDS: usize = 600_000;

/// These follow the text of a field, so that no entry is read there and the message says why.
pub(super) const STRUCK: &str = " (struck out)";
pub(super) const HIDDEN: &str = " (hidden)";

/// What stands for a formula that was never computed.
pub(super) const UNSAVED_FORMULA: &str = "(a formula without a saved value)";

/// Lines, records and rows are counted from 1, and the columns of a sheet from 0.
#[derive(Clone, Debug)]
pub(super) enum Spot {
    Line(usize),
    Byte { line: usize, offset: usize },
    Record(usize),
    Cell { sheet: Rc<str>, row: usize, column: usize },
}

impl Spot {
    pub fn line(&self) -> usize {
        use Spot::{Byte, Cell, Line, Record};
        let (Line(line) | Byte { line, .. } | Record(line) | Cell { row: line, .. }) = self;
        *line
    }

    /// The spot that stands for the whole row, or for the table that starts here.
    pub fn coarse(&self) -> Spot {
        if let Spot::Byte { line, .. } = self { Spot::Line(*line) } else { self.clone() }
    }

    /// `on line 3`, or `in cell B3`.
    pub fn phrase(&self) -> String {
        format!("{} {self}", if matches!(self.coarse(), Spot::Line(_)) { "on" } else { "in" })
    }

    pub fn fault(&self, cause: impl Display) -> Fault {
        match self {
            Spot::Byte { offset, .. } => Fault::at(*offset, cause),
            Spot::Cell { sheet, .. } => Fault::within(format!("sheet \"{sheet}\", {self}"), cause),
            _ => Fault::within(self, cause),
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
            Spot::Record(number) => write!(f, "record {number}"),
            _ => write!(f, "line {}", self.line()),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Field {
    pub text: String,
    pub spot: Spot,
    /// It spans several rows or columns.
    pub merged: bool,
}

pub(super) type Row = Vec<Field>;

/// With single spaces, and ASCII for the dashes and wide letters of word processors.
pub(super) fn tidy(text: &str) -> String {
    let plain = text.chars().filter_map(|c| match c {
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' => None,
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        c => Some(c),
    });
    plain.collect::<String>().split_whitespace().collect::<Vec<&str>>().join(" ")
}

pub(super) fn is_blank(text: &str) -> bool {
    text.chars().all(|c| "-?*.·…:×/ ".contains(c))
        || ["na", "n/a", "#n/a", "nan", "null", "none"].iter().any(|w| text.eq_ignore_ascii_case(w))
}

impl Field {
    /// People write TeX's markup in every format.
    pub fn new(written: &str, spot: &Spot) -> Field {
        Field { text: tidy(&plain_text(written)), spot: spot.clone(), merged: false }
    }

    pub fn is_blank(&self) -> bool {
        is_blank(&self.text)
    }

    pub fn quoted(&self) -> String {
        format!("\"{}\"", excerpt(&self.text, 60))
    }

    /// The fault that the field is not `expected`.
    pub fn unexpected(&self, expected: &str) -> Fault {
        self.spot.fault(format_args!("expected {expected}, found {}", self.quoted()))
    }
}

pub(super) fn row_text(row: &Row, separator: &str) -> String {
    let words = row.iter().map(|field| field.text.as_str()).filter(|text| !text.is_empty());
    words.collect::<Vec<&str>>().join(separator)
}

pub(super) fn within(count: usize, limit: usize, things: &str) -> Result<(), Fault> {
    if count > limit { Err(Fault::above_limit(limit, things)) } else { Ok(()) }
}

/// Adds `more` to the `count` of the file's fields.
pub(super) fn count_fields(count: &mut usize, more: usize) -> Result<(), Fault> {
    *count = count.saturating_add(more);
    within(*count, MAX_FIELDS, "fields")
}

/// The lines that are not blank, each with its number and its first byte.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, usize, &str)> {
    let mut end = 0;
    let placed = text.split('\n').zip(1..).map(move |(line, number)| {
        end += line.len() + 1;
        (number, end - line.len() - 1, line)
    });
    placed.filter(|(.., line)| !line.trim().is_empty())
}

/// Finds the spot of each byte of `text`.
pub(super) fn spots(text: &str) -> impl Fn(usize) -> Spot + use<> {
    let ends = Vec::from_iter(text.match_indices('\n').map(|(at, _)| at));
    move |offset| Spot::Byte { line: 1 + ends.partition_point(|&end| end < offset), offset }
}
