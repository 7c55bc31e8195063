//! Tells labels and printed results that look like data from the rows of a matrix.

use super::lines::{Line, is_scalar, labelled};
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

/// What a line that may be a label consists of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Doubt {
    /// Bits such as `1` or `10`, which could as well be the start of a row that was cut short.
    Counter,
    /// A few other numbers or truth values.
    Values,
    /// Numbers under a name that suits no matrix, or those of a weight distribution.
    List,
}

fn doubt(line: Tokens) -> Option<Doubt> {
    let (label, body) = labelled(line);
    let entries = Vec::from_iter(body.iter().filter(|token| token.is_entry()));
    let is_truth = |token: &Token| token.text.ends_with(['e', 'E']);
    let has_other = entries.iter().any(|token| rows::digits(token).is_err() || is_truth(token));
    let is_value = |token: &&Token| {
        let whole = Token { text: token.text.split('.').next().unwrap_or_default(), ..**token };
        is_counter(&whole) || 2 * token.text.matches(['0', '1']).count() <= token.text.len() + 1
    };
    let are_values = has_other && entries.iter().all(is_value);
    let is_single = matches!(entries[..], [only] if is_counter(only));
    let add = |sum: u128, token: &&Token| sum.checked_add(token.text.parse().ok()?);
    if !label.is_empty() {
        let is_matrix = label.iter().any(|own| own.kind == Kind::Word && is_matrix_name(own.text));
        let is_short = is_single && entries[0].text.len() <= 2;
        let is_other =
            name(label).is_some_and(is_side_name) || !is_matrix && (is_single || are_values);
        (is_short || is_other).then_some(if entries.len() == 1 {
            Doubt::Values
        } else {
            Doubt::List
        })
    } else if is_parameters(line) || are_values && entries.len() <= LABEL_NUMBERS {
        Some(Doubt::Values)
    } else if is_single {
        Some(Doubt::Counter)
    } else {
        let is_distribution = has_other
            && entries[0].text == "1"
            && entries.iter().try_fold(0, add).is_some_and(u128::is_power_of_two);
        is_distribution.then_some(Doubt::List)
    }
}

/// Whether a line has two or three bare numbers that are not all bits.
pub fn is_sizes(line: Tokens) -> bool {
    let numbers = || line.iter().filter(|token| !token.is_separator());
    (2..=3).contains(&numbers().count())
        && numbers().all(|token| token.integer().is_some())
        && !numbers().all(Token::is_bit_string)
}

/// The width of a line that surely belongs to a matrix, and whether it has brackets.
fn width(line: Tokens, kind: &Line) -> Option<(usize, bool)> {
    match kind {
        Line::Rows { rows, in_brackets } => Some((
            rows::whole(rows.first()?, *in_brackets).ok()?.first()?.word.length(),
            *in_brackets,
        )),
        // The matrix of a command cannot go on in another line, so no width is like its own.
        Line::Words if line.iter().any(|own| own.span > 8 && own.text == "[") => {
            Some((usize::MAX, true))
        }
        _ => None,
    }
}

/// Turns into labels the lines that are too unlike the nearest rows to be damaged ones.
pub fn demote(lines: &[Tokens], kinds: &mut [Line]) {
    let own = |i: usize| doubt(lines[i]).filter(|_| matches!(kinds[i], Line::Rows { .. }));
    let doubts = Vec::from_iter((0..lines.len()).map(own));
    if doubts.iter().all(Option::is_none) {
        return;
    }
    let sure = (0..lines.len()).filter(|&i| doubts[i].is_none());
    let sure = Vec::from_iter(sure.filter_map(|i| Some((i, width(lines[i], &kinds[i])?))));
    let is_two =
        |line: &Tokens| matches!(line, [only] | [_, only, _] if ["2", "2."].contains(&only.text));
    let is_numbered = lines.iter().any(is_two);
    for (i, &line) in lines.iter().enumerate() {
        let Some(doubt) = doubts[i] else { continue };
        let next = sure.partition_point(|&(at, _)| at < i);
        let near = &sure[next.saturating_sub(1)..sure.len().min(next + 1)];
        let is_blank = |kind: &Line| matches!(kind, Line::Blank(_));
        let leads = sure.get(next).is_some_and(|&(at, _)| kinds[i + 1..at].iter().all(is_blank));
        let (label, body) = labelled(line);
        let count = rows::count_entries(body);
        let digits =
            body.iter().find(|own| own.kind == Kind::Number).map_or(0, |own| own.text.len());
        let is_unlike = |&(_, (width, in_brackets)): &(usize, (usize, bool))| match doubt {
            Doubt::List => !label.is_empty() || width != count,
            _ if count == 1 && width == digits && !in_brackets => false,
            Doubt::Values => !label.is_empty() || width > count + 1 && !(leads && is_sizes(line)),
            Doubt::Counter => {
                width > 2
                    && (is_numbered && leads || in_brackets != (line[0].span > 0) && digits <= 2)
            }
        };
        if !near.is_empty() && near.iter().all(is_unlike)
            || name(label).is_some_and(is_scalar) && count == 1
        {
            kinds[i] = Line::Label;
        }
    }
}

/// Drops the named lists, such as a weight distribution, that come with a matrix. Gives their places.
pub fn drop_side_lists(text: &str, found: &mut Vec<Found>) -> Vec<usize> {
    let is_side = |matrix: &Found| {
        let own = &text[matrix.span.clone()];
        let count = |digits: fn(char) -> bool| own.matches(digits).count();
        let has_other_numbers =
            3 * count(|c| ('3'..='9').contains(&c)) > count(|c| c.is_ascii_digit());
        let is_other = |name| {
            pattern!(r"\bx *[+^]|\b0x").is_match(own) || !is_matrix_name(name) && has_other_numbers
        };
        matrix.name.is_some_and(|name| is_side_name(name) || matrix.rows.is_err() && is_other(name))
    };
    if found.iter().all(is_side) {
        return Vec::new();
    }
    found.extract_if(.., |matrix| is_side(matrix)).map(|matrix| matrix.span.start).collect()
}
