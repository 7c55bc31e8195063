//! Rows of fields, whatever the file format, and their division into tables.

use super::entry::is_blank;
use super::header::Header;
use crate::failure::Failure;
use crate::read::text::{Text, excerpt};
use std::fmt::Display;

/// The text of one cell, without markup.
#[derive(Clone, Debug, Default)]
pub(super) struct Field {
    pub text: String,
    pub line: usize,
    pub offset: usize,
    /// It spans several rows or columns.
    pub merged: bool,
}

impl Field {
    pub fn new(text: &str, line: usize, offset: usize) -> Field {
        let plain = text.chars().filter_map(|c| match c {
            '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' => None,
            '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
            '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
            c => Some(c),
        });
        let text = plain.collect::<String>().split_whitespace().collect::<Vec<&str>>().join(" ");
        Field { text, line, offset, merged: false }
    }

    pub fn is_blank(&self) -> bool {
        is_blank(&self.text)
    }

    pub fn error(&self, text: &Text, cause: impl Display) -> Failure {
        text.error_at(self.offset, cause)
    }
}

pub(super) type Row = Vec<Field>;

/// What may be concluded from the number of fields in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// An unquoted `8,9` adds a field.
    Comma,
    /// A blank entry takes a field away.
    Space,
    Other,
}

/// A header and the rows under it.
#[derive(Debug)]
pub(super) struct Block {
    pub header: Header,
    pub header_row: Row,
    pub rows: Vec<Row>,
    pub separator: Separator,
}

/// One table. It has several blocks if its header is repeated, and none if it has no header.
#[derive(Debug, Default)]
pub(super) struct Section {
    pub line: usize,
    pub caption: String,
    /// The rows that are neither header nor entries.
    pub remarks: Vec<Row>,
    pub blocks: Vec<Block>,
}

pub(super) fn row_text(row: &Row) -> String {
    let words = row.iter().map(|field| field.text.as_str()).filter(|text| !text.is_empty());
    words.collect::<Vec<&str>>().join(" ")
}

impl Section {
    /// The caption and the remarks.
    pub fn words(&self) -> Vec<String> {
        let all = std::iter::once(self.caption.clone()).chain(self.remarks.iter().map(row_text));
        all.filter(|words| !words.is_empty()).collect()
    }

    pub fn label(&self) -> String {
        match self.words().first() {
            Some(words) => format!("line {}, \"{}\"", self.line, excerpt(words, 40)),
            None => format!("line {}", self.line),
        }
    }

    pub fn passed_over(&self) -> Option<String> {
        let first = self.remarks.first()?;
        let (count, line) = (self.remarks.len(), first.first()?.line);
        let words = excerpt(&row_text(first), 40);
        Some(format!("Rows read as titles or remarks: {count}, first \"{words}\" on line {line}."))
    }
}

/// Whether a row between the entries holds only words.
fn is_remark(row: &Row) -> bool {
    let mut filled = row.iter().filter(|field| !field.is_blank()).map(|field| &field.text);
    let Some(first) = filled.next() else { return true };
    // A spreadsheet's #REF! is no comment.
    let is_comment =
        first.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    let has_digits = |text: &String| text.contains(char::is_numeric);
    // A lone field of several numbers is a row with the wrong separator.
    let is_prose = |text: &String| {
        !has_digits(text) || text.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 2)
    };
    let starts_with_number = first.trim_start_matches(['"', '\'']).starts_with(char::is_numeric);
    is_comment || (!starts_with_number && is_prose(first) && !filled.any(has_digits))
}

/// Divides rows into tables. A header starts a new table if it has a title of its own or other
/// axes than the last, and otherwise continues the table.
pub(super) fn divide(rows: Vec<Row>, separator: Separator) -> Vec<Section> {
    let (mut sections, mut current) = (Vec::new(), Section::default());
    let mut titles: Vec<Row> = Vec::new();
    for row in rows.into_iter().filter(|row| !row.iter().all(Field::is_blank)) {
        let last = current.blocks.last().map(|block| &block.header);
        let header = Header::parse(&row).filter(|new| last.is_none_or(|last| new.may_follow(last)));
        if let Some(header) = header {
            let is_title = |row: &Row| {
                let words = row_text(row).to_lowercase();
                words.len() > 3 && !words.contains("continued")
            };
            if last.is_some_and(|last| !header.continues(last) || titles.iter().any(is_title)) {
                sections.push(std::mem::take(&mut current));
            }
            if current.blocks.is_empty() {
                current.line = row.iter().find(|field| !field.is_blank()).map_or(1, |f| f.line);
            }
            current.remarks.append(&mut titles);
            current.blocks.push(Block { header, header_row: row, rows: Vec::new(), separator });
        } else if let Some(block) = current.blocks.last_mut().filter(|_| !is_remark(&row)) {
            current.remarks.append(&mut titles);
            block.rows.push(row);
        } else {
            titles.push(row);
        }
    }
    current.remarks.append(&mut titles);
    sections.push(current);
    sections
}

impl Block {
    /// Refuses a row whose fields may have slipped sideways.
    pub fn check_widths(&self, text: &Text) -> Result<(), Failure> {
        let expected = self.header_row.len();
        let uniform = self.rows.windows(2).all(|pair| pair[0].len() == pair[1].len());
        for row in &self.rows {
            let spills = row.iter().skip(expected).any(|field| !field.text.is_empty());
            let (slipped, advice) = match self.separator {
                Separator::Comma => (
                    spills || (row.len() > expected && !uniform),
                    "; an entry such as 8,9 needs quotes",
                ),
                Separator::Space => (row.len() != expected, "; separate them with commas or tabs"),
                Separator::Other => (spills, ""),
            };
            if let Some(last) = row.last().filter(|_| slipped) {
                let found = row.len();
                let cause =
                    format!("expected {expected} fields as in the header, found {found}{advice}");
                return Err(last.error(text, cause));
            }
        }
        Ok(())
    }
}
