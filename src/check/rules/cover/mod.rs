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
mod rank;
mod tree;

pub use completion::MAX_SEARCH_WORK;
pub use cosets::{POWERS, PRIME};
pub use glue::{Side, Start};
pub use listing::{MAX_RANKING_WORK, visit_columns};
pub use node::MAX_COSETS;
pub use tree::parse_path;

use super::meter::Account;
use super::sat;
use crate::check::driver::error::{Reason, require};
use crate::check::driver::threads::Crew;
use crate::check::{Family, Shard};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The greatest length of a family in a cover: a word fits in 64 bits.
pub const MAX_COVER_LENGTH: usize = 64;

/// The greatest redundancy at which all cosets are held in a table.
pub const MAX_TABLE_REDUNDANCY: usize = 22;

/// The greatest dimension at a higher redundancy, where all codewords are listed instead.
pub const MAX_LISTED_DIMENSION: usize = 12;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cover {
    pub branches: Vec<Branch>,
    /// The proofs that the SAT leaves refer to by position.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lrat: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Branch {
    /// The parity-check columns of the branch's root, in hexadecimal, separated by spaces.
    pub path: String,
    pub tree: String,
}

/// With a `start`, the family is its part, and no node that counts may glue to a member.
pub(in crate::check) fn check(
    family: &Family,
    start: Option<&Start>,
    at_most: u64,
    cover: &Cover,
    account: &Account,
    crew: &Crew,
) -> Result<(), Reason> {
    start.map_or(Ok(()), Start::require_limits)?;
    let Family { n, k, .. } = *family;
    require!(n <= MAX_COVER_LENGTH, "a cover is limited to length {MAX_COVER_LENGTH}, found {n}");
    require!(
        n - k <= MAX_TABLE_REDUNDANCY || k <= MAX_LISTED_DIMENSION,
        "a cover is limited to n - k <= {MAX_TABLE_REDUNDANCY} or k <= {MAX_LISTED_DIMENSION}"
    );
    require!(
        at_most == 0 || crew.shard == Shard::WHOLE,
        "a count of classes cannot be checked in shards"
    );
    let (mut paths, mut proofs, mut own) = (BTreeSet::new(), BTreeSet::new(), Vec::new());
    for (position, branch) in cover.branches.iter().enumerate() {
        let within = |reason: Reason| reason.at(format_args!("branch {}", position + 1));
        let path = tree::parse_path(family, &branch.path).map_err(within)?;
        require!(
            paths.insert(path),
            "branch {}: an earlier branch has the same path",
            position + 1
        );
        // Many leaves that shared one long proof would take quadratic time.
        for index in tree::sat_leaves(&branch.tree) {
            require!(index < cover.lrat.len(), "LRAT proof {index} is missing");
            require!(proofs.insert(index), "LRAT proof {index} is used twice");
        }
        if crew.shard.takes(position) {
            own.push((position, branch));
        }
    }
    require!(paths.contains(&Vec::new()), "the branch with the empty path is missing");
    let context = tree::Context { family, start, paths: &paths, lrat: &cover.lrat };
    let first_failure = AtomicUsize::new(usize::MAX);
    // Each thread is held to the whole budget of memory, so only as many start as surely fit in it.
    let formula = if cover.lrat.is_empty() { 0 } else { sat::MOST_BYTES };
    let gluing = start.map_or(0, Start::most_bytes);
    let threads = account.budget.memory / (node::most_bytes(family) + formula + gluing);
    crew.branches.expect(own.len());
    let counts =
        crew.map(&own, usize::try_from(threads).unwrap_or(usize::MAX), |&(position, branch)| {
            require!(position <= first_failure.load(Ordering::Relaxed), "an earlier branch fails");
            let outcome = tree::check_branch(&context, branch, &account.meter());
            crew.branches.tick();
            outcome.inspect_err(|_| {
                first_failure.fetch_min(position, Ordering::Relaxed);
            })
        });
    let members: u64 = counts.into_iter().sum::<Result<u64, Reason>>()?;
    require!(
        members <= at_most,
        "the tree holds {members} of: {family}; expected at most {at_most}"
    );
    Ok(())
}
