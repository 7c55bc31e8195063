//! A binary code with what the rounds have found out about it.
//!
//! Two leaves of a search give an automorphism only if their codes are equal, whatever words guided
//! it. So a sample may guide one, and the group that it finds makes a complete list cheap. An order
//! or a canonical form is right only if the words are all those of their weights.

use super::rounds::{ROUTINE_SUMS, Round};
use super::structure::{Labelled, label};
use crate::algebra::code::Code;
use crate::algebra::code::automorphisms::Automorphisms;
use crate::algebra::code::light::{LightWords, reach};
use crate::algebra::code::sample::Sample;
use crate::algebra::code::word_set::WordSet;
use crate::limits::Deadline;

/// Up to so many sums, every space is listed and none is sampled.
const FEW_SUMS: u128 = 1 << 22;

/// Beyond that, a space of rate over 1/2 gets this many times less, as its dual is the better guide.
const HIGH_RATE_DISCOUNT: u128 = 16;

/// Without words, a search must fix about as many points as the hull has dimensions. Beyond so many
/// that seldom ends, and so it gets this many times less work.
const SMALL_HULL: usize = 4;
const BLIND_DISCOUNT: u64 = 64;

/// A search may always take so much work for each one in its words.
const WORK_PER_ONE: u64 = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Guide {
    /// Lists that are proved complete.
    Listed,
    /// For each space, the sample if it reaches further than the list.
    Sampled,
}

/// The code, its hull or its dual.
pub struct Space {
    /// Where a word lies, as the end of a phrase.
    pub place: &'static str,
    code: Code,
    listed: LightWords,
    sample: Option<Sample>,
}

impl Space {
    pub fn by_weight(&self, guide: Guide) -> &[WordSet] {
        let listed = &self.listed.by_weight[..];
        let sample = self.sample.as_ref().filter(|_| guide == Guide::Sampled);
        sample.map(Sample::by_weight).filter(|own| own.len() > listed.len()).unwrap_or(listed)
    }
}

/// Each space and weight that has words, and their number. A sample lies within the complete list, so
/// it is that list if their censuses agree.
type Census = Vec<[usize; 3]>;

pub struct Subject<'a> {
    code: &'a Code,
    has_small_hull: bool,
    pub spaces: Vec<Space>,
    /// The most homogeneous group that a search has found.
    pub group: Automorphisms,
    /// The words and the work of each search so far, and its result.
    searches: Vec<(Census, u64, Option<Labelled>)>,
    deadline: Deadline<'a>,
}

impl<'a> Subject<'a> {
    pub fn new(code: &'a Code, deadline: Deadline<'a>) -> Subject<'a> {
        let (dual, hull) = (code.dual(), code.hull());
        let has_small_hull = hull.k() <= SMALL_HULL;
        let mut spaces = vec![("", code.clone())];
        spaces.extend((hull != *code && hull != dual).then_some((" in the hull", hull)));
        spaces.extend((dual != *code).then_some((" in the dual", dual)));
        let space =
            |(place, code)| Space { place, code, listed: LightWords::default(), sample: None };
        let spaces = spaces.into_iter().map(space).collect();
        Subject {
            code,
            has_small_hull,
            spaces,
            group: Automorphisms::default(),
            searches: Vec::new(),
            deadline,
        }
    }

    /// For each space, the lightest weight that was sampled and is not yet listed.
    pub fn aims(&self) -> Vec<Option<usize>> {
        let aim = |space: &Space| space.sample.as_ref()?.next_weight(space.listed.by_weight.len());
        self.spaces.iter().map(aim).collect()
    }

    /// Looks for more words, and returns for each space the number of weights that it has. A list that
    /// would not reach its aim is skipped, and so is a sample where a cheap list will.
    pub fn extend(&mut self, guide: Guide, aims: &[Option<usize>], round: Round) -> Vec<usize> {
        for (space, aim) in self.spaces.iter_mut().zip(aims) {
            let code = &space.code;
            if code.k() == 0 || space.listed.is_final {
                continue;
            }
            let is_high_rate = 2 * code.k() > code.n();
            let is_within = |sums| aim.map(|weight| weight < reach(code, &self.group, sums));
            if guide == Guide::Listed {
                let discounted = (round.sums / HIGH_RATE_DISCOUNT).max(FEW_SUMS).min(round.sums);
                let sums = if is_high_rate { discounted } else { round.sums };
                if is_within(sums) != Some(false) {
                    space.listed = LightWords::of(code, &self.group, sums, self.deadline);
                }
            } else if round.sums > FEW_SUMS
                && !is_high_rate
                && is_within(ROUTINE_SUMS / 2) != Some(true)
            {
                let sample = space.sample.get_or_insert_with(|| Sample::new(code));
                sample.extend(code, round.sums, self.deadline);
            }
        }
        self.spaces.iter().map(|space| space.by_weight(guide).len()).collect()
    }

    /// Searches by the words of so many `weights` of each space. `None` if the work is not enough.
    pub fn label(&mut self, guide: Guide, weights: &[usize], round: Round) -> Option<Labelled> {
        let spaces = self.spaces.iter().zip(weights);
        let words = Vec::from_iter(spaces.map(|(space, &count)| &space.by_weight(guide)[..count]));
        let census = census(&words);
        let ones: usize = census.iter().map(|[_, weight, count]| weight * count).sum();
        let work = match ones {
            0 if !self.has_small_hull => round.work / BLIND_DISCOUNT,
            _ => round.work.max(WORK_PER_ONE * ones as u64),
        };
        let mut searches = self.searches.iter();
        let earlier = searches
            .find(|(own, tried, found)| *own == census && (found.is_some() || *tried == work));
        if let Some((.., found)) = earlier {
            return found.clone();
        }
        let found = label(self.code, &words, work, self.deadline);
        self.searches.push((census, work, found.clone()));
        found
    }

    /// Keeps the automorphisms of a search, if they are of more use than those before.
    pub fn adopt(&mut self, found: &Labelled) {
        let group = Automorphisms::new(self.code.n(), found.generators.clone());
        if group.homogeneity() > self.group.homogeneity() {
            self.group = group;
        }
    }

    /// Whether the samples have words that the lists lack.
    pub fn has_sampled_more(&self) -> bool {
        let [listed, sampled] = [Guide::Listed, Guide::Sampled].map(|guide| {
            census(&Vec::from_iter(self.spaces.iter().map(|own| own.by_weight(guide))))
        });
        listed != sampled
    }

    /// Samples, and adopts the automorphisms that this leads to. Returns whether a search ended.
    pub fn guess(&mut self, round: Round) -> bool {
        let weights = self.extend(Guide::Sampled, &self.aims(), round);
        let found = self.has_sampled_more().then(|| self.label(Guide::Sampled, &weights, round));
        found.flatten().inspect(|found| self.adopt(found)).is_some()
    }

    /// The canonical order and the whole group, if this round gives them.
    pub fn prove(&mut self, round: Round) -> Option<Labelled> {
        let weights = self.extend(Guide::Listed, &self.aims(), round);
        self.label(Guide::Listed, &weights, round)
    }
}

fn census(spaces: &[&[WordSet]]) -> Census {
    let classes = spaces.iter().enumerate().flat_map(|(space, by_weight)| {
        by_weight.iter().enumerate().map(move |(weight, words)| [space, weight, words.size()])
    });
    classes.filter(|&[.., count]| count > 0).collect()
}
