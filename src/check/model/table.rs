//! The tables. Each is a view of one question: which families of codes have a member.

use super::family::{Conditions, Family, Field, MAX_STATED_LENGTH};
use super::invalid::{Invalid, require};
use serde::Serialize;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Lcd,
    Lck,
    Lin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Dimension,
    Distance,
}

/// The largest value of one parameter among some codes, by their length and the other parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(into = "&str")]
pub struct Table {
    pub(super) field: Field,
    pub(super) kind: Kind,
}

impl Table {
    pub const LCD: Table = Table { field: Field::Binary, kind: Kind::Lcd };
    pub const LCK: Table = Table { field: Field::Binary, kind: Kind::Lck };
    pub const LIN: Table = Table { field: Field::Binary, kind: Kind::Lin };
    pub const ALL: [Table; 3] = [Table::LCD, Table::LCK, Table::LIN];

    pub fn name(self) -> &'static str {
        match self.kind {
            Kind::Lcd => "lcd",
            Kind::Lck => "lck",
            Kind::Lin => "lin",
        }
    }

    /// What a value is, in words.
    pub fn meaning(self) -> &'static str {
        match self.kind {
            Kind::Lcd => "the largest minimum distance of a binary LCD [n,k] code",
            Kind::Lck => {
                "the largest dimension of a binary LCD code of length n and distance at least d"
            }
            Kind::Lin => "the largest minimum distance of a binary linear [n,k] code",
        }
    }

    /// The codes that the table is about.
    pub fn conditions(self) -> Conditions {
        match self.kind {
            Kind::Lcd | Kind::Lck => Conditions::LCD,
            Kind::Lin => Conditions::NONE,
        }
    }

    /// The parameter that a value is. The other one is the index of a cell.
    pub fn measures(self) -> Parameter {
        match self.kind {
            Kind::Lcd | Kind::Lin => Parameter::Distance,
            Kind::Lck => Parameter::Dimension,
        }
    }

    /// The value that needs no witness.
    pub fn least(self) -> usize {
        match self.kind {
            Kind::Lcd | Kind::Lin => 1,
            Kind::Lck => 0,
        }
    }

    /// The first version of the format that has the table.
    pub fn version(self) -> u64 {
        match self.kind {
            Kind::Lcd | Kind::Lck => 1,
            Kind::Lin => 2,
        }
    }

    /// Whether the statement `lcd-class` is about this table.
    pub fn has_classes(self) -> bool {
        self == Table::LCD
    }

    /// The letter of the index.
    pub fn letter(self) -> &'static str {
        if self.measures() == Parameter::Distance { "k" } else { "d" }
    }

    /// The table of the best distance of the codes that meet these conditions.
    pub fn of_distances(conditions: Conditions) -> Option<Table> {
        let mut tables = Table::ALL.into_iter().filter(|table| table.conditions() == conditions);
        tables.find(|table| table.measures() == Parameter::Distance)
    }

    /// The codes that exist exactly if the table has at least `value` at length `n` and `index`.
    pub fn family(self, n: usize, index: usize, value: usize) -> Family {
        let (k, d) = match self.measures() {
            Parameter::Distance => (index, value),
            Parameter::Dimension => (value, index),
        };
        Family { field: self.field, n, k, d, conditions: self.conditions() }
    }

    pub fn at(self, n: usize, index: usize) -> Place {
        Place { table: self, n, index }
    }

    pub fn row(self, n: usize) -> Vec<Place> {
        (1..=n).map(|index| self.at(n, index)).collect()
    }

    /// The rows up to length `max_n`.
    pub fn triangle(self, max_n: usize) -> Vec<Place> {
        (1..=max_n).flat_map(|n| self.row(n)).collect()
    }
}

impl From<Table> for &str {
    fn from(table: Table) -> &'static str {
        table.name()
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[n,{}]", self.name().to_uppercase(), self.letter())
    }
}

/// Where a cell lies. It prints as `LCD[20,8]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub table: Table,
    pub n: usize,
    pub index: usize,
}

impl Place {
    pub fn family(self, value: usize) -> Family {
        self.table.family(self.n, self.index, value)
    }

    /// The name of the cell's file, such as `lcd-20-8`.
    pub fn name(self) -> String {
        format!("{}-{}-{}", self.table.name(), self.n, self.index)
    }

    pub fn validate(self) -> Result<(), Invalid> {
        self.family(1).validate_up_to(MAX_STATED_LENGTH)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{},{}]", self.table.name().to_uppercase(), self.n, self.index)
    }
}

/// `lower <= place <= upper`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellClaim {
    pub place: Place,
    pub lower: usize,
    pub upper: usize,
}

impl CellClaim {
    /// The family that has a member. There is none for the dimension 0.
    pub fn inhabited(&self) -> Option<Family> {
        (self.lower > 0).then(|| self.place.family(self.lower))
    }

    /// The family that is empty.
    pub fn excluded(&self) -> Family {
        self.place.family(self.upper + 1)
    }

    pub(super) fn validate_up_to(&self, limit: usize) -> Result<(), Invalid> {
        let CellClaim { place, lower, upper } = *self;
        place.family(1).validate_up_to(limit)?;
        let least = place.table.least();
        require!(
            least <= lower && lower <= upper && upper <= place.n,
            Invalid::Interval { least, lower, upper, n: place.n }
        );
        Ok(())
    }
}

impl fmt::Display for CellClaim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let CellClaim { place, lower, upper } = self;
        if lower == upper {
            write!(f, "{place} = {lower}")
        } else {
            write!(f, "{lower} <= {place} <= {upper}")
        }
    }
}
