//! A cell of a table, as far as the checker has accepted it.

use super::matrix::QUICK_LISTING;
use crate::algebra::code::Code;
use crate::algebra::code::distance::listing_work;
use crate::check::{Error, Rule, Statement, Table};
use crate::limits::Budget;
use crate::store::steps::accept;
use crate::store::{Answer, Proof, Technique};
use serde::Serialize;
use std::path::PathBuf;

/// How much of a cell's proof the checker saw in this run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Support {
    Replayed,
    /// All but some heavy lemmas, which it accepted when they were written.
    OnFile,
    /// The cell's own proof is absent or incomplete; the interval follows from other facts.
    Lacking,
}

/// An answer that the checker has accepted. Only [`Facts`](super::Facts) makes one.
#[derive(Clone, Debug)]
pub struct Cell {
    pub(super) answer: Answer,
    /// The cell's own file, or else the files of its code and its refutation.
    pub certificates: Vec<PathBuf>,
    /// The heavy lemmas that the interval rests on and that were not replayed.
    pub on_file: Vec<PathBuf>,
    /// The names of the absent files that the cell's own proof needs.
    pub lacking: Vec<String>,
}

impl std::ops::Deref for Cell {
    type Target = Answer;

    fn deref(&self) -> &Answer {
        &self.answer
    }
}

impl Cell {
    pub fn exact(&self) -> Option<usize> {
        self.is_settled().then_some(self.lower)
    }

    /// A code of the cell's own length and dimension that reaches the lower bound, and how it was
    /// found. `None` if that bound is 0, or the length is above that of any matrix.
    pub fn generator(&self) -> Result<Option<(Code, String)>, Error> {
        self.generator_within(QUICK_LISTING)
    }

    /// The same, with at most so much work on listing the light words of a derived matrix.
    pub fn generator_within(&self, work: u128) -> Result<Option<(Code, String)>, Error> {
        let Some((code, how)) = self.member() else { return Ok(None) };
        if !self.has_own_witness() {
            // Where its distance is too costly to list, that rests on the accepted construction.
            let wanted = self.place.family(self.lower);
            let d = if listing_work(&code, wanted.d()) <= work { wanted.d() } else { 1 };
            let table = Table::of(&wanted).unwrap_or(Table::lin(wanted.field()));
            let claim = Statement::cell(table.at(wanted.n(), wanted.k()), d, wanted.n());
            let proof = Proof::new(claim, Rule::Bounds, vec![Proof::of_code(&code, d, &how)]);
            accept(&proof.certificate(&|_| false), &Budget::default())?;
        }
        Ok(Some((code, how)))
    }

    /// The costliest kind of argument behind the upper bound.
    pub fn technique(&self) -> Technique {
        let steps = self.refutation.iter().flat_map(|proof| proof.steps(&|_| true));
        steps.map(|step| step.technique).max().unwrap_or(Technique::Elementary)
    }

    pub fn support(&self) -> Support {
        match (self.lacking.is_empty(), self.on_file.is_empty()) {
            (false, _) => Support::Lacking,
            (true, false) => Support::OnFile,
            (true, true) => Support::Replayed,
        }
    }
}
