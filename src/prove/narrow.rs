//! Closes in on the value of a cell from either side, by questions to the planner.

use super::planner::Planner;
use super::split::split;
use crate::check::rules::MAX_COVER_LENGTH;
use crate::check::{Family, Place, Table};
use crate::store::Known;
use rayon::prelude::*;

/// Finds how far `attempt` succeeds along `values`, which get harder. A failure costs a whole
/// budget and a success often little, so the steps start small and double.
pub fn gallop(values: impl Iterator<Item = usize>, mut attempt: impl FnMut(usize) -> bool) {
    let values = Vec::from_iter(values);
    let mut open = &values[..];
    let mut step = 1;
    while !open.is_empty() {
        let at = open.len().div_ceil(2).min(step) - 1;
        if attempt(open[at]) {
            (open, step) = (&open[at + 1..], 2 * step);
        } else {
            open = &open[..at];
        }
    }
}

/// Lowers the upper bound, and then looks for a cheaper proof of it.
pub fn from_above(planner: &Planner, known: &mut Known, place: Place) {
    down_to(planner, known, place, 0);
}

/// The same, when the cell one shorter has had its budget. A value that is left open there would
/// be harder still to refute here.
pub fn after_shorter(planner: &Planner, known: &mut Known, place: Place) {
    let shorter = Place { n: place.n - 1, ..place };
    let floor = shorter.validate().map_or(0, |()| known.answer(shorter).upper);
    down_to(planner, known, place, floor);
}

/// Lowers the upper bounds on the duals of the codes that `family` comes down to.
pub fn bound_duals(planner: &Planner, known: &mut Known, family: &Family) {
    for part in split(family)
        .1
        .iter()
        .filter(|part| part.is_binary() && part.k() < part.n() && part.n() <= MAX_COVER_LENGTH)
    {
        let own = Table::of(&part.plain().dual(1));
        for table in [Table::LIN].into_iter().chain(own) {
            from_above(planner, known, table.at(part.n(), part.redundancy()));
        }
    }
}

fn down_to(planner: &Planner, known: &mut Known, place: Place, floor: usize) {
    // An odd distance comes down to even codes alone, and refutes the next distance too.
    for parity in [1, 0] {
        let answer = known.answer(place);
        let values = (answer.lower.max(floor) + 1..=answer.upper).rev();
        let values = values.filter(|&value| place.family(value).d() % 2 == parity);
        gallop(values, |value| planner.refute(known, place.family(value)));
    }
    let above = known.answer(place).above();
    planner.refute(known, above);
}

/// Looks for a code that reaches `ceiling`, and failing that for the best below it.
pub fn from_below(planner: &Planner, known: &mut Known, place: Place, ceiling: usize) {
    if ceiling > 0 && !planner.inhabit(known, place.family(ceiling)) {
        let values = known.answer(place).lower + 1..ceiling;
        gallop(values, |value| planner.inhabit(known, place.family(value)));
    }
}

/// Works on places of different dimensions at once. Each starts from what was known before, so the
/// result does not depend on the threads.
pub fn each(known: &mut Known, places: &[Place], work: impl Fn(&mut Known, Place) + Sync) {
    let alone = |&place: &Place| {
        let mut own = known.clone();
        work(&mut own, place);
        own
    };
    for learnt in places.par_iter().with_max_len(1).map(alone).collect::<Vec<Known>>() {
        known.extend(learnt.proofs());
    }
}
