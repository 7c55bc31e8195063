//! Whether a family has a member.

use super::source::Source;
use crate::algebra::code::Code;
use crate::check::{Certificate, Family};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::decide::{self, Decision};
use crate::prove::task::{Method, Run};
use crate::store::Proof;
use std::path::PathBuf;
use std::sync::Arc;

/// An answer that the checker has accepted.
#[derive(Clone, Debug)]
pub struct Decided {
    /// Absent if the family is empty.
    pub member: Option<Code>,
    pub proof: Arc<Proof>,
    /// The heavy lemmas that it rests on and that were not replayed.
    pub on_file: Vec<PathBuf>,
    /// It needs no other file. Present if it was asked for.
    pub certificate: Option<Certificate>,
}

/// `None` if the family is undecided at the time-out, or beyond every method.
pub fn decide(
    family: &Family,
    wants_certificate: bool,
    source: Source,
    budget: &Budget,
) -> Result<Option<Decided>, Failure> {
    family.validate().map_err(Failure::input)?;
    let checkpoints = Checkpoints::none();
    let run = Run::new(Method::Auto, &checkpoints, budget);
    let facts = source.open(budget)?;
    let working = budget.working(format_args!("deciding whether there is any {family}"));
    let (proof, member) =
        match decide::decide(&run, &mut facts.known_about(family).clone(), *family) {
            Some(Decision::Member(proof, code)) => (proof, Some(code)),
            Some(Decision::Empty(proof)) => (proof, None),
            None => return Ok(None),
        };
    drop(working);
    let on_file = facts.confirm(&proof)?;
    let certificate = wants_certificate.then(|| facts.export_proof(&proof)).transpose()?;
    Ok(Some(Decided { member, proof, on_file, certificate }))
}
