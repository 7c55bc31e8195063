//! Reads a table of LCD\[n,k\], LCK\[n,d\] or LIN\[n,k\] from CSV, TSV, Markdown or a LaTeX manuscript.
//!
//! A misread entry would be reported as the author's mistake. So whatever is not understood stops
//! the reading, whatever is ambiguous asks for a flag, and whatever is passed over leaves a note.

mod delimited;
mod entry;
mod grid;
mod header;
mod latex;
mod long;
mod meaning;
mod sheet;

use super::text::{Text, excerpt};
use crate::check::family::MAX_LENGTH;
use crate::failure::Failure;
use crate::function::Function;
use entry::{Printed, Shape};
use header::Header;
use sheet::{Field, Section};
use std::collections::BTreeMap;

/// The largest file. A full table to length 256 takes about a third of this.
pub const MAX_BYTES: usize = 4 << 20;

/// The most entries of one table.
pub const MAX_ENTRIES: usize = 50_000;

/// What a single number in a table claims.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Meaning {
    /// Exact values
    Values,
    /// Lower bounds
    Lower,
    /// Upper bounds
    Upper,
}

/// What the user says about a file.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub struct Hints {
    /// Which table of FILE is meant, counted from 1
    #[arg(long, value_name = "NUMBER", requires = "file")]
    pub table: Option<usize>,
    /// The function that FILE tabulates [default: what its header says]
    #[arg(long, requires = "file")]
    pub function: Option<Function>,
    /// What a single number claims [default: what the header or the caption says, or else values]
    #[arg(long, requires = "file")]
    pub entries: Option<Meaning>,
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
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub function: Function,
    /// In order of length, then of k or d.
    pub entries: Vec<Entry>,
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

pub fn read(text: &Text, hints: Hints) -> Result<Table, Failure> {
    if text.content.len() > MAX_BYTES {
        return Err(text.error(format_args!("larger than the limit of {} MiB", MAX_BYTES >> 20)));
    }
    let is_latex = latex::is_latex(&text.content);
    let sections = if is_latex { latex::sections(text)? } else { delimited::sections(text)? };
    let mut notes = Vec::new();
    let section = choose(text, &sections, hints.table, &mut notes)?;
    let Some(header) = section.blocks.first().map(|block| &block.header) else {
        return Err(text.error(format_args!("line {}: {NO_HEADER}", section.line)));
    };
    let function = meaning::function(text, section, hints.function)?;
    if hints.function.is_none()
        && (function == Function::Lin || meaning::allows_either_function(section))
    {
        notes.push(format!("The table is of {function}, unless --function says otherwise."));
    }
    let mut found = Vec::new();
    for block in &section.blocks {
        found.extend(match &block.header {
            Header::Grid(header) => grid::entries(text, header, block)?,
            Header::Long(groups) => {
                long::entries(text, groups, block, function, hints, &mut notes)?
            }
        });
    }
    if found.len() > MAX_ENTRIES {
        return Err(text.error(format_args!("more than the limit of {MAX_ENTRIES} entries")));
    }
    if matches!(header, Header::Grid(_)) {
        grid::orient(&mut found, function, &mut notes);
    }
    let found = within_triangle(text, found, function, &mut notes)?;
    let single = meaning::of_single_numbers(text, section, &found, hints.entries, &mut notes)?;
    note_decorations(&found, &mut notes);
    notes.extend(section.passed_over());
    let entries = merge(text, &found, function, single, &mut notes)?;
    if entries.is_empty() {
        return Err(text.error(format_args!("line {}: the table has no entries", section.line)));
    }
    notes.dedup();
    Ok(Table { function, entries, notes })
}

const NO_HEADER: &str = "found no header; expected column names such as `n,k,d` or \
    `n,k,lower,upper`, or the first row of a grid, such as `n/k,1,2,3`";

fn choose<'a>(
    text: &Text,
    sections: &'a [Section],
    wanted: Option<usize>,
    notes: &mut Vec<String>,
) -> Result<&'a Section, Failure> {
    let readable: Vec<(usize, &Section)> =
        (1..).zip(sections).filter(|(_, section)| !section.blocks.is_empty()).collect();
    let list = || {
        let items = readable.iter().take(20).map(|(i, s)| format!("--table {i} ({})", s.label()));
        items.collect::<Vec<String>>().join(" or ")
    };
    let (number, section) = match (wanted, &readable[..]) {
        (_, []) => return Err(text.error(NO_HEADER)),
        (None, &[only]) => only,
        (None, _) => {
            let count = readable.len();
            return Err(text.error(format_args!("there are {count} tables; give {}", list())));
        }
        (Some(i), _) => match i.checked_sub(1).and_then(|i| sections.get(i)) {
            Some(section) => (i, section),
            None => return Err(text.error(format_args!("there is no table {i}; give {}", list()))),
        },
    };
    if sections.len() > 1 {
        notes.push(format!("This is table {number} of {} ({}).", sections.len(), section.label()));
    }
    Ok(section)
}

/// Drops what stands where the function is not defined, unless it claims something there.
fn within_triangle<'a>(
    text: &Text,
    mut found: Vec<Found<'a>>,
    function: Function,
    notes: &mut Vec<String>,
) -> Result<Vec<Found<'a>>, Failure> {
    let letter = function.letter();
    for Found { n, index, printed, field } in &found {
        if *n > MAX_LENGTH {
            return Err(
                field.error(text, format_args!("n = {n} is above the limit of {MAX_LENGTH}"))
            );
        }
        if index > n && !printed.is_zero() {
            let entry = excerpt(&field.text, 20);
            let cause =
                format!("expected {letter} <= n, found {entry:?} at n = {n}, {letter} = {index}");
            return Err(field.error(text, cause));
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
            notes.push(format!("{what}: {count}, first {first:?} on line {}.", field.line));
        }
    };
    note("Entries whose part in parentheses is not audited", |printed| printed.aside);
    note("Entries read as if a missing parenthesis were there", |printed| printed.mended);
    note("Entries whose marks or footnotes are not audited", |printed| printed.marked);
}

fn merge(
    text: &Text,
    found: &[Found],
    function: Function,
    single: Meaning,
    notes: &mut Vec<String>,
) -> Result<Vec<Entry>, Failure> {
    let mut entries: BTreeMap<(usize, usize), Entry> = BTreeMap::new();
    for &Found { n, index, ref printed, field } in found {
        let (lower, upper) = match (printed.shape, single) {
            (Shape::Bounds(lower, upper), _) => (lower, upper),
            (Shape::Single(value), Meaning::Values) => (Some(value), Some(value)),
            (Shape::Single(value), Meaning::Lower) => (Some(value), None),
            (Shape::Single(value), Meaning::Upper) => (None, Some(value)),
        };
        let (printed, line) = (excerpt(&printed.text, 40), field.line);
        let first =
            entries.entry((n, index)).or_insert(Entry { n, index, lower, upper, printed, line });
        if (first.lower, first.upper) != (lower, upper) {
            let cause = format!(
                "{} has a different entry on line {}; if the table is of the other function, give --function",
                function.at(n, index),
                first.line
            );
            return Err(field.error(text, cause));
        }
    }
    if entries.len() < found.len() {
        notes.push(format!("Repeated entries, audited once: {}.", found.len() - entries.len()));
    }
    Ok(entries.into_values().collect())
}
