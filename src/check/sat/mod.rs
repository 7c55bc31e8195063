//! SAT leaves of a cover.

use super::{Family, Reason};

/// Checks that `lrat` refutes every completion of the node `path` to a member of `family`.
pub(super) fn check(_family: &Family, _path: &[u64], _lrat: &str) -> Result<(), Reason> {
    Err(Reason("SAT leaves are not supported".to_owned()))
}
