//! `lcdcert estimate`.

use super::arguments::CodeArgs;
use crate::api::{self, Budget, Failure, Status};
use crate::check::Family;
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
    /// The nodes sampled at each dimension
    #[arg(long, value_name = "COUNT", default_value_t = 500, value_parser = clap::value_parser!(u32).range(1..))]
    samples: u32,
    /// The seed of the sample
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let family = Family::lcd(args.code.n, args.code.k, args.code.d);
    let parts = api::estimate(&family, args.samples as usize, args.seed, budget)?;
    if parts.is_empty() {
        writeln!(
            out,
            "{family}: ruled out by the Singleton bound or by parity, without enumeration"
        )?;
    }
    let status = Status::done_if(parts.iter().all(|(_, size)| size.is_some()));
    for (part, size) in parts {
        let Some(size) = size else {
            writeln!(out, "{part}: beyond the limits of enumeration")?;
            continue;
        };
        let nodes: f64 = size.levels.iter().sum();
        writeln!(
            out,
            "{part}: about {nodes:.1e} nodes, {:.1e} bytes, {:.1e} core-seconds to check",
            size.bytes,
            size.seconds(&part)
        )?;
        let levels: Vec<String> = size.levels.iter().map(|nodes| format!("{nodes:.0}")).collect();
        writeln!(out, "  nodes by dimension: {}", levels.join(" "))?;
        if size.member.is_some() {
            writeln!(out, "  the sample holds such a code, so there is no refutation")?;
        }
    }
    Ok(status)
}
