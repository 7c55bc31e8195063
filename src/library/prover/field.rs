//! The three fields.

use crate::check;

/// The alphabet of a code. Its elements are written as the digits below its order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Field {
    /// GF(2).
    #[default]
    Binary,
    /// GF(3).
    Ternary,
    /// GF(4), in which 2 is ω and 3 is ω². Duals and hulls are Hermitian.
    Quaternary,
}

impl Field {
    /// The field with so many elements, if the library has it.
    pub fn of_order(order: usize) -> Option<Field> {
        check::Field::of_order(order as u64).map(Field::of)
    }

    /// The number of elements.
    pub fn order(self) -> usize {
        self.inner().order()
    }

    pub(super) fn of(field: check::Field) -> Field {
        match field {
            check::Field::Binary => Field::Binary,
            check::Field::Ternary => Field::Ternary,
            check::Field::Quaternary => Field::Quaternary,
        }
    }

    pub(super) fn inner(self) -> check::Field {
        match self {
            Field::Binary => check::Field::Binary,
            Field::Ternary => check::Field::Ternary,
            Field::Quaternary => check::Field::Quaternary,
        }
    }
}
