//! `lcdcert merge`.

use super::parts::PartArgs;
use crate::api::{self, Budget, Failure, Status};
use crate::check::driver::escape::printable;
use crate::store::write::probe;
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
    #[command(flatten)]
    parts: PartArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.output.as_deref().map_or(Ok(()), probe)?;
    let (certificate, fact) = api::merge(&args.shards, args.unchecked, budget)?;
    if let Some(fact) = &fact {
        writeln!(out, "{}", fact.statement())?;
    }
    if let Some(path) = &args.output {
        args.parts.write(path, certificate)?;
        if fact.is_none() {
            let path = printable(&path.to_string_lossy());
            writeln!(out, "{path} written; nothing is proved until the checker accepts it")?;
        }
    }
    Ok(Status::Done)
}
