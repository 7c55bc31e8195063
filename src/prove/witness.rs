//! Codes that are already known: from certificates on disk, or from those that ship.

use crate::check::{Certificate, Statement, Step, read};
use crate::failure::Failure;
use crate::search::Found;
use crate::store::shipped::{Function, Shipped};
use crate::store::steps::{certificate, check_options, witness_code};
use rayon::prelude::*;
use std::path::PathBuf;

/// The LCD code of a witness step, if the checker accepts the step on its own.
fn checked(step: &Step) -> Option<Found> {
    let (code, d, how) =
        witness_code(step).filter(|_| matches!(step.claim, Statement::Code { hull: 0, .. }))?;
    let alone = certificate(Vec::new(), Step { uses: Vec::new(), ..step.clone() });
    crate::check::check("a stored witness", &alone, &check_options()).ok()?;
    Some(Found { code, d, how: how.to_owned() })
}

/// The LCD codes in a certificate that the checker accepts, whatever else is wrong with it.
pub fn codes_in(certificate: &Certificate) -> impl Iterator<Item = Found> + '_ {
    certificate.proof.iter().filter_map(checked)
}

/// The codes in the certificates under `paths`. A path without one is an error.
pub fn load(paths: &[PathBuf]) -> Result<Vec<Found>, Failure> {
    let mut all = Vec::new();
    for path in paths {
        let read_codes = |file: &PathBuf| Ok(codes_in(&read::read_file(file)?).collect());
        let codes = read::list(path)?
            .par_iter()
            .map(read_codes)
            .collect::<Result<Vec<Vec<Found>>, Failure>>()?
            .concat();
        if codes.is_empty() {
            return Err(Failure::Input(format!(
                "{}: expected a valid witness of an LCD code, found none",
                path.display()
            )));
        }
        all.extend(codes);
    }
    Ok(all)
}

/// The code behind a shipped cell.
pub fn shipped(function: Function, n: usize, index: usize) -> Option<Found> {
    let shipped = Shipped::built_in();
    checked(&shipped.witness(&shipped.cell(function, n, index).ok()??).ok()??)
}
