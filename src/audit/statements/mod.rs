//! The verdicts on the paper's lemmas, propositions, theorems and examples, in its numbering.
//!
//! A false statement is followed by its correction, which is tested as a claim of ours. A true
//! statement whose printed argument fails keeps its verdict, and says why the argument fails.

mod bounds;
mod cliques;
mod designs;
mod gram;
mod judge;
mod linear_program;
mod orthogonal;
mod rings;
mod small_codes;
mod table_two;

pub use judge::correction_id;

use super::Claim;
use super::facts::{PaperFacts, require_running};
use crate::failure::Failure;
use judge::Ledger;
use rayon::prelude::*;

/// `tables` are the claims of the two tables.
pub(super) fn claims(facts: &PaperFacts, tables: &[Claim]) -> Result<Vec<Claim>, Failure> {
    type PaperSection<'a> = &'a (dyn Fn(&PaperFacts, &mut Ledger) -> Result<(), Failure> + Sync);
    let sections: [PaperSection; 10] = [
        &|_, ledger| linear_program::comparison(tables, ledger),
        &gram::claims,
        &bounds::fixed_dimension,
        &small_codes::claims,
        &bounds::fixed_distance,
        &|facts, ledger| linear_program::claims(facts, tables, ledger),
        &rings::claims,
        &orthogonal::claims,
        &designs::claims,
        &|facts, ledger| table_two::claims(facts, tables, ledger),
    ];
    let judge = |section: &PaperSection| {
        require_running(facts.budget)?;
        let mut ledger = Ledger(Vec::new());
        section(facts, &mut ledger).map(|()| ledger.0)
    };
    let judged: Vec<_> = sections.par_iter().map(judge).collect();
    Ok(judged.into_iter().collect::<Result<Vec<_>, _>>()?.concat())
}
