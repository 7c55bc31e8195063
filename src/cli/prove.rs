//! `lcdcert prove`.

use super::arguments::Reading;
use super::arguments::{Coordinates, SourceArgs, parse_seconds};
use super::parts::PartArgs;
use super::stop;
use super::terminal::note;
use crate::api::Witnesses;
use crate::api::{self, Budget, Failure, Method, Outcome, Prove, Proved, Status};
use crate::audit::words::a;
use crate::check::Shard;
use crate::report::support::caveats;
use crate::store::write::{probe, write_atomically};
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
#[command(mut_group("Reading", |flags| flags.requires("witness")))]
pub struct Args {
    #[command(flatten)]
    cell: Coordinates,
    /// Write a self-contained certificate here, gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Prove from nothing, without the certificates built into the program
    #[arg(long, conflicts_with_all = ["certificates", "replay", "with"])]
    fresh: bool,
    /// Prove from nothing, and refute only in this way
    #[arg(long, value_enum, conflicts_with_all = ["certificates", "replay", "with"])]
    method: Option<Method>,
    /// Stop and certify the interval reached [default: 120, or none with --checkpoint or --shard]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
    /// Start from the codes in this file, which is any that `inspect` reads, or in this folder of
    /// certificates
    #[arg(long, value_name = "PATH")]
    witness: Vec<PathBuf>,
    /// Save finished work in this folder, and resume from what is there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
    /// Do share I of M of the enumeration, and write it to the output for `lcdcert merge`
    #[arg(long, value_name = "I/M", requires = "output")]
    shard: Option<Shard>,
    /// The value that the shards refute [default: the one above the best code]
    #[arg(long, value_name = "VALUE", requires = "shard")]
    refute: Option<usize>,
    #[command(flatten)]
    parts: PartArgs,
    #[command(flatten)]
    source: SourceArgs,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    // A long run must not learn at its end that it has nowhere to write.
    args.output.as_deref().map_or(Ok(()), probe)?;
    stop::on_interrupt(budget);
    let request = Prove {
        place: args.cell.place()?,
        source: (!args.fresh && args.method.is_none()).then(|| args.source.get()),
        method: args.method.unwrap_or(Method::Auto),
        witnesses: Witnesses {
            paths: &args.witness,
            reading: args.reading.get(Some(args.cell.field.get())),
        },
        checkpoint: args.checkpoint.as_deref(),
        shard: args.shard,
        refuted: args.refute,
        wants_certificate: args.output.is_some(),
    };
    let Outcome { result, saved } = api::prove(request, &budget.with_timeout(args.timeout))?;
    let (cell, certificate) = match result {
        Proved::Cell(cell, certificate) => (cell, certificate),
        Proved::Shard(shard, bytes) => {
            args.output.iter().try_for_each(|path| write_atomically(path, &bytes))?;
            writeln!(
                out,
                "shard {shard} written; nothing is proved until `lcdcert merge` has all of them"
            )?;
            return saved.map(|()| Status::Done);
        }
    };
    writeln!(out, "{}", cell.statement())?;
    out.flush()?;
    if let Some((path, certificate)) = args.output.as_ref().zip(certificate) {
        args.parts.write(path, certificate)?;
    }
    saved?;
    caveats(std::slice::from_ref(&cell)).iter().for_each(note);
    if !cell.is_settled() {
        let open = a(&cell.place.family(cell.lower + 1));
        note(format_args!("undecided within the limits: whether there is {open}"));
    }
    Ok(Status::done_if(cell.is_settled()))
}
