//! Builds a code by a standard construction, and finds the parameters that it really has.

mod built;
mod derive;
mod design;
mod input;
mod orthogonal;
mod positions;
mod ring;

pub use built::Built;
pub use derive::Derivation;
pub use design::DesignSource;
pub use orthogonal::{OrthogonalRows, OrthogonalSource};

use super::search::{would_replace, write_witness};
use crate::algebra::code::distance::minimum_distance;
use crate::algebra::inapplicable::within_limit;
use crate::engines::construct::combine::Join;
use crate::engines::construct::orthogonal::Gram;
use crate::failure::{Failure, Status};
use crate::limits::Budget;
use input::{about, read_matrix};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug)]
pub struct Construct<'a> {
    pub construction: Construction<'a>,
    /// Where to write a witness certificate.
    pub output: Option<&'a Path>,
}

/// The file `-` is standard input.
#[derive(Clone, Copy, Debug)]
pub enum Construction<'a> {
    Derived(&'a Path, Derivation<'a>),
    Joined(&'a [PathBuf], Join),
    Golay,
    /// The extended quadratic residue code of this prime.
    QuadraticResidue(usize),
    RandomRows {
        gram: Gram,
        n: usize,
        k: usize,
        seed: u64,
    },
    /// The rows of a file, which must have this Gram matrix.
    GivenRows(&'a Path, Gram),
    Orthogonal(OrthogonalRows<'a>),
    /// The Gray image of a code over R_k, or of its dual.
    GrayImage {
        k: usize,
        file: &'a Path,
        dual: bool,
    },
    Design {
        source: DesignSource<'a>,
        residual: bool,
        complement: bool,
    },
}

impl<'a> Construction<'a> {
    fn inputs(self) -> Vec<&'a Path> {
        use {Construction::*, DesignSource::*};
        match self {
            Derived(file, _)
            | GivenRows(file, _)
            | GrayImage { file, .. }
            | Orthogonal(OrthogonalRows { source: OrthogonalSource::File(file), .. })
            | Design { source: Blocks(file) | Incidence(file), .. } => vec![file],
            Joined(files, _) => files.iter().map(PathBuf::as_path).collect(),
            Golay | QuadraticResidue(_) | RandomRows { .. } | Orthogonal(_) | Design { .. } => {
                Vec::new()
            }
        }
    }

    /// `None` if a search ended without a code and has said so.
    fn build(self, budget: &Budget) -> Result<Option<Built>, Failure> {
        Ok(Some(match self {
            Self::Derived(file, derivation) => derive::from_one(file, derivation, budget)?,
            Self::Joined(files, join) => derive::from_several(files, join, budget)?,
            Self::Golay => Built::golay(),
            Self::QuadraticResidue(p) => {
                within_limit(p.checked_add(1))?;
                Built::quadratic_residue(p)?
            }
            Self::RandomRows { gram, n, k, seed } => {
                let origin = format!("random rows with Gram matrix {gram}, seed {seed}");
                Built::from_rows(gram.random_rows(n, k, seed)?, origin)
            }
            Self::GivenRows(file, gram) => {
                let rows = read_matrix(file, budget)?.rows;
                gram.check(&rows).map_err(|cause| about(file, cause))?;
                Built::from_rows(rows, format!("given rows with Gram matrix {gram}"))
            }
            Self::Orthogonal(rows) => return rows.build(budget),
            Self::GrayImage { k, file, dual } => ring::gray_image(k, file, dual)?,
            Self::Design { source, residual, complement } => {
                design::code(source, residual, complement, budget)?
            }
        }))
    }
}

/// Gives the code to `visit` before its witness is written, so that it is not lost if that fails.
/// The time-out is for the minimum distance.
pub fn construct(
    request: Construct,
    visit: &mut dyn FnMut(&Built) -> Result<(), Failure>,
    budget: &Budget,
) -> Result<Status, Failure> {
    let is_replaced = |input: &&Path| request.output.is_some_and(|path| would_replace(path, input));
    if let Some(input) = request.construction.inputs().into_iter().find(is_replaced) {
        return Err(about(input, "the certificate would replace this input; choose another name"));
    }
    let Some(mut built) = request.construction.build(budget)? else { return Ok(Status::Undecided) };
    built.distance = built.distance.or_else(|| minimum_distance(&built.code, budget.deadline()));
    visit(&built)?;
    let mut is_decided = built.distance.as_ref().is_none_or(|known| known.exact().is_some());
    if !is_decided {
        budget.remark("note: the minimum distance was not settled in time; --timeout allows more");
    }
    if let Some(path) = request.output {
        let refusal = Failure::input("the zero code has no witness certificate");
        let distance = built.distance.ok_or(refusal)?;
        is_decided &= write_witness(&built.code, &distance, &built.origin, path, budget)?;
    }
    Ok(Status::done_if(is_decided))
}
