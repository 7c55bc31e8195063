//! Random quasi-cyclic codes, for long codes of a dimension that is too large for a tabu search and
//! small enough for their distance to be listed.

use crate::algebra::code::distance::{listing_work, minimum_distance_within};
use crate::algebra::code::{Code, Word};
use crate::algebra::random::Random;
use crate::check::Family;
use crate::check::rules::witness::MAX_WORK;
use crate::limits::Deadline;

/// So many sums of rows expose most codes that have a light word.
const SCREENING: u128 = 1 << 13;

/// About the work of making one code, for each entry of its matrix.
const WORK_PER_ENTRY: u128 = 40;

/// The unit matrix, followed by circulant blocks of an order near k. The last block is cut short.
fn quasi_cyclic(n: usize, k: usize, random: &mut Random) -> Code {
    let order = k + random.below(4);
    let first = Vec::from_iter((0..n + order).map(|_| random.bits() & 1 == 1));
    let entry = |i: usize, j: usize| match j.checked_sub(k) {
        None => i == j,
        Some(j) => first[j - j % order + (j + i) % order],
    };
    Code::span(n, (0..k).map(|i| Word::from_fn(n, |j| entry(i, j))))
}

/// Draws codes of the family's length and dimension with about this much `work`, and returns the
/// best with its distance, if that is at least the family's. Checking it takes no more work.
pub fn best(family: &Family, work: u64, deadline: Deadline) -> Option<(Code, usize)> {
    let [n, k, mut d] = family.parameters();
    let mut random = Random::new(work);
    let mut best = None;
    let mut spent = 0;
    let work = u128::from(work);
    let limbs = n.div_ceil(64) as u128;
    let making = WORK_PER_ENTRY * (n * k) as u128;
    while spent < work && deadline.affords(making as u64) {
        let code = quasi_cyclic(n, k, &mut random);
        spent += making;
        let mut sums = SCREENING;
        while (!family.is_lcd() || code.is_lcd()) && !deadline.has_passed() {
            let distance = minimum_distance_within(&code, sums, deadline)?;
            spent += sums * limbs;
            deadline.spend((sums * limbs).min(work) as u64);
            if distance.upper() < d {
                break;
            }
            let is_affordable = |&d: &usize| listing_work(&code, d) <= work.min(MAX_WORK);
            if !is_affordable(&d) {
                return best;
            }
            if let Some(reached) = (d..=distance.lower).rev().find(is_affordable) {
                (best, d) = (Some((code.clone(), reached)), reached + 1);
            }
            sums = sums.saturating_mul(8);
        }
    }
    best
}
