//! What a method is asked for, and which linear codes lead to a wanted LCD code.

use crate::algebra::binomial::binomials;
use crate::algebra::code::Code;
use crate::algebra::random::Random;
use crate::check::rules::witness::MAX_WORK;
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

/// Whether the code that is wanted must be LCD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sought {
    Lcd,
    Linear,
}

/// A linear code with a hull of dimension at most `hull`, and with even weights only if `even`.
#[derive(Clone, Copy, Debug)]
pub struct LinearGoal {
    pub code: CodeParameters,
    pub even: bool,
    pub hull: usize,
}

impl LinearGoal {
    /// The goals closest to an LCD code with the plausible parameters `wanted`, the likelier first.
    /// Their distance is even: an LCD code of odd distance is a punctured even code with a hull of
    /// dimension 0 or 1. An even code of odd dimension has a hull, which one more column removes.
    pub fn closest(wanted: CodeParameters) -> [LinearGoal; 2] {
        let CodeParameters { n, k, d } = wanted;
        let even = |n, d| LinearGoal { code: CodeParameters { n, k, d }, even: true, hull: k % 2 };
        if d % 2 == 1 {
            return [even(n + 1, d + 1); 2];
        }
        let (even, plain) = (even(n - k % 2, d), LinearGoal { code: wanted, even: false, hull: 0 });
        [if even.code.is_plausible() { even } else { plain }, plain]
    }

    /// One of the `closest` goals. Where the hull is free, an even code loses nothing.
    pub fn near(wanted: CodeParameters, sought: Sought, random: &mut Random) -> LinearGoal {
        if sought == Sought::Linear {
            let CodeParameters { n, k, d } = wanted;
            return LinearGoal {
                code: CodeParameters { n: n + d % 2, k, d: d + d % 2 },
                even: true,
                hull: k,
            };
        }
        LinearGoal::closest(wanted)[usize::from(random.below(4) <= wanted.k % 2)]
    }

    /// A goal that may be a few shortenings, punctures or added columns away from `wanted`, each
    /// of which can take one dimension off the hull. A length with more symmetry is often worth
    /// the harder parameters.
    pub fn around(wanted: CodeParameters, sought: Sought, random: &mut Random) -> LinearGoal {
        let LinearGoal { code: CodeParameters { n, k, d }, even, .. } =
            LinearGoal::near(wanted, sought, random);
        let mut rarely = |most: usize| random.below(most + 1).min(random.below(most + 1));
        let shorten = rarely(5);
        let append = rarely(3) / 2;
        let puncture = 2 * (rarely(3) / 3);
        let n = n + shorten + puncture - append;
        let code = CodeParameters { n, k: k + shorten, d: d + puncture };
        let punctures = code.d - wanted.d;
        let hull = match sought {
            Sought::Lcd => 2 * (shorten + punctures) + wanted.n - n,
            Sought::Linear => code.k,
        };
        LinearGoal { code, even, hull }
    }
}
