//! `lcdcert shortest`.

use super::arguments::{CodeArgs, FieldArg, SourceArgs, format_among, parse_seconds, up_to};
use super::conditions::ConditionArgs;
use super::stop;
use super::terminal::note;
use crate::api::{self, Budget, Failure, Status};
use crate::check::{HullRange, MAX_STATED_LENGTH};
use crate::report::Format;
use crate::report::shortest::Report;
use std::io::Write;
use std::time::Duration;

#[derive(Debug, clap::Args)]
#[command(after_help = "Exit status: 0 a code was found, 3 none was.")]
pub struct Args {
    /// The dimension
    #[arg(value_parser = up_to(api::LARGEST_PARAMETER))]
    k: usize,
    /// The least minimum distance
    #[arg(value_parser = up_to(api::LARGEST_PARAMETER))]
    d: usize,
    /// Take any linear code, LCD or not
    #[arg(long, group = "of_hull")]
    linear: bool,
    /// Stop searching after this time
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = parse_seconds)]
    timeout: Duration,
    /// The output format
    #[arg(long, default_value = "text", ignore_case = true,
        value_parser = format_among(&[Format::Text, Format::Json]))]
    format: Format,
    #[command(flatten)]
    source: SourceArgs,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    conditions: ConditionArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    stop::on_interrupt(budget);
    let hull = if args.linear { HullRange::ANY } else { HullRange::at_most(0) };
    let code = CodeArgs { n: MAX_STATED_LENGTH, k: args.k, d: args.d };
    let family = args.conditions.family(code, hull).over(args.field.get());
    let found = api::shortest(&family, args.source.get(), &budget.with_timeout(args.timeout))?;
    let report = Report::new(family, &found);
    if args.format == Format::Json {
        report.write_json(out)?;
    } else {
        report.write_text(out)?;
        out.flush()?;
        report.note().iter().for_each(note);
    }
    Ok(Status::done_if(found.upper.is_some()))
}
