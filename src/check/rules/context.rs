//! All that a rule may use beside its claim and its proof.

use super::branches::Cover;
use super::{Account, Allowance, Cause};
use crate::check::model::{Family, Start, Statement, require};
use std::cell::Cell;

/// Checks the branch at this position, and returns what it counts.
pub type CheckBranch<'a> = &'a (dyn Fn(usize) -> Result<u64, Cause> + Sync);

/// The branches in the part of this step that has this digest, and the allowance of that file.
pub type ReadPart<'a> = &'a dyn Fn(&str) -> Result<(Cover, Allowance), Cause>;

/// Runs the branches of a proof, and reports how far they have got.
pub trait Scheduler {
    /// Whether everything is run, and not only one shard.
    fn is_whole(&self) -> bool;

    /// Whether the branch or the part at this position is run.
    fn takes(&self, position: usize) -> bool;

    /// The sum over the branches at these increasing `positions`, or the failure of the first of
    /// them. Beyond the first, no more than `at_once` run at a time.
    fn sum(&self, positions: &[usize], at_once: usize, branch: CheckBranch) -> Result<u64, Cause>;
}

pub struct Context<'a> {
    /// True statements, valid and about the field of the claim.
    pub(super) premises: Vec<&'a Statement>,
    pub(super) account: &'a Account<'a>,
    /// The work on the distances of the earlier witnesses of the file.
    pub(super) witness_work: &'a Cell<u128>,
    pub(super) scheduler: &'a dyn Scheduler,
    pub(super) read_part: ReadPart<'a>,
}

impl Context<'_> {
    /// The families that the premises show to be empty, for a question about length `n`.
    pub(super) fn empty(&self, n: usize) -> Vec<Family> {
        self.premises.iter().filter_map(|premise| premise.excluded_for(n)).collect()
    }

    /// The distances that the premises show no member to have.
    pub(super) fn skipped(&self) -> Vec<Start> {
        self.premises.iter().filter_map(|premise| premise.skipped()).collect()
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
