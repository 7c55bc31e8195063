//! What several functions return.

use crate::check::{Certificate, Fact};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::store::steps::accept;

/// A certificate that the checker has accepted, and what it proves.
#[derive(Clone, Debug)]
pub struct Checked {
    pub certificate: Certificate,
    pub fact: Fact,
}

impl Checked {
    pub(super) fn new(certificate: Certificate, budget: &Budget) -> Result<Checked, Failure> {
        Ok(Checked { fact: accept(&certificate, budget)?, certificate })
    }
}

/// A result, and why a checkpoint could not be written on the way to it.
#[derive(Debug)]
pub struct Outcome<T> {
    pub result: T,
    pub saved: Result<(), Failure>,
}
