//! The dual simplex method in exact arithmetic.
//!
//! The inverse of the basis is kept as integers over its determinant, so a pivot needs only exact
//! divisions and no greatest common divisor.

use crate::limits::Deadline;
use num_bigint::{BigInt, Sign};
use rug::integer::Order;
use rug::{Assign, Integer};

pub fn to_rug(x: &BigInt) -> Integer {
    let (sign, digits) = x.to_u64_digits();
    let size = Integer::from_digits(&digits, Order::Lsf);
    if sign == Sign::Minus { -size } else { size }
}

pub fn from_rug(x: &Integer) -> BigInt {
    BigInt::from_slice(if *x < 0 { Sign::Minus } else { Sign::Plus }, &x.to_digits(Order::Lsf))
}

/// `row * x <= limit`.
pub struct Constraint {
    pub row: Vec<Integer>,
    pub limit: Integer,
}

/// Multipliers are listed by the position of their constraint; those of the box are left out.
pub enum Solution {
    Optimal { point: Vec<Integer>, dual: Vec<(usize, Integer)>, denominator: Integer },
    Infeasible(Vec<(usize, Integer)>),
}

/// A vertex that is optimal for the constraints of its basis. All is over `determinant`.
struct Vertex {
    basis: Vec<usize>,
    /// One column of the inverse for each member of the basis, and last its dual multiplier.
    columns: Vec<Vec<Integer>>,
    /// The point, and last its value.
    point: Vec<Integer>,
    determinant: Integer,
}

pub fn dot(a: &[Integer], b: &[Integer]) -> Integer {
    let mut sum = Integer::new();
    a.iter().zip(b).filter(|(x, _)| **x != 0).for_each(|(x, y)| sum += x * y);
    sum
}

impl Vertex {
    /// Puts `entering` in place `p` of the basis; `along` expresses it in the old basis.
    fn pivot(&mut self, p: usize, entering: usize, along: &[Integer], excess: &Integer) {
        let column = std::mem::take(&mut self.columns[p]);
        let mut product = Integer::new();
        let others = self.columns.iter_mut().zip(along).chain([(&mut self.point, excess)]);
        for (vector, factor) in others {
            for (x, y) in vector.iter_mut().zip(&column).filter(|(x, y)| **x != 0 || **y != 0) {
                product.assign(&*x * &along[p]);
                product -= factor * y;
                x.assign(product.div_exact_ref(&self.determinant));
            }
        }
        self.columns[p] = column;
        self.basis[p] = entering;
        self.determinant.assign(&along[p]);
    }
}

/// About the work of multiplying two numbers of this size, and of dividing by a third.
fn product_work(size: &Integer) -> u64 {
    let limbs = u64::from(size.significant_bits()) / 64 + 1;
    40 + limbs * limbs.isqrt() * 6
}

/// Maximises the sum of x over the box `ranges` and the constraints. `None` past the deadline, or
/// past this much `work`.
pub fn maximise(
    ranges: &[(Integer, Integer)],
    constraints: &[Constraint],
    mut work: u64,
    deadline: Deadline,
) -> Option<Solution> {
    let m = ranges.len();
    let unit = |j: usize, sign: i32| (0..m).map(move |i| Integer::from(sign * i32::from(i == j)));
    let side = |j: usize, sign: i32, bound: &Integer| Constraint {
        row: unit(j, sign).collect(),
        limit: Integer::from(bound * sign),
    };
    let uppers = ranges.iter().enumerate().map(|(j, range)| side(j, 1, &range.1));
    let lowers = ranges.iter().enumerate().map(|(j, range)| side(j, -1, &range.0));
    let sides: Vec<Constraint> = uppers.chain(lowers).collect();
    let all: Vec<&Constraint> = constraints.iter().chain(&sides).collect();
    let corner = || ranges.iter().map(|range| &range.1);
    let mut vertex = Vertex {
        basis: (constraints.len()..constraints.len() + m).collect(),
        columns: (0..m).map(|j| unit(j, 1).chain([Integer::from(1)]).collect()).collect(),
        point: corner().cloned().chain([corner().sum()]).collect(),
        determinant: Integer::from(1),
    };
    // A row's length when each variable is measured in units of the root of its range.
    let length = |constraint: &&Constraint| {
        let terms = constraint.row.iter().zip(corner());
        terms.map(|(x, range)| Integer::from(x * x) * range).sum::<Integer>().sqrt() + 1
    };
    let lengths: Vec<Integer> = all.iter().map(length).collect();
    let named = |terms: Vec<(usize, Integer)>| {
        let mut terms: Vec<_> =
            terms.into_iter().filter(|(i, y)| *i < constraints.len() && *y != 0).collect();
        terms.sort();
        terms
    };

    let mut pivots = 0;
    loop {
        let step = (m * (2 * m + constraints.len() / 8)) as u64 * product_work(&vertex.determinant);
        work = work.checked_sub(step).filter(|_| deadline.affords(step))?;
        let slack = (0..all.len()).filter(|i| !vertex.basis.contains(i));
        let mut violated = slack
            .map(|i| (i, dot(&all[i].row, &vertex.point) - &all[i].limit * &vertex.determinant))
            .filter(|(_, excess)| *excess > 0);
        // Bland's rule is slow, but it cannot cycle.
        let worst = match pivots > 50 * m {
            true => violated.next(),
            false => violated.max_by(|(i, x), (j, y)| {
                Integer::from(x * &lengths[*j]).cmp(&Integer::from(y * &lengths[*i]))
            }),
        };
        let Some((entering, excess)) = worst else {
            let Vertex { basis, columns, mut point, determinant } = vertex;
            let dual = basis.into_iter().zip(columns.iter().map(|column| column[m].clone()));
            point.truncate(m);
            let dual = named(dual.collect());
            return Some(Solution::Optimal { point, dual, denominator: determinant });
        };
        let along: Vec<Integer> =
            vertex.columns.iter().map(|column| dot(&all[entering].row, column)).collect();
        let cross = |p: usize, q: usize| Integer::from(&vertex.columns[p][m] * &along[q]);
        let leaving = (0..m).filter(|&p| along[p] > 0).min_by(|&p, &q| {
            cross(p, q).cmp(&cross(q, p)).then(vertex.basis[p].cmp(&vertex.basis[q]))
        });
        let Some(p) = leaving else {
            let ray = vertex.basis.into_iter().zip(along.into_iter().map(|y| -y));
            let ray = ray.chain([(entering, vertex.determinant)]);
            return Some(Solution::Infeasible(named(ray.collect())));
        };
        vertex.pivot(p, entering, &along, &excess);
        pivots += 1;
    }
}
