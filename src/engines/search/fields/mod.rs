//! The search over GF(3) and GF(4), for lengths up to 64.
//!
//! All methods feed one pool, on one thread. The next step depends on the seed and on the work that
//! was counted so far, so effort and deadline decide only where the sequence ends.

mod columns;
mod cosets;
mod light;
mod matrix;
mod modules;
mod orbits;
mod pool;
mod round;
pub(super) mod steer;
mod symmetry;

use super::quota::effort_of;
use super::{Found, UNIT};
use crate::check::rules::limb::{Limb, with_limb};
use crate::check::rules::witness::MAX_WORK;
use crate::check::{Family, Field, Place};
use crate::limits::Deadline;
use matrix::{LONGEST, Matrix};
use pool::{Origin, Pool, REACH};
use round::{Round, is_plausible};
use std::collections::BTreeMap;

/// How much less a cell is searched if not even a linear code with its next distance is known.
const LONG_SHOT: u64 = 4;

/// The rounds of a cell grow up to this effort, so that no deadline is missed by much.
const LONGEST_ROUND: u64 = 64;

/// A cell that is searched.
struct Aim {
    /// The codes that reach its upper bound.
    family: Family,
    /// The least distance that is of use.
    least: usize,
    rounds: u64,
    /// The work of each method.
    spent: [u64; 5],
}

impl Aim {
    fn new(family: Family, least: usize) -> Aim {
        Aim { family, least, rounds: 0, spent: [0; 5] }
    }

    /// The family with the next distance, if the cell is open.
    fn goal<L: Limb>(&self, pool: &Pool<L>) -> Option<Family> {
        let next = (pool.best_distance(&self.family) + 1).max(self.least);
        let d = if pool.target.is_some() && self.rounds % 4 < 3 { self.family.d() } else { next };
        let d = if pool.target.is_some() { d.min(self.family.d()) } else { d };
        let goal = self.family.with_distance(d).tightened()?;
        (goal.d() <= self.family.d() && is_within_reach(&goal)).then_some(goal)
    }

    /// Gives the methods their shares of one more round.
    fn play<L: Limb>(&mut self, goal: Family, pool: &mut Pool<L>, deadline: Deadline) {
        let end = pool.work + UNIT * effort_of(self.rounds).min(LONGEST_ROUND);
        self.rounds += 1;
        let is_small =
            |dimension: usize, most: usize| u64::from(L::FIELD.vectors(dimension) <= most);
        let orbits = 3 * is_small(goal.k(), 20_000) + 6 * is_small(goal.k(), 1100);
        let checks =
            2 * is_small(goal.redundancy(), 1 << 20) + 3 * is_small(goal.redundancy(), 70_000);
        let shares = [10, orbits, checks, 3, 1];
        let mut round = Round { pool, goal, end };
        while round.goes_on() && !deadline.has_passed() {
            let methods = (0..shares.len()).filter(|&i| shares[i] > 0);
            let method = methods.min_by_key(|&i| self.spent[i] / shares[i]).unwrap_or(0);
            let before = round.pool.work;
            match method {
                0 => round.sum_modules(),
                1 => round.exchange_orbits(),
                2 => round.exchange_checks(),
                3 => round.exchange_columns(),
                _ => round.revisit(),
            }
            round.pool.work += 500;
            // A method that does not apply loses its turn, and costs the round next to nothing.
            self.spent[method] += (round.pool.work - before).max(10_000);
            round.end = end;
        }
    }
}

fn is_within_reach(family: &Family) -> bool {
    is_plausible(family.field(), family.parameters())
        && light::sums_to_confirm(family.field(), family.parameters()) <= MAX_WORK
}

