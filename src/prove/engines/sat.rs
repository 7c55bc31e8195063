//! Refutes by a SAT solver, on the subcases of a shallow cover.

use crate::check::Statement;
use crate::engines::classify::Stop;
use crate::engines::sat::{Outcome, refute};
use crate::limits::Budget;
use crate::prove::task::{Engine, Task, when};
use crate::store::Proof;
use std::sync::Arc;

pub struct Sat<'a> {
    pub budget: &'a Budget,
}

impl Engine for Sat<'_> {
    /// A solver's work cannot be foreseen, so it runs only where there is no limit on work.
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        when(task.family.fixes_parity(), u64::MAX)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        match refute(&task.family, task.deadline) {
            Outcome::Refuted { cover, statistics } => {
                self.budget.remark(format!("no {}: {statistics}", task.family));
                Ok(Proof::by_cover(Statement::None(task.family), cover, None))
            }
            Outcome::Found(code) => Err(Stop::Found(code)),
            Outcome::Undecided => Err(Stop::Undecided),
        }
    }
}
