//! What a rule understands of a claim, so that no condition is lost on the way to it.

use super::conditions::{Conditions, Divisibility, HullRange};
use super::family::Family;
use super::field::Field;
use super::start::Start;
use super::statement::Statement;

/// Each rule spells one out in full, so a new condition makes every rule say whether it knows it.
#[derive(Clone, Copy, Debug)]
pub struct Scope {
    pub fields: &'static [Field],
    /// The greatest length and distance.
    pub longest: usize,
    pub weights: bool,
    pub hull: bool,
    /// The conditions that are not plain: a least hull, doubly even weights and a dual distance.
    pub further: bool,
}

impl Scope {
    /// The family without the conditions that are not understood. It holds every member of `family`.
    fn widened(&self, family: Family) -> Family {
        let known = if self.further { family.conditions } else { family.conditions.plain() };
        let Conditions { weights, hull, dual_distance } = known;
        let weights = if self.weights { weights } else { Divisibility::Any };
        let hull = if self.hull { hull } else { HullRange::ANY };
        family.with_conditions(Conditions { weights, hull, dual_distance })
    }

    /// A claim that the rule understands in full and that implies `claim`, if there is one.
    ///
    /// What no member of a wider family does, no member of this one does. But a member of the wider
    /// family need not be one of this, so a claim that a code exists is never widened.
    pub fn admit(&self, claim: &Statement) -> Option<Statement> {
        let as_it_is = |family: Family| (self.widened(family) == family).then(|| claim.clone());
        let admitted = match *claim {
            Statement::None(family) => Some(Statement::None(self.widened(family))),
            Statement::Skips(start) => {
                Some(Statement::Skips(Start { family: self.widened(start.family), ..start }))
            }
            Statement::Classes { family, at_most } => {
                Some(Statement::Classes { family: self.widened(family), at_most })
            }
            Statement::Member(family) | Statement::Exactly { family, .. } => as_it_is(family),
            Statement::Cell(cell) => as_it_is(cell.excluded()),
            Statement::LcdClass(class) => as_it_is(class.first().excluded()),
            Statement::Code(code) => as_it_is(code.family()),
            Statement::Lp(_) => Some(claim.clone()),
        };
        admitted.filter(|claim| self.fields.contains(&claim.field()))
    }
}
