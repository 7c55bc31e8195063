//! The rule `bounds`: an interval for LCD\[n,k\], LCK\[n,d\] or LIN\[n,k\] from a code and a
//! refutation. The lemma numbers refer to `docs/specification/lemmas.md`.
//!
//! An LCD [n,k,d] code gives one of every greater length and every smaller dimension (Lemma 6). So
//! refuting dimension k + 1 refutes every larger dimension too.

use crate::check::driver::error::{Reason, require};
use crate::check::{Family, Parity, Statement};

/// Whether `wanted`, a family of LCD codes or of all linear codes, must have a member, given that
/// each of `inhabited` has one. A unit matrix padded with zeros is LCD and has distance 1.
pub fn is_inhabited(wanted: &Family, inhabited: &[Family]) -> bool {
    (wanted.d == 1 && wanted.k <= wanted.n) || inhabited.iter().any(|known| gives(known, wanted))
}

/// Whether a member of `known` can be turned into a member of `wanted` (Lemmas 5 and 6).
pub fn gives(known: &Family, wanted: &Family) -> bool {
    // A parity bit helps only where the hull is free.
    let even = wanted.with_parity(Parity::Even);
    wanted.absorbs(known) || (wanted.hull.is_none() && even.absorbs(known))
}

pub(in crate::check) fn check(
    claim: &Statement,
    premises: &[&Statement],
    empty: &[Family],
) -> Result<(), Reason> {
    let inhabited: Vec<Family> = premises.iter().filter_map(|p| p.inhabited()).collect();
    if let Some(wanted) = claim.inhabited() {
        let article = if wanted.hull.is_some() { "an" } else { "a" };
        require!(is_inhabited(&wanted, &inhabited), "no premise gives {article} {wanted}");
    }
    claim.excluded().map_or(Ok(()), |above| above.require_excluded_by(empty))
}
