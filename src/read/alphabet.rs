//! Finds where a text names an alphabet other than GF(2).
//!
//! A matrix of 0 and 1 over GF(3) looks binary, and so does a table of ternary codes. Only the
//! words around them tell.

use super::pattern::compile;
use super::text::excerpt;
use regex::{Captures, Regex};
use std::sync::LazyLock;

/// A place where another alphabet is named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mention {
    /// The byte of the text at which it starts.
    pub at: usize,
    /// The words as they stand, fit for a message.
    pub words: String,
}

/// The alphabets that have a name, each with its size. 0 stands for any size but 2.
const NAMES: [(&str, u64); 8] = [
    ("binary", 2),
    ("ternary", 3),
    ("quaternary", 4),
    ("hermitian", 4),
    ("quinary", 5),
    ("septenary", 7),
    ("non", 0),
    ("q", 0),
];

/// Each pattern names an alphabet. The first group that matches is its size, and SIZE may be a power.
const PATTERNS: [&str; 12] = [
    r"(?i)\b(?:(?:non[- ]?)?binary|ternary|quaternary|quinary|septenary|q\$?-ary|hermitian|(\d+)\$?-ary)",
    r"\b(?:GF|gf|FiniteField|GaloisField|Integers|IntegerRing|IntegerModRing|ResidueClassRing|Zmod|ZmodnZ|Z)\}?\s*\(\s*(SIZE(?:\s*,\s*\d+)?)\s*\)?",
    // Outside braces an exponent belongs to the vector space.
    r"(?:\\(?:mathbb|mathbf|mathrm|Bbb|bf)\s*\{?\s*[FZ]\}?|\\FF|\\ZZ|\b[FZ]|\bGF|[𝔽ℤ])_(?:\{(SIZE)\}|(\d+))(?:\s*:?=)?",
    r"(?:\bGF|[𝔽ℤ]|\bZ_?2Z_?)(\d+)|(?:\b[FZ]|[𝔽ℤ])([₀-₉]+)|\bZ/(\d+)Z\b|\bZ(4)\b",
    r"(?i)\bover\s+(?:the\s+(?:field|ring)\s+)?(?:GF|[FZ]) ?(\d+)\b",
    r#"(?i)(?:\b|_)(?:field|alphabet|ring)["']?[ \t]*:?[:=][ \t]*(?:\{\s*"(?:order|size)": *)?["']?(?:GF|[FZ])?(SIZE)\b"#,
    r#"(?i)\b(?:q|(?:field|alphabet)[ _-]?(?:size|order)|characteristic)["'$]?[ \t]*:?[:=][ \t]*["'$]?(SIZE(?:\.\d+)?)"#,
    r"(?i)\bfield\s+(?:in\s+[a-z0-9]+\s+)?(?:of|with)\s+(?:(?:size|order)\s+(SIZE)|(\d+)\s+elements)|\bintegers\s+modulo\s+(\d+)",
    r"(?m)\border=([3-9])\b|^q[ \t,;]+(\d+)$|(?i:\b(?:entries|arithmetic|matrix|code) mod(?:ulo)? (\d+))",
    // What Python writes after an array. The text may start where the array ends.
    r"(?m)(?:^|\]),?\s*order=(SIZE)(?:\)|, irreducible)|(?:^|\])\)[ \t]*%[ \t]*(\d+)[ \t]*$",
    r"\[\s*[a-z0-9]+\s*,\s*[a-z0-9]+\s*(?:,[^\]\[\n]{1,16})?\](?:_\{?(\d+)\}?|([₀-₉]+))",
    r"F\}?_?\{?2\}?\s*\+\s*[uv]\s*(?:\\[a-z]+\s*\{?)?F",
];

static EXPRESSIONS: LazyLock<[Regex; PATTERNS.len()]> = LazyLock::new(|| {
    let size = r"\d+(?:\s*(?:\^|\*\*)\s*(?:\{\d+\}|\d+|[a-z]\b))?";
    PATTERNS.map(|pattern| compile(&pattern.replace("SIZE", size)))
});

/// The size of the alphabet that a pattern found, or `None` if that is no alphabet after all.
fn size(groups: &Captures) -> Option<u64> {
    let words = groups[0].to_lowercase();
    let Some(written) = groups.iter().skip(1).flatten().next() else {
        // What has neither a size nor a name is a ring that extends GF(2).
        return Some(
            NAMES.iter().find(|(name, _)| words.starts_with(name)).map_or(4, |known| known.1),
        );
    };
    // `F_3 = ...` is a variable, and `q = 0.5` a probability.
    if words.ends_with('=') || written.as_str().trim_end_matches(".0").contains('.') {
        return None;
    }
    let ordinary = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (u32::from(c) - u32::from('₀')) as u8),
        c => c,
    };
    let written: String = written.as_str().trim_end_matches(".0").chars().map(ordinary).collect();
    let mut parts =
        written.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
    let base: u64 = parts.next()?.parse().ok()?;
    // An exponent such as m is taken to be large.
    let exponent = parts.next().map_or(1, |exponent| exponent.parse().unwrap_or(8));
    Some(base.checked_pow(exponent).unwrap_or(0)).filter(|_| base > 1 && exponent > 0)
}

/// The first mention in `text` of an alphabet whose size passes `test`, with that size.
pub(super) fn first(text: &str, test: fn(u64) -> bool) -> Option<(Mention, u64)> {
    // Most files are bare rows, and reading one takes less time than compiling the patterns.
    if text.bytes().all(|byte| byte.is_ascii_digit() || b" \t\n,;[]".contains(&byte)) {
        return None;
    }
    let own = |expression: &Regex| {
        let mut all = expression.captures_iter(text);
        all.find_map(|groups| groups.get(0).zip(size(&groups).filter(|&size| test(size))))
    };
    let (found, size) =
        EXPRESSIONS.iter().filter_map(own).min_by_key(|(found, _)| found.start())?;
    let words = found.as_str().trim_start_matches([']', ')', ',', '_']).trim();
    let words = if words.contains('(') { words } else { words.trim_end_matches(')') };
    Some((Mention { at: found.start(), words: excerpt(words, 40) }, size))
}

/// The first mention in `text` of an alphabet that is not GF(2).
pub fn other(text: &str) -> Option<Mention> {
    first(text, |size| size != 2).map(|(mention, _)| mention)
}
