//! A proof that a family is empty, with the lemmas that it rests on, and the certificate of a cell.

use crate::check::cover::Cover;
use crate::check::reduce::Reduction;
use crate::check::{Certificate, Family, Rule, Statement, Step};
use crate::limits::Deadline;
use crate::lp;
use crate::search::Found;
use crate::store::steps;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Not yet checked: only the checker makes a fact of it.
#[derive(Debug)]
pub struct Lemma {
    pub family: Family,
    pub step: Step,
    pub premises: Vec<Arc<Lemma>>,
    /// About the nanoseconds that checking the step takes, if it is a cover.
    pub work: u64,
}

impl Lemma {
    fn new(family: Family, rule: Rule, premises: Vec<Arc<Lemma>>, work: u64) -> Arc<Lemma> {
        let uses = premises.iter().map(|premise| premise.step.name.clone()).collect();
        Arc::new(Lemma {
            family,
            step: steps::step(Statement::None(family), uses, rule),
            premises,
            work,
        })
    }

    pub fn by_cover(family: Family, cover: Cover, work: u64) -> Arc<Lemma> {
        Lemma::new(family, Rule::Cover(cover), Vec::new(), work)
    }

    /// `None` unless `known` excludes every image of the family.
    pub fn by_reduction(
        family: Family,
        reduction: Reduction,
        known: &[Arc<Lemma>],
    ) -> Option<Arc<Lemma>> {
        let mut premises = Vec::new();
        for image in reduction.images(&family) {
            if !image.is_excluded_by(&families(&premises)) {
                premises.push(excluding(&image, known)?);
            }
        }
        Some(Lemma::new(family, Rule::Reduce(reduction), premises, 0))
    }

    /// By linear programming, with up to `leaves` leaves from splits on integrality.
    pub fn by_lp(
        family: Family,
        known: &[Arc<Lemma>],
        leaves: usize,
        deadline: Deadline,
    ) -> Option<Arc<Lemma>> {
        let refutation = lp::refute(&family, &families(known), leaves, deadline)?;
        let premises = refutation
            .uses
            .iter()
            .filter_map(|used| known.iter().find(|lemma| lemma.family == *used));
        Some(Lemma::new(family, Rule::Farkas(refutation.proof), premises.cloned().collect(), 0))
    }

    /// This lemma and all below it whose names are not in `seen`, each after its premises.
    pub fn closure<'a>(&'a self, seen: &mut BTreeSet<String>, found: &mut Vec<&'a Lemma>) {
        if !seen.contains(&self.step.name) {
            self.premises.iter().for_each(|premise| premise.closure(seen, found));
            if seen.insert(self.step.name.clone()) {
                found.push(self);
            }
        }
    }

    /// The steps of a proof that needs no other file.
    pub fn steps(&self) -> Vec<Step> {
        let mut lemmas = Vec::new();
        self.closure(&mut BTreeSet::new(), &mut lemmas);
        lemmas.into_iter().map(|lemma| lemma.step.clone()).collect()
    }
}

fn families(lemmas: &[Arc<Lemma>]) -> Vec<Family> {
    lemmas.iter().map(|lemma| lemma.family).collect()
}

/// The first of `known` that excludes the family.
pub fn excluding(family: &Family, known: &[Arc<Lemma>]) -> Option<Arc<Lemma>> {
    known.iter().find(|lemma| family.is_excluded_by(&[lemma.family])).cloned()
}

/// The certificate of a cell, from a code and from steps whose last refutes what lies above.
pub fn cell_certificate(
    claim: Statement,
    witness: Option<&Found>,
    refutation: Vec<Step>,
) -> Certificate {
    let witness = witness.map(|found| steps::witness(&found.code, found.d, &found.how));
    let uses = witness.iter().chain(refutation.last()).map(|step| step.name.clone()).collect();
    steps::certificate(
        witness.into_iter().chain(refutation).collect(),
        steps::step(claim, uses, Rule::Bounds),
    )
}
