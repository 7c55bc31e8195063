//! Which claims of the paper, or of a user's table, are true.

use super::source::Source;
use crate::audit::{self, Audit};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::read::table::{self, Hints};
use crate::read::text::Input;
use std::path::Path;

/// Audits the table in `file`, or else the paper.
pub fn audit(
    file: Option<&Path>,
    hints: Hints,
    source: Source,
    budget: &Budget,
) -> Result<Audit, Failure> {
    let facts = source.open(budget)?;
    let Some(path) = file else { return audit::paper(&facts) };
    let input = Input::read(path)?;
    Ok(audit::file(&facts, &input.name, table::read(&input, hints)?)?)
}
