//! Rows of bits and lists of them, as people type them and as programs print or read them.

use crate::read::matrix::syntax::blocks::{self, Block, Gap};
use crate::read::matrix::syntax::definitions::Definitions;
use crate::read::matrix::syntax::lines::{self, Line};
use crate::read::matrix::syntax::rows;
use crate::read::matrix::syntax::titles;
use crate::read::matrix::{Found, Problem, Source};

pub fn recognises(_: &Source) -> bool {
    true
}

/// The length of the first sound matrix of several rows. Numbers beside one are not the code.
pub fn first_length(source: &Source) -> Option<usize> {
    let sound = parse(source)
        .ok()?
        .into_iter()
        .filter_map(|found| found.rows.and_then(rows::rectangle).ok());
    sound.filter(|rows| rows.len() > 1).map(|rows| rows[0].length()).next()
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let all = lines::split(source.tokens()?)?;
    let definitions = Definitions::new(source, &all);
    let mut kinds = lines::classify_all(source, &all, &definitions)?;
    titles::demote(&all, &mut kinds);
    let (mut found, mut pending, mut skipped) = (Vec::new(), Vec::<Block>::new(), Vec::new());
    let mut gap = Gap::None;
    for (line, kind) in all.into_iter().zip(kinds) {
        if matches!(kind, Line::Command(_) | Line::Text | Line::Rows { starts: true, .. }) {
            found.append(&mut blocks::matrices(std::mem::take(&mut pending)));
        }
        match kind {
            Line::Blank(own) => gap = gap.max(own),
            Line::Rows { rows, in_brackets, .. } => {
                blocks::push(&mut pending, Block::new(line, rows, in_brackets, gap));
                gap = Gap::None;
            }
            Line::Command(matrices) => found.extend(matrices),
            Line::Text => skipped.push(line[0].at),
        }
        rows::require_few(found.len(), line.first().map_or(0, |token| token.at))?;
    }
    found.append(&mut blocks::matrices(pending));
    skipped.append(&mut titles::drop_side_lists(source.text, &mut found));
    lines::note_skipped(source.text, skipped, &mut found);
    Ok(found)
}
