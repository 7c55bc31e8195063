//! `lcdcert construct gram` and `lcdcert construct orthogonal`.

use super::ranges::parse_range;
use crate::api::{Construction, OrthogonalRows, OrthogonalSource};
use crate::engines::construct::orthogonal::Gram;
use crate::engines::construct::subset::DEFAULT_WORK;
use std::num::{NonZeroU64, NonZeroUsize};
use std::ops::RangeInclusive;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct GramArgs {
    /// The Gram matrix of the rows
    #[arg(ignore_case = true)]
    gram: Gram,
    /// The length
    #[arg(required_unless_present = "from", requires = "k")]
    n: Option<usize>,
    /// The number of rows
    k: Option<usize>,
    /// Test the rows of a file, and take their span
    #[arg(long, value_name = "FILE", conflicts_with_all = ["n", "seed"])]
    from: Option<PathBuf>,
    /// The seed of the random rows
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
}

impl GramArgs {
    pub fn get(&self) -> Construction<'_> {
        let GramArgs { gram, n, k, seed, .. } = *self;
        match &self.from {
            Some(path) => Construction::GivenRows(path, gram),
            None => Construction::RandomRows { gram, n: n.unwrap_or(0), k: k.unwrap_or(0), seed },
        }
    }
}

#[derive(Debug, clap::Args)]
#[command(
    group = clap::ArgGroup::new("goal").multiple(true),
    after_help = "Without -k, -d or --rows the whole matrix is printed. With both -k and -d the search \
                  ends at the first such rows, or with exit status 3 if it finds none."
)]
pub struct OrthogonalArgs {
    #[command(flatten)]
    source: MatrixChoice,
    /// Search for the K rows that give the greatest minimum distance
    #[arg(short, group = "goal")]
    k: Option<NonZeroUsize>,
    /// Search for the most rows that give minimum distance at least D
    #[arg(short, group = "goal")]
    d: Option<NonZeroUsize>,
    /// Take these rows, such as 1-4,7
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = parse_range, conflicts_with_all = ["goal", "tries", "work"])]
    rows: Vec<RangeInclusive<usize>>,
    /// Picks the random matrix, or the information set of a self-dual code (0 is the leftmost)
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Search the matrices of this many consecutive seeds
    #[arg(long, value_name = "T", default_value = "1", requires = "goal")]
    tries: NonZeroU64,
    /// The most operations to spend on one matrix for one dimension and distance
    #[arg(long, value_name = "N", default_value_t = DEFAULT_WORK, requires = "goal")]
    work: u64,
}

#[derive(Debug, clap::Args)]
#[group(required = true, multiple = false)]
struct MatrixChoice {
    /// A generator matrix of a self-dual code, or an orthogonal matrix; - is standard input
    file: Option<PathBuf>,
    /// A random element of O(N,2)
    #[arg(long, value_name = "N")]
    random: Option<usize>,
    /// The matrix X, of order 12, of the extended Golay code (I|X)
    #[arg(long)]
    golay: bool,
    /// The same, of order (P+1)/2, for the extended quadratic residue code of a prime P = 7 (mod 8)
    #[arg(long, value_name = "P")]
    qr: Option<usize>,
}

impl OrthogonalArgs {
    pub fn get(&self) -> Construction<'_> {
        let OrthogonalArgs { seed, k, d, tries, work, ref rows, .. } = *self;
        let source = match self.source {
            MatrixChoice { file: Some(ref path), .. } => OrthogonalSource::File(path),
            MatrixChoice { random: Some(n), .. } => OrthogonalSource::Random(n),
            MatrixChoice { qr: Some(p), .. } => OrthogonalSource::QuadraticResidue(p),
            _ => OrthogonalSource::Golay,
        };
        Construction::Orthogonal(OrthogonalRows { source, seed, k, d, tries, work, rows })
    }
}
