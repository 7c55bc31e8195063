//! Solves all subcases of a family in parallel and joins their proofs into a cover.

use super::depth::choose_subcases;
use super::solver::solve;
use crate::check::Family;
use crate::check::driver::read::MAX_BYTES;
use crate::check::rules::cover::Cover;
use crate::engines::Stop;
use crate::engines::classify::{self, Subcases};
use crate::limits::Deadline;
use rayon::prelude::*;
use std::fmt;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The size of the proofs is tested after each batch, so at the same points at any thread count.
const BATCH: usize = 256;

/// The solver's share of a refutation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    pub subcases: usize,
    pub conflicts: u64,
    /// After trimming, before compression.
    pub proof_bytes: usize,
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Statistics { subcases, conflicts, proof_bytes } = *self;
        let plural = |is_one: bool| if is_one { "" } else { "s" };
        write!(f, "{subcases} subcase{}, ", plural(subcases == 1))?;
        write!(f, "{conflicts} conflict{}, {proof_bytes} bytes of LRAT", plural(conflicts == 1))
    }
}

/// Decides whether the family is empty, leaving to the solver as much as proofs have room for.
pub fn refute(family: &Family, deadline: Deadline) -> Result<(Cover, Statistics), Stop> {
    choose_subcases(family, deadline)
        .map_or(Err(Stop::Undecided), |subcases| conquer(family, &subcases, deadline))
}

/// The same with the subcodes of dimension `depth`, or k - 1 if that is less, as subcases.
pub fn refute_at(
    family: &Family,
    depth: usize,
    deadline: Deadline,
) -> Result<(Cover, Statistics), Stop> {
    classify::subcases(family, depth.min(family.k().saturating_sub(1)), deadline)
        .map_or(Err(Stop::Undecided), |subcases| conquer(family, &subcases, deadline))
}

/// The first subcase in order that is not refuted decides the outcome, whichever ends first.
fn conquer(
    family: &Family,
    subcases: &Subcases,
    deadline: Deadline,
) -> Result<(Cover, Statistics), Stop> {
    let mut lrat = Vec::new();
    let mut statistics = Statistics::default();
    for batch in subcases.paths().chunks(BATCH) {
        let first_open = AtomicUsize::new(usize::MAX);
        let answer = |(position, path): (usize, &Vec<u64>)| {
            if first_open.load(Relaxed) < position {
                return Err(Stop::Undecided);
            }
            solve(family, path, deadline).inspect_err(|_| {
                first_open.fetch_min(position, Relaxed);
            })
        };
        let answers: Vec<_> = batch.par_iter().with_max_len(1).enumerate().map(answer).collect();
        for answer in answers {
            let proof = answer?;
            statistics.subcases += 1;
            statistics.conflicts += proof.conflicts;
            statistics.proof_bytes += proof.lrat.len();
            lrat.push(proof.lrat);
        }
        if statistics.proof_bytes > MAX_BYTES {
            return Err(Stop::Undecided);
        }
    }
    Ok((subcases.cover(lrat), statistics))
}
