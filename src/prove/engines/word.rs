//! Refutes by covers that start from a word. They rule out the least distances of the code, or of
//! its dual, until an LP or SDP refutes what is left.

use super::cover::{OVERRUN, sampled_work, solve};
use super::lp::lemmas;
use super::sdp;
use crate::check::rules::lp::system::System;
use crate::check::{Family, Shard, Side, Start, Statement};
use crate::engines::Stop;
use crate::engines::classify::estimate::estimate_from_word;
use crate::engines::classify::{Limits, Plan};
use crate::prove::task::{Engine, Run, Task, when};
use crate::store::Proof;
use num_traits::Zero;
use std::sync::Arc;

pub struct FromWord<'a> {
    pub run: Run<'a>,
}

impl Engine for FromWord<'_> {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        cheapest_route(task).map(|(work, _)| work)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let (_, starts) = cheapest_route(task)?;
        let (refutation, mut premises) = sdp::refute(task, &starts)?;
        let mut left = task.work.saturating_mul(OVERRUN);
        for start in starts {
            let plan = Plan::from_word(&start, Limits { work: left, deadline: task.deadline })?;
            let (cover, work) = plan.cover(solve(&plan, Shard::WHOLE, &self.run)?.into_iter());
            premises.push(Proof::by_cover(Statement::Skips(start), cover, Some(work)));
            left = left.saturating_sub(work);
        }
        Ok(sdp::conclude(task, refutation, premises))
    }
}

/// The covers that would be enough, and their work with that of the last step.
fn cheapest_route(task: &Task) -> Result<(u64, Vec<Start>), Stop> {
    let last_step = sdp::BySdp.estimate(task)?;
    let mut best = Err(Stop::Undecided);
    let mut bar = *task;
    // Without a cover there is nothing to gain on the SDP, which is thus tried first.
    bar.work = when(last_step < task.work, task.work.saturating_sub(last_step))?;
    for side in [Side::Dual, Side::Code] {
        match route(&bar, side) {
            Ok((work, starts)) => (best, bar.work) = (Ok((last_step + work, starts)), work),
            Err(Stop::Undecided) => {}
            Err(found) => return Err(found),
        }
    }
    best
}

fn route(task: &Task, side: Side) -> Result<(u64, Vec<Start>), Stop> {
    let family = task.family;
    let empty: Vec<Family> =
        lemmas(task).iter().filter_map(|lemma| lemma.claim.excluded()).collect();
    let system = System::new(&family).map_err(|_| Stop::Undecided)?;
    let root = system.root(&empty);
    let mut work = 0;
    let mut starts = Vec::new();
    for distance in (1..=family.n()).filter(|&w| !root.upper[system.words(side, w)].is_zero()) {
        let start = Start { family, side, distance };
        let left = task.work - work;
        let own = sampled_work(&Task { work: left, ..*task }, |sample| {
            estimate_from_word(&start, sample)
        })?;
        work += when(own <= left, own)?;
        starts.push(start);
        if crate::engines::sdp::refute(&family, &empty, &starts, task.deadline).is_some() {
            return Ok((work, starts));
        }
    }
    Err(Stop::Undecided)
}
