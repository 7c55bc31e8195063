//! Refutes by enumeration, with checkpoints and a progress bar.

use super::{Engine, Task, when};
use crate::check::{Parity, Shard};
use crate::classify::estimate::{Sample, estimate};
use crate::classify::{Limits, Piece, Plan, Stop};
use crate::progress::Progress;
use crate::prove::checkpoint::Checkpoints;
use crate::store::Proof;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// No cover counts for less, since sampling it takes this long. So the LPs come first.
const LEAST_WORK: u64 = 10_000_000;

/// The nodes of each sample, and by what factor it may exceed the budget. A small sample is often
/// off by several times, so it only settles the clear cases.
const SAMPLES: [(usize, u64); 2] = [(12, 8), (200, 1)];
/// A case is clear too if the small sample is below the budget by this factor.
const CLEAR_MARGIN: u64 = 30;
/// A run that was estimated to fit may exceed the budget by this factor.
const OVERRUN: u64 = 2;

pub struct Enumeration<'a> {
    pub checkpoints: &'a Checkpoints,
    /// Whether to drop the bound on the hull of non-even codes if that works. The cover costs
    /// little more, and settles the rest of the diagonal too.
    pub widens: bool,
}

impl Engine for Enumeration<'_> {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        let mut work =
            when(task.family.parity != Parity::Any && LEAST_WORK <= task.work, LEAST_WORK)?;
        for (nodes, slack) in SAMPLES.into_iter().filter(|_| task.work < u64::MAX) {
            let limits = Limits { work: task.work.saturating_mul(slack), deadline: task.deadline };
            let size = estimate(&task.family, &Sample { nodes, seed: 0, limits })
                .ok_or(Stop::Undecided)?;
            if let Some(code) = size.member {
                return Err(Stop::Found(code));
            }
            work = LEAST_WORK.max(size.work as u64);
            if (size.work as u64) < task.work / CLEAR_MARGIN {
                break;
            }
        }
        Ok(work)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let wide = Task { family: task.family.with_hull(None), ..*task };
        if self.widens
            && wide.family.parity == Parity::NonEven
            && wide.family != task.family
            && let Ok(proof) = self.estimate(&wide).and_then(|_| self.run(&wide))
        {
            return Ok(proof);
        }
        let limits = Limits { work: task.work.saturating_mul(OVERRUN), deadline: task.deadline };
        let plan = Plan::new(&task.family, limits)?;
        let (cover, work) = plan.cover(solve(&plan, Shard::WHOLE, self.checkpoints)?.into_iter());
        Ok(Proof::by_cover(task.family, cover, Some(work)))
    }
}

/// The piece of each task that `shard` takes, in the order of the tasks.
pub fn solve(
    plan: &Plan,
    shard: Shard,
    checkpoints: &Checkpoints,
) -> Result<Vec<Option<Piece>>, Stop> {
    let (family, names) = (plan.family(), plan.task_names());
    let (mut pieces, mut open) = (vec![None; names.len()], Vec::new());
    for i in (0..names.len()).filter(|&i| shard.takes(i)) {
        pieces[i] = checkpoints.earlier.get(&family, &names[i]).cloned();
        match &pieces[i] {
            // Resumed work counts, so that a limit on work is met or missed as in one run.
            Some(piece) => plan.spend(piece.work)?,
            None => open.push(i),
        }
    }
    let (bar, finished) = (Progress::new(format!("no {family}")), AtomicUsize::new(0));
    let solved = plan.solve(&open, &|i, piece| {
        checkpoints.record(family, &names[i], piece);
        bar.show(finished.fetch_add(1, Ordering::Relaxed) + 1, open.len());
    })?;
    for (i, piece) in open.into_iter().zip(solved) {
        pieces[i] = Some(piece);
    }
    Ok(pieces)
}
