//! A semidefinite program in floating point: floors, rows and blocks, none of which may be negative.
//! A [`Cone`] has a number for each floor and then each row, and a matrix for each block.

use super::cone::{Cone, add_multiple, dot, product, square};
use faer::Mat;

/// Columns of unknowns, each with its coefficient.
pub type Coefficients = Vec<(usize, f64)>;

/// Rows that have all their entries in a few columns.
pub struct RowGroup {
    pub columns: Vec<usize>,
    pub matrix: Mat<f64>,
    pub constants: Vec<f64>,
}

/// A symmetric matrix whose entries are linear in the unknowns.
pub struct Pencil {
    pub constant: Mat<f64>,
    /// An entry on or below the diagonal, and the coefficients of the unknowns in it.
    pub entries: Vec<(usize, usize, Coefficients)>,
}

pub struct ConeProgram {
    /// Unknown v plus `floors[v]` is not negative.
    pub floors: Vec<f64>,
    pub rows: Vec<RowGroup>,
    pub blocks: Vec<Pencil>,
}

impl ConeProgram {
    pub fn constants(&self) -> Cone {
        let linear = self.floors.iter().chain(self.rows.iter().flat_map(|rows| &rows.constants));
        let blocks = self.blocks.iter().map(|block| block.constant.clone());
        Cone { linear: linear.copied().collect(), blocks: blocks.collect() }
    }

    /// How the floors, rows and blocks change when the unknowns change by `x`.
    pub fn apply(&self, x: &[f64]) -> Cone {
        let mut linear = x.to_vec();
        for rows in &self.rows {
            let mut values = vec![0.0; rows.constants.len()];
            for (j, &v) in rows.columns.iter().enumerate() {
                add_multiple(&mut values, x[v], rows.matrix.col_as_slice(j));
            }
            linear.extend(values);
        }
        let blocks = self.blocks.iter().map(|block| {
            let mut matrix = square(block.constant.nrows(), |_, _| 0.0);
            for &(i, j, ref terms) in &block.entries {
                matrix[(i, j)] = terms.iter().map(|&(v, c)| c * x[v]).sum();
                matrix[(j, i)] = matrix[(i, j)];
            }
            matrix
        });
        Cone { linear, blocks: blocks.collect() }
    }

    /// The coefficient of each unknown in the combination with these multipliers.
    pub fn combine(&self, multipliers: &Cone) -> Vec<f64> {
        let (floors, mut rest) = multipliers.linear.split_at(self.floors.len());
        let mut sums = floors.to_vec();
        for rows in &self.rows {
            for (j, &v) in rows.columns.iter().enumerate() {
                sums[v] += dot(rows.matrix.col_as_slice(j), rest);
            }
            rest = &rest[rows.constants.len()..];
        }
        for (block, matrix) in self.blocks.iter().zip(&multipliers.blocks) {
            for &(i, j, ref terms) in &block.entries {
                let y = matrix[(i, j)] * if i == j { 1.0 } else { 2.0 };
                terms.iter().for_each(|&(v, c)| sums[v] += y * c);
            }
        }
        sums
    }

    /// The constant in that combination.
    pub fn value(&self, multipliers: &Cone) -> f64 {
        self.constants().inner(multipliers)
    }

    /// The matrix of x ↦ combine(z · apply(x) · w), with a last row and column left for the margin.
    pub fn schur(&self, z: &Cone, w: &Cone) -> Mat<f64> {
        let size = self.floors.len();
        let mut schur = Mat::zeros(size + 1, size + 1);
        let mut weights = z.linear.iter().zip(&w.linear).map(|(z, w)| z * w);
        weights.by_ref().take(size).enumerate().for_each(|(v, weight)| schur[(v, v)] = weight);
        for RowGroup { columns, matrix, constants } in &self.rows {
            let roots = Vec::from_iter(weights.by_ref().take(constants.len()).map(f64::sqrt));
            let scaled = Mat::from_fn(columns.len(), roots.len(), |v, i| roots[i] * matrix[(i, v)]);
            let gram = product(&scaled, scaled.transpose());
            for (b, &v) in columns.iter().enumerate() {
                let column = schur.col_as_slice_mut(v);
                columns.iter().zip(gram.col_as_slice(b)).skip(b).for_each(|(&u, x)| column[u] += x);
            }
        }
        for ((block, z), w) in self.blocks.iter().zip(&z.blocks).zip(&w.blocks) {
            add_block(&mut schur, block, z, w);
        }
        schur
    }
}

/// Adds a block's part of the lower triangle. An unknown is in few entries, so the work is done
/// entry by entry.
fn add_block(schur: &mut Mat<f64>, Pencil { entries, .. }: &Pencil, z: &Mat<f64>, w: &Mat<f64>) {
    let mut line = vec![0.0; schur.nrows()];
    for &(i, j, ref own) in entries {
        let [zi, zj, wi, wj] =
            [z.col_as_slice(i), z.col_as_slice(j), w.col_as_slice(i), w.col_as_slice(j)];
        line.fill(0.0);
        for &(p, q, ref terms) in entries {
            let both = zi[p] * wj[q] + zi[q] * wj[p] + zj[p] * wi[q] + zj[q] * wi[p];
            let y = if p == q { both / 2.0 } else { both };
            terms.iter().for_each(|&(v, c)| line[v] += y * c);
        }
        for &(v, c) in own {
            let c = if i == j { c / 2.0 } else { c };
            add_multiple(&mut schur.col_as_slice_mut(v)[v..], c, &line[v..]);
        }
    }
}
