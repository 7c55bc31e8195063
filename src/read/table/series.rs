//! Entries in one parameter: a length `31s+5` with a distance `16s+1`, for every s from some value.

use super::Meaning;
use super::entry::{Shape, unmarked};
use super::place::Fault;
use super::sheet::{Field, Section};
use crate::check::{Parameter, Table};
use crate::read::text::excerpt;
use std::collections::BTreeSet;
use std::fmt;

/// The most such entries of one table.
const MAX_SERIES: usize = 2000;

// The letters d, k and n name columns, and e belongs to a number such as 1e+6.
pattern!(
    TERM,
    r"^(?:(?<before>[0-9]{1,9}) *\+ *)?(?<slope>[1-9][0-9]{0,8})? *[·×]? *(?<letter>[a-cf-jlmo-zℓ])(?: *(?<sign>[+-]) *(?<after>[0-9]{1,9}))?$"
);
pattern!(GROWS, r"^(?:n *= *)?(?:[0-9]+ *\+ *)?[0-9]+ *[·×*]? *[a-cf-jlmo-zℓ]\b");
pattern!(POWER, r"[a-zℓ] *(?:\^\{?[0-9]|[⁰¹²³⁴⁵⁶⁷⁸⁹])");
pattern!(
    FROM,
    r"[,;]? *\(?(?:\b(?:for|if|when|with|where) +(?:all |every |any )?)?\b(?<letter>[a-zℓ]) *(?<sign>>=|≥|⩾|>) *(?<least>[0-9]{1,9})\b\)?"
);
pattern!(POSITIVE, r"\bpositive integers? ([a-zℓ])\b", r"\b([a-zℓ]) (?:is|be) (?:a|any) positive");
pattern!(
    RESTRICTED,
    r"\b([a-zℓ]) *(?:[<≤⩽=≠≡∈]|!=|\\(?:neq?|equiv|in)\b|(?:is )?(?:even|odd)\b)",
    r"\b(?:even|odd|large) ([a-zℓ])\b",
    r"[0-9] *(?:<=?|≤|⩽) *([a-zℓ])\b"
);

/// `slope * letter + constant`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Linear {
    pub letter: char,
    pub slope: i128,
    pub constant: i128,
}

impl Linear {
    pub fn at(self, s: i128) -> i128 {
        self.slope * s + self.constant
    }

    fn parse(text: &str) -> Option<Linear> {
        let parts = TERM.captures(text.trim())?;
        let number =
            |name: &str| parts.name(name).and_then(|part| part.as_str().parse::<i128>().ok());
        let constant = match (number("before"), number("after")) {
            (Some(_), Some(_)) => return None,
            (None, Some(after)) if &parts["sign"] == "-" => -after,
            (before, after) => before.or(after).unwrap_or(0),
        };
        let letter = parts["letter"].chars().next()?;
        Some(Linear { letter, slope: number("slope").unwrap_or(1), constant })
    }
}

impl fmt::Display for Linear {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.slope, self.letter)?;
        if self.constant == 0 { Ok(()) } else { write!(f, "{:+}", self.constant) }
    }
}

/// A claim about the cells of one dimension, for every value of a parameter from `least` on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    pub n: Linear,
    pub k: usize,
    /// At least one of the bounds is there.
    pub lower: Option<Linear>,
    pub upper: Option<Linear>,
    /// The length is at least k from here on.
    pub least: i128,
    pub place: String,
}

/// The same, before it is known what a single term means and what the caption says.
pub(super) struct Open<'a> {
    n: Linear,
    k: usize,
    pub shape: Shape<Linear>,
    least: Option<i128>,
    field: &'a Field,
}

/// Whether the field is meant as a length in a parameter.
pub(super) fn grows(field: &Field) -> bool {
    GROWS.is_match(&field.text)
}

/// The text without its marks and without a condition such as `s >= 1`.
fn bare(field: &Field) -> Option<String> {
    unmarked(&FROM.replace(&field.text, "")).filter(|_| !POWER.is_match(&field.text))
}

fn shape(text: &str) -> Option<Shape<Linear>> {
    let text = text.trim();
    let after =
        |signs: &[&str]| signs.iter().find_map(|sign| Linear::parse(text.strip_prefix(sign)?));
    let moved = |by: i128| move |term: Linear| Linear { constant: term.constant + by, ..term };
    let lower = after(&[">=", "≥", "⩾"]).or_else(|| after(&[">"]).map(moved(1)));
    let upper = after(&["<=", "≤", "⩽"]).or_else(|| after(&["<"]).map(moved(-1)));
    if lower.or(upper).is_some() {
        return Some(Shape::Bounds(lower, upper));
    }
    let inside = text.strip_prefix(['[', '{']).and_then(|rest| rest.strip_suffix([']', '}']));
    let text = inside.unwrap_or(text);
    let separators = ["--", "-", "..", "…", "∼", " or ", " to ", ","];
    let mut cuts = separators.into_iter().flat_map(|separator| text.match_indices(separator));
    let range = cuts.find_map(|(at, separator)| {
        let (lower, upper) =
            (Linear::parse(&text[..at])?, Linear::parse(&text[at + separator.len()..])?);
        let rises = lower.slope == upper.slope && lower.constant <= upper.constant;
        rises.then_some(Shape::Bounds(Some(lower), Some(upper)))
    });
    Linear::parse(text).map(Shape::Single).or(range)
}

