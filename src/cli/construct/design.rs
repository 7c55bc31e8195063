//! `lcdcert construct design`.

use super::output::Built;
use super::{about, read_matrix};
use crate::algebra::code::Word;
use crate::engines::construct::design::{Design, Parameters, families, read};
use crate::failure::Failure;
use crate::read::text::Text;
use clap::ArgAction::Set;
use std::path::{Path, PathBuf};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// Take the residual of a symmetric design at its first block
    #[arg(long)]
    residual: bool,
    /// Take the complements of the blocks, after --residual if both are given
    #[arg(long)]
    complement: bool,
}

#[derive(Debug, clap::Args)]
#[group(required = true, multiple = false)]
struct Source {
    /// Blocks, one a line or each in brackets; - is standard input
    file: Option<PathBuf>,
    /// An incidence matrix of points and blocks
    #[arg(long, value_name = "FILE")]
    incidence: Option<PathBuf>,
    /// All K-subsets of V points
    #[arg(long, num_args = 2, action = Set, value_names = ["V", "K"])]
    complete: Vec<usize>,
    /// The points and hyperplanes of PG(M,Q)
    #[arg(long, num_args = 2, action = Set, value_names = ["M", "Q"])]
    projective: Vec<usize>,
    /// The points and hyperplanes of AG(M,Q)
    #[arg(long, num_args = 2, action = Set, value_names = ["M", "Q"])]
    affine: Vec<usize>,
    /// The translates of the squares of GF(Q), and of the nonsquares if Q = 1 (mod 4)
    #[arg(long, value_name = "Q")]
    paley: Option<usize>,
    /// A Steiner triple system on V points
    #[arg(long, value_name = "V")]
    steiner: Option<usize>,
}

impl Args {
    pub fn input(&self) -> Option<&PathBuf> {
        self.source.file.as_ref().or(self.source.incidence.as_ref())
    }
}

/// A design has at least as many blocks as points (Fisher), so the shape tells which are the rows.
fn from_incidence(path: &Path) -> Result<Design, Failure> {
    let matrix = read_matrix(path)?;
    let column = |j: usize| matrix.rows.iter().map(|row| row.get(j)).collect::<Word>();
    let points = if matrix.rows.len() > matrix.length {
        (0..matrix.length).map(column).collect()
    } else {
        matrix.rows
    };
    Design::new(points).map_err(|cause| about(path, cause))
}

impl Source {
    fn design(&self) -> Result<Design, Failure> {
        Ok(match (self, &self.complete[..], &self.projective[..], &self.affine[..]) {
            (Source { file: Some(path), .. }, ..) => read::blocks(&Text::read(path)?)?,
            (Source { incidence: Some(path), .. }, ..) => from_incidence(path)?,
            (Source { paley: Some(q), .. }, ..) => families::paley(*q)?,
            (Source { steiner: Some(v), .. }, ..) => families::steiner(*v)?,
            (_, &[v, k], _, _) => families::complete(v, k)?,
            (_, _, &[m, q], _) => families::projective(m, q)?,
            (_, _, _, &[m, q]) => families::affine(m, q)?,
            _ => return Err(Failure::Input("expected a file or a family of designs".to_owned())),
        })
    }
}

pub fn build(args: &Args) -> Result<Built, Failure> {
    let mut design = args.source.design()?;
    if args.residual {
        design = design.residual()?;
    }
    if args.complement {
        design = design.complement()?;
    }
    let parameters @ Parameters { b, r, .. } = design.parameters();
    let origin = format!("the incidence matrix of a {parameters} design with b = {b} and r = {r}");
    Ok(Built::rows(design.incidence().to_vec(), origin).remark(if parameters.promise_lcd() {
        "rk(r - lambda) is odd, which makes the code LCD"
    } else {
        "rk(r - lambda) is even, which does not settle whether the code is LCD"
    }))
}
