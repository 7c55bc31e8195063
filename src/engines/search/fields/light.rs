//! The light words of a code, by the method of Brouwer and Zimmermann.
//!
//! Most codes that are met are bad, so nothing is prepared before it is needed.

use super::matrix::Matrix;
use crate::algebra::code::multiples::{Sums, sums_of};
use crate::algebra::cpu::kernel;
use crate::check::Field;
use crate::check::rules::limb::Limb;

/// Takes a light word, and returns the weight below which further words are wanted.
type Visit<'a, L> = &'a mut dyn FnMut(L) -> usize;

/// The sums that show an [n,k] code to have distance `d`, if its information sets are disjoint.
pub fn sums_to_confirm(field: Field, [n, k, d]: [usize; 3]) -> u128 {
    let cost = |sets: usize| {
        let lacking = (sets * k).saturating_sub(n);
        let terms = (d + lacking).div_ceil(sets).min(k + 1);
        (1..terms).map(|terms| sums_of(field, k, terms)).sum::<u128>() * sets as u128
    };
    (1..=n.div_ceil(k)).map(cost).min().unwrap_or(0)
}

kernel! {
    /// Visits the light sums of `start` and one or two later rows, given by all their multiples.
    fn near<L>(start: L, later: &[L], is_pair: bool, below: usize, visit: Visit<L>) -> usize {
        let mut below = below;
        let units = L::FIELD.order() - 1;
        for first in 0..if is_pair { later.len() } else { 1 } {
            let (sum, rest) = match is_pair {
                true => (start.plus(later[first]), &later[(first / units + 1) * units..]),
                false => (start, later),
            };
            for &last in rest {
                if (sum.difference(last).count_ones() as usize) < below {
                    below = visit(sum.less(1, last));
                }
            }
        }
        below
    }
}

fn visit_sums<L: Limb>(rows: &[L], terms: usize, mut below: usize, visit: Visit<L>) -> usize {
    let units = L::FIELD.order() - 1;
    let mut multiples = Vec::with_capacity(if terms > 1 { units * rows.len() } else { 0 });
    for row in rows.iter().filter(|_| terms > 1) {
        multiples.extend(L::FIELD.units().map(|scalar| row.times(scalar)));
    }
    let sums = (terms > 3).then(|| Sums::new(rows, terms));
    for (i, &row) in rows.iter().enumerate() {
        below = match &sums {
            _ if below == 0 => break,
            Some(sums) => sums.visit_from(i, below, &mut |word, _| visit(word), &|| true),
            None if terms > 1 => near(row, &multiples[(i + 1) * units..], terms > 2, below, visit),
            None if row.weight() < below => visit(row),
            None => below,
        };
    }
    below
}

/// Makes as many of the `unused` columns as it can into pivots, and takes them out of that set.
fn systematic<L: Limb>(rows: &mut [L], unused: &mut u64) -> usize {
    let mut lacking = 0;
    for i in 0..rows.len() {
        let Some(place) = (rows[i].support() & *unused).checked_ilog2() else {
            lacking += 1;
            continue;
        };
        let place = place as usize;
        let unit = rows[i].times(L::FIELD.conjugate(rows[i].entry(place)));
        rows.iter_mut().for_each(|row| *row = row.less(row.entry(place), unit));
        rows[i] = unit;
        *unused &= !(1 << place);
    }
    lacking
}

/// Visits words of weight less than `below`, some more than once, and counts the `work`. Returns a
/// weight below which a multiple of every word was visited. That is the last bound given, unless
/// some stage has more than the `most` sums.
pub fn light_words<L: Limb>(
    code: &Matrix<L>,
    mut below: usize,
    most: u128,
    work: &mut u64,
    visit: Visit<L>,
) -> usize {
    let k = code.k();
    let mut unused =
        code.rows.iter().fold(0, |support, row| support | row.support()) & !code.pivots();
    // Each basis, the pivots that it lacks, and the most terms of the sums that are done.
    let mut bases = vec![(code.rows.clone(), 0, 0)];
    let mut bound = 1;
    for terms in 1..=k {
        for set in 0.. {
            if set == bases.len() {
                if bound >= below || (unused.count_ones() as usize + terms) < k || unused == 0 {
                    break;
                }
                let mut rows = bases[set - 1].0.clone();
                let lacking = systematic(&mut rows, &mut unused);
                *work += (60 + 3 * k * k) as u64;
                bound += usize::from(lacking == 0);
                bases.push((rows, lacking, 0));
            }
            let (rows, lacking, done) = &mut bases[set];
            while terms >= *lacking && *done < terms {
                let sums = sums_of(L::FIELD, k, *done + 1);
                if bound >= below || sums > most {
                    return bound.min(below);
                }
                *done += 1;
                below = visit_sums(rows, *done, below, visit);
                *work += 100 + sums as u64 / if below == 0 { 4 } else { 1 };
                bound += usize::from(*done >= *lacking);
                if *done == k {
                    return below;
                }
            }
        }
    }
    below
}

/// A lower bound on the distance. It is exact if it is at least `least` and `most` does not matter.
pub fn distance<L: Limb>(code: &Matrix<L>, least: usize, most: u128, work: &mut u64) -> usize {
    let mut visit = |word: L| if word.weight() < least { 0 } else { word.weight() };
    light_words(code, code.n + 1, most, work, &mut visit)
}
