//! Finds where a text names an alphabet other than GF(2).
//!
//! A matrix of 0 and 1 over GF(3) looks binary, and so does a table of ternary codes. Only the
//! words around them tell.

use super::text::excerpt;
use regex::Regex;
use std::sync::LazyLock;

/// A place where another alphabet is named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mention {
    /// The byte of the text at which it starts.
    pub at: usize,
    /// The words as they stand, fit for a message.
    pub words: String,
}

/// Each pattern names an alphabet. If it has a group, that is the alphabet's size.
const PATTERNS: [&str; 6] = [
    r"(?i)\b(?:ternary|quaternary|quinary|septenary|non-?binary|q\$?-ary|hermitian)",
    r"\b(?:GF|FiniteField|GaloisField|Integers|IntegerRing|Zmod|ZmodnZ|Z)\s*\(\s*(\d+(?:\s*(?:\^|\*\*|,)\s*\d+)?)",
    r"(?:\\(?:mathbb|mathbf|mathrm|Bbb|bf)\s*\{?\s*[FZ]\}?|\\FF|\\ZZ|\b[FZ]|\bGF|[𝔽ℤ])_\{?(\d+(?:\^\{?\d+)?)",
    r#"(?i)(?:\bover|\bfield"?\s*[:=]?)\s*"?(?:GF|[FZ𝔽ℤ])?(\d+(?:\^\d+)?)\s*(?:[^\s\w]|$|\n)"#,
    r#"(?i)\b(?:q|field[ _-]?(?:size|order)|characteristic)["'$]?\s*:?[:=]\s*["'$]?(\d+(?:\^\{?\d+)?)|\]\s*,\s*order\s*=\s*(\d+(?:\^\d+)?)"#,
    r"\[\s*\w+\s*,\s*\w+\s*(?:,\s*\w+\s*)?\]_\{?(\d+)",
];

static EXPRESSIONS: LazyLock<Vec<Regex>> =
    LazyLock::new(|| PATTERNS.iter().filter_map(|pattern| Regex::new(pattern).ok()).collect());

/// The first mention in `text` of an alphabet that is not GF(2).
pub fn other(text: &str) -> Option<Mention> {
    let first = |expression: &Regex| {
        expression.captures_iter(text).find_map(|groups| {
            let size = groups.iter().skip(1).flatten().next().map(|size| size.as_str());
            groups.get(0).filter(|_| !matches!(size, Some("2" | "2^1")))
        })
    };
    let found = EXPRESSIONS.iter().filter_map(first).min_by_key(regex::Match::start)?;
    Some(Mention { at: found.start(), words: excerpt(found.as_str().trim(), 40) })
}
