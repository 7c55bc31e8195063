//! `lcdcert formula`: the certified values of one dimension, for every length.

use super::arguments::FieldArg;
use super::arguments::{SourceArgs, TableParser};
use super::terminal::note;
use crate::api::{self, Budget, Failure, Status};
use crate::check::Table;
use crate::report::{self, Format};
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The function. Only lcd has formulas
    #[arg(value_parser = TableParser)]
    function: Table,
    /// The dimension
    k: usize,
    /// The output format
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    source: SourceArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let formula =
        api::formula(args.field.table(args.function)?, args.k, args.source.get(), budget)?;
    report::formula::write(&formula, args.format, out)?;
    out.flush()?;
    if args.format == Format::Csv {
        report::support::caveats(&formula.short).iter().for_each(note);
    }
    Ok(Status::Done)
}
