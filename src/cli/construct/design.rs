//! `lcdcert construct design`.

use crate::api::{Construction, DesignSource};
use clap::ArgAction::Set;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct DesignArgs {
    #[command(flatten)]
    source: DesignChoice,
    /// Take the residual of a symmetric design at its first block
    #[arg(long)]
    residual: bool,
    /// Take the complements of the blocks, after --residual if both are given
    #[arg(long)]
    complement: bool,
}

#[derive(Debug, clap::Args)]
#[group(required = true, multiple = false)]
struct DesignChoice {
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

impl DesignArgs {
    pub fn get(&self) -> Construction<'_> {
        let choice = &self.source;
        let source = match (choice, &*choice.complete, &*choice.projective, &*choice.affine) {
            (DesignChoice { file: Some(path), .. }, ..) => DesignSource::Blocks(path),
            (DesignChoice { incidence: Some(path), .. }, ..) => DesignSource::Incidence(path),
            (DesignChoice { paley: Some(q), .. }, ..) => DesignSource::Paley(*q),
            (_, &[v, k], _, _) => DesignSource::Complete(v, k),
            (_, _, &[m, q], _) => DesignSource::Projective(m, q),
            (_, _, _, &[m, q]) => DesignSource::Affine(m, q),
            _ => DesignSource::Steiner(choice.steiner.unwrap_or(0)),
        };
        Construction::Design { source, residual: self.residual, complement: self.complement }
    }
}
