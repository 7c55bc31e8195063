//! Proves LCD\[n,k\] and LIN\[n,k\] beyond the cells that have files, into a folder, from what it holds.
//!
//! Bundles hold the few codes from which the others follow, and the refutations by plain linear
//! programs. [`Facts`](super::Facts) derives a cell when it is asked for.

use super::closed::{self, LONGEST_PLAIN};
use super::folder::Folder;
use super::narrow::{after_shorter, from_below};
use super::planner::Planner;
use super::regenerate::Job;
use super::task::{Method, Run};
use super::work::{self, WorkLimit};
use super::{catalogue, long};
use crate::algebra::code::Code;
use crate::algebra::code::distance::listing_work;
use crate::check::rules::reduce::Reduction;
use crate::check::{Family, Field, MAX_LENGTH, Place, Rule, Statement, Table};
use crate::engines::search::UNIT;
use crate::engines::search::long::records::Records;
use crate::engines::search::long::{Campaign, Find, LEAST_DIMENSION, LONGEST_TABLE};
use crate::failure::Failure;
use crate::store::files::{is_long, long_bounds_name, long_codes_name};
use crate::store::{Answer, Known, Proof};
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

const TABLES: [Table; 2] = [Table::LIN, Table::LCD];

/// The most work of the checker on the distance of a code within the tables, and of a longer one.
const MOST_WORK: [u128; 2] = [1 << 31, 1 << 26];

/// Nor may one code take more than this part of the effort.
const EFFORT_SHARE: u128 = 64;

/// The most work on a listing of weights, which every run that needs it replays.
const LISTING: u64 = 100_000_000;

/// Up to this dimension each cell gets the search of the short tables too.
const LARGEST_SEARCHED: usize = 9;

/// Returns every cell beyond the files. The checker has accepted what the bundles hold of it.
pub fn regenerate(run: &Run, job: &Job) -> Result<Vec<Answer>, Failure> {
    let given = job.witnesses.load(run.budget, run.deadline)?;
    let (mut folder, _) = Folder::open(job.out, run.budget)?;
    let mut known = folder.stored.known_at(Table::LCD.at(LONGEST_TABLE, 1)).clone();
    given.iter().for_each(|(_, code)| known.record(&weighed(code)));
    let lengths = LONGEST_PLAIN + 1..=job.max_n;
    let lp = Planner::new(&Run { method: Method::Lp, ..*run }, WorkLimit::flat(work::PLAIN_LP));
    let share = job.effort.saturating_mul(UNIT) / 100;
    let search = Planner::new(run, WorkLimit::flat(share.min(work::SHORT_SEARCH)));
    if job.effort > 0 {
        find_codes(run, job, &mut known);
    }
    let bar = run.budget.gauge("regenerating");
    for n in lengths.clone() {
        for table in TABLES {
            let work = |place: Place| {
                let searches = job.effort > 0 && place.index <= LARGEST_SEARCHED;
                narrow(run, &lp, searches.then_some(&search), &known, place)
            };
            let learnt: Vec<_> = table.row(n).into_par_iter().with_max_len(1).map(work).collect();
            known.extend(learnt.iter().flatten());
        }
        bar.show(n, job.max_n);
    }
    drop(bar);
    // The lengths that this run leaves out keep what they have.
    let longest = job.max_n.max(folder.stored.long_reach());
    let places =
        (LONGEST_PLAIN + 1..=longest).flat_map(|n| TABLES.map(|table| table.row(n)).concat());
    let mut answers: Vec<Answer> =
        Vec::from_iter(places).into_par_iter().map(|own| closed::answer(&known, own)).collect();
    write(&mut folder, &known, &answers, longest)?;
    answers.retain(|answer| lengths.contains(&answer.place.n));
    Ok(answers)
}

/// The steps that narrow a cell and that are worth keeping.
fn narrow(
    run: &Run,
    lp: &Planner,
    search: Option<&Planner>,
    known: &Known,
    place: Place,
) -> Vec<Arc<Proof>> {
    let before = closed::answer(known, place);
    if before.is_settled() {
        return Vec::new();
    }
    let mut own = known.clone();
    own.extend(before.code.iter().chain(&before.refutation));
    let shorter = Place { n: place.n - 1, ..place };
    own.extend(&shorter.validate().ok().and_then(|()| closed::answer(known, shorter).refutation));
    after_shorter(lp, &mut own, place);
    long::by_residues(run, &mut own, place, LISTING);
    if let Some(search) = search {
        let ceiling = own.answer(place).upper;
        from_below(search, &mut own, place, ceiling);
    }
    let is_new = |step: &&Arc<Proof>| step.origin.is_none() && !known.holds(step);
    let is_kept =
        |step: &&Arc<Proof>| matches!(step.rule, Some(Rule::Witness(_))) || is_costly(step);
    own.proofs().filter(is_new).filter(is_kept).cloned().collect()
}

/// Whether a refutation has a step of these tables that is not derived again when its cell is asked for.
fn is_costly(proof: &Proof) -> bool {
    proof.steps(&is_own).into_iter().filter(|step| is_own(step)).any(|step| match step.rule {
        Some(Rule::Reduce(reduction)) => {
            matches!(reduction, Reduction::Extend | Reduction::Shorten)
        }
        Some(Rule::Farkas(_) | Rule::Residues) => true,
        _ => false,
    })
}

/// The shortest known even code of this dimension and even distance.
fn short_code(known: &Known, k: usize, d: usize) -> Option<Code> {
    let wanted = (k..=LONGEST_PLAIN)
        .map(|n| Family::linear(n, k, d - 1))
        .find(|own| known.is_inhabited(own))?;
    Some(super::matrix::member(&wanted, known.code(&wanted).map(|own| &**own))?.0.extended())
}

