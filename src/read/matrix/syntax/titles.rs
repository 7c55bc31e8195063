//! Tells labels and printed results that look like data from the rows of a matrix.

use super::lines::{Line, labelled};
use super::lists::is_parameters;
use super::rows;
use super::tokens::{Kind, Token, Tokens, name};
use crate::read::matrix::found::Found;

/// The most numbers of a label, such as n, k, d, the dual distance and the order of the group.
const LABEL_NUMBERS: usize = 5;

/// Whether a list of this name comes with a matrix and is none.
pub fn is_side_name(name: &str) -> bool {
    pattern!(
        r"(?i)weight|distribution|param|shape|size|spectrum|(?:^|_)(?:index|id|seed|order|aut)$"
    )
    .is_match(name)
}

/// Whether a name suits a matrix or a row, so that a fault in its value must not be skipped.
fn is_matrix_name(name: &str) -> bool {
    pattern!(r"^[A-Za-z][_0-9]*$|(?i:row|gen|mat|word|basis|vec|check)").is_match(name)
}

fn is_counter(token: &Token) -> bool {
    let digits = token.text.strip_suffix('.').unwrap_or(token.text);
    digits.parse::<u16>().is_ok_and(|value| value < 10_000 && value.to_string() == digits)
}

/// Whether a line has two or three bare numbers that are not all digits of the field.
pub fn is_sizes(line: Tokens) -> bool {
    let numbers = || line.iter().filter(|token| !token.is_separator());
    (2..=3).contains(&numbers().count())
        && numbers().all(|token| token.integer().is_some())
        && !numbers().all(Token::is_digit_string)
}

/// Whether a line has a few numbers or truth values that are not all bits, or a weight distribution.
fn has_values(entries: &[&Token], is_named: bool) -> bool {
    let is_other = |own: &&Token| rows::digits(own).is_err() || own.text.ends_with(['e', 'E']);
    let is_value = |token: &&Token| {
        let whole = Token { text: token.text.split('.').next().unwrap_or_default(), ..**token };
        is_counter(&whole)
            || 2 * token.text.matches(|c| token.is_digit(c)).count() <= token.text.len() + 1
    };
    let add = |sum: u128, token: &&Token| sum.checked_add(token.text.parse().ok()?);
    let is_size = |words: u128| {
        let prime = entries[0].field.characteristic() as u128;
        words.checked_ilog(prime).is_some_and(|exponent| prime.pow(exponent) == words)
    };
    entries.iter().any(is_other)
        && ((is_named || entries.len() <= LABEL_NUMBERS) && entries.iter().all(is_value)
            || entries[0].text == "1" && entries.iter().try_fold(0, add).is_some_and(is_size))
}

/// Whether a line of rows may as well be a label.
fn is_doubtful(line: Tokens) -> bool {
    let (label, body) = labelled(line);
    let entries = Vec::from_iter(body.iter().filter(|token| token.is_entry()));
    let is_single = matches!(entries[..], [only] if is_counter(only));
    match label.iter().any(|own| own.kind == Kind::Word && is_matrix_name(own.text)) {
        _ if name(label).is_some_and(is_side_name) => true,
        true => is_single && entries[0].text.len() <= 2,
        false => is_single || is_parameters(line) || has_values(&entries, !label.is_empty()),
    }
}

/// Turns into labels the doubtful lines that are too unlike the nearest rows to be damaged ones.
pub fn demote(lines: &[Tokens], kinds: &mut [Line]) {
    let is_rows = |i: usize| matches!(kinds[i], Line::Rows { .. });
    let (doubtful, others): (Vec<_>, Vec<_>) =
        (0..lines.len()).partition(|&i| is_rows(i) && is_doubtful(lines[i]));
    // Each sure line with its width, and whether it has brackets. A command ends its own matrix.
    let sure = |i: usize| match &kinds[i] {
        &Line::Rows { ref rows, in_brackets } => {
            Some((i, rows::whole(rows[0], in_brackets).ok()?.first()?.word.length(), in_brackets))
        }
        Line::Words => lines[i].iter().any(|own| own.span > 8).then_some((i, usize::MAX, true)),
        _ => None,
    };
    let sure = Vec::from_iter(others.into_iter().filter(|_| !doubtful.is_empty()).filter_map(sure));
    let is_two =
        |&i: &usize| matches!(lines[i], [two] | [_, two, _] if ["2", "2."].contains(&two.text));
    let is_numbered = doubtful.iter().any(is_two);
    for i in doubtful {
        let next = sure.partition_point(|own| own.0 < i);
        let near = &sure[next.saturating_sub(1)..sure.len().min(next + 1)];
        let is_blank = |kind: &Line| matches!(kind, Line::Blank(_));
        let leads = sure.get(next).is_some_and(|own| kinds[i + 1..own.0].iter().all(is_blank));
        let (label, body) = labelled(lines[i]);
        let entries = Vec::from_iter(body.iter().filter(|token| token.is_entry()));
        let is_unlike = |&(_, width, in_brackets): &(usize, usize, bool)| match entries[..] {
            [only] if only.kind == Kind::Number && only.text.len() == width && !in_brackets => {
                false
            }
            _ if !label.is_empty() => true,
            // Bits such as `1` or `10` could as well be the start of a row that was cut short.
            [only] if only.kind == Kind::Number && rows::digits(only).is_ok() => {
                width > 2
                    && (is_numbered && leads
                        || in_brackets != (body[0].span > 0) && only.text.len() < 3)
            }
            _ if entries.len() > LABEL_NUMBERS => entries.len() != width,
            _ => width > entries.len() + 1 && !(leads && is_sizes(body)),
        };
        if !near.is_empty() && near.iter().all(is_unlike) {
            kinds[i] = Line::Label;
        }
    }
}

/// Drops the named lists, such as a weight distribution, that come with a matrix. Gives the places
/// of those whose names do not tell what they are.
pub fn drop_side_lists(text: &str, found: &mut Vec<Found>) -> Vec<usize> {
    let is_side = |matrix: &Found| {
        let own = &text[matrix.span.clone()];
        let count = |digits: fn(char) -> bool| own.matches(digits).count();
        let has_other_numbers =
            3 * count(|c| ('3'..='9').contains(&c)) > count(|c| c.is_ascii_digit());
        let is_vector = pattern!(r"^.(?:\s*-?\d\d?\s*,)*\s*-?\d\d?\s*.$").is_match(own);
        let is_other = |name| {
            pattern!(r"\bx *[+^]|\b0x").is_match(own)
                || !is_matrix_name(name) && (has_other_numbers || is_vector)
        };
        matrix.name.is_some_and(|name| is_side_name(name) || matrix.rows.is_err() && is_other(name))
    };
    if found.iter().all(is_side) {
        return Vec::new();
    }
    let dropped = found.extract_if(.., |matrix| is_side(matrix));
    dropped.filter(|own| !own.name.is_some_and(is_side_name)).map(|own| own.span.start).collect()
}
