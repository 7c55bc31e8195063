//! The leaf `!`: an LRAT proof refutes a formula that every completion of the node would satisfy.
//!
//! The formula is built here from the family and the path, never read from the certificate.
//! `docs/sat.md` specifies it clause by clause and proves that it loses no code.

pub mod cnf;
mod diagram;
pub mod encoding;
pub mod lrat;

use super::{Family, Reason};

/// Checks that `lrat` refutes every completion of the node `path` to a member of `family`.
pub fn check(family: &Family, path: &[u64], lrat: &str) -> Result<(), Reason> {
    lrat::replay(encoding::encode(family, path)?, lrat)
}
