//! A table with lengths along one side and dimensions or distances along the other.

use super::claims::Linear;
use super::entry::{self, Found};
use super::header::Grid;
use super::section::Block;
use super::series;
use crate::check::Table;
use crate::read::fault::Fault;

/// The entries, on the assumption that the rows are the lengths.
pub(super) fn entries<'a>(grid: &Grid, block: &'a Block) -> Result<Vec<Found<'a>>, Fault> {
    for (field, label) in block.names.iter().skip(grid.corner + 1).zip(&grid.labels) {
        if !field.is_blank() && (label.is_none() || field.merged) {
            return Err(field.unexpected("a number that labels one column"));
        }
    }
    let mut found = Vec::new();
    for row in &block.rows {
        let mut margin = row.iter().take(grid.corner);
        let stray = margin.find(|f| !f.is_blank() && !["n", "k", "d"].contains(&f.text.as_str()));
        let Some(first) = stray.or(row.get(grid.corner)).or(row.last()) else { continue };
        let expected = "a number under the corner of the grid";
        if stray.is_some() || first.merged {
            return Err(first.unexpected(expected));
        }
        let n = entry::length(first, expected)?;
        for (field, label) in row.iter().skip(grid.corner + 1).zip(&grid.labels) {
            let longer = Linear { constant: n.constant.max(label.unwrap_or(0) as i128), ..n };
            let length = if n.slope == 0 { longer } else { n };
            let Some(printed) = entry::read(field, length)? else { continue };
            let index = label.ok_or_else(|| field.spot.fault("this column has no label"))?;
            let start =
                || series::start(&[first, field].map(|f| f.text.clone()), n.letter, &first.spot);
            let least = if n.slope > 0 { start()? } else { None };
            found.push(Found { n, index, printed, field, least });
        }
    }
    Ok(found)
}

/// Authors do not agree on whether `n\k` puts n or k on the rows, but neither k nor d exceeds n.
/// So the side of the diagonal that holds the entries tells.
pub(super) fn orient(found: &mut [Found], function: Table) -> String {
    let filled = found.iter().filter(|entry| !entry.printed.is_zero());
    let letter = function.letter();
    if filled.map(|entry| (entry.index as i128 - entry.n.constant).signum()).sum::<i128>() <= 0 {
        return format!("The rows are n and the columns are {letter}.");
    }
    for entry in found {
        (entry.n, entry.index) = (Linear::number(entry.index), entry.n.constant as usize);
    }
    format!("The rows are {letter} and the columns are n.")
}
