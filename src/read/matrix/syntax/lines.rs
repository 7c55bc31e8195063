//! Sorts the lines of a file into rows, commands that hold a matrix, and text.

use super::blocks::Gap;
use super::definitions::Definitions;
use super::lists::{self, is_flat, parameters};
use super::tokens::{Kind, Token, inside, items};
use super::{Found, Options, Problem, Source, program, refuse, rows, titles};
use crate::read::text::excerpt;

pub enum Line<'t, 'a> {
    Blank(Gap),
    /// Rows that may continue on the next line. If the line `starts` a matrix, it continues none.
    Rows {
        rows: Vec<&'t [Token<'a>]>,
        in_brackets: bool,
        starts: bool,
    },
    Command(Vec<Found<'a>>),
    Text,
}

/// Splits at the line ends outside brackets, except within a coercion `G := M ! [...]` of Magma.
pub fn split<'t, 'a>(mut rest: &'t [Token<'a>]) -> Result<Vec<&'t [Token<'a>]>, Problem> {
    let mut lines = Vec::new();
    while let Some(first) = rest.first() {
        let (mut length, mut is_magma) = (0, false);
        for item in items(rest) {
            is_magma |= item[0].text == ":=";
            if item[0].kind == Kind::Newline && !(is_magma && rest[length - 1].text == "!") {
                break;
            }
            length += item.len();
        }
        lines.push(&rest[..length]);
        rows::require_few(lines.len(), first.at)?;
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    Ok(lines)
}

/// The line without a leading `G =` or `row 1:`.
pub fn unlabelled<'t, 'a>(line: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let assign = line.iter().take(8).position(|token| token.kind == Kind::Assign);
    let is_label = |&end: &usize| {
        line[0].kind == Kind::Word
            && !is_damaged_row(&line[..end])
            && line[..end].iter().enumerate().all(|(i, token)| i + (token.span as usize) < end)
    };
    assign.filter(is_label).map_or(line, |end| &line[end + 1..])
}

/// Whether a line with words in it has so many bits that it may be a row with a typing error.
fn is_damaged_row(line: &[Token]) -> bool {
    let (mut bits, mut others, mut run, mut longest) = (0, 0, 0, 0);
    for token in line.iter().filter(|token| token.is_entry() || token.kind == Kind::Word) {
        let (size, own) = (token.text.len(), token.text.matches(['0', '1']).count());
        let own = own + if token.text.contains("__") { token.text.matches('_').count() } else { 0 };
        let has_lookalikes =
            own > 0 && size > 2 && token.text.chars().all(|c| "01OolI".contains(c));
        let weight = match token.kind {
            Kind::Bit(_) => 1,
            _ if rows::decimal_bit(token.text).is_some() => 1,
            _ if token.text == "." || own == size || has_lookalikes => size,
            _ if own >= 3 && own + 2 >= size && 2 * own > size + 1 => own,
            _ => 0,
        };
        run = if weight == 0 { 0 } else { run + weight };
        longest = longest.max(run);
        bits += weight;
        others += if weight == 0 { size.min(3) } else { 0 };
    }
    let leading = line
        .iter()
        .take_while(|token| token.is_entry() && token.is_bit_string() || token.kind == Kind::Comma);
    let leading: usize = leading.map(|token| token.text.matches(['0', '1']).count()).sum();
    longest >= 5 || leading >= 3 || bits >= others && bits + leading >= 2
}

/// A line without the `[10,1,10]`, `n = 10` and `Code 101` that would make a title look like bits.
fn without_parameters<'a>(line: &[Token<'a>]) -> Vec<Token<'a>> {
    let is_prose = line.first().is_some_and(|token| !token.is_entry() && token.span == 0)
        && unlabelled(line).iter().any(|token| token.kind == Kind::Word);
    let (mut kept, mut rest) =
        (Vec::<Token>::new(), items(line).filter(|item| parameters(item).is_none()).peekable());
    while let Some(item) = rest.next() {
        let is_value = kept.last().is_some_and(|token| token.kind == Kind::Assign)
            && program::name(&kept).is_some_and(titles::is_scalar);
        let is_counter = is_prose
            && item[0].kind == Kind::Number
            && item[0]
                .text
                .trim_end_matches('.')
                .splitn(2, '.')
                .all(|text| titles::is_counter(&Token { text, ..item[0] }))
            && kept.last().is_some_and(|token| match token.kind {
                Kind::Word => token.text.len() > 1 && !token.text.contains(['0', '1']),
                kind => kind == Kind::Assign || token.text == ".",
            })
            && rest.peek().is_none_or(|next| !next[0].is_entry());
        kept.push(Token {
            kind: if is_value || is_counter { Kind::Symbol } else { item[0].kind },
            ..item[0]
        });
        kept.extend(&item[1..]);
    }
    kept
}

