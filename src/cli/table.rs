//! `lcdcert table`: the certified values of a function.

use super::arguments::FieldArg;
use super::arguments::{SourceArgs, TableParser};
use super::terminal::note;
use crate::api::{self, Budget, Failure, Status};
use crate::check::Table;
use crate::report::{self, Format};
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The function to tabulate
    #[arg(value_parser = TableParser)]
    function: Table,
    /// The greatest length [default: every length that has had a full attempt]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    max_n: Option<u32>,
    /// Only the open cells
    #[arg(long)]
    open: bool,
    /// The output format
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    source: SourceArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let max_n = args.max_n.map(|n| n as usize);
    let table = args.field.table(args.function)?;
    let cells = api::table(table, max_n, args.source.get(), budget)?;
    let write = if args.open { report::table::write_open } else { report::table::write };
    write(table, &cells, args.format, out)?;
    out.flush()?;
    if args.format == Format::Csv {
        report::support::caveats(&cells).iter().for_each(note);
    } else {
        report::support::lack(&cells).iter().for_each(note);
    }
    Ok(Status::Done)
}
