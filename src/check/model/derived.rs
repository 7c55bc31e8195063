//! The families in which a member lands when it is extended, shortened, punctured or dualised.
//!
//! Each function says what becomes of every condition. The lemmas are in `docs/specification/`:
//! 3, 4, 9 and 11 in `lemmas.md`, L3 and L4 in `lp.md`, C3 in `cover.md`, and F4 to F6 in `fields.md`.

use super::conditions::{Conditions, Divisibility, HullRange};
use super::family::Family;

impl HullRange {
    /// One less at both ends, if every hull in the range has a word to lose.
    fn lowered(self) -> Option<HullRange> {
        let most = self.most.map(|most| most.saturating_sub(1));
        Some(HullRange { least: self.least.checked_sub(1)?, most })
    }
}

impl Family {
    /// A binary code with a parity bit (Lemma 3).
    pub fn extended(&self) -> Family {
        let Family { field, n, k, d, conditions } = *self;
        let Conditions { weights: _, hull, dual_distance: _ } = conditions;
        let hull = HullRange { least: hull.least, most: hull.most.map(|most| most + 1) };
        let conditions = Conditions { weights: Divisibility::Even, hull, dual_distance: 1 };
        Family { field, n: n + 1, k, d: d + d % 2, conditions }
    }

    /// A binary code, shortened at a well-chosen coordinate (Lemmas 4 and 11).
    pub fn shortened(&self) -> Family {
        let Family { field, n, k, d, conditions } = *self;
        let Conditions { weights, hull, dual_distance: _ } = conditions;
        let parity = conditions.plain().weights;
        let (weights, hull) = match (hull.lowered(), weights, hull.most) {
            (Some(lowered), ..) => (weights, lowered),
            (None, Divisibility::NonEven, Some(0)) => (Divisibility::Any, hull),
            (None, _, Some(0)) => (parity, HullRange::at_most(1)),
            (None, ..) => (parity, hull),
        };
        let conditions = Conditions { weights, hull, dual_distance: 1 };
        Family { field, n: n - 1, k: k - 1, d, conditions }
    }

    /// Punctured where a word of the hull is 1 (Lemma 11). `None` if a member may have no such word.
    pub fn punctured(&self) -> Option<Family> {
        let Family { field, n, k, d, conditions } = *self;
        let Conditions { weights: _, hull, dual_distance: _ } = conditions;
        let conditions = Conditions { hull: hull.lowered()?, ..Conditions::NONE };
        (d >= 2).then(|| Family { field, n: n - 1, k, d: d - 1, conditions })
    }

    /// The duals of the members whose dual distance is `d` or more (Lemma 9). Those of a plain
    /// family are left plain.
    pub fn dual(&self, d: usize) -> Family {
        let Family { field, n, k, d: own, conditions } = *self;
        let Conditions { weights: _, hull, dual_distance } = conditions;
        let dual_distance = if dual_distance > 1 { own } else { 1 };
        let conditions = Conditions { weights: Divisibility::Any, hull, dual_distance };
        Family { field, n, k: n - k, d, conditions }
    }

    /// Punctured on the support of a word of weight w. The caller's lemma gives the distance `d`.
    pub fn residual(&self, w: usize, d: usize) -> Family {
        let Family { field, n, k, .. } = *self;
        Family { field, n: n - w, k: k - 1, d, conditions: Conditions::NONE }
    }

    /// Shortened on the support of a dual word of weight w <= k (Lemmas L4, C3 and F6).
    pub fn off_dual_word(&self, w: usize) -> Family {
        let Family { field, n, k, d, conditions } = *self;
        let Conditions { weights, hull, dual_distance: _ } = conditions.plain();
        let weights = if self.is_non_even() && w > 1 { Divisibility::Any } else { weights };
        let k = k - w + 1;
        let most = hull.most.map(|most| most + w - 1).filter(|&most| most < k);
        let hull = match (field.is_binary(), w) {
            (true, _) => HullRange { least: 0, most },
            (false, 1) => conditions.hull,
            (false, _) => HullRange::ANY,
        };
        Family { field, n: n - w, k, d, conditions: Conditions { weights, hull, dual_distance: 1 } }
    }

    /// The LCD codes that are shorter by one, and smaller by one in dimension or else in distance.
    pub fn lcd_neighbour(&self, is_shortened: bool) -> Family {
        let Family { field, n, k, d, conditions: _ } = *self;
        let [k, d] = if is_shortened { [k - 1, d] } else { [k, d - 1] };
        Family { field, n: n - 1, k, d, conditions: Conditions::LCD }
    }

    /// An LCD code over a larger field, shortened or else punctured at a well-chosen coordinate, lies
    /// in one of these (Lemma F5). Any other family is left as it is.
    pub fn by_trace(&self, is_shortened: bool) -> Vec<Family> {
        if !self.is_lcd() || (!is_shortened && self.d < 2) {
            return vec![*self];
        }
        let lcd = self.lcd_neighbour(is_shortened);
        let trace = if is_shortened { self.k } else { self.redundancy() };
        let may_fail = trace.is_multiple_of(self.field.characteristic());
        [lcd].into_iter().chain(may_fail.then(|| lcd.with_hull(HullRange::exactly(1)))).collect()
    }
}
