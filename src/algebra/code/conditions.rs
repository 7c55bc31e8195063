//! Whether a code meets the conditions of a family. Its own distance is the caller's to know.

use super::Code;
use super::distance::minimum_distance_within;
use crate::check::rules::witness::MAX_WORK;
use crate::check::{Conditions, Divisibility, Family};
use crate::limits::Deadline;

impl Code {
    /// Whether it has the length, the dimension and the conditions. A dual distance that the checker
    /// could not confirm counts as not met.
    pub fn meets(&self, family: &Family) -> bool {
        let Conditions { weights, hull, dual_distance } = family.conditions();
        let has_weights = match weights {
            Divisibility::Any => true,
            Divisibility::Even => self.is_even(),
            Divisibility::NonEven => !self.is_even(),
            Divisibility::DoublyEven => {
                self.rows().iter().all(|row| row.weight().is_multiple_of(4))
                    && self.hull_dimension() == self.k()
            }
        };
        let has_dual_distance = || {
            let found = minimum_distance_within(&self.dual(), MAX_WORK, Deadline::NEVER);
            found.is_none_or(|distance| distance.lower >= dual_distance)
        };
        (self.field(), self.n(), self.k()) == (family.field(), family.n(), family.k())
            && has_weights
            && (!family.restricts_hull() || hull.contains(self.hull_dimension()))
            && (dual_distance <= 1 || has_dual_distance())
    }

    /// A coordinate at which a word of the hull is not zero.
    pub fn hull_pivot(&self) -> Option<usize> {
        self.hull().rows().first()?.pivot()
    }

    /// The code itself, or else one of its punctures, if that meets the family. Puncturing on the
    /// hull lowers it, and is tried first.
    pub fn punctured_into(self, family: &Family) -> Option<Code> {
        if self.n() != family.n() + 1 {
            return self.meets(family).then_some(self);
        }
        let positions = self.hull_pivot().into_iter().chain((0..self.n()).rev());
        positions.map(|position| self.punctured(position)).find(|code| code.meets(family))
    }
}
