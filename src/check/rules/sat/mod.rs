//! The leaf `!`: an LRAT proof refutes a formula that every completion of the node would satisfy.
//!
//! The formula is built here from the family and the path, never read from the certificate.
//! `docs/specification/sat.md` specifies it clause by clause and proves that it loses no code.

pub mod cnf;
mod diagram;
pub mod encoding;
pub mod lrat;

use super::{Cause, Meter};
use crate::check::model::Family;

/// The most memory that one formula is counted as.
pub(in crate::check) const MOST_BYTES: u64 = (encoding::CLAUSE * encoding::MAX_CLAUSES as usize
    + diagram::DIAGRAM_STEP * diagram::MAX_DIAGRAM_WORK)
    as u64;

/// Checks that `lrat` refutes every completion of the node `path` to a member of `family`.
pub fn check_leaf(family: &Family, path: &[u64], lrat: &str, meter: &Meter) -> Result<(), Cause> {
    let formula = encoding::encode(family, path, meter)?;
    meter.spend(encoding::CLAUSE * formula.clauses().len())?;
    lrat::replay(formula, lrat, meter)
}
