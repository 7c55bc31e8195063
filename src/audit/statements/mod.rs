//! The verdicts on the paper's lemmas, propositions, theorems and examples, in its numbering.
//!
//! A false statement is followed by its correction, which is tested as a claim of ours. A true
//! statement whose printed argument fails keeps its verdict, and says why the argument fails.

mod bounds;
mod designs;
mod gram;
mod judge;
mod linear_program;
mod orthogonal;
mod rings;
mod small_codes;
mod table_two;

pub use judge::correction_id;

use super::{Audit, Certified, Claim, Group, Origin, STATEMENTS};
use crate::check::Table;
use crate::failure::Failure;
use rayon::prelude::*;
use std::ops::RangeInclusive;

/// General statements are compared with the tables up to this length, where every value is known.
/// It is fixed so that the audit does not change when the tables grow.
const MAX_N: usize = 24;

fn lengths(least: usize) -> RangeInclusive<usize> {
    least..=MAX_N
}

/// Adds the claims to `audit`, which has those of the two tables.
pub(super) fn audit(facts: &Certified, audit: &mut Audit) -> Result<(), Failure> {
    let tables = &audit.claims;
    let sections: [&(dyn Fn() -> Result<Vec<Claim>, Failure> + Sync); 10] = [
        &|| Ok(linear_program::comparison(tables)),
        &gram::claims,
        &|| Ok(bounds::fixed_dimension(facts)),
        &|| small_codes::claims(facts),
        &|| bounds::fixed_distance(facts),
        &|| linear_program::claims(facts, tables),
        &rings::claims,
        &orthogonal::claims,
        &designs::claims,
        &|| table_two::claims(tables),
    ];
    let sections: Vec<_> = sections.par_iter().map(|section| section()).collect();
    for section in sections {
        audit.claims.extend(section?);
    }
    let lck = Some(Table::LCK);
    let groups = [
        (
            table_two::GROUP,
            "Table 2, n >= 8: we reached it by orthogonal matrices",
            lck,
            Origin::Reproduced,
        ),
        (STATEMENTS, "Lemmas, theorems and examples", None, Origin::Subject),
        (
            "table2-otherwise",
            "Table 2, n >= 8: we did not reach it that way",
            lck,
            Origin::NotReproduced,
        ),
        ("readings", "Statements judged on our reading", None, Origin::Reading),
        ("corrections", "Our corrections", None, Origin::Correction),
    ];
    audit.groups.extend(
        groups.map(|(id, title, function, origin)| Group {
            origin,
            ..Group::new(id, title, function)
        }),
    );
    Ok(())
}
