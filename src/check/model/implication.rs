//! When a member of one family gives a member of another, and so when the emptiness of one implies
//! that of another. The lemma numbers refer to `docs/specification/lemmas.md`, and those with
//! an F to `fields.md` there.

use super::conditions::{Conditions, Divisibility, HullRange};
use super::family::Family;

impl Family {
    /// The same codes under the tightest description, or `None` if there is plainly none (Lemmas 2
    /// and 10). The dimension is not 0.
    pub fn tightened(self) -> Option<Family> {
        if self.is_binary() { self.tightened_by_parity() } else { self.tightened_by_hull() }
    }

    /// The hull lies in the code and in its dual, and the characteristic divides its weights.
    fn tightened_by_hull(self) -> Option<Family> {
        let Family { field, n, k, d, conditions } = self;
        let Conditions { weights, hull: HullRange { least, most: _ }, dual_distance } = conditions;
        let most = self.max_hull().min(n.checked_sub(k)?);
        let d = if least == k { d.next_multiple_of(field.characteristic()) } else { d };
        let conditions =
            Conditions { weights, hull: HullRange { least, most: Some(most) }, dual_distance };
        (k + d <= n + 1 && least <= most).then_some(Family { field, n, k, d, conditions })
    }

    fn tightened_by_parity(self) -> Option<Family> {
        let Family { field, n, k, mut d, conditions } = self;
        let Conditions { mut weights, mut hull, dual_distance } = conditions;
        hull.least = self.min_hull();
        let most = self.max_hull();
        let least_rank = k - most;
        let most_rank = k.checked_sub(hull.least)?;
        if most_rank == 0 && weights == Divisibility::NonEven {
            return None;
        } else if most_rank == 0 && weights == Divisibility::Any {
            weights = Divisibility::Even;
        }
        if weights.implies(Divisibility::Even) {
            d = d.next_multiple_of(if self.is_doubly_even() { 4 } else { 2 });
            hull.least += most_rank % 2;
            hull.most = Some(most.checked_sub(least_rank % 2)?);
        } else if least_rank == most_rank && least_rank % 2 == 1 {
            weights = Divisibility::NonEven;
        }
        let conditions = Conditions { weights, hull, dual_distance };
        let tight = Family { field, n, k, d, conditions };
        (k + d <= n + 1 && hull.least <= tight.max_hull() && k + hull.least <= n).then_some(tight)
    }

    /// Whether any member of `other` can be turned into a member of `self`.
    fn absorbs(&self, other: &Family) -> bool {
        self.field == other.field
            && if self.is_binary() {
                self.absorbs_by_parity(other)
            } else {
                self.absorbs_by_hull(other)
            }
    }

    /// Lemma F4. Each dimension and each unit of distance that `other` has to spare saves a coordinate,
    /// but only together with a dimension of the hull. Any other such dimension costs a coordinate.
    fn absorbs_by_hull(&self, other: &Family) -> bool {
        let Conditions { weights: _, hull: HullRange { least, most: _ }, dual_distance } =
            self.conditions;
        let most = self.max_hull();
        if other.k < self.k || other.d < self.d || other.min_hull() < least || least > most {
            return false;
        }
        let spare = (other.k - self.k) + (other.d - self.d);
        let unused = spare.saturating_sub(other.min_hull() - least);
        let repeated = other.max_hull().saturating_sub(most + spare);
        if dual_distance > 1 {
            let is_same_code = (other.n, other.k) == (self.n, self.k);
            return is_same_code
                && other.max_hull() <= most
                && other.dual_distance() >= dual_distance;
        }
        let lost = if least == 0 && most == self.k { 0 } else { unused.max(repeated) };
        other.n + lost <= self.n + spare
    }

    /// Lemmas 5, 6 and 11.
    fn absorbs_by_parity(&self, other: &Family) -> bool {
        let Conditions { weights, hull, dual_distance } = self.conditions;
        let Some(shortenings) = other.k.checked_sub(self.k) else { return false };
        let fits = other.d >= self.d && other.conditions.weights.implies(weights);
        let punctures_to = |d: usize| other.n + d <= self.n + shortenings + other.d;
        match (hull.most, weights) {
            _ if !self.is_plain() => {
                // A zero coordinate is a dual word of weight 1.
                let is_same_code = (other.n, other.k) == (self.n, self.k);
                fits && punctures_to(other.d)
                    && hull.least + shortenings <= other.conditions.hull.least
                    && other.max_hull() <= self.max_hull() + shortenings
                    && (dual_distance <= 1
                        || is_same_code && other.dual_distance() >= dual_distance)
            }
            (Some(most), _) => {
                let has_subcode = other.max_hull() == 0 && weights == Divisibility::Any;
                fits && other.n <= self.n
                    && other.max_hull() <= most
                    && (shortenings == 0 || has_subcode)
            }
            (None, Divisibility::Any) => fits && punctures_to(self.d),
            (None, Divisibility::Even) => {
                let d = self.d + self.d % 2;
                other.d + 1 >= d && punctures_to(d)
            }
            (None, Divisibility::NonEven | Divisibility::DoublyEven) => {
                fits && punctures_to(other.d)
            }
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

    /// Whether a member of this family can be turned into a member of `wanted`.
    pub fn gives(&self, wanted: &Family) -> bool {
        // A parity bit helps only where the hull is free.
        let even = wanted.with_weights(Divisibility::Even);
        wanted.absorbs(self)
            || (wanted.is_binary() && wanted.conditions == Conditions::NONE && even.absorbs(self))
    }

    /// Whether this family must have a member, given that each of `inhabited` has one. A unit
    /// matrix padded with zeros is LCD and has distance 1.
    pub fn is_inhabited_by(&self, inhabited: &[Family]) -> bool {
        let Conditions { weights, hull: HullRange { least, most: _ }, dual_distance } =
            self.conditions;
        let takes_any_lcd = weights == Divisibility::Any && least == 0 && dual_distance <= 1;
        let holds_unit_matrix = self.d == 1 && self.k <= self.n && takes_any_lcd;
        holds_unit_matrix || inhabited.iter().any(|known| known.gives(self))
    }
}
