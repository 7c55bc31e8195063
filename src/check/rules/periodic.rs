//! The rule `periodic`: a long LCD code that beats its residue class holds a simplex code, and
//! without it is a shorter such code (`docs/specification/fields.md`, Lemma F9).

use super::{Cause, Context};
use crate::check::model::{Class, Family, Field, MAX_LENGTH, Scope};

pub const SCOPE: Scope = Scope {
    fields: Field::LARGER,
    longest: MAX_LENGTH,
    weights: false,
    hull: true,
    further: false,
};

/// The first family above the class that has qd >= (q-1)n. In each later one, every point is a
/// column. If it is empty, so are all.
pub fn decisive(class: &Class) -> Family {
    let q = class.field.order();
    let (period, slope) = class.period_and_slope();
    let d = class.upper + 1;
    let periods = ((q - 1) * class.n).saturating_sub(q * d).div_ceil(q * slope - (q - 1) * period);
    Family::lcd(class.n + periods * period, class.k, d + periods * slope).over(class.field)
}

pub(super) fn check(class: &Class, _: &(), context: &Context) -> Result<(), Cause> {
    context.require_inhabited(class.first().place.family(class.lower))?;
    let above = decisive(class);
    context.require_empty(above, above.n())
}
