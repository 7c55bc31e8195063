//! Refutes by semidefinite programming, with the premises of the LP.

use super::lp::lemmas;
use crate::check::rules::sdp::Sdp;
use crate::check::{Family, Rule, Start, Statement};
use crate::engines::{Refutation, Stop, sdp};
use crate::prove::task::{Engine, Task, when};
use crate::store::Proof;
use std::sync::Arc;

/// A solve counts for no less. So a short cover comes first, and its file stays in version 1.
pub const LEAST_WORK: u64 = 2_000_000_000;

/// The work of a solve, over the square of the number of unknowns.
const WORK_RATE: u64 = 2_500;

pub struct BySdp;

impl Engine for BySdp {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        let family = &task.family;
        when(family.fixes_parity() && sdp::applies(family), 0)?;
        Ok(LEAST_WORK.max(WORK_RATE * sdp::unknowns(family).pow(2)))
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        let (refutation, lemmas) = refute(task, &[])?;
        Ok(Proof::new(Statement::None(task.family), Rule::Sdp(refutation.proof), lemmas))
    }
}

/// A refutation from no lemma if possible, or else from light ones, and the lemmas that it uses.
pub(super) fn refute(
    task: &Task,
    skipped: &[Start],
) -> Result<(Refutation<Sdp>, Vec<Arc<Proof>>), Stop> {
    let all = lemmas(task);
    let from = |count: usize| {
        let empty: Vec<Family> =
            all[..count].iter().filter_map(|lemma| lemma.claim.excluded()).collect();
        let found = sdp::refute(&task.family, &empty, skipped, task.deadline)?;
        let position = |used: &Family| empty.iter().position(|family| family == used);
        let used = found.uses.iter().filter_map(position).map(|i| all[i].clone()).collect();
        Some((found, used))
    };
    let fullest = from(all.len()).ok_or(Stop::Undecided)?;
    let mut fewer = vec![0, all.partition_point(|lemma| !lemma.cost.is_heavy), all.len()];
    fewer.dedup();
    let leaner = fewer.into_iter().filter(|&count| count < all.len()).find_map(from);
    when(!task.deadline.has_passed(), 0).map(|_| leaner.unwrap_or(fullest))
}
