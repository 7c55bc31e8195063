//! Codes that are already known: those of certificates, and a user's matrices.

use super::closed::LONGEST_PLAIN;
use crate::algebra::code::Code;
use crate::algebra::code::distance::{Distance, minimum_distance_within};
use crate::check::driver::read;
use crate::check::rules::witness::MAX_WORK;
use crate::check::{Cause, Certificate, Error, Fact, Family, Place, Rule, Statement, Step, Table};
use crate::failure::Failure;
use crate::limits::{Budget, Deadline};
use crate::read::matrix::{Contents, Options};
use crate::read::text::{Input, printable};
use crate::store::Proof;
use crate::store::steps::{accept, certificate, exact_witness};
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A witness that the checker accepted, and the cell that it was found for.
pub type Given = (Place, Arc<Proof>);

/// Files of matrices, certificates, or folders of certificates.
#[derive(Clone, Debug, Default)]
pub struct Witnesses<'a> {
    pub paths: &'a [PathBuf],
    /// How the matrices are meant.
    pub reading: Options,
}

/// The witness of a step in a certificate that claims `whole`.
fn given(step: Step, whole: &Statement) -> Option<Given> {
    let family = step.claim.inhabited()?;
    let (field, n, k, hull) = (family.field(), family.n(), family.k(), family.max_hull());
    let is_of_lin = matches!(whole, Statement::Cell(cell) if cell.place.table == Table::LIN);
    let table = if hull > 0 || is_of_lin { Table::lin(field) } else { Table::lcd(field) };
    Some((table.at(n, k), Proof::new(step.claim, step.rule, Vec::new())))
}

/// The codes of a certificate that the checker accepts on their own, whatever else is wrong with it.
fn codes_of(Certificate { claim, proof, .. }: Certificate) -> Vec<Given> {
    // The members in a bundle of hulls are for those tables alone.
    let is_long = |own: &Family| own.is_binary() && own.n() > LONGEST_PLAIN;
    let codes = proof.into_iter().filter(|step| match &step.claim {
        Statement::Member(family) => is_long(family) || matches!(step.rule, Rule::Shifts(_)),
        claim => matches!(claim, Statement::Code(_)),
    });
    let alone = codes.map(|step| Step { uses: Vec::new(), ..step });
    let is_accepted =
        |step: &Step| accept(&certificate(Vec::new(), step.clone()), &Budget::default()).is_ok();
    alone.filter(is_accepted).filter_map(|step| given(step, &claim)).collect()
}

pub fn codes_in(file: &Path) -> Result<Vec<Given>, Failure> {
    Ok(codes_of(read::read_file(file)?))
}

/// The certificate of as much of `distance` as the checker confirms within its limit on work.
pub fn strongest(
    code: &Code,
    distance: &Distance,
    found: &str,
    budget: &Budget,
) -> Result<(Certificate, Fact, Distance), Error> {
    let mut claimed = distance.clone();
    loop {
        let witness = certificate(Vec::new(), exact_witness(code, &claimed, found));
        match accept(&witness, budget) {
            Err(Error::Step { cause, .. })
                if matches!(*cause, Cause::WitnessWork { .. }) && claimed.lower > 1 =>
            {
                claimed.lower -= 1
            }
            outcome => return Ok((witness, outcome?, claimed)),
        }
    }
}

impl Witnesses<'_> {
    /// All their codes. A path without one is an error.
    pub fn load(&self, budget: &Budget, deadline: Deadline) -> Result<Vec<Given>, Failure> {
        let mut all = Vec::new();
        for path in self.paths {
            let codes = if path.is_dir() {
                let files = read::list(path)?;
                let codes = files.par_iter().map(|file| codes_in(file));
                codes.collect::<Result<Vec<_>, _>>()?.concat()
            } else {
                self.load_file(path, budget, deadline)?
            };
            if codes.is_empty() {
                return Err(Failure::about(path, "expected a valid witness of a code, found none"));
            }
            all.extend(codes);
        }
        Ok(all)
    }

    fn load_file(
        &self,
        file: &Path,
        budget: &Budget,
        deadline: Deadline,
    ) -> Result<Vec<Given>, Failure> {
        // The file may be a pipe, so it is read once.
        let bytes = match file == Path::new("-") {
            true => Input::read(file)?.bytes,
            false => read::read_bytes(file)?,
        };
        if let Ok(certificate) = read::parse(file, &bytes) {
            return Ok(codes_of(certificate));
        }
        self.of_matrices(file, &bytes, budget, deadline)
    }

    pub(super) fn of_matrices(
        &self,
        file: &Path,
        bytes: &[u8],
        budget: &Budget,
        deadline: Deadline,
    ) -> Result<Vec<Given>, Failure> {
        let name = printable(&file.to_string_lossy());
        let _working = budget.working(format_args!("finding the distances in {name}"));
        let mut codes = Vec::new();
        for entry in Contents::parse(&name, bytes, &self.reading)?.entries {
            let matrix = entry.matrix?;
            let (code, reduction) = matrix.code();
            for remark in matrix.notes.iter().chain(&reduction).chain(&matrix.misfit(&code)) {
                budget.remark(format!("note on {name}: {remark}"));
            }
            let Some(distance) = minimum_distance_within(&code, MAX_WORK, deadline) else {
                continue;
            };
            let (witness, fact, _) = strongest(&code, &distance, "given as a matrix", budget)?;
            budget.remark(format!("note on {name}: {fact}"));
            codes.extend(witness.proof.into_iter().filter_map(|step| given(step, &witness.claim)));
        }
        Ok(codes)
    }
}
