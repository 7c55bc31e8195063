//! Proves the binary tables of hulls and of self-orthogonal codes, or all tables of a larger field,
//! into a folder, from what it holds.
//!
//! Their cells have no files. A bundle for each length holds the codes and the reductions that are
//! first needed there, and [`Facts`](super::Facts) derives a cell when it is asked for.

use super::engines::derive;
use super::facts::longest_bundled;
use super::folder::{Folder, is_outside_bundles};
use super::narrow::{after_shorter, each, from_above, from_below};
use super::planner::Planner;
use super::regenerate::Job;
use super::task::Run;
use super::work::{self, WorkLimit};
use crate::check::{Field, Place, Rule, Statement, Table};
use crate::engines::search::fields::campaign;
use crate::engines::search::{Found, UNIT};
use crate::failure::Failure;
use crate::store::files::{bundle_name, has_files, is_bundle};
use crate::store::{Answer, Known, Proof};
use std::collections::BTreeSet;
use std::sync::Arc;

/// The effort of the search over a larger field, for each cell that is open before it.
const EFFORT_PER_CELL: u64 = 10;

/// The tables that the bundle of this length holds. Each leans on those before it.
fn tables(field: Field, n: usize) -> Vec<Table> {
    let all = [Table::LIN].into_iter().chain((0..=n / 2).map(Table::of_hull)).chain([Table::SO]);
    let all = all.filter_map(|table| table.over(field));
    all.filter(|&table| !has_files(table) && n <= longest_bundled(table)).collect()
}

/// The cells of a row that have a code.
fn row(table: Table, n: usize) -> Vec<Place> {
    table.row(n).into_iter().filter(|place| !place.family(1).is_excluded_by(&[])).collect()
}

fn places(field: Field, n: usize) -> impl Iterator<Item = Place> {
    tables(field, n).into_iter().flat_map(move |table| row(table, n))
}

/// Returns every cell that has a code. The checker has accepted its code and its refutation.
pub fn regenerate(run: &Run, job: &Job) -> Result<Vec<Answer>, Failure> {
    let run = &Run { writes_parts: false, ..*run };
    let given = job.witnesses.load(run.budget, run.deadline)?;
    let (mut folder, _) = Folder::open(job.out, run.budget)?;
    let field = job.field;
    let mut known = folder.stored.all_known(field).clone();
    known.extend(given.iter().map(|(_, code)| code));
    let planner = |work: u64| Planner::new(run, WorkLimit::flat(work));
    let lp = planner(work::ANY_LP);
    let search = planner(work::SHORT_SEARCH.saturating_add(job.effort.saturating_mul(UNIT)));
    let full = Planner::new(run, job.limit.clone());
    let raise = |planner: &Planner, own: &mut Known, place: Place| {
        from_below(planner, own, place, own.answer(place).upper);
    };
    let spread = |own: &mut Known, place: Place| raise(&planner(derive::WORK), own, place);
    if !field.is_binary() {
        search_all(run, job, &mut known);
    }
    let bar = run.budget.gauge("regenerating");
    for n in 1..=job.max_n {
        for table in tables(field, n) {
            let row = row(table, n);
            while_open(&mut known, &row, spread);
            while_open(&mut known, &row, |own, place| from_above(&lp, own, place));
            if field.is_binary() {
                while_open(&mut known, &row, |own, place| raise(&search, own, place));
            }
            while_open(&mut known, &row, |own, place| after_shorter(&full, own, place));
        }
        bar.show(n, job.max_n);
    }
    drop(bar);
    // Longer codes, and those of larger hulls, may give more than was known at the time.
    for n in (1..=job.max_n).rev() {
        while_open(&mut known, &Vec::from_iter(places(field, n)), spread);
    }
    // A longer bundle may rest on a code that a shorter one no longer needs.
    let longest = job.max_n.max(folder.stored.reach(Table::so(field)));
    let answers = Vec::from_iter(
        (1..=longest).flat_map(|n| places(field, n)).map(|place| known.answer(place)),
    );
    write(&mut folder, field, &known, &answers, longest)?;
    Ok(answers.into_iter().filter(|answer| answer.place.n <= job.max_n).collect())
}

