//! One proof made on many machines.
//!
//! Every shard writes the same frame, a certificate with its covers left empty, and its own pieces
//! of those covers. Merging only fills the frame: whether the result is complete is for the checker.

use super::cell::{Method, Prover};
use super::checkpoint::{Batch, Checkpoints, Pieces, Record, VERSION};
use super::enumerate::solve_shard;
use super::lemma::Lemma;
use crate::check::cover::Cover;
use crate::check::{Certificate, Family, Rule, Shard, Statement};
use crate::classify::{Limits, Plan, Stop};
use crate::failure::Failure;
use crate::limits::Deadline;
use std::path::PathBuf;

/// This shard's part of the refutation of the value above the prover's witness. `None` if a limit
/// is reached or a better code turns up; the prover then holds what is known.
pub fn prove(
    prover: &mut Prover,
    method: Method,
    shard: Shard,
    deadline: Deadline,
    checkpoints: &Checkpoints,
) -> Option<Batch> {
    prover.search_up_to(prover.guide());
    let (mut pieces, lower) = (Vec::new(), prover.lower);
    let refute = |part: Family| {
        if let (Method::Auto, Ok(lemma)) = (method, Prover::by_plain_lp(deadline)(part)) {
            return Ok(lemma);
        }
        let plan = Plan::new(&part, Limits::until(deadline))?;
        let solved = plan.task_names().into_iter().zip(solve_shard(&plan, shard, checkpoints)?);
        pieces.extend(solved.filter_map(|(path, piece)| Some(Record::new(part, &path, &piece?))));
        Ok(Lemma::by_cover(part, Cover::default(), 0))
    };
    if !prover.is_settled() && (!prover.attempt(lower + 1, refute) || prover.lower > lower) {
        return None;
    }
    Some(Batch { version: VERSION, frame: Some(prover.certificate()), pieces })
}

/// The certificate that these shards make, not yet checked, and the number of pieces that it lacks.
pub fn merge(files: &[PathBuf]) -> Result<(Certificate, usize), Failure> {
    let (mut first, mut pieces) = (None::<(&PathBuf, Certificate)>, Pieces::default());
    for file in files {
        let batch = Batch::read(file)?;
        let refuse = |cause: String| Failure::Input(format!("{}: {cause}", file.display()));
        let frame =
            batch.frame.ok_or_else(|| refuse("expected a shard, found a checkpoint".to_owned()))?;
        let (other, expected) = first.get_or_insert_with(|| (file, frame.clone()));
        if frame != *expected {
            return Err(refuse(format!(
                "a shard of another proof ({}) than {} ({})",
                frame.claim,
                other.display(),
                expected.claim
            )));
        }
        pieces.add(batch.pieces);
    }
    let (file, mut certificate) =
        first.ok_or_else(|| Failure::Input("no shard was given".to_owned()))?;
    let mut lacking = 0;
    for step in &mut certificate.proof {
        if let (Statement::None(family), Rule::Cover(cover)) = (&step.claim, &mut step.rule) {
            let beyond = |_: Stop| {
                Failure::Input(format!(
                    "{}: step {:?} is beyond the limits of enumeration",
                    file.display(),
                    step.name
                ))
            };
            let plan = Plan::new(family, Limits::until(Deadline::NEVER)).map_err(beyond)?;
            let own: Vec<_> =
                plan.task_names().iter().map(|path| pieces.get(family, path).cloned()).collect();
            lacking += own.iter().filter(|piece| piece.is_none()).count();
            (*cover, _) = plan.cover(own.into_iter());
        }
    }
    Ok((certificate, lacking))
}
