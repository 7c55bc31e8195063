//! Who uses whom. Outlines are read without checking: they choose what to hand to the checker and
//! describe a proof that it has accepted, and are never a source of facts.

use super::{Method, Shipped};
use crate::check::bounds::is_inhabited;
use crate::check::{Error, Family, Rule, Statement};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError};

/// A step without its proof data.
#[derive(Clone, Debug)]
pub struct Outline {
    /// The file that holds the step.
    pub file: PathBuf,
    pub name: String,
    pub claim: Statement,
    pub uses: Vec<String>,
    /// The method of this step alone; `None` for a witness.
    pub method: Option<Method>,
    /// The step stands for a whole heavy lemma that is taken as on file.
    pub on_file: bool,
}

/// The steps that one file leads to, premises after their users.
#[derive(Debug, Default)]
pub(super) struct Trace {
    pub steps: Vec<Arc<Outline>>,
    pub missing: BTreeSet<String>,
}

/// Which premises of a `bounds` step a trace follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Both,
    Lower,
    Upper,
}

impl Side {
    /// Whether `premise` alone gives this side of `claim`, and the side needs a premise at all.
    fn follows(self, claim: &Statement, premise: &Statement) -> bool {
        match self {
            Side::Both => true,
            Side::Lower => claim.inhabited().is_some_and(|wanted| inhabits(premise, &wanted)),
            Side::Upper => claim.excluded().is_some_and(|above| {
                !above.is_excluded_by(&[]) && above.is_excluded_by(premise.excluded().as_slice())
            }),
        }
    }
}

pub(super) fn inhabits(claim: &Statement, wanted: &Family) -> bool {
    claim.inhabited().is_some_and(|known| is_inhabited(wanted, &[known]))
}

impl Shipped {
    fn outlines(&self, file: &Path) -> Result<Arc<[Arc<Outline>]>, Error> {
        let cache = || self.outlines.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = cache().get(file) {
            return Ok(known.clone());
        }
        let outline = |name, claim, uses, method, on_file| {
            Arc::new(Outline { file: file.to_owned(), name, claim, uses, method, on_file })
        };
        let mut steps = Vec::new();
        if let Some(claim) = self.files.on_file(file) {
            let name = crate::store::steps::name_of(claim);
            steps.push(outline(name, claim.clone(), Vec::new(), Some(Method::Enumeration), true));
        } else {
            for step in self.files.certificate(file)?.proof {
                let rejected =
                    |reason| Error::Step { file: file.to_owned(), step: step.name.clone(), reason };
                step.claim.validate().map_err(rejected)?;
                let method = match step.rule {
                    Rule::Witness(_) => None,
                    Rule::Bounds | Rule::Reduce(_) => Some(Method::Elementary),
                    Rule::Farkas(_) | Rule::Optimum(_) => Some(Method::Lp),
                    _ => Some(Method::Enumeration),
                };
                steps.push(outline(step.name, step.claim, step.uses, method, false));
            }
        }
        Ok(cache().entry(file.to_owned()).or_insert(steps.into()).clone())
    }

    /// The step that `name` means inside `file`.
    fn premise(&self, file: &Path, name: &str) -> Result<Option<Arc<Outline>>, Error> {
        if let Some(step) = self.outlines(file)?.iter().find(|step| step.name == name) {
            return Ok(Some(step.clone()));
        }
        self.files.find(name).map_or(Ok(None), |lemma| Ok(self.outlines(&lemma)?.last().cloned()))
    }

    pub(super) fn trace(&self, file: &Path, side: Side) -> Result<Trace, Error> {
        let (mut trace, mut seen) = (Trace::default(), BTreeSet::new());
        let own = self.outlines(file)?;
        let mut pending: Vec<Arc<Outline>> = own.last().cloned().into_iter().collect();
        while let Some(step) = pending.pop() {
            if !seen.insert(Arc::as_ptr(&step)) {
                continue;
            }
            let mut premises = Vec::new();
            for name in &step.uses {
                match self.premise(&step.file, name)? {
                    Some(premise) => premises.push(premise),
                    None => drop(trace.missing.insert(name.clone())),
                }
            }
            let is_cell = matches!(step.claim, Statement::Lcd { .. } | Statement::Lck { .. });
            if is_cell && side != Side::Both {
                premises.retain(|premise| side.follows(&step.claim, &premise.claim));
                premises.truncate(1);
            }
            pending.extend(premises.into_iter().rev());
            trace.steps.push(step);
        }
        Ok(trace)
    }

    /// The method of the upper bound or refutation in `file`.
    pub(super) fn method(&self, file: &Path) -> Result<Method, Error> {
        let steps = self.trace(file, Side::Upper)?.steps;
        Ok(steps.iter().filter_map(|step| step.method).max().unwrap_or(Method::Elementary))
    }

    /// The witness step behind the lower bound in `file`.
    pub(super) fn witness_in(&self, file: &Path) -> Result<Option<Arc<Outline>>, Error> {
        Ok(self.trace(file, Side::Lower)?.steps.into_iter().find(|step| step.method.is_none()))
    }
}
