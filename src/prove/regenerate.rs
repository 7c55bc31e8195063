//! Proves the tables up to a length, row by row, into a folder.
//!
//! The planner is given the folder's codes, but its refutations only on request. So the proofs are really
//! made anew, and do not depend on where an earlier run stopped. A stored refutation stays if it is better.

use super::folder::Folder;
use super::narrow::{after_shorter, each, from_above, from_below};
use super::planner::Planner;
use super::task::Run;
use super::witness::Witnesses;
use super::work::{self, WorkLimit};
use crate::check::{Family, Field, Parameter, Place, Rule, Statement, Table};
use crate::engines::search::{Found, Pool};
use crate::failure::Failure;
use crate::store::{Answer, Known, Proof};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::Arc;

pub struct Job<'a> {
    pub field: Field,
    pub max_n: usize,
    pub out: &'a Path,
    pub limit: WorkLimit,
    /// Their codes are taken where they beat the stored ones.
    pub witnesses: Witnesses<'a>,
    /// Whether the planner starts from the folder's lemmas too.
    pub reuses: bool,
    /// The effort and seed of a further search in the open cells of LCD\[n,k\].
    pub effort: u64,
    pub seed: u64,
}

type WrittenCells = BTreeMap<Place, Answer>;

/// Returns every cell, as accepted by the checker.
pub fn regenerate(run: &Run, job: &Job) -> Result<Vec<Answer>, Failure> {
    let run = &Run { writes_parts: false, ..*run };
    let given = job.witnesses.load(run.budget, run.deadline)?;
    let (mut folder, stored) = Folder::open(job.out, run.budget)?;
    let mut known = Known::default();
    let mut searched = BTreeSet::new();
    for (place, code) in
        stored.iter().chain(&given).filter(|(place, _)| place.table.field().is_binary())
    {
        known.record(code);
        searched.insert(*place);
    }
    if job.reuses {
        let is_lemma =
            |proof: &&Arc<Proof>| proof.is_a_file() && matches!(proof.claim, Statement::None(_));
        known.extend(folder.stored.known().proofs().filter(is_lemma));
    }
    let [lp, search] =
        [work::ANY_LP, work::SHORT_SEARCH].map(|work| Planner::new(run, WorkLimit::flat(work)));
    let full = Planner::new(run, job.limit.clone());
    let mut written = WrittenCells::new();
    let bar = run.budget.gauge("regenerating");
    for n in 1..=job.max_n {
        let [lcd, lck, lin] = [Table::LCD, Table::LCK, Table::LIN].map(|table| table.row(n));
        for row in [&lin, &lcd] {
            each(&mut known, row, |own, place| from_above(&lp, own, place));
        }
        for row in [&lcd, &lin] {
            let row = Vec::from_iter(row.iter().copied().filter(|place| !searched.contains(place)));
            each(&mut known, &row, |own, place| search_own_code(&search, own, place));
        }
        for row in [&lin, &lcd] {
            // The high rates go first, since they bound the duals of the others.
            let (low, high) = row.split_at(n / 2);
            for half in [high, low] {
                each(&mut known, half, |own, place| after_shorter(&full, own, place));
            }
        }
        // A bound that follows from a heavy lemma may have a light proof of its own.
        for place in lck {
            let above = known.answer(place).above();
            full.refute(&mut known, above);
        }
        write_row(&mut folder, &known, &mut written, n, job.reuses)?;
        bar.show(n * (n + 1) / 2, job.max_n * (job.max_n + 1) / 2);
    }
    drop(bar);

    // Longer codes and their lemmas may say more about a row than was known when it was written.
    if written.values().any(|answer| !answer.is_settled()) {
        spread_codes(run, job, &mut known, &written);
        for n in 1..=job.max_n {
            write_row(&mut folder, &known, &mut written, n, job.reuses)?;
        }
    }
    Ok(written.into_values().collect())
}

/// A cell gets a code of its own length and dimension, even if a padded one would do.
fn search_own_code(search: &Planner, known: &mut Known, place: Place) {
    let mut own = Known::default();
    let fits = |has: Family| (has.n(), has.k()) == (place.n, place.index);
    own.extend(known.codes().filter(|code| code.claim.inhabited().is_some_and(fits)));
    from_below(search, &mut own, place, known.answer(place).upper);
    known.extend(own.codes());
}

/// Derives LCD codes from their neighbours, and searches on if the job asks for that.
fn spread_codes(run: &Run, job: &Job, known: &mut Known, written: &WrittenCells) {
    let mut pool = Pool::new(job.max_n);
    let codes = known.codes().filter_map(|proof| proof.code());
    pool.offer_all(codes.map(|(code, own, how)| Found { code, d: own.d(), how: how.into() }));
    if job.effort > 0 {
        let upper = |n, k| written[&Table::LCD.at(n, k)].upper;
        pool.improve(&upper, job.seed, job.effort, run.deadline);
    }
    for place in Table::LCD.triangle(job.max_n) {
        if let Some(Found { code, d, how }) = pool.best(place.n, place.index) {
            known.record(&Proof::of_code(code, *d, how));
        }
    }
}

fn write_row(
    folder: &mut Folder,
    known: &Known,
    written: &mut WrittenCells,
    n: usize,
    reuses: bool,
) -> Result<(), Failure> {
    for place in [Table::LCD, Table::LIN, Table::LCK].iter().flat_map(|of| of.row(n)) {
        let best = known.answer(place).fitted();
        let stored = folder.stored.answer(place).unwrap_or_else(|_| best.clone());
        // A refutation that is written, or reused, gives way only to a better one.
        let answer = match written.remove(&place).or_else(|| reuses.then(|| stored.clone())) {
            Some(old) => Answer { lower: best.lower, code: best.code.clone(), ..old },
            None => best.clone().with_upper_of(&stored),
        };
        let answer = answer.with_upper_of(&best).with_lower_of(&stored);
        let proof = match place.table.measures() {
            Parameter::Dimension => from_row(&answer, written),
            Parameter::Distance => answer.proof(),
        };
        folder.stage_cell(&proof)?;
        written.insert(place, answer);
    }
    folder.commit()
}

/// LCK\[n,d\] cites the two cells of LCD\[n,k\] that it lies between, unless they cost a heavy lemma.
fn from_row(answer: &Answer, written: &WrittenCells) -> Arc<Proof> {
    let Answer { place, lower, upper, .. } = *answer;
    let cell = |k| written.get(&Table::LCD.at(place.n, k)).filter(|cell| !cell.is_heavy());
    let failing = cell(upper + 1).filter(|cell| cell.upper < place.index);
    let reaching = cell(lower).map(Answer::proof).or(answer.code.clone());
    let premises =
        reaching.into_iter().chain(failing.map(Answer::proof).or(answer.refutation.clone()));
    Proof::new(answer.statement(), Rule::Bounds, premises.collect())
}
