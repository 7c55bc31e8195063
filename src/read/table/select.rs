//! The rows of a long table that its other columns show to be about other codes.

use super::claims::{Hints, Meaning};
use super::entry::number;
use super::field::{Field, HIDDEN, UNSAVED_FORMULA};
use super::header::{MAX_COLUMNS, name};
use super::section::Block;
use super::{hulls, words};
use crate::check::{self, Conditions, HullRange, MAX_STATED_LENGTH, Table};
use crate::read::alphabet;
use crate::read::text::excerpt;

pattern!(
    HULL,
    r"^(?:dim(?:ension)?(?:of)?(?:the)?)?(?:euclidean|hermitian)?hull(?:dim(?:ension)?)?[chl]?$"
);
pattern!(COUNT, r"^(?:num(?:ber)?(?:of.*(?:codes|classes))?|count|classes)$");
pattern!(KIND, r"^(?:codes?)?(?:type|kind|class|family|code|innerproduct|duality)$");
pattern!(EXISTS, r"^(?:lcd)?(?:code)?(?:exist(?:s|ence)?|feasible|possible)$");
pattern!(REMARK, r"^(?:status|result|verdict|remarks?|notes?|comments?)$");
pattern!(AFFIRMS, r"(?i)^(?:yes|true|exists?|found|sat|feasible|open|unknown)$");
pattern!(
    DENIAL,
    r"(?i)\b(?:no|none|open|unknown|false|impossible)\b|\?",
    r"no[nt][- ]?(?:exist|optimal|found)"
);

/// The alphabet of a code in a list, if it has no subscript. The title may overrule it.
pub(super) const UNMARKED: &str = "binary?";

/// Whether a field puts its row among other codes, and whether a blank repeats the field above.
type Test = (fn(&str, Table) -> bool, bool);

fn is_positive(text: &str) -> bool {
    number(text).is_some_and(|value| value > 0)
}

fn column_name(column: &Field) -> String {
    name(&words::plain(&excerpt(&column.text, 60)))
}

pub(super) fn is_alphabet(column: &Field) -> bool {
    alphabet::is_key(&column_name(column))
}

fn denies(text: &str) -> bool {
    ["0", "n", "N", "✗", "✘"].contains(&text)
        || DENIAL.is_match(text)
        || words::denial(text).is_some()
}

/// Whether a column of kinds gives a row another kind than the table has.
fn is_other_kind(kind: &str, function: Table) -> bool {
    let is_foreign = |kind: &str| words::is_foreign(kind, function.field());
    match function.is_plain() {
        true => is_foreign(kind),
        false => is_foreign(&hulls::without(kind, function)) || words::LCD.is_match(kind),
    }
}

/// A self-orthogonal code has no one dimension of the hull, so every row is another for that table.
fn is_other_hull(hull: &str, function: Table) -> bool {
    let hull = if ["trivial", "{0}"].contains(&hull) { Some(0) } else { number(hull) };
    hull.map(HullRange::exactly) != Some(function.conditions(MAX_STATED_LENGTH).hull)
}

/// A row that says whether its code exists is read only if the table as a whole says the same.
fn test(column: &Field, function: Table, hints: Hints) -> Option<Test> {
    let lists_absent = hints.entries == Some(Meaning::Absent);
    let is_lcd = function.conditions(1) == Conditions::LCD;
    let has_hull = !function.is_plain();
    Some(match column_name(column).as_str() {
        name if EXISTS.is_match(name) && lists_absent => {
            (|exists, _| !denies(exists) || AFFIRMS.is_match(exists), false)
        }
        name if EXISTS.is_match(name) => (|exists, _| denies(exists), false),
        name if REMARK.is_match(name) && lists_absent => {
            (|remark, _| AFFIRMS.is_match(remark), false)
        }
        name if REMARK.is_match(name) => (|remark, _| words::only_denies(remark), false),
        _ if hints.ignore_subject => return None,
        name if alphabet::is_key(name) => {
            (|q, function| q != UNMARKED && !alphabet::is_value(q, function.field()), true)
        }
        "form" | "innerproduct" | "duality" if function.field() == check::Field::Quaternary => (
            |form, _| {
                form != "H" && !words::names_hermitian(form) || words::other_form(form).is_some()
            },
            true,
        ),
        name if (is_lcd || has_hull) && HULL.is_match(name) => (is_other_hull, true),
        // The dimension of the hull, and the entangled pairs of a quantum code.
        "h" | "c" | "ebits" if is_lcd => (|count, _| is_positive(count), false),
        "h" if has_hull => (is_other_hull, true),
        "c" | "ebits" if has_hull => (|_, _| true, false),
        "islcd" | "trivialhull" if is_lcd => (|answer, _| denies(answer), false),
        "islcd" | "trivialhull" if has_hull => (|answer, _| !denies(answer), false),
        name if COUNT.is_match(name) || column.text == "N" => match lists_absent {
            true => (|count, _| is_positive(count), false),
            false => (|count, _| count == "0", false),
        },
        name if KIND.is_match(name) && lists_absent => (is_other_kind, false),
        name if KIND.is_match(name) => (
            |kind, function| {
                DENIAL.is_match(kind) || words::only_denies(kind) || is_other_kind(kind, function)
            },
            false,
        ),
        _ => return None,
    })
}

