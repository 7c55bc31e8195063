//! Upper bounds on LCK[n,d] from one model alone, as self-contained certificates.

use crate::check::rules::reduce::Reduction;
use crate::check::{Certificate, Model, Rule, Statement, Table};
use crate::engines::lp;
use crate::limits::Budget;
use crate::store::Proof;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bound {
    /// The optimum of one program. Its certificate claims `lp`.
    Optimum(Model),
    /// A program for each dimension, split by the Gauss sum. Its certificate claims `lck`.
    Gauss,
}

/// The checker refuses the result unless n and d are within the limits of a linear program.
pub fn certificate(bound: Bound, n: usize, d: usize, budget: &Budget) -> Certificate {
    let working = budget.working("solving Delsarte's program");
    let trying = |k: usize| working.show(format_args!("solving the program for dimension {k}"));
    let proof = match bound {
        Bound::Optimum(model) => {
            let (claim, proof) = lp::optimum(model, [n, d], &trying, budget.untimed());
            Proof::new(Statement::Lp(claim), Rule::Optimum(proof), Vec::new())
        }
        Bound::Gauss => {
            let place = Table::LCK.at(n, d);
            let refuted = (1..=n).take_while(|_| !budget.untimed().has_passed()).find_map(|k| {
                trying(k);
                let rule = Rule::Farkas(lp::refute_plainly(&place.family(k), budget.untimed())?);
                Some((k - 1, vec![Proof::new(Statement::None(place.family(k)), rule, Vec::new())]))
            });
            let (upper, premises) = refuted.unwrap_or((n, Vec::new()));
            Proof::new(Statement::cell(place, 0, upper), Rule::Bounds, premises)
        }
    };
    proof.certificate(&|_| false)
}

/// Over a larger field: that the table has no code of the least dimension that a program refutes.
/// Any larger code would have such a subcode. If none is refuted, it claims a unit matrix.
pub fn of_dimension(table: Table, n: usize, d: usize, budget: &Budget) -> Certificate {
    let working = budget.working("solving the programs");
    let families = (1..=n).map(|k| table.family(n, k, d));
    let refuted = families.take_while(|_| !budget.untimed().has_passed()).find_map(|family| {
        working.show(format_args!("solving the program for dimension {}", family.k()));
        let by_lp = || lp::refute_plainly(&family, budget.untimed()).map(Rule::Farkas);
        let rule =
            by_lp().or(family.is_excluded_by(&[]).then_some(Rule::Reduce(Reduction::Direct)))?;
        Some(Proof::new(Statement::None(family), rule, Vec::new()))
    });
    let unit = || Proof::new(Statement::Member(table.family(n, n, 1)), Rule::Bounds, Vec::new());
    refuted.unwrap_or_else(unit).certificate(&|_| false)
}

/// The largest dimension that the claim of such a certificate leaves possible.
pub fn dimension(statement: &Statement) -> Option<usize> {
    match statement {
        Statement::Lp(claim) if claim.model != Model::AsPrinted => Some(claim.k),
        Statement::Cell(cell) => Some(cell.upper),
        Statement::None(family) => Some(family.k() - 1),
        _ => None,
    }
}
