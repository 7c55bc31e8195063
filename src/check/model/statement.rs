//! What a step can claim.

use super::class::Class;
use super::conditions::HullRange;
use super::family::{Family, MAX_LENGTH, MAX_STATED_LENGTH};
use super::field::Field;
use super::invalid::{Invalid, require};
use super::program::LpClaim;
use super::start::Start;
use super::table::{CellClaim, Kind, Place, Table};
use serde::{Deserialize, Serialize};
use std::fmt;

/// Some [n,k] code has a hull of dimension `hull` and minimum distance at least `d`, or exactly
/// `d` if `exact`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CodeClaim {
    #[serde(default, skip_serializing_if = "Field::is_binary")]
    pub field: Field,
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub hull: usize,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub exact: bool,
}

impl CodeClaim {
    pub fn family(&self) -> Family {
        Family::linear(self.n, self.k, self.d)
            .over(self.field)
            .with_hull(HullRange::exactly(self.hull))
    }
}

/// The alternate form leaves out that the distance is only a lower bound.
impl fmt::Display for CodeClaim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let CodeClaim { field, n, k, d, hull, exact } = *self;
        let code = format!("[{n},{k},{d}] code{}", field.over());
        match (hull, field.form()) {
            (0, "") => write!(f, "there is an LCD {code}")?,
            (0, form) => write!(f, "there is a {form}LCD {code}")?,
            (_, form) => write!(f, "there is a {code} with {form}hull dimension {hull}")?,
        }
        if exact {
            write!(f, ", of minimum distance exactly {d}")?;
        } else if !f.alternate() {
            write!(f, ", of minimum distance at least {d}")?;
        }
        Ok(())
    }
}

/// A claim. It becomes a [`Fact`](crate::check::Fact) only when the checker has accepted its proof.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "WrittenStatement", into = "WrittenStatement")]
pub enum Statement {
    /// An interval for a cell of a table.
    Cell(CellClaim),
    /// An interval for `LCD[n,k]` at every length of a residue class.
    LcdClass(Class),
    Code(CodeClaim),
    /// The family has a member.
    Member(Family),
    /// The family is empty.
    None(Family),
    /// No member of a family, or no dual of one, has exactly this minimum distance.
    Skips(Start),
    /// The family has at most this many members up to equivalence.
    Classes {
        family: Family,
        at_most: u64,
    },
    /// The family has exactly this many members up to equivalence.
    Exactly {
        family: Family,
        classes: u64,
    },
    /// The value of a linear program.
    Lp(LpClaim),
}

impl Statement {
    pub fn cell(place: Place, lower: usize, upper: usize) -> Statement {
        Statement::Cell(CellClaim { place, lower, upper })
    }

    /// The first version of the format that has this statement.
    pub fn version(&self) -> u64 {
        let of_kind = match self {
            _ if !self.field().is_binary() => 3,
            Statement::Cell(cell) => cell.place.table.version(),
            Statement::Skips(_) | Statement::LcdClass(_) => 2,
            Statement::Member(_) | Statement::Exactly { .. } => 3,
            Statement::None(family) | Statement::Classes { family, .. } if !family.is_plain() => 3,
            Statement::Code(_) | Statement::None(_) => 1,
            Statement::Classes { .. } | Statement::Lp(_) => 1,
        };
        of_kind.max(if self.validate_up_to(MAX_LENGTH).is_ok() { 1 } else { 2 })
    }

    pub fn field(&self) -> Field {
        match self {
            Statement::Cell(cell) => cell.place.table.field,
            Statement::Code(code) => code.family().field,
            Statement::None(family) | Statement::Member(family) => family.field,
            Statement::Classes { family, .. } | Statement::Exactly { family, .. } => family.field,
            Statement::Skips(start) => start.family.field,
            Statement::LcdClass(class) => class.field,
            Statement::Lp(_) => Field::Binary,
        }
    }

    /// Refuses parameters outside the limits, so that no rule has to think about them.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.validate_up_to(MAX_STATED_LENGTH)
    }

    /// The same, with `limit` on the length and the distance of a cell, a code or a family.
    pub(in crate::check) fn validate_up_to(&self, limit: usize) -> Result<(), Invalid> {
        match self {
            Statement::Cell(cell) => cell.validate_up_to(limit),
            Statement::Code(code) => code.family().validate_up_to(limit),
            Statement::LcdClass(class) => class.validate(),
            Statement::None(family) | Statement::Member(family) => family.validate_up_to(limit),
            Statement::Classes { family, .. } | Statement::Exactly { family, .. } => {
                require!(family.is_binary(), Invalid::BinaryOnly { what: "a count of classes" });
                family.validate()
            }
            Statement::Skips(start) => start.validate(),
            Statement::Lp(claim) => claim.validate(),
        }
    }

    /// The family that the statement says has a member.
    pub fn inhabited(&self) -> Option<Family> {
        match self {
            Statement::Cell(cell) => cell.inhabited(),
            Statement::Code(code) => Some(code.family()),
            Statement::Member(family) => Some(*family),
            _ => None,
        }
    }

    /// The family that the statement says is empty.
    pub fn excluded(&self) -> Option<Family> {
        match self {
            Statement::Cell(cell) => Some(cell.excluded()),
            Statement::None(family) => Some(*family),
            _ => None,
        }
    }

    /// The same for a question about length `n`, which a residue class answers with a member.
    pub fn excluded_for(&self, n: usize) -> Option<Family> {
        match self {
            Statement::LcdClass(class) => class.excluded_from(n),
            _ => self.excluded(),
        }
    }

    /// The distance that the statement says no member has.
    pub fn skipped(&self) -> Option<Start> {
        if let Statement::Skips(start) = self { Some(*start) } else { None }
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Statement::Cell(cell) => cell.fmt(f),
            Statement::LcdClass(class) => class.fmt(f),
            Statement::Code(code) => code.fmt(f),
            Statement::None(family) => write!(f, "there is no {family}"),
            Statement::Skips(start) => write!(f, "there is no {start}"),
            Statement::Member(family) => {
                let text = family.to_string();
                let article = if text.starts_with(['e', 'L']) { "an" } else { "a" };
                write!(f, "there is {article} {text}")
            }
            Statement::Classes { family, at_most } => write_count(f, "at most", at_most, family),
            Statement::Exactly { family, classes } => write_count(f, "exactly", classes, family),
            Statement::Lp(ref claim) => claim.fmt(f),
        }
    }
}

