//! `lcdcert sat`: subcases out to another solver, and its proofs back into a certificate.

use super::arguments::{BinaryOnly, CodeArgs, parse_seconds};
use super::stop::Timed;
use super::terminal::note;
use crate::api::{self, Budget, Failure, Status};
use crate::check::Family;
use crate::prove::exchange::{Gap, Part};
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

/// The most missing proofs that are named. Bad proofs are all named.
const NAMED_MISSING: usize = 20;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
    #[command(flatten)]
    field: BinaryOnly,
}

#[derive(Debug, clap::Subcommand)]
enum Action {
    /// Write the subcases of "there is no LCD [N,K,D] code" as DIMACS files
    Export(Export),
    /// Read the proof NAME.lrat of each subcase NAME.cnf, and write a checked certificate
    Import(Timed<Import>),
}

#[derive(Debug, clap::Args)]
struct Import {
    /// A folder written by `sat export`
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The certificate to write; gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

#[derive(Debug, clap::Args)]
struct Export {
    #[command(flatten)]
    code: CodeArgs,
    /// The folder for the formulas
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The dimension of the subcode that each subcase fixes; 0 gives the direct encoding
    /// [default: as in `prove --method sat`]
    #[arg(long, value_name = "J")]
    depth: Option<usize>,
    /// Give up listing the subcases after this time
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.field.require("sat")?;
    match &args.action {
        Action::Export(args) => export(args, &budget.with_timeout(args.timeout), out),
        Action::Import(timed) => timed.run(budget, |args| import(args, budget, out)),
    }
}

fn import(args: &Import, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    match api::import_proofs(&args.folder, &args.output, budget)? {
        Ok(checked) => Ok(writeln!(out, "{}", checked.fact.statement()).map(|()| Status::Done)?),
        Err(gaps) => Ok(report(&gaps)),
    }
}

fn export(args: &Export, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let family = Family::lcd(args.code.n, args.code.k, args.code.d);
    let Some(manifest) = api::export_subcases(&family, args.depth, &args.out, budget)? else {
        note("undecided: a limit was reached in listing subcases; try a low --depth");
        return Ok(Status::Undecided);
    };
    for Part { family, paths, .. } in manifest.parts() {
        match &paths[..] {
            [] => writeln!(out, "no {family}: 0 subcases")?,
            [path] => writeln!(out, "no {family}: 1 subcase of depth {}", path.len())?,
            [path, ..] => {
                writeln!(out, "no {family}: {} subcases of depth {}", paths.len(), path.len())?
            }
        }
    }
    if manifest.parts().iter().all(|part| part.paths.is_empty()) {
        note("nothing is left for a solver: `sat import` can write the certificate at once");
    }
    Ok(Status::Done)
}

fn report(gaps: &[Gap]) -> Status {
    let (missing, bad): (Vec<&Gap>, Vec<&Gap>) =
        gaps.iter().partition(|gap| matches!(gap, Gap::Missing(_)));
    bad.iter().chain(missing.iter().take(NAMED_MISSING)).for_each(note);
    note(format_args!("no certificate written: {} missing, {} bad", missing.len(), bad.len()));
    if bad.iter().any(|gap| matches!(gap, Gap::Unreadable(..))) {
        Status::BadInput
    } else if bad.is_empty() {
        Status::Undecided
    } else {
        Status::Rejected
    }
}
