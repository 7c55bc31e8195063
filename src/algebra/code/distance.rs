//! Minimum distance, by the method of Brouwer and Zimmermann.
//!
//! A word that is no sum of at most t rows of a basis has more than t ones on the basis's
//! information set. Over sets that are disjoint but for their defects, these counts add up to a
//! lower bound on every word not yet seen. The search ends when that meets the lightest word seen.

use super::automorphisms;
use super::information::{InformationSet, bases, unseen_weight};
use super::multiples::sums_of;
use super::sums::Pass;
use super::{Code, WeightDistribution, Word};
use crate::check::rules::limb::with_limb;
use crate::check::rules::witness::plan;
use crate::limits::Deadline;

/// Up to so many words, listing them all is quicker than finding information sets.
const FEW_WORDS: usize = 1 << 10;

/// So many sums take no noticeable time, so they are tried even after the deadline.
const FREE_SUMS: u128 = 1 << 16;

/// What is known of the minimum distance of a nonzero code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Distance {
    pub lower: usize,
    /// The lightest nonzero word that was seen.
    pub word: Word,
}

impl Distance {
    pub fn upper(&self) -> usize {
        self.word.weight()
    }

    pub fn exact(&self) -> Option<usize> {
        (self.lower == self.upper()).then_some(self.lower)
    }
}

/// The minimum distance, or an interval if the deadline passes. `None` for the zero code.
pub fn minimum_distance(code: &Code, deadline: Deadline) -> Option<Distance> {
    minimum_distance_from(code, 1, deadline)
}

/// The same, for a code whose distance is known to be at least `lower`.
pub fn minimum_distance_from(code: &Code, lower: usize, deadline: Deadline) -> Option<Distance> {
    narrow(code, 0, lower, u128::MAX, deadline)
}

/// The minimum distance, or an interval if it takes more than `most` sums of rows.
pub fn minimum_distance_within(code: &Code, most: u128, deadline: Deadline) -> Option<Distance> {
    narrow(code, 0, 1, most, deadline)
}

/// The minimum distance of a code that has a group of this
/// [`homogeneity`](automorphisms::Automorphisms::homogeneity).
pub fn minimum_distance_under(
    code: &Code,
    homogeneity: usize,
    deadline: Deadline,
) -> Option<Distance> {
    narrow(code, homogeneity, 1, u128::MAX, deadline)
}

/// The sums of rows that show a nonzero code to have no word below weight `d`, or a huge number.
pub fn sums_to_reach(code: &Code, d: usize) -> u128 {
    let divisor = divisor(code);
    let mut search = BrouwerZimmermann::new(code, 0);
    while search.bound().next_multiple_of(divisor) < d && search.spent < 1 << 64 {
        let (set, terms) = search.next_pass();
        search.done[set] = terms;
        search.spent += sums_of(code.field(), code.k(), terms);
    }
    search.spent
}

/// The checker's work to confirm, by listing light words, that the code has distance at least `d`.
pub fn listing_work(code: &Code, d: usize) -> u128 {
    with_limb!(code.field(), L => plan(code.rows().iter().map(Word::all_limbs::<L>).collect(), [code.n(), code.k(), d]).0)
}

