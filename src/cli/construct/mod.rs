//! `lcdcert construct`: builds a code and prints it with the parameters that it really has.

mod design;
mod orthogonal;
mod output;
mod ring;

use super::terminal::note;
use crate::algebra::code::Code;
use crate::algebra::code::distance::minimum_distance;
use crate::engines::construct::combine::Join;
use crate::engines::construct::self_dual::{extended_quadratic_residue, golay};
use crate::engines::construct::within_limit;
use crate::failure::{Failure, Status};
use crate::limits::{Budget, Deadline};
use crate::read::matrix::{Contents, Matrix, Options};
use crate::read::text::{Text, printable};
use output::Built;
use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};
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

/// The export is in echelon form, so this is no advice for a command that needs the rows themselves.
const OPTIONS_FOR_READING: &str = "\
Options for reading, such as --matrix I, belong to inspect: lcdcert inspect FILE OPTIONS --format magma | lcdcert construct KIND -";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, subcommand_value_name = "KIND", subcommand_help_heading = "Kinds", disable_help_subcommand = true)]
pub struct Args {
    #[command(subcommand)]
    kind: Kind,
    #[command(flatten)]
    output: output::Args,
}

#[derive(Debug, clap::Subcommand)]
enum Kind {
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
    Puncture(Coordinates),
    /// Keep the words that are zero at some coordinates, and delete those
    Shorten(Coordinates),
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
    Orthogonal(orthogonal::Args),
    /// The Gray image of a code over the ring R_k
    Ring(ring::Args),
    /// The code of the incidence matrix of a 2-design
    Design(design::Args),
}

#[derive(Debug, clap::Args)]
struct Operands {
    /// Generator matrices; - is standard input
    #[arg(required = true, num_args = 2.., value_name = "FILE")]
    files: Vec<PathBuf>,
}

#[derive(Debug, clap::Args)]
struct Coordinates {
    /// A generator matrix, or - for standard input
    file: PathBuf,
    /// Coordinates of that code, from 1, such as 3 or 20-24 [default: the last]
    #[arg(value_name = "POSITION", value_delimiter = ',', value_parser = parse_range)]
    positions: Vec<Range>,
}

type Range = std::ops::RangeInclusive<usize>;

fn parse_range(text: &str) -> Result<Range, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.trim().parse(), last.trim().parse()) {
        (Ok(first), Ok(last)) if 1 <= first && first <= last => Ok(first..=last),
        _ => Err("expected a number from 1, or a range such as 3-7".to_owned()),
    }
}

/// The numbers of `ranges` counted from 0, in increasing order. There are `count` of `what`.
fn indices(ranges: &[Range], count: usize, what: &str) -> Result<Vec<usize>, Failure> {
    let mut indices = BTreeSet::new();
    for number in ranges.iter().cloned().flatten() {
        if number > count {
            return Err(Failure::Input(format!(
                "there is no {what} {number}; the last is {count}"
            )));
        }
        if !indices.insert(number - 1) {
            return Err(Failure::Input(format!("{what} {number} is given twice")));
        }
    }
    Ok(indices.into_iter().collect())
}

/// Indices from 0 as the user would write them, such as `1-4,7`.
fn numbers(indices: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{}-{}", first + 1, last + 1),
        _ => run.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>().join(","),
    };
    indices.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(",")
}

fn read_matrix(path: &Path) -> Result<Matrix, Failure> {
    let matrix = Contents::read(path, &Options::default())?.one("one is needed")?;
    matrix.notes.iter().for_each(|remark| note(format_args!("note: {remark}")));
    Ok(matrix)
}

fn read_code(path: &Path) -> Result<Code, Failure> {
    let matrix = read_matrix(path).map_err(|failure| match failure {
        Failure::Input(cause) => Failure::Input(format!("{cause}. {OPTIONS_FOR_READING}")),
        other => other,
    })?;
    let (code, remark) = matrix.code();
    // A row of zeros is how we print the zero code.
    for remark in remark.filter(|_| code.k() > 0).into_iter().chain(matrix.misfit(&code)) {
        note(format_args!("note: {}", about(path, remark)));
    }
    Ok(code)
}

/// An error about the contents of the file `path`.
fn about(path: &Path, cause: impl std::fmt::Display) -> Failure {
    let name =
        if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
    Text::new(&printable(&name), "").error(cause)
}

fn shape(code: &Code) -> String {
    format!("a code of length {} and dimension {}", code.n(), code.k())
}

