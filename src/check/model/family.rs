//! Families of codes.

use super::conditions::{Conditions, Divisibility, HullRange};
use super::field::Field;
use super::invalid::{Invalid, require};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The largest length or distance in version 1, and for a rule that works with words or weights.
pub const MAX_LENGTH: usize = 1024;

/// The largest length or distance in any statement.
pub const MAX_STATED_LENGTH: usize = 1_000_000_000;

/// The linear codes of length n, dimension k and minimum distance at least d that meet the
/// conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "WrittenFamily", into = "WrittenFamily")]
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

    /// The same parameters and conditions over this field.
    pub fn over(self, field: Field) -> Family {
        Family { field, ..self }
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

    pub fn with_conditions(self, conditions: Conditions) -> Family {
        Family { conditions, ..self }
    }

    /// The family with only its plain conditions. It holds every member of this one.
    pub fn plain(self) -> Family {
        self.with_conditions(self.conditions.plain())
    }

    pub fn is_plain(&self) -> bool {
        self.conditions.plain() == self.conditions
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
        self.conditions.weights.implies(Divisibility::Even)
    }

    pub fn is_doubly_even(&self) -> bool {
        self.conditions.weights == Divisibility::DoublyEven
    }

    pub fn is_non_even(&self) -> bool {
        self.conditions.weights == Divisibility::NonEven
    }

    /// Whether all members are even, or none is.
    pub fn fixes_parity(&self) -> bool {
        self.is_even() || self.is_non_even()
    }

    pub fn is_lcd(&self) -> bool {
        self.conditions.hull == HullRange::at_most(0)
    }

    pub fn is_binary(&self) -> bool {
        self.field.is_binary()
    }

    /// The dimension of the hull, if all members have the same.
    pub fn exact_hull(&self) -> Option<usize> {
        Some(self.min_hull()).filter(|&least| least == self.max_hull())
    }

    pub fn restricts_hull(&self) -> bool {
        self.conditions.hull != HullRange::ANY
    }

    /// No member has a larger hull.
    pub fn max_hull(&self) -> usize {
        self.conditions.hull.most.map_or(self.k, |most| most.min(self.k))
    }

    /// No member has a smaller hull. A doubly even code is its own hull (Lemma 10).
    pub fn min_hull(&self) -> usize {
        self.conditions.hull.least.max(if self.is_doubly_even() { self.k } else { 0 })
    }

    pub fn dual_distance(&self) -> usize {
        self.conditions.dual_distance
    }

    /// Refuses parameters that no rule on words or weights takes.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.validate_up_to(MAX_LENGTH)
    }

    pub fn validate_up_to(&self, limit: usize) -> Result<(), Invalid> {
        let Family { field, n, k, d, conditions } = *self;
        let Conditions { weights, hull: HullRange { least, most }, dual_distance } = conditions;
        let what = "a condition on the parity of the weights";
        require!(field.is_binary() || weights == Divisibility::Any, Invalid::BinaryOnly { what });
        require!((1..=limit).contains(&n), Invalid::Length { n, limit });
        require!((1..=n).contains(&k), Invalid::Dimension { n, k });
        require!((1..=limit).contains(&d), Invalid::Distance { d, limit });
        require!(most <= Some(k), Invalid::Hull { k });
        let most = most.unwrap_or(limit);
        require!(least <= most, Invalid::LeastHull { least, most });
        require!((1..=limit).contains(&dual_distance), Invalid::DualDistance { limit });
        Ok(())
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Family { field, n, k, d, conditions } = *self;
        let Conditions { weights, hull, dual_distance } = conditions;
        let weights = match weights {
            Divisibility::Any => "",
            Divisibility::Even => "even ",
            Divisibility::NonEven => "non-even ",
            Divisibility::DoublyEven => "doubly even ",
        };
        let (kind, hull) = match (hull.least, hull.most) {
            (0, None) => ("", None),
            (0, Some(0)) => ("LCD ", None),
            (0, Some(most)) => ("", Some(format!("<= {most}"))),
            (least, None) if least == k => ("self-orthogonal ", None),
            (least, None) => ("", Some(format!(">= {least}"))),
            (least, Some(most)) if least == most => ("", Some(most.to_string())),
            (least, Some(most)) => ("", Some(format!("{least} to {most}"))),
        };
        let form = if kind.is_empty() { "" } else { field.form() };
        write!(f, "{weights}{form}{kind}[{n},{k},{d}] code{}", field.over())?;
        let hull = hull.map(|range| format!("{}hull dimension {range}", field.form()));
        let dual = (dual_distance > 1).then(|| format!("dual distance >= {dual_distance}"));
        let mut clauses = ["with", "and"].into_iter().zip(hull.into_iter().chain(dual));
        clauses.try_for_each(|(link, clause)| write!(f, " {link} {clause}"))
    }
}

/// A family as a file has it.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a family")]
struct WrittenFamily {
    #[serde(default, skip_serializing_if = "Field::is_binary")]
    field: Field,
    n: usize,
    k: usize,
    d: usize,
    parity: Divisibility,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    hull: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    least_hull: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    dual_distance: Option<usize>,
}

/// A field that asks nothing is refused, so that a plain family has only the spelling of version 1.
impl TryFrom<WrittenFamily> for Family {
    type Error = Invalid;

    fn try_from(written: WrittenFamily) -> Result<Family, Invalid> {
        let WrittenFamily { field, n, k, d, parity, hull, least_hull, dual_distance } = written;
        require!(least_hull != Some(0), Invalid::Needless { field: "least_hull" });
        require!(dual_distance != Some(1), Invalid::Needless { field: "dual_distance" });
        let conditions = Conditions {
            weights: parity,
            hull: HullRange { least: least_hull.unwrap_or(0), most: hull },
            dual_distance: dual_distance.unwrap_or(1),
        };
        Ok(Family { field, n, k, d, conditions })
    }
}

impl From<Family> for WrittenFamily {
    fn from(Family { field, n, k, d, conditions }: Family) -> WrittenFamily {
        let Conditions { weights, hull: HullRange { least, most }, dual_distance } = conditions;
        WrittenFamily {
            field,
            n,
            k,
            d,
            parity: weights,
            hull: most,
            least_hull: (least != 0).then_some(least),
            dual_distance: (dual_distance != 1).then_some(dual_distance),
        }
    }
}
