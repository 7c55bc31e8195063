//! `lcdcert show`.

use super::note;
use super::source::{Coordinates, Source};
use crate::failure::{Failure, Status};
use crate::inspect::Format;
use crate::report;
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    cell: Coordinates,
    /// A report, or the code as input for another system
    #[arg(long, value_name = "F", value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let (place, facts) = (args.cell.place()?, args.source.open()?);
    let cell = facts.cell(place)?;
    let generator = cell.generator()?;
    report::cell::write(&cell, generator.as_ref(), args.format, out)?;
    out.flush()?;
    if !cell.is_settled() && !facts.has_file(place) {
        let (name, n, index) = (place.function.name(), place.n, place.index);
        note(format_args!(
            "note: this cell has no certificate of its own, so `lcdcert prove {name} {n} {index}` may do better"
        ));
    }
    Ok(Status::Done)
}
