//! Proves one value of LCD\[n,k\] or LCK\[n,d\] by closing in on it from both sides.

use super::bounds::Bounds;
use super::checkpoint::Checkpoints;
use super::lemma::{Lemma, cell_certificate};
use super::split::{rejoin, split};
use super::{enumerate, witness};
use crate::check::{Certificate, Family};
use crate::classify::{Limits, Stop};
use crate::limits::Deadline;
use crate::search::{self, DEFAULT_EFFORT, Found};
use crate::store::shipped::Function;
use crate::{check, sat};
use std::sync::Arc;

/// The work of a cover that is cheaper than the LPs of all shorter codes.
const QUICK_COVER: u64 = 200_000_000;

/// What may be used to refute a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
    /// The cheapest method that works
    Auto,
    /// Linear programming only
    Lp,
    /// Enumeration up to equivalence only
    Enumerate,
    /// A SAT solver, on subcases from enumeration
    Sat,
}

pub struct Prover<'a> {
    function: Function,
    n: usize,
    /// k for LCD, d for LCK.
    index: usize,
    deadline: Deadline,
    checkpoints: &'a Checkpoints,
    pub lower: usize,
    witness: Option<Found>,
    pub upper: usize,
    refutation: Option<Arc<Lemma>>,
    /// What the SAT solver did, for the user.
    pub remarks: Vec<String>,
}

