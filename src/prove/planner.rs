//! Given a family and a budget: ask each engine for an estimate, run the cheapest, and record the
//! result. This goes on while the family is open, or known to be empty only by a costly proof.

use super::engines::list;
use super::split::{Split, by_reduction, by_shorter, splits};
use super::task::{Engine, Run, Task};
use super::work::WorkLimit;
use crate::algebra::code::Code;
use crate::check::Family;
use crate::check::rules::reduce::Reduction;
use crate::engines::Stop;
use crate::limits::Deadline;
use crate::store::proof::{Cost, LIGHT_WORK};
use crate::store::{Known, Proof};
use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, PoisonError};

/// No cheaper proof is sought than one of this cost.
const CHEAP: Cost = Cost { is_heavy: false, work: LIGHT_WORK };

pub struct Planner<'a> {
    pub engines: Vec<Box<dyn Engine + 'a>>,
    limit: WorkLimit,
    pub deadline: Deadline<'a>,
    /// Two cells may lead to one family, which gets its budget once.
    tried: Mutex<BTreeSet<(Family, bool)>>,
}

fn is_done(known: &Known, family: &Family) -> bool {
    (!family.fixes_parity() && known.code(family).is_some())
        || known.refutation(family).is_some_and(|proof| proof.cost <= CHEAP)
}

impl<'a> Planner<'a> {
    pub fn new(run: &Run<'a>, limit: WorkLimit) -> Planner<'a> {
        Planner { engines: list(run), limit, deadline: run.deadline, tried: Mutex::default() }
    }

    /// The same, with only this fraction of the time and work that are left.
    pub fn within(self, share: f64) -> Planner<'a> {
        Planner { deadline: self.deadline.share(share), ..self }
    }

    /// Looks for a member of a cell's family, and tells whether one is known now.
    pub fn inhabit(&self, known: &mut Known, family: Family) -> bool {
        self.settle(known, family, &family, family.fixes_parity());
        known.is_inhabited(&family)
    }

    /// Refutes a cell's family part by part, and tells whether it is known to be empty now. A
    /// member that turns up is recorded instead.
    pub fn refute(&self, known: &mut Known, family: Family) -> bool {
        if family.is_excluded_by(&[]) || known.is_inhabited(&family) {
            return family.is_excluded_by(&[]);
        }
        if let Some(proof) = (!family.is_plain()).then(|| by_shorter(family, known)).flatten() {
            known.record(&proof);
        }
        for split in splits(&family) {
            self.refute_by(known, family, split);
        }
        known.refutation(&family).is_some()
    }

    fn refute_by(&self, known: &mut Known, family: Family, (reduction, parts): Split) {
        for part in parts {
            if is_done(known, &family) || known.is_inhabited(&family) {
                break;
            }
            if let Some(met) = self.settle(known, part, &family, true) {
                let how = "met in an attempt to refute it";
                if !family.is_plain() {
                    // It may serve the tables of other hulls.
                    known.record(&Proof::of_code(&met, part.d(), how));
                }
                let member = met.punctured_into(&family);
                known.extend(&member.map(|code| Proof::of_member(&code, &family, how)));
            }
            if known.refutation(&part).is_none() {
                break;
            }
        }
        // A step about the family itself excludes more than its premises do on their own.
        for reduction in [reduction, Reduction::Direct] {
            if let Some(proof) = by_reduction(family, reduction, known) {
                known.record(&proof);
            }
        }
    }

    /// Refutes one part of a family, and returns the cheapest proof that is known now.
    pub fn refute_part(&self, known: &mut Known, part: Family) -> Option<Arc<Proof>> {
        self.settle(known, part, &part, true);
        known.refutation(&part).cloned()
    }

    /// The loop. Returns a member of the family, or a code that gives one of the `whole` that it is a
    /// part of, if an engine runs into one.
    fn settle(
        &self,
        known: &mut Known,
        family: Family,
        whole: &Family,
        refutes: bool,
    ) -> Option<Code> {
        // An engine may pass over a condition, and then meets other codes too.
        let counts =
            |code: &Code| code.meets(&family) || code.clone().punctured_into(whole).is_some();
        let is_new =
            self.tried.lock().unwrap_or_else(PoisonError::into_inner).insert((family, refutes));
        let mut engines: Vec<&dyn Engine> = self.engines.iter().map(|engine| &**engine).collect();
        while is_new && !self.deadline.has_passed() && !is_done(known, &family) {
            // Only a light proof is worth having beside one that is known.
            let most = if known.refutation(&family).is_some() { LIGHT_WORK } else { u64::MAX };
            let work = self.limit.at(family.n()).min(most);
            let task = Task { family, refutes, known, work, deadline: self.deadline };
            let mut cheapest = None;
            let mut bar = task;
            for (i, engine) in engines.iter().enumerate() {
                match engine.estimate(&bar) {
                    Ok(work) if work < bar.work || (work == bar.work && cheapest.is_none()) => {
                        (cheapest, bar.work) = (Some(i), work);
                    }
                    Err(Stop::Found(member)) if counts(&member) => return Some(member),
                    _ => {}
                }
            }
            match engines.remove(cheapest?).run(&task) {
                Ok(proof) => known.record(&proof),
                Err(Stop::Found(member)) if counts(&member) => return Some(member),
                Err(_) => {}
            }
        }
        None
    }
}
