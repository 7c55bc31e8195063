//! Turns the chosen table into claims.

use super::choose::Chosen;
use super::claims::{Claims, Entry, Hints, Linear, Meaning, Series};
use super::entry::{Found, Printed};
use super::field::{row_text, within};
use super::header::Header;
use super::section::Section;
use super::{grid, long, meaning, series, subject};
use crate::check::{Parameter, Table};
use crate::read::fault::Fault;
use crate::read::text::excerpt;
use std::collections::{BTreeMap, BTreeSet};

/// The most entries of one table, and the most of them in a parameter.
const MAX_ENTRIES: usize = 50_000;
const MAX_SERIES: usize = 2000;

/// Each block of a table may leave its own notes.
const MAX_BLOCK_NOTES: usize = 20;

pub(super) fn interpret(chosen: Chosen, mut notes: Vec<String>) -> Result<Claims, Fault> {
    let Chosen { section, mut hints, class } = chosen;
    hints.entries = subject::denial(section, hints)?;
    let function = meaning::function(section, hints, &mut notes)?;
    let mut found = entries(section, function, hints, &mut notes)?;
    let single = meaning::of_single_numbers(section, &found, hints.entries, &mut notes)?;
    found.iter_mut().try_for_each(|entry| settle(entry, single))?;
    note_decorations(section, &found, &mut notes);
    if let Some(class) = class {
        found.iter_mut().for_each(|entry| entry.printed.bounds[1] = None);
        found.retain(|entry| entry.printed.bounds[0].is_some());
        let limit = format!(
            "the table is of a class of codes (\"{class}\"), so it gives only lower bounds on {function}"
        );
        if found.is_empty() {
            return Err(section.spot.fault(format_args!("{limit}, and it has none")));
        }
        notes.push(format!("But {limit}. No upper bound is audited."));
    }
    if found.is_empty() {
        return Err(section.spot.fault("the table has no entries"));
    }
    let (fixed, growing): (Vec<_>, Vec<_>) = found.iter().partition(|entry| entry.n.slope == 0);
    within(growing.len(), MAX_SERIES, "entries in a parameter")?;
    notes.extend((!growing.is_empty()).then(|| format!(
        "Entries in one parameter: {}. Each is a claim for every whole value from 0 that gives n >= k, unless its row or the caption names a later start.",
        growing.len()
    )));
    let series = growing.into_iter().map(|entry| series(entry, section, function));
    let series = series.collect::<Result<_, _>>()?;
    let entries = merge(&fixed, function, single)?;
    let repeated = fixed.len() - entries.len();
    notes.extend((repeated > 0).then(|| format!("Repeated entries, audited once: {repeated}.")));
    Ok(Claims { function, entries, series, notes })
}

/// What stands where the function is not defined is dropped, unless it claims something there.
fn entries<'a>(
    section: &'a Section,
    function: Table,
    hints: Hints,
    notes: &mut Vec<String>,
) -> Result<Vec<Found<'a>>, Fault> {
    let mut found = Vec::new();
    for block in &section.blocks {
        block.check_widths()?;
        found.extend(match &block.header {
            Header::Grid(header) => grid::entries(header, block)?,
            Header::Long(_) => long::entries(block, function, hints, notes)?,
        });
    }
    within(found.len(), MAX_ENTRIES, "entries")?;
    // The columns of a list are ours, not the author's.
    notes.retain(|note| !(section.lists_codes && note.starts_with(long::UNREAD)));
    let mut told = BTreeSet::new();
    notes.retain(|note| told.len() < MAX_BLOCK_NOTES && told.insert(note.clone()));
    if section.blocks[0].groups().is_empty() && found.iter().all(|entry| entry.n.slope == 0) {
        notes.push(grid::orient(&mut found, function));
    }
    let letter = function.letter();
    let is_above = |entry: &Found| entry.n.slope == 0 && entry.index as i128 > entry.n.constant;
    let claims_above = |entry: &&Found| is_above(entry) && !entry.printed.is_zero();
    if let Some(Found { n, index, field, .. }) = found.iter().find(claims_above) {
        let entry = format!("{} at n = {n}, {letter} = {index}", field.quoted());
        return Err(field.spot.fault(format!("expected {letter} <= n, found {entry}")));
    }
    let is_outside = |entry: &mut Found| is_above(entry) || entry.index == 0 && entry.n.slope == 0;
    let outside = found.extract_if(.., is_outside).count();
    notes.extend(
        (outside > 0).then(|| format!("Entries outside 1 <= {letter} <= n, not read: {outside}.")),
    );
    Ok(found)
}

