//! `lcdcert sat`: subcases out to another solver, and its proofs back into a certificate.

use super::note;
use crate::check::Family;
use crate::check::driver::read::parse;
use crate::check::rules::cover;
use crate::engines::classify;
use crate::engines::sat::choose_subcases;
use crate::failure::{Failure, Status};
use crate::limits::{Deadline, parse_seconds};
use crate::prove::exchange::{Gap, Manifest, Part};
use crate::prove::split::split;
use crate::store::steps::accept;
use crate::store::write::{to_bytes, write_atomically};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The most missing proofs that are named. Bad proofs are all named.
const NAMED_MISSING: usize = 20;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, clap::Subcommand)]
enum Action {
    /// Write the subcases of "there is no LCD [N,K,D] code" as DIMACS files
    Export(Export),
    /// Read the proof NAME.lrat of each subcase NAME.cnf, and write a checked certificate
    Import {
        /// A folder written by `sat export`
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// The certificate to write; gzipped if the name ends in .gz
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
}

#[derive(Debug, clap::Args)]
struct Export {
    /// The length
    n: usize,
    /// The dimension
    k: usize,
    /// The minimum distance to refute
    d: usize,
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

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    match &args.action {
        Action::Export(args) => export(args, out),
        Action::Import { folder, output } => import(folder, output, out),
    }
}

fn export(args: &Export, out: &mut dyn Write) -> Result<Status, Failure> {
    let family = Family::lcd(args.n, args.k, args.d);
    family.validate().map_err(|reason| Failure::Input(reason.to_string()))?;
    if let Some(depth) = args.depth.filter(|&depth| depth >= family.k) {
        let k = family.k;
        return Err(Failure::Input(format!("expected a depth below K = {k}, found {depth}")));
    }
    let deadline = args.timeout.map_or(Deadline::NEVER, Deadline::after);
    let (reduction, families) = split(&family);
    let mut parts = Vec::new();
    for part in families {
        if !classify::is_supported(&part) {
            return Err(Failure::Input(format!(
                "cannot list the subcases of any {part}: the limits are n <= {}, and n - k <= {} or k <= {}",
                cover::MAX_COVER_LENGTH,
                cover::MAX_TABLE_REDUNDANCY,
                cover::MAX_LISTED_DIMENSION
            )));
        }
        let subcases = match args.depth {
            Some(depth) => classify::subcases(&part, depth, deadline),
            None => choose_subcases(&part, deadline),
        };
        let Some(subcases) = subcases else {
            note(format_args!(
                "undecided: a limit was reached in listing subcases; try a low --depth"
            ));
            return Ok(Status::Undecided);
        };
        parts.push(Part::new(part, &subcases));
    }
    let manifest = Manifest::new(family, reduction, parts);
    manifest.export(&args.out)?;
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

fn import(folder: &Path, output: &Path, out: &mut dyn Write) -> Result<Status, Failure> {
    let certificate = match Manifest::read(folder)?.import(folder) {
        Ok(certificate) => certificate,
        Err(gaps) => return Ok(report(&gaps)),
    };
    // What is checked is read back from the bytes, so the limits on a file's size apply too.
    let bytes = to_bytes(output, &certificate);
    let fact = accept(&parse(output, &bytes)?)?;
    write_atomically(output, &bytes)?;
    writeln!(out, "{}", fact.statement())?;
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
