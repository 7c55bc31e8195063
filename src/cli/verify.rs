//! `lcdcert verify`.

use crate::api::{self, Budget};
use crate::check::Shard;
use crate::check::driver::verdict::Request;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Certificates, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Check only part I of M of each enumeration, and write a receipt
    #[arg(long, value_name = "I/M")]
    shard: Option<Shard>,
    /// Print what is proved only if all M shards have receipts
    #[arg(long)]
    collect: bool,
    /// The folder of the receipts [default: ~/.cache/lcdcert/receipts]
    #[arg(long, value_name = "DIR")]
    receipts: Option<PathBuf>,
}

/// Prints as `lcdcheck` does, and returns the exit status.
pub fn run(args: &Args, budget: &Budget) -> u8 {
    let request = Request {
        paths: args.paths.clone(),
        shard: args.shard,
        collect: args.collect,
        receipts: args.receipts.clone(),
    };
    api::verify(&request, budget).print()
}
