//! Which claims of the paper, or of a user's table, are true.

use super::source::Source;
use crate::audit::{self, Audit};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::read::table::{self, Hints};
use crate::read::text::Input;
use std::path::Path;

/// Audits the table in `file`, or else the paper, and writes the certificates behind the verdicts
/// into the folder `evidence`.
pub fn audit(
    file: Option<&Path>,
    hints: Hints,
    evidence: Option<&Path>,
    source: Source,
    budget: &Budget,
) -> Result<Audit, Failure> {
    let facts = source.open(budget)?;
    let mut audit = match file.map(Input::read).transpose()? {
        Some(input) => audit::file(&facts, &input.name, table::read(&input, hints)?)?,
        None => audit::paper(&facts)?,
    };
    if let Some(folder) = evidence {
        audit.write_evidence(&facts, &Source { replay: true, ..source }.open(budget)?, folder)?;
    } else if let Some(folder) = source.certificates {
        audit.cite_folder(folder);
    }
    Ok(audit)
}
