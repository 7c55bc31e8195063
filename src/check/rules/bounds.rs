//! The rule `bounds`: an interval for a cell from a code and a refutation, or a member of a family
//! from a code alone. The lemma numbers refer to `docs/specification/lemmas.md`.
//!
//! An LCD [n,k,d] code gives one of every greater length and every smaller dimension (Lemma 6). So
//! refuting dimension k + 1 refutes every larger dimension too.

use super::{Cause, Context};
use crate::check::model::{CellClaim, Field, MAX_STATED_LENGTH, Scope};

pub const SCOPE: Scope = Scope {
    fields: Field::ALL,
    longest: MAX_STATED_LENGTH,
    weights: true,
    hull: true,
    further: true,
};

pub(super) fn check(claim: &CellClaim, _: &(), context: &Context) -> Result<(), Cause> {
    claim.inhabited().map_or(Ok(()), |wanted| context.require_inhabited(wanted))?;
    context.require_empty(claim.excluded(), claim.place.n)
}
