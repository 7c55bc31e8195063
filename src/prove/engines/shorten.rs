//! Carries a refutation of shorter codes along a diagonal (Lemmas 4 and 11 of `docs/specification/lemmas.md`).

use crate::engines::Stop;
use crate::prove::split::by_shorter;
use crate::prove::task::{Engine, Task, when};
use crate::store::Proof;
use std::sync::Arc;

pub struct Shorten;

impl Engine for Shorten {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        when(task.refutes, 0)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        by_shorter(task.family, task.known).ok_or(Stop::Undecided)
    }
}
