//! One method at work on one family, for a fixed amount of work.

use super::matrix::LONGEST;
use super::pool::Pool;
use crate::algebra::binomial::binomials;
use crate::check::rules::limb::Limb;
use crate::check::{Family, Field};
use crate::engines::search::goal::gap;

pub struct Round<'a, L> {
    pub pool: &'a mut Pool<L>,
    /// It is tightened.
    pub goal: Family,
    /// The pool's work at which the round ends.
    pub end: u64,
}

/// The nonzero vectors of this length and of weight less than `below`, for each of q^r cosets.
pub fn crowding(field: Field, n: usize, r: usize, below: usize) -> f64 {
    let q = field.order() as f64;
    let shells = binomials(n).take(below).scan(1.0, |scalars, supports| {
        Some(supports as f64 * std::mem::replace(scalars, *scalars * (q - 1.0)))
    });
    (0..r).fold(shells.skip(1).sum(), |count: f64, _| count / q)
}

/// Whether the Griesmer and sphere-packing bounds allow a linear code.
pub fn is_plausible(field: Field, [n, k, d]: [usize; 3]) -> bool {
    let parts = std::iter::successors(Some(d), |part| Some(part.div_ceil(field.order())));
    (1..=n).contains(&k)
        && (1..=n).contains(&d)
        && n <= LONGEST
        && parts.take(k).sum::<usize>() <= n
        && crowding(field, n + d % 2 - 1, n + d % 2 - 1 - k, d.div_ceil(2)) <= 1.0
}

impl<L: Limb> Round<'_, L> {
    pub fn goes_on(&self) -> bool {
        let is_reached = match self.pool.target == Some(self.goal) {
            true => self.pool.member.is_some(),
            false => self.pool.best_distance(&self.goal) >= self.goal.d(),
        };
        self.pool.work < self.end && !is_reached
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.pool.random.below(bound)
    }

    /// A number up to `most`, which is the likelier the smaller it is.
    pub fn few(&mut self, most: usize) -> usize {
        self.below(most + 1).min(self.below(most + 1))
    }

    pub fn hull_gap(&self, hull: usize) -> usize {
        gap(hull, self.goal.min_hull(), self.goal.max_hull())
    }

    /// Parameters a few steps from the goal, where the length may allow more symmetry.
    pub fn parent(&mut self) -> [usize; 3] {
        let [n, k, d] = self.goal.parameters();
        let (shorten, puncture, append) = (self.few(5), self.few(4) / 2, self.few(3) / 2);
        // A column that is chosen well may add to the distance.
        let gain = self.few(3) / 2;
        let length = (n + shorten + puncture).saturating_sub(append + gain);
        let parent = [length, k + shorten, d + puncture - gain];
        if self.below(3) > 0 && is_plausible(L::FIELD, parent) { parent } else { [n, k, d] }
    }

    /// Spreads the codes of the goal's neighbours anew, since their slots have changed.
    pub fn revisit(&mut self) {
        let [n, k, d] = self.goal.parameters();
        let (shorten, puncture) = (self.few(3), self.few(2));
        let length = n + shorten + puncture - self.few(1);
        let choice = self.below(1 << 16);
        let slots = self.pool.slots(length, k + shorten).iter();
        let good = slots.filter(|slot| slot.d + 1 >= d + puncture);
        let codes =
            Vec::from_iter(good.flat_map(|slot| slot.codes.iter().map(|own| (slot.d, own))));
        let place = choice % codes.len().max(1);
        if let Some((d, (code, origin))) = codes.get(place).map(|&(d, own)| (d, own.clone())) {
            self.pool.spread(&code, d, &origin, 2);
        }
    }
}
