//! Families of codes.

use super::invalid::{Invalid, require};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The largest length or distance in version 1, and for a rule that works with words or weights.
pub const MAX_LENGTH: usize = 1024;

/// The largest length or distance in any statement.
pub const MAX_STATED_LENGTH: usize = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Field {
    Binary,
}

/// A restriction on the weights of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Divisibility {
    Any,
    /// Every weight is even.
    Even,
    /// Some weight is odd.
    NonEven,
}

/// A restriction on the dimension of the hull.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum HullRange {
    Any,
    AtMost(usize),
}

/// What a family asks of a code beside its parameters.
///
/// Code that derives, compares, names or inhabits families takes this apart without `..`, so that
/// a new condition is a compile error in each such place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Conditions {
    pub weights: Divisibility,
    pub hull: HullRange,
}

impl Conditions {
    pub const NONE: Conditions = Conditions { weights: Divisibility::Any, hull: HullRange::Any };
    pub const LCD: Conditions = Conditions { hull: HullRange::AtMost(0), ..Conditions::NONE };
}

/// The linear codes of length n, dimension k and minimum distance at least d that meet the
/// conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "WrittenFamily", into = "WrittenFamily")]
pub struct Family {
    pub(super) field: Field,
    pub(super) n: usize,
    pub(super) k: usize,
    pub(super) d: usize,
    pub(super) conditions: Conditions,
}

impl Family {
    /// All binary [n,k,d] codes. A family that stems from another is made by a method of that one.
    pub fn linear(n: usize, k: usize, d: usize) -> Family {
        Family { field: Field::Binary, n, k, d, conditions: Conditions::NONE }
    }

    /// The binary LCD [n,k,d] codes.
    pub fn lcd(n: usize, k: usize, d: usize) -> Family {
        Family { conditions: Conditions::LCD, ..Family::linear(n, k, d) }
    }

    pub fn with_distance(self, d: usize) -> Family {
        Family { d, ..self }
    }

    pub fn with_weights(self, weights: Divisibility) -> Family {
        Family { conditions: Conditions { weights, ..self.conditions }, ..self }
    }

    pub fn with_hull(self, hull: HullRange) -> Family {
        Family { conditions: Conditions { hull, ..self.conditions }, ..self }
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn n(&self) -> usize {
        self.n
    }

    pub fn k(&self) -> usize {
        self.k
    }

    pub fn d(&self) -> usize {
        self.d
    }

    /// `[n, k, d]`.
    pub fn parameters(&self) -> [usize; 3] {
        [self.n, self.k, self.d]
    }

    pub fn redundancy(&self) -> usize {
        self.n - self.k
    }

    pub fn conditions(&self) -> Conditions {
        self.conditions
    }

    pub fn is_even(&self) -> bool {
        self.conditions.weights == Divisibility::Even
    }

    pub fn is_non_even(&self) -> bool {
        self.conditions.weights == Divisibility::NonEven
    }

    /// Whether all members are even, or none is.
    pub fn fixes_parity(&self) -> bool {
        self.is_even() || self.is_non_even()
    }

    pub fn is_lcd(&self) -> bool {
        self.conditions.hull == HullRange::AtMost(0)
    }

    pub fn restricts_hull(&self) -> bool {
        self.conditions.hull != HullRange::Any
    }

    /// The largest hull dimension of a member.
    pub fn max_hull(&self) -> usize {
        match self.conditions.hull {
            HullRange::Any => self.k,
            HullRange::AtMost(hull) => hull.min(self.k),
        }
    }

    /// Refuses parameters that no rule on words or weights takes.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.validate_up_to(MAX_LENGTH)
    }

    pub fn validate_up_to(&self, limit: usize) -> Result<(), Invalid> {
        let Family { field: Field::Binary, n, k, d, conditions } = *self;
        let Conditions { weights: _, hull } = conditions;
        require!((1..=limit).contains(&n), Invalid::Length { n, limit });
        require!((1..=n).contains(&k), Invalid::Dimension { n, k });
        require!((1..=limit).contains(&d), Invalid::Distance { d, limit });
        require!(hull <= HullRange::AtMost(k), Invalid::Hull { k });
        Ok(())
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Family { field: Field::Binary, n, k, d, conditions } = *self;
        let Conditions { weights, hull } = conditions;
        f.write_str(match weights {
            Divisibility::Any => "",
            Divisibility::Even => "even ",
            Divisibility::NonEven => "non-even ",
        })?;
        match hull {
            HullRange::Any => write!(f, "[{n},{k},{d}] code"),
            HullRange::AtMost(0) => write!(f, "LCD [{n},{k},{d}] code"),
            HullRange::AtMost(h) => write!(f, "[{n},{k},{d}] code with hull dimension <= {h}"),
        }
    }
}

/// A family as a file has it.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a family")]
struct WrittenFamily {
    n: usize,
    k: usize,
    d: usize,
    parity: Divisibility,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    hull: Option<usize>,
}

impl From<WrittenFamily> for Family {
    fn from(WrittenFamily { n, k, d, parity, hull }: WrittenFamily) -> Family {
        let hull = hull.map_or(HullRange::Any, HullRange::AtMost);
        Family { field: Field::Binary, n, k, d, conditions: Conditions { weights: parity, hull } }
    }
}

impl From<Family> for WrittenFamily {
    fn from(Family { field: Field::Binary, n, k, d, conditions }: Family) -> WrittenFamily {
        let Conditions { weights, hull } = conditions;
        let hull = match hull {
            HullRange::Any => None,
            HullRange::AtMost(hull) => Some(hull),
        };
        WrittenFamily { n, k, d, parity: weights, hull }
    }
}
