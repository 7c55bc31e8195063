//! An orthogonal matrix, or the best of its rows.

use super::built::Built;
use super::input::{about, read_matrix};
use super::positions::{indices, numbers};
use crate::algebra::code::{Code, Word};
use crate::engines::construct::orthogonal::{Gram, random_matrix};
use crate::engines::construct::self_dual::orthogonal_matrix;
use crate::engines::construct::subset::{Goal, Selection};
use crate::failure::Failure;
use crate::limits::Budget;
use std::num::{NonZeroU64, NonZeroUsize};
use std::ops::RangeInclusive;
use std::path::Path;

#[derive(Clone, Copy, Debug)]
pub enum OrthogonalSource<'a> {
    /// A self-dual code, or an orthogonal matrix.
    File(&'a Path),
    Random(usize),
    Golay,
    QuadraticResidue(usize),
}

/// With `k` or `d`, the matrices of `tries` seeds are searched. Otherwise `rows` are taken, or all.
#[derive(Clone, Copy, Debug)]
pub struct OrthogonalRows<'a> {
    pub source: OrthogonalSource<'a>,
    pub seed: u64,
    pub k: Option<NonZeroUsize>,
    pub d: Option<NonZeroUsize>,
    pub tries: NonZeroU64,
    pub work: u64,
    pub rows: &'a [RangeInclusive<usize>],
}

/// An orthogonal matrix for each seed.
enum SeededMatrices {
    Random(usize),
    SelfDual(Built),
    Given(Vec<Word>),
}

impl SeededMatrices {
    fn new(source: OrthogonalSource, budget: &Budget) -> Result<Self, Failure> {
        match source {
            OrthogonalSource::File(path) => Self::read(path, budget),
            OrthogonalSource::Random(n) => Ok(Self::Random(n)),
            OrthogonalSource::Golay => Ok(Self::SelfDual(Built::golay())),
            OrthogonalSource::QuadraticResidue(p) if p % 8 != 7 => Err(Failure::Input(format!(
                "--qr {p}: the code is self-dual only for a prime that is 7 modulo 8"
            ))),
            OrthogonalSource::QuadraticResidue(p) => {
                Built::quadratic_residue(p).map(Self::SelfDual)
            }
        }
    }

    fn read(path: &Path, budget: &Budget) -> Result<Self, Failure> {
        let matrix = read_matrix(path, budget)?;
        let code = Code::span(matrix.length, matrix.rows.iter().cloned());
        if code.k() == code.n() {
            Gram::Identity.check(&matrix.rows).map_err(|cause| about(path, cause))?;
            return Ok(Self::Given(matrix.rows));
        }
        orthogonal_matrix(&code, 0).map_err(|cause| about(path, cause))?;
        let name = format!("a self-dual code of length {}", matrix.length);
        Ok(Self::SelfDual(Built::new(code, name)))
    }

    /// The matrix for `seed`, and what to call it.
    fn matrix(&self, seed: u64) -> Result<(Vec<Word>, String), Failure> {
        Ok(match self {
            Self::Random(n) => (
                random_matrix(*n, seed)?,
                format!("a random orthogonal matrix of order {n}, seed {seed}"),
            ),
            Self::SelfDual(Built { code, origin, .. }) => (
                orthogonal_matrix(code, seed)?,
                format!("the orthogonal matrix of {origin}, seed {seed}"),
            ),
            Self::Given(rows) => (rows.clone(), "a given orthogonal matrix".to_owned()),
        })
    }
}

fn select(matrix: &[Word], name: &str, rows: &[usize]) -> Built {
    let origin = format!("rows {} of {name}", numbers(rows));
    Built::from_rows(rows.iter().map(|&i| matrix[i].clone()).collect(), origin)
}

impl OrthogonalRows<'_> {
    pub(super) fn build(&self, budget: &Budget) -> Result<Option<Built>, Failure> {
        let matrices = SeededMatrices::new(self.source, budget)?;
        let (matrix, name) = matrices.matrix(self.seed)?;
        let n = matrix.len();
        if let Some(value) = self.k.max(self.d).filter(|value| value.get() > n) {
            return Err(Failure::Input(format!(
                "expected K and D of at most {n}, the order of the matrix, found {value}"
            )));
        }
        let search = |goal| self.search(&matrices, goal, budget);
        match (self.k.map(usize::from), self.d.map(usize::from)) {
            (Some(k), Some(d)) => search(Goal::Reach { k, d }),
            (Some(k), None) => search(Goal::Distance { k }),
            (None, Some(d)) => search(Goal::Dimension { d }),
            (None, None) if self.rows.is_empty() => Ok(Some(Built::from_rows(matrix, name))),
            (None, None) => Ok(Some(select(&matrix, &name, &indices(self.rows, n, "row")?))),
        }
    }

    /// The search is limited by work and not by time, but it can be cancelled between matrices.
    fn search(
        &self,
        matrices: &SeededMatrices,
        goal: Goal,
        budget: &Budget,
    ) -> Result<Option<Built>, Failure> {
        let tries = if matches!(matrices, SeededMatrices::Given(_)) { 1 } else { self.tries.get() };
        let mut selection = Selection::new(goal, self.work);
        let mut best = None;
        for seed in (0..tries).map(|i| self.seed.wrapping_add(i)) {
            if budget.untimed().has_passed() {
                return Ok(None);
            }
            let (matrix, name) = matrices.matrix(seed)?;
            if selection.offer(&matrix) {
                best = Some(select(&matrix, &name, &selection.rows));
                if matches!(goal, Goal::Reach { .. }) {
                    return Ok(best);
                }
            }
        }
        let searched = if tries == 1 {
            "this matrix".to_owned()
        } else {
            format!("the {tries} matrices tried")
        };
        if best.is_none() {
            budget.remark(if selection.exhaustive {
                format!("no such rows are in {searched}; another orthogonal matrix may have them")
            } else {
                format!("found no such rows in {searched} within the limit of --work")
            });
        }
        Ok(best.map(|built| {
            built.remark(if selection.exhaustive {
                format!("no rows of {searched} do better")
            } else {
                "the search reached the limit of --work, so other rows may do better".to_owned()
            })
        }))
    }
}
