//! The cyclic codes of one length, with and without a parity bit, and Construction X on pairs of them.

use super::records::{Records, even_family};
use super::ring::{Constituent, Ring};
use super::shape::{Module, ideals};
use super::trial::Trials;
use super::{Find, LONGEST_TABLE, ring};
use crate::algebra::code::{Code, Word};
use crate::algebra::random::Random;
use crate::check::MAX_LENGTH;
use std::collections::BTreeMap;

/// The most codes of one length beyond the table, where the smallest dimensions come first.
const MOST_LONG: usize = 1 << 13;

/// Construction X needs the distances of many codes, so it takes only those that are quick to list.
const MOST_PAIR_WORK: u128 = 1 << 21;

/// The bases that are tried for the tail of Construction X, since they give different hulls.
const TAILS: usize = 4;

/// For each constituent, how many of its layers a cyclic code has.
type Choice = Vec<u8>;

/// One cyclic code from each class under multipliers, with a dimension of at most `k`. `None` if there
/// are more than `most` codes.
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
        (2..=own).all(|factor| own % factor != 0 || m % factor != 0)
            && super::ring::coset(own % odd, odd).iter().all(|&other| other >= own % odd)
    };
    (1..m.min(2 * odd)).filter(is_new).map(|own| ring.images(own)).collect()
}

pub struct CyclicCodes<'a> {
    ring: &'static Ring,
    records: &'a Records,
    multipliers: Vec<Vec<usize>>,
    /// The length, and a parity bit.
    cycles: [usize; 2],
    choices: Vec<Choice>,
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

    fn images(&self, choice: &Choice) -> impl Iterator<Item = Choice> {
        self.multipliers.iter().map(|images| images.iter().map(|&i| choice[i]).collect())
    }

    /// The generator and the dimension.
    fn generator(&self, choice: &Choice) -> Option<(Word, usize)> {
        let module =
            |(constituent, &layers): (usize, &u8)| Module { constituent, layers: layers.into() };
        let modules =
            Vec::from_iter(choice.iter().enumerate().filter(|own| *own.1 > 0).map(module));
        ideals(self.ring, &modules).pop()
    }

    /// The limbs of the generator with its parity bit, and the dimension.
    fn extended(&self, choice: &Choice) -> Option<[(Vec<u64>, usize); 1]> {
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

    /// Construction X on each code and those with one constituent less, where that beats a record.
    /// `tail` gives the shortest known even code of a dimension and a distance.
    pub fn with_tails(
        &self,
        tail: &dyn Fn(usize, usize) -> Option<Code>,
        most_work: u128,
    ) -> Vec<Find> {
        let mut trials = Trials::new(self.records, &self.cycles, MOST_PAIR_WORK);
        let mut weigh = |choice: &Choice| {
            let generators = self.extended(choice)?;
            let k = generators[0].1;
            let is_quick = k.min(self.ring.order + 1 - k) <= 32 && trials.load(&generators);
            let d = is_quick.then(|| trials.distance(2))??;
            (d >= 6).then(|| (choice.clone(), d))
        };
        let distances = BTreeMap::from_iter(self.choices.iter().filter_map(&mut weigh));
        let mut code =
            |choice: &Choice| trials.load(&self.extended(choice)?).then(|| trials.code());
        let mut random = Random::new(0);
        let mut finds = BTreeMap::new();
        for (choice, &d) in &distances {
            for dropped in (0..choice.len()).filter(|&i| choice[i] > 0) {
                let mut smaller = choice.clone();
                smaller[dropped] -= 1;
                let least = self.images(&smaller).min().and_then(|least| distances.get(&least));
                let degree = self.ring.constituents[dropped].degree;
                for wanted in (d + 2..=least.copied().unwrap_or(0)).step_by(2) {
                    let Some(tail) = tail(degree, wanted - d) else { continue };
                    let Some((_, k)) = self.generator(choice) else { continue };
                    // A parity bit that is 0 throughout is left out.
                    let n = self.ring.order + tail.n();
                    if n > LONGEST_TABLE || wanted < self.records.needed(n, k, k % 2) {
                        continue;
                    }
                    let (Some(whole), Some(part)) = (code(choice), code(&smaller)) else {
                        continue;
                    };
                    let joined = (0..TAILS).map(|_| joined(&whole, &part, &tail, &mut random));
                    let Some((hull, best)) = joined.map(|own| (own.hull_dimension(), own)).min()
                    else {
                        continue;
                    };
                    if wanted >= self.records.needed(best.n(), k, hull) {
                        let family = even_family([best.n(), k, wanted], hull);
                        let find = || {
                            Find::listed(
                                &best,
                                family,
                                "Construction X on two cyclic codes",
                                most_work,
                            )
                        };
                        finds.entry(family).or_insert_with(find);
                    }
                }
            }
        }
        finds.into_values().flatten().collect()
    }
}

/// Each word of `whole`, followed by a word of `tail` that tells its coset of `part`. Zero columns go.
fn joined(whole: &Code, part: &Code, tail: &Code, random: &mut Random) -> Code {
    let mut marks = tail.rows().to_vec();
    for _ in 0..4 * marks.len() {
        let [a, b] = [(); 2].map(|()| random.below(marks.len()));
        let other = marks[b].clone();
        marks[a].add(u8::from(a != b), &other);
    }
    // In reduced echelon form, the rows with the other pivots stand for the cosets.
    let own_pivots = part.pivots();
    let others =
        whole.rows().iter().filter(|row| row.pivot().is_some_and(|own| !own_pivots.contains(&own)));
    let zero = Word::zero(tail.n());
    let pairs = others.zip(&marks).chain(part.rows().iter().map(|row| (row, &zero)));
    let code =
        Code::span(whole.n() + tail.n(), pairs.map(|(a, b)| a.bits().chain(b.bits()).collect()));
    let used = (0..code.n()).filter(|&i| code.rows().iter().any(|row| row.get(i)));
    code.rearranged(&Vec::from_iter(used))
}
