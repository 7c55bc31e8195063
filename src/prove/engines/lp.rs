//! Refutes by linear programming. Lemmas on residual and shortened codes rule out weights.

use crate::check::{Family, MAX_LP_LENGTH, Rule, Statement};
use crate::engines::{Stop, lp};
use crate::prove::task::{Engine, Task, when};
use crate::store::Proof;
use crate::store::proof::LIGHT_WORK;
use std::sync::Arc;

/// About the work of checking a proof without, and with, splits on integrality.
pub const PLAIN_WORK: u64 = 1_000_000;
pub const SPLIT_WORK: u64 = 5_000_000;

/// The leaves that those splits may add to one proof. More close hardly another cell.
const LEAVES: usize = 50;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByLp {
    Plain,
    OnLightLemmas,
    OnHeavyLemmas,
}

/// The cheapest lemma for each weight that one rules out, the cheapest of them first.
pub(super) fn lemmas<'a>(task: &Task<'a>) -> Vec<&'a Arc<Proof>> {
    let helpful = lp::helpful(&task.family);
    let mut lemmas: Vec<_> =
        helpful.iter().filter_map(|needed| task.known.refutation(needed)).collect();
    lemmas.sort_by_key(|lemma| lemma.cost);
    lemmas
}

impl ByLp {
    fn premises<'a>(self, task: &Task<'a>) -> Vec<&'a Arc<Proof>> {
        let mut lemmas = if self == ByLp::Plain { Vec::new() } else { lemmas(task) };
        lemmas.retain(|lemma| self == ByLp::OnHeavyLemmas || !lemma.cost.is_heavy);
        lemmas
    }
}

impl Engine for ByLp {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        let applies = task.refutes && task.family.n() <= MAX_LP_LENGTH;
        match self {
            ByLp::Plain => when(applies, PLAIN_WORK),
            ByLp::OnLightLemmas => when(applies, SPLIT_WORK),
            // The lemma is checked once for all its users, but any light proof is better.
            ByLp::OnHeavyLemmas => {
                let work = SPLIT_WORK + LIGHT_WORK;
                let has_heavy =
                    || self.premises(task).last().is_some_and(|last| last.cost.is_heavy);
                when(applies && work <= task.work && has_heavy(), work)
            }
        }
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let lemmas = self.premises(task);
        let empty: Vec<Family> = lemmas.iter().filter_map(|lemma| lemma.claim.excluded()).collect();
        let leaves = if *self == ByLp::Plain { 0 } else { LEAVES };
        let found =
            lp::refute(&task.family, &empty, leaves, task.deadline).ok_or(Stop::Undecided)?;
        let position = |used: &Family| empty.iter().position(|family| family == used);
        let premises = found.uses.iter().filter_map(position).map(|i| lemmas[i].clone()).collect();
        Ok(Proof::new(Statement::None(task.family), Rule::Farkas(found.proof), premises))
    }
}
