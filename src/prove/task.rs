//! What the planner asks of an engine.

use super::checkpoint::Checkpoints;
use crate::check::Family;
use crate::engines::Stop;
use crate::limits::{Budget, Deadline};
use crate::store::{Known, Proof};
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub family: Family,
    /// Whether the family is to be refuted, or else a member is to be found.
    pub refutes: bool,
    pub known: &'a Known,
    /// The most work that is of use to the planner.
    pub work: u64,
    pub deadline: Deadline<'a>,
}

/// Either method may run into a member of the family, and then stops with that.
pub trait Engine: Sync {
    /// The work that the task would take. An engine that does not apply is undecided.
    fn estimate(&self, task: &Task) -> Result<u64, Stop>;

    /// A witness for the family, or a refutation of it or of a family that excludes it.
    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop>;
}

/// What may be used to refute a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Auto,
    Lp,
    Sdp,
    Enumerate,
    Sat,
}

/// What all the planners of one run share.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub method: Method,
    pub deadline: Deadline<'a>,
    pub checkpoints: &'a Checkpoints,
    pub budget: &'a Budget,
    /// Whether a cover may be too long for one file.
    pub writes_parts: bool,
}

impl<'a> Run<'a> {
    /// Starts the clock of the budget.
    pub fn new(method: Method, checkpoints: &'a Checkpoints, budget: &'a Budget) -> Run<'a> {
        Run { method, deadline: budget.deadline(), checkpoints, budget, writes_parts: true }
    }
}

/// The estimate of an engine that applies if `condition` holds.
pub fn when(condition: bool, work: u64) -> Result<u64, Stop> {
    condition.then_some(work).ok_or(Stop::Undecided)
}
