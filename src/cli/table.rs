//! `lcdcert table`: the certified values of a function.

use super::source::Source;
use super::{Cli, note};
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::report::{self, Format};
use clap::Parser;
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

/// The commands that can reach length `n`.
fn advice(function: Function, n: usize) -> String {
    let (name, letter) = (function.name(), function.letter().to_uppercase());
    let mut advice = String::new();
    if function.at(n, 1).validate().is_ok() {
        advice += &format!("; `lcdcert prove {name} {n} {letter}` computes one cell");
    }
    let regenerate = format!("lcdcert regenerate --max-n {n} --out DIR");
    if Cli::try_parse_from(regenerate.split(' ')).is_ok() {
        advice += &format!(", and `{regenerate}` a folder for --certificates DIR");
    }
    advice
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let facts = args.source.open()?;
    let reach = facts.max_n();
    let max_n = args.max_n.map_or(reach.max(1), |n| n as usize);
    if max_n > reach {
        let advice = advice(args.function, max_n);
        return Err(Failure::Input(format!(
            "the certificates reach n = {reach}, not {max_n}{advice}"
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
