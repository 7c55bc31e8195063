//! What `prove` and `show` try for a cell that is too long for some of the engines.

use super::closed;
use super::narrow::gallop;
use super::planner::Planner;
use super::task::{Method, Run};
use super::theorems::upper_bound_holds;
use crate::algebra::code::Code;
use crate::check::{
    Class, Family, Field, MAX_CLASS_DIMENSION, MAX_LP_LENGTH, Parameter, Place, Rule, Statement,
    Table,
};
use crate::engines::search::draw;
use crate::store::files::has_files;
use crate::store::{Answer, Known, Proof};
use std::ops::RangeInclusive;

/// Up to this length the search has its best methods, and any distance can be listed.
pub const LONGEST_SEARCHED: usize = 64;

/// The greatest length at which the LP can take a code with its parity bit.
const LONGEST_LP: usize = MAX_LP_LENGTH - 1;

fn open_values(known: &Known, place: Place) -> RangeInclusive<usize> {
    let Answer { lower, upper, .. } = known.answer(place);
    lower + 1..=upper
}

/// Takes random codes as far as they go.
pub fn by_drawing(run: &Run, known: &mut Known, place: Place, work: u64) {
    let record = |known: &mut Known, (code, d): (Code, usize)| {
        known.record(&Proof::of_code(&code, d, "a random quasi-cyclic code"));
    };
    if place.n > LONGEST_SEARCHED && has_files(place.table) {
        // One drawing finds its best distance, so only a dimension is worth raising again.
        let most = if place.table.measures() == Parameter::Dimension { usize::MAX } else { 1 };
        gallop(open_values(known, place).take(most), |value| {
            let found = draw::best(&place.family(value), work, run.deadline);
            found.map(|found| record(known, found)).is_some()
        });
    }
}

/// Lowers the upper bound of a small dimension by the rule for residue classes.
pub fn by_residues(run: &Run, known: &mut Known, place: Place, work: u64) {
    let applies = run.method == Method::Auto && place.table == Table::LCD;
    if !applies || place.n <= closed::LONGEST_PLAIN || place.index > MAX_CLASS_DIMENSION {
        return;
    }
    let class = |above: usize| Class {
        field: Field::Binary,
        n: place.n,
        k: place.index,
        lower: 1,
        upper: above - 1,
    };
    // The listing looks at no clock, so it gets no more work than there is time.
    let time = run.deadline.remaining().map_or(u128::MAX, |time| time.as_nanos() / 4);
    let work = u64::try_from(time).map_or(work, |time| time.min(work)).min(LONGEST_LISTING);
    let holds = |&above: &usize| {
        !run.deadline.has_passed() && upper_bound_holds(&class(above), work, run.deadline)
    };
    if let Some(above) = open_values(known, place).rev().take_while(holds).last() {
        known.record(&Proof::new(Statement::LcdClass(class(above)), Rule::Residues, Vec::new()));
        closed::extend(known, place);
    }
}

/// Half the work that the checker allows any file.
const LONGEST_LISTING: u64 = 5_000_000_000;

/// The codes of the LP's greatest length that those of `family` shorten to.
fn shortened_family(family: Family) -> Option<Family> {
    let k = family.k().checked_sub(family.n().checked_sub(LONGEST_LP)?).filter(|&k| k > 0)?;
    Some(Family::linear(LONGEST_LP, k, family.d()).over(family.field()))
}

/// The cell itself if the LP can take it, or else the one that its best conceivable code shortens to.
pub fn shortened(known: &Known, place: Place) -> Option<Place> {
    if place.n <= LONGEST_LP {
        return Some(place);
    }
    let family = shortened_family(place.family(known.answer(place).upper))?;
    Some(Table::lin(family.field()).at(family.n(), family.k()))
}

/// Lowers the upper bound of a cell that is too long for the LP, by refuting shortened codes.
pub fn carry(planner: &Planner, known: &mut Known, place: Place) {
    if place.n > LONGEST_LP {
        gallop(open_values(known, place).rev(), |value| {
            shortened_family(place.family(value)).is_some_and(|short| planner.refute(known, short))
        });
    }
}
