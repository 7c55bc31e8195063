//! The rule `bounds`: an interval for LCD\[n,k\] or LCK\[n,d\] from a code and a refutation.
//!
//! An LCD [n,k,d] code gives one of every greater length and every smaller dimension (Lemma 6 of
//! `docs/lemmas.md`). So refuting dimension k + 1 refutes every larger dimension too.

use super::error::{Reason, require};
use super::{Family, Statement};

/// Whether there is an LCD code with the parameters of `wanted`, given that each of `inhabited`
/// has one. A unit matrix padded with zeros has distance 1.
pub fn is_inhabited(wanted: &Family, inhabited: &[Family]) -> bool {
    (wanted.d == 1 && wanted.k <= wanted.n)
        || inhabited
            .iter()
            .any(|known| known.n <= wanted.n && known.k >= wanted.k && known.d >= wanted.d)
}

pub(super) fn check(
    claim: &Statement,
    premises: &[&Statement],
    empty: &[Family],
) -> Result<(), Reason> {
    let inhabited: Vec<Family> = premises.iter().filter_map(|p| p.inhabited()).collect();
    if let Some(wanted) = claim.inhabited() {
        require!(is_inhabited(&wanted, &inhabited), "no premise gives an {wanted}");
    }
    claim.excluded().map_or(Ok(()), |above| above.require_excluded_by(empty))
}
