//! The cyclic codes of one length, with and without a parity bit.

use super::records::Records;
use super::ring::{Constituent, Ring};
use super::shape::{Module, ideals};
use super::trial::Trials;
use super::{Find, LONGEST_TABLE, ring};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use std::collections::BTreeMap;

/// The most codes of one length beyond the table, where the smallest dimensions come first.
const MOST_LONG: usize = 1 << 13;

/// For each constituent, how many of its layers a cyclic code has.
pub type Choice = Vec<u8>;

/// The cyclic codes of dimension at most `k`. `None` if there are more than `most`.
fn choices(ring: &Ring, k: usize, most: usize) -> Option<Vec<Choice>> {
    let mut all = vec![(0, Choice::new())];
    for own in &ring.constituents {
        let longer = |(used, start): &(usize, Choice)| {
            let layers = 0..=own.layers.len().min((k - used) / own.degree);
            Vec::from_iter(
                layers.map(|j| (used + j * own.degree, [&start[..], &[j as u8]].concat())),
            )
        };
        all = all.iter().flat_map(longer).collect();
        (all.len() <= most).then_some(())?;
    }
    Some(all.into_iter().filter(|own| own.0 > 0).map(|own| own.1).collect())
}

/// What the multipliers do to the constituents.
fn multipliers(ring: &Ring) -> Vec<Vec<usize>> {
    let m = ring.order;
    let odd = m / ring.repeats();
    let is_new = |&own: &usize| {
        (2..=own).all(|factor| !own.is_multiple_of(factor) || !m.is_multiple_of(factor))
            && super::ring::coset(own % odd, odd).iter().all(|&other| other >= own % odd)
    };
    (1..m.min(2 * odd)).filter(is_new).map(|own| ring.images(own)).collect()
}

pub struct CyclicCodes<'a> {
    pub ring: &'static Ring,
    pub records: &'a Records,
    multipliers: Vec<Vec<usize>>,
    /// The length, and a parity bit.
    pub cycles: [usize; 2],
    /// One from each class under the multipliers.
    pub choices: Vec<Choice>,
}

impl<'a> CyclicCodes<'a> {
    pub fn new(length: usize, records: &'a Records) -> CyclicCodes<'a> {
        let ring = ring(length);
        let choices = match length <= LONGEST_TABLE + 1 {
            true => choices(ring, length - 1, usize::MAX),
            false => (1..=8).rev().find_map(|part| choices(ring, 6 * part, MOST_LONG)),
        };
        let cycles = [length, 1];
        let mut codes = CyclicCodes {
            ring,
            records,
            multipliers: multipliers(ring),
            cycles,
            choices: Vec::new(),
        };
        let is_least = |own: &Choice| codes.images(own).all(|image| image >= *own);
        codes.choices = choices.into_iter().flatten().filter(is_least).collect();
        codes
    }

    pub fn images(&self, choice: &Choice) -> impl Iterator<Item = Choice> {
        self.multipliers.iter().map(|images| images.iter().map(|&i| choice[i]).collect())
    }

    /// The generator and the dimension.
    pub fn generator(&self, choice: &Choice) -> Option<(Word, usize)> {
        let module =
            |(constituent, &layers): (usize, &u8)| Module { constituent, layers: layers.into() };
        let modules =
            Vec::from_iter(choice.iter().enumerate().filter(|own| *own.1 > 0).map(module));
        ideals(self.ring, &modules).pop()
    }

    /// The limbs of the generator with its parity bit, and the dimension.
    pub fn extended(&self, choice: &Choice) -> Option<[(Vec<u64>, usize); 1]> {
        let (word, k) = self.generator(choice)?;
        Some([(Word::from_iter(word.bits().chain([word.weight() % 2 == 1])).limbs().to_vec(), k)])
    }

    fn hull(&self, choice: &Choice) -> usize {
        let in_hull = |(own, &layers): (&Constituent, &u8)| {
            own.degree * usize::from(layers).min(own.layers.len() - usize::from(choice[own.mirror]))
        };
        self.ring.constituents.iter().zip(choice).map(in_hull).sum()
    }

    /// Those that beat a record, with a distance that takes the checker at most this work.
    pub fn best(&self, most_work: u128) -> Vec<Find> {
        let length = self.ring.order;
        let mut plain = Trials::new(self.records, &self.cycles[..1], most_work);
        let mut extended = Trials::new(self.records, &self.cycles, most_work);
        let mut floors = BTreeMap::new();
        let mut finds = Vec::new();
        for choice in &self.choices {
            let Some((word, k)) = self.generator(choice) else { continue };
            let mut test =
                |trials: &mut Trials, generators: &[(Vec<u64>, usize)], bits: usize, how: &str| {
                    let (n, hull) = (length + bits, self.hull(choice) + bits * (length % 2));
                    let floor = floors
                        .entry((n, k, hull))
                        .or_insert_with(|| self.records.needed(n, k, hull));
                    let is_in_reach = *floor <= n && trials.load(generators);
                    if is_in_reach
                        && let Some(find) = trials.test(generators, *floor, &|| how.to_owned())
                    {
                        *floor = find.family.d() + 2;
                        finds.push(find);
                    }
                };
            test(&mut plain, &[(word.limbs().to_vec(), k)], 0, "a cyclic code");
            if let Some(generators) =
                self.extended(choice).filter(|_| word.weight() % 2 == 1 && length < MAX_LENGTH)
            {
                test(&mut extended, &generators, 1, "an extended cyclic code");
            }
        }
        finds
    }
}
