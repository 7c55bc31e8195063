//! A floating-point dual simplex that looks for a point in a case, or for multipliers against it.
//!
//! Nothing here is trusted. A_j and B_j are measured in units of about the root of C(n,j), which
//! makes the MacWilliams transform nearly orthogonal. A child case starts from its parent's basis.

use super::program::Relaxation;
use super::wide::{Wide, exponent_of};
use crate::check::rules::lp::Quantity;
use crate::check::rules::lp::system::Case;
use crate::limits::Deadline;

/// A quantity in the tableau.
#[derive(Clone, Copy)]
struct Variable {
    quantity: usize,
    /// The tableau holds the quantity times 2^scale.
    scale: i64,
    lower: Wide,
    upper: Wide,
    /// Where it sits while it is not basic.
    at_upper: bool,
}

/// Each basic variable as a combination of the others.
#[derive(Clone)]
pub struct Tableau {
    basic: Vec<Variable>,
    free: Vec<Variable>,
    entries: Vec<Wide>,
    values: Vec<Wide>,
}

pub enum Feasibility {
    Feasible,
    /// Multipliers of quantities; the rows of the system are their scales times these.
    Infeasible(Vec<(usize, Wide)>),
    /// Rounding errors have taken over.
    Lost,
}

/// Entries this much smaller than the largest of their row are taken for rounding errors.
const NOISE: f64 = 1e-19;

/// The work of a pivot, for each entry of the tableau.
const WORK_PER_ENTRY: usize = 8;

impl Variable {
    fn new(quantity: usize, scale: i64) -> Variable {
        let zero = Wide::default();
        Variable { quantity, scale, lower: zero, upper: zero, at_upper: false }
    }

    fn resting(&self) -> Wide {
        if self.at_upper { self.upper } else { self.lower }
    }
}

impl Tableau {
    pub fn new(program: &Relaxation, root: &Case) -> Tableau {
        let quantities = &program.system.quantities;
        let half_bits = |q: usize| match quantities[q].name {
            Quantity::A(_) => quantities[q].range[1].bits() / 2,
            _ => 0,
        };
        let unknown = |&(_, q): &(usize, usize)| Variable::new(q, -(half_bits(q) as i64));
        let free: Vec<Variable> = program.columns.iter().map(unknown).collect();
        let mut basic = Vec::new();
        let mut entries = Vec::new();
        for &q in &program.rows {
            let shift = quantities[q].scale.trailing_zeros().unwrap_or(0);
            let odd = &quantities[q].scale >> shift;
            let row =
                program.row(q, |x| Wide::from_integer(x).divided(&odd)).into_iter().zip(&free);
            let row: Vec<Wide> = row.map(|(x, unknown)| x.shifted(-unknown.scale)).collect();
            let size = exponent_of(row.iter().fold(1.0, |most, x| x.head.abs().max(most)));
            entries.extend(row.iter().map(|x| x.shifted(-size)));
            basic.push(Variable::new(q, shift as i64 - size));
        }
        let mut tableau = Tableau { values: Vec::new(), basic, free, entries };
        tableau.restrict(root, |_| true);
        tableau
    }

    /// Takes over the bounds of the `changed` quantities.
    pub fn restrict(&mut self, case: &Case, changed: impl Fn(usize) -> bool) {
        for v in self.basic.iter_mut().chain(&mut self.free).filter(|v| changed(v.quantity)) {
            v.lower = Wide::from_integer(&case.lower[v.quantity]).shifted(v.scale);
            v.upper = Wide::from_integer(&case.upper[v.quantity]).shifted(v.scale);
        }
    }

    /// The quantities at the point that [`Tableau::solve`] found.
    pub fn point(&self) -> impl Iterator<Item = (usize, Wide)> {
        let basic = self.basic.iter().zip(self.values.iter().copied());
        let free = self.free.iter().map(|v| (v, v.resting()));
        basic.chain(free).map(|(v, value)| (v.quantity, value.shifted(-v.scale)))
    }

    fn row(&self, r: usize) -> &[Wide] {
        &self.entries[r * self.free.len()..][..self.free.len()]
    }

