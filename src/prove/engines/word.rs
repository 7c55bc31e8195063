//! Refutes by covers that start from a word, along the cheapest [route](super::route).

use super::cover::{OVERRUN, make};
use super::route::Route;
use crate::engines::Stop;
use crate::engines::classify::Limits;
use crate::prove::task::{Engine, Run, Task};
use crate::store::Proof;
use std::sync::Arc;

pub struct FromWord<'a> {
    pub run: Run<'a>,
}

impl Engine for FromWord<'_> {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        Route::from_word(task).map(|route| route.work)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let mut limits =
            Limits { work: task.work.saturating_mul(OVERRUN), deadline: task.deadline };
        Route::from_word(task)?.follow(task, |claim| {
            let cover = make(claim, limits, &self.run)?;
            limits.work = limits.work.saturating_sub(cover.own.work);
            Ok(cover)
        })
    }
}