/// Plays a round at the open cell that has had the least work, again and again. Spreading the
/// records may take as much work as the rounds.
fn run<L: Limb>(pool: &mut Pool<L>, mut aims: Vec<Aim>, effort: u64, deadline: Deadline) {
    let mut queue = std::collections::BTreeSet::from_iter((0..aims.len()).map(|i| (0, i)));
    let most = effort.saturating_mul(UNIT);
    let goes_on =
        |pool: &Pool<L>| pool.work < most && pool.member.is_none() && !deadline.has_passed();
    while let Some((waited, i)) = queue.pop_first().filter(|_| goes_on(pool)) {
        let Some(goal) = aims[i].goal(pool) else { continue };
        let before = pool.work;
        aims[i].play(goal, pool, deadline);
        let work = pool.work - before + 1;
        let end = pool.work + work.max(UNIT);
        while pool.work < end && goes_on(pool) && pool.spread_record() {}
        let is_known = pool.best_distance(&Family::linear(goal.n(), goal.k(), 1)) >= goal.d();
        queue.insert((waited + work * if is_known { 1 } else { LONG_SHOT }, i));
    }
}

pub(super) fn is_checkable_within(family: &Family, work: u64) -> bool {
    let [n, k, d] = family.parameters();
    (1..=n).contains(&k)
        && n <= LONGEST
        && light::sums_to_confirm(family.field(), [n, k, d.min(n)]) <= u128::from(work)
}

pub(super) fn find(family: &Family, seed: u64, effort: u64, deadline: Deadline) -> Option<Found> {
    let family = family.with_distance(family.d().max(1));
    let tight = family.validate().ok().and_then(|()| family.tightened()).filter(is_within_reach)?;
    let [n, k, _] = tight.parameters();
    let has_dual = k == n || is_plausible(tight.field(), [n, n - k, tight.dual_distance().max(1)]);
    // A self-dual ternary code has a length that 4 divides.
    let is_void = tight.field() == Field::Ternary && 2 * tight.min_hull() == n && n % 4 == 2;
    if !has_dual || is_void {
        return None;
    }
    with_limb!(tight.field(), L => {
        let mut pool = Pool::<L>::new(seed);
        pool.target = Some(tight);
        pool.admit(&tight, REACH);
        run(&mut pool, vec![Aim::new(tight, tight.d() - 1)], effort, deadline);
        pool.member
    })
}

/// Searches many cells of tables of distances at once, each up to its upper bound. Returns the best
/// code of every cell in which that is better than all the `known` ones.
///
/// Cells and codes over another field, or longer than 64, are passed over. So are all over GF(2).
pub fn campaign(
    field: Field,
    known: Vec<Found>,
    cells: &[(Place, usize)],
    seed: u64,
    effort: u64,
    deadline: Deadline,
) -> Vec<Found> {
    let is_own = |own: &Family| own.field() == field && !own.is_binary() && own.n() <= LONGEST;
    let families = cells.iter().map(|&(place, upper)| (place.family(1), upper));
    let families = families.filter(|(own, _)| is_own(own) && own.validate().is_ok());
    let cells = Vec::from_iter(families);
    with_limb!(field, L => improve::<L>(&known, &cells, seed, effort, deadline))
}

fn improve<L: Limb>(
    known: &[Found],
    cells: &[(Family, usize)],
    seed: u64,
    effort: u64,
    deadline: Deadline,
) -> Vec<Found> {
    let mut pool = Pool::<L>::new(seed);
    for (family, upper) in cells {
        pool.admit(family, if *upper > 0 { REACH } else { 0 });
    }
    let mut before: BTreeMap<[usize; 2], Vec<(usize, usize)>> = BTreeMap::new();
    for found in known {
        let Some(code) = Matrix::<L>::new(&found.code) else { continue };
        before.entry([code.n, code.k()]).or_default().push((code.hull(), found.d));
        pool.offer(&code, found.d, &Origin::new(&found.how));
    }
    pool.work = 0;
    let aims = cells.iter().map(|(family, upper)| Aim::new(family.with_distance(*upper), 1));
    run(&mut pool, aims.collect(), effort, deadline);
    let mut better = BTreeMap::new();
    for (family, _) in cells {
        let hulls = family.min_hull()..=family.max_hull();
        let old = before.get(&[family.n(), family.k()]).into_iter().flatten();
        let old = old.filter(|(hull, _)| hulls.contains(hull)).map(|&(_, d)| d).max();
        if let Some(slot) = pool.best(family).filter(|slot| Some(slot.d) > old) {
            let (code, origin) = &slot.codes[0];
            better.insert([code.n, code.k(), code.hull()], origin.found(code, slot.d));
        }
    }
    better.into_values().collect()
}
