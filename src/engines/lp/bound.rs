//! The exact optimum of a linear program, and the largest dimension that it allows.

use super::exact::{self, Constraint, Solution, dot, to_rug};
use crate::check::rules::lp::{Inequality, Optimum, Quantity, Terms, inequalities};
use crate::check::{LpClaim, Model};
use crate::limits::Deadline;
use rug::{Integer, Rational};

#[derive(Clone, Default)]
struct SolvedProgram {
    value: Rational,
    /// A_d to A_n, over the denominator.
    numerators: Vec<Integer>,
    denominator: Integer,
    dual: Terms,
}

impl SolvedProgram {
    fn satisfies(&self, constraint: &Constraint) -> bool {
        dot(&constraint.row, &self.numerators)
            <= Integer::from(&constraint.limit * &self.denominator)
    }

    fn point(&self, d: usize) -> Terms {
        let entries = self.numerators.iter().zip(d..).filter(|(x, _)| **x != 0);
        let over = |x: &Integer| Rational::from((x, &self.denominator)).to_string();
        entries.map(|(x, j)| (Quantity::A(j).to_string(), over(x))).collect()
    }
}

/// `relaxed` is the solution of a program with only some of the rows. It often serves as it is.
fn solve(
    model: Model,
    [n, d, k0]: [usize; 3],
    relaxed: Option<&SolvedProgram>,
    deadline: Deadline,
) -> Option<SolvedProgram> {
    LpClaim { model, n, d, k: 0, optimum: "1".to_owned() }.validate().ok()?;
    let rows = inequalities(model, n, d, k0);
    let constraint = |row: &Inequality| Constraint {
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
        exact::maximise(&ranges, &constraints, u64::MAX, deadline)?
    else {
        return None;
    };
    let over = |x: &Integer| Rational::from((x, &denominator));
    let value = over(&point.iter().sum()) + 1;
    let dual = dual.iter().map(|(i, y)| (rows[*i].name.to_string(), over(y).to_string())).collect();
    Some(SolvedProgram { value, numerators: point, denominator, dual })
}

/// The exact optimum of `model`, and the largest k0 that it allows. `trying` is told of each k0 whose
/// program is begun. Past the deadline, the result is one that the checker refuses.
pub fn optimum(
    model: Model,
    [n, d]: [usize; 2],
    trying: &dyn Fn(usize),
    deadline: Deadline,
) -> (LpClaim, Optimum) {
    let dimension = |solved: &SolvedProgram| {
        solved.value.clone().floor().numer().significant_bits().saturating_sub(1) as usize
    };
    let delsarte = solve(Model::Delsarte, [n, d, 0], None, deadline).unwrap_or_default();
    let relaxed = (model != Model::AsPrinted).then_some(&delsarte);
    let at = |k0: usize| {
        trying(k0);
        solve(model, [n, d, k0], relaxed, deadline).unwrap_or_default()
    };
    // No model allows more than Delsarte's, whose multipliers serve in each that has its rows.
    let mut k = dimension(&delsarte);
    let mut above = delsarte.dual.clone();
    let mut solved = at(k);
    while dimension(&solved) < k {
        k -= 1;
        above = std::mem::replace(&mut solved, at(k)).dual;
    }
    let next = (dimension(&solved) > k).then_some(above);
    let claim = LpClaim { model, n, d, k, optimum: solved.value.to_string() };
    let proof = Optimum { point: solved.point(d), dual: solved.dual, next };
    (claim, proof)
}
