//! When a member of one family gives a member of another, and so when the emptiness of one implies
//! that of another. The lemma numbers refer to `docs/specification/lemmas.md`.

use super::family::{Conditions, Divisibility, Family, Field, HullRange};

impl Family {
    /// The same codes under the tightest description, or `None` if there is plainly none (Lemma 2).
    fn tightened(self) -> Option<Family> {
        let Family { field: field @ Field::Binary, n, k, mut d, conditions } = self;
        let Conditions { mut weights, mut hull } = conditions;
        let most = self.max_hull();
        if weights == Divisibility::Even {
            d += d % 2;
            hull = HullRange::AtMost(most.checked_sub((k - most) % 2)?);
        } else if most == 0 && k % 2 == 1 {
            weights = Divisibility::NonEven;
        }
        let conditions = Conditions { weights, hull };
        (k + d <= n + 1).then_some(Family { field, n, k, d, conditions })
    }

    /// Whether any member of `other` can be turned into a member of `self` (Lemmas 5 and 6).
    fn absorbs(&self, other: &Family) -> bool {
        let (Field::Binary, Field::Binary) = (self.field, other.field);
        let Conditions { weights, hull } = self.conditions;
        if other.k < self.k {
            return false;
        }
        let keeps_weights = weights == Divisibility::Any || weights == other.conditions.weights;
        let fits = other.d >= self.d && keeps_weights;
        let punctures_to = |d: usize| other.n + self.k + d <= self.n + other.k + other.d;
        match (hull, weights) {
            (HullRange::AtMost(hull), _) => {
                let has_subcode = other.max_hull() == 0 && weights == Divisibility::Any;
                fits && other.n <= self.n
                    && other.max_hull() <= hull
                    && (other.k == self.k || has_subcode)
            }
            (HullRange::Any, Divisibility::Any) => fits && punctures_to(self.d),
            (HullRange::Any, Divisibility::Even) => {
                let d = self.d + self.d % 2;
                other.d + 1 >= d && punctures_to(d)
            }
            (HullRange::Any, Divisibility::NonEven) => fits && punctures_to(other.d),
        }
    }

    /// Whether this family must be empty, given that each of `empty` is.
    ///
    /// The zero code has every distance, so a family of dimension 0 is never excluded.
    pub fn is_excluded_by(&self, empty: &[Family]) -> bool {
        self.k > 0
            && self
                .tightened()
                .is_none_or(|tight| empty.iter().any(|family| family.absorbs(&tight)))
    }

    /// Whether a member of this family can be turned into a member of `wanted` (Lemmas 5 and 6).
    pub fn gives(&self, wanted: &Family) -> bool {
        // A parity bit helps only where the hull is free.
        let even = wanted.with_weights(Divisibility::Even);
        wanted.absorbs(self) || (wanted.conditions == Conditions::NONE && even.absorbs(self))
    }

    /// Whether this family must have a member, given that each of `inhabited` has one. A unit
    /// matrix padded with zeros is LCD and has distance 1.
    pub fn is_inhabited_by(&self, inhabited: &[Family]) -> bool {
        let Conditions { weights, hull: HullRange::Any | HullRange::AtMost(_) } = self.conditions;
        let holds_unit_matrix = self.d == 1 && self.k <= self.n && weights == Divisibility::Any;
        holds_unit_matrix || inhabited.iter().any(|known| known.gives(self))
    }
}