fn write_count(f: &mut fmt::Formatter<'_>, how: &str, count: u64, family: Family) -> fmt::Result {
    if count == 1 {
        return write!(f, "up to equivalence there is {how} one {family}");
    }
    let codes = family.to_string().replacen("code", "codes", 1);
    write!(f, "up to equivalence there are {how} {count} {codes}")
}

/// A statement as a file has it.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
enum WrittenStatement {
    Lcd(WrittenCell),
    Lck {
        n: usize,
        d: usize,
        lower: usize,
        upper: usize,
    },
    Lin(WrittenCell),
    So(WrittenCell),
    Hull {
        #[serde(default, skip_serializing_if = "Field::is_binary")]
        field: Field,
        h: usize,
        n: usize,
        k: usize,
        lower: usize,
        upper: usize,
    },
    LcdClass(Class),
    Code(CodeClaim),
    Some(Family),
    None(Family),
    Skips(Start),
    Classes {
        family: Family,
        at_most: u64,
    },
    Exactly {
        family: Family,
        classes: u64,
    },
    Lp(LpClaim),
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a cell")]
struct WrittenCell {
    #[serde(default, skip_serializing_if = "Field::is_binary")]
    field: Field,
    n: usize,
    k: usize,
    lower: usize,
    upper: usize,
}

/// A statement is validated as it is read, so nothing prints or uses one that means nothing.
impl TryFrom<WrittenStatement> for Statement {
    type Error = Invalid;

    fn try_from(written: WrittenStatement) -> Result<Statement, Invalid> {
        let cell = |kind: Kind, WrittenCell { field, n, k, lower, upper }: WrittenCell| {
            Statement::cell(Table { field, kind }.at(n, k), lower, upper)
        };
        let statement = match written {
            WrittenStatement::Lcd(own) => cell(Kind::Lcd, own),
            WrittenStatement::Lck { n, d, lower, upper } => {
                Statement::cell(Table::LCK.at(n, d), lower, upper)
            }
            WrittenStatement::Lin(own) => cell(Kind::Lin, own),
            WrittenStatement::So(own) => cell(Kind::So, own),
            WrittenStatement::Hull { h: 0, .. } => return Err(Invalid::TrivialHull),
            WrittenStatement::Hull { field, h, n, k, lower, upper } => {
                cell(Kind::Hull(h), WrittenCell { field, n, k, lower, upper })
            }
            WrittenStatement::Some(family) => Statement::Member(family),
            WrittenStatement::Exactly { family, classes } => Statement::Exactly { family, classes },
            WrittenStatement::LcdClass(class) => Statement::LcdClass(class),
            WrittenStatement::Code(code) => Statement::Code(code),
            WrittenStatement::None(family) => Statement::None(family),
            WrittenStatement::Skips(start) => Statement::Skips(start),
            WrittenStatement::Classes { family, at_most } => Statement::Classes { family, at_most },
            WrittenStatement::Lp(claim) => Statement::Lp(claim),
        };
        statement.validate().map(|()| statement)
    }
}

impl From<Statement> for WrittenStatement {
    fn from(statement: Statement) -> WrittenStatement {
        match statement {
            Statement::Cell(CellClaim { place: Place { table, n, index }, lower, upper }) => {
                let Table { field, kind } = table;
                let cell = WrittenCell { field, n, k: index, lower, upper };
                match kind {
                    Kind::Lcd => WrittenStatement::Lcd(cell),
                    Kind::Lck => WrittenStatement::Lck { n, d: index, lower, upper },
                    Kind::Lin => WrittenStatement::Lin(cell),
                    Kind::So => WrittenStatement::So(cell),
                    Kind::Hull(h) => WrittenStatement::Hull { field, h, n, k: index, lower, upper },
                }
            }
            Statement::Member(family) => WrittenStatement::Some(family),
            Statement::Exactly { family, classes } => WrittenStatement::Exactly { family, classes },
            Statement::LcdClass(class) => WrittenStatement::LcdClass(class),
            Statement::Code(code) => WrittenStatement::Code(code),
            Statement::None(family) => WrittenStatement::None(family),
            Statement::Skips(start) => WrittenStatement::Skips(start),
            Statement::Classes { family, at_most } => WrittenStatement::Classes { family, at_most },
            Statement::Lp(claim) => WrittenStatement::Lp(claim),
        }
    }
}
