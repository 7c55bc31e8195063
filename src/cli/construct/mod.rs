//! `lcdcert construct`: builds a code and prints it with the parameters that it really has.

mod design;
mod orthogonal;
mod output;
mod ranges;

use super::arguments::BinaryOnly;
use super::arguments::parse_seconds;
use crate::api::{self, Budget, Construct, Construction, Derivation, Failure, Status};
use crate::engines::construct::combine::Join;
use ranges::parse_range;
use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

const EXAMPLES: &str = "\
A FILE holds a generator matrix in any form that `inspect` reads, and - is standard input.
Coordinates and rows are numbered from 1.

Examples:
  lcdcert construct golay > golay.txt
  lcdcert construct qr 17
  lcdcert construct pad golay.txt --count 2
  lcdcert construct dual golay.txt
  lcdcert construct sum golay.txt golay.txt
  lcdcert construct gram i 3 1 | lcdcert construct product - golay.txt
  lcdcert construct puncture golay.txt 24
  lcdcert construct shorten golay.txt 1 2
  lcdcert construct puncture golay.txt 24 | lcdcert construct extend -
  lcdcert construct gram j-i 11 4 --seed 7
  lcdcert construct orthogonal --random 22 -d 4 --tries 10
  lcdcert construct orthogonal --qr 47 -k 7 -o witness.json
  lcdcert construct orthogonal golay.txt -k 6
  echo '1 u1 1+u2 1+u1u2' | lcdcert construct ring 2 - --dual
  lcdcert construct design --paley 11 --residual";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, subcommand_value_name = "KIND", subcommand_help_heading = "Kinds", disable_help_subcommand = true)]
pub struct Args {
    #[command(flatten)]
    field: BinaryOnly,
    #[command(subcommand)]
    kind: ConstructionArgs,
    /// Write a witness certificate too
    #[arg(short, long, global = true, value_name = "FILE", display_order = 100)]
    output: Option<PathBuf>,
    /// Give an interval for the minimum distance if it takes longer than this
    #[arg(long, global = true, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds, display_order = 101)]
    timeout: Duration,
}

#[derive(Debug, clap::Subcommand)]
enum ConstructionArgs {
    /// Append zero coordinates
    Pad {
        /// A generator matrix, or - for standard input
        file: PathBuf,
        /// How many
        #[arg(long, value_name = "N", default_value_t = 1)]
        count: usize,
    },
    /// The dual code
    Dual {
        /// A generator matrix, or - for standard input
        file: PathBuf,
    },
    /// The direct sum of two or more codes
    Sum(Operands),
    /// The Kronecker product of two or more codes
    #[command(alias = "kronecker")]
    Product(Operands),
    /// Delete coordinates
    Puncture(Deletion),
    /// Keep the words that are zero at some coordinates, and delete those
    Shorten(Deletion),
    /// Append a parity bit
    Extend {
        /// A generator matrix, or - for standard input
        file: PathBuf,
    },
    /// The extended [24,12,8] Golay code
    Golay,
    /// The extended quadratic residue code of length P + 1
    Qr {
        /// A prime that is 1 or 7 modulo 8
        p: usize,
    },
    /// Rows whose Gram matrix is I or J - I
    Gram(orthogonal::GramArgs),
    /// An orthogonal matrix, or the best of its rows
    Orthogonal(orthogonal::OrthogonalArgs),
    /// The Gray image of a code over the ring R_k
    Ring {
        /// The number of variables of R_k = F_2[u_1, ..., u_k] / (u_1^2, ..., u_k^2), at most 6
        k: usize,
        /// Generators, one a line, with entries such as 0, 1, u2 or 1+u1u2; - is standard input
        file: PathBuf,
        /// Take the dual over the ring first, and show its generators
        #[arg(long)]
        dual: bool,
    },
    /// The code of the incidence matrix of a 2-design
    Design(design::DesignArgs),
}

#[derive(Debug, clap::Args)]
struct Operands {
    /// Generator matrices; - is standard input
    #[arg(required = true, num_args = 2.., value_name = "FILE")]
    files: Vec<PathBuf>,
}

#[derive(Debug, clap::Args)]
struct Deletion {
    /// A generator matrix, or - for standard input
    file: PathBuf,
    /// Coordinates of that code, from 1, such as 3 or 20-24 [default: the last]
    #[arg(value_name = "POSITION", value_delimiter = ',', value_parser = parse_range)]
    positions: Vec<RangeInclusive<usize>>,
}

impl ConstructionArgs {
    fn get(&self) -> Construction<'_> {
        use Construction::{Derived, Joined};
        match self {
            Self::Pad { file, count } => Derived(file, Derivation::Pad(*count)),
            Self::Dual { file } => Derived(file, Derivation::Dual),
            Self::Sum(args) => Joined(&args.files, Join::DirectSum),
            Self::Product(args) => Joined(&args.files, Join::KroneckerProduct),
            Self::Puncture(args) => Derived(&args.file, Derivation::Puncture(&args.positions)),
            Self::Shorten(args) => Derived(&args.file, Derivation::Shorten(&args.positions)),
            Self::Extend { file } => Derived(file, Derivation::Extend),
            Self::Golay => Construction::Golay,
            Self::Qr { p } => Construction::QuadraticResidue(*p),
            Self::Gram(args) => args.get(),
            Self::Orthogonal(args) => args.get(),
            Self::Ring { k, file, dual } => Construction::GrayImage { k: *k, file, dual: *dual },
            Self::Design(args) => args.get(),
        }
    }
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.field.require("construct")?;
    let request = Construct { construction: args.kind.get(), output: args.output.as_deref() };
    let budget = budget.with_timeout(args.timeout);
    api::construct(request, &mut |built| output::print(built, out), &budget)
}
