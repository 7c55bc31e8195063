//! The rule `cover` over GF(3) and GF(4), up to monomial equivalence.
//! `docs/specification/fields.md` gives the grammar and the proof (Lemmas F13 to F15).
//!
//! It is written for every field, so that it can be tested against the binary enumeration.

mod cosets;
mod listing;
mod node;
mod orbits;
mod tree;

pub use node::{Candidate, Node, column_number, column_of};
pub use orbits::Orbits;
pub(super) use tree::check_branch;

use crate::check::model::{Family, Field, require};
use crate::check::rules::Cause;

/// The most cosets of a node that are held in a table.
const MAX_TABLE: usize = 1 << 21;

/// The most words of a node that has no table.
const MAX_WORDS: usize = 1 << 16;

/// The most cosets in the list of a node.
const MAX_FAR: usize = 1 << 22;

/// The greatest redundancy at any dimension, and the greatest dimension at any redundancy.
pub fn limits(field: Field) -> [usize; 2] {
    [MAX_TABLE.ilog(field.order()), MAX_WORDS.ilog(field.order()) + 1].map(|limit| limit as usize)
}

pub(super) fn require_size(family: &Family) -> Result<(), Cause> {
    let field = family.field();
    let [redundancy, k] = limits(field);
    require!(
        family.redundancy() <= redundancy || family.k() <= k,
        Cause::MonomialSize { field, redundancy, k }
    );
    Ok(())
}

/// The bytes of the two tables of a node, if it may have them.
fn table_bytes(family: &Family) -> usize {
    let cosets = family.field().vectors(family.redundancy());
    if cosets <= MAX_TABLE { 5 * cosets } else { 0 }
}

/// About the most that the tables and lists along one path hold. The lists shrink with the depth.
pub(super) fn most_bytes(family: &Family) -> u64 {
    let far = family.field().vectors(family.redundancy()).min(MAX_FAR);
    (family.k() * table_bytes(family) + 16 * far) as u64
}
