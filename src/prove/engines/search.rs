//! Looks for a member of a family of any parity.

use crate::engines::Stop;
use crate::engines::search::{UNIT, find, is_checkable_within};
use crate::prove::task::{Engine, Task, when};
use crate::store::Proof;
use std::sync::Arc;

pub struct BySearch;

impl Engine for BySearch {
    /// A search that fails uses all that it is given. A long code may cost more to check than to find.
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        let Task { family, work, .. } = *task;
        when(!task.refutes && is_checkable_within(&family, work), work)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let found = find(&task.family, 0, task.work / UNIT, task.deadline);
        // The rounds run side by side, so they are not counted one by one.
        task.deadline.spend(if found.is_some() { task.work / 4 } else { task.work });
        let found = found.ok_or(Stop::Undecided)?;
        Ok(Proof::of_member(&found.code, &task.family.with_distance(found.d), &found.how))
    }
}
