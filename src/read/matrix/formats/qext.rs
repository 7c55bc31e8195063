//! QextNewEdition: each generator matrix follows a line `? k n q name`.

use crate::algebra::code::Word;
use crate::read::alphabet::Mention;
use crate::read::matrix::subject::Alphabet;
use crate::read::matrix::syntax::lines::note_skipped;
use crate::read::matrix::syntax::rows;
use crate::read::matrix::syntax::words::data_lines;
use crate::read::matrix::{Found, MAX_ROWS, Problem, Source, Stated, refuse};
use crate::read::text::excerpt;

fn header() -> &'static regex::Regex {
    pattern!(r"(?m)^[ \t]*\?[ \t]*(\d{1,9})[ \t]+(\d{1,9})[ \t]+(\d{1,9})\b.*")
}

pub fn recognises(source: &Source) -> bool {
    source.text.contains('?') && header().is_match(source.text)
}

fn row(line: &str) -> Option<Word> {
    Word::parse(&line.replace([' ', '\t', ','], ""))
}

fn matrix(
    source: &Source,
    lines: &[&str],
    [k, n]: [usize; 2],
    at: usize,
) -> Result<Vec<Word>, Problem> {
    rows::require_size(k, n, at)?;
    if lines.len() < k {
        return refuse(at, format!("the header announces {k} rows, but {} follow", lines.len()));
    }
    let read = |line: &&str| match row(line).filter(|row| row.length() == n) {
        Some(row) => Ok(row),
        None => refuse(
            source.offset(line),
            format!("expected {n} entries 0 or 1, found `{}`", excerpt(line, 40)),
        ),
    };
    match lines[k..].iter().find(|line| read(line).is_ok()) {
        Some(line) => refuse(
            source.offset(line),
            format!("the header announces {k} rows, but here is another"),
        ),
        None => lines[..k].iter().map(read).collect(),
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let all: Vec<&str> = data_lines(source.text).take(MAX_ROWS + 1).collect();
    rows::require_few(all.len(), 0)?;
    let (mut found, mut skipped) = (Vec::new(), Vec::new());
    for record in all.chunk_by(|_, next| !header().is_match(next)) {
        let (at, last) = (source.offset(record[0]), record[record.len() - 1]);
        let Some(groups) = header().captures(record[0]) else {
            if let Some(line) = record.iter().find(|line| line.len() > 4 && row(line).is_some()) {
                return refuse(source.offset(line), "expected a line `? k n q` above this row");
            }
            skipped.push(at);
            continue;
        };
        let [k, n, q] = [1, 2, 3].map(|i| groups[i].parse().unwrap_or(0));
        skipped.extend(record.iter().skip(k + 1).map(|line| source.offset(line)));
        let other = Alphabet::Other(Mention { at, words: format!("q = {q}"), size: q as u64 });
        found.push(Found {
            alphabet: Some(if q == 2 { Alphabet::Binary } else { other }),
            stated: Some(Stated {
                n: Some(n),
                k: Some(k).filter(|_| !source.options.parity_check),
                d: None,
            }),
            ..Found::of_words(
                at..source.offset(last) + last.len(),
                matrix(source, &record[1..], [k, n], at),
            )
        });
    }
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}
