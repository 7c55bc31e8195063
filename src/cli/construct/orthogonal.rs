//! `lcdcert construct gram` and `lcdcert construct orthogonal`.

use super::output::Built;
use super::{Range, about, indices, numbers, parse_range, read_matrix};
use crate::algebra::code::{Code, Word};
use crate::cli::terminal::note;
use crate::engines::construct::orthogonal::{Gram, random_matrix};
use crate::engines::construct::self_dual::{extended_quadratic_residue, golay, orthogonal_matrix};
use crate::engines::construct::subset::{DEFAULT_WORK, Goal, Selection};
use crate::failure::Failure;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};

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
    pub from: Option<PathBuf>,
    /// The seed of the random rows
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
}

pub fn gram(args: &GramArgs) -> Result<Built, Failure> {
    let GramArgs { gram, seed, .. } = *args;
    let Some(path) = &args.from else {
        let rows = gram.random_rows(args.n.unwrap_or(0), args.k.unwrap_or(0), seed)?;
        return Ok(Built::rows(rows, format!("random rows with Gram matrix {gram}, seed {seed}")));
    };
    let rows = read_matrix(path)?.rows;
    gram.check(&rows).map_err(|cause| about(path, cause))?;
    Ok(Built::rows(rows, format!("given rows with Gram matrix {gram}")))
}

#[derive(Debug, clap::Args)]
#[command(
    group = clap::ArgGroup::new("goal").multiple(true),
    after_help = "Without -k, -d or --rows the whole matrix is printed. With both -k and -d the search \
                  ends at the first such rows, or with exit status 3 if it finds none."
)]
pub struct Args {
    #[command(flatten)]
    source: SourceArgs,
    /// Search for the K rows that give the greatest minimum distance
    #[arg(short, group = "goal")]
    k: Option<NonZeroUsize>,
    /// Search for the most rows that give minimum distance at least D
    #[arg(short, group = "goal")]
    d: Option<NonZeroUsize>,
    /// Take these rows, such as 1-4,7
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = parse_range, conflicts_with_all = ["goal", "tries", "work"])]
    rows: Vec<Range>,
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
struct SourceArgs {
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

impl Args {
    pub fn input(&self) -> Option<&PathBuf> {
        self.source.file.as_ref()
    }
}

enum Source {
    Random(usize),
    /// A self-dual code, with its name.
    SelfDual(Code, String),
    Given(Vec<Word>),
}

impl Source {
    fn new(args: &SourceArgs) -> Result<Source, Failure> {
        Ok(match *args {
            SourceArgs { file: Some(ref path), .. } => Source::read(path)?,
            SourceArgs { random: Some(n), .. } => Source::Random(n),
            SourceArgs { qr: Some(p), .. } if p % 8 != 7 => {
                return Err(Failure::Input(format!(
                    "--qr {p}: the code is self-dual only for a prime that is 7 modulo 8"
                )));
            }
            SourceArgs { qr: Some(p), .. } => Source::SelfDual(
                extended_quadratic_residue(p)?,
                format!("the extended quadratic residue code for p = {p}"),
            ),
            _ => Source::SelfDual(golay(), "the extended Golay code".to_owned()),
        })
    }

    fn read(path: &Path) -> Result<Source, Failure> {
        let matrix = read_matrix(path)?;
        let code = Code::span(matrix.length, matrix.rows.iter().cloned());
        if code.k() == code.n() {
            Gram::Identity.check(&matrix.rows).map_err(|cause| about(path, cause))?;
            return Ok(Source::Given(matrix.rows));
        }
        orthogonal_matrix(&code, 0).map_err(|cause| about(path, cause))?;
        Ok(Source::SelfDual(code, format!("a self-dual code of length {}", matrix.length)))
    }

    /// The matrix for `seed`, and what to call it.
    fn matrix(&self, seed: u64) -> Result<(Vec<Word>, String), Failure> {
        Ok(match self {
            Source::Random(n) => (
                random_matrix(*n, seed)?,
                format!("a random orthogonal matrix of order {n}, seed {seed}"),
            ),
            Source::SelfDual(code, name) => (
                orthogonal_matrix(code, seed)?,
                format!("the orthogonal matrix of {name}, seed {seed}"),
            ),
            Source::Given(rows) => (rows.clone(), "a given orthogonal matrix".to_owned()),
        })
    }
}

fn select(matrix: &[Word], name: &str, rows: &[usize]) -> Built {
    Built::rows(
        rows.iter().map(|&i| matrix[i].clone()).collect(),
        format!("rows {} of {name}", numbers(rows)),
    )
}

fn search(source: &Source, goal: Goal, args: &Args) -> Result<Option<Built>, Failure> {
    let tries = if matches!(source, Source::Given(_)) { 1 } else { args.tries.get() };
    let mut selection = Selection::new(goal, args.work);
    let mut best = None;
    for seed in (0..tries).map(|i| args.seed.wrapping_add(i)) {
        let (matrix, name) = source.matrix(seed)?;
        if selection.offer(&matrix) {
            let built = select(&matrix, &name, &selection.rows);
            if matches!(goal, Goal::Reach { .. }) {
                return Ok(Some(built));
            }
            best = Some(built);
        }
    }
    let searched =
        if tries == 1 { "this matrix".to_owned() } else { format!("the {tries} matrices tried") };
    if best.is_none() {
        note(if selection.exhaustive {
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

pub fn build(args: &Args) -> Result<Option<Built>, Failure> {
    let source = Source::new(&args.source)?;
    let (matrix, name) = source.matrix(args.seed)?;
    let n = matrix.len();
    let k = args.k.map(NonZeroUsize::get);
    let d = args.d.map(NonZeroUsize::get);
    if let Some(value) = k.max(d).filter(|&value| value > n) {
        return Err(Failure::Input(format!(
            "expected K and D of at most {n}, the order of the matrix, found {value}"
        )));
    }
    match (k, d) {
        (Some(k), Some(d)) => search(&source, Goal::Reach { k, d }, args),
        (Some(k), None) => search(&source, Goal::Distance { k }, args),
        (None, Some(d)) => search(&source, Goal::Dimension { d }, args),
        (None, None) if args.rows.is_empty() => Ok(Some(Built::rows(matrix, name))),
        (None, None) => Ok(Some(select(&matrix, &name, &indices(&args.rows, n, "row")?))),
    }
}
