//! One proof made on many machines.
//!
//! Every shard writes the same frame, a certificate with its covers left empty, and its own pieces
//! of those covers. Merging only fills the frame: whether the result is complete is for the checker.

use super::checkpoint::{Batch, Pieces, SavedPiece};
use super::engines::cover;
use super::planner::Planner;
use super::schedule::find_witness;
use super::task::{Engine, Method, Run, Task};
use super::work::{self, WorkLimit};
use crate::check::rules::cover::Cover;
use crate::check::{Certificate, Place, Rule, Shard, Statement};
use crate::engines::Stop;
use crate::engines::classify::{Limits, Plan};
use crate::failure::Failure;
use crate::limits::Deadline;
use crate::store::{Known, Proof};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

/// The engine that makes one shard's pieces of a cover, and leaves the cover itself empty.
struct ByShard<'a> {
    shard: Shard,
    run: Run<'a>,
    pieces: &'a Mutex<Vec<SavedPiece>>,
}

impl Engine for ByShard<'_> {
    /// It comes after every other engine that the budget allows.
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        Ok(task.work)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let plan = Plan::new(&task.family, Limits::until(task.deadline))?;
        let solved = cover::solve(&plan, self.shard, &self.run)?;
        let named = plan.task_names().into_iter().zip(solved);
        let own = named.filter_map(|(path, piece)| Some(SavedPiece::new(&plan, &path, &piece?)));
        self.pieces.lock().unwrap_or_else(PoisonError::into_inner).extend(own);
        Ok(Proof::by_cover(Statement::None(task.family), Cover::default(), None))
    }
}

/// This shard's part of the refutation of the value above the best code. `None` if a limit is
/// reached or a better code turns up. Of what is `known`, only the codes are used and added to.
pub fn prove(run: &Run, known: &mut Known, place: Place, shard: Shard) -> Option<Batch> {
    let mut frame = Known::default();
    frame.extend(known.codes());
    find_witness(run, &mut frame, place);
    let lower = frame.answer(place).lower;
    let pieces = Mutex::default();
    let mut planner = Planner::new(run, WorkLimit::flat(work::PLAIN_LP));
    planner.engines.retain(|_| run.method == Method::Auto);
    planner.engines.push(Box::new(ByShard { shard, run: *run, pieces: &pieces }));
    let is_refuted = planner.refute(&mut frame, place.family(lower + 1));
    known.extend(frame.codes());
    let frame = is_refuted.then(|| frame.answer(place).fitted().proof().certificate(&|_| false))?;
    let pieces = std::mem::take(&mut *pieces.lock().unwrap_or_else(PoisonError::into_inner));
    Some(Batch { version: frame.version, frame: Some(frame), pieces })
}

/// The certificate that these shards make, not yet checked, and the number of pieces that it lacks.
pub fn merge(files: &[PathBuf]) -> Result<(Certificate, usize), Failure> {
    let mut first = None::<(&PathBuf, Certificate)>;
    let mut pieces = Pieces::default();
    for file in files {
        let batch = Batch::read(file)?;
        let refuse = |cause: String| Failure::Input(format!("{}: {cause}", file.display()));
        let frame =
            batch.frame.ok_or_else(|| refuse("expected a shard, found a checkpoint".to_owned()))?;
        let (other, expected) = first.get_or_insert_with(|| (file, frame.clone()));
        if frame != *expected {
            let own = &frame.claim;
            let other = other.display();
            let theirs = &expected.claim;
            return Err(refuse(format!(
                "a shard of another proof ({own}) than {other} ({theirs})"
            )));
        }
        pieces.add(batch.pieces);
    }
    let (file, mut certificate) =
        first.ok_or_else(|| Failure::Input("no shard was given".to_owned()))?;
    let mut lacking = 0;
    for step in &mut certificate.proof {
        if let (Statement::None(family), Rule::Cover(cover)) = (&step.claim, &mut step.rule) {
            let file = file.display();
            let name = &step.name;
            let beyond = format!("{file}: step {name:?} is beyond the limits of enumeration");
            let plan = Plan::new(family, Limits::until(Deadline::NEVER))
                .map_err(|_| Failure::Input(beyond))?;
            let own: Vec<_> =
                plan.task_names().iter().map(|path| pieces.get(&plan, path).cloned()).collect();
            lacking += own.iter().filter(|piece| piece.is_none()).count();
            (*cover, _) = plan.cover(own.into_iter());
        }
    }
    Ok((certificate, lacking))
}
