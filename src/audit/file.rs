//! The audit of a table that a user brings.

use super::interval::{Interval, judge};
use super::{Audit, Claim, Evidence, Group, STATEMENTS, TableEntry, Verdict, series};
use crate::check::Error;
use crate::prove::{Cell, Facts};
use crate::read::table::{Claims, Entry};

/// An author errs here and there. So many refuted entries point to a table of something else.
const SUSPICIOUS: usize = 6;

fn claim(entry: &Entry, cell: &Cell) -> Claim {
    let claimed = Interval { lower: entry.lower, upper: entry.upper };
    let n = cell.place.n;
    let column = cell.place.index;
    let lower = cell.lower;
    let upper = cell.upper;
    let id = format!("{}/{n}/{column}", cell.place.table.name());
    let claim = Claim::new(id, &entry.place, claimed.statement(cell), Verdict::Undecided);
    let printed = entry.printed.clone();
    let marks = Vec::new();
    let entry = Some(TableEntry { n, column, printed, marks, lower, upper, tight: None });
    judge(Claim { entry, ..claim }, claimed, cell).with_evidence(Evidence::cell(cell))
}

/// Audits `table`, which was read from the file `name`.
pub fn file(facts: &Facts, name: &str, table: Claims) -> Result<Audit, Error> {
    let Claims { function, entries, series, mut notes } = table;
    let places = Vec::from_iter(entries.iter().map(|entry| function.at(entry.n, entry.index)));
    let mut cells = facts.cells(&places)?;
    let max_n = facts.max_n();
    let is_beyond = |cell: &&Cell| cell.place.n > max_n && !facts.has_file(cell.place);
    let beyond = cells.iter().filter(is_beyond).count();
    if beyond > 0 {
        notes.push(format!(
            "Entries beyond the certified lengths n <= {max_n}: {beyond}. They are compared only \
             with what follows from those lengths and the rules for every length; `lcdcert prove \
             {} N {}` may do better for one.",
            function.name(),
            function.letter().to_uppercase()
        ));
    }
    let mut claims =
        Vec::from_iter(entries.iter().zip(&cells).map(|(entry, cell)| claim(entry, cell)));
    let mut groups = Vec::new();
    if !claims.is_empty() {
        groups.push(Group::new(function.name(), &function.to_string(), Some(function)));
    }
    if !series.is_empty() {
        groups.push(Group::new(STATEMENTS, &format!("{function} in one parameter"), None));
        let (more, compared) = series::claims(facts, function, &series)?;
        claims.extend(more);
        cells
            .extend(compared.into_iter().filter(|cell| places.binary_search(&cell.place).is_err()));
    }
    let refuted = claims.iter().filter(|claim| claim.verdict == Verdict::Refuted).count();
    if refuted >= SUSPICIOUS && 4 * refuted >= claims.len() {
        notes.push(format!(
            "A quarter or more of the entries are refuted. Check that the table is of {function} \
             for binary codes, and that its numbers claim what is said above."
        ));
    }
    Ok(Audit { title: format!("Audit of {name}"), groups, claims, notes, cells })
}