/// What each line is, judged by itself.
pub fn classify_all<'t, 'a>(
    source: &Source,
    lines: &[&'t [Token<'a>]],
    definitions: &Definitions,
) -> Result<Vec<Line<'t, 'a>>, Problem> {
    let consists_of = |line: &[Token], signs: &str| {
        line.iter().all(|token| token.text.chars().all(|c| signs.contains(c)))
    };
    let has_underscores = lines.iter().any(|line| {
        consists_of(line, "_1[],") && !consists_of(line, "_[],") && !consists_of(line, "1[],")
    });
    let each = |&line: &&'t [Token<'a>]| {
        if !line.is_empty() && consists_of(line, "_") && !has_underscores {
            return Ok(Line::Blank(Gap::Blank));
        }
        let rest = titles::untagged(line);
        if rest.len() < line.len() {
            match classify(rest, source.options, definitions) {
                Ok(Line::Blank(_) | Line::Text) => return Ok(Line::Text),
                Ok(command @ Line::Command(_)) => return Ok(command),
                // A tag before a single row may count the rows rather than the matrices.
                _ => {}
            }
        }
        classify(line, source.options, definitions)
    };
    lines.iter().map(each).collect()
}

fn classify<'t, 'a>(
    line: &'t [Token<'a>],
    options: &Options,
    definitions: &Definitions,
) -> Result<Line<'t, 'a>, Problem> {
    let has = |tokens: &[Token], kind: Kind| tokens.iter().any(|token| token.kind == kind);
    if !line
        .iter()
        .any(|token| token.is_entry() || matches!(token.kind, Kind::Word | Kind::Ellipsis))
    {
        let gap = if has(line, Kind::Comment) { Gap::Comment } else { Gap::Blank };
        // Sage draws the subdivisions of one matrix as [---+--].
        return Ok(Line::Blank(if has(line, Kind::Open) { Gap::None } else { gap }));
    }
    let body = unlabelled(line);
    let is_labelled = body.len() < line.len();
    if !has(body, Kind::Word) && is_flat(body) {
        let entries = || body.iter().filter(|token| token.is_entry());
        let is_row = |plain: &[Token]| {
            let kept = plain.iter().filter(|token| token.kind == Kind::Number).count();
            is_damaged_row(unlabelled(plain))
                || kept > 2 && entries().all(|token| token.text.starts_with(['0', '1', '.']))
        };
        if !is_labelled || is_row(&without_parameters(line)) {
            return Ok(Line::Rows { rows: vec![body], in_brackets: false, starts: false });
        }
        return Ok(Line::Text);
    }
    // Magma prints a weight distribution as [ <0, 1>, <3, 7> ], and Python as {0: 1, 3: 7}.
    let mut signs = body.iter().filter(|token| token.kind != Kind::Newline).map(|token| token.text);
    if !has(body, Kind::Word)
        && matches!(
            [signs.next(), signs.next(), signs.next()],
            [Some("["), Some("<"), _] | [Some("{"), Some("0"), Some(":")]
        )
    {
        return Ok(Line::Text);
    }
    let is_cut = program::name(line)
        .is_some_and(|name| definitions.cut(name, line[line.len() - 1].at).is_some());
    let groups: Vec<&[Token]> = items(body).filter(|item| !item[0].is_separator()).collect();
    if let Some(rows) = groups
        .iter()
        .map(|item| inside(item).filter(|inner| is_flat(inner)))
        .collect::<Option<Vec<_>>>()
        && !is_cut
        && (!has(body, Kind::Word) || is_damaged_row(body))
        && !(is_labelled
            && groups.len() == 1
            && parameters(groups[0]).is_some()
            && !is_damaged_row(body))
    {
        if let [_, second, ..] = groups[..]
            && !items(body).any(|item| item[0].is_separator())
        {
            return refuse(
                second[0].at,
                "cannot tell whether this list is a row or continues one; write one row a line",
            );
        }
        return Ok(Line::Rows { rows, in_brackets: true, starts: false });
    }
    let runs = lists::runs(line, definitions);
    rows::require_few(runs.len(), line[0].at)?;
    let stray = if has(line, Kind::Word) {
        let is_row = runs.is_empty() && is_damaged_row(&without_parameters(line));
        let is_fault = |token: &&Token| !token.is_separator() && !token.is_entry();
        body.iter().find(is_fault).filter(|_| is_row)
    } else {
        items(line)
            .map(|item| &item[0])
            .find(|token| token.kind == Kind::Number || token.kind == Kind::Ellipsis)
    };
    match stray {
        Some(token) if token.is_entry() => {
            refuse(token.at, "this number stands outside the brackets; write the row in one piece")
        }
        Some(token) => rows::unexpected(token),
        None if runs.is_empty() => Ok(Line::Text),
        None => Ok(Line::Command(
            runs.iter().flat_map(|run| program::matrices(run, options, definitions)).collect(),
        )),
    }
}

/// Tells with each matrix that the lines at the bytes `skipped` were not read.
pub fn note_skipped(text: &str, skipped: Vec<usize>, found: &mut [Found]) {
    let Some(&at) = skipped.iter().min() else { return };
    let line = excerpt(text[at..].lines().next().unwrap_or_default().trim(), 50);
    let more = match skipped.len() {
        1 => String::new(),
        count => format!(" and {} more", count - 1),
    };
    let rest = if found.len() == 1 { "matrix is" } else { "matrices are" };
    for matrix in found {
        matrix.notes.push((at, format!("skipped the line `{line}`{more}; only the {rest} read")));
    }
}