    /// The work is counted against the `deadline`, which the caller looks at.
    pub fn solve(&mut self, deadline: Deadline) -> Feasibility {
        let value = |r: usize| {
            let terms = self.row(r).iter().zip(&self.free);
            terms.fold(Wide::default(), |sum, (&entry, v)| sum + entry * v.resting())
        };
        self.values = (0..self.basic.len()).map(value).collect();
        // Any positive costs make the basis dual feasible; uneven ones avoid ties and so cycles.
        let mut costs: Vec<f64> =
            self.free.iter().map(|v| 1.0 + (v.quantity * 37 % 101) as f64 / 101.0).collect();
        for _ in 0..20 * (self.free.len() + 10) {
            deadline.spend((WORK_PER_ENTRY * self.entries.len()) as u64);
            let Some((r, too_high)) = self.most_violated() else {
                return Feasibility::Feasible;
            };
            let row = self.row(r);
            let floor = NOISE * row.iter().fold(0.0, |most, x| x.head.abs().max(most));
            // How fast each free variable, leaving its bound, repairs the row.
            let gains: Vec<f64> = (row.iter().zip(&self.free))
                .map(|(x, v)| if v.at_upper == too_high { x.head } else { -x.head })
                .collect();
            let movable = |c: &usize| (self.free[*c].upper - self.free[*c].lower).head > 0.0;
            let helpful = (0..row.len()).filter(|&c| gains[c] > floor).filter(movable);
            let ratios = helpful.map(|c| (c, costs[c] / gains[c]));
            let Some((c, ratio)) = ratios.min_by(|a, b| a.1.total_cmp(&b.1)) else {
                return Feasibility::Infeasible(self.multipliers(r, too_high, floor));
            };
            for (cost, gain) in costs.iter_mut().zip(&gains) {
                *cost = (*cost - ratio * gain).max(*cost * 1e-9);
            }
            costs[c] = ratio;
            self.pivot(r, c, too_high);
        }
        Feasibility::Lost
    }

    /// The row that is farthest outside its bounds, by steepest edge, and whether it is too high.
    fn most_violated(&self) -> Option<(usize, bool)> {
        let mut best = None;
        let mut best_score = 0.0;
        for (r, (v, &value)) in self.basic.iter().zip(&self.values).enumerate() {
            let above = (value - v.upper).head;
            let below = (v.lower - value).head;
            let excess = above.max(below);
            if excess > Wide::ONE.shifted(v.scale - 30).head {
                let norm: f64 = self.row(r).iter().map(|x| x.head * x.head).sum();
                let score = excess * excess / (1.0 + norm);
                if score > best_score {
                    (best, best_score) = (Some((r, above > below)), score);
                }
            }
        }
        best
    }

    fn multipliers(&self, r: usize, too_high: bool, floor: f64) -> Vec<(usize, Wide)> {
        let others = self.free.iter().zip(self.row(r)).filter(|(_, x)| x.head.abs() > floor);
        let terms = others.map(|(v, &x)| (v, -x)).chain([(&self.basic[r], Wide::ONE)]);
        terms.map(|(v, y)| (v.quantity, if too_high { -y } else { y }.shifted(v.scale))).collect()
    }

    fn pivot(&mut self, r: usize, c: usize, to_upper: bool) {
        self.basic[r].at_upper = to_upper;
        let inverse = self.row(r)[c].reciprocal();
        let step = (self.basic[r].resting() - self.values[r]) * inverse;
        let mut solved: Vec<Wide> = self.row(r).iter().map(|&x| -(x * inverse)).collect();
        solved[c] = inverse;
        let rows = self.entries.chunks_exact_mut(solved.len()).zip(&mut self.values);
        for (i, (row, value)) in rows.enumerate() {
            if i == r {
                row.copy_from_slice(&solved);
                *value = self.free[c].resting() + step;
            } else {
                let factor = std::mem::take(&mut row[c]);
                row.iter_mut().zip(&solved).for_each(|(x, &y)| *x = *x + factor * y);
                *value = *value + factor * step;
            }
        }
        std::mem::swap(&mut self.basic[r], &mut self.free[c]);
    }
}
