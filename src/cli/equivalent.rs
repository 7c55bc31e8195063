//! `lcdcert equivalent`.

use super::arguments::FieldArg;
use super::arguments::{Reading, parse_seconds};
use crate::algebra::equivalence::Equivalence;
use crate::api::{self, Budget, Failure, Status};
use crate::audit::words::joined;
use serde_json::json;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum AnswerFormat {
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
    format: AnswerFormat,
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
    field: FieldArg,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let files = [(&*args.a, args.matrix_a), (&*args.b, args.matrix_b)];
    let verdict = api::equivalent(
        files,
        &args.reading.get(args.field.field),
        &budget.with_timeout(args.timeout),
    )?;
    let mut report = json!({"equivalent": null, "scalars": null, "permutation": null, "invariant": null, "values": null});
    let (status, text) = match verdict {
        Equivalence::Equivalent { images, scalars } => {
            let mut text = format!(
                "equivalent: coordinate i of A, counted from 0, goes to entry i of\n{}",
                joined(&images, " ")
            );
            if let Some(scalars) = &scalars {
                text += &format!("\nand is multiplied by entry i of\n{}", joined(scalars, " "));
            }
            report["equivalent"] = json!(true);
            report["permutation"] = json!(images);
            report["scalars"] = json!(scalars);
            (Status::Done, text)
        }
        Equivalence::Different(invariant, [a, b]) => {
            let text = format!("not equivalent: the {invariant} is {a} for A and {b} for B");
            report["equivalent"] = json!(false);
            (report["invariant"], report["values"]) = (json!(invariant), json!([a, b]));
            (Status::Rejected, text)
        }
        Equivalence::Undecided => {
            (Status::Undecided, "undecided: the time ran out; try a longer --timeout".to_owned())
        }
    };
    writeln!(out, "{}", if args.format == AnswerFormat::Json { report.to_string() } else { text })?;
    Ok(status)
}
