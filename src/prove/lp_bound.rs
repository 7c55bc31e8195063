//! Upper bounds on LCK[n,d] from one model alone, as self-contained certificates.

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

/// The largest dimension that the claim of such a certificate leaves possible.
pub fn dimension(statement: &Statement) -> Option<usize> {
    match statement {
        Statement::Lp(claim) if claim.model != Model::AsPrinted => Some(claim.k),
        Statement::Cell(cell) => Some(cell.upper),
        _ => None,
    }
}
