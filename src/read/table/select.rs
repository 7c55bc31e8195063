//! The rows of a long table that its other columns show to be about other codes.

use super::entry::number;
use super::header::{Header, name};
use super::sheet::{Block, Field};
use super::words;
use crate::check::{Conditions, Table};
use crate::read::text::excerpt;

pattern!(
    ALPHABET,
    r"^(?:q|gf|gfq|fq|alphabet(?:size)?q?|(?:base|finite)?field(?:size|order)?q?|char(?:acteristic)?)$"
);
pattern!(HULL, r"^(?:dim(?:ension)?(?:of)?(?:the)?)?(?:euclidean)?hull(?:dim(?:ension)?)?[chl]?$");
pattern!(COUNT, r"^(?:num(?:ber)?(?:of.*(?:codes|classes))?|count|classes)$");
pattern!(KIND, r"^(?:codes?)?(?:type|kind|class|family|code|innerproduct|duality)$");
pattern!(TWO, r"(?i)^(?:binary|\{0, ?1\}|(?:q ?= ?|GF|[FZ𝔽])?[_{( ]*[2₂](?:\.0+)?[})]*)$");
pattern!(
    DENIAL,
    r"(?i)\b(?:no|none|open|unknown|false|impossible)\b|\?",
    r"no[nt][- ]?(?:exist|optimal|found)"
);

/// The alphabet of a code in a list, if it has no subscript. The title may overrule it.
pub(super) const UNMARKED: &str = "binary?";

/// Whether a field puts its row among other codes, and whether a blank repeats the field above.
type Test = (fn(&str) -> bool, bool);

fn is_positive(text: &str) -> bool {
    number(text).is_some_and(|value| value > 0)
}

fn column_name(column: &Field) -> String {
    name(&words::plain(&excerpt(&column.text, 60)))
}

fn test(column: &Field, function: Table) -> Option<Test> {
    let is_lcd = function.conditions() == Conditions::LCD;
    Some(match column_name(column).as_str() {
        name if ALPHABET.is_match(name) => (|q| q != UNMARKED && !TWO.is_match(q), true),
        name if is_lcd && HULL.is_match(name) => {
            (|hull| number(hull) != Some(0) && !["trivial", "{0}"].contains(&hull), true)
        }
        // The dimension of the hull, and the entangled pairs of a quantum code.
        "h" | "c" | "ebits" if is_lcd => (is_positive, false),
        "islcd" | "trivialhull" if is_lcd => {
            (|truth| truth == "0" || DENIAL.is_match(truth), false)
        }
        name if COUNT.is_match(name) || column.text == "N" => (|count| count == "0", false),
        name if KIND.is_match(name) => {
            (|kind| DENIAL.is_match(kind) || words::is_foreign(kind), false)
        }
        _ => return None,
    })
}

/// Whether a column says of each row what the caption says of all: the alphabet, and the hull.
pub(super) fn has_columns(block: &Block) -> (bool, bool) {
    let is_filled =
        |i: usize| block.rows.iter().filter_map(|row| row.get(i)).any(|f| !f.is_blank());
    let has = |pattern: &regex::Regex| {
        let mut names = block.header_row.iter().enumerate();
        names.any(|(i, field)| pattern.is_match(&column_name(field)) && is_filled(i))
    };
    let is_unmarked = block.rows.iter().flatten().any(|field| field.text == UNMARKED);
    (has(&ALPHABET) && !is_unmarked, has(&HULL))
}

/// The first fields of a column that says what kind of code each row has.
pub(super) fn kinds(block: &Block) -> String {
    let column = block.header_row.iter().position(|field| KIND.is_match(&column_name(field)));
    let fields = block.rows.iter().filter_map(|row| row.get(column?));
    fields.take(100).map(|field| excerpt(&field.text, 40) + "\n").collect()
}

/// For each row of one of the groups that stand side by side, why it is about other codes.
pub(super) fn objections(block: &Block, group: usize, function: Table) -> Vec<Option<String>> {
    let mut objections = vec![None; block.rows.len()];
    let Header::Long(groups) = &block.header else { return objections };
    let names = block.header_row.iter().enumerate().take(super::long::MAX_COLUMNS);
    let tests = names.clone().filter_map(|(i, column)| Some((i, column, test(column, function)?)));
    for (i, column, (is_other, repeats)) in tests {
        let namesakes = || names.clone().filter(|(_, other)| other.text == column.text);
        let has_owner = namesakes().count() == groups.len();
        if has_owner && namesakes().nth(group).is_some_and(|(own, _)| own != i) {
            continue;
        }
        let fields = || block.rows.iter().map(|row| row.get(i).filter(|field| !field.is_blank()));
        // A value that does not stand at the top of its rows could belong to those above it.
        let is_unclear =
            repeats && fields().next().flatten().is_none() && fields().any(|f| f.is_some());
        let mut above = None;
        for (field, objection) in fields().zip(&mut objections) {
            above = field.or(above.filter(|_| repeats && !is_unclear));
            if above.map_or(is_unclear, |field| is_other(&field.text)) {
                let value = above.map_or("", |field| &field.text);
                *objection =
                    Some(format!("{} = \"{}\"", excerpt(&column.text, 30), excerpt(value, 30)));
            }
        }
    }
    objections
}