/// The dimension in a column of hulls, if all rows have the same.
pub(super) fn only_hull(block: &Block) -> Option<usize> {
    let column = block.names.iter().position(|field| HULL.is_match(&column_name(field)))?;
    let fields = block.rows.iter().filter_map(|row| row.get(column)).filter(|own| !own.is_blank());
    let mut hulls = fields.map(|field| number(&field.text));
    let first = hulls.next()??;
    hulls.all(|hull| hull == Some(first)).then_some(first)
}

/// Whether a column says of each row what the caption says of all: the alphabet, and the hull.
pub(super) fn has_columns(block: &Block) -> (bool, bool) {
    let is_filled =
        |i: usize| block.rows.iter().filter_map(|row| row.get(i)).any(|f| !f.is_blank());
    let has = |is_named: fn(&str) -> bool| {
        let mut names = block.names.iter().enumerate();
        names.any(|(i, field)| is_named(&column_name(field)) && is_filled(i))
    };
    let is_unmarked = block.rows.iter().flatten().any(|field| field.text == UNMARKED);
    (has(alphabet::is_key) && !is_unmarked, has(|name| HULL.is_match(name)))
}

/// Whether a column of alphabets gives some row this field.
pub(super) fn has_row_over(block: &Block, over: check::Field) -> bool {
    let columns = block.names.iter().enumerate().take(MAX_COLUMNS);
    columns.filter(|(_, name)| is_alphabet(name)).any(|(i, _)| {
        block.rows.iter().filter_map(|row| row.get(i)).any(|q| alphabet::is_value(&q.text, over))
    })
}

/// The first fields of a column that says what kind of code each row has.
pub(super) fn kinds(block: &Block) -> String {
    let column = block.names.iter().position(|field| KIND.is_match(&column_name(field)));
    let fields = block.rows.iter().filter_map(|row| row.get(column?));
    fields.take(100).map(|field| excerpt(&field.text, 40) + "\n").collect()
}

/// For each row of one of the groups that stand side by side, why it is about other codes.
pub(super) fn objections(
    block: &Block,
    group: usize,
    function: Table,
    hints: Hints,
) -> Vec<Option<String>> {
    let function = function.over(hints.field()).unwrap_or(function);
    let mut objections = vec![None; block.rows.len()];
    let names = block.names.iter().enumerate().take(MAX_COLUMNS);
    let tests = names
        .clone()
        .filter(|&(i, _)| !block.reads(i))
        .filter_map(|(i, column)| Some((i, column, test(column, function, hints)?)));
    for (i, column, (is_other, repeats)) in tests {
        let namesakes = || names.clone().filter(|(_, other)| other.text == column.text);
        let has_owner = namesakes().count() == block.groups().len();
        if has_owner && namesakes().nth(group).is_some_and(|(own, _)| own != i) {
            continue;
        }
        let fields = || block.rows.iter().map(|row| row.get(i).filter(|field| !field.is_blank()));
        // A value that does not stand at the top of its rows could belong to those above it.
        let is_unclear =
            repeats && fields().next().flatten().is_none() && fields().any(|f| f.is_some());
        let objects = |text: &str| {
            text == UNSAVED_FORMULA || is_other(text.trim_end_matches(HIDDEN), function)
        };
        let mut above = None;
        for (field, objection) in fields().zip(&mut objections) {
            above = field.or(above.filter(|_| repeats && !is_unclear));
            if above.map_or(is_unclear, |field| objects(&field.text)) {
                let value = above.map_or("\"\"".to_owned(), Field::quoted);
                *objection = Some(format!("{} = {value}", excerpt(&column.text, 30)));
            }
        }
    }
    objections
}
