//! `lcdcert regenerate`.

use super::note;
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::limits::{Deadline, parse_seconds};
use crate::prove::budget::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::engines::{Method, Run};
use crate::prove::regenerate::{Job, regenerate};
use crate::prove::theorems::{self, MAX_PROVED_DIMENSION};
use crate::prove::witness;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The greatest length
    #[arg(long, value_name = "N", default_value_t = 24, value_parser = clap::value_parser!(u8).range(1..=63))]
    max_n: u8,
    /// Instead of the table, prove LCD[n,k] for every n and each k up to K
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u8).range(1..=MAX_PROVED_DIMENSION as i64),
        conflicts_with_all = ["max_n", "witness", "effort", "seed", "lp_only", "budget"])]
    formulas: Option<u8>,
    /// The certificate folder. Nothing in it is replaced by something weaker
    #[arg(long, value_name = "DIR", default_value = "certificates")]
    out: PathBuf,
    /// Also take the codes in this certificate, or folder of certificates
    #[arg(long, value_name = "PATH")]
    witness: Vec<PathBuf>,
    /// Search on in the open cells, with this effort (a unit is about a millisecond)
    #[arg(long, value_name = "UNITS", default_value_t = 0)]
    effort: u64,
    /// The seed of that search
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
    /// Refute by linear programming only, which is much quicker and leaves more cells open
    #[arg(long)]
    lp_only: bool,
    /// The most work, in core-seconds of checking, for one lemma [default: 1 to 1500, by length]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    budget: Option<Duration>,
    /// Save finished parts of enumerations in this folder, and resume from what is there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let checkpoints = Checkpoints::open(args.checkpoint.as_deref())?;
    let method = if args.lp_only { Method::Lp } else { Method::Auto };
    let run = Run { method, deadline: Deadline::NEVER, checkpoints: &checkpoints, remark: &note };
    if let Some(most) = args.formulas {
        let theorems = theorems::regenerate(&run, &args.out, most.into())?;
        for own in theorems.chunk_by(|a, b| a.k == b.k) {
            let (k, classes) = (own[0].k, own.len());
            let exact = own.iter().filter(|class| class.lower == class.upper).count();
            writeln!(
                out,
                "LCD[n,{k}], every n: {classes} classes certified, {exact} of them exact"
            )?;
        }
        return checkpoints.finish().map(|()| Status::Done);
    }
    let work = args.budget.map(|time| u64::try_from(time.as_nanos()).unwrap_or(u64::MAX));
    let job = Job {
        max_n: args.max_n.into(),
        out: &args.out,
        budget: work.map_or_else(Budget::of_table, Budget::flat),
        witnesses: witness::load(&args.witness)?,
        effort: args.effort,
        seed: args.seed,
    };
    let cells = regenerate(&run, job);
    let saved = checkpoints.finish();
    let cells = cells?;
    let summary = |function: Function| {
        let own = || cells.iter().filter(|cell| cell.place.function == function);
        let (count, exact) = (own().count(), own().filter(|cell| cell.is_settled()).count());
        format!("{function}, n <= {}: {count} cells certified, {exact} of them exact", args.max_n)
    };
    // Programs rely on these two lines being all of the output.
    writeln!(out, "{}\n{}", summary(Function::Lcd), summary(Function::Lck))?;
    out.flush()?;
    note(summary(Function::Lin));
    saved.map(|()| Status::Done)
}
