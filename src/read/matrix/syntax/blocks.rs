//! Decides which lines of rows belong to one matrix.

use super::rows::{self, Row};
use super::tokens::{Token, span};
use super::{Found, Problem, lines, program, refuse};
use crate::read::alphabet::Mention;
use crate::read::matrix::subject::Alphabet;

pub const JOINED: &str = "the rows before and after the gap are read as one matrix";

/// What parts a block from the one above.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Blank,
    Comment,
}

/// Rows on consecutive lines.
pub struct Block<'t, 'a> {
    span: std::ops::Range<usize>,
    name: Option<&'a str>,
    rows: Vec<&'t [Token<'a>]>,
    in_brackets: bool,
    gap: Gap,
    named_lines: usize,
}

impl<'t, 'a> Block<'t, 'a> {
    pub fn new(
        line: &'t [Token<'a>],
        rows: Vec<&'t [Token<'a>]>,
        in_brackets: bool,
        gap: Gap,
    ) -> Self {
        let body = lines::unlabelled(line);
        let name = program::name(line).or((body.len() < line.len()).then(|| line[0].text));
        let start = rows.first().and_then(|row| row.first()).map_or(line[0].at, |token| token.at);
        let span = if in_brackets { span(body).start } else { start }..span(line).end;
        Block { span, name, rows, in_brackets, gap, named_lines: name.iter().len() }
    }
}

fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// Adds a line. A name starts a block, unless it numbers the rows as in `g1 =`, `g2 =`.
pub fn push<'t, 'a>(blocks: &mut Vec<Block<'t, 'a>>, mut line: Block<'t, 'a>) {
    let continues = |last: &Block| match (last.name, line.name) {
        (_, None) => line.gap == Gap::None,
        (Some(first), Some(name)) => {
            let is_one_row =
                |row: &&[Token]| rows::whole(row, true).is_ok_and(|rows| rows.len() == 1);
            stem(first) == stem(name)
                && last.named_lines == last.rows.len()
                && last.rows.last().is_some_and(is_one_row)
                && line.rows.iter().all(is_one_row)
        }
        (None, Some(_)) => false,
    };
    match blocks.last_mut().filter(|last| continues(last)) {
        Some(last) => {
            last.rows.append(&mut line.rows);
            last.span.end = line.span.end;
            last.named_lines += line.named_lines;
        }
        None => blocks.push(line),
    }
}

fn numbers(line: &[Token]) -> Option<Vec<usize>> {
    let tokens = line.iter().filter(|token| !token.is_separator());
    tokens.map(Token::integer).collect()
}

/// Whether `line` gives the sizes of the rows below it, or numbers their columns.
fn is_header(line: &[Token], below: &[&[Token]]) -> bool {
    let (Some(numbers), Some(Ok(row))) = (numbers(line), below.first().map(|row| rows::one(row)))
    else {
        return false;
    };
    let (n, k) = (row.word.length(), below.len());
    let counts_from = |start: usize| n > 4 && numbers.iter().copied().eq(start..start + n);
    let gives_sizes = match numbers[..] {
        [a, b] | [a, b, _] => numbers.len() < n && a.max(b) == n && a.min(b) == k,
        _ => false,
    };
    counts_from(0)
        || counts_from(1)
        || gives_sizes && !rows::one(line).is_ok_and(|own| own.word.length() == n)
}

/// The field of a header `k n q`. In the order `n k d` the last number is a distance.
fn field_of_header(line: &[Token]) -> Option<Alphabet> {
    let [k, n, q @ (3 | 4 | 5 | 7 | 8 | 9)] = numbers(line)?[..] else { return None };
    let words = format!("{k} {n} {q}");
    (k < n).then_some(Alphabet::Other(Mention { at: line[0].at, words, size: q as u64 }))
}

/// Refuses a first line of sizes that the rows below do not have.
fn require_no_header(lines: &[&[Token]]) -> Result<(), Problem> {
    if let [first, second, ..] = lines
        && let Some(&[a, b] | &[a, b, _]) = numbers(first).as_deref()
        && rows::one(first).is_err()
        && let Ok(n @ 5..) = rows::one(second).map(|row| row.word.length())
    {
        let k = lines.len() - 1;
        return refuse(
            first[0].at,
            format!("this line gives the sizes {a} and {b}, but {k} rows of {n} follow"),
        );
    }
    Ok(())
}

fn read(lines: &[&[Token]], in_brackets: bool) -> Result<Vec<Row>, Problem> {
    match lines {
        [only] => rows::whole(only, in_brackets),
        _ => rows::several(lines),
    }
}

/// Whether the leading ones move strictly to the right, as they do in one echelon form.
fn is_staircase<'r>(rows: impl IntoIterator<Item = &'r Row>) -> bool {
    rows.into_iter().map(|row| row.word.pivot()).is_sorted_by(|a, b| a < b)
}

/// Whether parts that only blank lines and comments part look like matrices of their own.
pub fn are_separate(parts: &[Vec<Row>], has_comment: bool) -> bool {
    let width = |part: &Vec<Row>| part.first().map_or(0, |row| row.word.length());
    let Some(first) = parts.first().filter(|_| parts.len() > 1) else { return false };
    let several_rows = parts.iter().filter(|part| part.len() > 1).count();
    if several_rows == 0
        || parts.iter().all(|part| width(part) == width(first))
            && is_staircase(parts.iter().flatten())
    {
        return false;
    }
    let is_code_and_dual =
        parts.len() == 2 && parts.iter().map(Vec::len).sum::<usize>() == width(first);
    has_comment
        || is_code_and_dual
        || several_rows == parts.len()
            && (parts.iter().any(|part| width(part) != width(first))
                || parts.iter().all(|part| part.len() == first.len())
                || parts.iter().all(is_staircase))
}

fn joined<'a>(blocks: &[Block<'_, 'a>]) -> Found<'a> {
    let (first, mut notes, mut alphabet) = (&blocks[0], Vec::new(), None);
    let mut lines: Vec<&[Token]> =
        blocks.iter().flat_map(|block| block.rows.iter().copied()).collect();
    if lines.split_first().is_some_and(|(line, below)| is_header(line, below)) {
        alphabet = field_of_header(lines.remove(0));
        notes.push((first.span.start, "skipped a header of sizes or column numbers".to_owned()));
    }
    notes.extend(blocks.get(1).map(|second| (second.span.start, JOINED.to_owned())));
    let rows = require_no_header(&lines).and_then(|()| read(&lines, first.in_brackets));
    let end = blocks[blocks.len() - 1].span.end;
    Found { name: first.name, notes, alphabet, ..Found::new(first.span.start..end, rows) }
}

/// The matrices among blocks that no text parts.
pub fn matrices<'a>(blocks: Vec<Block<'_, 'a>>) -> Vec<Found<'a>> {
    let mut found = Vec::new();
    for group in blocks.chunk_by(|_, next| next.name.is_none()) {
        let parts = group.iter().filter_map(|block| read(&block.rows, block.in_brackets).ok());
        let has_comment = group[1..].iter().any(|block| block.gap == Gap::Comment);
        if group.len() > 1 && are_separate(&Vec::from_iter(parts), has_comment) {
            let note = "a gap is taken to start another matrix; remove it if the rows are one";
            found.extend(group.chunks(1).map(joined));
            let second = found.len() + 1 - group.len();
            if !has_comment {
                found[second].note(note);
            }
        } else {
            found.push(joined(group));
        }
    }
    found
}
