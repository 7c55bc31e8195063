//! CSV, TSV and Markdown.
//!
//! General CSV readers let a stray quote swallow the rows after it without a word, and do not say
//! where a field stands. Here a quote that is not closed properly is an ordinary character.

use super::{File, HEADER_ROWS, count_fields, latex};
use crate::read::table::divide::divide;
use crate::read::table::header::Header;
use crate::read::table::place::{Fault, Spot};
use crate::read::table::sheet::{Field, Row, Section};

// The comma of an interval such as [3, 4] or of a name such as d_2(n,k) separates no fields.
pattern!(
    BRACKETED,
    r"^ *(?:\$?[\[({] *[0-9]+\*? *, *[0-9]+\*? *[\])}]|[^, \n]+[\[(] *n *, *[kd] *[\])])"
);

/// The first separator that makes a header of some row.
fn separator(text: &str) -> Option<char> {
    ['\t', ';', '|', ','].into_iter().find(|&mark| {
        let mut start = Rows::new(text, mark).take(HEADER_ROWS).map_while(Result::ok);
        start.any(|row| Header::parse(&row).is_some())
    })
}

pub(super) fn recognises(file: File) -> bool {
    separator(file.text).is_some()
}

pub(super) fn parse(file: File) -> Result<Vec<Section>, Fault> {
    let Some(mark) = separator(file.text) else { return Ok(Vec::new()) };
    divide(Rows::new(file.text, mark).collect::<Result<_, _>>()?, Some(mark))
}

struct Rows<'a> {
    text: &'a str,
    mark: char,
    offset: usize,
    line: usize,
    fields: usize,
}

/// The contents of the quoted field at the start of `rest`, and its length in the file.
fn quoted(rest: &str, mark: char) -> Option<(String, usize)> {
    let inside = rest.trim_start_matches(' ').strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while inside[end..].starts_with("\"\"") {
        end += 2 + inside[end + 2..].find('"')?;
    }
    let after = inside[end + 1..].trim_start_matches(' ');
    (after.is_empty() || after.starts_with([mark, '\n']))
        .then(|| (inside[..end].replace("\"\"", "\""), rest.len() - after.len()))
}

fn unquoted(rest: &str, mark: char) -> (String, usize) {
    let end = |start: usize| rest[start..].find([mark, '\n']).map_or(rest.len(), |end| start + end);
    let may_be_cut = mark == ',' && rest[..end(0)].contains(['[', '(', '{']);
    let whole = may_be_cut.then(|| BRACKETED.find(rest)).flatten();
    let length = end(whole.map_or(0, |whole| whole.end()));
    (rest[..length].to_owned(), length)
}

impl Rows<'_> {
    fn new(text: &str, mark: char) -> Rows<'_> {
        Rows { text, mark, offset: 0, line: 1, fields: 0 }
    }

    fn row(&mut self) -> Result<Row, Fault> {
        let (mut row, mark) = (Row::new(), self.mark);
        loop {
            let rest = &self.text[self.offset..];
            let (raw, length) = quoted(rest, mark).unwrap_or_else(|| unquoted(rest, mark));
            let is_row = |line: &str| line.starts_with(char::is_numeric) && line.contains(mark);
            if raw.lines().skip(1).any(is_row) {
                return Err(Fault::at(self.offset, "this quote runs over the next rows"));
            }
            count_fields(&mut self.fields, 1)?;
            let spot = Spot::Byte { line: self.line, offset: self.offset };
            row.push(Field::new(&latex::plain_text(&raw), spot));
            self.line += raw.matches('\n').count();
            self.offset += length + 1;
            if !rest[length..].starts_with(mark) {
                self.line += 1;
                return Ok(row);
            }
        }
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        (self.offset < self.text.len()).then(|| self.row())
    }
}
