//! Runs an enumeration for the prover, with checkpoints and a progress bar.

use super::checkpoint::Checkpoints;
use super::lemma::Lemma;
use super::progress::Progress;
use crate::check::{Family, Shard};
use crate::classify::estimate::{Sample, estimate};
use crate::classify::{Limits, Piece, Plan, Stop};
use crate::limits::Deadline;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The piece of each task that `shard` takes, in the order of the tasks.
pub fn solve_shard(
    plan: &Plan,
    shard: Shard,
    checkpoints: &Checkpoints,
) -> Result<Vec<Option<Piece>>, Stop> {
    let (family, names) = (plan.family(), plan.task_names());
    let earlier = |(i, name): (usize, &String)| {
        checkpoints.earlier.get(&family, name).filter(|_| shard.takes(i)).cloned()
    };
    let mut pieces: Vec<Option<Piece>> = names.iter().enumerate().map(earlier).collect();
    // Resumed work counts, so that a limit on work is met or missed as in one run.
    pieces.iter().flatten().try_for_each(|piece| plan.spend(piece.work))?;
    let open: Vec<usize> =
        (0..names.len()).filter(|&i| shard.takes(i) && pieces[i].is_none()).collect();
    let (bar, finished) = (Progress::new(format!("no {family}")), AtomicUsize::new(0));
    let solved = plan.solve(&open, &|i, piece| {
        checkpoints.record(family, &names[i], piece);
        bar.show(finished.fetch_add(1, Ordering::Relaxed) + 1, open.len());
    })?;
    open.into_iter().zip(solved).for_each(|(i, piece)| pieces[i] = Some(piece));
    Ok(pieces)
}

pub fn refute(
    family: Family,
    limits: Limits,
    checkpoints: &Checkpoints,
) -> Result<Arc<Lemma>, Stop> {
    let plan = Plan::new(&family, limits)?;
    let (cover, work) = plan.cover(solve_shard(&plan, Shard::WHOLE, checkpoints)?.into_iter());
    Ok(Lemma::by_cover(family, cover, work))
}

/// Enumerates only if sampling says that the cover will take at most `work` to check.
pub fn refute_if_cheap(
    family: Family,
    work: u64,
    deadline: Deadline,
    checkpoints: &Checkpoints,
) -> Result<Arc<Lemma>, Stop> {
    // A small sample is often off by several times, so it only settles the clear cases.
    for (nodes, most) in [(12, work.saturating_mul(8)), (200, work)] {
        let sample = Sample { nodes, seed: 0, limits: Limits { work: most, deadline } };
        let size = estimate(&family, &sample).ok_or(Stop::Undecided)?;
        if let Some(code) = size.member {
            return Err(Stop::Found(code));
        }
        if size.work * 30.0 < work as f64 {
            break;
        }
    }
    refute(family, Limits { work: work.saturating_mul(2), deadline }, checkpoints)
}
