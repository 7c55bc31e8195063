//! A refutation that runs elsewhere: what it would cost, its subcases, and their proofs.

use super::classify::require_supported;
use super::outcome::Checked;
use crate::check::driver::read::parse;
use crate::check::rules::{MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY};
use crate::check::{Family, Table};
use crate::engines::classify;
use crate::engines::sat::choose_subcases;
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::Facts;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::exchange::{Gap, Manifest, Part};
use crate::prove::forecast::{Forecast, forecast};
use crate::prove::split::split;
use crate::prove::task::{Method, Run};
use crate::store::write::{probe, to_bytes, write_atomically};
use std::path::Path;

/// What refuting the family would take, from samples of so many `nodes`.
pub fn estimate(
    family: &Family,
    nodes: usize,
    seed: u64,
    budget: &Budget,
) -> Result<Forecast, Failure> {
    if family.validate().is_err() || family.n() > MAX_COVER_LENGTH {
        require_supported(family)?;
    }
    let _working = budget.working(format_args!("sampling the cover of any {family}"));
    let checkpoints = Checkpoints::none();
    let run = Run::new(Method::Auto, &checkpoints, budget);
    let facts = Facts::built_in(budget);
    let table = Table::lcd(family.field());
    let forecast = forecast(
        &run,
        facts.known_at(table.at(family.n(), family.k())),
        facts.reach(table),
        *family,
        nodes,
        seed,
    );
    if forecast.is_known && !forecast.cases.is_empty() {
        budget.remark(
            "note: no new enumeration is needed; `lcdcert prove` refutes this from the table and by LP",
        );
    }
    if run.deadline.has_passed() { Err(Failure::Stopped) } else { Ok(forecast) }
}

/// Writes the subcases of the family into `folder`. `None` if a limit is reached in listing them.
pub fn export_subcases(
    family: &Family,
    depth: Option<usize>,
    folder: &Path,
    budget: &Budget,
) -> Result<Option<Manifest>, Failure> {
    family.validate().map_err(Failure::input)?;
    if let Some(depth) = depth.filter(|&depth| depth >= family.k()) {
        let k = family.k();
        return Err(Failure::Input(format!("expected a depth below K = {k}, found {depth}")));
    }
    let deadline = budget.deadline();
    let _working = budget.working("listing the subcases");
    let (reduction, families) = split(family);
    let mut parts = Vec::new();
    for part in families {
        if !classify::is_supported(&part) {
            return Err(Failure::Input(format!(
                "cannot list the subcases of any {part}: the limits are n <= {MAX_COVER_LENGTH}, and \
                 n - k <= {MAX_TABLE_REDUNDANCY} or k <= {MAX_LISTED_DIMENSION}"
            )));
        }
        let subcases = match depth {
            Some(depth) => classify::subcases(&part, depth, deadline),
            None => choose_subcases(&part, deadline),
        };
        let Some(subcases) = subcases else { return Ok(None) };
        parts.push(Part::new(part, &subcases));
    }
    let manifest = Manifest::new(*family, reduction, parts);
    manifest.export(folder)?;
    Ok(Some(manifest))
}

/// Writes the certificate that the proofs in `folder` make, or else returns the subcases that lack one.
pub fn import_proofs(
    folder: &Path,
    output: &Path,
    budget: &Budget,
) -> Result<Result<Checked, Vec<Gap>>, Failure> {
    let manifest = Manifest::read(folder)?;
    probe(output)?;
    let _working = budget.working("reading the proofs");
    let bytes = match manifest.import(folder, budget.untimed()) {
        Ok(certificate) => to_bytes(output, &certificate),
        Err(_) if budget.untimed().has_passed() => return Err(Failure::Stopped),
        Err(gaps) => return Ok(Err(gaps)),
    };
    // What is checked is read back from the bytes, so the limits on a file's size apply too.
    let checked = Checked::new(parse(output, &bytes)?, budget)?;
    write_atomically(output, &bytes)?;
    Ok(Ok(checked))
}
