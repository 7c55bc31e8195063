//! Compares printed claims with certified facts.

pub mod claim;
pub mod errata;
pub mod facts;
mod file;
mod interval;
mod series;
mod statements;
pub mod tables;

pub use claim::{Basis, Claim, Evidence, Origin, STATEMENTS, TableEntry, Verdict};
pub use facts::Certified;
pub use file::file;

use crate::check::Table;
use crate::failure::Failure;
use crate::prove::{Cell, Facts};

/// The claims that are counted together: those of the subject that answer one question (see
/// [`Claim::group`]), or ours of one origin.
#[derive(Clone, Debug)]
pub struct Group {
    pub id: String,
    pub title: String,
    /// The function whose table the claims are entries of.
    pub function: Option<Table>,
    pub origin: Origin,
}

impl Group {
    fn new(id: &str, title: &str, function: Option<Table>) -> Group {
        Group { id: id.to_owned(), title: title.to_owned(), function, origin: Origin::Subject }
    }

    pub fn holds(&self, claim: &Claim) -> bool {
        claim.origin == self.origin && (self.origin != Origin::Subject || claim.group() == self.id)
    }
}

#[derive(Debug, Default)]
pub struct Audit {
    pub title: String,
    pub groups: Vec<Group>,
    pub claims: Vec<Claim>,
    /// How the source was read, in sentences.
    pub notes: Vec<String>,
    /// The facts that the claims were compared with.
    pub cells: Vec<Cell>,
}

impl Audit {
    pub fn claims_of<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = &'a Claim> {
        self.claims.iter().filter(|claim| group.holds(claim))
    }

    /// Whether a claim of the subject itself is false.
    pub fn refutes_subject(&self) -> bool {
        let mut own = self.claims.iter().filter(|claim| claim.origin == Origin::Subject);
        own.any(|claim| claim.verdict == Verdict::Refuted)
    }
}

/// Audits the paper of Dougherty, Kim, Ozkaya, Sok and Solé (arXiv:1506.01955).
pub fn paper(store: &Facts) -> Result<Audit, Failure> {
    let title = "Audit of Dougherty et al., The combinatorics of LCD codes (arXiv:1506.01955)";
    let mut audit = Audit { title: title.to_owned(), ..Audit::default() };
    let facts = Certified::check(store)?;
    tables::audit(&facts, &mut audit)?;
    statements::audit(&facts, &mut audit)?;
    audit.cells = [facts.lcd, facts.lck].concat();
    Ok(audit)
}
