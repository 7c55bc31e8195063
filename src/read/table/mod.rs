//! Reads a table of LCD\[n,k\], LCK\[n,d\] or LIN\[n,k\] from a file in one of several formats.
//!
//! A misread entry would be reported as the author's mistake. So whatever is not understood stops
//! the reading, whatever is ambiguous asks for a flag, and whatever is passed over leaves a note.

mod choose;
mod divide;
mod entry;
mod format;
mod grid;
mod header;
mod long;
mod meaning;
mod place;
mod select;
mod series;
mod sheet;
mod subject;
mod words;

use super::text::{Input, excerpt};
use crate::check::{Conditions, Table};
use crate::failure::Failure;
use choose::{Chosen, choose};
use entry::{Printed, Shape};
use format::File;
use header::Header;
use place::Fault;
use sheet::Field;
use std::collections::BTreeMap;

pub use series::Series;

/// The largest file. A full table to length 256 takes about a third of this.
pub const MAX_BYTES: usize = 4 << 20;

/// The most entries of one table.
pub const MAX_ENTRIES: usize = 50_000;

/// What a single number in a table claims.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// Exact values
    Values,
    /// Lower bounds
    Lower,
    /// Upper bounds
    Upper,
}

/// What the user says about a file.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// Which table of FILE is meant, counted from 1
    pub table: Option<usize>,
    /// The function that FILE tabulates
    pub function: Option<Table>,
    /// What a single number claims
    pub entries: Option<Meaning>,
    /// Audit FILE although its words name other codes or another quantity
    pub ignore_subject: bool,
}

/// A claim about one cell. At least one of the bounds is there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub n: usize,
    /// d for LCK, and otherwise k.
    pub index: usize,
    pub lower: Option<usize>,
    pub upper: Option<usize>,
    pub printed: String,
    /// Such as `line 3` or `cell B3`.
    pub place: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claims {
    pub function: Table,
    /// In order of length, then of k or d.
    pub entries: Vec<Entry>,
    /// The entries in one parameter, in the order of the file.
    pub series: Vec<Series>,
    /// How the table was read, and what was passed over, in sentences.
    pub notes: Vec<String>,
}

/// An entry before it is known what a single number means.
struct Found<'a> {
    n: usize,
    index: usize,
    printed: Printed,
    field: &'a Field,
}

pub fn read(input: &Input, hints: Hints) -> Result<Claims, Failure> {
    let text = input.text();
    let file = File { bytes: &input.bytes, text: text.as_ref().map_or("", |text| &text.content) };
    if text.as_ref().map_or(input.bytes.len(), |text| text.content.len()) > MAX_BYTES {
        return Err(input.error(format_args!("larger than the limit of {} MiB", MAX_BYTES >> 20)));
    }
    let Some(format) = format::of(file) else {
        return Err(input.error(choose::no_header(&text?.content)));
    };
    let table = (format.parse)(file).and_then(|sections| {
        let mut notes = Vec::new();
        let chosen = choose(&sections, file.text, hints, &mut notes)?;
        interpret(chosen, hints, notes)
    });
    table.map_err(|Fault { offset, cause }| match (offset, &text) {
        (Some(offset), Ok(text)) => text.error_at(offset, cause),
        _ => input.error(cause),
    })
}

