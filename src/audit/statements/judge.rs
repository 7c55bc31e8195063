//! Turns the outcome of a test into a verdict, so that no verdict is ever written by hand.

use crate::audit::{Basis, Claim, Evidence, Provenance, Verdict};
use crate::prove::Cell;
use std::fmt::Display;

/// General statements are compared with the tables up to this length, where every value is known.
/// It is fixed so that the audit does not change when the tables grow.
pub const MAX_N: usize = 24;

/// The claims of a section of the paper, in order.
pub struct Ledger(pub Vec<Claim>);

/// A statement that has not been tested yet.
pub struct Untested<'a>(&'a mut Claim);

/// The id of the claim that tests the correction of the claim `id`.
pub fn correction_id(id: &str) -> String {
    format!("{id}-corrected")
}

pub fn counterexample(case: &dyn Display) -> Vec<Evidence> {
    vec![Evidence::computed(&format!("a counterexample: {case}"))]
}

impl Ledger {
    fn last(&mut self) -> &mut Claim {
        self.0.last_mut().expect("a claim comes before what is said of it")
    }

    pub fn claim(&mut self, id: &str, place: &str, statement: &str) -> Untested<'_> {
        self.0.push(Claim::new(id, place, statement));
        Untested(self.last())
    }

    /// Our correction of the last claim, which is judged like any other statement.
    pub fn correction(&mut self, correction: &str) -> Untested<'_> {
        let printed = self.last();
        printed.correction = printed.is_refuted().then(|| correction.to_owned());
        let place = format!("{}, corrected", printed.place);
        let claim = Claim::new(&correction_id(&printed.id), &place, correction);
        self.0.push(Claim { origin: Provenance::Correction, ..claim });
        Untested(self.last())
    }

    /// Adds to the evidence for the last claim.
    pub fn computed(&mut self, text: &str) {
        self.last().evidence.push(Evidence::computed(text));
    }

    /// Says why the printed argument for the last claim fails.
    pub fn argument_fails(&mut self, why: &str) {
        self.last().argument_fails = Some(why.to_owned());
    }
}

/// A comparison of certified cells. It is undecided if their intervals are too wide.
pub struct Instance<'a> {
    verdict: Verdict,
    cells: Vec<&'a Cell>,
}

impl<'a> Instance<'a> {
    pub fn at_most(cell: &'a Cell, most: usize) -> Instance<'a> {
        Instance { verdict: Verdict::of(cell.upper <= most, most < cell.lower), cells: vec![cell] }
    }

    pub fn equals(cell: &'a Cell, value: usize) -> Instance<'a> {
        let is_outside = cell.upper < value || value < cell.lower;
        Instance {
            verdict: Verdict::of(cell.exact() == Some(value), is_outside),
            cells: vec![cell],
        }
    }

    /// Whether the first cell is at least a nondecreasing function of the other two.
    pub fn dominates([cell, a, b]: [&'a Cell; 3], function: fn(usize, usize) -> usize) -> Self {
        let is_true = cell.lower >= function(a.upper, b.upper);
        let is_false = cell.upper < function(a.lower, b.lower);
        Instance { verdict: Verdict::of(is_true, is_false), cells: vec![cell, a, b] }
    }
}

impl<'a> Untested<'a> {
    fn judged(self, verdict: Verdict, evidence: Vec<Evidence>) -> &'a mut Claim {
        self.0.verdict = verdict;
        self.0.evidence = evidence;
        self.0
    }

    /// A finite statement.
    pub fn is(self, truth: bool, evidence: Vec<Evidence>) -> &'a mut Claim {
        self.by_evidence(truth, !truth, evidence)
    }

    /// A finite statement that the evidence may leave open.
    pub fn by_evidence(
        self,
        is_true: bool,
        is_false: bool,
        evidence: Vec<Evidence>,
    ) -> &'a mut Claim {
        self.judged(Verdict::of(is_true, is_false), evidence)
    }

    /// A finite statement about cells.
    pub fn by_cell(self, instance: &Instance) -> &'a mut Claim {
        self.judged(instance.verdict, instance.cells.iter().copied().map(Evidence::cell).collect())
    }

    /// A general statement about cells.
    pub fn by_cells(self, range: &str, instances: Vec<Instance>) -> &'a mut Claim {
        let with = |verdict| instances.iter().find(|instance| instance.verdict == verdict);
        if let Some(instance) = with(Verdict::Refuted).or(with(Verdict::Undecided)) {
            return self.by_cell(instance);
        }
        let mut cells = instances.iter().flat_map(|instance| &instance.cells);
        let on_file = cells.any(|cell| !cell.on_file.is_empty());
        let text = format!("all {} instances agree with the certified tables", instances.len());
        let basis = if on_file { Basis::OnFile } else { Basis::Certified };
        self.unrefuted(range, instances.len(), Evidence { basis, ..Evidence::certified(&text, "") })
    }

    /// A general statement that was tested in `count` cases, with the evidence against it if one of
    /// them is a counterexample.
    pub fn unless(
        self,
        range: &str,
        count: usize,
        against: Option<Vec<Evidence>>,
    ) -> &'a mut Claim {
        let agreed = Evidence::computed(&format!("true in all {count} cases"));
        match against {
            Some(evidence) => self.is(false, evidence),
            None => self.unrefuted(range, count, agreed),
        }
    }

    /// A general statement whose cases lie outside the checker.
    pub fn by_cases<T: Display>(self, range: &str, cases: &[T], holds: &dyn Fn(&T) -> bool) {
        let against = cases.iter().find(|case| !holds(case)).map(|case| counterexample(case));
        self.unless(range, cases.len(), against);
    }

    /// A range with no case in it shows nothing.
    fn unrefuted(self, range: &str, count: usize, evidence: Evidence) -> &'a mut Claim {
        let verdict = if count > 0 { Verdict::HoldsInRange } else { Verdict::Undecided };
        self.0.range = Some(range.to_owned());
        self.judged(verdict, vec![evidence])
    }
}
