//! CSV, TSV and Markdown.
//!
//! General CSV readers let a stray quote swallow the rows after it without a word, and do not say
//! where a field stands. Here a quote that is not closed properly is an ordinary character.

use crate::read::fault::Fault;
use crate::read::table::divide::divide;
use crate::read::table::field::{Field, Row, Spot, count_fields};
use crate::read::table::header::{HEADER_ROWS, Header};
use crate::read::table::section::Tables;

// The comma of an interval such as [3, 4] or of a name such as d_2(n,k) separates no fields.
pattern!(
    BRACKETED,
    r"^ *(?:\$?[\[({] *[0-9]+\*? *, *[0-9]+\*? *[\])}]|[^, \n]+[\[(] *n *, *[kd] *[\])])"
);

/// The first separator that makes a header of some row.
pub(super) fn separator(text: &str) -> Option<char> {
    ['\t', ';', '|', ','].into_iter().find(|&mark| {
        let mut start = rows(text, mark).take(HEADER_ROWS).map_while(Result::ok);
        start.any(|row| Header::parse(&row).is_some())
    })
}

pub(super) fn parse(text: &str, _: &mut Vec<String>) -> Tables {
    let Some(mark) = separator(text) else { return Ok(None) };
    divide(rows(text, mark).collect::<Result<_, _>>()?, Some(mark)).map(Some)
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

fn rows(text: &str, mark: char) -> impl Iterator<Item = Result<Row, Fault>> {
    let mut offset = 0;
    let mut line = 1;
    let mut fields = 0;
    let mut row = move || {
        let mut row = Row::new();
        while let Some(rest) = text.get(offset..) {
            let (raw, length) = quoted(rest, mark).unwrap_or_else(|| unquoted(rest, mark));
            let is_row = |line: &str| line.starts_with(char::is_numeric) && line.contains(mark);
            if raw.lines().skip(1).any(is_row) {
                return Err(Fault::at(offset, "this quote runs over the next rows"));
            }
            count_fields(&mut fields, 1)?;
            row.push(Field::new(&raw, &Spot::Byte { line, offset }));
            line += raw.matches('\n').count();
            offset += length + 1;
            if !rest[length..].starts_with(mark) {
                line += 1;
                return Ok(Some(row));
            }
        }
        Ok(None)
    };
    std::iter::from_fn(move || row().transpose())
}
