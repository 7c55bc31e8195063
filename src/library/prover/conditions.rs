//! What a question asks of a code beside its parameters.

use super::Field;
use crate::check::{self, Divisibility, Family, HullRange};

/// The field of a code, and conditions on its hull, its weights and its dual. A later condition on
/// the hull, or on the weights, replaces an earlier one. [`decide`](crate::decide) has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Conditions {
    field: Field,
    /// `None` if the code is its own hull.
    hull: Option<HullRange>,
    weights: Divisibility,
    dual_distance: usize,
}

impl Conditions {
    /// Any linear code.
    pub fn linear(field: Field) -> Conditions {
        let hull = Some(HullRange::ANY);
        Conditions { field, hull, weights: Divisibility::Any, dual_distance: 1 }
    }

    /// Any LCD code.
    pub fn lcd(field: Field) -> Conditions {
        Conditions::linear(field).hull(0, 0)
    }

    /// The dimension of the hull is from `least` to `most`, or with `None` at least `least`.
    pub fn hull(self, least: usize, most: impl Into<Option<usize>>) -> Conditions {
        Conditions { hull: Some(HullRange { least, most: most.into() }), ..self }
    }

    /// The code is its own hull.
    pub fn self_orthogonal(self) -> Conditions {
        Conditions { hull: None, ..self }
    }

    /// Every weight is even. Like the next two, this is for binary codes.
    pub fn even(self) -> Conditions {
        Conditions { weights: Divisibility::Even, ..self }
    }

    /// Some weight is odd.
    pub fn non_even(self) -> Conditions {
        Conditions { weights: Divisibility::NonEven, ..self }
    }

    /// Every weight is a multiple of 4.
    pub fn doubly_even(self) -> Conditions {
        Conditions { weights: Divisibility::DoublyEven, ..self }
    }

    /// The dual has no nonzero word of weight below `least`.
    pub fn dual_distance(self, least: usize) -> Conditions {
        Conditions { dual_distance: least, ..self }
    }

    pub(super) fn family(self, n: usize, k: usize, d: usize) -> Family {
        let Conditions { field, hull, weights, dual_distance } = self;
        // A range that ends before it starts is left whole, so that it is refused.
        let within = |range: HullRange| match range.most {
            Some(most) if most < range.least => range,
            _ => range.within(k),
        };
        let hull = hull.map_or(HullRange::at_least(k), within);
        let conditions = check::Conditions { weights, hull, dual_distance };
        Family::linear(n, k, d).over(field.inner()).with_conditions(conditions)
    }
}
