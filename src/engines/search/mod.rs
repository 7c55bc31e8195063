//! Seeded search for codes: the witnesses of the lower bounds. Nothing here is trusted, since
//! the checker confirms every code that is shown. `docs/reference/search.md` describes the methods.

pub mod alternant;
mod campaign;
mod derive;
mod direct;
pub mod draw;
pub mod fields;
mod goal;
mod goppa;
mod invariant;
pub mod long;
mod orbits;
mod packed;
mod pool;
mod quota;
mod round;
mod slot;
pub mod steer;
mod symmetry;
mod tabu;
mod twist;
mod walsh;
mod weigh;

use crate::check::{Conditions, Family, MAX_LENGTH};
use crate::limits::Deadline;
use goal::{CodeParameters, Sought};
use quota::effort_of;
use rayon::prelude::*;
use round::{Round, is_in_reach};

pub use goal::Found;
pub use pool::Pool;
pub use quota::UNIT;

/// With seed 0, enough effort for an optimal code in every cell up to length 24.
pub const DEFAULT_EFFORT: u64 = 300;

/// Whether this much `work` should confirm the distance of a code that [`find`] returns.
pub fn is_checkable_within(family: &Family, work: u64) -> bool {
    if !family.is_binary() {
        return fields::is_checkable_within(family, work);
    }
    let [n, k, d] = family.parameters();
    k > 0 && CodeParameters { n, k, d }.is_checkable_within(work.into())
}

/// Searches for a member of the family. `None` says nothing about existence.
///
/// A unit of `effort` is a fixed amount of work, roughly a millisecond's. The code depends on the
/// parameters and the seed alone: effort and deadline decide only whether it is reached.
pub fn find(family: &Family, seed: u64, effort: u64, deadline: Deadline) -> Option<Found> {
    if !family.is_binary() {
        return fields::find(family, seed, effort, deadline);
    }
    let sought = match family.conditions() {
        Conditions::NONE => Sought::Linear,
        Conditions::LCD => Sought::Lcd,
        _ => Sought::Member(family.validate().ok().and_then(|()| family.tightened())?),
    };
    let tight = if let Sought::Member(tight) = sought { tight } else { *family };
    let [n, k, d] = tight.parameters();
    let wanted = CodeParameters { n, k, d: d.max(1) };
    if n > MAX_LENGTH || !wanted.is_plausible() {
        return None;
    }
    if matches!(sought, Sought::Member(_)) {
        if let Some(found) = direct::with_hull(&tight) {
            return Some(found);
        }
    } else if direct::settles(wanted) {
        return Some(direct::construct(n, k, sought)).filter(|found| found.d >= d);
    }
    if !is_in_reach(wanted) {
        return None;
    }
    let mut affordable = (0..).scan(effort, |left, number| {
        *left = left.checked_sub(effort_of(number))?;
        Some(number)
    });
    // A round that comes too late ends the search, so that no later round can answer in its place.
    let play = |&number: &u64| match deadline.has_passed() {
        true => Some(None),
        false => Round::new(wanted, sought, seed, number).run(&[]).found.map(Some),
    };
    let mut width = 1;
    loop {
        let batch: Vec<u64> = affordable.by_ref().take(width).collect();
        if batch.len() < width {
            return batch.iter().find_map(play)?;
        }
        if let Some(end) = batch.par_iter().with_max_len(1).find_map_first(play) {
            return end;
        }
        width = (width + 1).min(4 * rayon::current_num_threads());
    }
}
