//! `lcdcert equivalent`.

use super::note;
use crate::algebra::code::Code;
use crate::algebra::equivalence::{Verdict, compare};
use crate::failure::{Failure, Status};
use crate::limits::{Deadline, parse_seconds};
use crate::read::matrix::{self, Contents};
use crate::read::text::printable;
use serde_json::json;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A code, in any form that `inspect` reads; `-` is standard input
    a: PathBuf,
    /// Another, in the same way
    b: PathBuf,
    /// The output format
    #[arg(long, value_name = "F", value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    /// Give up after this time, with exit status 3
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, default_value = "60")]
    timeout: Duration,
    /// Which of the codes of A is meant; --matrix chooses in both files
    #[arg(long, value_name = "I", conflicts_with = "matrix")]
    matrix_a: Option<usize>,
    /// Which of the codes of B is meant
    #[arg(long, value_name = "I", conflicts_with = "matrix")]
    matrix_b: Option<usize>,
    #[command(flatten)]
    reading: matrix::Options,
}

/// The code of a file. `choice` is the value of the option `flag`, which applies to it alone.
fn read(
    file: &Path,
    reading: &matrix::Options,
    flag: &str,
    choice: Option<usize>,
) -> Result<Code, Failure> {
    let reading = matrix::Options { matrix: choice.or(reading.matrix), ..reading.clone() };
    let matrix = Contents::read(file, &reading)?.one(&format!("choose one with {flag} I"))?;
    let (code, reduction) = matrix.code();
    for remark in matrix.notes.iter().chain(&reduction).chain(&matrix.misfit(&code)) {
        note(format_args!("note on {}: {remark}", printable(&file.to_string_lossy())));
    }
    Ok(code)
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    if args.a == Path::new("-") && args.b == args.a {
        return Err(Failure::Input(
            "only one of the two codes can come from standard input".to_owned(),
        ));
    }
    let a = read(&args.a, &args.reading, "--matrix-a", args.matrix_a)?;
    let b = read(&args.b, &args.reading, "--matrix-b", args.matrix_b)?;
    let mut report =
        json!({"equivalent": null, "permutation": null, "invariant": null, "values": null});
    let (status, text) = match compare(&a, &b, Deadline::after(args.timeout)) {
        Verdict::Equivalent(images) => {
            (report["equivalent"], report["permutation"]) = (json!(true), json!(images));
            let list = Vec::from_iter(images.iter().map(ToString::to_string)).join(" ");
            (
                Status::Done,
                format!(
                    "equivalent: coordinate i of A, counted from 0, goes to entry i of\n{list}"
                ),
            )
        }
        Verdict::Different(invariant, [a, b]) => {
            let text = format!("not equivalent: the {invariant} is {a} for A and {b} for B");
            report["equivalent"] = json!(false);
            (report["invariant"], report["values"]) = (json!(invariant), json!([a, b]));
            (Status::Rejected, text)
        }
        Verdict::Undecided => {
            (Status::Undecided, "undecided: the time ran out; try a longer --timeout".to_owned())
        }
    };
    writeln!(out, "{}", if args.format == Format::Json { report.to_string() } else { text })?;
    Ok(status)
}
