//! Proves whole tables, or the theorems for every length, into a folder.

use super::outcome::Outcome;
use crate::check::{Class, Field};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::regenerate::{self, Job};
use crate::prove::task::{Method, Run};
use crate::prove::{hulls, long_tables, periods, theorems};
use crate::store::Answer;
use std::path::Path;

/// The greatest length to regenerate: an odd distance needs one coordinate more, and a cover has 64.
pub const MAX_REGENERATED_LENGTH: usize = 63;

/// Returns every cell, as accepted by the checker.
pub fn regenerate(
    job: &Job,
    method: Method,
    checkpoint: Option<&Path>,
    budget: &Budget,
) -> Result<Outcome<Vec<Answer>>, Failure> {
    with_checkpoints(method, checkpoint, budget, |run| match job.field {
        Field::Binary => regenerate::regenerate(run, job),
        _ => hulls::regenerate(run, job),
    })
}

/// The same for the tables of hulls and of self-orthogonal codes, from the folder's other facts.
pub fn regenerate_hulls(
    job: &Job,
    method: Method,
    checkpoint: Option<&Path>,
    budget: &Budget,
) -> Result<Outcome<Vec<Answer>>, Failure> {
    with_checkpoints(method, checkpoint, budget, |run| hulls::regenerate(run, job))
}

/// The same for LCD\[n,k\] and LIN\[n,k\] beyond the cells that have files.
pub fn regenerate_long(
    job: &Job,
    method: Method,
    checkpoint: Option<&Path>,
    budget: &Budget,
) -> Result<Outcome<Vec<Answer>>, Failure> {
    with_checkpoints(method, checkpoint, budget, |run| long_tables::regenerate(run, job))
}

/// Returns the theorems of each dimension up to `most`, as accepted by the checker.
pub fn regenerate_formulas(
    field: Field,
    out: &Path,
    most: usize,
    checkpoint: Option<&Path>,
    budget: &Budget,
) -> Result<Outcome<Vec<Class>>, Failure> {
    with_checkpoints(Method::Auto, checkpoint, budget, |run| match field {
        Field::Binary => theorems::regenerate(run, out, most),
        _ => periods::regenerate(run, field, out, most),
    })
}

fn with_checkpoints<T>(
    method: Method,
    checkpoint: Option<&Path>,
    budget: &Budget,
    work: impl FnOnce(&Run) -> Result<T, Failure>,
) -> Result<Outcome<T>, Failure> {
    let checkpoints = Checkpoints::open(checkpoint)?;
    let result = work(&Run::new(method, &checkpoints, budget));
    let saved = checkpoints.finish();
    Ok(Outcome { result: result?, saved })
}
