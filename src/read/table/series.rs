//! Terms in one parameter, such as the length `31s+5`, and the value from which they hold.

use super::claims::Linear;
use super::field::{Field, Spot};
use crate::read::fault::Fault;
use crate::read::text::excerpt;
use regex::Captures;
use std::collections::BTreeSet;

// The letters d, k and n name columns, and e belongs to a number such as 1e+6.
pattern!(
    TERM,
    r"^(?:(?<before>[0-9]{1,9}) *\+ *)?(?<slope>[1-9][0-9]{0,8})? *[·×]? *(?<letter>[a-cf-jlmo-zℓ])(?: *(?<after>[+-] *[0-9]{1,9}))?$"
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

pub(super) fn term(text: &str) -> Option<Linear> {
    let parts = TERM.captures(text.trim())?;
    let number = |name| parts.name(name)?.as_str().replace(' ', "").parse::<i128>().ok();
    let constant = match (number("before"), number("after")) {
        (Some(_), Some(_)) => return None,
        (before, after) => before.or(after).unwrap_or(0),
    };
    Some(Linear {
        letter: parts["letter"].parse().ok()?,
        slope: number("slope").unwrap_or(1),
        constant,
    })
}

/// Whether the text is meant as a term.
pub(super) fn grows(text: &str) -> bool {
    text.contains(char::is_alphabetic) && GROWS.is_match(text)
}

/// The text without a condition such as `s >= 1`. A power of the parameter is not a footnote.
pub(super) fn without_start(text: &str) -> Option<String> {
    (!POWER.is_match(text)).then(|| FROM.replace(text, "").into_owned())
}

/// The least value of the parameter `s` that these words state, if they state one.
pub(super) fn start(words: &[String], s: char, spot: &Spot) -> Result<Option<i128>, Fault> {
    let is_own = |parts: &Captures| {
        parts.iter().skip(1).flatten().next().is_some_and(|own| own.as_str().starts_with(s))
    };
    let mut values = BTreeSet::new();
    for text in words {
        if RESTRICTED.captures_iter(text).any(|parts| is_own(&parts)) {
            let text = excerpt(text, 60);
            let cause = format!("\"{text}\" restricts {s}; only a form such as {s} >= 1 is read");
            return Err(spot.fault(cause));
        }
        for parts in FROM.captures_iter(text).filter(is_own) {
            let strictly = i128::from(&parts["sign"] == ">");
            values.extend(parts["least"].parse().map(|least: i128| least + strictly));
        }
        values.extend(POSITIVE.captures_iter(text).filter(is_own).map(|_| 1));
    }
    match Vec::from_iter(values)[..] {
        [first, second, ..] => Err(spot.fault(format!(
            "both {s} >= {first} and {s} >= {second} are stated; give each row its own, in a column {s}"
        ))),
        ref one => Ok(one.first().copied()),
    }
}

/// What makes a condition of a field, if a column of this name is about the parameter `s`.
pub(super) fn prefix(column: &Field, s: char) -> Option<String> {
    match column.text.to_lowercase().strip_suffix(s)? {
        "" => Some(s.to_string()),
        "least " | "from " => Some(format!("{s} >= ")),
        _ => None,
    }
}

/// What a field under the name `column` says of the parameter `s`.
pub(super) fn condition(column: &Field, field: &Field, s: char) -> Result<String, Fault> {
    let text = &field.text;
    let Some(prefix) = prefix(column, s).filter(|_| !field.is_blank()) else {
        return Ok(text.clone());
    };
    let condition = if text.starts_with(s) { text.clone() } else { prefix + text };
    let expected = "a condition such as >= 1, or a number under the name \"least s\"";
    FROM.is_match(&condition).then_some(condition).ok_or_else(|| field.unexpected(expected))
}
