//! Finds the matrices among the environments of a LaTeX manuscript.

use crate::read::fault::Fault;
use crate::read::matrix::found::{Change, Found};
use crate::read::matrix::labels::Stated;
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::elements::Elements;
use crate::read::matrix::syntax::rows::{self, Row};
use crate::read::matrix::syntax::tokens::{self, Kind};
use crate::read::tex::{self, Cursor, Environment, Token, spelled};

/// How many signs on each side of an environment count as its formula, and as its sentence.
const REACH: usize = 120;
const SENTENCE: usize = 300;

pattern!(UNIT, r"(?:^|[^\\A-Za-z])(?:I|Id)(?:\b|_)");

/// The arrays that hold no other and are mostly elements, and any that never ends. A table of results
/// is not a matrix, but one with a fault is.
fn arrays(tokens: &[Token], elements: &Elements) -> Vec<Environment> {
    let mut all = tex::environments(tokens);
    all.retain(|own| pattern!(r"(?i)matrix|^(?:nice)?(?:array|tabular)$").is_match(&own.name));
    let is_matrix = |own: &Environment| {
        let shown = tex::typeset(&tokens[own.body.clone()]);
        let words = || shown.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        2 * words().filter(|word| elements.has_word(word)).count() > words().count()
    };
    let is_inmost =
        |i: usize| all.get(i + 1).is_none_or(|next| next.whole.start >= all[i].whole.end);
    let chosen =
        (0..all.len()).filter(|&i| is_inmost(i) && (!all[i].is_closed || is_matrix(&all[i])));
    chosen.map(|i| all[i].clone()).collect()
}

/// A row, or `None` for a line that only draws a rule.
fn row(line: &[Token], source: &Source) -> Result<Option<Row>, Fault> {
    let (field, is_systematic) = (source.field, source.options.systematic);
    let mut cells = Vec::new();
    for cell in line.split(|token| token.text == "&") {
        let is_shown =
            |own: &Token| !["\\mid", "\\vert", "\\vline", "\\vrule", "\\|"].contains(&own.text);
        let at = cell.iter().find(|own| !own.is_space()).or(line.first()).map_or(0, |own| own.at);
        let mut marks = Vec::from_iter(cell.iter().copied().filter(is_shown));
        // Over a larger field a line above an entry is no emphasis: it conjugates or negates.
        let lines = marks.iter_mut().filter(|own| own.text == "\\overline" && !field.is_binary());
        lines.for_each(|own| own.text = "\\bar");
        let shown = tex::typeset(&marks);
        if is_systematic && cells.is_empty() && UNIT.is_match(&shown) {
            cells.push((at, String::new()));
        } else if cell.iter().any(|own| own.text.starts_with("\\multi"))
            && shown.split(|c: char| !c.is_alphanumeric()).any(|word| {
                word.contains(['0', '1']) || !word.is_empty() && source.elements.has_word(word)
            })
            && !UNIT.is_match(&shown)
        {
            refuse!(at, "this cell stands for several entries; write each of them");
        } else {
            cells.push((at, shown));
        }
    }
    let mut entries = Vec::new();
    for &(at, ref shown) in &cells {
        let own = tokens::scan(shown, &source.elements)
            .map_err(|fault| Fault { offset: Some(at), ..fault })?;
        entries.extend(own.into_iter().map(|token| tokens::Token { at, ..token }));
        entries.push(tokens::Token { kind: Kind::Comma, text: "&", at, span: 0, field });
    }
    entries.iter().any(|own| !own.is_separator()).then(|| rows::of_blocks(&entries)).transpose()
}

fn read(body: &[Token], source: &Source) -> Result<Vec<Row>, Fault> {
    let own = |line| {
        // The space below a row, as in `\\[2pt]`, is no entry.
        let mut rest = Cursor(line);
        let has_space = rest.option().is_some_and(|own| spelled(own).contains(char::is_alphabetic));
        row(if has_space { rest.0 } else { line }, source).transpose()
    };
    body.split(|token| ["\\\\", "\\cr"].contains(&token.text)).filter_map(own).collect()
}

/// What the formula does to a matrix that stands between these texts.
fn objection(before: &str, after: &str) -> Option<(Change, &'static str)> {
    let operator = pattern!(r"[+*]|\\\\|\\(?:otimes|oplus|times|cdot)\b");
    let next = pattern!(
        r"^(?:\\right|\\[bB]ig+r?|\\[,;!]|[\s)\].}])*(?:(\^\W*(?:\w+\W+)?(?:[Tt]|top|intercal)\b|')|\^|\+|\\o(?:times|plus))"
    );
    let ends_in_operator = pattern!(r"(?:\+|\\otimes|\\oplus)(?:\\left|[\s(\[])*$");
    Some(match next.captures(after) {
        _ if UNIT.is_match(after) => (Change::Unknown, "a unit matrix follows this one"),
        Some(sign) if sign.get(1).is_some() && !UNIT.is_match(before) => {
            (Change::Transpose, "the matrix is transposed")
        }
        None if UNIT.is_match(before) && !operator.is_match(before) => {
            (Change::UnitFirst, "a unit matrix stands before this one")
        }
        None if !UNIT.is_match(before) && !ends_in_operator.is_match(before) => return None,
        _ => (Change::Unknown, "this matrix is only a part of a formula"),
    })
}

pub fn recognises(source: &Source) -> bool {
    source.text.contains("\\begin")
        && tex::expand(source.text).map_or(true, |all| !arrays(&all, &source.elements).is_empty())
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let tokens = tex::expand(source.text).map_err(Fault::new)?;
    let byte = |i: usize| tokens.get(i).map_or(source.text.len(), |token| token.at);
    let mut found = Vec::new();
    let mut total = 0;
    let mut from = 0;
    for Environment { whole, body, is_closed, .. } in arrays(&tokens, &source.elements) {
        let start = byte(whole.start);
        if !is_closed {
            refuse!(start, "this environment never ends; is the file cut short?");
        }
        let above = |reach| &source.text[byte(from.max(whole.start.saturating_sub(reach)))..start];
        let below = |reach| &source.text[byte(whole.end)..byte(whole.end + reach)];
        let formula = pattern!(r"\$|\\\[|\n\n|\\begin\{(?:eq|al)|\\end\{")
            .split(above(REACH))
            .last()
            .unwrap_or_default();
        let (left, before) = formula.rsplit_once('=').unwrap_or(("", formula));
        let after = pattern!(r"\$|\\\]|\n\n|\\end\{(?:eq|al)|\\begin|=|,\n|%")
            .split(below(REACH))
            .next()
            .unwrap_or_default();
        // The rest of its sentence may still name the field.
        let rest = pattern!(r"\.(?:[\s$]|\\\]|$)|\n\n|\\(?:begin|end\{table|end\{figure)")
            .split(below(SENTENCE))
            .next()
            .unwrap_or_default();
        let sentence =
            pattern!(r"\.\$?\s|\n\n").split(above(SENTENCE).trim_end()).last().unwrap_or_default();
        let rows = read(&tokens[body], source);
        total += rows.as_ref().map_or(1, Vec::len);
        rows::require_few(total, start)?;
        let mut own = Found::new(start..byte(whole.end) + rest.len(), rows);
        own.name = pattern!(r"\b[A-Z][A-Za-z]*(?:_?\d+)?")
            .find_iter(left)
            .last()
            .map(|name| name.as_str());
        own.stated = Some(Stated::over(source.field, sentence));
        if let Some((change, cause)) = objection(before, after) {
            own.object(change, start, cause);
        }
        found.push(own);
        from = whole.end;
    }
    Ok(found)
}
