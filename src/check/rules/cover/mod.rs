//! The rule `cover`: a tree of codes that holds, up to equivalence, a shortening of every member
//! of the family. `docs/specification/cover.md` gives the grammar and the proof.
//!
//! The tree is cut into branches, which are checked independently. A branch may defer a child only
//! to a branch that is listed and lies deeper, so the branches fit together into one tree.

mod across;
mod completion;
mod cosets;
mod glue;
mod invariant;
mod lift;
pub mod list;
mod listing;
mod membership;
pub mod monomial;
mod node;
mod rank;
mod reader;
mod table;
mod tree;
mod weights;

pub use super::branches::{Branch, Cover, Part};
pub use completion::MAX_SEARCH_WORK;
pub use cosets::{POWERS, PRIME, coset_weights, rows_of};
pub use glue::{glue, require_limits};
pub use invariant::{MAX_DEPTH, tell_apart};
pub use listing::{MAX_RANKING_WORK, visit_columns};
pub use membership::may_lie_in_member;
pub use node::{MAX_COSETS, MAX_IMAGES};
pub use tree::sat_leaves;

use super::{
    Account, Cause, Context, MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY, sat,
};
use crate::check::model::{Family, Field, MAX_LENGTH, Scope, Side, Start, Statement, require};
use reader::Reader;
use std::collections::BTreeSet;

pub const SCOPE: Scope =
    Scope { fields: Field::ALL, longest: MAX_LENGTH, weights: true, hull: true, further: true };

/// Up to equivalence, the family has at most so many members beside those whose paths are `listed`.
/// With a `start` the family is its part, and a member counts only if it glues to a code of the start.
pub struct Census {
    pub family: Family,
    pub start: Option<Start>,
    pub listed: BTreeSet<Vec<u64>>,
    pub at_most: u64,
}

impl Census {
    pub fn of(family: Family, at_most: u64) -> Census {
        Census { family, start: None, listed: BTreeSet::new(), at_most }
    }
}

/// The first version of the format in which these trees may prove this claim.
pub fn version<'a>(claim: &Statement, mut trees: impl Iterator<Item = &'a str>) -> u64 {
    let lists_words =
        |family: &Family| family.n().saturating_sub(family.k()) > MAX_TABLE_REDUNDANCY;
    let (family, is_new_start) = match *claim {
        Statement::None(family) | Statement::Classes { family, .. } => (family, false),
        Statement::Skips(start) if start.validate().is_ok() => {
            (start.part(), start.side == Side::Dual && lists_words(&start.family))
        }
        _ => return 1,
    };
    let new_marks: &[char] = if lists_words(&family) { &['+', '.'] } else { &['+'] };
    let is_new =
        is_new_start || trees.any(|tree| new_marks.iter().any(|&mark| tree.contains(mark)));
    if is_new { 3 } else { 1 }
}

pub fn require_size(family: &Family) -> Result<(), Cause> {
    let [n, k, _] = family.parameters();
    require!(n <= MAX_COVER_LENGTH, Cause::CoverLength { limit: MAX_COVER_LENGTH, n });
    if !family.is_binary() {
        return monomial::require_size(family);
    }
    require!(
        n - k <= MAX_TABLE_REDUNDANCY || k <= MAX_LISTED_DIMENSION,
        Cause::CoverSize { redundancy: MAX_TABLE_REDUNDANCY, k: MAX_LISTED_DIMENSION }
    );
    Ok(())
}

pub(super) fn check(claim: &Census, cover: &Cover, context: &Context) -> Result<(), Cause> {
    let Census { ref family, ref start, ref listed, at_most } = *claim;
    start.as_ref().map_or(Ok(()), require_limits)?;
    require_size(family)?;
    let scheduler = context.scheduler;
    require!(at_most == 0 || scheduler.is_whole(), Cause::ShardedCount);
    let paths = paths(family, cover)?;
    let check_file = |file: &Cover, takes: &dyn Fn(&usize) -> bool, account: &Account| {
        require_own_proofs(file)?;
        let whole =
            tree::Whole { family, start: start.as_ref(), listed, paths: &paths, lrat: &file.lrat };
        let branch = |i: usize| match family.is_binary() {
            true => tree::check_branch(&whole, &file.branches[i], &account.meter()),
            false => monomial::check_branch(family, &paths, &file.branches[i], &account.meter())
                .map(|()| 0),
        };
        let positions = Vec::from_iter((0..file.branches.len()).filter(takes));
        scheduler.sum(&positions, at_once(&whole, account), &branch)
    };
    let mut members = check_file(cover, &|&i| scheduler.takes(i), context.account)?;
    for (i, part) in cover.parts.iter().flatten().enumerate().filter(|(i, _)| scheduler.takes(*i)) {
        let check_part = || {
            let (file, allowance) = (context.read_part)(&part.sha256)?;
            let own = file.branches.iter().map(|branch| &branch.path);
            require!(file.parts.is_none() && own.eq(&part.paths), Cause::OtherBranches);
            check_file(&file, &|_| true, &context.account.beside(allowance))
        };
        members += check_part().map_err(|cause| cause.at(format_args!("part {}", i + 1)))?;
    }
    require!(members <= at_most, Cause::Members { members, family: *family, at_most });
    Ok(())
}

/// The paths of all branches, those of the parts too.
fn paths(family: &Family, cover: &Cover) -> Result<BTreeSet<Vec<u128>>, Cause> {
    let own = cover.branches.iter().map(|branch| &branch.path);
    let elsewhere = cover.parts.iter().flatten().flat_map(|part| &part.paths);
    let mut paths = BTreeSet::new();
    for (position, text) in own.chain(elsewhere).enumerate() {
        let within = |cause: Cause| cause.at(format_args!("branch {}", position + 1));
        let column = |reader: &mut Reader, family: &Family| match family.is_binary() {
            true => reader.column(family).map(u128::from),
            false => reader.wide_column(family),
        };
        let path = Reader { rest: text }.path(family, column).map_err(within)?;
        require!(paths.insert(path), within(Cause::RepeatedPath));
    }
    require!(paths.contains(&Vec::new()), Cause::NoRoot);
    Ok(paths)
}

/// Many leaves that shared one long proof would take quadratic time.
fn require_own_proofs(file: &Cover) -> Result<(), Cause> {
    let mut proofs = BTreeSet::new();
    for index in file.branches.iter().flat_map(|branch| sat_leaves(&branch.tree)) {
        require!(index < file.lrat.len(), Cause::MissingLrat { index });
        require!(proofs.insert(index), Cause::RepeatedLrat { index });
    }
    Ok(())
}

/// Each thread is held to the whole budget of memory, so only as many start as surely fit in it.
fn at_once(whole: &tree::Whole, account: &Account) -> usize {
    let formula = if whole.lrat.is_empty() { 0 } else { sat::MOST_BYTES };
    let gluing = whole.start.map_or(0, glue::most_bytes);
    let nodes = if whole.family.is_binary() { node::most_bytes } else { monomial::most_bytes };
    let threads = account.allowance.memory / (nodes(whole.family) + formula + gluing);
    usize::try_from(threads).unwrap_or(usize::MAX)
}
