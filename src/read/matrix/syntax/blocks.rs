//! Decides which lines of rows belong to one matrix.

use super::lines::{Gap, labelled};
use super::rows::{self, Row};
use super::tokens::{Token, Tokens, name, span};
use crate::read::alphabet::Mention;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;

/// Rows on consecutive lines.
pub struct Block<'a> {
    span: std::ops::Range<usize>,
    pub name: Option<&'a str>,
    rows: Vec<Tokens<'a>>,
    in_brackets: bool,
    gap: Gap,
    named_lines: usize,
}

impl<'a> Block<'a> {
    pub fn new(line: Tokens<'a>, rows: Vec<Tokens<'a>>, in_brackets: bool, gap: Gap) -> Self {
        let (label, body) = labelled(line);
        let name = name(label).or(label.first().map(|first| first.text));
        Block { span: span(body), name, rows, in_brackets, gap, named_lines: name.iter().len() }
    }

    /// Whether `line` goes on with these rows. A name starts a block, unless it numbers the rows
    /// as in `g1 =`, `g2 =`.
    pub fn takes(&self, line: &Block) -> bool {
        let stem = |name: &'_ str| name.trim_end_matches(char::is_numeric).to_owned();
        let is_one_row = |row: &Tokens| rows::whole(row, true).is_ok_and(|rows| rows.len() == 1);
        match line.name {
            None => line.gap == Gap::None,
            name => {
                self.name.map(stem) == name.map(stem)
                    && self.named_lines == self.rows.len()
                    && self.rows.last().into_iter().chain(&line.rows).all(is_one_row)
            }
        }
    }

    /// Whether its rows are too long for a line of sizes to be one of them.
    pub fn is_wide(&self) -> bool {
        self.rows.last().is_some_and(|row| rows::one(row).is_ok_and(|row| row.word.length() > 4))
    }

    pub fn append(&mut self, mut line: Block<'a>) {
        self.rows.append(&mut line.rows);
        self.span.end = line.span.end;
        self.named_lines += line.named_lines;
    }
}

/// The numbers of a first line that gives the sizes of the rows below it, or numbers their columns.
fn header(lines: &[Tokens]) -> Result<Option<Vec<usize>>, Fault> {
    let [first, second, ..] = lines else { return Ok(None) };
    let numbers = first.iter().filter(|token| !token.is_separator()).map(Token::integer);
    let (Some(numbers), Ok(row)) = (numbers.collect::<Option<Vec<_>>>(), rows::one(second)) else {
        return Ok(None);
    };
    let (n, k) = (row.word.length(), lines.len() - 1);
    let is_spaced = first.iter().all(|token| token.text.len() == 1);
    let counts_from = |start: usize| n > 4 && numbers.iter().copied().eq(start..start + n);
    let own = rows::one(first).map(|row| row.word.length()).ok();
    match numbers[..] {
        [a, b] | [a, b, _]
            if numbers.len() < n && (a.max(b), a.min(b)) == (n, k) && own != Some(n) =>
        {
            Ok(Some(numbers))
        }
        [a, b] | [a, b, _] if (a.max(b), a.min(b)) == (n, k) && own == Some(n) && is_spaced => {
            refuse!(
                first[0].at,
                "this line may be a row or give the sizes; put # before a title, or the matrix in brackets"
            )
        }
        [a, b] | [a, b, _] if n > 4 && own.is_none() => {
            refuse!(
                first[0].at,
                "this line gives the sizes {a} and {b}, but {k} rows of {n} follow"
            )
        }
        _ => Ok((counts_from(0) || counts_from(1)).then_some(numbers)),
    }
}

/// Whether the leading ones move strictly to the right, as they do in one echelon form.
fn is_staircase<'r>(rows: impl IntoIterator<Item = &'r Row>) -> bool {
    rows.into_iter().map(|row| row.word.pivot()).is_sorted_by(|a, b| a < b)
}

/// Whether parts that only blank lines and comments part look like matrices of their own.
fn are_separate(parts: &[&Vec<Row>], has_comment: bool) -> bool {
    let width = |part: &[Row]| part.first().map_or(0, |row| row.word.length());
    let [first, _, ..] = parts else { return false };
    let has_one_width = parts.iter().all(|part| width(part) == width(first));
    if parts.iter().all(|part| part.len() == 1)
        || has_one_width && is_staircase(parts.iter().copied().flatten())
    {
        return false;
    }
    let is_code_and_dual = parts.len() == 2 && first.len() + parts[1].len() == width(first);
    let are_alike = parts.iter().all(|part| part.len() == first.len())
        || parts.iter().copied().all(is_staircase);
    has_comment
        || is_code_and_dual
        || parts.iter().all(|part| part.len() > 1) && (!has_one_width || are_alike)
}

fn joined<'a>(blocks: &[Block<'a>]) -> Found<'a> {
    let first = &blocks[0];
    let lines = Vec::from_iter(blocks.iter().flat_map(|block| block.rows.iter().copied()));
    let header = header(&lines);
    let below = |header: Option<_>| match &lines[header.iter().len()..] {
        [only] => rows::whole(only, first.in_brackets),
        lines => rows::several(lines),
    };
    let span = first.span.start..blocks[blocks.len() - 1].span.end;
    let mut found = Found { name: first.name, ..Found::new(span, header.clone().and_then(below)) };
    found.list = Some(lines[0]).filter(|_| first.in_brackets && lines.len() == 1);
    if let Ok(Some(numbers)) = header {
        found.note("skipped a header of sizes or column numbers");
        // In the order `n k d` the last number is a distance.
        if let [k, n, q @ (2 | 3 | 4 | 5 | 7 | 8 | 9)] = numbers[..]
            && k < n
            && (q > 2 || !lines[0][0].field.is_binary())
        {
            found.field = Some(Mention {
                at: first.span.start,
                words: format!("{k} {n} {q}"),
                size: q as u64,
            });
        }
    }
    found
}

/// The `parts` between gaps if each is a matrix, and else the `whole`.
pub fn apart_or<'a>(
    mut parts: Vec<Found<'a>>,
    has_comment: bool,
    whole: impl Fn() -> Found<'a>,
) -> Vec<Found<'a>> {
    let Some(at) = parts.get(1).map(|second| second.span.start) else { return parts };
    if !are_separate(&Vec::from_iter(parts.iter().flat_map(|own| &own.rows)), has_comment) {
        parts = vec![whole()];
        parts[0]
            .notes
            .push((at, "the rows before and after the gap are read as one matrix".into()));
    } else if !has_comment {
        parts[1].note("a gap is taken to start another matrix; remove it if the rows are one");
    }
    parts
}

/// The matrices among blocks that only gaps part.
pub fn matrices<'a>(blocks: Vec<Block<'a>>) -> Vec<Found<'a>> {
    let has_comment = blocks.iter().skip(1).any(|block| block.gap == Gap::Comment);
    apart_or(blocks.chunks(1).map(joined).collect(), has_comment, || joined(&blocks))
}
