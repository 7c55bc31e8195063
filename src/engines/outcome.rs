//! How the run of an engine ends.

use crate::algebra::code::Code;
use crate::check::Family;

/// A proof that a family is empty.
#[derive(Clone, Debug)]
pub struct Refutation<P> {
    pub proof: P,
    /// The empty families that the proof needs.
    pub uses: Vec<Family>,
}

/// Why there is no proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The family has this member.
    Found(Code),
    /// A limit was reached.
    Undecided,
}
