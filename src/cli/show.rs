//! `lcdcert show`.

use super::note;
use super::source::{Coordinates, Source};
use crate::check::model::family::MAX_LENGTH;
use crate::failure::{Failure, Status};
use crate::limits::Deadline;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::closed;
use crate::prove::engines::{Method, Run};
use crate::prove::schedule::attempt;
use crate::report;
use crate::report::inspect::Format;
use std::io::Write;
use std::time::Duration;

/// The time for a cell beyond the table. The checker may take two seconds more.
const PLANNING: Duration = Duration::from_secs(3);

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
    if place.n > MAX_LENGTH && !args.format.is_report() {
        return Err(Failure::Input(format!(
            "{place}: no matrix is printed above length {MAX_LENGTH}; give --format text or json"
        )));
    }
    let mut cell = facts.cell(place)?;
    let is_beyond = (closed::LONGEST_PLAIN + 1..=MAX_LENGTH).contains(&place.n);
    if is_beyond && !cell.is_settled() && !facts.has_file(place) {
        let (deadline, checkpoints) = (Deadline::after(PLANNING), Checkpoints::open(None)?);
        let run = Run { method: Method::Auto, deadline, checkpoints: &checkpoints, remark: &note };
        let mut known = facts.known().clone();
        closed::extend(&mut known, place);
        attempt(&run, &mut known, place);
        cell = facts.accept(known.answer(place))?;
    }
    let generator = cell.generator()?;
    report::cell::write(&cell, generator.as_ref(), args.format, out)?;
    out.flush()?;
    if !cell.is_settled() && !facts.has_file(place) && place.n <= MAX_LENGTH {
        let (name, n, index) = (place.function.name(), place.n, place.index);
        note(format_args!(
            "note: this cell has no certificate of its own, so `lcdcert prove {name} {n} {index}` may do better"
        ));
    }
    Ok(Status::Done)
}