/// Over a larger field one search serves all cells. Plain linear programs tell it where to stop.
fn search_all(run: &Run, job: &Job, known: &mut Known) {
    let lp = Planner::new(run, WorkLimit::flat(work::PLAIN_LP));
    let bar = run.budget.gauge("bounding cells");
    for n in 1..=job.max_n {
        for table in tables(job.field, n) {
            while_open(known, &row(table, n), |own, place| from_above(&lp, own, place));
        }
        bar.show(n, job.max_n);
    }
    drop(bar);
    let _working = run.budget.working("searching for codes");
    let answers =
        (1..=job.max_n).flat_map(|n| places(job.field, n)).map(|place| known.answer(place));
    let open = answers.filter(|own| !own.is_settled());
    let cells = Vec::from_iter(open.map(|own| (own.place, own.upper)));
    let codes = known
        .codes()
        .filter_map(|proof| proof.code())
        .filter(|(code, ..)| code.field() == job.field);
    let codes = codes.map(|(code, own, how)| Found { code, d: own.d(), how: how.into() }).collect();
    let effort = job.effort.saturating_add(EFFORT_PER_CELL * cells.len() as u64);
    for Found { code, d, how } in campaign(job.field, codes, &cells, job.seed, effort, run.deadline)
    {
        known.record(&Proof::of_code(&code, d, &how));
    }
}

fn while_open(known: &mut Known, row: &[Place], work: impl Fn(&mut Known, Place) + Sync) {
    let open = row.iter().copied().filter(|&place| !known.answer(place).is_settled());
    let open = Vec::from_iter(open);
    each(known, &open, work);
}

/// Whether the step may be lost unless a bundle holds or cites it. Over a larger field, the only other
/// holder is the theorem of a class, which may be proved anew from other steps.
fn needs_bundle(step: &Proof) -> bool {
    let is_bundled = step.origin.as_ref().is_none_or(|origin| is_bundle(&origin.file));
    is_bundled || !step.claim.field().is_binary()
}

/// The codes that the bundles need for the lower bounds, each with the first length that needs it.
/// A code is left out if others give all that it gives.
fn needed_codes<'a>(known: &'a Known, answers: &[Answer]) -> Vec<(usize, &'a Arc<Proof>)> {
    let wanted = Vec::from_iter(answers.iter().map(|answer| answer.place.family(answer.lower)));
    let cells_of = |code: &'a Arc<Proof>| {
        let gives = |&i: &usize| code.claim.inhabited().is_some_and(|own| own.gives(&wanted[i]));
        (code, Vec::from_iter((0..wanted.len()).filter(gives)))
    };
    let mut codes = Vec::from_iter(known.codes().map(cells_of));
    let mut givers = vec![0; wanted.len()];
    codes.iter().flat_map(|(_, cells)| cells).for_each(|&i| givers[i] += 1);
    codes.sort_by_key(|(_, cells)| cells.len());
    let mut needed = Vec::new();
    for (code, cells) in codes.into_iter().filter(|(code, _)| needs_bundle(code)) {
        match cells.iter().find(|&&i| givers[i] == 1) {
            Some(&first) => needed.push((wanted[first].n(), code)),
            None => cells.iter().for_each(|&i| givers[i] -= 1),
        }
    }
    needed.sort_by_key(|(_, code)| code.claim.inhabited());
    needed
}

/// The claim of a bundle is a cell that needs no step, since a file must claim something.
fn write(
    folder: &mut Folder,
    field: Field,
    known: &Known,
    answers: &[Answer],
    longest: usize,
) -> Result<(), Failure> {
    let codes = needed_codes(known, answers);
    let mut held = BTreeSet::new();
    for n in 1..=longest {
        let codes = codes.iter().filter(|(first, _)| *first == n).map(|&(_, code)| code);
        let refutations =
            answers.iter().filter(|own| own.place.n == n).flat_map(|own| &own.refutation);
        // Every lemma is cited, so that a folder that lacks one can tell.
        let mut cited = BTreeSet::new();
        let refutations = refutations.filter(|own| match is_outside_bundles(own) {
            true => cited.insert(own.claim.excluded()),
            false => needs_bundle(own) && held.insert(own.claim.excluded()),
        });
        let claim = Statement::cell(Table::so(field).at(n, n), 0, 0);
        let root = Proof::new(claim, Rule::Bounds, codes.chain(refutations).cloned().collect());
        folder.stage_bundle(bundle_name(field, n), &root, &is_outside_bundles)?;
    }
    folder.commit()
}
