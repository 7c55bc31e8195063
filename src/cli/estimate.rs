//! `lcdcert estimate`.

use super::classify::require_supported;
use super::note;
use crate::check::Family;
use crate::engines::classify::Limits;
use crate::engines::classify::estimate::{Sample, estimate};
use crate::failure::{Failure, Status};
use crate::limits::Deadline;
use crate::prove::Facts;
use crate::prove::budget::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::engines::{Method, Run};
use crate::prove::planner::Planner;
use crate::prove::split::split;
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The length
    n: usize,
    /// The dimension
    k: usize,
    /// The minimum distance
    d: usize,
    /// The nodes sampled at each dimension
    #[arg(long, value_name = "COUNT", default_value_t = 500, value_parser = clap::value_parser!(u32).range(1..))]
    samples: u32,
    /// The seed of the sample
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let family = Family::lcd(args.n, args.k, args.d);
    require_supported(&family)?;
    let (_, parts) = split(&family);
    if parts.is_empty() {
        writeln!(
            out,
            "{family}: ruled out by the Singleton bound or by parity, without enumeration"
        )?;
    }
    let checkpoints = Checkpoints::none();
    let run = Run {
        method: Method::Lp,
        deadline: Deadline::NEVER,
        checkpoints: &checkpoints,
        remark: &note,
    };
    let planner = Planner::new(&run, Budget::of_table());
    if !parts.is_empty() && planner.refute(&mut Facts::built_in().known().clone(), family) {
        note(
            "note: no new enumeration is needed; `lcdcert prove` refutes this from the table and by LP",
        );
    }
    let limits = Limits::until(Deadline::NEVER);
    let sample = Sample { nodes: args.samples as usize, seed: args.seed, limits };
    let mut status = Status::Done;
    for part in parts {
        let Some(size) = estimate(&part, &sample) else {
            writeln!(out, "{part}: beyond the limits of enumeration")?;
            status = Status::Undecided;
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
