//! QextNewEdition: each generator matrix follows a line `? k n q name`.

use crate::algebra::code::Word;
use crate::check::Field;
use crate::read::alphabet::Mention;
use crate::read::fault::Fault;
use crate::read::matrix::found::{Found, note_skipped};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::rows::{self, MAX_ROWS};
use crate::read::matrix::syntax::words::data_lines;
use crate::read::text::excerpt;

pattern!(HEADER, r"(?m)^[ \t]*\?[ \t]*(\d{1,9})[ \t]+(\d{1,9})[ \t]+(\d{1,9})\b.*");

pub fn recognises(source: &Source) -> bool {
    source.text.contains('?') && HEADER.is_match(source.text)
}

/// The field of all headers, if they agree.
pub fn field(text: &str) -> Option<Field> {
    let headers = text.contains('?').then(|| HEADER.captures_iter(text))?;
    let mut all = headers.map(|own| Field::of_order(own[3].parse().ok()?));
    let first = all.next()?;
    first.filter(|_| all.all(|other| other == first))
}

fn row(source: &Source, line: &str) -> Option<Word> {
    Word::parse_over(source.field, &line.replace([' ', '\t', ','], ""))
}

fn matrix(source: &Source, record: &[&str], k: usize, n: usize) -> Result<Vec<Word>, Fault> {
    let at = source.offset(record[0]);
    rows::require_size(k, n, at)?;
    let read = |line: &&str| match row(source, line).filter(|row| row.length() == n) {
        Some(row) => Ok(row),
        None => refuse!(
            source.offset(line),
            "expected {n} entries {}, found `{}`",
            rows::expected(source.field),
            excerpt(line, 40)
        ),
    };
    let Some((own, rest)) = record[1..].split_at_checked(k) else {
        refuse!(at, "the header announces {k} rows, but {} follow", record.len() - 1);
    };
    if let Some(line) = rest.iter().find(|line| read(line).is_ok()) {
        refuse!(source.offset(line), "the header announces {k} rows, but here is another");
    }
    own.iter().map(read).collect()
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let all: Vec<&str> = data_lines(source.text).take(MAX_ROWS + 1).collect();
    rows::require_few(all.len(), 0)?;
    let mut found = Vec::new();
    let mut skipped = Vec::new();
    for record in all.chunk_by(|_, next| !HEADER.is_match(next)) {
        let at = source.offset(record[0]);
        let Some(groups) = HEADER.captures(record[0]) else {
            if let Some(line) =
                record.iter().find(|line| line.len() > 4 && row(source, line).is_some())
            {
                refuse!(source.offset(line), "expected a line `? k n q` above this row");
            }
            skipped.push(at);
            continue;
        };
        let [k, n, q] = [1, 2, 3].map(|i| groups[i].parse().unwrap_or(0));
        skipped.extend(record.iter().skip(k + 1).map(|line| source.offset(line)));
        let field = Some(Mention { at, words: format!("q = {q}"), size: q as u64 });
        found.push(Found { field, ..Found::of_words(at..at, matrix(source, record, k, n)) });
    }
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}
