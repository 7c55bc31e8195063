//! Which function a table is of, and whether its numbers are values or bounds.

use super::claims::{Hints, Meaning};
use super::entry::Found;
use super::field::Spot;
use super::header::{Header, Role};
use super::section::Section;
use crate::check::{Conditions, Table};
use crate::read::fault::Fault;

pattern!(OPTIMAL, r"optimal|largest|highest|best possible|exact|values");
pattern!(SIDE, r"\b(?:(lower|lb)|upper|ub)\b");
pattern!(
    ANNOUNCED,
    r"(?m)^(?:[\W\d_]|(?:table|the|a|of|new|some|best|known|improved)[\W\d_])*(?:(lower)|upper)[\W_]bounds?\b"
);
pattern!(UNSETTLED, r"bound|known|\bopen (?:case|problem|parameter)|\bputative|\bhypothetical");

/// The function, if exactly one of the two has evidence.
fn either(lcd: bool, lck: bool) -> Option<Table> {
    (lcd != lck).then_some(if lcd { Table::LCD } else { Table::LCK })
}

fn named_in_words(section: &Section) -> Option<Table> {
    let words = Vec::from_iter(section.words().iter().map(|w| w.to_lowercase().replace(' ', "")));
    let names = |letter: &str| {
        let forms = [format!("[n,{letter}]"), format!("(n,{letter})")];
        let alone = [letter.to_owned(), format!("n{letter}")];
        words.iter().any(|w| alone.contains(w) || forms.iter().any(|form| w.contains(form)))
    };
    either(names("k"), names("d"))
}

/// The function that the header states, and the one that it only suggests.
pub(super) fn named_in_header(header: &Header) -> [Option<Table>; 2] {
    let roles = match header {
        Header::Grid(grid) => {
            return [either(grid.letters.contains('k'), grid.letters.contains('d')), None];
        }
        Header::Long(groups) => Vec::from_iter(groups[0].iter().map(|&(role, _)| role)),
    };
    let has = |role: Role| roles.contains(&role);
    let value_of = |function| has(Role::Value(Some(function)));
    let in_order = |second, third| roles.starts_with(&[Role::N, second, third]);
    [
        either(has(Role::K), has(Role::D)).or(either(value_of(Table::LCD), value_of(Table::LCK))),
        either(in_order(Role::K, Role::D), in_order(Role::D, Role::K)),
    ]
}

/// Whether a caption, or a whole file, names LIN\[n,k\] and no LCD codes.
pub(super) fn names_linear_codes(words: &str) -> bool {
    let words = words.to_lowercase().replace(' ', "");
    pattern!(r"lin(?:_\{?[34]\}?)?\[n,k\]").is_match(&words) && !words.contains("lcd")
}

/// The function over the field of the `hints`.
pub(super) fn function(
    section: &Section,
    hints: Hints,
    notes: &mut Vec<String>,
) -> Result<Table, Fault> {
    let named = hints.function;
    let [stated, suggested] = named_in_header(&section.blocks[0].header);
    // LCD[n,k] and LIN[n,k] have the same headers.
    if let Some((flag, stated)) = named.zip(stated).filter(|(a, b)| a.letter() != b.letter()) {
        let cause = format!("the header is that of {stated}, but --function says {flag}");
        return Err(section.spot.fault(cause));
    }
    let open =
        "this could be a table of LCD[n,k] or of LCK[n,d]; give --function lcd or --function lck";
    let function = named.or(stated).or_else(|| named_in_words(section)).or(suggested);
    let function = function.ok_or_else(|| section.spot.fault(open))?;
    let binary_only = || section.spot.fault(format_args!("{function} is for binary codes only"));
    let function = function.over(hints.field()).ok_or_else(binary_only)?;
    if !hints.field().is_binary() {
        notes.push(format!("A value is {}.", function.meaning()));
    }
    if named.is_none() && stated.is_none() || function.conditions(1) != Conditions::LCD {
        notes.push(format!("The table is of {function}, unless --function says otherwise."));
    }
    Ok(function)
}

/// `given` is what a flag or a plain denial in the caption has decided.
pub(super) fn of_single_numbers(
    section: &Section,
    found: &[Found],
    given: Option<Meaning>,
    notes: &mut Vec<String>,
) -> Result<Meaning, Fault> {
    let singles = found.iter().filter(|entry| entry.printed.is_single).count();
    if singles == 0 && given != Some(Meaning::Absent) {
        return Ok(Meaning::Values);
    }
    let has_ranges = singles < found.len();
    let mut words = section.words().join("\n").to_lowercase();
    let is_name = matches!(section.spot, Spot::Cell { .. } | Spot::Record(_));
    // The name of a sheet, or a key, is too short for the word "bounds".
    if let Some(side) = SIDE.captures(&section.caption.to_lowercase()).filter(|_| is_name) {
        words += if side.get(1).is_some() { "\nlower bounds" } else { "\nupper bounds" };
    }
    let side = ANNOUNCED
        .captures(&words)
        .map(|side| side.get(1).map_or(Meaning::Upper, |_| Meaning::Lower));
    let side = side.filter(|_| !(words.contains("lower") && words.contains("upper")));
    let says_optimal = OPTIMAL.is_match(&words) && !words.contains("known");
    let ask =
        |why| Err(section.spot.fault(format!("{why}; give --entries values, lower or upper")));
    let (meaning, why) = match (given, side) {
        (Some(Meaning::Absent), _) => (Meaning::Absent, "or more"),
        (Some(flag), _) => (flag, "as --entries says"),
        (None, None) if section.lists_codes && !says_optimal => {
            (Meaning::Lower, "since a list of codes shows only that they exist")
        }
        (None, Some(side)) if !has_ranges => (side, "as the caption says"),
        (None, Some(_)) => {
            return ask("the caption speaks of one bound, but some entries have two");
        }
        _ if !has_ranges && UNSETTLED.is_match(&words) => {
            return ask("the caption leaves open whether the entries are values or bounds");
        }
        _ if found.iter().any(|entry| entry.printed.aside) => {
            return ask("beside a number in parentheses, an entry could be a value or a bound");
        }
        _ => (Meaning::Values, "unless --entries says otherwise"),
    };
    let what = match meaning {
        Meaning::Values => "A single number is an exact value",
        Meaning::Lower => "A single number is a lower bound",
        Meaning::Upper => "A single number is an upper bound",
        Meaning::Absent => "Each entry says that no code has this value",
    };
    notes.push(format!("{what}, {why}."));
    Ok(meaning)
}
