//! The notation of one entry: `8`, `8-9`, `8,9`, `>= 8`, `8*`, `7(8*)`, and the same with terms
//! such as `16s+1`.

use super::claims::Linear;
use super::field::Field;
use super::series;
use crate::check::MAX_STATED_LENGTH;
use crate::read::fault::Fault;

/// Symbols that decorate a number without changing it.
const MARKS: &str = "*∗⋆★†‡§¶♯♭◦°•◇♦△'′!?⁰¹²³⁴⁵⁶⁷⁸⁹⁺ᵃᵇᶜᵈᵉ";

/// The numbers by which spreadsheets count the days of this century.
const DAYS: std::ops::Range<usize> = 36_526..73_051;

/// No entry is longer, footnotes included.
const MAX_CHARS: usize = 200;

pattern!(DATE, r"(?i)jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|date|\d[-/]\d+[-/]\d");

#[derive(Clone, Debug, Default)]
pub(super) struct Printed {
    pub bounds: [Option<Linear>; 2],
    /// Both bounds are one number, and the table as a whole says what that claims.
    pub is_single: bool,
    pub text: String,
    pub marked: bool,
    /// A second number stands in parentheses.
    pub aside: bool,
    /// One of those parentheses is missing.
    pub mended: bool,
}

/// An entry where it stands.
pub(super) struct Found<'a> {
    pub n: Linear,
    pub index: usize,
    pub printed: Printed,
    pub field: &'a Field,
    /// The first value of the parameter, if the row states one.
    pub least: Option<i128>,
}

impl Printed {
    pub fn is_zero(&self) -> bool {
        self.bounds[1].is_some() && self.bounds.iter().flatten().all(|term| term.at(1) == 0)
    }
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

/// The length in a field. If that is no term in a parameter, it is `expected` to be a number.
pub(super) fn length(field: &Field, expected: &str) -> Result<Linear, Fault> {
    if !series::grows(&field.text) {
        let number = label(&field.text).map(|(_, n)| Linear::number(n));
        return number.ok_or_else(|| field.unexpected(expected));
    }
    let bare = series::without_start(&field.text).and_then(|text| unmarked(&text));
    let term = bare.and_then(|text| series::term(text.trim_start_matches(['n', ' ', '='])));
    term.ok_or_else(|| field.unexpected("a length in one parameter, such as 31s+5"))
}

/// The text with a space for each mark, so that `1*2` does not become 12.
fn unmarked(text: &str) -> Option<String> {
    let is_decorated = text.len() <= MAX_CHARS && text.contains(['^', '_']);
    let script = || pattern!(r"[\^_]\{(?:[^{}]|\{[^{}]*\})*\}").replace_all(text, " ");
    let plain = if is_decorated { script() } else { text.into() };
    (text.len() <= MAX_CHARS).then(|| plain.replace(|c| MARKS.contains(c), " "))
}

fn term(text: &str) -> Option<Linear> {
    number(text).map(Linear::number).or_else(|| series::term(text))
}

/// The ends of `8-9` or `8,9,10`. A list with a gap is no interval: `[8,4,4]` is a code.
fn interval(text: &str) -> Option<[Option<Linear>; 2]> {
    let bracketed = [('[', ']'), ('(', ')'), ('{', '}')]
        .iter()
        .find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let text = bracketed.unwrap_or(text);
    let rising = |separator: &str| {
        let list = text.split(separator).map(term).collect::<Option<Vec<Linear>>>();
        let list = list.filter(|list| list.len() > 2 && list.is_sorted_by(|a, b| a.plus(1) == *b));
        let cut = |(at, _)| Some([term(&text[..at])?, term(&text[at + separator.len()..])?]);
        let rises = |[a, b]: &[Linear; 2]| a.slope == b.slope && a.constant <= b.constant;
        let pair = || text.match_indices(separator).filter_map(cut).find(rises);
        list.map(|list| [list[0], list[list.len() - 1]]).or_else(pair)
    };
    let separators = ["---", "--", "-", "...", "..", "…", "∼", "or", "to", ","];
    separators.into_iter().find_map(rising).map(|ends| ends.map(Some))
}

fn bounds(text: &str) -> Option<Printed> {
    let text = text.trim();
    if let Some(value) = term(text) {
        return Some(Printed { bounds: [Some(value); 2], is_single: true, ..Printed::default() });
    }
    let after = |signs: &[&str]| signs.iter().find_map(|sign| term(text.strip_prefix(sign)?));
    let lower = after(&[">=", "≥", "⩾"]).or_else(|| Some(after(&[">"])?.plus(1)));
    let below = || after(&["<"]).filter(|&term| term != Linear::number(0));
    let upper = after(&["<=", "≤", "⩽"]).or_else(|| Some(below()?.plus(-1)));
    let bounds = if lower.or(upper).is_some() { [lower, upper] } else { interval(text)? };
    Some(Printed { bounds, ..Printed::default() })
}

pub(super) fn parse(text: &str) -> Option<Printed> {
    let plain = unmarked(text)?;
    let marked = plain != text && number(text).is_none();
    let with_aside = || {
        let closed = plain.trim().strip_suffix(')');
        let opened = closed.unwrap_or(&plain).split_once('(');
        let (main, aside) = opened.or_else(|| closed?.split_once(' '))?;
        let mended = closed.is_none() || opened.is_none();
        bounds(aside).and(Some(Printed { aside: true, mended, ..bounds(main)? }))
    };
    Some(Printed { text: text.to_owned(), marked, ..bounds(&plain).or_else(with_aside)? })
}

/// The entry in a field about length `n`, or `None` if it is blank.
pub(super) fn read(field: &Field, n: Linear) -> Result<Option<Printed>, Fault> {
    let Field { text, spot, merged } = field;
    if field.is_blank() {
        return Ok(None);
    } else if *merged {
        let entry = field.quoted();
        return Err(spot.fault(format!("the entry {entry} spans several cells; write it in each")));
    }
    let s = n.letter;
    let fits = |printed: &Printed| printed.bounds.iter().flatten().all(|term| term.letter == s);
    if n.slope > 0 {
        let printed = series::without_start(text).and_then(|text| parse(&text)).filter(fits);
        let expected = || format!("a distance in the one parameter of the length {n}");
        return printed.map(Some).ok_or_else(|| field.unexpected(&expected()));
    }
    let is_day = number(text).is_some_and(|day| DAYS.contains(&day) && day as i128 > n.constant);
    parse(text).filter(|printed| fits(printed) && !is_day).map(Some).ok_or_else(|| {
        let hint = if is_day || DATE.is_match(text) {
            "; a spreadsheet may have turned a range into a date"
        } else if series::grows(text) {
            "; an entry in a parameter needs a length in the same one, such as 31s+5"
        } else {
            ""
        };
        let expected = "a number, a rising range such as 8-9, or a blank";
        spot.fault(format!("expected {expected}, found {}{hint}", field.quoted()))
    })
}
