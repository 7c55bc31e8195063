//! Picks the one table of a file that is to be audited.

use super::claims::Hints;
use super::field::{HIDDEN, MAX_FIELDS, STRUCK, UNSAVED_FORMULA, within};
use super::header::MAX_GROUPS;
use super::section::Section;
use super::{meaning, subject, words};
use crate::check::{Field, Table};
use crate::read::fault::Fault;

/// The most tables that are judged, and that a message lists.
const MAX_JUDGED: usize = 200;
const MAX_LISTED: usize = 20;

const NO_HEADER: &str = "found no header; expected column names such as `n,k,d` or \
    `n,k,lower,upper`, the first row of a grid, such as `n/k,1,2,3`, or a list of codes such as \
    `[7,4,2]`";

pub(super) struct Chosen<'a> {
    pub section: &'a Section,
    /// The user's flags, and what the file says outright in their place.
    pub hints: Hints,
    /// The words that confine the table to a class of codes.
    pub class: Option<String>,
}

/// `text` is what stands around the table that was not found, and `notes` say what was not searched.
fn no_header(text: &str, notes: &[String], hints: Hints) -> String {
    let besides = words::foreign(text, hints.field()).map(|other| {
        format!(
            "Besides, \"{other}\" names another subject than the distances of {}",
            hints.codes()
        )
    });
    let cause = [STRUCK, HIDDEN, UNSAVED_FORMULA].into_iter().find(|cause| text.contains(cause));
    let cause = cause.map(|cause| format!("A cell cannot be read {}", cause.trim()));
    let more = besides
        .iter()
        .chain(&cause)
        .chain(notes)
        .map(|note| format!(". {}", note.trim_end_matches('.')));
    NO_HEADER.to_owned() + &String::from_iter(more)
}

fn judge(section: &Section, mut hints: Hints) -> Result<Chosen<'_>, Fault> {
    if section.blocks.is_empty() {
        return Err(section.spot.fault(no_header(&section.context[0], &[], hints)));
    }
    // Each group goes through all rows, and through the columns that may tell their subject.
    let mut visits = 0;
    for block in &section.blocks {
        within(block.groups().len(), MAX_GROUPS, "tables side by side")?;
        visits += block.groups().len() * (block.rows.len() + block.names.len());
    }
    within(visits, MAX_FIELDS / 3, "rows")?;
    let is_linear = meaning::names_linear_codes(&section.words().concat());
    hints.function = hints.function.or(is_linear.then_some(Table::LIN));
    let class = subject::judge(section, hints)?;
    Ok(Chosen { section, hints, class })
}

/// As a table of one hull or of self-orthogonal codes, if it says that it is.
fn judge_by_hull(section: &Section, hints: Hints) -> Option<Chosen<'_>> {
    let is_open = hints.function.is_none() && !section.blocks.is_empty();
    let function = is_open.then(|| subject::named_hull(section)).flatten();
    judge(section, Hints { function: Some(function?), ..hints }).ok()
}

/// Over the larger field that it names, if it names one.
fn judge_by_field(section: &Section, hints: Hints) -> Option<Result<Chosen<'_>, Fault>> {
    let is_named =
        |field: &Field| !section.blocks.is_empty() && subject::names_field(section, *field);
    let field = match Vec::from_iter(Field::LARGER.iter().copied().filter(is_named))[..] {
        [] => return None,
        [field] => field,
        _ => {
            return Some(Err(section
                .spot
                .fault("the rows have several fields; give --field 3 or --field 4")));
        }
    };
    let hints = Hints { field: Some(field), ..hints };
    let chosen = judge(section, hints).or_else(|fault| judge_by_hull(section, hints).ok_or(fault));
    Some(chosen.and_then(|chosen| {
        let needs_form = field == Field::Quaternary && chosen.hints.function != Some(Table::LIN);
        if needs_form && !subject::form(section)? {
            let cause =
                "the table is over GF(4) but names no form; if that is Hermitian, give --field 4";
            return Err(section.spot.fault(cause));
        }
        Ok(chosen)
    }))
}

pub(super) fn choose<'a>(
    sections: &'a [Section],
    text: &str,
    mut hints: Hints,
    notes: &mut Vec<String>,
) -> Result<Chosen<'a>, Fault> {
    hints.function = hints.function.or(meaning::names_linear_codes(text).then_some(Table::LIN));
    let numbered = (1..).zip(sections);
    let mut tables = Vec::from_iter(numbered.clone().filter(|&(i, _)| Some(i) == hints.table));
    let absent = hints.table.filter(|_| tables.is_empty());
    if tables.is_empty() {
        tables.extend(numbered.filter(|(_, table)| !table.blocks.is_empty()));
    }
    if tables.len() > MAX_JUDGED {
        return Err(Fault::new(format!("there are {} tables; give --table NUMBER", tables.len())));
    }
    let mut ours = Vec::new();
    let mut others = Vec::new();
    for &(number, section) in &tables {
        match judge(section, hints) {
            Ok(chosen) => ours.push((number, chosen)),
            Err(fault) => others.push((number, fault)),
        }
    }
    // Beside a table of LCD codes, one of another hull is read only if it is asked for.
    if ours.is_empty() {
        ours.extend(
            tables.iter().filter_map(|&(i, section)| Some((i, judge_by_hull(section, hints)?))),
        );
        others.retain(|(number, _)| ours.iter().all(|(own, _)| own != number));
    }
    // Beside a binary table, one over another field is read only if it is asked for.
    if ours.is_empty() && hints.field.is_none() && !hints.ignore_subject {
        for (number, fault) in std::mem::take(&mut others) {
            match judge_by_field(&sections[number - 1], hints).unwrap_or(Err(fault)) {
                Ok(chosen) => ours.push((number, chosen)),
                Err(fault) => others.push((number, fault)),
            }
        }
    }
    let flag = |(i, ours): &(usize, Chosen)| format!("--table {i} ({})", ours.section.label());
    let flags = Vec::from_iter(ours.iter().take(MAX_LISTED).map(flag)).join(" or ");
    let cause = match (ours.len(), others.len(), absent) {
        (0, 0, _) => {
            let own = sections.iter().take(MAX_LISTED).map(|table| &*table.context[0]);
            let words = Vec::from_iter(own).join("\n");
            no_header(if sections.is_empty() { text } else { &words }, notes, hints)
        }
        (0, 1, _) => return Err(others.remove(0).1),
        (0, count, _) => {
            let first = &others[0].1.cause;
            format!("none of the {count} tables is of {}; the first: {first}", hints.codes())
        }
        (.., Some(wanted)) => format!("there is no table {wanted}; give {flags}"),
        (count @ 2.., ..) => format!("there are {count} tables; give {flags}"),
        (1, ..) => {
            let (number, chosen) = ours.remove(0);
            let own = format!("{number} of {} ({})", sections.len(), chosen.section.label());
            notes.extend((sections.len() > 1).then(|| format!("This is table {own}.")));
            let passed = Vec::from_iter(others.iter().map(|(i, _)| i.to_string())).join(", ");
            let note = format!("Tables of other subjects, not read: {passed}.");
            notes.extend((!others.is_empty()).then_some(note));
            return Ok(chosen);
        }
    };
    Err(Fault::new(cause))
}
