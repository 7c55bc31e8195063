//! The groups in which the files are read, so that a question waits only for those that bear on it.

use super::closed::LONGEST_PLAIN;
use crate::check::{Field, Place};
use crate::store::files::{field_of, has_files, is_bundle, is_long};
use std::path::Path;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shelf {
    /// The binary cells that have files, and their lemmas.
    Cells,
    /// The bundles of the binary tables of hulls, or all files of a larger field.
    Bundles(Field),
    Long,
}

impl Shelf {
    pub const COUNT: usize = 5;

    pub fn of_file(file: &Path) -> Shelf {
        match field_of(file) {
            _ if is_long(file) => Shelf::Long,
            Field::Binary if !is_bundle(file) => Shelf::Cells,
            field => Shelf::Bundles(field),
        }
    }

    pub fn of_place(place: Place) -> Shelf {
        match place.table.field() {
            Field::Binary if place.n > LONGEST_PLAIN => Shelf::Long,
            _ if has_files(place.table) => Shelf::Cells,
            field => Shelf::Bundles(field),
        }
    }

    /// The shelf whose files this one builds on.
    pub fn below(self) -> Option<Shelf> {
        match self {
            Shelf::Long => Some(Shelf::Bundles(Field::Binary)),
            Shelf::Bundles(Field::Binary) => Some(Shelf::Cells),
            Shelf::Bundles(_) | Shelf::Cells => None,
        }
    }

    pub fn index(self) -> usize {
        match self {
            Shelf::Cells => 0,
            Shelf::Long => 1,
            Shelf::Bundles(field) => field.order(),
        }
    }
}
