//! Points of a cone: a list of numbers and a list of symmetric matrices. Inside the cone the
//! numbers are positive, and the matrices positive definite.

use faer::linalg::matmul::matmul;
use faer::linalg::solvers::{DenseSolveCore, Llt};
use faer::{Accum, Mat, Par, Side};

/// Each step goes this part of the way to the boundary.
const DAMPING: f64 = 0.9;
/// A step that would leave a block is shortened by this factor, at most so many times.
const RETREAT: (f64, usize) = (0.8, 60);

#[derive(Clone)]
pub struct Cone {
    pub linear: Vec<f64>,
    pub blocks: Vec<Mat<f64>>,
}

pub fn product(a: &Mat<f64>, b: faer::MatRef<f64>) -> Mat<f64> {
    let mut out = Mat::zeros(a.nrows(), b.ncols());
    matmul(out.as_mut(), Accum::Replace, a.as_ref(), b, 1.0, Par::Seq);
    out
}

pub fn cholesky(matrix: &Mat<f64>) -> Option<Llt<f64>> {
    matrix.llt(Side::Lower).ok()
}

pub fn square(size: usize, entry: impl Fn(usize, usize) -> f64) -> Mat<f64> {
    Mat::from_fn(size, size, entry)
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

pub fn add_multiple(sum: &mut [f64], factor: f64, other: &[f64]) {
    sum.iter_mut().zip(other).for_each(|(sum, x)| *sum += factor * x);
}

fn moved(a: &Mat<f64>, length: f64, b: &Mat<f64>) -> Mat<f64> {
    square(a.nrows(), |i, j| a[(i, j)] + length * b[(i, j)])
}

fn inner(a: &Mat<f64>, b: &Mat<f64>) -> f64 {
    (0..a.ncols()).map(|j| dot(a.col_as_slice(j), b.col_as_slice(j))).sum()
}

impl Cone {
    pub fn inner(&self, other: &Cone) -> f64 {
        let blocks = self.blocks.iter().zip(&other.blocks).map(|(a, b)| inner(a, b));
        dot(&self.linear, &other.linear) + blocks.sum::<f64>()
    }

    pub fn moved(&self, length: f64, direction: &Cone) -> Cone {
        let mut linear = self.linear.clone();
        add_multiple(&mut linear, length, &direction.linear);
        let blocks = self.blocks.iter().zip(&direction.blocks);
        Cone { linear, blocks: blocks.map(|(a, b)| moved(a, length, b)).collect() }
    }

    /// `value` times the identity, in the shape of this point.
    pub fn scalar(&self, value: f64) -> Cone {
        let block = |a: &Mat<f64>| square(a.nrows(), |i, j| if i == j { value } else { 0.0 });
        Cone {
            linear: vec![value; self.linear.len()],
            blocks: self.blocks.iter().map(block).collect(),
        }
    }

    pub fn inverse(&self) -> Option<Cone> {
        let blocks = self.blocks.iter().map(|a| Some(cholesky(a)?.inverse()));
        let linear = self.linear.iter().map(|x| x.recip()).collect();
        Some(Cone { linear, blocks: blocks.collect::<Option<_>>()? })
    }

    /// The symmetric part of the product of three points.
    pub fn times(&self, b: &Cone, c: &Cone) -> Cone {
        let linear = (0..self.linear.len()).map(|i| self.linear[i] * b.linear[i] * c.linear[i]);
        let blocks = (0..self.blocks.len()).map(|r| {
            let all =
                product(&product(&self.blocks[r], b.blocks[r].as_ref()), c.blocks[r].as_ref());
            square(all.nrows(), |i, j| (all[(i, j)] + all[(j, i)]) / 2.0)
        });
        Cone { linear: linear.collect(), blocks: blocks.collect() }
    }

    /// A step of length at most 1 that stays well inside.
    pub fn step(&self, direction: &Cone) -> Option<f64> {
        let falling =
            self.linear.iter().zip(&direction.linear).filter(|(_, change)| **change < 0.0);
        let mut length =
            falling.fold(DAMPING.recip(), |length, (x, change)| length.min(-x / change));
        for (a, b) in self.blocks.iter().zip(&direction.blocks) {
            let mut lengths =
                std::iter::successors(Some(length), |length| Some(length * RETREAT.0))
                    .take(RETREAT.1);
            length = lengths.find(|&length| cholesky(&moved(a, length, b)).is_some())?;
        }
        Some(DAMPING * length)
    }
}
