//! `lcdcert show`.

use super::arguments::{Coordinates, SourceArgs};
use super::terminal::note;
use crate::api::{self, Budget, Failure, Shown, Status};
use crate::audit::words::field_flag;
use crate::check::{MAX_LENGTH, Place};
use crate::report;
use crate::report::inspect::CodeFormat;
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    cell: Coordinates,
    /// A report, or the code as input for another system
    #[arg(long, value_name = "F", value_enum, default_value = "text", ignore_case = true)]
    format: CodeFormat,
    #[command(flatten)]
    source: SourceArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let place @ Place { table, n, index } = args.cell.place()?;
    if n > MAX_LENGTH && place.validate().is_ok() && !args.format.is_report() {
        return Err(Failure::Input(format!(
            "{place}: no matrix is printed above length {MAX_LENGTH}; give --format text or json"
        )));
    }
    let Shown { cell, generator, may_improve } = api::show(place, args.source.get(), budget)?;
    report::cell::write(&cell, generator.as_ref(), args.format, out)?;
    out.flush()?;
    if may_improve {
        let command =
            format!("lcdcert prove {} {n} {index}{}", table.name(), field_flag(table.field()));
        note(format_args!(
            "note: this cell has no certificate of its own, so `{command}` may do better"
        ));
    }
    Ok(Status::Done)
}
