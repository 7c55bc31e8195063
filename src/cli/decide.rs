//! `lcdcert decide`.

use super::arguments::FieldArg;
use super::arguments::{CodeArgs, SourceArgs, format_among, parse_seconds};
use super::conditions::ConditionArgs;
use super::parts::PartArgs;
use super::stop;
use super::terminal::note;
use crate::api::{self, Budget, Failure, Status};
use crate::check::HullRange;
use crate::report::Format;
use crate::report::decision::Decision;
use crate::store::write::probe;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
#[command(after_help = "Exit status: 0 there is such a code, 1 there is none, 3 undecided.")]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
    /// Write a self-contained certificate of the answer here, gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Give up after this time, with exit status 3
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = parse_seconds)]
    timeout: Duration,
    /// The output format
    #[arg(long, default_value = "text", ignore_case = true,
        value_parser = format_among(&[Format::Text, Format::Json]))]
    format: Format,
    #[command(flatten)]
    parts: PartArgs,
    #[command(flatten)]
    source: SourceArgs,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    conditions: ConditionArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.output.as_deref().map_or(Ok(()), probe)?;
    stop::on_interrupt(budget);
    let family = args.conditions.family(args.code, HullRange::ANY).over(args.field.get());
    let budget = &budget.with_timeout(args.timeout);
    let decided = api::decide(&family, args.output.is_some(), args.source.get(), budget)?;
    let report = decided.as_ref().map_or(Decision::undecided(family), |own| {
        Decision::new(family, &own.proof, own.member.as_ref(), &own.on_file)
    });
    if args.format == Format::Json {
        report.write_json(out)?;
    } else {
        report.write_text(out)?;
        out.flush()?;
        report.notes().iter().for_each(note);
    }
    let Some(decided) = decided else { return Ok(Status::Undecided) };
    if let Some((path, certificate)) = args.output.as_ref().zip(decided.certificate) {
        args.parts.write(path, certificate)?;
    }
    Ok(if decided.member.is_some() { Status::Done } else { Status::Rejected })
}
