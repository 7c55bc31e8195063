//! `lcdcert equivalent`.

use super::note;
use crate::code::Code;
use crate::equivalence::{Verdict, compare};
use crate::failure::{Failure, Status};
use crate::limits::{Deadline, parse_seconds};
use crate::read::matrix;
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
    #[command(flatten)]
    reading: matrix::Options,
}

fn read(file: &Path, reading: &matrix::Options) -> Result<Code, Failure> {
    let matrix = matrix::read_with(file, reading)?;
    let (code, reduction) = matrix.code(reading);
    for remark in matrix.notes.iter().chain(&reduction) {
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
    let (a, b) = (read(&args.a, &args.reading)?, read(&args.b, &args.reading)?);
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