/// Gives the entry the bounds that it claims.
fn settle(Found { printed, field, .. }: &mut Found, single: Meaning) -> Result<(), Fault> {
    let [lower, upper] = printed.bounds;
    match single {
        Meaning::Absent => {
            let is_one = printed.is_single || upper.is_none();
            let denied = lower.filter(|&value| is_one && value != Linear::number(0));
            let expected = || field.unexpected("one positive number that no code reaches");
            printed.bounds = [None, Some(denied.ok_or_else(expected)?.plus(-1))];
            printed.text.insert_str(0, "none with ");
        }
        Meaning::Lower if printed.is_single => printed.bounds = [lower, None],
        Meaning::Upper if printed.is_single => printed.bounds = [None, upper],
        _ => {}
    }
    Ok(())
}

fn note_decorations(section: &Section, found: &[Found], notes: &mut Vec<String>) {
    let mut note = |what: &str, has: fn(&Printed) -> bool| {
        let mut those = found.iter().filter(|entry| has(&entry.printed));
        if let Some(Found { field, .. }) = those.next() {
            let count = those.count() + 1;
            notes.push(format!(
                "{what}: {count}, first {} {}.",
                field.quoted(),
                field.spot.phrase()
            ));
        }
    };
    note("Entries whose part in parentheses is not audited", |printed| printed.aside);
    note("Entries read as if a missing parenthesis were there", |printed| printed.mended);
    note("Entries whose marks or footnotes are not audited", |printed| printed.marked);
    if let Some(field) = section.remarks.iter().flatten().find(|field| !field.is_blank()) {
        let words = excerpt(&row_text(&section.remarks[0], " "), 40);
        let first = format!("first \"{words}\" {}", field.spot.phrase());
        notes.push(format!("Rows read as titles or remarks: {}, {first}.", section.remarks.len()));
    }
}

/// A row's own start comes before that of the caption.
fn series(entry: &Found, section: &Section, function: Table) -> Result<Series, Fault> {
    let &Found { n, index: k, field, least, .. } = entry;
    if function.measures() == Parameter::Dimension {
        return Err(field
            .spot
            .fault("a length in a parameter is read for a fixed k, not for LCK[n,d]"));
    } else if k == 0 {
        return Err(field.spot.fault("expected a dimension of at least 1"));
    }
    let of_table = || series::start(&section.words(), n.letter, &section.spot);
    let stated = if least.is_some() { least } else { of_table()? };
    let least = stated.unwrap_or(0).max(-(n.constant - k as i128).div_euclid(n.slope));
    let [lower, upper] = entry.printed.bounds;
    Ok(Series { n, k, lower, upper, least, place: field.spot.to_string() })
}

/// One entry for each cell. Of two codes, or of two denials, the one that implies the other is kept.
fn merge(found: &[&Found], function: Table, single: Meaning) -> Result<Vec<Entry>, Fault> {
    let bounds = |entry: &Found| entry.printed.bounds.map(|end| Some(end?.constant as usize));
    let mut kept: BTreeMap<(usize, usize), &Found> = BTreeMap::new();
    for &entry in found {
        let (n, index) = (entry.n.constant as usize, entry.index);
        let first = kept.entry((n, index)).or_insert(entry);
        let (old, new) = (bounds(first), bounds(entry));
        if old != new && old[1].or(new[1]).is_some() && single != Meaning::Absent {
            let advice = "; if each row is one particular code, give --entries lower";
            let advice = if single == Meaning::Values { advice } else { "" };
            let other = format!("a different entry {}{advice}", first.field.spot.phrase());
            return Err(entry.field.spot.fault(format!("{} has {other}", function.at(n, index))));
        } else if new[0] > old[0] || new[1] < old[1] {
            *first = entry;
        }
    }
    let entry = |((n, index), found): (_, &Found)| {
        let [lower, upper] = bounds(found);
        let printed = excerpt(&found.printed.text, 40);
        Entry { n, index, lower, upper, printed, place: found.field.spot.to_string() }
    };
    Ok(kept.into_iter().map(entry).collect())
}
