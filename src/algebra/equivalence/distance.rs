//! The minimum distance of a binary code, with the help of its automorphisms where they save work.
//!
//! The extended code is tried first, as it is even and often has the larger group. If that group is
//! transitive, some lightest word has its parity bit set, so extending raised the distance by just 1.

use super::binary::Subject;
use super::rounds::{ROUTINE_SUMS, rounds};
use crate::algebra::code::automorphisms::Automorphisms;
use crate::algebra::code::distance::{
    Distance, minimum_distance, minimum_distance_from, minimum_distance_under,
    minimum_distance_within, sums_to_reach,
};
use crate::algebra::code::{Code, WeightDistribution};
use crate::check::MAX_LENGTH;
use crate::limits::Deadline;

/// So many sums are tried first, for a light word that tells how dear the rest will be.
const TRIAL_SUMS: u128 = 1 << 24;

/// The search for a group takes at most this part of the sums that it might save, and at most so many.
const SHARE: u128 = 10;
const MAX_SUMS: u128 = 1 << 32;

/// As [`minimum_distance`], and with the same word unless the search is long.
pub fn distance_by_symmetry(code: &Code, deadline: Deadline) -> Option<Distance> {
    if !code.field().is_binary() {
        return minimum_distance(code, deadline);
    }
    let trial = minimum_distance_within(code, TRIAL_SUMS, deadline)?;
    if trial.exact().is_some() {
        return Some(trial);
    }
    let sums = (sums_to_reach(code, trial.upper()) / SHARE).min(MAX_SUMS);
    let found = if WeightDistribution::cost(code).is_some_and(|words| words <= sums) {
        let d = WeightDistribution::of(code, deadline).and_then(|all| all.minimum_distance());
        minimum_distance_from(code, d.unwrap_or(1), deadline)?
    } else {
        by_group(code, sums, deadline).or_else(|| minimum_distance(code, deadline))?
    };
    // The time may have run out before the second search got as far as the trial.
    let lower = found.lower.max(trial.lower);
    Some(Distance { lower, ..if trial.upper() < found.upper() { trial } else { found } })
}

/// `None` unless a transitive group is found in so many `sums`, and in half of the time.
fn by_group(code: &Code, sums: u128, deadline: Deadline) -> Option<Distance> {
    if sums < TRIAL_SUMS {
        return None;
    }
    let n = code.n();
    let halfway = deadline.share(0.5);
    if !code.is_even() && n < MAX_LENGTH {
        let extended = code.extended();
        // If this search does not end, that for the code itself will not either.
        let group = likely_group(&extended, sums, halfway)?;
        if group.homogeneity() > 0 {
            let found = minimum_distance_under(&extended, group.homogeneity(), deadline)?;
            let word = group.image_through(&found.word, n)?.bits().take(n).collect();
            return Some(Distance { lower: found.lower - 1, word });
        }
    }
    let homogeneity = likely_group(code, sums, halfway)?.homogeneity();
    (homogeneity > 0).then(|| minimum_distance_under(code, homogeneity, deadline))?
}

/// Any subgroup is sound, so a proof that it is the whole group only serves to end the rounds.
fn likely_group(code: &Code, sums: u128, deadline: Deadline) -> Option<Automorphisms> {
    let mut subject = Subject::new(code, deadline);
    let mut has_ended = false;
    for round in rounds(sums, deadline) {
        has_ended |= subject.guess(round);
        if subject.group.homogeneity() > 0 {
            break;
        }
        if let Some(whole) = (round.sums <= ROUTINE_SUMS).then(|| subject.prove(round)).flatten() {
            subject.adopt(&whole);
            return Some(subject.group);
        }
    }
    has_ended.then_some(subject.group)
}
