//! The rule `shifts`: a binary code that a few words span with their shifts.
//!
//! Some shift of a light word is light on any one information set (Lemma E15 of
//! `docs/specification/every-length.md`). So one basis serves where a witness needs several.

use super::rows::{self, Row};
use super::witness::{self, check_sums, count_sums, read_row, require_conditions};
use super::{Cause, Context};
use crate::check::model::{Family, Field, MAX_LENGTH, Scope, require};
use serde::{Deserialize, Serialize};

pub const SCOPE: Scope = Scope {
    fields: &[Field::Binary],
    longest: MAX_LENGTH,
    weights: true,
    hull: true,
    further: true,
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shifts {
    /// How the code was found. It is for the reader and proves nothing.
    pub found: String,
    /// The lengths of consecutive blocks of coordinates. The shift turns each block by one place.
    pub cycles: Vec<usize>,
    /// Words as strings of digits. The code is spanned by them and all their shifts.
    pub generators: Vec<String>,
}

/// The block of each coordinate, and its place there, from 1.
fn places(cycles: &[usize]) -> Vec<(usize, usize)> {
    let of_block = |(block, &length): (usize, &usize)| (1..=length).map(move |own| (block, own));
    cycles.iter().enumerate().flat_map(of_block).collect()
}

/// The coordinates in an order whose every beginning has about the same share of each block.
pub fn spread(cycles: &[usize]) -> Vec<usize> {
    let places = places(cycles);
    let mut order = Vec::from_iter(0..places.len());
    let across = |own: usize, other: usize| places[own].1 * cycles[places[other].0];
    order.sort_by(|&a, &b| across(a, b).cmp(&across(b, a)));
    order
}

/// Some shift of a word of this weight or less has at most so many ones on the `pivots`.
pub fn most_terms(cycles: &[usize], pivots: &[usize], weight: usize) -> usize {
    let places = places(cycles);
    let mut shares = vec![0; cycles.len()];
    pivots.iter().for_each(|&pivot| shares[places[pivot].0] += 1);
    shares.iter().zip(cycles).map(|(share, length)| weight * share / length).max().unwrap_or(0)
}

impl Shifts {
    /// A basis of the code, which must have the length and the dimension of the family.
    ///
    /// A generator is shifted until it lies in the span so far, which the shift then maps into itself.
    pub fn basis(&self, family: &Family) -> Result<Vec<Row<u64>>, Cause> {
        let [n, k, _] = family.parameters();
        let are_lengths = self.cycles.iter().all(|length| (1..=n).contains(length));
        require!(are_lengths && self.cycles.iter().sum::<usize>() == n, Cause::Cycles { n });
        require!((1..=k).contains(&self.generators.len()), Cause::GeneratorCount { k });
        let source = |(i, &(block, own)): (usize, &(usize, usize))| match own {
            1 => i + self.cycles[block] - 1,
            _ => i - 1,
        };
        let sources = Vec::from_iter(places(&self.cycles).iter().enumerate().map(source));
        let mut basis: Vec<(usize, Row<u64>)> = Vec::new();
        for (i, text) in self.generators.iter().enumerate() {
            let mut word = read_row::<u64>(text, i, n)?;
            loop {
                let mut rest = word.clone();
                for (pivot, row) in &basis {
                    if rows::entry(&rest, *pivot) == 1 {
                        rest.iter_mut().zip(row).for_each(|(own, other)| *own ^= other);
                    }
                }
                let Some(pivot) = (0..n).find(|&j| rows::entry(&rest, j) == 1) else { break };
                basis.push((pivot, rest));
                word = rows::pack(sources.iter().map(|&j| rows::entry(&word, j)));
            }
        }
        require!(basis.len() == k, Cause::Rank { rank: basis.len(), k });
        Ok(basis.into_iter().map(|(_, row)| row).collect())
    }

    /// Makes the `basis` systematic. Returns the work of confirming distance `d`, and the most terms of a sum.
    pub fn plan(&self, basis: &mut [Row<u64>], d: usize) -> (u128, usize) {
        let pivots = rows::eliminate(basis, spread(&self.cycles).into_iter());
        let is_even = basis.iter().all(|row| rows::weight(row).is_multiple_of(2));
        let light = d - 1 - usize::from(is_even && d.is_multiple_of(2));
        let terms = most_terms(&self.cycles, &pivots, light).min(basis.len());
        let limbs = basis.first().map_or(0, Vec::len);
        (count_sums(Field::Binary, basis.len(), terms) * limbs as u128, terms)
    }
}

pub(super) fn check(family: &Family, proof: &Shifts, context: &Context) -> Result<(), Cause> {
    let [n, k, d] = family.parameters();
    require!(family.dual_distance() <= 1, Cause::Inapplicable);
    context.account.spend((n * n * (n + k + 8) / 32) as u64)?;
    let mut basis = proof.basis(family)?;
    require_conditions(family, &basis)?;
    let (work, terms) = proof.plan(&mut basis, d);
    witness::charge(work, context)?;
    check_sums(&basis, 1..2, &mut vec![0; (terms + 1) * n.div_ceil(64)], d)
}
