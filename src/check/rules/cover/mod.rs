//! The rule `cover`: a tree of codes that holds, up to equivalence, a shortening of every member
//! of the family. `docs/specification/cover.md` gives the grammar and the proof.
//!
//! The tree is cut into branches, which are checked independently. A branch may defer a child only
//! to a branch that is present and lies deeper, so the branches fit together into one tree.

mod completion;
mod cosets;
mod glue;
mod lift;
mod listing;
mod node;
mod proof;
mod rank;
mod tree;

pub use completion::MAX_SEARCH_WORK;
pub use cosets::{POWERS, PRIME};
pub use glue::{glue, require_limits};
pub use listing::{MAX_RANKING_WORK, visit_columns};
pub use node::MAX_COSETS;
pub use proof::{Branch, Cover};

use super::{Cause, Context, MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY, sat};
use crate::check::model::{Family, Field, MAX_LENGTH, Scope, Start, require};
use std::collections::BTreeSet;

pub const SCOPE: Scope =
    Scope { fields: &[Field::Binary], longest: MAX_LENGTH, weights: true, hull: true };

/// Up to equivalence, the family has at most so many members. With a `start` the family is its
/// part, and a member counts only if it glues to a code of the start.
pub struct Census {
    pub family: Family,
    pub start: Option<Start>,
    pub at_most: u64,
}

pub(super) fn check(claim: &Census, cover: &Cover, context: &Context) -> Result<(), Cause> {
    let Census { ref family, ref start, at_most } = *claim;
    let start = start.as_ref();
    start.map_or(Ok(()), require_limits)?;
    let [n, k, _] = family.parameters();
    require!(n <= MAX_COVER_LENGTH, Cause::CoverLength { limit: MAX_COVER_LENGTH, n });
    require!(
        n - k <= MAX_TABLE_REDUNDANCY || k <= MAX_LISTED_DIMENSION,
        Cause::CoverSize { redundancy: MAX_TABLE_REDUNDANCY, k: MAX_LISTED_DIMENSION }
    );
    require!(at_most == 0 || context.scheduler.is_whole(), Cause::ShardedCount);
    let mut paths = BTreeSet::new();
    let mut proofs = BTreeSet::new();
    for (position, branch) in cover.branches.iter().enumerate() {
        let within = |cause: Cause| cause.at(format_args!("branch {}", position + 1));
        let path = tree::parse_path(family, &branch.path).map_err(within)?;
        require!(paths.insert(path), within(Cause::RepeatedPath));
        // Many leaves that shared one long proof would take quadratic time.
        for index in tree::sat_leaves(&branch.tree) {
            require!(index < cover.lrat.len(), Cause::MissingLrat { index });
            require!(proofs.insert(index), Cause::RepeatedLrat { index });
        }
    }
    require!(paths.contains(&Vec::new()), Cause::NoRoot);
    let whole = tree::Whole { family, start, paths: &paths, lrat: &cover.lrat };
    // Each thread is held to the whole budget of memory, so only as many start as surely fit in it.
    let formula = if cover.lrat.is_empty() { 0 } else { sat::MOST_BYTES };
    let gluing = start.map_or(0, glue::most_bytes);
    let account = context.account;
    let at_once = account.allowance.memory / (node::most_bytes(family) + formula + gluing);
    let at_once = usize::try_from(at_once).unwrap_or(usize::MAX);
    let branch = |i: usize| tree::check_branch(&whole, &cover.branches[i], &account.meter());
    let members = context.scheduler.sum(cover.branches.len(), at_once, &branch)?;
    require!(members <= at_most, Cause::Members { members, family: *family, at_most });
    Ok(())
}
