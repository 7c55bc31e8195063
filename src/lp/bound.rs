//! Upper bounds on LCK[n,d] from one model alone, as self-contained certificates.

use super::exact::{self, Constraint, Solution, to_rug};
use super::refute::refute_plainly;
use crate::check::lp::{self, Claim, Optimum, Terms};
use crate::check::{Certificate, Family, Rule, Statement};
use crate::limits::Deadline;
use crate::store::steps::{certificate, step};
use rug::{Integer, Rational};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Model {
    /// Delsarte's bound for all codes
    Delsarte,
    /// The bound of Dougherty et al. for LCD codes
    Paper,
    /// Fix the dimension and split by the Gauss sum
    Gauss,
}

/// A certificate of the bound on LCK[n,d]: it claims `lp`, or `lck` for [`Model::Gauss`].
///
/// The checker refuses it unless 1 <= n <= [`lp::MAX_LENGTH`] and d is a valid distance.
pub fn bound(model: Model, n: usize, d: usize) -> Certificate {
    match model {
        Model::Delsarte => optimum(lp::Model::Delsarte, n, d),
        Model::Paper => optimum(lp::Model::Paper, n, d),
        Model::Gauss => gauss(n, d),
    }
}

/// The largest dimension that a statement from [`bound`] leaves possible.
pub fn bound_of(statement: &Statement) -> Option<usize> {
    match statement {
        Statement::Lp(claim) if claim.model != lp::Model::AsPrinted => Some(claim.k),
        Statement::Lck { upper, .. } => Some(*upper),
        _ => None,
    }
}

fn gauss(n: usize, d: usize) -> Certificate {
    let refuted = (1..=n).map(|k| Family::lcd(n, k, d)).find_map(|family| {
        let proof = refute_plainly(&family)?;
        Some((family.k - 1, step(Statement::None(family), Vec::new(), Rule::Farkas(proof))))
    });
    let (upper, premises) = refuted.map_or((n, Vec::new()), |(upper, none)| (upper, vec![none]));
    let uses = premises.iter().map(|premise| premise.name.clone()).collect();
    certificate(premises, step(Statement::Lck { n, d, lower: 0, upper }, uses, Rule::Bounds))
}

#[derive(Default)]
struct Solved {
    value: Rational,
    point: Terms,
    dual: Terms,
}

fn solve(model: lp::Model, n: usize, d: usize, k0: usize) -> Option<Solved> {
    Claim { model, n, d, k: 0, optimum: "1".to_owned() }.validate().ok()?;
    let rows = model.inequalities(n, d, k0);
    let constraint = |row: &lp::Inequality| Constraint {
        row: row.row.iter().map(to_rug).collect(),
        limit: to_rug(&row.limit),
    };
    let constraints: Vec<Constraint> = rows.iter().map(constraint).collect();
    // Delsarte's rows imply A_j <= C(n,j), so this box has no part in the optimal dual.
    let range = |j: usize| (Integer::new(), Integer::from(n).binomial(j as u32) + 1);
    let ranges: Vec<(Integer, Integer)> = (d..=n).map(range).collect();
    let Solution::Optimal { point, dual, denominator } =
        exact::maximise(&ranges, &constraints, Deadline::NEVER)?
    else {
        return None;
    };
    let over = |x: &Integer| Rational::from((x, &denominator));
    let entries = point.iter().zip(d..).filter(|(x, _)| **x != 0);
    Some(Solved {
        value: over(&point.iter().sum()) + 1,
        point: entries.map(|(x, j)| (format!("A{j}"), over(x).to_string())).collect(),
        dual: dual.iter().map(|(i, y)| (rows[*i].name.clone(), over(y).to_string())).collect(),
    })
}

/// The certificate of the exact optimum of `model`, and of the largest k0 that it allows.
pub fn optimum(model: lp::Model, n: usize, d: usize) -> Certificate {
    let solve = |model: lp::Model, k0: usize| solve(model, n, d, k0).unwrap_or_default();
    let dimension = |solved: &Solved| {
        solved.value.clone().floor().numer().significant_bits().saturating_sub(1) as usize
    };
    let mut solved = solve(lp::Model::Delsarte, 0);
    let (mut k, mut next) = (dimension(&solved), None);
    // No model allows more than Delsarte's, whose multipliers serve in each.
    let mut above = solved.dual.clone();
    if model != lp::Model::Delsarte {
        solved = solve(model, k);
        while dimension(&solved) < k {
            k -= 1;
            above = std::mem::replace(&mut solved, solve(model, k)).dual;
        }
        next = (dimension(&solved) > k).then_some(above);
    }
    let claim = Claim { model, n, d, k, optimum: solved.value.to_string() };
    let proof = Optimum { point: solved.point, dual: solved.dual, next };
    certificate(Vec::new(), step(Statement::Lp(claim), Vec::new(), Rule::Optimum(proof)))
}
