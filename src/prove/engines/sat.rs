//! Refutes by a SAT solver, on the subcases of a shallow cover.

use crate::check::Statement;
use crate::engines::Stop;
use crate::engines::sat::refute;
use crate::limits::Budget;
use crate::prove::task::{Engine, Task, when};
use crate::store::Proof;
use std::sync::Arc;

pub struct BySat<'a> {
    pub budget: &'a Budget,
}

impl Engine for BySat<'_> {
    /// A solver's work cannot be foreseen, so it runs only where there is no limit on work.
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        when(task.family.fixes_parity(), u64::MAX)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let (cover, statistics) = refute(&task.family, task.deadline)?;
        self.budget.remark(format!("no {}: {statistics}", task.family));
        Ok(Proof::by_cover(Statement::None(task.family), cover, None))
    }
}
