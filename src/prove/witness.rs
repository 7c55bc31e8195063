//! Codes that are already known, from certificates on disk.

use crate::check::driver::read;
use crate::check::{CodeClaim, Conditions, Place, Statement, Step, Table};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::store::Proof;
use crate::store::steps::{accept, certificate};
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A witness that the checker accepted, and the cell that it was found for.
pub type Given = (Place, Arc<Proof>);

/// The codes in a file that the checker accepts on their own, whatever else is wrong with it.
pub fn codes_in(file: &Path) -> Result<Vec<Given>, Failure> {
    let contents = read::read_file(file)?;
    let mut codes = Vec::new();
    for step in contents.proof {
        let Statement::Code(CodeClaim { n, k, hull, .. }) = step.claim else { continue };
        let step = Step { uses: Vec::new(), ..step };
        if accept(&certificate(Vec::new(), step.clone()), &Budget::default()).is_ok() {
            let conditions = match contents.claim {
                _ if hull > 0 => Conditions::NONE,
                Statement::Cell(cell) => cell.place.table.conditions(),
                _ => Conditions::LCD,
            };
            let table = Table::of_distances(conditions).unwrap_or(Table::LIN);
            codes.push((table.at(n, k), Proof::new(step.claim, step.rule, Vec::new())));
        }
    }
    Ok(codes)
}

/// The codes in the certificates under `paths`. A path without one is an error.
pub fn load(paths: &[PathBuf]) -> Result<Vec<Given>, Failure> {
    let mut all = Vec::new();
    for path in paths {
        let files = read::list(path)?;
        let codes: Vec<_> =
            files.par_iter().map(|file| codes_in(file)).collect::<Result<_, _>>()?;
        if codes.iter().all(Vec::is_empty) {
            let cause = "expected a valid witness of a code, found none";
            return Err(Failure::Input(format!("{}: {cause}", path.display())));
        }
        all.extend(codes.concat());
    }
    Ok(all)
}
