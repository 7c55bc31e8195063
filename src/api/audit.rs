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
    if file.is_none() && hints.field.is_some_and(|field| !field.is_binary()) {
        return Err(Failure::input("the audit of the paper is for binary codes only; give a FILE"));
    }
    let facts = source.open(budget)?;
    let mut audit = match file.map(Input::read).transpose()? {
        Some(input) => audit::file(&facts, &input.name, table::read(&input, hints)?)?,
        None => audit::paper(&facts)?,
    };
    if let Some(folder) = evidence {
        let unabridged = Source { replay: true, with: &[], ..source }.open(budget)?;
        audit.write_evidence(&facts, &unabridged, folder)?;
    } else {
        source
            .certificates
            .into_iter()
            .for_each(|folder| audit.cite_path("--certificates", folder));
        source.with.iter().for_each(|path| audit.cite_path("--with", path));
    }
    Ok(audit)
}
