//! Sorts the lines of a file into rows and everything else.

use super::lists::{is_only_parameters, is_parameters};
use super::rows;
use super::tokens::{Kind, Token, Tokens, has, inside, is_flat, items, name, span};
use crate::read::fault::Fault;

/// What parts a line from the one above.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Blank,
    Comment,
}

pub enum Line<'a> {
    Blank(Gap),
    /// Rows that may continue on the next line.
    Rows {
        rows: Vec<Tokens<'a>>,
        in_brackets: bool,
    },
    /// A statement or prose, which may hold a matrix.
    Words,
    /// A title or a printed result.
    Label,
}

/// Splits at the line ends outside brackets, except after an operator of Magma or GAP.
pub fn split(mut rest: Tokens<'_>) -> Result<Vec<Tokens<'_>>, Fault> {
    let mut lines = Vec::new();
    while let Some(first) = rest.first() {
        let mut is_statement = false;
        let mut length = 0;
        for item in items(rest) {
            is_statement |= item[0].text == ":=";
            let continues =
                is_statement && length > 0 && ["!", "*", "+"].contains(&rest[length - 1].text);
            if item[0].kind == Kind::Newline && !continues {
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

/// Whether a name is given a number rather than a row.
pub fn is_scalar(name: &str) -> bool {
    pattern!(
        r"(?i)^(?:[nkdqrm]|length|dimension|distance|rank|weight|hull|rows|columns|version)$|(?:^|_)(?:index|id|number|no|count|seed|order|aut)$"
    )
    .is_match(name)
}

/// A leading `G =` or `row 1:`, and the rest of the line.
pub fn labelled(line: Tokens<'_>) -> (Tokens<'_>, Tokens<'_>) {
    let assign = line.iter().take(8).position(|token| token.kind == Kind::Assign);
    let is_label = |&end: &usize| {
        line[0].kind == Kind::Word
            && line[..end].iter().enumerate().all(|(i, token)| i + (token.span as usize) < end)
            && !resembles_row(&line[..end])
    };
    line.split_at(assign.filter(is_label).map_or(0, |end| end + 1))
}

/// The number of entries that a token stands for, perhaps with a typing error.
fn weight(token: &Token) -> usize {
    let size = token.text.len();
    let bits = token.text.matches(|c| token.is_digit(c)).count();
    let has_lookalikes =
        bits > 0 && size > 2 && token.text.chars().all(|c| token.is_digit(c) || "OolI".contains(c));
    match rows::digits(token) {
        Ok(digits) => digits.len(),
        _ if has_lookalikes => size,
        _ if bits >= 3 && bits + 2 >= size && 2 * bits > size + 1 => bits,
        _ => 0,
    }
}

/// Whether a line has so many digits that it may be a row with a typing error. Those of `[10,1,10]`,
/// `n = 10` and `Code 101` do not count.
pub fn resembles_row(line: Tokens) -> bool {
    // A bound such as `10 <= LCD[30,10] <= 11`.
    if line
        .windows(3)
        .any(|own| own[0].text == "<" && own[1].text == "=" && own[2].kind == Kind::Word)
    {
        return false;
    }
    // A code that is said not to exist may have a distance above its length.
    let is_code = |item: Tokens| {
        let next = || line.get(line.partition_point(|own| own.at < span(item).end));
        is_parameters(item) || item.len() == 7 && next().is_some_and(|own| own.text == "code")
    };
    let all = Vec::from_iter(items(line).filter(|item| !is_code(item)).flatten().copied());
    let is_prose = line.first().is_some_and(|token| token.kind == Kind::Word);
    let is_value = |i: usize| {
        let follows = |last: &Token| match last.kind {
            Kind::Word => last.text.len() > 1 && !last.text.contains(['0', '1']),
            kind => kind == Kind::Assign || last.text == ".",
        };
        let is_short =
            all[i].text.split('.').all(|part| part.len() <= 4 && !part.starts_with("00"));
        is_prose
            && all[..i].last().is_some_and(follows)
            && all.get(i + 1).is_none_or(|next| !next.is_entry())
            && (is_short || name(&all[i.saturating_sub(2)..i]).is_some_and(is_scalar))
    };
    let mut runs = vec![0];
    let mut others = 0;
    for (i, token) in all.iter().enumerate().filter(|own| !own.1.is_separator()) {
        match if is_value(i) { 0 } else { weight(token) } {
            0 => {
                others += if token.is_content() { token.text.len().min(3) } else { 0 };
                runs.push(0);
            }
            bits => runs.last_mut().into_iter().for_each(|run| *run += bits),
        }
    }
    let bits: usize = runs.iter().sum();
    runs.iter().any(|&run| run >= 5)
        || runs[0] >= 3
        || bits >= others
            && bits + usize::from(line.first().is_some_and(Token::is_entry)).min(bits) >= 2
}

/// What a line is, judged by itself. `text` is the line as it was written.
pub fn classify<'a>(line: Tokens<'a>, text: &str) -> Line<'a> {
    if !line.iter().any(Token::is_content) {
        let gap = if has(line, Kind::Comment) { Gap::Comment } else { Gap::Blank };
        // Sage draws the subdivisions of one matrix as [---+--].
        return Line::Blank(if has(line, Kind::Open) { Gap::None } else { gap });
    }
    let (label, body) = labelled(line);
    let has_words = has(body, Kind::Word);
    // A counter with its mark, parameters, the end of a quotation, and the weights as Magma and
    // Python print them.
    pattern!(
        LABEL,
        r"^(?:\[\d{1,4}\]:?|\d{1,4}[.):])? *[\[(][1-9]\d*, *[1-9]\d*(?:, *[1-9]\d*)?[\])](?:_\{?\d+\}?:?|:|(?: +[1-9]\d*)+)$",
        r"^(?:\[\d{1,4}\]:?|\d{1,4}[.):]) *[\[(][1-9]\d*, *[1-9]\d*(?:, *[1-9]\d*)?[\])]$",
        r"^(?:\[\d{1,4}\]:|\d{1,4}(?:[):]|\)?\x22\.)|[-=*~]{2,} *\d{1,4} *[-=*~]{2,})$|^(?:[^\[{]*[:=] *)?(?:\[\s*<|\{0:)",
    );
    if !has_words && text.contains(|c| !"01 \t,;".contains(c)) && LABEL.is_match(text) {
        return Line::Label;
    }
    if !has_words && is_flat(body) {
        let is_scalar = name(label).is_some_and(is_scalar) || span(body).len() == 1;
        // So a program names a root, as in `w := Z(4)`.
        let is_root = body.iter().any(|own| matches!(own.kind, Kind::Element(2..)));
        let is_value = (is_scalar || is_root) && rows::count_entries(body) == 1;
        let starts_as_digit =
            |own: &Token| !own.is_entry() || own.text.starts_with(|c| c == '.' || own.is_digit(c));
        let is_row = resembles_row(body) || body.len() > 2 && body.iter().all(starts_as_digit);
        return match label.is_empty() || !is_value && is_row && !has(body, Kind::Assign) {
            true => Line::Rows { rows: vec![body], in_brackets: false },
            false => Line::Words,
        };
    }
    let groups = Vec::from_iter(items(body).filter(|item| !item[0].is_separator()));
    let is_row = |inner: &Tokens| is_flat(inner) && !has(inner, Kind::Assign) && !inner.is_empty();
    let rows = groups.iter().map(|item| inside(item).filter(is_row));
    let is_declaration = has(label, Kind::Open) && body[0].text == "{";
    let is_title = !label.is_empty() && matches!(groups[..], [only] if is_only_parameters(only));
    match rows.collect() {
        Some(rows)
            if !groups.is_empty()
                && !is_declaration
                && !is_title
                && (!has_words || resembles_row(body)) =>
        {
            Line::Rows { rows, in_brackets: true }
        }
        _ => Line::Words,
    }
}
