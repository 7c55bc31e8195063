//! The audit of a table that a user brings.

use super::interval::{Interval, judge};
use super::{Audit, Claim, Group, TableEntry, Verdict};
use crate::check::Error;
use crate::read::table::{Entry, Table};
use crate::store::shipped::{Cell, Shipped};

fn claim(entry: &Entry, cell: &Cell) -> Claim {
    let claimed = Interval { lower: entry.lower, upper: entry.upper };
    let &Cell { n, index: column, lower, upper, .. } = cell;
    let id = format!("{}/{n}/{column}", cell.function.name());
    let claim =
        Claim::new(id, format!("line {}", entry.line), claimed.statement(cell), Verdict::Undecided);
    let (printed, marks) = (entry.printed.clone(), Vec::new());
    let entry = Some(TableEntry { n, column, printed, marks, lower, upper, tight: None });
    judge(Claim { entry, ..claim }, claimed, cell)
}

/// Audits `table`, which was read from the file `name`.
pub fn file(shipped: &Shipped, name: &str, table: Table) -> Result<Audit, Error> {
    let Table { function, entries, mut notes } = table;
    let places: Vec<(usize, usize)> = entries.iter().map(|entry| (entry.n, entry.index)).collect();
    let mut cells = shipped.cells(function, &places)?;
    let max_n = shipped.max_n();
    let mut beyond = 0;
    for cell in cells.iter_mut().filter(|cell| cell.n > max_n) {
        if shipped.file_of(function, cell.n, cell.index).is_none() {
            cell.lacking.clear();
            beyond += 1;
        }
    }
    if beyond > 0 {
        notes.push(format!(
            "Entries beyond the certified lengths n <= {max_n}: {beyond}. They are compared only \
             with what those lengths and the Singleton bound imply; `lcdcert prove {} N {}` \
             computes one.",
            function.name(),
            function.letter().to_uppercase()
        ));
    }
    Ok(Audit {
        title: format!("Audit of {name}"),
        groups: vec![Group::new(function.name(), &function.to_string(), Some(function))],
        claims: entries.iter().zip(&cells).map(|(entry, cell)| claim(entry, cell)).collect(),
        notes,
        cells,
    })
}
