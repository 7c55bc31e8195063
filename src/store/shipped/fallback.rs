//! The best interval for a cell whose own proof is absent or incomplete.
//!
//! Unchecked claims pick a witness and a refutation from the rest of the collection. The interval
//! is then worked out anew from what the checker says of those two.

use super::outline::{Outline, Side, inhabits};
use super::{Cell, Function, Method, Shipped};
use crate::check::bounds::is_inhabited;
use crate::check::{self, Error, Fact, Family, Statement};
use crate::store::steps::{certificate, check_options};
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What a cell borrows from other files.
#[derive(Debug, Default)]
pub(super) struct Loan {
    pub witness: Option<Arc<Outline>>,
    pub refutation: Option<PathBuf>,
    pub lacking: Vec<String>,
}

impl Shipped {
    /// The claims of the LCD cells and the lemmas, shortest codes first.
    fn heads(&self) -> &[(PathBuf, Statement)] {
        self.heads.get_or_init(|| {
            let heads = self.files.paths().filter_map(|p| Some((p.clone(), self.files.head(p)?)));
            let mut heads: Vec<_> =
                heads.filter(|(_, claim)| !matches!(claim, Statement::Lck { .. })).collect();
            heads.sort_by_key(|(_, claim)| claim.excluded());
            heads
        })
    }

    pub(super) fn borrow(&self, function: Function, n: usize, index: usize) -> Result<Loan, Error> {
        let family = |value: usize| function.family(n, index, value);
        let (mut lower, mut upper) = interval(family, n, function, &[], &[]);
        let mut loan = Loan::default();
        for (file, claim) in self.heads() {
            if lower < n
                && inhabits(claim, &family(lower + 1))
                && let Some(witness) = self.witness_in(file)?
            {
                let known = witness.claim.inhabited();
                let (value, _) = interval(family, n, function, known.as_slice(), &[]);
                if value > lower {
                    (lower, loan.witness) = (value, Some(witness));
                }
            }
            let empty = claim.excluded();
            if family(upper).is_excluded_by(empty.as_slice())
                && self.trace(file, Side::Both)?.missing.is_empty()
            {
                (_, upper) = interval(family, n, function, &[], empty.as_slice());
                loan.refutation = Some(file.clone());
            }
        }
        Ok(loan)
    }

    /// Checks each witness step on its own, since the rest of its file may lack a lemma.
    pub(super) fn check_witnesses(&self, steps: &[&Outline]) -> Result<Vec<Fact>, Error> {
        let check = |outline: &&Outline| {
            let alone = certificate(Vec::new(), self.step(outline)?);
            check::check(&outline.file.to_string_lossy(), &alone, &check_options())
        };
        steps.par_iter().map(check).collect::<Vec<_>>().into_iter().collect()
    }

    pub(super) fn borrowed_cell(
        &self,
        (function, n, index): (Function, usize, usize),
        witness: Option<(&Path, &Fact)>,
        refutation: Option<(&Path, &Fact)>,
        lacking: Vec<String>,
    ) -> Result<Cell, Error> {
        let known = witness.and_then(|(_, fact)| fact.statement().inhabited());
        let empty = refutation.and_then(|(_, fact)| fact.statement().excluded());
        let family = |value: usize| function.family(n, index, value);
        let (lower, upper) = interval(family, n, function, known.as_slice(), empty.as_slice());
        let mut certificates: Vec<PathBuf> =
            witness.into_iter().chain(refutation).map(|(file, _)| file.to_owned()).collect();
        certificates.dedup();
        let method = refutation.map_or(Ok(Method::Elementary), |(file, _)| self.method(file))?;
        let on_file = refutation.iter().flat_map(|(_, fact)| fact.on_file()).cloned().collect();
        Ok(Cell { function, n, index, lower, upper, certificates, method, on_file, lacking })
    }
}

/// The interval that the checker's `bounds` rule would allow from these premises.
fn interval(
    family: impl Fn(usize) -> Family,
    n: usize,
    function: Function,
    inhabited: &[Family],
    empty: &[Family],
) -> (usize, usize) {
    let least = function.least();
    let lower = (least + 1..=n).take_while(|&value| is_inhabited(&family(value), inhabited));
    let upper = (least..n).find(|&value| family(value + 1).is_excluded_by(empty));
    (lower.last().unwrap_or(least), upper.unwrap_or(n))
}
