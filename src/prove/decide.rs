//! Settles whether any family has a member: by what is known, and then by searching and refuting in
//! turn, with ever more work.

use super::engines::derive::from_known;
use super::matrix::{is_quick_to_list, member};
use super::planner::Planner;
use super::split::{by_reduction, by_shorter, splits};
use super::task::Run;
use super::work::{self, WorkLimit};
use super::{closed, schedule};
use crate::algebra::code::Code;
use crate::check::rules::reduce::Reduction;
use crate::check::{Family, Rule, Statement, Table};
use crate::engines::search::{UNIT, find, is_checkable_within};
use crate::store::steps::witness;
use crate::store::{Known, Proof};
use std::sync::Arc;

/// The proof is not yet checked. It claims that the family has a member, or that it is empty.
pub enum Decision {
    Member(Arc<Proof>, Code),
    Empty(Arc<Proof>),
}

/// The work of refuting and of searching in the first rounds, which are short.
const QUICK_ROUNDS: [(u64, u64); 3] = [
    (work::ANY_LP, work::SHORT_SEARCH / 16),
    (work::QUICK_COVER, work::SHORT_SEARCH),
    (work::SHORT_SDP, 2 * work::SHORT_SEARCH),
];

/// `None` if the time runs out, or no engine can take the family on.
pub fn decide(run: &Run, known: &mut Known, family: Family) -> Option<Decision> {
    let scales = (0..work::ROUNDS).map(|round| work::GROWTH.pow(round));
    let long_rounds = scales.map(|scale| {
        (work::FIRST_COVER.saturating_mul(scale), work::FIRST_SEARCH.saturating_mul(scale))
    });
    in_rounds(run, known, family, &Vec::from_iter(QUICK_ROUNDS.into_iter().chain(long_rounds)))
}

/// The same with about a second's work.
pub fn decide_briefly(run: &Run, known: &mut Known, family: Family) -> Option<Decision> {
    in_rounds(run, known, family, &QUICK_ROUNDS[..2])
}

fn in_rounds(
    run: &Run,
    known: &mut Known,
    family: Family,
    rounds: &[(u64, u64)],
) -> Option<Decision> {
    let [n, k, _] = family.parameters();
    let place = Table::of(&family).unwrap_or(Table::lin(family.field())).at(n, k);
    closed::extend(known, place);
    if let Some(decision) = by_known(known, family) {
        return Some(decision);
    }
    if n > closed::LONGEST_PLAIN {
        schedule::attempt(run, known, place);
    }
    for &(refuting, searching) in rounds {
        let planner = Planner::new(run, WorkLimit::flat(refuting));
        for side in sides(family) {
            let decision = by_known(known, family);
            if decision.is_some() || run.deadline.has_passed() {
                return decision;
            }
            if !planner.refute(known, side) && !known.is_inhabited(&side) {
                search(run, known, side, searching);
            }
        }
    }
    by_known(known, family)
}

/// The family, and that of its binary duals if those are asked to have a distance.
fn sides(family: Family) -> Vec<Family> {
    let dual = family.dual(family.dual_distance());
    let dual = dual.with_hull(dual.conditions().hull.within(dual.k()));
    let has_dual = family.is_binary() && family.dual_distance() > 1 && dual.validate().is_ok();
    [family].into_iter().chain(has_dual.then_some(dual)).collect()
}

fn search(run: &Run, known: &mut Known, family: Family, work: u64) {
    let is_checkable = is_checkable_within(&family, work);
    let found = is_checkable.then(|| find(&family, 0, work / UNIT, run.deadline)).flatten();
    known.extend(&found.map(|found| Proof::of_member(&found.code, &family, &found.how)));
}

/// With no search and no new lemma.
fn by_known(known: &Known, family: Family) -> Option<Decision> {
    let member = || sides(family).into_iter().find_map(|side| known_member(known, family, side));
    refutation(known, family).map(Decision::Empty).or_else(member)
}

/// The cheapest of the steps that lead from the family to known lemmas.
fn refutation(known: &Known, family: Family) -> Option<Arc<Proof>> {
    let own = known.refutation(&family).filter(|proof| proof.claim == Statement::None(family));
    let reductions = splits(&family).into_iter().map(|(reduction, _)| reduction);
    let reduced = reductions.chain([Reduction::Direct]).map(|own| by_reduction(family, own, known));
    let by_dual = sides(family).get(1).and_then(|dual| {
        let lemma = (!dual.is_excluded_by(&[])).then(|| known.refutation(dual).cloned());
        let premises = lemma.map_or(Some(Vec::new()), |lemma| Some(vec![lemma?]))?;
        Some(Proof::new(Statement::None(family), Rule::Dual, premises))
    });
    let ways =
        [own.cloned()].into_iter().chain(reduced).chain([by_shorter(family, known), by_dual]);
    ways.flatten().min_by_key(|proof| proof.cost)
}

/// A member from what is known of one `side`: the family itself, or its duals.
fn known_member(known: &Known, family: Family, side: Family) -> Option<Decision> {
    let from = |source: Option<&Arc<Proof>>| {
        let (code, how) = member(&side, source.map(|proof| &**proof))?;
        let code = if side == family { code } else { code.dual() };
        let is_listed = side != family || is_quick_to_list(&code, family.d());
        let claim = Statement::Member(family);
        // A distance that is too costly to list rests on the way in which the code was built.
        let proof = match is_listed {
            true => Proof::new(claim, witness(&code, family.d(), &how).rule, Vec::new()),
            false => Proof::new(claim, Rule::Bounds, source.into_iter().cloned().collect()),
        };
        code.meets(&family).then_some(Decision::Member(proof, code))
    };
    let given = known.is_inhabited(&side).then(|| from(known.code(&side))).flatten();
    given.or_else(|| from(Some(&from_known(&side, known)?)))
}
