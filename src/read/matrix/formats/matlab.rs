//! A wide matrix as MATLAB and Octave display it: in groups of columns.

use super::plain;
use crate::algebra::code::Word;
use crate::read::matrix::syntax::rows::{self, Row};
use crate::read::matrix::{Found, Problem, Source, refuse};

fn heading() -> &'static regex::Regex {
    pattern!(r"(?m)^[ \t]*Columns? +(\d{1,9})(?: +(?:through|and|to) +(\d{1,9}))?:?[ \t]*$")
}

pub fn recognises(source: &Source) -> bool {
    source.text.contains("Column") && heading().is_match(source.text)
}

/// The rows of the columns before `first`, continued by those of the columns `first..=last`.
fn continued(
    left: Vec<Word>,
    group: Vec<Row>,
    [first, last]: [usize; 2],
    at: usize,
) -> Result<Vec<Row>, Problem> {
    let right = rows::rectangle(group)?;
    let [before, width] = [&left, &right].map(|rows| rows.first().map_or(0, Word::length));
    if first != before + 1 {
        return refuse(
            at,
            format!("expected the group that starts at column {}, found {first}", before + 1),
        );
    }
    if before + width != last {
        return refuse(
            at,
            format!("the group should end at column {last}, but has {width} columns"),
        );
    }
    if before > 0 && left.len() != right.len() {
        return refuse(
            at,
            format!("this group has {} rows, but the one before has {}", right.len(), left.len()),
        );
    }
    rows::require_size(right.len(), last, at)?;
    let row = |(i, right): (usize, &Word)| {
        Row::new(at, left.get(i).into_iter().chain([right]).flat_map(Word::bits).collect())
    };
    Ok(right.iter().enumerate().map(row).collect())
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let (mut found, mut from) = (Vec::<Found>::new(), 0);
    for mut group in plain::parse(source)? {
        let mut headings = heading().captures_iter(&source.text[from..group.at.max(from)]);
        if let Some(groups) = headings.next() {
            let at = from + groups.get(0).map_or(0, |all| all.start());
            if headings.next().is_some() {
                return refuse(at, "expected rows below this heading");
            }
            let first = groups[1].parse().unwrap_or(0);
            let last = groups.get(2).and_then(|last| last.as_str().parse().ok()).unwrap_or(first);
            let left = found
                .pop_if(|_| first != 1)
                .unwrap_or(Found::new(group.at..group.end, Ok(Vec::new())));
            let rows = left
                .rows
                .and_then(rows::rectangle)
                .and_then(|left| continued(left, group.rows?, [first, last], at));
            group = Found { at: left.at, rows, ..group };
        }
        from = group.end;
        found.push(group);
    }
    match heading().find_at(source.text, from) {
        Some(last) => {
            refuse(last.start(), "expected rows below this heading; is the file cut short?")
        }
        None => Ok(found),
    }
}
