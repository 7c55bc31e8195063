//! `lcdcert table`: the certified values of a function.

use super::note;
use super::source::Source;
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::report::{self, Format};
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The function to tabulate
    #[arg(ignore_case = true)]
    function: Function,
    /// The greatest length [default: every length that has certificates]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    max_n: Option<u32>,
    /// The output format
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let facts = args.source.open()?;
    let reach = facts.max_n();
    let max_n = args.max_n.map_or(reach.max(1), |n| n as usize);
    if max_n > reach {
        return Err(Failure::Input(format!(
            "the certificates reach n = {reach}, not {max_n}; `lcdcert prove` computes one cell, and \
             `lcdcert regenerate --max-n {max_n} --out DIR` a folder for --certificates DIR"
        )));
    }
    let cells = facts.cells(&args.function.triangle(max_n))?;
    report::table::write(args.function, &cells, args.format, out)?;
    out.flush()?;
    if args.format == Format::Csv {
        report::support::caveats(&cells).iter().for_each(note);
    } else {
        report::support::lack(&cells).iter().for_each(note);
    }
    Ok(Status::Done)
}
