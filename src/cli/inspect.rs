//! `lcdcert inspect`.

use super::note;
use super::witness::write_witness;
use crate::code::Code;
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::inspect::{Format, Inspection, print};
use crate::limits::{Deadline, parse_seconds};
use crate::read::matrix;
use crate::store::Facts;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A matrix as rows of 0 and 1, CSV, JSON, NumPy, Magma, GAP, Sage or LaTeX, or a certificate;
    /// `-` is standard input
    file: PathBuf,
    /// A report, or the code as input for another system
    #[arg(long, value_name = "F", value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    /// Write a witness certificate for the code
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// After this time, give an interval for the distance
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, default_value = "30")]
    timeout: Duration,
    /// Compute the weight distribution even if that lists more than 2^32 words
    #[arg(long)]
    weights: bool,
    #[command(flatten)]
    reading: matrix::Options,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let matrix = matrix::read_with(&args.file, &args.reading)?;
    let (code, reduction) = matrix.code(&args.reading);
    matrix.notes.iter().chain(&reduction).for_each(|remark| note(format_args!("note: {remark}")));
    if let Some(path) = &args.output {
        require_witness_possible(&code, &args.file, path)?;
    }
    let mut report = Inspection::new(code, args.weights, Deadline::after(args.timeout));
    report.cell =
        Facts::built_in().tabulated(Function::Lcd.at(report.code.n(), report.code.k()))?;
    compare_with_title(&report, &matrix.stated);
    out.write_all(print(&report, args.format).as_bytes())?;
    out.flush()?;
    let mut is_decided = report.interval().is_none_or(|(lower, upper)| lower == upper)
        && (report.weights.is_some() || !args.weights);
    if let (Some(path), Some(distance)) = (&args.output, &report.distance) {
        is_decided &= write_witness(&report.code, distance, "given to inspect", path)?;
    }
    Ok(if is_decided { Status::Done } else { Status::Undecided })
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
    Err(Failure::Input(format!("{}: {cause}", output.display())))
}

fn compare_with_title(report: &Inspection, stated: &[usize]) {
    let (n, k) = (report.code.n(), report.code.k());
    let (lower, upper) = report.interval().unwrap_or((0, n));
    if stated.iter().zip([n..=n, k..=k, lower..=upper]).any(|(value, own)| !own.contains(value)) {
        let stated: Vec<String> = stated.iter().map(ToString::to_string).collect();
        note(format_args!("note: the file says [{}], which this code is not", stated.join(",")));
    }
}