fn interpret(chosen: Chosen, hints: Hints, mut notes: Vec<String>) -> Result<Claims, Fault> {
    let Chosen { section, named, class } = chosen;
    let function = meaning::function(section, named)?;
    if hints.function.is_none()
        && (function.conditions() == Conditions::NONE || meaning::allows_either_function(section))
    {
        notes.push(format!("The table is of {function}, unless --function says otherwise."));
    }
    let (mut found, mut growing) = (Vec::new(), Vec::new());
    for block in &section.blocks {
        found.extend(match &block.header {
            Header::Grid(header) => grid::entries(header, block, &mut growing)?,
            Header::Long(groups) => {
                long::entries(groups, block, function, hints, &mut growing, &mut notes)?
            }
        });
    }
    if found.len() > MAX_ENTRIES {
        return Err(Fault::above_limit(MAX_ENTRIES, "entries"));
    }
    let is_grid = section.blocks.iter().any(|block| matches!(block.header, Header::Grid(_)));
    if is_grid && growing.is_empty() {
        grid::orient(&mut found, function, &mut notes);
    }
    // The columns of a list are ours, not the author's.
    notes.retain(|note| !(section.lists_codes && note.starts_with(long::UNREAD)));
    let mut found = within_triangle(found, function, &mut notes)?;
    let single = meaning::of_single_numbers(section, &found, &growing, hints.entries, &mut notes)?;
    let series = growing.iter().map(|open| open.settle(section, function, single));
    let mut series = series.collect::<Result<Vec<Series>, Fault>>()?;
    if !series.is_empty() {
        notes.push(format!(
            "Entries in one parameter: {}. Each is a claim for every whole value from 0 that gives n >= k, unless its row or the caption names a later start.",
            series.len()
        ));
    }
    note_decorations(&found, &mut notes);
    notes.extend(section.passed_over());
    if let Some(class) = &class {
        found.retain_mut(|entry| {
            let (lower, _) = entry.printed.shape.bounds(single);
            entry.printed.shape = Shape::Bounds(lower, None);
            lower.is_some()
        });
        series.retain_mut(|entry| {
            entry.upper = None;
            entry.lower.is_some()
        });
        let limit = format!(
            "the table is of a class of codes (\"{class}\"), so it gives only lower bounds on {function}"
        );
        if found.is_empty() && series.is_empty() {
            return Err(section.spot.fault(format_args!("{limit}, and it has none")));
        }
        notes.push(format!("But {limit}. No upper bound is audited."));
    }
    let entries = merge(&found, function, single, is_grid, &mut notes)?;
    if entries.is_empty() && series.is_empty() {
        return Err(section.spot.fault("the table has no entries"));
    }
    notes.dedup();
    Ok(Claims { function, entries, series, notes })
}

/// Drops what stands where the function is not defined, unless it claims something there.
fn within_triangle<'a>(
    mut found: Vec<Found<'a>>,
    function: Table,
    notes: &mut Vec<String>,
) -> Result<Vec<Found<'a>>, Fault> {
    let letter = function.letter();
    for Found { n, index, printed, field } in &found {
        if index > n && !printed.is_zero() {
            let entry = excerpt(&field.text, 20);
            let cause =
                format!("expected {letter} <= n, found {entry:?} at n = {n}, {letter} = {index}");
            return Err(field.spot.fault(cause));
        }
    }
    let count = found.len();
    found.retain(|entry| (1..=entry.n).contains(&entry.index));
    if found.len() < count {
        notes.push(format!(
            "Entries outside 1 <= {letter} <= n, not read: {}.",
            count - found.len()
        ));
    }
    Ok(found)
}

fn note_decorations(found: &[Found], notes: &mut Vec<String>) {
    let mut note = |what: &str, has: fn(&Printed) -> bool| {
        let mut those = found.iter().filter(|entry| has(&entry.printed));
        if let Some(Found { field, .. }) = those.next() {
            let (count, first) = (those.count() + 1, excerpt(&field.text, 20));
            notes.push(format!("{what}: {count}, first {first:?} {}.", field.spot.phrase()));
        }
    };
    note("Entries whose part in parentheses is not audited", |printed| printed.aside);
    note("Entries read as if a missing parenthesis were there", |printed| printed.mended);
    note("Entries whose marks or footnotes are not audited", |printed| printed.marked);
}

/// One entry for each cell. Of two lower bounds the higher is kept, since it implies the other.
fn merge(
    found: &[Found],
    function: Table,
    single: Meaning,
    is_grid: bool,
    notes: &mut Vec<String>,
) -> Result<Vec<Entry>, Fault> {
    let mut entries: BTreeMap<(usize, usize), (Entry, &Field)> = BTreeMap::new();
    for &Found { n, index, ref printed, field } in found {
        let (lower, upper) = printed.shape.bounds(single);
        let (printed, place) = (excerpt(&printed.text, 40), field.spot.to_string());
        let entry = Entry { n, index, lower, upper, printed, place };
        let (first, its_field) = entries.entry((n, index)).or_insert((entry.clone(), field));
        if first.upper.or(upper).is_some() && (first.lower, first.upper) != (lower, upper) {
            let (cell, place) = (function.at(n, index), its_field.spot.phrase());
            let advice = "; if each row is one particular code, give --entries lower";
            let advice = if is_grid || single != Meaning::Values { "" } else { advice };
            return Err(field
                .spot
                .fault(format_args!("{cell} has a different entry {place}{advice}")));
        }
        if lower > first.lower {
            (*first, *its_field) = (entry, field);
        }
    }
    if entries.len() < found.len() {
        notes.push(format!("Repeated entries, audited once: {}.", found.len() - entries.len()));
    }
    Ok(entries.into_values().map(|(entry, _)| entry).collect())
}
