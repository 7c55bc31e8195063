//! `lcdcert prove`.

use super::note;
use crate::check::{Certificate, Shard};
use crate::failure::{Failure, Status};
use crate::limits::{Deadline, parse_seconds};
use crate::prove::cell::{Method, Prover};
use crate::prove::checkpoint::Checkpoints;
use crate::prove::{shard, witness};
use crate::store::shipped::Function;
use crate::store::steps::accept;
use crate::store::write::{write_atomically, write_certificate};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(120);

#[derive(Debug, clap::Args)]
pub struct Args {
    function: Function,
    /// The length
    n: usize,
    /// The dimension K for lcd, or the minimum distance D for lck
    #[arg(value_name = "K|D")]
    index: usize,
    /// Write a self-contained certificate here, gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// What the refutation may use
    #[arg(long, value_enum, default_value_t = Method::Auto)]
    method: Method,
    /// Stop and certify the interval reached [default: 120, or none with --checkpoint or --shard]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
    /// Start from the LCD codes in this certificate, or folder of certificates
    #[arg(long, value_name = "PATH")]
    witness: Vec<PathBuf>,
    /// Save finished work in this folder, and resume from what is there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
    /// Do part I of M of the enumeration, and write it to the output for `lcdcert merge`
    #[arg(long, value_name = "I/M", requires = "output")]
    shard: Option<Shard>,
}

/// Has the certificate checked, writes it, and prints what it proves.
pub fn deliver(
    certificate: &Certificate,
    output: Option<&Path>,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let fact = accept(certificate)?;
    writeln!(out, "{}", fact.statement())?;
    output.map_or(Ok(()), |path| write_certificate(path, certificate))
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let Args { function, n, index, method, .. } = *args;
    let valid = function.family(n, index, 1).validate();
    valid.map_err(|reason| Failure::Input(format!("{}: {reason}", function.at(n, index))))?;
    if args.shard.is_some() && matches!(method, Method::Lp | Method::Sat) {
        return Err(Failure::Input(
            "--shard divides an enumeration, so it needs --method auto or enumerate".to_owned(),
        ));
    }
    // A long run must not learn at its end that it has nowhere to write.
    args.output.as_deref().map_or(Ok(()), crate::store::write::probe)?;
    let is_long_run = args.checkpoint.is_some() || args.shard.is_some();
    let deadline = args
        .timeout
        .or((!is_long_run).then_some(DEFAULT_TIMEOUT))
        .map_or(Deadline::NEVER, Deadline::after);
    let checkpoints = Checkpoints::open(args.checkpoint.as_deref())?;
    let mut prover = Prover::new(function, n, index, deadline, &checkpoints);
    witness::load(&args.witness)?.into_iter().for_each(|found| prover.offer(found));

    if let (Some(shard), Some(path)) = (args.shard, &args.output) {
        if let Some(batch) = shard::prove(&mut prover, method, shard, deadline, &checkpoints) {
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
    } else {
        prover.run(method);
    }
    prover.remarks.iter().for_each(note);
    let saved = checkpoints.finish();
    deliver(&prover.certificate(), args.output.as_deref(), out)?;
    saved?;
    if !prover.is_settled() {
        note(format_args!(
            "undecided within the limits: whether there is an {}",
            prover.family(prover.lower + 1)
        ));
        return Ok(Status::Undecided);
    }
    Ok(Status::Done)
}