impl<'a> Prover<'a> {
    /// Starts from what needs no proof. The cell must be valid.
    pub fn new(
        function: Function,
        n: usize,
        index: usize,
        deadline: Deadline,
        checkpoints: &'a Checkpoints,
    ) -> Prover<'a> {
        let lower = function.least();
        let upper = (lower..n)
            .find(|&value| function.family(n, index, value + 1).is_excluded_by(&[]))
            .unwrap_or(n);
        Prover {
            function,
            n,
            index,
            deadline,
            checkpoints,
            lower,
            witness: None,
            upper,
            refutation: None,
            remarks: Vec::new(),
        }
    }

    /// The codes that exist if the cell is at least `value`.
    pub fn family(&self, value: usize) -> Family {
        self.function.family(self.n, self.index, value)
    }

    pub fn is_settled(&self) -> bool {
        self.lower >= self.upper
    }

    fn goes_on(&self) -> bool {
        !self.is_settled() && !self.deadline.has_passed()
    }

    pub fn certificate(&self) -> Certificate {
        let claim = self.function.statement(self.n, self.index, self.lower, self.upper);
        cell_certificate(
            claim,
            self.witness.as_ref(),
            self.refutation.as_ref().map_or(Vec::new(), |lemma| lemma.steps()),
        )
    }

    /// Takes an LCD code as the witness if it shows more than is known.
    pub fn offer(&mut self, found: Found) {
        let known = [Family::lcd(found.code.n(), found.code.k(), found.d)];
        let value = (self.lower..=self.upper)
            .rfind(|&value| check::bounds::is_inhabited(&self.family(value), &known));
        let is_shown = |value: &usize| {
            *value > 0 && known[0].n <= self.n && known[0].k >= self.family(*value).k
        };
        if let Some(value) =
            value.filter(is_shown).filter(|&value| value > self.lower || self.witness.is_none())
        {
            (self.lower, self.witness) = (value, Some(found));
        }
    }

    fn search(&mut self, value: usize, effort: u64) -> bool {
        let Family { n, k, d, .. } = self.family(value);
        search::find(n, k, d, 0, effort, self.deadline).map(|found| self.offer(found)).is_some()
    }

    /// Looks for a witness of at most `ceiling`. A failure costs the whole effort and a success
    /// little, so after one try at the top the search climbs from below, in steps that double.
    pub fn search_up_to(&mut self, mut ceiling: usize) {
        if ceiling == 0 || self.search(ceiling, DEFAULT_EFFORT) {
            return;
        }
        witness::shipped(self.function, self.n, self.index)
            .into_iter()
            .for_each(|found| self.offer(found));
        let mut step = 1;
        while self.lower + 1 < ceiling && !self.deadline.has_passed() {
            let value = (self.lower + step).min((self.lower + ceiling) / 2);
            if self.search(value, DEFAULT_EFFORT) {
                step *= 2;
            } else {
                ceiling = value;
            }
        }
    }

    /// Refutes `value` part by part, or learns a better code in the attempt. False if neither.
    pub fn attempt(
        &mut self,
        value: usize,
        mut refute: impl FnMut(Family) -> Result<Arc<Lemma>, Stop>,
    ) -> bool {
        let family = self.family(value);
        let (reduction, parts) = split(&family);
        match parts.into_iter().map(&mut refute).collect::<Result<Vec<Arc<Lemma>>, Stop>>() {
            Ok(lemmas) => self.adopt(value, Lemma::by_reduction(family, reduction, &lemmas)),
            Err(Stop::Found(code)) => {
                self.offer(Found {
                    code: rejoin(self.n, code),
                    d: family.d,
                    how: "met in an attempt to refute it".to_owned(),
                });
                self.lower >= value
            }
            Err(Stop::Undecided) => false,
        }
    }

    fn adopt(&mut self, value: usize, lemma: Option<Arc<Lemma>>) -> bool {
        lemma.map(|lemma| (self.upper, self.refutation) = (value - 1, Some(lemma))).is_some()
    }

    pub fn by_plain_lp(deadline: Deadline) -> impl Fn(Family) -> Result<Arc<Lemma>, Stop> {
        move |part| Lemma::by_lp(part, &[], 0, deadline).ok_or(Stop::Undecided)
    }

    /// Lowers the upper bound by bisection, with LPs that need no premises.
    fn bound_by_plain_lp(&mut self) {
        // Long codes have slow LPs, which must leave time to find a witness.
        let (mut feasible, deadline) = (self.lower, self.deadline.share(0.5));
        while feasible < self.upper {
            let value = (feasible + self.upper).div_ceil(2);
            if !self.attempt(value, Prover::by_plain_lp(deadline)) {
                feasible = value;
            }
        }
    }

    /// The LP's upper bound, to steer a method that may not use it.
    pub fn guide(&self) -> usize {
        let mut copy =
            Prover::new(self.function, self.n, self.index, self.deadline, self.checkpoints);
        copy.bound_by_plain_lp();
        copy.upper
    }

    pub fn run(&mut self, method: Method) {
        if matches!(method, Method::Enumerate | Method::Sat) {
            return self.run_exhaustive(method);
        }
        self.bound_by_plain_lp();
        self.search_up_to(self.upper);
        let may_enumerate = method == Method::Auto;
        if may_enumerate {
            self.enumerate_within(QUICK_COVER);
        }
        self.build_on_shorter_codes(false);
        if may_enumerate {
            self.build_on_shorter_codes(true);
        }
        for round in 1..16 {
            let scale = 1u64 << (2 * round);
            if may_enumerate {
                self.enumerate_within(QUICK_COVER.saturating_mul(16 * scale));
            }
            while self.goes_on() && self.search(self.lower + 1, DEFAULT_EFFORT * scale) {}
            if !may_enumerate {
                break;
            }
        }
    }

    fn enumerate_within(&mut self, work: u64) {
        let (deadline, checkpoints) = (self.deadline, self.checkpoints);
        let refute = |part: Family| {
            Prover::by_plain_lp(deadline)(part)
                .or_else(|_| enumerate::refute_if_cheap(part, work, deadline, checkpoints))
        };
        while self.goes_on() && self.attempt(self.upper, refute) {}
    }

    fn build_on_shorter_codes(&mut self, may_enumerate: bool) {
        // The shorter codes must leave time for the cell itself.
        let deadline = self.deadline.share(0.5);
        let bounds = Bounds::new(may_enumerate.then_some(self.checkpoints), deadline, &|_, _| 0);
        while self.goes_on() && self.n < check::lp::MAX_LP_LENGTH {
            let family = self.family(self.upper);
            let bound = bounds.lcd(family.n, family.k);
            let refuted = if self.function == Function::Lcd { bound.refuted } else { self.upper };
            if bound.refuted > family.d || !self.adopt(refuted, bound.lemma) {
                break;
            }
        }
    }

    /// Goes straight for the value above the witness. If that takes too long, the last quarter of
    /// the time goes to the easier values above it.
    fn run_exhaustive(&mut self, method: Method) {
        let guide = self.guide();
        self.search_up_to(guide);
        let (mut remarks, checkpoints) = (Vec::new(), self.checkpoints);
        let mut refute = |part: Family, deadline: Deadline| match method {
            Method::Sat => match sat::refute(&part, deadline) {
                sat::Outcome::Refuted { cover, statistics } => {
                    remarks.push(format!("no {part}: {statistics}"));
                    Ok(Lemma::by_cover(part, cover, 0))
                }
                sat::Outcome::Found(code) => Err(Stop::Found(code)),
                sat::Outcome::Undecided => Err(Stop::Undecided),
            },
            _ => enumerate::refute(part, Limits::until(deadline), checkpoints),
        };
        let early = self.deadline.share(0.75);
        while !self.is_settled() && self.attempt(self.lower + 1, |part| refute(part, early)) {}
        let deadline = self.deadline;
        let easier = (self.lower + 2..=self.upper.min(guide + 2)).rev();
        easier
            .take_while(|&value| {
                self.goes_on() && self.attempt(value, |part| refute(part, deadline))
            })
            .for_each(drop);
        self.remarks = remarks;
    }
}
