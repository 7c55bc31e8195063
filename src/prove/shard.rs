//! One proof made on many machines.
//!
//! Every shard writes the same frame, a certificate with its new covers left empty, and its own pieces
//! of those covers. Merging only fills the frame: whether the result is a proof is for the checker.

use super::checkpoint::{Batch, Pieces, SavedPiece};
use super::engines::cover;
use super::engines::route::Route;
use super::facts::Facts;
use super::narrow::bound_duals;
use super::planner::Planner;
use super::schedule::find_witness;
use super::task::{Engine, Method, Run, Task};
use super::work::{self, WorkLimit};
use crate::check::rules::cover::Cover;
use crate::check::{Certificate, Error, Family, Place, Rule, Shard, Step};
use crate::engines::Stop;
use crate::engines::classify::{Limits, Plan};
use crate::failure::Failure;
use crate::limits::Deadline;
use crate::store::steps::of_steps;
use crate::store::{Known, Proof};
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

/// What the shards of a refutation start from.
pub struct Ground {
    /// The lemmas that a route may use.
    pub lemmas: Known,
    /// Whether they refute the family already.
    pub is_enough: bool,
}

impl Ground {
    /// Adds to what is `known` all that linear programs tell of the family and of its duals.
    pub fn new(run: &Run, known: &Known, family: Family) -> Ground {
        let run = &Run { method: Method::Lp, ..*run };
        let mut lemmas = known.clone();
        let is_enough = Planner::new(run, WorkLimit::of_table()).refute(&mut lemmas, family);
        bound_duals(&Planner::new(run, WorkLimit::flat(work::ANY_LP)), &mut lemmas, &family);
        Ground { lemmas, is_enough }
    }

    /// What a frame takes as it is. A family that is refuted already is refuted anew.
    pub fn taken(&self) -> Known {
        let mut codes = Known::default();
        codes.extend(self.lemmas.codes());
        if self.is_enough { codes } else { self.lemmas.clone() }
    }
}

/// The engine that makes one shard's pieces of the covers, and leaves the covers themselves empty.
struct ByShard<'a> {
    shard: Shard,
    run: Run<'a>,
    /// Without lemmas, the route is the plain cover.
    lemmas: Option<&'a Known>,
    pieces: &'a Mutex<Vec<SavedPiece>>,
}

impl Engine for ByShard<'_> {
    /// It comes after every other engine that the budget allows.
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        Ok(task.work)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let task = &Task { known: self.lemmas.unwrap_or(task.known), ..*task };
        let plain = Route::plain(task.family, task.work);
        let route = if self.lemmas.is_some() { Route::cheapest(task)? } else { plain };
        route.follow(task, |claim| {
            let plan = Plan::of_claim(&claim, Limits::until(task.deadline))?;
            let solved = cover::solve(&plan, self.shard, &self.run)?;
            let named = plan.task_names().into_iter().zip(solved);
            let own =
                named.filter_map(|(path, piece)| Some(SavedPiece::new(&plan, &path, &piece?)));
            self.pieces.lock().unwrap_or_else(PoisonError::into_inner).extend(own);
            Ok(Proof::by_cover(claim, Cover::default(), None))
        })
    }
}

/// This shard's part of the refutation of `value`, or else of the value above the best code. `None`
/// if a limit is reached or a code of that value turns up. Only codes are added to what is `known`.
pub fn prove(
    run: &Run,
    facts: &Facts,
    known: &mut Known,
    place: Place,
    value: Option<usize>,
    shard: Shard,
) -> Result<Option<Batch>, Failure> {
    let mut frame = Known::default();
    frame.extend(known.codes());
    find_witness(run, &mut frame, place);
    known.extend(frame.codes());
    let family = place.family(value.unwrap_or(frame.answer(place).lower + 1));
    let ground = (run.method == Method::Auto).then(|| Ground::new(run, known, family));
    let mut frame = ground.as_ref().map_or(frame, Ground::taken);
    let pieces = Mutex::default();
    let lemmas = ground.as_ref().map(|ground| &ground.lemmas);
    let mut planner = Planner::new(run, WorkLimit::flat(work::PLAIN_LP));
    planner.engines.retain(|_| lemmas.is_some());
    planner.engines.push(Box::new(ByShard { shard, run: *run, lemmas, pieces: &pieces }));
    let is_refuted = planner.refute(&mut frame, family);
    known.extend(frame.codes());
    if !is_refuted {
        return Ok(None);
    }
    let frame = facts.export_proof(&frame.answer(place).fitted().proof())?;
    let pieces = std::mem::take(&mut *pieces.lock().unwrap_or_else(PoisonError::into_inner));
    Ok(Some(Batch::new(Some(frame), pieces)))
}

/// Whether two shards have one frame. The multipliers of an SDP depend on the processor, and
/// those of either will do.
fn is_same_frame(own: &Certificate, other: &Certificate) -> bool {
    let is_same = |(own, other): (&Step, &Step)| match (&own.rule, &other.rule) {
        (Rule::Sdp(_), Rule::Sdp(_)) => own.claim == other.claim,
        _ => own == other,
    };
    own.proof.len() == other.proof.len() && own.proof.iter().zip(&other.proof).all(is_same)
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
        if frame.claim != expected.claim || !is_same_frame(&frame, expected) {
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
        if let Rule::Cover(cover) = &mut step.rule
            && cover.branches.is_empty()
        {
            let file = file.display();
            let name = &step.name;
            let beyond = format!("{file}: step {name:?} is beyond the limits of enumeration");
            let plan = Plan::of_claim(&step.claim, Limits::until(Deadline::NEVER))
                .map_err(|_| Failure::Input(beyond))?;
            let names = plan.task_names();
            let mut own = vec![None; names.len()];
            for shard in &mut shards {
                let found = |(i, path): (usize, &String)| Some((i, shard.take(&plan, path)?));
                let taken = Vec::from_iter(names.iter().enumerate().filter_map(found));
                // A shard does not say which it is, but one of M takes every M-th subtree.
                if let [(first, _), (second, _), ..] = taken[..] {
                    count = count.max(Some(second - first));
                }
                taken.into_iter().for_each(|(i, piece)| own[i] = Some(piece));
            }
            lacking.extend((0..own.len()).filter(|&i| own[i].is_none()));
            (*cover, _) = plan.cover(own.into_iter());
        }
    }
    if lacking.is_empty() {
        // A piece may need a later version than its frame.
        let filled = of_steps(certificate.claim, certificate.proof);
        return Ok(Certificate { version: filled.version.max(certificate.version), ..filled });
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
