//! The search for binary codes beyond the short tables: cyclic and quasi-cyclic codes, concatenation
//! and Construction X. `docs/reference/search.md` describes it.
//!
//! It finds codes of even distance with any hull, and keeps one if it raises a cell of LCD\[n,k\] or LIN\[n,k\].

mod chance;
mod concatenated;
mod cyclic;
pub mod records;
pub mod ring;
mod round;
mod shape;
mod tabu;
mod tails;
mod trial;
mod twist;
mod weigh;

use crate::algebra::code::distance::listing_work;
use crate::algebra::code::{Code, Word};
use crate::algebra::random::{Random, mix};
use crate::check::rules::derive::Derivation;
use crate::check::rules::witness::Witness;
use crate::check::{Family, MAX_LENGTH, Rule};
use crate::limits::Deadline;
use cyclic::CyclicCodes;
use rayon::prelude::*;
use records::Records;
use ring::Ring;
use round::Round;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

/// The greatest length of the long tables. Longer codes are kept more sparsely.
pub const LONGEST_TABLE: usize = 128;

/// Smaller dimensions have theorems and the plain search.
pub const LEAST_DIMENSION: usize = 8;

/// The rounds that run side by side, against the same records.
const BATCH: u64 = 32;

/// The steps by which a member of `code` gives an LCD code with the parameters of `wanted`.
pub fn steps_to(code: &Family, wanted: &Family) -> Option<Derivation> {
    let shorten = code.k().checked_sub(wanted.k())?;
    let puncture = code.d().checked_sub(wanted.d())?;
    let append = (wanted.n() + shorten + puncture).checked_sub(code.n())?;
    let steps = Derivation { shorten, puncture, append };
    steps.result(code).map(|_| steps)
}

fn ring(order: usize) -> &'static Ring {
    static RINGS: [OnceLock<Ring>; MAX_LENGTH + 1] = [const { OnceLock::new() }; _];
    RINGS[order].get_or_init(|| Ring::new(order))
}

/// A family, and the rule that shows a member.
#[derive(Clone, Debug)]
pub struct Find {
    pub family: Family,
    pub rule: Rule,
}

impl Find {
    /// A code with no known automorphism, if the checker can list its light words with this work.
    fn listed(code: &Code, family: Family, found: &str, most_work: u128) -> Option<Find> {
        let rows = code.rows().iter().map(Word::to_string).collect();
        let rule = Rule::Witness(Witness { found: found.to_owned(), rows, alternant: None });
        (listing_work(code, family.d()) <= most_work).then_some(Find { family, rule })
    }
}

pub struct Campaign<'a> {
    pub records: Records,
    /// In the order in which they raised a cell. Later ones may have outdone them.
    pub finds: Vec<Find>,
    deadline: Deadline<'a>,
}

impl<'a> Campaign<'a> {
    pub fn new(known: impl Iterator<Item = Family>, deadline: Deadline<'a>) -> Campaign<'a> {
        Campaign { records: Records::of(known), finds: Vec::new(), deadline }
    }

    fn take(&mut self, mut finds: Vec<Find>) {
        finds.sort_by_key(|own| (std::cmp::Reverse(own.family.d()), own.family.max_hull()));
        for find in finds {
            let [n, k, d] = find.family.parameters();
            if d >= self.records.needed(n, k, find.family.max_hull()) {
                self.records.offer(&find.family);
                self.finds.push(find);
            }
        }
    }

    /// Tries the cyclic codes of these lengths, and the constructions on short codes. `short` gives the
    /// shortest known even code of a dimension and a distance.
    pub fn construct(
        &mut self,
        lengths: RangeInclusive<usize>,
        short: &(dyn Fn(usize, usize) -> Option<Code> + Sync),
        most_work: u128,
    ) {
        let deadline = self.deadline;
        for lengths in Vec::from_iter(lengths).chunks(8).take_while(|_| !deadline.has_passed()) {
            let of_length = |&length: &usize| {
                let codes = CyclicCodes::new(length, &self.records);
                let has_tails = length < LONGEST_TABLE && length % 2 == 1;
                let with_tails =
                    if has_tails { tails::best(&codes, short, most_work) } else { Vec::new() };
                [codes.best(most_work), with_tails].concat()
            };
            let finds: Vec<_> = lengths.par_iter().with_max_len(1).map(of_length).collect();
            self.take(finds.concat());
        }
        self.take(concatenated::best(&self.records, short, most_work));
    }

    /// Draws quasi-cyclic codes of these lengths, with about this much work beside their distances.
    pub fn search(
        &mut self,
        lengths: RangeInclusive<usize>,
        seed: u64,
        work: u64,
        most_work: u128,
    ) {
        let deadline = self.deadline;
        for batch in (0..work.div_ceil(BATCH * round::WORK)).take_while(|_| !deadline.has_passed())
        {
            let play = |number: u64| {
                let random = Random::new(mix(seed) ^ (batch * BATCH + number));
                Round { records: &self.records, lengths: lengths.clone(), most_work, random }.run()
            };
            let finds = (0..BATCH).into_par_iter().filter_map(play).collect();
            self.take(finds);
        }
    }
}
