//! The tables. Each is a view of one question: which families of codes have a member.

use super::conditions::{Conditions, HullRange};
use super::family::{Family, MAX_STATED_LENGTH};
use super::field::Field;
use super::invalid::{Invalid, require};
use serde::Serialize;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Lcd,
    Lck,
    Lin,
    So,
    /// The dimension is not 0.
    Hull(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Dimension,
    Distance,
}

/// The largest value of one parameter among some codes, by their length and the other parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(into = "String")]
pub struct Table {
    pub(super) field: Field,
    pub(super) kind: Kind,
}

impl Table {
    pub const LCD: Table = Table { field: Field::Binary, kind: Kind::Lcd };
    pub const LCK: Table = Table { field: Field::Binary, kind: Kind::Lck };
    pub const LIN: Table = Table { field: Field::Binary, kind: Kind::Lin };
    pub const SO: Table = Table { field: Field::Binary, kind: Kind::So };

    pub const fn lcd(field: Field) -> Table {
        Table { field, kind: Kind::Lcd }
    }

    pub const fn lin(field: Field) -> Table {
        Table { field, kind: Kind::Lin }
    }

    pub const fn so(field: Field) -> Table {
        Table { field, kind: Kind::So }
    }

    /// The same table over this field. LCK is binary only.
    pub fn over(self, field: Field) -> Option<Table> {
        (field.is_binary() || self.kind != Kind::Lck).then_some(Table { field, ..self })
    }

    pub fn field(self) -> Field {
        self.field
    }

    /// The best distances at exactly this dimension of the hull.
    pub const fn of_hull(hull: usize) -> Table {
        if hull == 0 { Table::LCD } else { Table { field: Field::Binary, kind: Kind::Hull(hull) } }
    }

    /// The table of distances that asks whether this family has a member.
    pub fn of(family: &Family) -> Option<Table> {
        let [n, k, d] = family.parameters();
        let tables = [Table::LIN, Table::SO, Table::of_hull(family.conditions.hull.least)];
        tables
            .into_iter()
            .filter_map(|table| table.over(family.field))
            .find(|table| table.family(n, k, d) == *family)
    }

    /// The table that has exactly this name, or else `hull0`.
    pub fn named(name: &str) -> Option<Table> {
        let hull = name.strip_prefix("hull").and_then(|digits| digits.parse().ok());
        let hull = hull.filter(|&hull| hull <= MAX_STATED_LENGTH && format!("hull{hull}") == name);
        let mut others = [Table::LCD, Table::LCK, Table::LIN, Table::SO].into_iter();
        hull.map(Table::of_hull).or_else(|| others.find(|table| table.name() == name))
    }

    pub fn name(self) -> String {
        match self.kind {
            Kind::Lcd => "lcd".to_owned(),
            Kind::Lck => "lck".to_owned(),
            Kind::Lin => "lin".to_owned(),
            Kind::So => "so".to_owned(),
            Kind::Hull(hull) => format!("hull{hull}"),
        }
    }

    /// The name as a statement has it, such as `HULL1_4`.
    pub fn symbol(self) -> String {
        self.name().to_uppercase() + &self.field.subscript()
    }

    /// What a value is, in words.
    pub fn meaning(self) -> String {
        let distance = |code: &str| {
            format!("the largest minimum distance of a {} {code}", self.field.adjective())
        };
        let form = self.field.form();
        match self.kind {
            Kind::Lcd => distance(&format!("{form}LCD [n,k] code")),
            Kind::Lck => "the largest dimension of a binary LCD code of length n and distance at \
                          least d"
                .to_owned(),
            Kind::Lin => distance("linear [n,k] code"),
            Kind::So => distance(&format!("{form}self-orthogonal [n,k] code")),
            Kind::Hull(hull) => distance(&format!("[n,k] code with {form}hull dimension {hull}")),
        }
    }

    /// What the table asks of a code of dimension `k`.
    pub fn conditions(self, k: usize) -> Conditions {
        let hull = match self.kind {
            Kind::Lcd | Kind::Lck => HullRange::at_most(0),
            Kind::Lin => HullRange::ANY,
            Kind::So => HullRange::at_least(k),
            Kind::Hull(hull) => HullRange::exactly(hull).within(k),
        };
        Conditions { hull, ..Conditions::NONE }
    }

    /// Whether all its families are plain.
    pub fn is_plain(self) -> bool {
        self.family(1, 1, 1).is_plain()
    }

    /// The parameter that a value is. The other one is the index of a cell.
    pub fn measures(self) -> Parameter {
        match self.kind {
            Kind::Lcd | Kind::Lin | Kind::So | Kind::Hull(_) => Parameter::Distance,
            Kind::Lck => Parameter::Dimension,
        }
    }

    /// The value that needs no witness. A cell has the value 0 if it has no code.
    pub fn least(self) -> usize {
        match self.kind {
            Kind::Lcd | Kind::Lin => 1,
            Kind::Lck | Kind::So | Kind::Hull(_) => 0,
        }
    }

    /// The first version of the format that has the table.
    pub fn version(self) -> u64 {
        match self.kind {
            _ if !self.field.is_binary() => 3,
            Kind::Lcd | Kind::Lck => 1,
            Kind::Lin => 2,
            Kind::So | Kind::Hull(_) => 3,
        }
    }

    /// Whether the statement `lcd-class` is about this table.
    pub fn has_classes(self) -> bool {
        self.kind == Kind::Lcd
    }

    /// The letter of the index.
    pub fn letter(self) -> &'static str {
        if self.measures() == Parameter::Distance { "k" } else { "d" }
    }

    /// The codes that exist exactly if the table has at least `value` at length `n` and `index`.
    pub fn family(self, n: usize, index: usize, value: usize) -> Family {
        let (k, d) = match self.measures() {
            Parameter::Distance => (index, value),
            Parameter::Dimension => (value, index),
        };
        Family { field: self.field, n, k, d, conditions: self.conditions(k) }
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

impl From<Table> for String {
    fn from(table: Table) -> String {
        table.name()
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[n,{}]", self.symbol(), self.letter())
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
        format!("{}{}-{}-{}", self.table.field.prefix(), self.table.name(), self.n, self.index)
    }

    pub fn validate(self) -> Result<(), Invalid> {
        self.family(1).validate_up_to(MAX_STATED_LENGTH)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{},{}]", self.table.symbol(), self.n, self.index)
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
    /// The family that has a member. There is none for the value 0.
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
