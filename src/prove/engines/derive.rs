//! Gets a member of a family from a known code with nearby parameters.

use crate::check::Family;
use crate::engines::Stop;
use crate::engines::search::Found;
use crate::engines::search::steer::{derived, steps_between};
use crate::prove::task::{Engine, Task, when};
use crate::store::{Known, Proof};
use std::sync::Arc;

/// Less than any search.
pub const WORK: u64 = 500_000;

/// The most known codes that are tried.
const PARENTS: usize = 40;

/// It is for the tables without files. Binary LCD codes are spread by [`Pool`](crate::engines::search::Pool).
pub struct Derive;

impl Engine for Derive {
    fn estimate(&self, task: &Task) -> Result<u64, Stop> {
        let has_own_pool = task.family.is_binary() && task.family.is_plain();
        when(!task.refutes && !has_own_pool, WORK)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        from_known(&task.family, task.known).ok_or(Stop::Undecided)
    }
}

/// The codes that are the fewest steps away are tried first.
pub fn from_known(family: &Family, known: &Known) -> Option<Arc<Proof>> {
    let tight = family.tightened()?;
    let steps = |proof: &Proof| steps_between(&proof.claim.inhabited()?, &tight);
    let mut parents = Vec::from_iter(known.codes().filter_map(|own| Some((steps(own)?, own))));
    parents.sort_by_key(|&(steps, _)| steps);
    let member = parents.into_iter().take(PARENTS).find_map(|(_, parent)| {
        let (code, own, how) = parent.code()?;
        derived(&Found { code, d: own.d(), how: how.to_owned() }, &tight)
    })?;
    Some(Proof::of_member(&member.code, &family.with_distance(member.d), &member.how))
}
