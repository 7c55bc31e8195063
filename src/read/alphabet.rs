//! The one detector of the field: where a text names an alphabet, for matrices and for tables.
//!
//! A matrix of 0 and 1 over GF(3) looks binary, and so does a table of ternary codes. Only the
//! words around them tell.

use super::pattern::compile;
use super::text::excerpt;
use crate::check::Field;
use regex::{Captures, Regex};
use std::sync::LazyLock;

/// A place where an alphabet is named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mention {
    /// The byte of the text at which it starts.
    pub at: usize,
    /// The words as they stand, fit for a message.
    pub words: String,
    /// The number of symbols, or 0 for an unknown number other than 2.
    pub size: u64,
}

impl Mention {
    /// The field that it names, if that is one of ours. Z/3 is GF(3), but Z/4 is not GF(4).
    pub fn field(&self) -> Option<Field> {
        let modular = pattern!(r#"(?i)\bz[^(]|ℤ|integer|residue|mod|ring|char|"p"|%"#);
        let is_ring = self.words.contains('+') || self.size == 4 && modular.is_match(&self.words);
        Field::of_order(self.size).filter(|_| !is_ring)
    }

    /// A Hermitian form suits GF(4), but also GF(9) and GF(16).
    pub fn is_vague(&self) -> bool {
        self.words.eq_ignore_ascii_case("hermitian")
    }

    /// Whether `text` names the alphabet in one of the phrases that leave a code binary.
    pub fn is_in_passing(&self, text: &str) -> bool {
        if self.size == 2 {
            return false;
        }
        let start = (self.at.saturating_sub(100)..).find(|&at| text.is_char_boundary(at));
        let before = &text[start.unwrap_or(0)..self.at];
        let made_from = pattern!(
            r"(?i)\b(?:(?:image|subfield subcode|trace code|expansion) of[^.:=]{0,40}|(?:roots?|zeros|alpha) (?:in|of|from) )$"
        );
        let other_thing = pattern!(
            r"(?i)\b(?:binary[^.:=\n]*\b(?:from|of an?|of the)\b[^.:=\n]*|(?:like|unlike|than|not|versus)(?: an?| the)?(?: over)? )$"
        );
        let family = pattern!(r"(?i)\b(?:BCH|Goppa|alternant|Melas|Zetterberg)\b.*$");
        let group = pattern!(r"(?i)\b(?:group|aut|automorphisms?|invariant|symmetry)\b.*$");
        // Binary quadratic residue codes exist for the primes next to a multiple of 8.
        let residues = pattern!(r"(?i)\b(?:residue|QR|Paley)\b.*$");
        let is_even = self.size > 2 && self.size.is_multiple_of(2);
        other_thing.is_match(before)
            || is_even && (made_from.is_match(before) || self.size >= 8 && family.is_match(before))
            || self.words.starts_with(['Z', 'o']) && group.is_match(before)
            || self.words.starts_with('q')
                && matches!(self.size % 8, 1 | 7)
                && residues.is_match(before)
    }
}

/// The alphabets that have a name, each with its size. 0 stands for any size but 2.
const NAMES: [(&str, u64); 9] = [
    ("binary", 2),
    ("ternary", 3),
    ("trinary", 3),
    ("quaternary", 4),
    ("hermitian", 4),
    ("quinary", 5),
    ("septenary", 7),
    ("non", 0),
    ("q", 0),
];

/// Each pattern names an alphabet. The first group that matches is its size, and SIZE may be a power.
const PATTERNS: [&str; 12] = [
    r"(?i)\b(?:(?:non[- ]?)?binary|ternary|trinary|quaternary|quinary|septenary|q\$?-ary|hermitian|(\d+)\$?-ary)",
    r"\b(?:GF|gf|FiniteField|GaloisField|Integers|IntegerRing|IntegerModRing|ResidueClassRing|Zmod|ZmodnZ|Z)\}?\s*\(\s*(SIZE(?:\s*,\s*\d+)?)\s*\)?",
    // Outside braces an exponent belongs to the vector space.
    r"(?:\\(?:mathbb|mathbf|mathrm|Bbb|bf)\s*\{?\s*[FZ]\}?|\\FF|\\ZZ|\b[FZ]|\bGF|[𝔽ℤ])_(?:\{(SIZE)\}|(\d+))(?:\s*:?=)?",
    r"(?:\bGF|[𝔽ℤ]|\bZ_?2Z_?)(\d+)|(?:\b[FZ]|[𝔽ℤ])([₀-₉]+)|\bZ/(\d+)Z\b|\bZ(4)\b",
    r"(?i)\bover\s+(?:the\s+(?:field|ring)\s+)?(?:GF|[FZ]) ?(\d+)\b|\bseq\( *(\d+), *\d+, *\d+,\s*seq",
    r#"(?i)(?:\b|_)(?:field|alphabet|ring)["']?[ \t]*:?[:=][ \t]*(?:\{\s*"(?:order|size)": *)?["']?(?:GF|[FZ])?(SIZE)\b"#,
    r#"(?i)\b(?:q|(?:field|alphabet)[ _-]?(?:size|order)|characteristic)["'$]?[ \t]*:?[:=][ \t]*["'$]?(SIZE(?:\.\d+)?)"#,
    r"(?i)\bfield\s+(?:in\s+[a-z0-9]+\s+)?(?:of|with)\s+(?:(?:size|order)\s+(SIZE)|(\d+)\s+elements)|\bintegers\s+modulo\s+(\d+)",
    r#"(?m)"(?:p|char|modulus)" *: *(\d)\b|\border=([3-9])\b|^q[ \t,;]+(\d+)$|(?i:\b(?:entries|arithmetic|matrix|code) mod(?:ulo)? (\d+))"#,
    // What Python writes after an array.
    r"(?m)\],?\s*order=(SIZE)(?:\)|, irreducible)|\]\)[ \t]*%[ \t]*(\d+)[ \t]*$",
    r"\[\s*[a-z0-9]+\s*,\s*[a-z0-9]+\s*(?:,[^\]\[\n]{1,16})?\](?:_\{?(\d+)\}?|([₀-₉]+))",
    r"F\}?_?\{?[234]\}?\s*\+\s*[uv]\s*(?:\\[a-z]+\s*\{?)?F",
];

static EXPRESSIONS: LazyLock<[Regex; PATTERNS.len()]> = LazyLock::new(|| {
    let size = r"\d+(?:\s*(?:\^|\*\*)\s*(?:\{\d+\}|\d+|[a-z]\b))?";
    PATTERNS.map(|pattern| compile(&pattern.replace("SIZE", size)))
});

/// The size of the alphabet that a pattern found, or `None` if that is no alphabet after all.
fn size(groups: &Captures) -> Option<u64> {
    let words = groups[0].to_lowercase();
    let Some(written) = groups.iter().skip(1).flatten().next() else {
        // What has neither a size nor a name is a ring that extends a field.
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

/// Every mention of an alphabet, in the order of the text.
pub fn mentions(text: &str) -> Vec<Mention> {
    // Most files are bare rows, and reading one takes less time than compiling the patterns.
    if text.bytes().all(|byte| byte.is_ascii_digit() || b" \t\n,;[]".contains(&byte)) {
        return Vec::new();
    }
    let mention = |groups: Captures| {
        let words = groups[0].trim_start_matches([']', ')', ',', '_']).trim();
        let words = if words.contains('(') { words } else { words.trim_end_matches(')') };
        Some(Mention {
            at: groups.get(0)?.start(),
            size: size(&groups)?,
            words: excerpt(words, 40),
        })
    };
    let found = EXPRESSIONS.iter().flat_map(|expression| expression.captures_iter(text));
    let mut all = Vec::from_iter(found.filter_map(mention));
    all.sort_by_key(|mention| mention.at);
    all
}

/// The first mention in `text` of an alphabet that is not GF(2).
pub fn other(text: &str) -> Option<Mention> {
    mentions(text).into_iter().find(|mention| mention.size != 2)
}

// In a program these would be variables or cells, so they count only in the words of a table.
pattern!(
    IN_CAPTION,
    r"(?i)\b(?:q|G?F)_?(?:[3-9]|[1-9][0-9])\b",
    r"\b(?:q|field), (?:[3-9]|[1-9][0-9])\b",
    r"\bq ?(?:=|\\in) ?\{?2 ?(?:,|and|or) ?[3-9] ?(?:[^ <≤0-9]|$)",
    r"\b(?:d|LCD|LCK|LD|LIN|SO|HULL\d+|k)(?:\^[a-z]+)?_(?:[3-9]|1[0-9])(?:\^[a-z]+)? ?[(\[]n, ?[kd][)\]]",
    r"\bd_[3-9]\b|\bd(?:_[0-9])?\^H",
    r"\bfield (?:with|of) (?:order |size )?(?:[3-9]|[1-9][0-9]|three|four|five)\b",
    r"F_\{2\^[^}]*\}|F_2 ?\+ ?[uv]|Z_2 ?Z_4",
    r"\bover (?:[a-z]+ ){0,3}rings?\b|\bover R_|\bLee (?:weight|distance)",
);

/// The field that a match of [`IN_CAPTION`] names, if it names just one.
fn field_in_caption(words: &str) -> Option<Field> {
    let sizes = pattern!(r"(?i)2\^2\}|\d+|three|four|\bover\b").find_iter(words);
    match Vec::from_iter(sizes.map(|size| size.as_str().to_lowercase())).concat().as_str() {
        "3" | "three" => Some(Field::Ternary),
        "4" | "four" | "2^2}" => Some(Field::Quaternary),
        _ => None,
    }
}

/// Whether a caption or heading names this field.
pub fn names(text: &str, field: Field) -> bool {
    if field.is_binary() {
        return pattern!(r"(?i)\bG?F ?[_(]?2\b|(?:\bd|\])_2\b").is_match(text)
            || mentions(text).iter().any(|mention| mention.size == 2);
    }
    mentions(text).iter().any(|mention| mention.field() == Some(field) && !mention.is_vague())
        || IN_CAPTION.find_iter(text).any(|own| field_in_caption(own.as_str()) == Some(field))
}

/// The words of a caption or heading that name another alphabet, or any field but not this one.
pub fn other_in_caption(text: &str, field: Field) -> Option<String> {
    let is_ours = |words: &str| {
        field_in_caption(words) == Some(field)
            || field == Field::Quaternary && words.eq_ignore_ascii_case("d^H")
    };
    let binary = pattern!(r"(?:\bd|\])_2\b").find(text).filter(|_| !field.is_binary());
    let any_field = pattern!(r"(?i)\bF_[qp]\b|\bGF ?\([qp]|(?:\bd|\])_q\b");
    let loose = || {
        let other = IN_CAPTION.find_iter(text).find(|own| !is_ours(own.as_str()));
        other.or(binary).or(any_field.find(text).filter(|_| !names(text, field)))
    };
    let named = mentions(text).into_iter().find(|mention| mention.field() != Some(field));
    named.map(|mention| mention.words).or_else(|| Some(excerpt(loose()?.as_str().trim(), 40)))
}

/// The words that show codes on four symbols not to be linear over GF(4), and their byte.
pub fn not_linear(text: &str) -> Option<(usize, String)> {
    let signs = pattern!(r"(?i)\badditive(?:\b|code)|\bLee (?:weight|distance)|\bover Z ?\(4\)");
    let is_ring = |own: &Mention| own.size == 4 && own.field().is_none();
    let ring = || mentions(text).into_iter().find(|own| is_ring(own) && !own.is_in_passing(text));
    let sign = signs.find(text).map(|sign| (sign.start(), sign.as_str().to_owned()));
    sign.or_else(|| ring().map(|ring| (ring.at, ring.words)))
}

/// Whether a column of this name, in lower case and without spaces, holds the field of its row.
pub fn is_key(name: &str) -> bool {
    pattern!(r"^(?:q|gf|gfq|fq|alphabet(?:size)?q?|(?:base|finite)?field(?:size|order)?q?|char(?:acteristic)?)$")
        .is_match(name)
}

/// Whether the value under such a name says this field.
pub fn is_value(text: &str, field: Field) -> bool {
    let value = pattern!(
        r"(?i)^(?:(binary|\{0, ?1\})|(?:q ?= ?|GF|[F𝔽]|(Z))?[_{( ]*(2\^\{?2|[234₂₃₄])(?:\.0+)?[})]*)$"
    );
    let Some(parts) = value.captures(text) else {
        return text.eq_ignore_ascii_case(field.adjective());
    };
    match parts.get(3).map_or("2", |size| size.as_str()) {
        "2" | "₂" => field == Field::Binary,
        "3" | "₃" => field == Field::Ternary,
        _ => field == Field::Quaternary && parts.get(2).is_none(),
    }
}