fn narrow(
    code: &Code,
    homogeneity: usize,
    lower: usize,
    most: u128,
    deadline: Deadline,
) -> Option<Distance> {
    let word = code.rows().iter().min_by_key(|row| row.weight())?.clone();
    let mut known = Distance { lower, word };
    let divisor = divisor(code);
    let mut search = BrouwerZimmermann::new(code, homogeneity);
    let mut dual_cost = WeightDistribution::cost(code).filter(|_| 2 * code.k() > code.n());
    loop {
        let bound = search.bound().max(known.lower).next_multiple_of(divisor);
        known.lower = bound.min(known.upper());
        let (set, terms) = search.next_pass();
        let cost = search.spent + sums_of(code.field(), code.k(), terms);
        if known.exact().is_some() || cost > most || cost > FREE_SUMS && deadline.has_passed() {
            return Some(known);
        }
        // The dual gives the distance, after which the search has only to find one word.
        if dual_cost.take_if(|dual| cost > FREE_SUMS.max(*dual).saturating_mul(16)).is_some() {
            let distance =
                WeightDistribution::of(code, deadline).and_then(|all| all.minimum_distance());
            known.lower = distance.unwrap_or(known.lower);
            continue;
        }
        let floor = known.lower;
        let ceiling = known.upper();
        let (lighter, is_complete) =
            Pass { basis: &search.bases[set], terms, floor, ceiling, sink: None, deadline }.run();
        known.word = lighter.unwrap_or(known.word);
        if !is_complete {
            return Some(known);
        }
        (search.done[set], search.spent) = (terms, cost);
    }
}

/// A number that divides every weight.
fn divisor(code: &Code) -> usize {
    let rows = code.rows();
    if !code.field().is_binary() {
        let is_own_hull = rows.iter().all(|a| rows.iter().all(|b| a.product(b) == 0));
        return if is_own_hull { code.field().characteristic() } else { 1 };
    }
    let is_doubly_even = rows.iter().all(|row| row.weight().is_multiple_of(4))
        && rows.iter().all(|a| rows.iter().all(|b| !a.dot(b)));
    if is_doubly_even { 4 } else { 1 + usize::from(code.is_even()) }
}

fn is_cyclic(code: &Code) -> bool {
    let shift = |row: &Word| {
        Word::from_digits(code.field(), (1..=code.n()).map(|i| row.digit(i % code.n())))
    };
    code.rows().iter().all(|row| code.contains(&shift(row)))
}

struct BrouwerZimmermann {
    n: usize,
    k: usize,
    /// That of a group of automorphisms; 0 unless it is transitive.
    homogeneity: usize,
    bases: Vec<InformationSet>,
    /// For each basis, the most rows of which all sums have been seen.
    done: Vec<usize>,
    spent: u128,
    /// Entry t is the number of sums of at most t rows.
    sums: Vec<u128>,
}

impl BrouwerZimmermann {
    fn new(code: &Code, homogeneity: usize) -> BrouwerZimmermann {
        let (n, k) = (code.n(), code.k());
        let is_small = code.field().vectors(k) <= FEW_WORDS;
        let homogeneity = homogeneity.max(usize::from(!is_small && is_cyclic(code)));
        let bases = if is_small || homogeneity > 0 {
            vec![InformationSet::first(code)]
        } else {
            bases(code)
        };
        let sums = Vec::from_iter((0..=k + 1).scan(0, |total, terms| {
            *total += sums_of(code.field(), k, terms);
            Some(*total)
        }));
        BrouwerZimmermann { n, k, homogeneity, done: vec![0; bases.len()], bases, spent: 0, sums }
    }

    /// A lower bound on the weight of a word that is lighter than all those seen.
    fn bound(&self) -> usize {
        if self.done.contains(&self.k) {
            return self.n;
        }
        if self.homogeneity > 0 {
            return automorphisms::unseen_weight([self.n, self.k], self.done[0], self.homogeneity);
        }
        unseen_weight(&self.bases, &self.done)
    }

    /// The basis and number of rows that raise the bound most cheaply. Once that has cost half as
    /// much as all the words left, those are listed from the first basis instead.
    fn next_pass(&self) -> (usize, usize) {
        let cost = |set: usize| {
            let done = self.done[set];
            self.sums[self.bases[set].defect.max(done + 1)] - self.sums[done]
        };
        let is_exhaustive = 2 * self.spent >= self.sums[self.k] - self.sums[self.done[0]];
        let cheapest = (0..self.bases.len()).min_by_key(|&set| cost(set));
        let set = cheapest.filter(|_| !is_exhaustive).unwrap_or(0);
        (set, self.done[set] + 1)
    }
}
