//! A wide matrix as MATLAB and Octave display it: in groups of columns.

use super::plain;
use crate::algebra::code::Word;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::rows::{self, Row};

pattern!(HEADING, r"(?m)^[ \t]*Columns? +(\d{1,9})(?: +(?:through|and|to) +(\d{1,9}))?:?[ \t]*$");

pub fn recognises(source: &Source) -> bool {
    source.text.contains("Column") && HEADING.is_match(source.text)
}

/// The rows of the columns before `first`, continued by those of the columns `first..=last`.
fn continued(left: Found, right: Found, [first, last]: [usize; 2]) -> Result<Vec<Row>, Fault> {
    let at = right.span.start;
    let (left, right) = (rows::rectangle(left.rows?)?, rows::rectangle(right.rows?)?);
    let [before, width] = [&left, &right].map(|rows| rows.first().map_or(0, Word::length));
    if first != before + 1 {
        refuse!(at, "expected the group that starts at column {}, found {first}", before + 1);
    }
    if before + width != last {
        refuse!(at, "the group should end at column {last}, but has {width} columns");
    }
    if before > 0 && left.len() != right.len() {
        refuse!(at, "this group has {} rows, but the one before has {}", right.len(), left.len());
    }
    rows::require_size(right.len(), last, at)?;
    let row = |i: usize| {
        let parts = left.get(i).into_iter().chain([&right[i]]);
        Word::from_digits(right[i].field(), parts.flat_map(Word::digits))
    };
    Ok((0..right.len()).map(|i| Row::new(at, row(i))).collect())
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let mut headings = HEADING.captures_iter(source.text).peekable();
    let at = |heading: &regex::Captures| source.offset(&heading[0]);
    let mut found = Vec::<Found>::new();
    for mut group in plain::parse(source)? {
        if let Some(heading) = headings.next_if(|own| at(own) < group.span.start) {
            let first = heading[1].parse().unwrap_or(0);
            let last = heading.get(2).and_then(|own| own.as_str().parse().ok()).unwrap_or(first);
            let left = found
                .pop_if(|_| first != 1)
                .unwrap_or(Found::new(group.span.clone(), Ok(Vec::new())));
            let span = left.span.start..group.span.end;
            let notes = std::mem::take(&mut group.notes);
            group = Found { notes, ..Found::new(span, continued(left, group, [first, last])) };
        }
        found.push(group);
    }
    match headings.next() {
        Some(last) => {
            refuse!(at(&last), "expected rows below each heading; is the file cut short?")
        }
        None => Ok(found),
    }
}
