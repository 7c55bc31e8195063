//! Fields, rows and tables, whatever the file format.

use super::entry::is_blank;
use super::header::Header;
use super::place::{Fault, Spot};
use crate::read::text::excerpt;
use std::rc::Rc;

/// The text of one cell, without markup.
#[derive(Clone, Debug)]
pub(super) struct Field {
    pub text: String,
    pub spot: Spot,
    /// It spans several rows or columns.
    pub merged: bool,
}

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

impl Field {
    pub fn new(text: &str, spot: Spot) -> Field {
        Field { text: tidy(text), spot, merged: false }
    }

    pub fn is_blank(&self) -> bool {
        is_blank(&self.text)
    }

    /// The fault that the field is not `expected`.
    pub fn unexpected(&self, expected: &str) -> Fault {
        self.spot.fault(format_args!("expected {expected}, found \"{}\"", excerpt(&self.text, 40)))
    }
}

pub(super) type Row = Vec<Field>;

pub(super) fn row_text(row: &Row, separator: &str) -> String {
    let words = row.iter().map(|field| field.text.as_str()).filter(|text| !text.is_empty());
    words.collect::<Vec<&str>>().join(separator)
}

/// A header and the rows under it.
#[derive(Debug)]
pub(super) struct Block {
    pub header: Header,
    pub header_row: Row,
    pub rows: Vec<Row>,
    /// Commas separate the fields, so an unquoted `8,9` adds one.
    pub has_commas: bool,
}

impl Block {
    /// Refuses a row whose fields may have slipped sideways.
    pub fn check_widths(&self) -> Result<(), Fault> {
        let expected = self.header_row.len();
        let uniform = self.rows.windows(2).all(|pair| pair[0].len() == pair[1].len());
        let advice = if self.has_commas { "; an entry such as 8,9 needs quotes" } else { "" };
        for row in &self.rows {
            let slipped = row.iter().skip(expected).any(|field| !field.text.is_empty())
                || (self.has_commas && row.len() > expected && !uniform);
            if let Some(last) = row.last().filter(|_| slipped) {
                return Err(last.spot.fault(format_args!(
                    "expected {expected} fields as in the header, found {}{advice}",
                    row.len()
                )));
            }
        }
        Ok(())
    }
}

/// One table. It has several blocks if its header is repeated, and none if it has no header.
#[derive(Debug)]
pub(super) struct Section {
    pub spot: Spot,
    pub caption: String,
    /// The rows that are neither header nor entries.
    pub remarks: Vec<Row>,
    /// What may tell the subject: first the table's own words, then ever farther headings.
    pub context: Vec<Rc<str>>,
    pub blocks: Vec<Block>,
    /// It is a list of the parameters of codes.
    pub lists_codes: bool,
}

impl Section {
    pub fn new(spot: Spot) -> Section {
        let (caption, remarks, context, blocks) = Default::default();
        Section { spot, caption, remarks, context, blocks, lists_codes: false }
    }

    /// The caption and the remarks.
    pub fn words(&self) -> Vec<String> {
        let remarks = self.remarks.iter().map(|row| row_text(row, " "));
        [self.caption.clone()].into_iter().chain(remarks).filter(|w| !w.is_empty()).collect()
    }

    pub fn label(&self) -> String {
        match self.words().first() {
            Some(words) => format!("{}, \"{}\"", self.spot, excerpt(words, 40)),
            None => self.spot.to_string(),
        }
    }

    pub fn passed_over(&self) -> Option<String> {
        let first = self.remarks.first()?;
        let place = first.iter().find(|field| !field.is_blank())?.spot.phrase();
        let (count, words) = (self.remarks.len(), excerpt(&row_text(first, " "), 40));
        Some(format!("Rows read as titles or remarks: {count}, first \"{words}\" {place}."))
    }
}
