//! `lcdcert regenerate`.

use super::note;
use crate::check::Statement;
use crate::failure::{Failure, Status};
use crate::prove::checkpoint::Checkpoints;
use crate::prove::regenerate::{Job, regenerate};
use crate::prove::witness;
use std::io::Write;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The greatest length
    #[arg(long, value_name = "N", default_value_t = 24, value_parser = clap::value_parser!(u8).range(1..=63))]
    max_n: u8,
    /// The certificate folder. Nothing in it is replaced by something weaker
    #[arg(long, value_name = "DIR", default_value = "certificates")]
    out: PathBuf,
    /// Also take the LCD codes in this certificate, or folder of certificates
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
    /// Save finished parts of enumerations in this folder, and resume from what is there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let checkpoints = Checkpoints::open(args.checkpoint.as_deref())?;
    let statements = regenerate(Job {
        max_n: args.max_n.into(),
        out: &args.out,
        witnesses: witness::load(&args.witness)?,
        effort: args.effort,
        seed: args.seed,
        checkpoints: (!args.lp_only).then_some(&checkpoints),
        remark: &note,
    });
    let saved = checkpoints.finish();
    let (mut lcd, mut lck) = (Vec::new(), Vec::new());
    for statement in statements? {
        match statement {
            Statement::Lcd { lower, upper, .. } => lcd.push(lower == upper),
            Statement::Lck { lower, upper, .. } => lck.push(lower == upper),
            _ => {}
        }
    }
    for (name, cells) in [("LCD[n,k]", lcd), ("LCK[n,d]", lck)] {
        let exact = cells.iter().filter(|&&is_exact| is_exact).count();
        writeln!(
            out,
            "{name}, n <= {}: {} cells certified, {exact} of them exact",
            args.max_n,
            cells.len()
        )?;
    }
    saved.map(|()| Status::Done)
}
