//! The families in which a member lands when it is extended, shortened, punctured or dualised.
//!
//! Each function says what becomes of every condition. The lemmas are in `docs/specification/`:
//! 3, 4 and 9 in `lemmas.md`, L3 and L4 in `lp.md`, and C3 in `cover.md`.

use super::family::{Conditions, Divisibility, Family, Field, HullRange};

impl Family {
    /// With a parity bit (Lemma 3).
    pub fn extended(&self) -> Family {
        let Family { field: field @ Field::Binary, n, k, d, conditions } = *self;
        let Conditions { weights: _, hull } = conditions;
        let hull = match hull {
            HullRange::Any => hull,
            HullRange::AtMost(most) => HullRange::AtMost(most + 1),
        };
        let conditions = Conditions { weights: Divisibility::Even, hull };
        Family { field, n: n + 1, k, d: d + d % 2, conditions }
    }

    /// Shortened at a well-chosen coordinate (Lemma 4).
    pub fn shortened(&self) -> Family {
        let Family { field: field @ Field::Binary, n, k, d, conditions } = *self;
        let Conditions { weights, hull } = conditions;
        let conditions = match (weights, hull) {
            (Divisibility::NonEven, HullRange::AtMost(0)) => Conditions::LCD,
            (_, HullRange::AtMost(0)) => Conditions { weights, hull: HullRange::AtMost(1) },
            (_, HullRange::AtMost(_) | HullRange::Any) => Conditions { weights, hull },
        };
        Family { field, n: n - 1, k: k - 1, d, conditions }
    }

    /// The duals of the members whose dual distance is `d` or more (Lemma 9).
    pub fn dual(&self, d: usize) -> Family {
        let Family { field: field @ Field::Binary, n, k, conditions, .. } = *self;
        let Conditions { weights: _, hull } = conditions;
        Family {
            field,
            n,
            k: n - k,
            d,
            conditions: Conditions { weights: Divisibility::Any, hull },
        }
    }

    /// Punctured on the support of a word of weight w. The caller's lemma gives the distance `d`.
    pub fn residual(&self, w: usize, d: usize) -> Family {
        let Family { field: field @ Field::Binary, n, k, .. } = *self;
        Family { field, n: n - w, k: k - 1, d, conditions: Conditions::NONE }
    }

    /// Shortened on the support of a dual word of weight w <= k (Lemmas L4 and C3).
    pub fn off_dual_word(&self, w: usize) -> Family {
        let Family { field: field @ Field::Binary, n, k, d, conditions } = *self;
        let Conditions { weights, hull } = conditions;
        let weights = match weights {
            Divisibility::NonEven if w > 1 => Divisibility::Any,
            Divisibility::Any | Divisibility::Even | Divisibility::NonEven => weights,
        };
        let k = k - w + 1;
        let hull = match hull {
            HullRange::AtMost(most) if most + w - 1 < k => HullRange::AtMost(most + w - 1),
            HullRange::AtMost(_) | HullRange::Any => HullRange::Any,
        };
        Family { field, n: n - w, k, d, conditions: Conditions { weights, hull } }
    }
}
