//! What follows from the user's codes and lemmas together with the stored ones, with no search.

use super::engines::derive::from_known;
use super::planner::Planner;
use super::task::{Method, Run};
use super::work::WorkLimit;
use super::{Cell, Facts, checkpoint::Checkpoints, closed};
use crate::check::{Error, Family, Field, Place, Table};
use crate::store::{Answer, Known, Proof};
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::sync::Arc;

/// How far in length and dimension a code is followed, beyond the dimension of its hull.
const REACH: usize = 3;

/// The largest hull of a code that is followed all the way to an LCD code.
const LARGEST_HULL: usize = 8;

/// The most open values of one cell that are tried.
const MOST_VALUES: usize = 32;

/// The cells of every table that have had their budget, and those at the length and dimension of a
/// family of the user's. The shortest come first.
fn places(facts: &Facts, field: Field, own: &[Family]) -> Vec<Place> {
    let over = |table: Table| table.over(field);
    let longest =
        [Table::LCD, Table::SO].into_iter().filter_map(over).map(|own| facts.reach(own)).max();
    let hulls = (0..=longest.unwrap_or(0) / 2).map(Table::of_hull);
    let tables = hulls.chain([Table::LIN, Table::SO, Table::LCK]).filter_map(over);
    let mut places =
        BTreeSet::from_iter(tables.flat_map(|table| table.triangle(facts.reach(table))));
    for family in own {
        let tables = [Table::LIN, Table::of_hull(family.min_hull())];
        places.extend(
            tables.into_iter().filter_map(over).map(|table| table.at(family.n(), family.k())),
        );
    }
    let mut places = Vec::from_iter(places);
    places.sort_by_key(|place| place.n);
    places
}

fn is_near(code: &Family, wanted: &Family) -> bool {
    let reach = REACH + code.max_hull().min(LARGEST_HULL);
    code.n().abs_diff(wanted.n()) <= reach && code.k().abs_diff(wanted.k()) <= reach
}

/// The cells that these steps improve, as the checker has accepted them. The facts have the steps
/// from then on.
pub fn add(facts: &mut Facts, given: &[Arc<Proof>]) -> Result<Vec<Cell>, Error> {
    let mut cells = Vec::new();
    for &field in Field::ALL {
        let own = Vec::from_iter(given.iter().filter(|step| step.claim.field() == field).cloned());
        if !own.is_empty() {
            cells.extend(add_over(facts, field, &own)?);
        }
    }
    Ok(cells)
}

fn add_over(facts: &mut Facts, field: Field, given: &[Arc<Proof>]) -> Result<Vec<Cell>, Error> {
    let before = facts.all_known(field);
    let mut codes = Known::default();
    let mut own = Vec::new();
    for step in given {
        // A claim about a cell adds nothing to the steps that it rests on.
        if let Some(empty) = step.claim.excluded() {
            own.extend(
                (!empty.is_excluded_by(&[]) && before.refutation(&empty).is_none())
                    .then_some(empty),
            );
        } else if let Some(family) = step.claim.inhabited().filter(|own| !before.is_inhabited(own))
        {
            codes.record(step);
            own.push(family);
        }
    }
    own.retain(|family| family.validate().is_ok());
    let places = if own.is_empty() { Vec::new() } else { places(facts, field, &own) };
    let answer = |place: Place| closed::answer(facts.known_at(place), place);
    let open: Vec<Answer> =
        places.into_par_iter().map(answer).filter(|own| !own.is_settled()).collect();
    let follows = follow(facts, field, given, &codes, &open);
    facts.add(given, &follows);
    let improves = |old: &&Answer| {
        let new = closed::answer(facts.known_at(old.place), old.place);
        new.lower > old.lower || new.upper < old.upper
    };
    let improved: Vec<Place> = open.par_iter().filter(improves).map(|old| old.place).collect();
    facts.cells(&BTreeSet::from_iter(improved).into_iter().collect::<Vec<_>>())
}

/// The steps by which the new `codes` and the given lemmas narrow the cells that were `open`.
fn follow(
    facts: &Facts,
    field: Field,
    given: &[Arc<Proof>],
    codes: &Known,
    open: &[Answer],
) -> Vec<Arc<Proof>> {
    let mut known = facts.all_known(field).clone();
    known.extend(given);
    let has_lemma = given.iter().any(|step| step.claim.excluded().is_some());
    let checkpoints = Checkpoints::none();
    let run = Run {
        deadline: facts.budget().untimed(),
        ..Run::new(Method::Lp, &checkpoints, facts.budget())
    };
    // With no work allowed, the planner only reduces a family to known ones.
    let planner = Planner::new(&run, WorkLimit::flat(0));
    for &Answer { place, lower, upper, .. } in open {
        for wanted in (lower + 1..=upper).take(MOST_VALUES).map(|value| place.family(value)) {
            let mut parents = codes.codes().filter_map(|code| code.claim.inhabited());
            let is_near = parents.any(|parent| is_near(&parent, &wanted));
            let member =
                (is_near && !known.is_inhabited(&wanted)).then(|| from_known(&wanted, codes));
            known.extend(&member.flatten());
            if has_lemma && place.n <= closed::LONGEST_PLAIN && known.refutation(&wanted).is_none()
            {
                planner.refute(&mut known, wanted);
            }
        }
    }
    known.proofs().filter(|proof| proof.origin.is_none()).cloned().collect()
}
