//! Upper bounds on LCK[n,d] from one model alone, as self-contained certificates.

use super::exact::{self, Constraint, Solution, dot, to_rug};
use super::refute::refute_plainly;
use crate::check::rules::lp::{self, Claim, Optimum, Terms};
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
/// The checker refuses it unless 1 <= n <= [`lp::MAX_LP_LENGTH`] and d is a valid distance.
pub fn bound(model: Model, n: usize, d: usize) -> Certificate {
    bound_reporting(model, n, d, &|_| {})
}

/// Like [`bound`], and tells `trying` of each dimension whose program is begun.
pub fn bound_reporting(model: Model, n: usize, d: usize, trying: &dyn Fn(usize)) -> Certificate {
    match model {
        Model::Delsarte => descend(lp::Model::Delsarte, n, d, trying),
        Model::Paper => descend(lp::Model::Paper, n, d, trying),
        Model::Gauss => gauss(n, d, trying),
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

fn gauss(n: usize, d: usize, trying: &dyn Fn(usize)) -> Certificate {
    let refuted = (1..=n).map(|k| Family::lcd(n, k, d)).find_map(|family| {
        trying(family.k);
        let proof = refute_plainly(&family)?;
        Some((family.k - 1, step(Statement::None(family), Vec::new(), Rule::Farkas(proof))))
    });
    let (upper, premises) = refuted.map_or((n, Vec::new()), |(upper, none)| (upper, vec![none]));
    let uses = premises.iter().map(|premise| premise.name.clone()).collect();
    certificate(premises, step(Statement::Lck { n, d, lower: 0, upper }, uses, Rule::Bounds))
}

#[derive(Clone, Default)]
struct Solved {
    value: Rational,
    /// A_d to A_n, over the denominator.
    numerators: Vec<Integer>,
    denominator: Integer,
    dual: Terms,
}

impl Solved {
    fn satisfies(&self, constraint: &Constraint) -> bool {
        dot(&constraint.row, &self.numerators)
            <= Integer::from(&constraint.limit * &self.denominator)
    }

    fn point(&self, d: usize) -> Terms {
        let entries = self.numerators.iter().zip(d..).filter(|(x, _)| **x != 0);
        let over = |x: &Integer| Rational::from((x, &self.denominator)).to_string();
        entries.map(|(x, j)| (format!("A{j}"), over(x))).collect()
    }
}

/// `relaxed` is the solution of a program with only some of the rows. It often serves as it is.
fn solve(model: lp::Model, [n, d, k0]: [usize; 3], relaxed: Option<&Solved>) -> Option<Solved> {
    Claim { model, n, d, k: 0, optimum: "1".to_owned() }.validate().ok()?;
    let rows = model.inequalities(n, d, k0);
    let constraint = |row: &lp::Inequality| Constraint {
        row: row.row.iter().map(to_rug).collect(),
        limit: to_rug(&row.limit),
    };
    let constraints: Vec<Constraint> = rows.iter().map(constraint).collect();
    if relaxed.is_some_and(|known| constraints.iter().all(|row| known.satisfies(row))) {
        return relaxed.cloned();
    }
    // Delsarte's rows imply A_j <= C(n,j), so this box has no part in the optimal dual.
    let range = |j: usize| (Integer::new(), Integer::from(n).binomial(j as u32) + 1);
    let ranges: Vec<(Integer, Integer)> = (d..=n).map(range).collect();
    let Solution::Optimal { point, dual, denominator } =
        exact::maximise(&ranges, &constraints, Deadline::NEVER)?
    else {
        return None;
    };
    let over = |x: &Integer| Rational::from((x, &denominator));
    let value = over(&point.iter().sum()) + 1;
    let dual = dual.iter().map(|(i, y)| (rows[*i].name.clone(), over(y).to_string())).collect();
    Some(Solved { value, numerators: point, denominator, dual })
}

/// The certificate of the exact optimum of `model`, and of the largest k0 that it allows.
pub fn optimum(model: lp::Model, n: usize, d: usize) -> Certificate {
    descend(model, n, d, &|_| {})
}

fn descend(model: lp::Model, n: usize, d: usize, trying: &dyn Fn(usize)) -> Certificate {
    let dimension = |solved: &Solved| {
        solved.value.clone().floor().numer().significant_bits().saturating_sub(1) as usize
    };
    let delsarte = solve(lp::Model::Delsarte, [n, d, 0], None).unwrap_or_default();
    let relaxed = (model != lp::Model::AsPrinted).then_some(&delsarte);
    let at = |k0: usize| {
        trying(k0);
        solve(model, [n, d, k0], relaxed).unwrap_or_default()
    };
    // No model allows more than Delsarte's, whose multipliers serve in each that has its rows.
    let (mut k, mut above) = (dimension(&delsarte), delsarte.dual.clone());
    let mut solved = at(k);
    while dimension(&solved) < k {
        k -= 1;
        above = std::mem::replace(&mut solved, at(k)).dual;
    }
    let next = (dimension(&solved) > k).then_some(above);
    let claim = Claim { model, n, d, k, optimum: solved.value.to_string() };
    let proof = Optimum { point: solved.point(d), dual: solved.dual, next };
    certificate(Vec::new(), step(Statement::Lp(claim), Vec::new(), Rule::Optimum(proof)))
}