impl Operands {
    fn fold(&self, name: &str, join: Join, timeout: Duration) -> Result<Built, Failure> {
        // Standard input can be read only once, but may be named twice.
        let dash = Path::new("-");
        let piped =
            self.files.iter().any(|file| file == dash).then(|| read_code(dash)).transpose()?;
        let read = |file: &PathBuf| {
            piped.clone().filter(|_| file == dash).map_or_else(|| read_code(file), Ok)
        };
        let codes = self.files.iter().map(read).collect::<Result<Vec<Code>, _>>()?;
        let deadline = Deadline::after(timeout);
        let mut parts = codes.iter().map(|code| (code.clone(), minimum_distance(code, deadline)));
        let first = parts.next().ok_or(Failure::Input("expected two files".to_owned()))?;
        let (code, distance) = parts.try_fold(first, |whole, part| join.apply(&whole, &part))?;
        let lengths: Vec<String> = codes.iter().map(|code| code.n().to_string()).collect();
        let origin = format!("the {name} of codes of lengths {}", lengths.join(" and "));
        Ok(Built::code(code, origin).with_distance(distance))
    }
}

impl Coordinates {
    fn remove(&self, done: &str, remove: fn(&Code, usize) -> Code) -> Result<Built, Failure> {
        let code = read_code(&self.file)?;
        let mut positions = indices(&self.positions, code.n(), "coordinate")?;
        if positions.is_empty() {
            positions.push(code.n() - 1);
        }
        if positions.len() == code.n() {
            return Err(about(&self.file, "no coordinate would be left"));
        }
        let origin = format!("{}, {done} at {}", shape(&code), numbers(&positions));
        Ok(Built::code(
            positions.iter().rev().fold(code, |code, &position| remove(&code, position)),
            origin,
        ))
    }
}

impl Kind {
    fn inputs(&self) -> Vec<&PathBuf> {
        match self {
            Kind::Pad { file, .. }
            | Kind::Dual { file }
            | Kind::Extend { file }
            | Kind::Puncture(Coordinates { file, .. })
            | Kind::Shorten(Coordinates { file, .. })
            | Kind::Ring(ring::Args { file, .. }) => vec![file],
            Kind::Sum(operands) | Kind::Product(operands) => operands.files.iter().collect(),
            Kind::Golay | Kind::Qr { .. } => Vec::new(),
            Kind::Gram(args) => args.from.iter().collect(),
            Kind::Orthogonal(args) => args.input().into_iter().collect(),
            Kind::Design(args) => args.input().into_iter().collect(),
        }
    }
}

/// The result, or `None` if a search ended without one and has said so.
fn build(kind: &Kind, timeout: Duration) -> Result<Option<Built>, Failure> {
    Ok(Some(match kind {
        Kind::Pad { file, count } => {
            let code = read_code(file)?;
            within_limit(code.n().checked_add(*count))?;
            Built::code(code.padded(*count), format!("{}, padded with zeros", shape(&code)))
        }
        Kind::Dual { file } => {
            let code = read_code(file)?;
            Built::code(code.dual(), format!("the dual of {}", shape(&code)))
        }
        Kind::Sum(operands) => operands.fold("direct sum", Join::DirectSum, timeout)?,
        Kind::Product(operands) => {
            operands.fold("Kronecker product", Join::KroneckerProduct, timeout)?
        }
        Kind::Puncture(coordinates) => coordinates.remove("punctured", Code::punctured)?,
        Kind::Shorten(coordinates) => coordinates.remove("shortened", Code::shortened)?,
        Kind::Extend { file } => {
            let code = read_code(file)?;
            within_limit(Some(code.n() + 1))?;
            Built::code(code.extended(), format!("{}, extended by a parity bit", shape(&code)))
        }
        Kind::Golay => Built::code(golay(), "the extended Golay code".to_owned()),
        Kind::Qr { p } => {
            within_limit(p.checked_add(1))?;
            Built::code(
                extended_quadratic_residue(*p)?,
                format!("the extended quadratic residue code for p = {p}"),
            )
        }
        Kind::Gram(args) => orthogonal::gram(args)?,
        Kind::Orthogonal(args) => return orthogonal::build(args),
        Kind::Ring(args) => ring::build(args)?,
        Kind::Design(args) => design::build(args)?,
    }))
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.output.spare(&args.kind.inputs())?;
    build(&args.kind, args.output.timeout)?
        .map_or(Ok(Status::Undecided), |built| built.print(&args.output, budget, out))
}
