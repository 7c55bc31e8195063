//! `lcdcert search`.

use super::note;
use crate::check::Family;
use crate::engines::search;
use crate::failure::{Failure, Status};
use crate::limits::{Deadline, parse_seconds};
use crate::store::steps::{accept, certificate, witness};
use crate::store::write::write_certificate;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The length
    n: usize,
    /// The dimension
    k: usize,
    /// The least minimum distance
    d: usize,
    /// Look for any linear code, LCD or not
    #[arg(long)]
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
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let Args { n, k, d, seed, .. } = *args;
    let family = if args.linear { Family::linear(n, k, d) } else { Family::lcd(n, k, d) };
    family.validate().map_err(|reason| Failure::Input(reason.to_string()))?;
    let deadline = Deadline::after(args.timeout);
    let Some(found) = search::find(&family, seed, u64::MAX, deadline) else {
        writeln!(out, "undecided: no {family} was found")?;
        let cause = if deadline.has_passed() {
            "the time ran out; try a longer --timeout or another --seed"
        } else {
            "no method of the search applies to these parameters"
        };
        out.flush()?;
        let function = if args.linear { "lin" } else { "lcd" };
        note(format_args!(
            "{cause}; `lcdcert prove {function} {n} {k}` also tries to refute the code"
        ));
        return Ok(Status::Undecided);
    };
    let certificate = certificate(Vec::new(), witness(&found.code, d, &found.how));
    let fact = accept(&certificate)?;
    // The code is shown first, so that it is not lost if the file cannot be written.
    found.code.rows().iter().try_for_each(|row| writeln!(out, "{row}"))?;
    writeln!(out, "{fact}")?;
    out.flush()?;
    note(format_args!("found as: {}", found.how));
    if let Some(path) = &args.output {
        write_certificate(path, &certificate)?;
    }
    Ok(Status::Done)
}
