//! Lists, plurals, articles and intervals, for the audit and for every report.

use crate::check::{Family, Field};
use serde::Serialize;
use std::borrow::Borrow;
use std::fmt::Display;

/// The name that JSON has for a variant without fields.
pub fn json_name(variant: impl Serialize) -> String {
    serde_json::json!(variant).as_str().unwrap_or_default().to_owned()
}

pub fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
}

/// `a, b and c`.
pub fn listed<T: Borrow<str>>(parts: &[T]) -> String {
    match parts {
        [rest @ .., last] if !rest.is_empty() => {
            format!("{} and {}", rest.join(", "), last.borrow())
        }
        _ => parts.concat(),
    }
}

/// The words whose conditions hold.
pub fn applicable<'a>(choices: &[(bool, &'a str)]) -> Vec<&'a str> {
    choices.iter().filter(|(holds, _)| *holds).map(|(_, words)| *words).collect()
}

/// `1 cell`, or `2 cells`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The family with its article.
pub fn a(family: &Family) -> String {
    let text = family.to_string();
    format!("{} {text}", if text.starts_with(['e', 'L']) { "an" } else { "a" })
}

/// One member of `family`, whose distance may be greater than the family asks.
pub fn member(family: &Family) -> String {
    let [n, k, d] = family.parameters();
    let over = family.field().over();
    let at_least = format!("[{n},{k}] code{over} of minimum distance at least {d}");
    a(family).replacen(&format!("[{n},{k},{d}] code{over}"), &at_least, 1)
}

/// `8`, or both ends with `between` them.
pub fn interval<T: Display + PartialEq>(lower: T, between: &str, upper: T) -> String {
    if lower == upper { lower.to_string() } else { format!("{lower}{between}{upper}") }
}

/// Says that `name` has a value, lies in a range, or has a bound on one side.
pub fn bounded<T: Display + PartialEq>(name: &str, lower: Option<T>, upper: Option<T>) -> String {
    match (lower, upper) {
        (Some(lower), Some(upper)) if lower == upper => format!("{name} = {lower}"),
        (Some(lower), Some(upper)) => format!("{lower} <= {name} <= {upper}"),
        (Some(lower), None) => format!("{name} >= {lower}"),
        (None, Some(upper)) => format!("{name} <= {upper}"),
        (None, None) => format!("nothing about {name}"),
    }
}

/// What a command about this field needs after its other arguments.
pub fn field_flag(field: Field) -> String {
    if field.is_binary() { String::new() } else { format!(" --field {}", field.order()) }
}
