//! Refutes by enumeration, with checkpoints.

use crate::check::driver::read::MAX_BYTES;
use crate::check::{HullRange, Shard, Statement};
use crate::engines::Stop;
use crate::engines::classify::estimate::{Sample, estimate};
use crate::engines::classify::{Limits, MAX_TEXT, Piece, Plan};
use crate::prove::checkpoint::SavedPiece;
use crate::prove::task::{Engine, Run, Task, when};
use crate::store::Proof;
use crate::store::parts::cover_bytes;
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
pub(super) const OVERRUN: u64 = 2;
/// The wider family may turn out to have a member, and no more work than this is staked on it.
const MOST_WIDENED_WORK: u64 = 600_000_000_000;

/// More than a lemma's file holds beside its cover.
const FRAME_BYTES: usize = 1 << 10;

pub struct Enumeration<'a> {
    pub run: Run<'a>,
    /// Whether to drop the bound on the hull of non-even codes if that works. The cover costs
    /// little more, and settles the rest of the diagonal too.
    pub widens: bool,
}

impl Engine for Enumeration<'_> {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        when(task.refutes && LEAST_WORK <= task.work, 0)?;
        if task.work == u64::MAX {
            Ok(LEAST_WORK)
        } else {
            sampled_work(task, &Statement::None(task.family))
        }
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let family = task.family.with_hull(HullRange::ANY);
        let work = task.work.min(MOST_WIDENED_WORK);
        let wide = Task { family, work, ..*task };
        if self.widens
            && task.family.is_plain()
            && wide.family.is_non_even()
            && wide.family != task.family
            && let Ok(proof) = self.estimate(&wide).and_then(|_| self.run(&wide))
        {
            return Ok(proof);
        }
        let limits = Limits { work: task.work.saturating_mul(OVERRUN), deadline: task.deadline };
        make(Statement::None(task.family), limits, &self.run)
    }
}

/// The cover of a claim `none` or `skips`.
pub(super) fn make(claim: Statement, limits: Limits, run: &Run) -> Result<Arc<Proof>, Stop> {
    let plan = Plan::of_claim(&claim, limits)?;
    let (cover, work) = plan.cover(solve(&plan, Shard::WHOLE, run)?.into_iter());
    if !run.writes_parts && cover_bytes(&cover) + FRAME_BYTES > MAX_BYTES {
        run.budget.remark(format!(
            "warning: left out the proof that {claim}: it needs parts, which only `prove` writes"
        ));
        return Err(Stop::Undecided);
    }
    Ok(Proof::by_cover(claim, cover, Some(work)))
}

/// The work of the cover of this claim, as samples tell it.
pub(super) fn sampled_work(task: &Task, claim: &Statement) -> Result<u64, Stop> {
    let mut work = LEAST_WORK;
    for (nodes, slack) in SAMPLES {
        let limits = Limits { work: task.work.saturating_mul(slack), deadline: task.deadline };
        let size = estimate(claim, &Sample { nodes, seed: 0, limits }).ok_or(Stop::Undecided)?;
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

/// The piece of each task that `shard` takes, in the order of the tasks.
pub fn solve(plan: &Plan, shard: Shard, run: &Run) -> Result<Vec<Option<Piece>>, Stop> {
    let names = plan.task_names();
    let mut pieces = vec![None; names.len()];
    let mut open = Vec::new();
    for i in (0..names.len()).filter(|&i| shard.takes(i)) {
        pieces[i] = run.checkpoints.earlier.get(plan, &names[i]).cloned();
        match &pieces[i] {
            // Resumed work counts, so that a limit on work is met or missed as in one run.
            Some(piece) => plan.spend(piece.work)?,
            None => open.push(i),
        }
    }
    let refuted = plan.start().map_or(plan.family().to_string(), |start| start.to_string());
    let bar = run.budget.gauge(format!("no {refuted}"));
    let finished = AtomicUsize::new(0);
    let solved = plan.solve(&open, &|i, piece| {
        run.checkpoints.record(SavedPiece::new(plan, &names[i], piece), run.budget);
        bar.show(finished.fetch_add(1, Ordering::Relaxed) + 1, open.len());
    });
    if plan.is_too_long() {
        let gigabytes = MAX_TEXT >> 30;
        run.budget.remark(format!(
            "warning: the proof that there is no {refuted} outgrew {gigabytes} GiB; divide it further with --shard"
        ));
    }
    for (i, piece) in open.into_iter().zip(solved?) {
        pieces[i] = Some(piece);
    }
    Ok(pieces)
}
