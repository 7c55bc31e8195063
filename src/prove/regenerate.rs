//! Proves the tables up to a length, row by row, into a folder.
//!
//! The planner is given the folder's codes but not its refutations, so the proofs are really made
//! anew, and do not depend on where an earlier run stopped. A stored refutation stays if it is better.

use super::budget::{self, Budget};
use super::engines::Run;
use super::folder::Folder;
use super::narrow::{after_shorter, each, from_above, from_below};
use super::planner::Planner;
use super::witness::Given;
use crate::check::{Family, Rule};
use crate::engines::search::{Found, Pool};
use crate::failure::Failure;
use crate::function::{Function, Place};
use crate::limits::Deadline;
use crate::progress::Progress;
use crate::store::{Answer, Known, Proof};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::Arc;

pub struct Job<'a> {
    pub max_n: usize,
    pub out: &'a Path,
    pub budget: Budget,
    /// Codes to take where they are better than the stored ones.
    pub witnesses: Vec<Given>,
    /// The effort and seed of a further search in the open cells of LCD\[n,k\].
    pub effort: u64,
    pub seed: u64,
}

type Table = BTreeMap<Place, Answer>;

/// Returns every cell, as accepted by the checker.
pub fn regenerate(run: &Run, job: Job) -> Result<Vec<Answer>, Failure> {
    let (mut folder, stored) = Folder::open(job.out, run.remark)?;
    let (mut known, mut searched) = (Known::default(), BTreeSet::new());
    for (place, code) in stored.iter().chain(&job.witnesses) {
        known.record(code);
        searched.insert(*place);
    }
    let [lp, search] =
        [budget::ANY_LP, budget::SHORT_SEARCH].map(|work| Planner::new(run, Budget::flat(work)));
    let full = Planner::new(run, job.budget.clone());
    let (mut table, bar) = (Table::new(), Progress::new("regenerating".to_owned()));
    for n in 1..=job.max_n {
        let [lcd, lck, lin] =
            [Function::Lcd, Function::Lck, Function::Lin].map(|function| function.row(n));
        for row in [&lin, &lcd] {
            each(&mut known, row, |own, place| from_above(&lp, own, place));
        }
        for row in [&lcd, &lin] {
            let row = Vec::from_iter(row.iter().copied().filter(|place| !searched.contains(place)));
            each(&mut known, &row, |own, place| search_own_code(&search, own, place));
        }
        for row in [&lin, &lcd] {
            each(&mut known, row, |own, place| after_shorter(&full, own, place));
        }
        // A bound that follows from a heavy lemma may have a light proof of its own.
        for place in lck {
            let above = known.answer(place).above();
            full.refute(&mut known, above);
        }
        write_row(&mut folder, &known, &mut table, n)?;
        bar.show(n * (n + 1) / 2, job.max_n * (job.max_n + 1) / 2);
    }
    drop(bar);

    // Longer codes and their lemmas may say more about a row than was known when it was written.
    if table.values().any(|answer| !answer.is_settled()) {
        spread_codes(&job, &mut known, &table);
        for n in 1..=job.max_n {
            write_row(&mut folder, &known, &mut table, n)?;
        }
    }
    Ok(table.into_values().collect())
}

/// A cell gets a code of its own length and dimension, even if a padded one would do.
fn search_own_code(search: &Planner, known: &mut Known, place: Place) {
    let mut own = Known::default();
    let fits = |has: Family| (has.n, has.k) == (place.n, place.index);
    own.extend(known.codes().filter(|code| code.claim.inhabited().is_some_and(fits)));
    from_below(search, &mut own, place, known.answer(place).upper);
    known.extend(own.codes());
}

/// Derives LCD codes from their neighbours, and searches on if the job asks for that.
fn spread_codes(job: &Job, known: &mut Known, table: &Table) {
    let mut pool = Pool::new(job.max_n);
    let codes = known.codes().filter_map(|proof| proof.code());
    pool.offer_all(codes.map(|(code, Family { d, .. }, how)| Found { code, d, how: how.into() }));
    if job.effort > 0 {
        let upper = |n, k| table[&Function::Lcd.at(n, k)].upper;
        pool.improve(&upper, job.seed, job.effort, Deadline::NEVER);
    }
    for place in Function::Lcd.triangle(job.max_n) {
        if let Some(Found { code, d, how }) = pool.best(place.n, place.index) {
            known.record(&Proof::of_code(code, *d, how));
        }
    }
}

fn write_row(
    folder: &mut Folder,
    known: &Known,
    table: &mut Table,
    n: usize,
) -> Result<(), Failure> {
    for place in [Function::Lcd, Function::Lin, Function::Lck].iter().flat_map(|of| of.row(n)) {
        let best = known.answer(place).fitted();
        // A refutation that is written gives way only to a better one.
        let answer = match table.remove(&place) {
            Some(written) => Answer { lower: best.lower, code: best.code.clone(), ..written },
            None => {
                best.clone().with_upper_of(folder.stored.answer(place).as_ref().unwrap_or(&best))
            }
        };
        let answer = answer.with_upper_of(&best);
        let is_lck = place.function == Function::Lck;
        let proof = if is_lck { from_row(&answer, table) } else { answer.proof() };
        folder.stage_cell(&proof)?;
        table.insert(place, answer);
    }
    folder.commit()
}

/// LCK\[n,d\] cites the two cells of LCD\[n,k\] that it lies between, unless they cost a heavy lemma.
fn from_row(answer: &Answer, table: &Table) -> Arc<Proof> {
    let Answer { place, lower, upper, .. } = *answer;
    let cell = |k| table.get(&Function::Lcd.at(place.n, k)).filter(|cell| !cell.is_heavy());
    let failing = cell(upper + 1).filter(|cell| cell.upper < place.index);
    let reaching = cell(lower).map(Answer::proof).or(answer.code.clone());
    let premises =
        reaching.into_iter().chain(failing.map(Answer::proof).or(answer.refutation.clone()));
    Proof::new(place.statement(lower, upper), Rule::Bounds, premises.collect())
}
