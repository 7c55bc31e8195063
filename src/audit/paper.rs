//! The audit of the paper of Dougherty, Kim, Ozkaya, Sok and Solé (arXiv:1506.01955).

use super::Provenance::{self, Correction, NotReproduced, Reading, Reproduced, Subject};
use super::facts::PaperFacts;
use super::{Audit, STATEMENTS, statements, tables};
use crate::check::Table;
use crate::failure::Failure;
use crate::prove::Facts;

const GROUPS: [(&str, Provenance, &str); 9] = [
    ("table1-bound", Subject, "Table 1: is the entry a true upper bound?"),
    ("table2", Subject, "Table 2: is the entry a true lower bound?"),
    ("table1-lp", Subject, "Table 1: is the entry the value of the paper's LP?"),
    ("table1-classical", Subject, "Table 1: is the classical value Delsarte's bound?"),
    ("table2-orthogonal", Reproduced, "Table 2, n >= 8: we reached it by orthogonal matrices"),
    (STATEMENTS, Subject, "Lemmas, theorems and examples"),
    ("table2-otherwise", NotReproduced, "Table 2, n >= 8: we did not reach it that way"),
    ("readings", Reading, "Statements judged on our reading"),
    ("corrections", Correction, "Our corrections"),
];

pub fn paper(facts: &Facts) -> Result<Audit, Failure> {
    let title = "Audit of Dougherty et al., The combinatorics of LCD codes (arXiv:1506.01955)";
    let facts = PaperFacts::check(facts)?;
    let (mut claims, notes) = tables::claims(&facts)?;
    claims.extend(statements::claims(&facts, &claims)?);
    let cells = facts.cells;
    let mut audit = Audit { title: title.to_owned(), claims, notes, cells, ..Audit::default() };
    for (id, origin, title) in GROUPS {
        audit.count(id, title, id.starts_with("table").then_some(Table::LCK), origin);
    }
    Ok(audit)
}
