//! All that a rule may use beside its claim and its proof.

use super::{Account, Cause};
use crate::check::model::{Family, Statement, require};
use std::cell::Cell;

/// Checks the part of a proof with this number, and returns what it counts.
pub type CheckPart<'a> = &'a (dyn Fn(usize) -> Result<u64, Cause> + Sync);

/// Runs the independent parts of a proof, and reports how far they have got.
pub trait Scheduler {
    /// Whether every part is run, and not only those of one shard.
    fn is_whole(&self) -> bool;

    /// The sum over the parts below `count` that are run, or the failure of the first of them.
    /// Beyond the first, no more than `at_once` run at a time.
    fn sum(&self, count: usize, at_once: usize, part: CheckPart) -> Result<u64, Cause>;
}

pub struct Context<'a> {
    /// True statements, valid and about the field of the claim.
    pub(super) premises: Vec<&'a Statement>,
    pub(super) account: &'a Account<'a>,
    /// The work on the distances of the earlier witnesses of the file.
    pub(super) witness_work: &'a Cell<u128>,
    pub(super) scheduler: &'a dyn Scheduler,
}

impl Context<'_> {
    /// The families that the premises show to be empty, for a question about length `n`.
    pub(super) fn empty(&self, n: usize) -> Vec<Family> {
        self.premises.iter().filter_map(|premise| premise.excluded_for(n)).collect()
    }

    /// Fails unless the premises, asked about length `n`, show that `family` is empty.
    pub(super) fn require_empty(&self, family: Family, n: usize) -> Result<(), Cause> {
        require!(family.is_excluded_by(&self.empty(n)), Cause::NotExcluded { family });
        Ok(())
    }

    /// Fails unless the premises show that `family` has a member.
    pub(super) fn require_inhabited(&self, family: Family) -> Result<(), Cause> {
        let known = Vec::from_iter(self.premises.iter().filter_map(|premise| premise.inhabited()));
        require!(family.is_inhabited_by(&known), Cause::NotInhabited { family });
        Ok(())
    }
}
