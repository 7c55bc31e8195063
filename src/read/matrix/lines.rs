//! Sorts the lines of a file into rows, commands that hold a matrix, and text.

use super::blocks::{self, Block, Gap};
use super::lists::{self, is_flat, parameters};
use super::tokens::{self, Kind, Token, inside, items};
use super::{Found, Options, Problem, program, refuse, rows};
use crate::read::text::excerpt;

/// Names, in lower case, that are given a number rather than a row.
const SCALARS: &str = "n k d q r m length dimension distance rank weight hull rows columns version";

enum Line<'t, 'a> {
    Blank(Gap),
    /// Rows that may continue on the next line, and whether they are in brackets.
    Rows(Vec<&'t [Token<'a>]>, bool),
    Command(Vec<Found<'a>>),
    Text,
}

/// Splits at the line ends outside brackets.
pub fn split<'t, 'a>(mut rest: &'t [Token<'a>]) -> Result<Vec<&'t [Token<'a>]>, Problem> {
    let mut lines = Vec::new();
    while let Some(first) = rest.first() {
        let length =
            items(rest).take_while(|item| item[0].kind != Kind::Newline).map(<[_]>::len).sum();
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

/// A line without the `[10,1,10]` and `n = 10` that would make a title look like bits.
fn without_parameters<'a>(line: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut kept: Vec<Token> = Vec::new();
    for item in items(line).filter(|item| parameters(item).is_none()) {
        let is_scalar =
            |name: &str| SCALARS.split(' ').any(|known| known.eq_ignore_ascii_case(name));
        let is_value = kept.last().is_some_and(|token| token.kind == Kind::Assign)
            && program::name(&kept).is_some_and(is_scalar);
        kept.push(Token { kind: if is_value { Kind::Symbol } else { item[0].kind }, ..item[0] });
        kept.extend(&item[1..]);
    }
    kept
}

fn classify<'t, 'a>(line: &'t [Token<'a>], options: &Options) -> Result<Line<'t, 'a>, Problem> {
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
            return Ok(Line::Rows(vec![body], false));
        }
        return Ok(Line::Text);
    }
    let groups: Vec<&[Token]> = items(body).filter(|item| !item[0].is_separator()).collect();
    if let Some(rows) = groups
        .iter()
        .map(|item| inside(item).filter(|inner| is_flat(inner)))
        .collect::<Option<Vec<_>>>()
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
        return Ok(Line::Rows(rows, true));
    }
    let runs = lists::runs(line);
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
        None => {
            Ok(Line::Command(runs.iter().flat_map(|run| program::matrices(run, options)).collect()))
        }
    }
}

/// The note that the lines `skipped` were not read.
pub fn skipped_note(source: &str, skipped: &[usize]) -> Option<(usize, String)> {
    let &at = skipped.first()?;
    let text = excerpt(source[at..].lines().next().unwrap_or_default().trim(), 50);
    let more = match skipped.len() {
        1 => String::new(),
        count => format!(" and {} more", count - 1),
    };
    Some((at, format!("skipped the line `{text}`{more}; only the matrix is read")))
}

/// The matrices of any file but LaTeX.
pub fn find<'a>(source: &'a str, options: &Options) -> Result<Vec<Found<'a>>, Problem> {
    let tokens = tokens::scan(source, 0, false)?;
    program::require_binary(&tokens)?;
    let (mut found, mut pending, mut skipped) = (Vec::new(), Vec::<Block>::new(), Vec::new());
    let (mut gap, mut titles) = (Gap::None, Vec::new());
    for line in split(&tokens)? {
        match classify(line, options)? {
            Line::Blank(own) => gap = gap.max(own),
            Line::Rows(rows, in_brackets) => {
                let name = program::name(line)
                    .or_else(|| (unlabelled(line).len() < line.len()).then(|| line[0].text));
                blocks::push(
                    &mut pending,
                    Block {
                        at: line[0].at,
                        name,
                        rows,
                        in_brackets,
                        gap,
                        named_lines: name.iter().len(),
                    },
                );
                gap = Gap::None;
            }
            Line::Command(matrices) => {
                found.append(&mut blocks::matrices(std::mem::take(&mut pending)));
                found.extend(matrices);
            }
            Line::Text => {
                if line[0].text == "Columns"
                    && line.get(2).is_some_and(|token| token.text == "through")
                {
                    return refuse(
                        line[0].at,
                        "the display is cut into groups of columns; write it with writematrix or mat2str",
                    );
                }
                found.append(&mut blocks::matrices(std::mem::take(&mut pending)));
                skipped.push(line[0].at);
                titles.push(line);
            }
        }
        rows::require_few(found.len(), line.first().map_or(0, |token| token.at))?;
    }
    found.append(&mut blocks::matrices(pending));
    skipped.append(&mut drop_side_lists(&mut found));
    skipped.sort_unstable();
    let (note, mut titles) = (skipped_note(source, &skipped), titles.into_iter().peekable());
    for matrix in &mut found {
        while let Some(title) = titles.next_if(|title| title[0].at < matrix.at) {
            matrix.stated =
                items(title).find_map(parameters).unwrap_or(std::mem::take(&mut matrix.stated));
            let names_checks =
                |token: &&Token| token.text.eq_ignore_ascii_case("check") || token.text == "H";
            matrix.name = matrix.name.or(title
                .iter()
                .find(names_checks)
                .map(|token| if token.text == "H" { "H" } else { "the check matrix" }));
        }
        matrix.notes.extend(note.clone());
    }
    Ok(found)
}

/// Drops named flat lists of other numbers, such as a weight distribution, that come with a matrix.
fn drop_side_lists(found: &mut Vec<Found>) -> Vec<usize> {
    let is_side = |matrix: &Found| {
        let names = ["weight", "distribution", "param", "shape", "size"];
        matrix
            .name
            .is_some_and(|name| names.iter().any(|known| name.to_lowercase().contains(known)))
    };
    if found.iter().all(is_side) {
        return Vec::new();
    }
    found.extract_if(.., |matrix| is_side(matrix)).map(|matrix| matrix.at).collect()
}