/// The distance in a field, or `None` if it is blank.
fn distance(field: &Field, n: Linear) -> Result<Option<Shape<Linear>>, Fault> {
    if field.is_blank() {
        return Ok(None);
    }
    let s = n.letter;
    let is_in_s = |shape: &Shape<Linear>| {
        let (lower, upper) = shape.bounds(Meaning::Values);
        lower.into_iter().chain(upper).all(|term| term.letter == s)
    };
    let shape =
        bare(field).and_then(|text| shape(&text)).filter(|shape| is_in_s(shape) && !field.merged);
    shape.map(Some).ok_or_else(|| {
        field.unexpected(&format!(
            "a distance in the one parameter of the length {n}, such as 16{s}+1 or \"16{s}+1 or 16{s}+2\""
        ))
    })
}

/// The least value of `letter` that these words state, if they state one.
fn stated_least(words: &[&str], letter: char) -> Result<Option<i128>, String> {
    let is_own = |parts: &regex::Captures| {
        parts.iter().skip(1).flatten().next().is_some_and(|own| own.as_str().starts_with(letter))
    };
    let mut values = BTreeSet::new();
    for &text in words {
        if RESTRICTED.captures_iter(text).any(|parts| is_own(&parts)) {
            let text = excerpt(text, 60);
            return Err(format!(
                "\"{text}\" restricts {letter}; only a form such as {letter} >= 1 is read"
            ));
        }
        for parts in FROM.captures_iter(text).filter(is_own) {
            values.extend(
                parts["least"].parse().map(|least: i128| least + i128::from(&parts["sign"] == ">")),
            );
        }
        values.extend(POSITIVE.captures_iter(text).filter(is_own).map(|_| 1));
    }
    match Vec::from_iter(values)[..] {
        [first, second, ..] => Err(format!(
            "both {letter} >= {first} and {letter} >= {second} are stated; give each row its own, in a column {letter}"
        )),
        ref one => Ok(one.first().copied()),
    }
}

/// What makes a condition of a field, if a column of this name is about the parameter `s`.
fn prefix(column: &str, s: char) -> Option<String> {
    match column.to_lowercase().strip_suffix(s)? {
        "" => Some(s.to_string()),
        "least " | "from " => Some(format!("{s} >= ")),
        _ => None,
    }
}

/// The entry of a row whose `length` [`grows`], or `None` if it is blank. The fields are those of
/// a value, a lower bound and an upper bound. `row` has all fields that may hold a condition, each
/// with the name of its column.
pub(super) fn read<'a>(
    length: &'a Field,
    k: usize,
    fields: [Option<&'a Field>; 3],
    row: &[(&str, &Field)],
) -> Result<Option<Open<'a>>, Fault> {
    let n = bare(length).and_then(|text| Linear::parse(text.trim_start_matches(['n', ' ', '='])));
    let n = n.ok_or_else(|| length.unexpected("a length in one parameter, such as 31s+5"))?;
    let [value, lower, upper] =
        fields.map(|field| field.map_or(Ok(None), |field| distance(field, n)));
    let side = |shape: Option<Shape<Linear>>, field: Option<&Field>| match (shape, field) {
        (Some(Shape::Single(term)), _) => Ok(Some(term)),
        (Some(_), Some(field)) => Err(field.spot.fault("expected one term in a column of bounds")),
        _ => Ok(None),
    };
    let shape = match (value?, side(lower?, fields[1])?, side(upper?, fields[2])?) {
        (Some(shape), ..) => shape,
        (None, None, None) => return Ok(None),
        (None, lower, upper) => Shape::Bounds(lower, upper),
    };
    let mut words = vec![length.text.clone()];
    for (name, field) in row.iter().filter(|(_, field)| !field.is_blank()) {
        let (s, text) = (n.letter, &field.text);
        let condition = match prefix(name, s) {
            Some(prefix) if !text.starts_with(s) => format!("{prefix}{text}"),
            _ => text.clone(),
        };
        if prefix(name, s).is_some() && !FROM.is_match(&condition) {
            return Err(field
                .unexpected("a condition such as >= 1, or a number under the name \"least s\""));
        }
        words.push(condition);
    }
    let least = stated_least(&Vec::from_iter(words.iter().map(String::as_str)), n.letter);
    let least = least.map_err(|cause| length.spot.fault(cause))?;
    Ok(Some(Open {
        n,
        k,
        shape,
        least,
        field: fields.into_iter().flatten().next().unwrap_or(length),
    }))
}

pub(super) fn check_count(found: &[Open]) -> Result<(), Fault> {
    let is_within = found.len() <= MAX_SERIES;
    is_within.then_some(()).ok_or_else(|| Fault::above_limit(MAX_SERIES, "entries in a parameter"))
}

impl Open<'_> {
    /// Whether a column of this name holds conditions on the parameter.
    pub fn is_named(&self, column: &str) -> bool {
        prefix(column, self.n.letter).is_some()
    }

    /// A row's own condition comes before that of the caption.
    pub fn settle(
        &self,
        section: &Section,
        function: Table,
        single: Meaning,
    ) -> Result<Series, Fault> {
        let Open { n, k, shape, least, field } = *self;
        if function.measures() == Parameter::Dimension {
            return Err(field
                .spot
                .fault("a length in a parameter is read for a fixed k, not for LCK[n,d]"));
        }
        if k == 0 {
            return Err(field.spot.fault("expected a dimension of at least 1"));
        }
        let of_table = || {
            let words = section.words();
            let least = stated_least(&Vec::from_iter(words.iter().map(String::as_str)), n.letter);
            least.map_err(|cause| section.spot.fault(cause))
        };
        let stated = least.map_or_else(of_table, |own| Ok(Some(own)))?;
        let defined_from = -(n.constant - k as i128).div_euclid(n.slope);
        let (lower, upper) = shape.bounds(single);
        let least = stated.unwrap_or(0).max(defined_from);
        Ok(Series { n, k, lower, upper, least, place: field.spot.to_string() })
    }
}
