//! Rows of bits and lists of them, as people type them and as programs print or read them.

use crate::read::fault::Fault;
use crate::read::matrix::found::{Found, note_skipped};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::blocks::{self, Block};
use crate::read::matrix::syntax::lines::{self, Gap, Line};
use crate::read::matrix::syntax::program::Program;
use crate::read::matrix::syntax::tokens::{Kind, Token, Tokens, span};
use crate::read::matrix::syntax::{rows, titles};

pub fn recognises(_: &Source) -> bool {
    true
}

/// The length of the first sound matrix of several rows. Numbers beside one are not the code.
pub fn first_length(source: &Source) -> Option<usize> {
    let rows = |found: Found| found.rows.and_then(rows::rectangle).ok();
    Some(parse(source).ok()?.into_iter().filter_map(rows).find(|rows| rows.len() > 1)?[0].length())
}

/// Refuses a line without a matrix that may be a row with a typing error.
fn require_no_row(line: Tokens) -> Result<(), Fault> {
    let mut strays =
        lines::labelled(line).1.iter().filter(|own| !own.is_separator() && !own.is_entry());
    let stray = strays.clone().find(|own| own.kind == Kind::Word).or(strays.next());
    stray.filter(|_| lines::resembles_row(line)).map_or(Ok(()), |own| Err(rows::unexpected(own)))
}

/// Refuses a line that is no row here, but would be one over another field or in another notation.
fn require_no_foreign_row(line: Tokens, text: &str) -> Result<(), Fault> {
    pattern!(
        ROW,
        r"^[\[(]?(?:[ \t,&]*(?:[0-3wWωα]|a\b|z2)(?:\^2| ?\+ ?1)?){3,}[ \t,;\])]*$",
        r"^\+(?: +[+-]){2,}$|^-(?: +-)*(?: +\+)(?: +[+-])*$",
    );
    let stray = line.iter().find(|own| matches!(own.kind, Kind::Word | Kind::Symbol));
    let is_row = |_: &&Token| ROW.is_match(&text[span(line)]);
    stray
        .filter(is_row)
        .map_or(Ok(()), |own| Err(Fault { is_foreign: true, ..rows::unexpected(own) }))
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let all = lines::split(source.tokens()?)?;
    // A line of underscores is a rule, unless other lines write their zeros so.
    let has_underscores =
        source.text.contains("1_") || source.text.contains("_1") || source.text.contains("_ 1");
    let classify = |&line: &Tokens<'a>| match &source.text[span(line)] {
        rule if !has_underscores && rule.bytes().all(|byte| byte == b'_') => {
            Line::Blank(Gap::Blank)
        }
        text => lines::classify(line, text),
    };
    let mut kinds = Vec::from_iter(all.iter().map(classify));
    titles::demote(&all, &mut kinds);
    let mut program = Program::new(source.text);
    let mut pending = Vec::<Block>::new();
    let mut skipped = Vec::new();
    let mut gap = Gap::None;
    for (line, kind) in all.into_iter().zip(kinds) {
        if matches!(kind, Line::Words | Line::Blank(_)) {
            require_no_foreign_row(line, source.text)?;
        }
        let block = match &kind {
            Line::Blank(own) => {
                gap = gap.max(*own);
                continue;
            }
            Line::Rows { rows, in_brackets } => {
                Some(Block::new(line, rows.clone(), *in_brackets, gap))
            }
            _ => None,
        };
        gap = Gap::None;
        let is_taken =
            block.as_ref().zip(pending.last()).is_some_and(|(own, last)| last.takes(own));
        let is_header = titles::is_sizes(line) && pending.last().is_some_and(Block::is_wide);
        if is_header || !is_taken && block.as_ref().is_none_or(|own| own.name.is_some()) {
            program.add(blocks::matrices(std::mem::take(&mut pending)));
        }
        match (block.filter(|_| !program.is_patch(line)), pending.last_mut()) {
            (Some(block), Some(last)) if is_taken => last.append(block),
            (Some(block), _) => pending.push(block),
            (None, _) if matches!(kind, Line::Label) && !program.is_patch(line) => {
                skipped.push(line[0].at)
            }
            (None, _) if program.read(line)? => {}
            (None, _) => skipped.push(require_no_row(line).map(|()| line[0].at)?),
        }
    }
    program.add(blocks::matrices(pending));
    let mut found = program.matrices();
    skipped.append(&mut titles::drop_side_lists(source.text, &mut found));
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}
