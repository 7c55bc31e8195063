//! One proof made on many machines.
//!
//! Every shard writes the same frame, a certificate with its covers left empty, and its own pieces
//! of those covers. Merging only fills the frame: whether the result is a proof is for the checker.

use super::checkpoint::{Batch, Pieces, SavedPiece};
use super::engines::cover;
use super::planner::Planner;
use super::schedule::find_witness;
use super::task::{Engine, Method, Run, Task};
use super::work::{self, WorkLimit};
use crate::check::rules::cover::Cover;
use crate::check::{Certificate, Error, Place, Rule, Shard, Statement};
use crate::engines::Stop;
use crate::engines::classify::{Limits, Plan};
use crate::failure::Failure;
use crate::limits::Deadline;
use crate::store::{Known, Proof};
use std::collections::BTreeSet;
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

/// The most missing shards that a message lists.
const LISTED: usize = 20;

/// The certificate that these shards make, not yet checked. A missing shard is an error.
pub fn merge(files: &[PathBuf]) -> Result<Certificate, Failure> {
    let mut first = None::<(&PathBuf, Certificate)>;
    let mut shards = Vec::new();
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
        let mut pieces = Pieces::default();
        pieces.add(batch.pieces);
        shards.push(pieces);
    }
    let (file, mut certificate) =
        first.ok_or_else(|| Failure::Input("no shard was given".to_owned()))?;
    let mut lacking = BTreeSet::new();
    let mut count = None;
    for step in &mut certificate.proof {
        if let (Statement::None(family), Rule::Cover(cover)) = (&step.claim, &mut step.rule) {
            let file = file.display();
            let name = &step.name;
            let beyond = format!("{file}: step {name:?} is beyond the limits of enumeration");
            let plan = Plan::new(family, Limits::until(Deadline::NEVER))
                .map_err(|_| Failure::Input(beyond))?;
            let names = plan.task_names();
            let mut own = vec![None; names.len()];
            for shard in &shards {
                let found = |(i, path): (usize, &String)| Some((i, shard.get(&plan, path)?));
                let taken = Vec::from_iter(names.iter().enumerate().filter_map(found));
                // A shard does not say which it is, but one of M takes every M-th subtree.
                if let [(first, _), (second, _), ..] = taken[..] {
                    count = count.max(Some(second - first));
                }
                taken.into_iter().for_each(|(i, piece)| own[i] = Some(piece.clone()));
            }
            lacking.extend((0..own.len()).filter(|&i| own[i].is_none()));
            (*cover, _) = plan.cover(own.into_iter());
        }
    }
    if lacking.is_empty() {
        return Ok(certificate);
    }
    let cause = format!("the proof of {} lacks {}", certificate.claim, named(&lacking, count));
    Err(Error::malformed(file, cause).into())
}

/// The shards that take these subtrees. Their `count` is unknown if none took two.
fn named(subtrees: &BTreeSet<usize>, count: Option<usize>) -> String {
    let shards = BTreeSet::from_iter(subtrees.iter().map(|i| i % count.unwrap_or(usize::MAX) + 1));
    let list = Vec::from_iter(shards.iter().take(LISTED).map(ToString::to_string)).join(",");
    let plural = if shards.len() == 1 { "" } else { "s" };
    let of = count.map(|count| format!(" of {count}")).unwrap_or_default();
    let more = shards.len().saturating_sub(LISTED);
    let more = if more > 0 { format!(", and {more} more") } else { String::new() };
    format!("shard{plural} {list}{of}{more}")
}
