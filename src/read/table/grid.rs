//! A table with lengths along one side and dimensions or distances along the other.

use super::header::Grid;
use super::sheet::{Block, Separator};
use super::{Found, entry};
use crate::failure::Failure;
use crate::function::Function;
use crate::read::text::{Text, excerpt};

/// The entries, on the assumption that the rows are the lengths.
pub(super) fn entries<'a>(
    text: &Text,
    grid: &Grid,
    block: &'a Block,
) -> Result<Vec<Found<'a>>, Failure> {
    for (field, label) in block.header_row.iter().skip(grid.corner + 1).zip(&grid.labels) {
        let found = excerpt(&field.text, 40);
        if block.separator == Separator::Space {
            let cause = "spaces do not show where a grid is blank; separate with commas or tabs";
            return Err(field.error(text, cause));
        }
        if !field.is_blank() && (label.is_none() || field.merged) {
            let cause = format!("expected a number that labels one column, found \"{found}\"");
            return Err(field.error(text, cause));
        }
    }
    block.check_widths(text)?;
    let mut found = Vec::new();
    for row in &block.rows {
        let mut margin = row.iter().take(grid.corner);
        let stray = margin.find(|f| !f.is_blank() && !["n", "k", "d"].contains(&f.text.as_str()));
        let Some(first) = stray.or(row.get(grid.corner)).or(row.last()) else { continue };
        let Some((_, n)) = entry::label(&first.text).filter(|_| stray.is_none() && !first.merged)
        else {
            let found = excerpt(&first.text, 40);
            let cause =
                format!("expected a number under the corner of the grid, found \"{found}\"");
            return Err(first.error(text, cause));
        };
        for (field, label) in row.iter().skip(grid.corner + 1).zip(&grid.labels) {
            if let Some(printed) = entry::read(text, field)? {
                let index = label.ok_or_else(|| field.error(text, "this column has no label"))?;
                found.push(Found { n, index, printed, field });
            }
        }
    }
    Ok(found)
}

/// Authors do not agree on whether `n\k` puts n or k on the rows, but neither k nor d exceeds n.
/// So the side of the diagonal that holds the entries tells.
pub(super) fn orient(found: &mut [Found], function: Function, notes: &mut Vec<String>) {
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
