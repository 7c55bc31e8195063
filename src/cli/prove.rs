//! `lcdcert prove`.

use super::note;
use super::source::{Coordinates, Source};
use crate::check::Shard;
use crate::check::model::family::MAX_LENGTH;
use crate::failure::{Failure, Status};
use crate::limits::{Deadline, parse_seconds};
use crate::prove::checkpoint::Checkpoints;
use crate::prove::engines::{Method, Run};
use crate::prove::{Facts, closed, schedule, shard, witness};
use crate::report::explain::a;
use crate::report::support::caveats;
use crate::store::Known;
use crate::store::files::Files;
use crate::store::write::{probe, write_atomically, write_certificate};
use clap::builder::PossibleValue;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(120);

impl clap::ValueEnum for Method {
    fn value_variants<'a>() -> &'a [Method] {
        &[Method::Auto, Method::Lp, Method::Sdp, Method::Enumerate, Method::Sat]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Method::Auto => ("auto", "The cheapest method that works"),
            Method::Lp => ("lp", "Linear programming only"),
            Method::Sdp => ("sdp", "Linear and semidefinite programming only"),
            Method::Enumerate => ("enumerate", "Enumeration up to equivalence only"),
            Method::Sat => ("sat", "A SAT solver, on subcases from enumeration"),
        };
        Some(PossibleValue::new(name).help(help))
    }
}

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    cell: Coordinates,
    /// Write a self-contained certificate here, gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Prove from nothing, without the certificates built into the program
    #[arg(long, conflicts_with_all = ["certificates", "replay"])]
    fresh: bool,
    /// Prove from nothing, and refute only in this way
    #[arg(long, value_enum, conflicts_with_all = ["certificates", "replay"])]
    method: Option<Method>,
    /// Stop and certify the interval reached [default: 120, or none with --checkpoint or --shard]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
    /// Start from the codes in this certificate, or folder of certificates
    #[arg(long, value_name = "PATH")]
    witness: Vec<PathBuf>,
    /// Save finished work in this folder, and resume from what is there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
    /// Do part I of M of the enumeration, and write it to the output for `lcdcert merge`
    #[arg(long, value_name = "I/M", requires = "output")]
    shard: Option<Shard>,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let (place, method) = (args.cell.place()?, args.method.unwrap_or(Method::Auto));
    if args.shard.is_some() && matches!(method, Method::Lp | Method::Sdp | Method::Sat) {
        return Err(Failure::Input(
            "--shard divides an enumeration, so it needs --method auto or enumerate".to_owned(),
        ));
    }
    // A long run must not learn at its end that it has nowhere to write.
    args.output.as_deref().map_or(Ok(()), probe)?;
    let is_long_run = args.checkpoint.is_some() || args.shard.is_some();
    let timeout = args.timeout.or((!is_long_run).then_some(DEFAULT_TIMEOUT));
    let deadline = timeout.map_or(Deadline::NEVER, Deadline::after);
    let checkpoints = Checkpoints::open(args.checkpoint.as_deref())?;
    let run = Run { method, deadline, checkpoints: &checkpoints, remark: &note };
    let is_in_reach = place.n <= MAX_LENGTH;
    if args.shard.is_some() && !is_in_reach {
        return Err(Failure::Input(format!("{place}: --shard needs a length up to {MAX_LENGTH}")));
    }
    let is_fresh = args.fresh || args.method.is_some();
    let facts = if is_fresh { Facts::new(Files::default()) } else { args.source.open()? };
    // A named method is the only one that may refute.
    let takes_closed_forms = method == Method::Auto || !is_in_reach;
    let mut known = Known::default();
    let tabulated = if takes_closed_forms { facts.answer(place)? } else { known.answer(place) };
    known.extend(witness::load(&args.witness)?.iter().map(|(_, code)| code));
    known.extend(facts.known().proofs());
    if takes_closed_forms {
        closed::extend(&mut known, place);
    }

    if let (Some(shard), Some(path)) = (args.shard, &args.output) {
        if let Some(batch) = shard::prove(&run, &mut known, place, shard) {
            write_atomically(path, &batch.to_bytes())?;
            writeln!(
                out,
                "shard {shard} written; nothing is proved until `lcdcert merge` has all of them"
            )?;
            return checkpoints.finish().map(|()| Status::Done);
        }
        note(
            "no shard was written: a limit was reached, or a better code turned up (pass the output to --witness)",
        );
    } else if is_in_reach && !tabulated.is_settled() {
        schedule::prove(&run, &mut known, place, facts.max_n());
    }
    let saved = checkpoints.finish();
    let cell = facts.accept(known.answer(place).with_upper_of(&tabulated).fitted())?;
    writeln!(out, "{}", cell.statement())?;
    out.flush()?;
    if let Some(path) = &args.output {
        write_certificate(path, &facts.export(&cell)?)?;
    }
    saved?;
    caveats(std::slice::from_ref(&cell)).iter().for_each(note);
    if !cell.is_settled() {
        let open = a(&place.family(cell.lower + 1));
        note(format_args!("undecided within the limits: whether there is {open}"));
        return Ok(Status::Undecided);
    }
    Ok(Status::Done)
}
