//! Shares effort among all cells of a pool that lie below their upper bounds.

use super::direct;
use super::goal::{CodeParameters, Found, Sought};
use super::pool::Pool;
use super::quota::effort_of;
use super::round::{Round, RoundResult, is_in_reach};
use crate::limits::Deadline;
use rayon::prelude::*;
use std::cmp::Reverse;

/// The rounds between two updates of the pool. It must not depend on the number of threads.
const BATCH: usize = 16;

/// The search for the next distance in one cell.
struct Attempt {
    wanted: CodeParameters,
    upper: usize,
    rounds: u64,
    spent: u64,
}

impl Pool {
    /// Searches every cell [n,k] for codes better than its own and no better than `upper(n, k)`,
    /// until `effort` is spent over all cells together, or no cell is left. Whatever the effort,
    /// every cell has a code afterwards. The result is a function of the pool, the bounds, the
    /// seed and the effort, unless the deadline ends it.
    pub fn improve(
        &mut self,
        upper: &dyn Fn(usize, usize) -> usize,
        seed: u64,
        mut effort: u64,
        deadline: Deadline,
    ) {
        let cells: Vec<_> = (1..=self.max_n).flat_map(|n| (1..=n).map(move |k| (n, k))).collect();
        self.offer_all(cells.iter().map(|&(n, k)| direct::construct(n, k, Sought::Lcd)));
        let start = |&(n, k): &(usize, usize)| Attempt {
            wanted: CodeParameters { n, k, d: 0 },
            upper: upper(n, k),
            rounds: 0,
            spent: 0,
        };
        let mut attempts: Vec<Attempt> = cells.iter().map(start).collect();
        while effort > 0 && !deadline.has_passed() {
            attempts.retain_mut(|attempt| {
                let d = self.distance(attempt.wanted.n, attempt.wanted.k) + 1;
                if d != attempt.wanted.d {
                    (attempt.wanted.d, attempt.rounds, attempt.spent) = (d, 0, 0);
                }
                d <= attempt.upper
                    && !direct::settles(attempt.wanted)
                    && is_in_reach(attempt.wanted)
            });
            // Long codes of high dimension go first among equals, since they spread the furthest.
            let turn = |attempt: &Attempt| (attempt.spent + 1) << self.handicap(attempt.wanted);
            attempts.sort_by_cached_key(|own| (turn(own), Reverse((own.wanted.n, own.wanted.k))));
            let Some(first) = attempts.first() else { return };
            // A batch takes no cell far out of its turn.
            let horizon = 2 * turn(first);
            let mut batch = Vec::new();
            for attempt in &mut attempts {
                if batch.len() == BATCH || effort == 0 || turn(attempt) > horizon {
                    break;
                }
                batch.push((attempt.wanted, attempt.rounds));
                effort = effort.saturating_sub(effort_of(attempt.rounds));
                attempt.spent += effort_of(attempt.rounds);
                attempt.rounds += 1;
            }
            let play = |&(wanted, number): &(CodeParameters, u64)| {
                let round = Round::new(wanted, Sought::Lcd, seed, number);
                (!deadline.has_passed()).then(|| round.run(&self.neighbours(wanted)))
            };
            let outcomes: Vec<Option<RoundResult>> =
                batch.par_iter().with_max_len(1).map(play).collect();
            for RoundResult { found, parent } in outcomes.into_iter().map_while(|outcome| outcome) {
                self.offer_all(found);
                parent.into_iter().for_each(|parent| self.offer_parent(parent));
            }
        }
    }

    /// The binary logarithm of the factor by which a cell gets less effort, because codes that the
    /// wanted one would nearly give, by padding or by shortening, have not been found either.
    fn handicap(&self, CodeParameters { n, k, d }: CodeParameters) -> usize {
        let lacks = |n: usize, k: usize| self.best(n, k).is_some_and(|found| found.d < d);
        let longer = (1..=3).filter(|i| lacks(n + i, k)).count();
        let shorter = (1..=3.min(k)).filter(|i| lacks(n - i, k - i)).count();
        2 * longer.max(shorter)
    }

    /// The codes that are a column or two, or a row, away from the wanted one.
    fn neighbours(&self, CodeParameters { n, k, d }: CodeParameters) -> Vec<&Found> {
        let cells = (n - 2..=n + 2).flat_map(|n| (k - 1..=k + 2).map(move |k| (n, k)));
        cells.filter_map(|(n, k)| self.best(n, k)).filter(|found| found.d + 1 >= d).collect()
    }
}
