//! Draws codes of one shape, and keeps the first that beats a record.

use super::records::{Records, even_family};
use super::twist::Twist;
use super::weigh::Weigher;
use super::{Find, LONGEST_TABLE};
use crate::algebra::code::{Code, Word};
use crate::algebra::random::Random;
use crate::check::rules::shifts::Shifts;
use crate::check::{Divisibility, Rule};

/// The hull is worth finding before a listing of more than this.
const HULL_COST: u128 = 1 << 16;

/// Adds the first `count` shifts of `word` to `rows`.
fn push_shifts(rows: &mut Vec<u64>, word: &[u64], cycles: &[usize], count: usize) {
    rows.extend(word);
    for _ in 1..count {
        let old = rows.len() - word.len();
        for i in 0..word.len() {
            rows.push(rows[old + i] << 1 | if i == 0 { 0 } else { rows[old + i - 1] >> 63 });
        }
        let (before, new) = rows[old..].split_at_mut(word.len());
        let mut start = 0;
        for length in cycles {
            let end = start + length;
            let last = before[(end - 1) / 64] >> ((end - 1) % 64) & 1;
            new[start / 64] = new[start / 64] & !(1 << (start % 64)) | last << (start % 64);
            start = end;
        }
        new[word.len() - 1] &= u64::MAX >> (start.wrapping_neg() % 64);
    }
}

/// The words in which a generator may lie, and how many of its shifts are independent.
pub struct Space {
    pub spanning: Vec<Word>,
    pub dimension: usize,
}

impl Space {
    /// The even multiples of an element of the ring: all, or those by words that the twist fixes.
    pub fn new(
        (element, dimension): &(Word, usize),
        cycles: &[usize],
        twist: Option<&Twist>,
    ) -> Space {
        let n = cycles.iter().sum();
        let count = |length: usize| if twist.is_some() { length } else { length.min(*dimension) };
        let mut multiples = Vec::new();
        let mut start = 0;
        for &length in cycles {
            let mut word = Word::zero(n);
            (0..element.length())
                .filter(|&i| element.get(i))
                .for_each(|i| word.flip(start + i % length));
            push_shifts(&mut multiples, word.limbs(), cycles, count(length));
            start += length;
        }
        let multiples = multiples.chunks(n.div_ceil(64)).map(|own| Word::from_limbs(n, own));
        let mut spanning = Vec::from_iter(multiples);
        if let Some(twist) = twist {
            let sum = |orbit: &Vec<usize>| Word::sum(n, orbit.iter().map(|&i| &spanning[i]));
            spanning = twist.orbits.iter().map(sum).collect();
        }
        if let Some(odd) = spanning.iter().find(|word| word.weight() % 2 == 1).cloned() {
            spanning
                .iter_mut()
                .filter(|word| word.weight() % 2 == 1)
                .for_each(|word| *word ^= &odd);
        }
        spanning.retain(|word| word.weight() > 0);
        Space { spanning, dimension: *dimension }
    }

    pub fn draw(&self, word: &mut [u64], random: &mut Random) {
        word.fill(0);
        for some in self.spanning.chunks(64) {
            for i in crate::algebra::bits::ones(random.bits() >> (64 - some.len())) {
                word.iter_mut().zip(some[i].limbs()).for_each(|(own, other)| *own ^= other);
            }
        }
    }
}

/// Tests codes with these cycles against the records.
pub struct Trials<'a> {
    pub records: &'a Records,
    cycles: &'a [usize],
    /// The most work that the checker may need for a distance.
    most_work: u128,
    pub weigher: Weigher,
    rows: Vec<u64>,
}

impl<'a> Trials<'a> {
    pub fn new(records: &'a Records, cycles: &'a [usize], most_work: u128) -> Trials<'a> {
        Trials { records, cycles, most_work, weigher: Weigher::new(cycles), rows: Vec::new() }
    }

    /// Takes the code of these generators, each with its dimension. Tells whether it has their sum.
    pub fn load(&mut self, generators: &[(Vec<u64>, usize)]) -> bool {
        self.rows.clear();
        for (word, dimension) in generators {
            push_shifts(&mut self.rows, word, self.cycles, *dimension);
        }
        let k: usize = generators.iter().map(|own| own.1).sum();
        self.weigher.work += (self.rows.len() * 3 + k * self.cycles.len() * 2) as u64;
        let is_even =
            |word: &[u64]| word.iter().fold(0, |sum, limb| sum ^ limb).count_ones() % 2 == 0;
        self.weigher.is_even = generators.iter().all(|own| is_even(&own.0));
        (1..=LONGEST_TABLE).contains(&k) && self.weigher.load(&self.rows)
    }

    pub fn code(&self) -> Code {
        let n: usize = self.cycles.iter().sum();
        Code::span(n, self.rows.chunks(n.div_ceil(64)).map(|row| Word::from_limbs(n, row)))
    }

    /// Whether the code passes the sums that cost no more than its hull.
    fn is_promising(&mut self, k: usize, floor: usize) -> bool {
        let test = &mut self.weigher;
        while test.terms < k && (test.terms < 2 || test.cost(test.terms + 1) <= HULL_COST) {
            if !test.deepen(floor) {
                return false;
            }
        }
        true
    }

    /// The greatest even distance of the code that is affordable to confirm, if it is `floor` or more.
    pub fn distance(&mut self, floor: usize) -> Option<usize> {
        let test = &mut self.weigher;
        let mut proved = None;
        for d in (floor..).step_by(2) {
            let terms = test.terms_for(d);
            let is_affordable = test.cost(terms) <= self.most_work;
            while is_affordable && test.terms < terms && test.lightest >= d && test.deepen(d) {}
            if !is_affordable || test.lightest < d {
                break;
            }
            proved = Some(d);
        }
        proved
    }

    /// The code of the generators, which is loaded, if it reaches `floor` and beats a record.
    pub fn test(
        &mut self,
        generators: &[(Vec<u64>, usize)],
        floor: usize,
        found: &dyn Fn() -> String,
    ) -> Option<Find> {
        let n = self.cycles.iter().sum();
        let k = generators.iter().map(|own| own.1).sum();
        self.is_promising(k, floor).then_some(())?;
        let hull = self.code().hull_dimension();
        self.weigher.work += (2000 + 12 * k * k) as u64;
        let d = self.distance(self.records.needed(n, k, hull).max(floor))?;
        let generators = generators.iter().map(|own| Word::from_limbs(n, &own.0).to_string());
        let shifts = Shifts {
            found: found(),
            cycles: self.cycles.to_vec(),
            generators: generators.collect(),
        };
        let family = even_family([n, k, d], hull);
        let family =
            if self.weigher.is_even { family } else { family.with_weights(Divisibility::Any) };
        Some(Find { family, rule: Rule::Shifts(shifts) })
    }
}
