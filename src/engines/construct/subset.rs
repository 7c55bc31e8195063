//! The search for the rows of a matrix that span the best code.
//!
//! Part of a good set of rows is good, so a backtracking search that drops a set at its first light
//! word misses nothing. It is limited by a count of work, not by time, and is therefore repeatable.

use crate::algebra::code::{Word, reduce};
use std::collections::HashSet;

/// The 64-bit operations that one search for given k and d may take, unless the user says otherwise.
pub const DEFAULT_WORK: u64 = 30_000_000;

/// What the rows are chosen for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The greatest distance with `k` rows.
    Distance { k: usize },
    /// The most rows with distance at least `d`.
    Dimension { d: usize },
    /// Any `k` rows with distance at least `d`.
    Reach { k: usize, d: usize },
}

/// The best rows of the matrices offered so far.
#[derive(Clone, Debug)]
pub struct Selection {
    goal: Goal,
    work: u64,
    /// The distance or dimension reached; for [`Goal::Reach`], 1 on success.
    score: usize,
    /// Increasing row numbers, from 0, in the last matrix that brought an improvement.
    pub rows: Vec<usize>,
    /// Whether no matrix offered so far has better rows. It is false if the work ran out.
    pub exhaustive: bool,
}

impl Selection {
    pub fn new(goal: Goal, work: u64) -> Selection {
        Selection { goal, work, score: 0, rows: Vec::new(), exhaustive: true }
    }

    /// Searches the orthogonal `matrix`, and says whether it beats the earlier ones.
    pub fn offer(&mut self, matrix: &[Word]) -> bool {
        let n = matrix.first().map_or(0, Word::length);
        // The Singleton bound.
        let mut ceiling = match self.goal {
            Goal::Distance { k: given } | Goal::Dimension { d: given } => {
                (n + 1).saturating_sub(given)
            }
            Goal::Reach { .. } => 1,
        };
        let before = self.score;
        let mut ceiling_is_proved = true;
        // Most matrices improve nothing, so the next score is tried first, and then bisection.
        let mut trial = self.score + 1;
        while self.score < ceiling {
            let (k, d) = match self.goal {
                Goal::Distance { k } => (k, trial),
                Goal::Dimension { d } => (trial, d),
                Goal::Reach { k, d } => (k, d),
            };
            let outcome = find(matrix, k, d, self.work)
                .or_else(|_| find_by_checks(matrix, k, d, self.work).map(Some));
            match outcome {
                Ok(Some(rows)) => (self.score, self.rows) = (trial, rows),
                outcome => (ceiling, ceiling_is_proved) = (trial - 1, outcome.is_ok()),
            }
            trial = (self.score + ceiling).div_ceil(2);
        }
        self.exhaustive &= ceiling_is_proved;
        self.score > before
    }
}

/// The search was cut short, so it says nothing about what exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfWork;

/// The first `k` of the independent rows of `matrix` that span a code of distance at least `d`.
pub fn find(
    matrix: &[Word],
    k: usize,
    d: usize,
    work: u64,
) -> Result<Option<Vec<usize>>, OutOfWork> {
    if k > matrix.len() || d <= 1 {
        return Ok((k <= matrix.len()).then(|| (0..k).collect()));
    }
    let mut search = ChosenRows { matrix, k, d, work, chosen: Vec::new(), basis: Vec::new() };
    Ok(search.complete(0)?.then_some(search.chosen))
}

struct ChosenRows<'a> {
    matrix: &'a [Word],
    k: usize,
    d: usize,
    work: u64,
    chosen: Vec<usize>,
    /// A basis of the span of the chosen rows, with pivots. Each row is zero at the other pivots.
    basis: Vec<(usize, Word)>,
}

