//! The code of the incidence matrix of a 2-design.

use super::built::Built;
use super::input::{about, read_matrix};
use crate::algebra::code::Word;
use crate::engines::construct::design::{Design, DesignParameters, families};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::read::{self, text::Text};
use std::path::Path;

/// A file, or the arguments of a function of [`families`].
#[derive(Clone, Copy, Debug)]
pub enum DesignSource<'a> {
    Blocks(&'a Path),
    Incidence(&'a Path),
    Complete(usize, usize),
    Projective(usize, usize),
    Affine(usize, usize),
    Paley(usize),
    Steiner(usize),
}

fn from_blocks(path: &Path) -> Result<Design, Failure> {
    let text = Text::read(path)?;
    let (names, incidence) = read::design::points(&text).map_err(|fault| text.report(fault))?;
    Design::with_names(incidence, &|i| names[i].clone()).map_err(|cause| about(path, cause))
}

/// A design has at least as many blocks as points (Fisher), so the shape tells which are the rows.
fn from_incidence(path: &Path, budget: &Budget) -> Result<Design, Failure> {
    let matrix = read_matrix(path, budget)?;
    let mut points = matrix.rows;
    if points.len() > matrix.length {
        points = (0..matrix.length).map(|j| Word::column(&points, j)).collect();
    }
    Design::new(points).map_err(|cause| about(path, cause))
}

pub fn code(
    source: DesignSource,
    residual: bool,
    complement: bool,
    budget: &Budget,
) -> Result<Built, Failure> {
    let mut design = match source {
        DesignSource::Blocks(path) => from_blocks(path)?,
        DesignSource::Incidence(path) => from_incidence(path, budget)?,
        DesignSource::Complete(v, k) => families::complete(v, k)?,
        DesignSource::Projective(m, q) => families::projective(m, q)?,
        DesignSource::Affine(m, q) => families::affine(m, q)?,
        DesignSource::Paley(q) => families::paley(q)?,
        DesignSource::Steiner(v) => families::steiner(v)?,
    };
    if residual {
        design = design.residual()?;
    }
    if complement {
        design = design.complement()?;
    }
    let parameters @ DesignParameters { b, r, .. } = design.parameters();
    let origin = format!("the incidence matrix of a {parameters} design with b = {b} and r = {r}");
    Ok(Built::from_rows(design.incidence().to_vec(), origin).remark(if parameters.promise_lcd() {
        "rk(r - lambda) is odd, which makes the code LCD"
    } else {
        "rk(r - lambda) is even, which does not settle whether the code is LCD"
    }))
}
