//! Compares printed claims with certified facts.

mod claim;
mod evidence;
mod facts;
mod file;
mod interval;
mod paper;
mod series;
mod statements;
pub mod tables;
pub mod words;

pub use claim::{Basis, Claim, Evidence, Provenance, STATEMENTS, TableEntry, Verdict};
pub use file::file;
pub use paper::paper;
pub use statements::correction_id;

use crate::check::{Field, Table};
use crate::prove::Cell;
use serde::Serialize;

/// The claims that are counted together: those of the subject that answer one question (see
/// [`Claim::group`]), or ours of one origin.
#[derive(Clone, Debug, Default, Serialize)]
pub struct ClaimGroup {
    #[serde(rename = "group")]
    pub id: String,
    pub title: String,
    /// The table that the claims are entries of.
    #[serde(skip)]
    pub table: Option<Table>,
    pub origin: Provenance,
    pub total: usize,
    pub confirmed: usize,
    pub holds_in_range: usize,
    pub refuted: usize,
    pub undecided: usize,
    /// Confirmed, although something better is true.
    pub not_tight: usize,
}

#[derive(Debug, Default)]
pub struct Audit {
    pub title: String,
    pub field: Field,
    pub groups: Vec<ClaimGroup>,
    pub claims: Vec<Claim>,
    /// How the source was read, in sentences.
    pub notes: Vec<String>,
    /// The facts that the claims were compared with.
    pub cells: Vec<Cell>,
}

impl Audit {
    pub fn claims_of(&self, group: &ClaimGroup) -> Vec<&Claim> {
        let alike = self.claims.iter().filter(|claim| claim.origin == group.origin);
        alike.filter(|claim| !claim.is_subjects() || claim.group() == group.id).collect()
    }

    /// Counts a group, all of whose claims have been added.
    fn count(&mut self, id: &str, title: &str, table: Option<Table>, origin: Provenance) {
        let mut group =
            ClaimGroup { id: id.into(), title: title.into(), table, origin, ..Default::default() };
        for claim in self.claims_of(&group) {
            group.total += 1;
            group.not_tight += usize::from(claim.verdict == Verdict::Confirmed && claim.is_loose());
            match claim.verdict {
                Verdict::Confirmed => group.confirmed += 1,
                Verdict::HoldsInRange => group.holds_in_range += 1,
                Verdict::Refuted => group.refuted += 1,
                Verdict::Undecided => group.undecided += 1,
            }
        }
        self.groups.push(group);
    }

    /// Whether a claim of the subject itself is false.
    pub fn refutes_subject(&self) -> bool {
        self.claims.iter().any(|claim| claim.is_subjects() && claim.is_refuted())
    }
}