impl ChosenRows<'_> {
    /// Whether rows from number `first` on complete the chosen ones. If not, nothing has changed.
    fn complete(&mut self, first: usize) -> Result<bool, OutOfWork> {
        let missing = self.k - self.chosen.len();
        if missing == 0 {
            return Ok(true);
        }
        for next in first..=self.matrix.len() - missing {
            let mut row = self.matrix[next].clone();
            spend(&mut self.work, (self.basis.len() + 1) * row.limbs().len())?;
            reduce(&mut row, &self.basis);
            let Some(pivot) = row.pivot() else { continue };
            // The row is now zero at the pivots, so adding d rows of the basis gives weight >= d.
            if has_light_word(&self.basis, &mut row, self.d - 1, self.d, &mut self.work)? {
                continue;
            }
            let touched: Vec<usize> =
                (0..self.basis.len()).filter(|&i| self.basis[i].1.get(pivot)).collect();
            touched.iter().for_each(|&i| self.basis[i].1 ^= &row);
            self.basis.push((pivot, row.clone()));
            self.chosen.push(next);
            if self.complete(next + 1)? {
                return Ok(true);
            }
            self.chosen.pop();
            self.basis.pop();
            touched.iter().for_each(|&i| self.basis[i].1 ^= &row);
        }
        Ok(false)
    }
}

fn spend(work: &mut u64, operations: usize) -> Result<(), OutOfWork> {
    *work = work.checked_sub(operations as u64).ok_or(OutOfWork)?;
    Ok(())
}

/// Whether `sum` plus at most `terms` rows of `basis` can have weight below `d`.
fn has_light_word(
    basis: &[(usize, Word)],
    sum: &mut Word,
    terms: usize,
    d: usize,
    work: &mut u64,
) -> Result<bool, OutOfWork> {
    spend(work, sum.limbs().len())?;
    if sum.weight() < d {
        return Ok(true);
    }
    if terms == 0 {
        return Ok(false);
    }
    for (i, (_, row)) in basis.iter().enumerate() {
        *sum ^= row;
        let found = has_light_word(&basis[..i], sum, terms - 1, d, work)?;
        *sum ^= row;
        if found {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The most syndromes held at once.
const MAX_SYNDROMES: usize = 1 << 23;

/// A second try, for high rates, where the sums of rows are too many. The other rows of an
/// orthogonal matrix are a parity-check matrix, so each run of n - k rows is tested as one.
fn find_by_checks(
    matrix: &[Word],
    k: usize,
    d: usize,
    mut work: u64,
) -> Result<Vec<usize>, OutOfWork> {
    let n = matrix.len();
    for first in 0..n {
        let mut order: Vec<usize> = (0..n).map(|i| (first + i) % n).collect();
        // Leaving out checks only adds words.
        let checks: Vec<&Word> = order.drain(k..).take(128).map(|i| &matrix[i]).collect();
        spend(&mut work, n * checks.len())?;
        let column = |j| checks.iter().fold(0, |bits, row| bits << 1 | u128::from(row.get(j)));
        if are_independent(&(0..n).map(column).collect::<Vec<_>>(), d - 1, &mut work)? {
            order.sort_unstable();
            return Ok(order);
        }
    }
    Err(OutOfWork)
}

/// Whether every `count` columns are independent. A relation among them splits into two sets with
/// equal sums, of at most half of them, rounded down and up.
fn are_independent(columns: &[u128], count: usize, work: &mut u64) -> Result<bool, OutOfWork> {
    let mut seen = HashSet::from([0]);
    // Each sum comes with the first column that may still be added to it.
    let mut sums = vec![(0, 0)];
    for size in 1..=count.div_ceil(2) {
        for (start, first) in std::mem::take(&mut sums) {
            for (j, column) in columns.iter().enumerate().skip(first) {
                spend(work, 16)?;
                let sum = start ^ column;
                if seen.contains(&sum) {
                    return Ok(false);
                }
                if 2 * size <= count {
                    seen.insert(sum);
                    sums.push((sum, j + 1));
                }
            }
            if seen.len() > MAX_SYNDROMES {
                return Err(OutOfWork);
            }
        }
    }
    Ok(true)
}
