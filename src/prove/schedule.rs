//! The order in which `prove` spends its time on one cell.

use super::long;
use super::narrow::{bound_duals, each, from_above, from_below, gallop};
use super::planner::Planner;
use super::task::{Method, Run};
use super::work::{self, WorkLimit};
use crate::check::{Place, Table};
use crate::limits::Odometer;
use crate::store::{Answer, Known};

/// Adds what comes with a fixed amount of work: a few seconds' worth at any length of a matrix.
pub fn attempt(run: &Run, known: &mut Known, place: Place) {
    with_fixed_work(run, |run| quick_methods(run, known, place));
}

/// The same for the upper bound alone.
pub fn attempt_above(run: &Run, known: &mut Known, place: Place) {
    with_fixed_work(run, |run| quick_bounds(run, known, place));
}

fn with_fixed_work(run: &Run, work: impl FnOnce(&Run)) {
    let odometer = Odometer::default();
    let deadline = run.deadline.with_work(&odometer, work::ATTEMPT);
    work(&Run { deadline, ..*run });
}

fn quick_methods(run: &Run, known: &mut Known, place: Place) {
    let drawing = Run { deadline: run.deadline.share(work::PREPARATION_SHARE), ..*run };
    long::by_drawing(&drawing, known, place, work::SHORT_SEARCH);
    quick_bounds(run, known, place);
    let search = Planner::new(run, WorkLimit::flat(work::SHORT_SEARCH));
    from_below(&search, known, place, known.answer(place).upper);
}

fn quick_bounds(run: &Run, known: &mut Known, place: Place) {
    let lp = Planner::new(run, WorkLimit::flat(work::PLAIN_LP)).within(work::PREPARATION_SHARE);
    long::by_residues(run, known, place, work::SHORT_SEARCH);
    long::carry(&lp, known, place);
    from_above(&lp, known, place);
}

/// Adds to what is `known` until the cell is settled or the time is up. The cells up to the length
/// `tabulated` have had their budgets already.
pub fn prove(run: &Run, known: &mut Known, place: Place, tabulated: usize) {
    if matches!(run.method, Method::Enumerate | Method::Sat) {
        return exhaust(run, known, place);
    }
    let goes_on = |known: &Known| !known.answer(place).is_settled() && !run.deadline.has_passed();
    let planner = |work: u64| Planner::new(run, WorkLimit::flat(work));
    attempt(run, known, place);
    if place.n > long::LONGEST_SEARCHED && goes_on(known) {
        quick_methods(run, known, place);
    }
    from_above(&planner(work::QUICK_COVER).within(work::PREPARATION_SHARE), known, place);
    let build = |budget: WorkLimit, known: &mut Known| {
        if let Some(within) = long::shortened(known, place).filter(|_| goes_on(known)) {
            let planner = Planner::new(run, budget).within(work::PREPARATION_SHARE);
            build_on_shorter_codes(&planner, known, within, tabulated);
        }
    };
    build(WorkLimit::flat(work::ANY_LP), known);
    if goes_on(known) {
        let work = if run.method == Method::Sdp { u64::MAX } else { work::SHORT_SDP };
        from_above(&planner(work).within(work::DECISIVE_SHARE), known, place);
    }
    build(WorkLimit::of_table(), known);
    if goes_on(known) && run.method == Method::Auto {
        let decisive = place.family(known.answer(place).lower + 1);
        bound_duals(&planner(work::ANY_LP).within(work::PREPARATION_SHARE), known, &decisive);
    }
    let rounds = if run.method == Method::Auto { work::ROUNDS } else { 1 };
    for scale in (0..rounds).map(|round| work::GROWTH.pow(round)) {
        if goes_on(known) {
            from_above(&planner(work::FIRST_COVER.saturating_mul(scale)), known, place);
        }
        let work = work::FIRST_SEARCH.saturating_mul(scale);
        long::by_residues(run, known, place, work);
        long::by_drawing(run, known, place, work);
        let search = planner(work);
        let Answer { lower, upper, .. } = known.answer(place);
        gallop(lower + 1..=upper, |value| search.inhabit(known, place.family(value)));
    }
}

/// Bounds the codes that those of the cell shorten and puncture to, length by length, and the cell.
fn build_on_shorter_codes(planner: &Planner, known: &mut Known, place: Place, tabulated: usize) {
    let field = place.table.field();
    let answer = known.answer(place);
    let least = place.family(answer.lower + 1).k();
    let most = place.family(answer.upper).k();
    for n in (tabulated + 1..=place.n).take_while(|_| !planner.deadline.has_passed()) {
        let diagonal = (least + n).saturating_sub(place.n).max(1);
        // Lemmas on LCD codes carry over only along the diagonals next to the cell's.
        let near = if !place.family(1).restricts_hull() {
            0
        } else {
            (most + n + 1).saturating_sub(place.n)
        };
        for (table, last) in [(Table::lin(field), most), (Table::lcd(field), near.min(most))] {
            let row = Vec::from_iter((diagonal..=last.min(n)).map(|k| table.at(n, k)));
            each(known, &row, |own, shorter| from_above(planner, own, shorter));
        }
    }
    from_above(planner, known, place);
}

/// Finds a witness for a method that may not use the LP, and returns the LP's bound, which steers it.
pub fn find_witness(run: &Run, known: &mut Known, place: Place) -> usize {
    let lp = Planner::new(&Run { method: Method::Lp, ..*run }, WorkLimit::flat(work::PLAIN_LP));
    let mut scratch = known.clone();
    from_above(&lp.within(work::PREPARATION_SHARE), &mut scratch, place);
    let guide = scratch.answer(place).upper;
    from_below(&Planner::new(run, WorkLimit::flat(work::SHORT_SEARCH)), known, place, guide);
    guide
}

/// Goes straight for the value above the witness, with no limit on work.
fn exhaust(run: &Run, known: &mut Known, place: Place) {
    let guide = find_witness(run, known, place);
    let planner = || Planner::new(run, WorkLimit::flat(u64::MAX));
    let decisive = planner().within(work::DECISIVE_SHARE);
    let easier = planner();
    let mut tried = 0;
    while let Answer { lower, upper, .. } = known.answer(place)
        && tried <= lower
        && lower < upper
    {
        tried = lower + 1;
        decisive.refute(known, place.family(tried));
    }
    let Answer { lower, upper, .. } = known.answer(place);
    let values = (lower + 2..=upper.min(guide + work::EASIER_VALUES)).rev();
    gallop(values, |value| easier.refute(known, place.family(value)));
}
