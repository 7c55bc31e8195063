//! The audit of a table that a user brings.

use super::interval::judge;
use super::words::field_flag;
use super::{Audit, Claim, Provenance, STATEMENTS, TableEntry, series};
use crate::check::Error;
use crate::prove::{Cell, Facts};
use crate::read::table::{Claims, Entry};

/// An author errs here and there. So many refuted entries point to a table of something else.
const SUSPICIOUS: usize = 6;

fn claim(entry: &Entry, cell: &Cell) -> Claim {
    let ours = TableEntry::new(cell.place, &entry.printed, cell.lower, cell.upper);
    judge(&cell.place.table.name(), &entry.place, ours, [entry.lower, entry.upper], cell)
}

/// Audits the table that was `read` from the file `name`.
pub fn file(facts: &Facts, name: &str, read: Claims) -> Result<Audit, Error> {
    let Claims { function: table, entries, series, mut notes } = read;
    let field = table.field();
    let places = Vec::from_iter(entries.iter().map(|entry| table.at(entry.n, entry.index)));
    let mut cells = facts.cells(&places)?;
    let max_n = facts.far_reach(table);
    let is_beyond = |cell: &&Cell| cell.place.n > max_n && !facts.has_file(cell.place);
    let beyond = cells.iter().filter(is_beyond).count();
    if beyond > 0 {
        notes.push(format!(
            "Entries beyond the certified lengths n <= {max_n}: {beyond}. They are compared only \
             with what follows from those lengths and the rules for every length; `lcdcert prove \
             {} N {}{}` may do better for one.",
            table.name(),
            table.letter().to_uppercase(),
            field_flag(field)
        ));
    }
    let mut claims =
        Vec::from_iter(entries.iter().zip(&cells).map(|(entry, cell)| claim(entry, cell)));
    if !series.is_empty() {
        let (more, compared) = series::claims(facts, table, &series)?;
        claims.extend(more);
        let is_new = |cell: &Cell| places.binary_search(&cell.place).is_err();
        cells.extend(compared.into_iter().filter(is_new));
    }
    let refuted = claims.iter().filter(|claim| claim.is_refuted()).count();
    if refuted >= SUSPICIOUS && 4 * refuted >= claims.len() {
        notes.push(format!(
            "A quarter or more of the entries are refuted. Check that the table is of {table} \
             for {} codes, and that its numbers claim what is said above.",
            field.adjective()
        ));
    }
    let mut audit =
        Audit { title: format!("Audit of {name}"), field, groups: vec![], claims, notes, cells };
    audit.count(&table.name(), &table.to_string(), Some(table), Provenance::Subject);
    audit.count(STATEMENTS, &format!("{table} in one parameter"), None, Provenance::Subject);
    audit.groups.retain(|group| group.total > 0);
    Ok(audit)
}
