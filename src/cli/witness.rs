//! The `-o` of the commands that are given a code or build one.

use super::note;
use crate::algebra::code::Code;
use crate::algebra::code::distance::Distance;
use crate::check::{Error, Reason};
use crate::failure::Failure;
use crate::store::steps::{accept, certificate, exact_witness};
use crate::store::write::write_certificate;
use std::path::Path;

/// Writes the strongest claim that the checker confirms within its limit on work, and returns
/// whether that is the exact distance.
pub fn write_witness(
    code: &Code,
    distance: &Distance,
    found: &str,
    path: &Path,
) -> Result<bool, Failure> {
    let mut claimed = distance.clone();
    let (witness, fact) = loop {
        let witness = certificate(Vec::new(), exact_witness(code, &claimed, found));
        match accept(&witness) {
            Err(Error::Step { reason: Reason::WitnessWork, .. }) if claimed.lower > 1 => {
                claimed.lower -= 1
            }
            outcome => break (witness, outcome?),
        }
    };
    write_certificate(path, &witness)?;
    if claimed.lower < distance.lower {
        let beyond = claimed.lower + 1;
        note(format_args!("note: confirming d >= {beyond} is beyond the checker's limit on work"));
    }
    note(format_args!("wrote {}: {fact}", path.display()));
    Ok(claimed.exact().is_some())
}
