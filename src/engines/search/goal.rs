//! What a method is asked for, and which linear codes lead to a wanted LCD code.

use crate::algebra::binomial::binomials;
use crate::algebra::code::Code;
use crate::algebra::random::Random;
use crate::check::rules::witness::MAX_WORK;
use crate::check::{Divisibility, Family};
use std::fmt;

/// The parameters [n,k,d] of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodeParameters {
    pub n: usize,
    pub k: usize,
    pub d: usize,
}

impl fmt::Display for CodeParameters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{},{},{}]", self.n, self.k, self.d)
    }
}

impl CodeParameters {
    /// Whether the Griesmer and sphere-packing bounds allow a linear code.
    pub fn is_plausible(self) -> bool {
        let CodeParameters { n, k, d } = self;
        if k == 0 || k > n || d == 0 || d > n {
            return false;
        }
        let halves = std::iter::successors(Some(d), |part| Some(part.div_ceil(2)));
        if halves.take(k).sum::<usize>() > n {
            return false;
        }
        let length = n - (1 - d % 2);
        let ball = binomials(length).take(d.div_ceil(2)).fold(0, u128::saturating_add);
        length - k >= 64 || ball <= 1 << (length - k)
    }

    /// Whether the checker should be able to confirm the distance of such a code.
    pub fn is_checkable(self) -> bool {
        self.is_checkable_within(MAX_WORK)
    }

    /// The same with no more than the `most` work. A few columns are taken to be lost to
    /// information sets that are not complete.
    pub fn is_checkable_within(self, most: u128) -> bool {
        let CodeParameters { n, k, d } = self;
        let work = |sets: usize| {
            let sums = binomials(k).take(d.div_ceil(sets)).fold(0, u128::saturating_add);
            sums.saturating_mul((sets * n.div_ceil(64)) as u128)
        };
        n <= 64 || work(1).min(work(((n - 8) / k).max(1))) <= most
    }
}

/// A code of minimum distance at least `d`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub code: Code,
    pub d: usize,
    /// The method, its seed, and what the code was derived from.
    pub how: String,
}

/// What the code that is wanted must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sought {
    Lcd,
    Linear,
    /// The family is tightened.
    Member(Family),
}

/// A linear code with a hull of dimension from `least_hull` to `hull`, and with even weights only if
/// `even`.
#[derive(Clone, Copy, Debug)]
pub struct LinearGoal {
    pub code: CodeParameters,
    pub even: bool,
    pub hull: usize,
    pub least_hull: usize,
    /// Whether every weight is to be a multiple of 4. Not every method heeds this.
    pub doubly_even: bool,
}

/// How far a hull of this dimension is from a range.
pub fn gap(hull: usize, least: usize, most: usize) -> usize {
    hull.saturating_sub(most).max(least.saturating_sub(hull))
}

/// The same for the range of a family.
pub fn hull_gap(hull: usize, wanted: &Family) -> usize {
    gap(hull, wanted.min_hull(), wanted.max_hull())
}

impl LinearGoal {
    fn new(code: CodeParameters, even: bool, hull: usize) -> LinearGoal {
        LinearGoal { code, even, hull, least_hull: 0, doubly_even: false }
    }

    pub fn hull_gap(self, hull: usize) -> usize {
        gap(hull, self.least_hull, self.hull)
    }

    /// Whether a random code would so seldom have the hull that it is better built in.
    pub fn has_large_hull(self) -> bool {
        self.least_hull >= self.code.k.min(3)
    }

    /// The family itself, or the even codes that are likely to hold or to give a member.
    fn of_family(family: &Family, random: &mut Random) -> LinearGoal {
        let is_free = !family.is_even() && family.dual_distance() == 1 && random.below(4) > 0;
        let even = match family.d() % 2 {
            1 => family.extended().tightened(),
            _ if family.is_non_even() => None,
            _ => family.with_weights(Divisibility::Even).tightened(),
        };
        let own = even.filter(|_| is_free).unwrap_or(*family);
        let [n, k, d] = own.parameters();
        LinearGoal {
            least_hull: own.min_hull(),
            doubly_even: own.is_doubly_even(),
            ..LinearGoal::new(CodeParameters { n, k, d }, own.is_even(), own.max_hull())
        }
    }

    /// The goals closest to an LCD code with the plausible parameters `wanted`, the likelier first.
    /// Their distance is even: an LCD code of odd distance is a punctured even code with a hull of
    /// dimension 0 or 1. An even code of odd dimension has a hull, which one more column removes.
    pub fn closest(wanted: CodeParameters) -> [LinearGoal; 2] {
        let CodeParameters { n, k, d } = wanted;
        let even = |n, d| LinearGoal::new(CodeParameters { n, k, d }, true, k % 2);
        if d % 2 == 1 {
            return [even(n + 1, d + 1); 2];
        }
        let (even, plain) = (even(n - k % 2, d), LinearGoal::new(wanted, false, 0));
        [if even.code.is_plausible() { even } else { plain }, plain]
    }

    /// One of the `closest` goals. Where the hull is free, an even code loses nothing.
    pub fn near(wanted: CodeParameters, sought: Sought, random: &mut Random) -> LinearGoal {
        let CodeParameters { n, k, d } = wanted;
        match sought {
            Sought::Lcd => LinearGoal::closest(wanted)[usize::from(random.below(4) <= k % 2)],
            Sought::Linear => {
                LinearGoal::new(CodeParameters { n: n + d % 2, k, d: d + d % 2 }, true, k)
            }
            Sought::Member(family) => LinearGoal::of_family(&family, random),
        }
    }

    /// A goal that may be a few shortenings, punctures or added columns away from `wanted`, each
    /// of which can take one dimension off the hull. A length with more symmetry is often worth
    /// the harder parameters.
    pub fn around(wanted: CodeParameters, sought: Sought, random: &mut Random) -> LinearGoal {
        let near = LinearGoal::near(wanted, sought, random);
        let LinearGoal { code: CodeParameters { n, k, d }, even, .. } = near;
        let mut rarely = |most: usize| random.below(most + 1).min(random.below(most + 1));
        let shorten = rarely(5);
        let append = rarely(3) / 2;
        let puncture = 2 * (rarely(3) / 3);
        let n = (n + shorten + puncture).saturating_sub(append);
        let code = CodeParameters { n, k: k + shorten, d: d + puncture };
        let punctures = code.d - wanted.d;
        let spare = 2 * (shorten + punctures) + wanted.n - n;
        match sought {
            Sought::Lcd => LinearGoal::new(code, even, spare),
            Sought::Linear => LinearGoal::new(code, even, code.k),
            Sought::Member(_) => {
                // Shortening on the hull takes one dimension off it.
                let least_hull = near.least_hull + if near.has_large_hull() { shorten } else { 0 };
                let even = even || (shorten + append + puncture > 0 && d % 2 == 0);
                LinearGoal { code, even, hull: near.hull + spare, least_hull, ..near }
            }
        }
    }
}
