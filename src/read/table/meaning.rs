//! What a table is about: which function, and whether its numbers are values or bounds.

use super::header::{Header, Role};
use super::place::{Fault, Spot};
use super::series::Open;
use super::sheet::Section;
use super::{Found, Meaning};
use crate::check::Table;

pattern!(OPTIMAL, r"optimal|largest|highest|best possible|exact|values");
pattern!(SIDE, r"\b(?:(lower|lb)|upper|ub)\b");

/// The function, if exactly one of the two has evidence.
fn either(lcd: bool, lck: bool) -> Option<Table> {
    (lcd != lck).then_some(if lcd { Table::LCD } else { Table::LCK })
}

fn named_in_words(section: &Section) -> Option<Table> {
    let words: Vec<String> =
        section.words().iter().map(|words| words.to_lowercase().replace(' ', "")).collect();
    let names = |letter: &str| {
        let forms = [format!("[n,{letter}]"), format!("(n,{letter})")];
        let alone = [letter.to_owned(), format!("n{letter}")];
        words.iter().any(|w| alone.contains(w) || forms.iter().any(|form| w.contains(form)))
    };
    either(names("k"), names("d"))
}

/// The function that the header states, and the one that it only suggests.
fn named_in_header(header: &Header) -> (Option<Table>, Option<Table>) {
    match header {
        Header::Grid(grid) => {
            (either(grid.letters.contains('k'), grid.letters.contains('d')), None)
        }
        Header::Long(groups) => {
            let roles: Vec<Role> = groups.iter().take(1).flatten().map(|&(role, _)| role).collect();
            let has = |role: Role| roles.contains(&role);
            let value_of = |function| has(Role::Value(Some(function)));
            let stated = either(has(Role::K), has(Role::D))
                .or(either(value_of(Table::LCD), value_of(Table::LCK)));
            let in_order = |order: [Role; 3]| roles.starts_with(&order);
            let suggested = either(
                in_order([Role::N, Role::K, Role::D]),
                in_order([Role::N, Role::D, Role::K]),
            );
            (stated, suggested)
        }
    }
}

/// Whether a caption, or a whole file, names LIN\[n,k\] and no LCD codes.
pub(super) fn names_linear_codes(words: &str) -> bool {
    let words = words.to_lowercase().replace(' ', "");
    words.contains("lin[n,k]") && !words.contains("lcd")
}

/// Whether the header alone would allow either function.
pub(super) fn allows_either_function(section: &Section) -> bool {
    section.blocks.first().is_some_and(|block| named_in_header(&block.header).0.is_none())
}

pub(super) fn function(section: &Section, flag: Option<Table>) -> Result<Table, Fault> {
    let header = section.blocks.first().map(|block| named_in_header(&block.header));
    let (stated, suggested) = header.unwrap_or_default();
    match (flag, stated) {
        // LCD[n,k] and LIN[n,k] have the same headers.
        (Some(flag), Some(stated)) if flag.letter() != stated.letter() => Err(section
            .spot
            .fault(format_args!("the header is that of {stated}, but --function says {flag}"))),
        _ => flag.or(stated).or_else(|| named_in_words(section)).or(suggested).ok_or_else(|| {
            section.spot.fault(
                "this could be a table of LCD[n,k] or of LCK[n,d]; give --function lcd or \
                 --function lck",
            )
        }),
    }
}

/// The side of a caption that opens with "Lower bounds" or the like.
fn announced(caption: &str) -> Option<Meaning> {
    let fillers = ["", "table", "the", "a", "of", "new", "some", "best", "known", "improved"];
    let mut words = caption.split(|c: char| !c.is_alphabetic()).skip_while(|w| fillers.contains(w));
    match (words.next()?, words.next()?) {
        ("lower", "bound" | "bounds") => Some(Meaning::Lower),
        ("upper", "bound" | "bounds") => Some(Meaning::Upper),
        _ => None,
    }
}

pub(super) fn of_single_numbers(
    section: &Section,
    found: &[Found],
    growing: &[Open],
    flag: Option<Meaning>,
    notes: &mut Vec<String>,
) -> Result<Meaning, Fault> {
    let numbers = found.iter().map(|entry| entry.printed.shape.is_single());
    let are_single =
        Vec::from_iter(numbers.chain(growing.iter().map(|entry| entry.shape.is_single())));
    if !are_single.contains(&true) {
        return Ok(Meaning::Values);
    }
    let mut words: Vec<String> = section.words().iter().map(|words| words.to_lowercase()).collect();
    // The name of a sheet is too short for the word "bounds".
    if let (Spot::Cell { .. }, Some(side)) =
        (&section.spot, SIDE.captures(&section.caption.to_lowercase()))
    {
        words.push(format!("{} bounds", if side.get(1).is_some() { "lower" } else { "upper" }));
    }
    let mentions = |word: &str| words.iter().any(|words| words.contains(word));
    let side = words.iter().find_map(|words| announced(words));
    let side = side.filter(|_| !(mentions("lower") && mentions("upper")));
    let says_optimal = words.iter().any(|words| OPTIMAL.is_match(words)) && !mentions("known");
    let has_ranges = are_single.contains(&false);
    let ask = |why: &str| {
        Err(section.spot.fault(format_args!("{why}; give --entries values, lower or upper")))
    };
    let (meaning, why) = match (flag, side) {
        (Some(flag), _) => (flag, "as --entries says"),
        (None, None) if section.lists_codes && !says_optimal => {
            (Meaning::Lower, "since a list of codes shows only that they exist")
        }
        (None, Some(side)) if !has_ranges => (side, "as the caption says"),
        (None, Some(_)) => {
            return ask("the caption speaks of one bound, but some entries have two");
        }
        _ if !has_ranges && (mentions("bound") || mentions("known")) => {
            return ask("the caption leaves open whether the entries are values or bounds");
        }
        _ if found.iter().any(|entry| entry.printed.aside) => {
            return ask("beside a number in parentheses, an entry could be a value or a bound");
        }
        _ => (Meaning::Values, "unless --entries says otherwise"),
    };
    let what = match meaning {
        Meaning::Values => "an exact value",
        Meaning::Lower => "a lower bound",
        Meaning::Upper => "an upper bound",
    };
    notes.push(format!("A single number is {what}, {why}."));
    Ok(meaning)
}
