//! A table with lengths along one side and dimensions or distances along the other.

use super::header::Grid;
use super::place::Fault;
use super::series::{self, Open};
use super::sheet::Block;
use super::{Found, entry};
use crate::check::Table;

/// The entries, on the assumption that the rows are the lengths.
pub(super) fn entries<'a>(
    grid: &Grid,
    block: &'a Block,
    growing: &mut Vec<Open<'a>>,
) -> Result<Vec<Found<'a>>, Fault> {
    for (field, label) in block.header_row.iter().skip(grid.corner + 1).zip(&grid.labels) {
        if !field.is_blank() && (label.is_none() || field.merged) {
            return Err(field.unexpected("a number that labels one column"));
        }
    }
    block.check_widths()?;
    let mut found = Vec::new();
    for row in &block.rows {
        let mut margin = row.iter().take(grid.corner);
        let stray = margin.find(|f| !f.is_blank() && !["n", "k", "d"].contains(&f.text.as_str()));
        let Some(first) = stray.or(row.get(grid.corner)).or(row.last()) else { continue };
        let is_in_place = stray.is_none() && !first.merged;
        let n = entry::label(&first.text).map(|(_, n)| n);
        if !is_in_place || (n.is_none() && !series::grows(first)) {
            return Err(first.unexpected("a number under the corner of the grid"));
        }
        for (field, label) in row.iter().skip(grid.corner + 1).zip(&grid.labels) {
            let index = || label.ok_or_else(|| field.spot.fault("this column has no label"));
            match n {
                Some(n) => {
                    if let Some(printed) = entry::read(field, n.max(label.unwrap_or(0)))? {
                        found.push(Found { n, index: index()?, printed, field });
                    }
                }
                None if field.is_blank() => {}
                None => {
                    growing.extend(series::read(
                        first,
                        index()?,
                        [Some(field), None, None],
                        &[("", field)],
                    )?);
                    series::check_count(growing)?;
                }
            }
        }
    }
    Ok(found)
}

/// Authors do not agree on whether `n\k` puts n or k on the rows, but neither k nor d exceeds n.
/// So the side of the diagonal that holds the entries tells.
pub(super) fn orient(found: &mut [Found], function: Table, notes: &mut Vec<String>) {
    let filled = || found.iter().filter(|entry| !entry.printed.is_zero());
    let transposed = filled().filter(|entry| entry.index > entry.n).count()
        > filled().filter(|entry| entry.index < entry.n).count();
    let (mut rows, mut columns) = ("n", function.letter());
    if transposed {
        std::mem::swap(&mut rows, &mut columns);
        found.iter_mut().for_each(|entry| std::mem::swap(&mut entry.n, &mut entry.index));
    }
    notes.push(format!("The rows are {rows} and the columns are {columns}."));
}
