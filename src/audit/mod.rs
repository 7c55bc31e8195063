//! Compares printed claims with certified facts.

pub mod claim;
pub mod facts;

pub use claim::{Basis, Claim, Evidence, TableEntry, Verdict};
pub use facts::Facts;

use crate::failure::Failure;
use crate::store::shipped::Shipped;

#[derive(Debug)]
pub struct Audit {
    pub claims: Vec<Claim>,
}

/// The claims of the paper's lemmas, propositions and theorems.
fn statement_claims(_facts: &Facts) -> Result<Vec<Claim>, Failure> {
    Ok(Vec::new())
}

/// Audits the paper of Dougherty, Kim, Ozkaya, Sok and Solé (arXiv:1506.01955).
pub fn paper(shipped: &Shipped) -> Result<Audit, Failure> {
    let facts = Facts::check(shipped)?;
    Ok(Audit { claims: statement_claims(&facts)? })
}
