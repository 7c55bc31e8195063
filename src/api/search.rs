//! Finds a code, and certifies one that is given.

use super::outcome::Checked;
use crate::algebra::code::Code;
use crate::algebra::code::distance::Distance;
use crate::check::Family;
use crate::engines::search::{self, Found};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::witness::strongest;
use crate::store::Proof;
use crate::store::write::write_certificate;
use std::path::Path;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum Searched {
    Found(Found, Arc<Proof>, Box<Checked>),
    OutOfTime,
    /// No method applies to these parameters.
    Inapplicable,
}

pub fn search(family: &Family, seed: u64, budget: &Budget) -> Result<Searched, Failure> {
    family.validate().map_err(Failure::input)?;
    let deadline = budget.deadline();
    let _working = budget.working(format_args!("searching for any {family}"));
    let Some(found) = search::find(family, seed, u64::MAX, deadline) else {
        return Ok(if deadline.has_passed() {
            Searched::OutOfTime
        } else {
            Searched::Inapplicable
        });
    };
    let proof = Proof::of_member(&found.code, family, &found.how);
    let checked = Checked::new(proof.certificate(&|_| false), budget)?;
    Ok(Searched::Found(found, proof, checked.into()))
}

/// Writes the strongest claim that the checker confirms within its limit on work, and returns
/// whether that is the exact distance.
pub fn write_witness(
    code: &Code,
    distance: &Distance,
    found: &str,
    path: &Path,
    budget: &Budget,
) -> Result<bool, Failure> {
    let (witness, fact, claimed) = strongest(code, distance, found, budget)?;
    write_certificate(path, &witness)?;
    if claimed.lower < distance.lower {
        let beyond = claimed.lower + 1;
        budget.remark(format!(
            "note: confirming d >= {beyond} is beyond the checker's limit on work"
        ));
    }
    budget.remark(format!("wrote {}: {fact}", path.display()));
    Ok(claimed.exact().is_some())
}

/// Whether writing to `output` would replace the file `input`.
pub(super) fn would_replace(output: &Path, input: &Path) -> bool {
    let output = output.canonicalize().ok().filter(|path| path.is_file());
    output.is_some() && input.canonicalize().ok() == output
}
