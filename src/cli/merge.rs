//! `lcdcert merge`.

use super::note;
use crate::check::driver::escape::printable;
use crate::failure::{Failure, Status};
use crate::prove::shard::merge;
use crate::store::steps::accept;
use crate::store::write::write_certificate;
use std::io::Write;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The files written by `lcdcert prove --shard`
    #[arg(required = true, value_name = "SHARD")]
    shards: Vec<PathBuf>,
    /// Write the certificate here, gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the certificate without checking it, to check it in shards with `lcdcheck --shard`
    #[arg(long, requires = "output")]
    unchecked: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let (certificate, lacking) = merge(&args.shards)?;
    if lacking > 0 {
        note(format_args!("{lacking} subtrees are in none of these files: a shard is missing"));
    }
    match &args.output {
        Some(path) if args.unchecked && lacking == 0 => {
            write_certificate(path, &certificate)?;
            writeln!(
                out,
                "{} written; nothing is proved until the checker accepts it",
                printable(&path.to_string_lossy())
            )?;
        }
        output => {
            writeln!(out, "{}", accept(&certificate)?.statement())?;
            output.as_deref().map_or(Ok(()), |path| write_certificate(path, &certificate))?;
        }
    }
    Ok(Status::Done)
}
