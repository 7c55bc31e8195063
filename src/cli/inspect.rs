//! `lcdcert inspect`.

use super::note;
use super::witness::write_witness;
use crate::algebra::code::Code;
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::limits::{Deadline, parse_seconds};
use crate::prove::Facts;
use crate::read::matrix::{self, Contents, Matrix};
use crate::read::text::printable;
use crate::report::inspect::{Effort, Format, Inspection, Listing, print};
use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

const FORMS: &str = "\
Rows may also be written as whole numbers. The file or --length must then give the length, and a
comment such as `# rows in octal` or a prefix (0x, 0o, 0b) the base.";

#[derive(Debug, clap::Args)]
#[command(after_help = FORMS)]
pub struct Args {
    /// One or more codes: rows of 0 and 1, CSV, JSON, NumPy, MatrixMarket, alist, QextNewEdition,
    /// Magma, GAP, Sage, MATLAB, LaTeX, or a certificate; `-` is standard input
    file: PathBuf,
    /// A report, or the code as input for another system
    #[arg(long, value_name = "F", value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    /// Write a witness certificate for the code
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// After this time on a code, give an interval for its distance
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, default_value = "30")]
    timeout: Duration,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    reading: matrix::Options,
}

/// What the codes of one file share.
struct Run<'a> {
    args: &'a Args,
    facts: Facts,
    /// A note on the whole file comes with each of its matrices, and is told once.
    told: HashSet<String>,
}

impl Run<'_> {
    /// Tells the notes on a matrix, and finds its distance. `number` is its place among several.
    fn inspect(&mut self, matrix: &Matrix, number: Option<usize>) -> Result<Inspection, Failure> {
        let args = self.args;
        for remark in matrix.notes.iter().filter(|&remark| !self.told.contains(remark)) {
            note(format_args!("note: {remark}"));
        }
        self.told.extend(matrix.notes.iter().cloned());
        let which = number.map(|i| format!("matrix {i}: ")).unwrap_or_default();
        let (code, reduction) = matrix.code();
        if let Some(remark) = reduction {
            note(format_args!("note: {which}{remark}"));
        }
        if let Some(path) = &args.output {
            require_witness_possible(&code, &args.file, path)?;
        }
        let (n, k) = (code.n(), code.k());
        let cell = if args.format.is_report() {
            self.facts.covered(Function::Lcd.at(n, k))?
        } else {
            None
        };
        let report = Inspection::new(code, cell, args.effort, Deadline::after(args.timeout));
        if let Some(remark) = matrix.stated.misfit(n, k, report.interval()) {
            note(format_args!("note: {which}{remark}"));
        }
        Ok(report)
    }

    fn one(&mut self, matrix: &Matrix, out: &mut dyn Write) -> Result<Status, Failure> {
        let (args, report) = (self.args, self.inspect(matrix, None)?);
        print(&report, args.format, out)?;
        let mut is_decided = report.is_decided(args.format);
        if let (Some(path), Some(distance)) = (&args.output, &report.distance) {
            is_decided &= write_witness(&report.code, distance, "given to inspect", path)?;
        }
        Ok(if is_decided { Status::Done } else { Status::Undecided })
    }

    fn several(&mut self, contents: &Contents, out: &mut dyn Write) -> Result<Status, Failure> {
        let listing = Listing { format: self.args.format, count: contents.entries.len() };
        let (mut is_decided, mut is_sound) = (true, true);
        for (number, entry) in (1..).zip(&contents.entries) {
            match &entry.matrix {
                Ok(matrix) => {
                    let report = self.inspect(matrix, Some(number))?;
                    listing.print(number, &entry.place, Ok(&report), out)?;
                    is_decided &= report.is_decided(listing.format);
                }
                Err(failure) => {
                    note(format_args!("error: matrix {number}: {failure}"));
                    listing.print(number, &entry.place, Err(&failure.to_string()), out)?;
                    is_sound = false;
                }
            }
        }
        if !is_sound {
            note(
                "note: an option applies to every matrix of the file, unless --matrix I chooses one",
            );
        }
        Ok(match (is_sound, is_decided) {
            (false, _) => Status::BadInput,
            (true, false) => Status::Undecided,
            (true, true) => Status::Done,
        })
    }
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let contents = Contents::read(&args.file, &args.reading)?;
    let mut run = Run { args, facts: Facts::built_in(), told: HashSet::new() };
    let has_sound = contents.entries.iter().any(|entry| entry.matrix.is_ok());
    if contents.entries.len() > 1 && has_sound && args.output.is_none() {
        return run.several(&contents, out);
    }
    run.one(&contents.one("-o writes one certificate, so choose a matrix with --matrix I")?, out)
}

fn require_witness_possible(code: &Code, input: &Path, output: &Path) -> Result<(), Failure> {
    let cause = match input.canonicalize() {
        _ if code.k() == 0 => "the zero code has no witness certificate",
        Ok(input)
            if input.is_file() && output.canonicalize().is_ok_and(|output| output == input) =>
        {
            "the certificate would replace the input; choose another name"
        }
        _ => return Ok(()),
    };
    Err(Failure::Input(format!("{}: {cause}", printable(&output.to_string_lossy()))))
}
