//! `lcdcert regenerate`.

use super::arguments::FieldArg;
use super::arguments::Reading;
use super::arguments::{parse_seconds, up_to};
use super::terminal::note;
use crate::api::Witnesses;
use crate::api::{
    self, Budget, Failure, Job, MAX_REGENERATED_LENGTH, Method, Outcome, Status, WorkLimit,
};
use crate::check::Table;
use crate::engines::search::long::LONGEST_TABLE;
use crate::prove::closed::LONGEST_PLAIN;
use crate::prove::theorems::MAX_PROVED_DIMENSION;
use std::collections::BTreeSet;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
#[command(mut_group("Reading", |flags| flags.requires("witness")))]
pub struct Args {
    /// The greatest length
    #[arg(long, value_name = "N", default_value_t = 24, default_value_if("long", "true", "128"), value_parser = up_to(LONGEST_TABLE))]
    max_n: usize,
    /// Instead of the table, prove LCD[n,k] for every n and each k up to K
    #[arg(long, value_name = "K", value_parser = up_to(MAX_PROVED_DIMENSION),
        conflicts_with_all = ["max_n", "witness", "effort", "seed", "lp_only", "budget", "reuse"])]
    formulas: Option<usize>,
    /// Instead, prove the tables of hulls and of self-orthogonal codes, from what the folder holds
    #[arg(long, conflicts_with_all = ["formulas", "seed", "reuse"])]
    hulls: bool,
    /// Instead, prove LCD[n,k] and LIN[n,k] from length 51 on, by default to 128, from what the folder holds
    #[arg(long, conflicts_with_all = ["formulas", "hulls", "reuse", "lp_only", "budget", "field"])]
    long: bool,
    /// The certificate folder. Nothing in it is replaced by something weaker
    #[arg(long, value_name = "DIR", default_value = "certificates")]
    out: PathBuf,
    /// Also take the codes in this file, which is any that `inspect` reads, or in this folder of
    /// certificates
    #[arg(long, value_name = "PATH")]
    witness: Vec<PathBuf>,
    /// Search on in the open cells, with this effort (a unit is about a millisecond)
    #[arg(long, value_name = "UNITS", default_value_t = 0)]
    effort: u64,
    /// The seed of that search
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
    /// Start from the lemmas in the folder, instead of proving them again
    #[arg(long)]
    reuse: bool,
    /// Refute by linear programming only, which is much quicker and leaves more cells open
    #[arg(long)]
    lp_only: bool,
    /// The most work, in core-seconds of checking, for one lemma [default: 1 to 1500, by length]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    budget: Option<Duration>,
    /// Save finished parts of enumerations in this folder, and resume from what is there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let field = args.field.get();
    let has_bundles = args.hulls || args.long || !field.is_binary();
    let checkpoint = args.checkpoint.as_deref();
    if let Some(most) = args.formulas {
        let Outcome { result: theorems, saved } =
            api::regenerate_formulas(field, &args.out, most, checkpoint, budget)?;
        for own in theorems.chunk_by(|a, b| a.k == b.k) {
            let k = own[0].k;
            let classes = own.len();
            let exact = own.iter().filter(|class| class.lower == class.upper).count();
            writeln!(
                out,
                "LCD{}[n,{k}], every n: {classes} classes certified, {exact} of them exact",
                field.subscript()
            )?;
        }
        return saved.map(|()| Status::Done);
    }
    let lengths =
        if args.long { LONGEST_PLAIN + 1..=LONGEST_TABLE } else { 1..=MAX_REGENERATED_LENGTH };
    if !lengths.contains(&args.max_n) {
        let (least, most) = lengths.into_inner();
        return Err(Failure::Input(format!(
            "--max-n: expected a number from {least} to {most}, found {}",
            args.max_n
        )));
    }
    let work = args.budget.map(|time| u64::try_from(time.as_nanos()).unwrap_or(u64::MAX));
    let usual = if has_bundles { WorkLimit::of_hulls } else { WorkLimit::of_table };
    let job = Job {
        field,
        max_n: args.max_n,
        out: &args.out,
        limit: work.map_or_else(usual, WorkLimit::flat),
        witnesses: Witnesses { paths: &args.witness, reading: args.reading.get(Some(field)) },
        reuses: args.reuse,
        effort: args.effort,
        seed: args.seed,
    };
    let method = if args.lp_only { Method::Lp } else { Method::Auto };
    let regenerate = match (args.hulls, args.long) {
        (true, _) => api::regenerate_hulls,
        (_, true) => api::regenerate_long,
        _ => api::regenerate,
    };
    let Outcome { result: cells, saved } = regenerate(&job, method, checkpoint, budget)?;
    let summary = |table: Table| {
        let own = || cells.iter().filter(|cell| cell.place.table == table);
        let count = own().count();
        let exact = own().filter(|cell| cell.is_settled()).count();
        let max_n = own().map(|cell| cell.place.n).max().unwrap_or(0);
        format!("{table}, n <= {max_n}: {count} cells certified, {exact} of them exact")
    };
    if has_bundles {
        let tables = BTreeSet::from_iter(cells.iter().map(|cell| cell.place.table));
        tables.into_iter().try_for_each(|table| writeln!(out, "{}", summary(table)))?;
        return saved.map(|()| Status::Done);
    }
    // Programs rely on these two lines being all of the output.
    writeln!(out, "{}\n{}", summary(Table::LCD), summary(Table::LCK))?;
    out.flush()?;
    note(summary(Table::LIN));
    saved.map(|()| Status::Done)
}
