//! Splits CSV, TSV and Markdown into fields.
//!
//! General CSV readers let a stray quote swallow the rows after it without a word, and do not say
//! where a field stands. Here a quote that is not closed properly is an ordinary character.

use super::header::Header;
use super::latex;
use super::sheet::{Field, Row, Section, Separator, divide};
use crate::failure::Failure;
use crate::read::text::Text;

/// The most fields in a file.
const MAX_FIELDS: usize = 600_000;

/// The header is looked for in this many rows.
const HEADER_ROWS: usize = 500;

/// The separator is the first that makes a header of some row.
pub(super) fn sections(text: &Text) -> Result<Vec<Section>, Failure> {
    for mark in ['\t', ';', '|', ',', ' '] {
        let rows = || Rows { text, mark, offset: 0, line: 1, fields: 0 };
        let mut start = rows().take(HEADER_ROWS).map_while(Result::ok);
        if start.any(|row| Header::parse(&row).is_some()) {
            let separator = match mark {
                ',' => Separator::Comma,
                ' ' => Separator::Space,
                _ => Separator::Other,
            };
            return Ok(divide(rows().collect::<Result<_, _>>()?, separator));
        }
    }
    Ok(Vec::new())
}

struct Rows<'a> {
    text: &'a Text,
    mark: char,
    offset: usize,
    line: usize,
    fields: usize,
}

/// The contents of the quoted field at the start of `rest`, and its length in the file.
fn quoted(rest: &str, mark: char) -> Option<(String, usize)> {
    let is_padding = |c| c == ' ' && mark != ' ';
    let inside = rest.trim_start_matches(is_padding).strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while inside[end..].starts_with("\"\"") {
        end += 2 + inside[end + 2..].find('"')?;
    }
    let after = inside[end + 1..].trim_start_matches(is_padding);
    (after.is_empty() || after.starts_with([mark, '\n']))
        .then(|| (inside[..end].replace("\"\"", "\""), rest.len() - after.len()))
}

impl Rows<'_> {
    fn row(&mut self) -> Result<Row, Failure> {
        let (content, mark) = (&self.text.content, self.mark);
        let mut row = Row::new();
        loop {
            let rest = &content[self.offset..];
            let (raw, length) = quoted(rest, mark).unwrap_or_else(|| {
                let length = rest.find([mark, '\n']).unwrap_or(rest.len());
                (rest[..length].to_owned(), length)
            });
            let is_row = |line: &str| line.starts_with(char::is_numeric) && line.contains(mark);
            if raw.lines().skip(1).any(is_row) {
                return Err(self.text.error_at(self.offset, "this quote runs over the next rows"));
            }
            self.fields += 1;
            if self.fields > MAX_FIELDS {
                return Err(self
                    .text
                    .error(format_args!("more than the limit of {MAX_FIELDS} fields")));
            }
            if mark != ' ' || length > 0 {
                let has_markup = raw.contains(['\\', '$', '^']);
                let plain = if has_markup { latex::plain_text(&raw) } else { raw.clone() };
                row.push(Field::new(&plain, self.line, self.offset));
            }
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
    type Item = Result<Row, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        (self.offset < self.text.content.len()).then(|| self.row())
    }
}
