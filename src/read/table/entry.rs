//! The notation of one entry: `8`, `8-9`, `8,9`, `>= 8`, `8*`, `7(8*)`.

use super::place::Fault;
use super::sheet::Field;
use super::{Meaning, series};
use crate::check::MAX_STATED_LENGTH;
use crate::read::text::excerpt;

/// Symbols that decorate a number without changing it.
const MARKS: &str = "*∗⋆★†‡§¶♯♭◦°•◇♦△'′!?⁰¹²³⁴⁵⁶⁷⁸⁹⁺ᵃᵇᶜᵈᵉ";

/// What a cell of a workbook shows if its formula was never computed.
pub(super) const UNSAVED_FORMULA: &str = "(a formula without a saved value)";

/// The numbers by which spreadsheets count the days of this century.
const DAYS: std::ops::Range<usize> = 36_526..73_051;

/// No entry is longer, footnotes included.
const MAX_CHARS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape<T = usize> {
    /// A value or a bound: the table as a whole says which.
    Single(T),
    Bounds(Option<T>, Option<T>),
}

impl<T: Copy> Shape<T> {
    pub fn is_single(self) -> bool {
        matches!(self, Shape::Single(_))
    }

    pub fn bounds(self, single: Meaning) -> (Option<T>, Option<T>) {
        match (self, single) {
            (Shape::Bounds(lower, upper), _) => (lower, upper),
            (Shape::Single(value), Meaning::Values) => (Some(value), Some(value)),
            (Shape::Single(value), Meaning::Lower) => (Some(value), None),
            (Shape::Single(value), Meaning::Upper) => (None, Some(value)),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Printed {
    pub shape: Shape,
    pub text: String,
    pub marked: bool,
    /// A second number stands in parentheses.
    pub aside: bool,
    /// One of those parentheses is missing.
    pub mended: bool,
}

impl Printed {
    pub fn is_zero(&self) -> bool {
        matches!(self.shape, Shape::Single(0) | Shape::Bounds(None | Some(0), Some(0)))
    }
}

pub(super) fn is_blank(text: &str) -> bool {
    text.chars().all(|c| "-?*.·…:×/ ".contains(c))
        || ["na", "n/a", "#n/a", "nan", "null", "none"].iter().any(|w| text.eq_ignore_ascii_case(w))
}

/// A whole number, also as spreadsheets write it: `8`, `'8`, `8.0`, `8E+00`.
pub(super) fn number(text: &str) -> Option<usize> {
    let text = text.trim().trim_start_matches('\'');
    let text = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(text);
    if text.contains(['e', 'E']) && text.contains('+') && text.starts_with(char::is_numeric) {
        let value: f64 = text.parse().ok()?;
        return (value.fract() == 0.0 && value < 1e6).then_some(value as usize);
    }
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    // Three zeros could be a thousand.
    let is_whole = ["0", "00"].contains(&fraction) && whole.bytes().all(|b| b.is_ascii_digit());
    whole.parse().ok().filter(|&value| is_whole && value <= MAX_STATED_LENGTH)
}

/// A row or column label without its marks: `8` or `k = 8`, with the letter if there is one.
pub(super) fn label(text: &str) -> Option<(Option<char>, usize)> {
    let text = unmarked(text)?.to_lowercase();
    match text.split_once('=').map(|(letter, value)| (letter.trim(), value)) {
        Some((letter @ ("n" | "k" | "d"), value)) => Some((letter.chars().next(), number(value)?)),
        _ => Some((None, number(&text)?)),
    }
}

/// The text with a space for each mark, so that `1*2` does not become 12.
pub(super) fn unmarked(text: &str) -> Option<String> {
    if text.len() > MAX_CHARS {
        return None;
    }
    let (mut plain, mut depth, mut chars) = (String::new(), 0, text.chars().peekable());
    while let Some(c) = chars.next() {
        match c {
            '^' | '_' if depth == 0 && chars.next_if_eq(&'{').is_some() => {
                depth = 1;
                plain.push(' ');
            }
            '{' if depth > 0 => depth += 1,
            '}' if depth > 0 => depth -= 1,
            _ if depth > 0 => {}
            c => plain.push(if MARKS.contains(c) { ' ' } else { c }),
        }
    }
    (depth == 0).then_some(plain)
}

fn shape(text: &str) -> Option<Shape> {
    let text = text.trim();
    if let Some(value) = number(text) {
        return Some(Shape::Single(value));
    }
    let after = |signs: &[&str]| signs.iter().find_map(|sign| number(text.strip_prefix(sign)?));
    let lower = after(&[">=", "≥", "⩾"]).or_else(|| Some(after(&[">"])? + 1));
    let upper = after(&["<=", "≤", "⩽"]).or_else(|| after(&["<"])?.checked_sub(1));
    if lower.or(upper).is_some() {
        return Some(Shape::Bounds(lower, upper));
    }
    let bracketed = [('[', ']'), ('(', ')'), ('{', '}')]
        .iter()
        .find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let text = bracketed.unwrap_or(text);
    let rising = |separator: &str| {
        let values = text.split(separator).map(number).collect::<Option<Vec<usize>>>()?;
        let is_range = values.len() == 2 && values.is_sorted();
        // A longer list stands for an interval only if it has no gap: [8,4,4] is a code.
        let is_list = values.len() > 2 && values.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        (is_range || is_list)
            .then(|| Shape::Bounds(values.first().copied(), values.last().copied()))
    };
    ["---", "--", "-", "...", "..", "…", "∼", "or", "to", ","].into_iter().find_map(rising)
}

fn parse(text: &str) -> Option<Printed> {
    let plain = unmarked(text)?;
    let printed = |shape, aside, mended| {
        let marked = plain != text && number(text).is_none();
        Printed { shape, text: text.to_owned(), marked, aside, mended }
    };
    if let Some(shape) = shape(&plain) {
        return Some(printed(shape, false, false));
    }
    let plain = plain.trim();
    let closed = plain.strip_suffix(')');
    let opened = closed.unwrap_or(plain).split_once('(');
    let (main, aside) = opened.or_else(|| closed?.split_once(' '))?;
    shape(aside)?;
    Some(printed(shape(main)?, true, closed.is_none() || opened.is_none()))
}

/// The entry in a field about length `n`, or `None` if it is blank.
pub(super) fn read(field: &Field, n: usize) -> Result<Option<Printed>, Fault> {
    if field.is_blank() {
        return Ok(None);
    }
    let found = excerpt(&field.text, 40);
    if field.merged {
        let cause = format!("the entry \"{found}\" spans several cells; write it in each");
        return Err(field.spot.fault(cause));
    }
    let printed = parse(&field.text);
    let is_day = number(&field.text).is_some_and(|value| DAYS.contains(&value) && value > n);
    printed.filter(|_| !is_day).map(Some).ok_or_else(|| {
        let months = "jan feb mar apr may jun jul aug sep oct nov dec".split(' ');
        let is_date = is_day
            || found.matches(['/', '-']).count() == 2
            || months.into_iter().any(|month| found.to_lowercase().contains(month));
        let mut fault = field.unexpected("a number, a rising range such as 8-9, or a blank");
        fault
            .cause
            .extend(is_date.then_some("; a spreadsheet may have turned a range into a date"));
        let hint = "; an entry in a parameter needs a length in the same one, such as 31s+5";
        fault.cause.extend((series::grows(field) && found.contains('s')).then_some(hint));
        fault
    })
}