fn find_codes(run: &Run, job: &Job, known: &mut Known) {
    let _working = run.budget.working("searching for codes");
    let families =
        known.codes().filter_map(|code| code.claim.inhabited()).filter(Family::is_binary);
    let mut campaign = Campaign::new(families.chain(catalogue::algebraic()), run.deadline);
    let sizes = Vec::from_iter(
        (1..=LONGEST_PLAIN / 2).flat_map(|k| (2..=16).step_by(2).map(move |d| (k, d))),
    );
    let short =
        BTreeMap::from_iter(sizes.into_iter().map(|(k, d)| ((k, d), short_code(known, k, d))));
    let short = |k, d| short.get(&(k, d)).cloned().flatten();
    let mut ranges = vec![LONGEST_PLAIN + 1..=job.max_n + 1];
    ranges.extend((job.max_n == LONGEST_TABLE).then_some(LONGEST_TABLE + 2..=MAX_LENGTH));
    let work = job.effort.saturating_mul(UNIT) / ranges.len() as u64;
    for (lengths, most_work) in ranges.into_iter().zip(MOST_WORK) {
        let most_work = most_work.min(u128::from(work) / EFFORT_SHARE);
        campaign.construct(lengths.clone(), &short, most_work);
        // A distance that is costly to confirm is worth it only once the records are hard to beat.
        for (stage, thrift) in [(0, 256), (1, 16), (2, 1)] {
            campaign.search(
                lengths.clone(),
                3 * job.seed.min(u64::MAX / 4) + stage,
                work / 3,
                most_work / thrift,
            );
        }
    }
    for Find { family, rule } in campaign.finds {
        known.record(&weighed(&Proof::new(Statement::Member(family), rule, Vec::new())));
    }
}

/// The same code, as a heavy lemma if its distance takes long to confirm.
fn weighed(code: &Arc<Proof>) -> Arc<Proof> {
    let heavy = || {
        let (matrix, family, _) = code.code()?;
        let rule = code.rule.clone()?;
        let work = match &rule {
            Rule::Shifts(shifts) => shifts.plan(&mut shifts.basis(&family).ok()?, family.d()).0,
            Rule::Witness(witness) if witness.alternant.is_none() => {
                listing_work(&matrix, family.d())
            }
            _ => 0,
        };
        Some(Proof::with_work(Statement::Member(family), rule, work.try_into().ok()))
    };
    heavy().filter(|own| own.cost.is_heavy).unwrap_or_else(|| code.clone())
}

/// Whether the step is lost unless a bundle of these tables holds or cites it.
fn is_own(step: &Proof) -> bool {
    step.origin.as_ref().is_none_or(|origin| is_long(&origin.file))
}

/// The codes that no others make up for. Those of small dimension are parts of longer codes.
fn needed_codes<'a>(known: &'a Known, answers: &'a [Answer]) -> Vec<&'a Arc<Proof>> {
    let is_matrix =
        |code: &&Arc<Proof>| matches!(code.rule, Some(Rule::Witness(_) | Rule::Shifts(_)));
    let algebraic = BTreeSet::from_iter(catalogue::algebraic());
    let codes =
        known.codes().filter(is_matrix).filter_map(|code| Some((code.claim.inhabited()?, code)));
    let (mut own, others): (Vec<_>, Vec<_>) =
        codes.filter(|own| own.0.is_binary()).partition(|own| is_own(own.1));
    own.retain(|(family, _)| !algebraic.contains(family) && family.d() > 4);
    own.sort_by_key(|(family, code)| {
        (code.cost.is_heavy, std::cmp::Reverse(family.k()), family.max_hull())
    });
    let mut reached = Records::of(others.iter().map(|own| own.0).chain(algebraic));
    let mut best = reached.clone();
    own.iter().for_each(|(family, _)| best.offer(family));
    let small = answers.iter().filter(|answer| answer.place.index < LEAST_DIMENSION);
    let proofs = Vec::from_iter(small.filter_map(|answer| answer.code.as_ref()));
    let parts = BTreeSet::from_iter(
        proofs.iter().flat_map(|own| own.steps(&|_| true)).filter_map(|own| own.claim.inhabited()),
    );
    own.retain(|(family, _)| reached.approach(&best, family) || parts.contains(family));
    own.into_iter().map(|(_, code)| code).collect()
}

/// Refutations go by their even distance, which keeps a reduction together with its lemma.
fn write(
    folder: &mut Folder,
    known: &Known,
    answers: &[Answer],
    longest: usize,
) -> Result<(), Failure> {
    let mut bundles = BTreeMap::<String, BTreeMap<String, Arc<Proof>>>::new();
    for stale in folder.stored.long_bundles() {
        bundles.entry(stale).or_default();
    }
    let mut add = |name: String, step: &Arc<Proof>| {
        bundles.entry(name).or_default().insert(step.claim.to_string(), step.clone());
    };
    for code in needed_codes(known, answers) {
        add(long_codes_name(code.claim.inhabited().map_or(0, |own| own.k())), code);
    }
    for refutation in answers.iter().flat_map(|own| &own.refutation).filter(|own| is_costly(own)) {
        let d = refutation.claim.excluded().map_or(0, |own| own.d());
        add(long_bounds_name(d.next_multiple_of(2)), refutation);
    }
    // A file must claim something. This claim needs no step, and tells how far the tables go.
    let claim = Statement::cell(Table::so(Field::Binary).at(longest, longest), 0, 0);
    bundles.entry(long_codes_name(LEAST_DIMENSION)).or_default();
    for (name, steps) in bundles {
        let root = Proof::new(claim.clone(), Rule::Bounds, steps.into_values().collect());
        folder.stage_bundle(name, &root, &|step| step.is_a_file() || step.own.is_heavy)?;
    }
    folder.commit()
}
