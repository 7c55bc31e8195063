//! `lcdcert inspect`.

use super::arguments::FieldArg;
use super::arguments::{Reading, WithArgs, parse_seconds};
use crate::api::{self, Budget, Failure, Inspect, Inspected, Status};
use crate::report::inspect::{CodeFormat, Effort, NumberedReports, print};
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

const FORMS: &str = "\
Binary rows may also be written as whole numbers. The file or --length must then give the length, and a
comment such as `# rows in octal` or a prefix (0x, 0o, 0b) the base.

A file that names GF(3) or GF(4) is read over that field, and one that names none over --field.
Over GF(3), -1 is 2. Over GF(4), 2 is w and 3 is w^2.";

#[derive(Debug, clap::Args)]
#[command(after_help = FORMS)]
pub struct Args {
    /// One or more codes: rows of digits, CSV, JSON, NumPy, MatrixMarket, alist, QextNewEdition,
    /// Magma, GAP, Sage, MATLAB, LaTeX, or a certificate; `-` is standard input
    file: PathBuf,
    /// A report, or the code as input for another system
    #[arg(long, value_name = "F", value_enum, default_value = "text", ignore_case = true)]
    format: CodeFormat,
    /// Write a witness certificate for the code
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// After this time on a code, give an interval for its distance
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, default_value = "30")]
    timeout: Duration,
    /// Compute the weight distribution even if that lists more than 2^32 words
    #[arg(long)]
    weights: bool,
    /// Search for the dual distance until the time-out, not only briefly
    #[arg(long)]
    dual_distance: bool,
    /// Search for the automorphism group until the time-out, not only briefly
    #[arg(long)]
    group: bool,
    #[command(flatten)]
    with: WithArgs,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let format = args.format;
    let request = Inspect {
        file: &args.file,
        reading: &args.reading.get(args.field.field),
        effort: Effort {
            weights: args.weights,
            dual_distance: args.dual_distance,
            group: args.group,
        },
        format,
        output: args.output.as_deref(),
        source: args.with.get(),
    };
    let mut write = |inspected: Inspected| match inspected {
        Inspected::Only(report) => Ok(print(report, format, out)?),
        Inspected::Among { number, count, place, report } => {
            Ok(NumberedReports { format, count }.print(number, place, report, out)?)
        }
    };
    api::inspect(request, &mut write, &budget.with_timeout(args.timeout))
}
