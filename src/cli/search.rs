//! `lcdcert search`.

use super::arguments::FieldArg;
use super::arguments::{CodeArgs, parse_seconds};
use super::conditions::ConditionArgs;
use super::terminal::note;
use crate::api::{self, Budget, Failure, Searched, Status};
use crate::audit::words::field_flag;
use crate::check::{HullRange, Table};
use crate::store::write::write_certificate;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
    /// Look for any linear code. Without this or a condition on the hull, the code is LCD
    #[arg(long, conflicts_with = "of_hull")]
    linear: bool,
    /// Give up after this time, with exit status 3
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = parse_seconds)]
    timeout: Duration,
    /// The same seed gives the same code, on any machine and at any thread count
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
    /// Write the certificate to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    conditions: ConditionArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let hull = if args.linear { HullRange::ANY } else { HullRange::at_most(0) };
    let family = args.conditions.family(args.code, hull).over(args.field.get());
    let cause = match api::search(&family, args.seed, &budget.with_timeout(args.timeout))? {
        Searched::OutOfTime => "the time ran out; try a longer --timeout or another --seed",
        Searched::Inapplicable if family.is_doubly_even() && family.is_lcd() => {
            "no doubly even code is LCD; give --linear or --self-orthogonal"
        }
        Searched::Inapplicable => "no method of the search applies to these parameters",
        Searched::Found(found, _, checked) => {
            // The code is shown first, so that it is not lost if the file cannot be written.
            found.code.rows().iter().try_for_each(|row| writeln!(out, "{row}"))?;
            writeln!(out, "{}", checked.fact)?;
            out.flush()?;
            note(format_args!("found as: {}", found.how));
            args.output
                .iter()
                .try_for_each(|path| write_certificate(path, &checked.certificate))?;
            return Ok(Status::Done);
        }
    };
    writeln!(out, "undecided: no {family} was found")?;
    out.flush()?;
    let command = match Table::of(&family) {
        Some(table) => format!("prove {} {} {}", table.name(), family.n(), family.k()),
        None => "decide".to_owned(),
    };
    note(format_args!(
        "{cause}; `lcdcert {command}{}` also tries to refute the code",
        field_flag(family.field())
    ));
    Ok(Status::Undecided)
}
