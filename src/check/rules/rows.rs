//! The checker's own linear algebra. A row is a list of limbs, the first entries first.

use super::limb::Limb;

pub type Row<L> = Vec<L>;

pub fn entry<L: Limb>(row: &[L], position: usize) -> u8 {
    row[position / 64].entry(position % 64)
}

pub fn weight<L: Limb>(row: &[L]) -> usize {
    row.iter().map(|limb| limb.weight()).sum()
}

pub fn pack<L: Limb>(digits: impl ExactSizeIterator<Item = u8>) -> Row<L> {
    let mut row = vec![L::default(); digits.len().div_ceil(64)];
    for (position, digit) in digits.enumerate() {
        row[position / 64] = row[position / 64].plus(L::unit(position % 64, digit));
    }
    row
}

pub fn times<L: Limb>(row: &[L], scalar: u8) -> Row<L> {
    row.iter().map(|limb| limb.times(scalar)).collect()
}

/// Gauss-Jordan elimination on the given columns. Returns the pivots: pivot i is 1 in row i, and 0 in
/// the others.
pub fn eliminate<L: Limb>(rows: &mut [Row<L>], columns: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in columns {
        let rank = pivots.len();
        let Some(found) = (rank..rows.len()).find(|&i| entry(&rows[i], column) != 0) else {
            continue;
        };
        rows.swap(rank, found);
        let pivot = times(&rows[rank], L::FIELD.conjugate(entry(&rows[rank], column)));
        for row in rows.iter_mut() {
            if let scalar @ 1.. = entry(row, column) {
                row.iter_mut().zip(&pivot).for_each(|(a, &b)| *a = a.less(scalar, b));
            }
        }
        rows[rank] = pivot;
        pivots.push(column);
    }
    pivots
}

/// Over GF(2) the products are added before their bits are counted, which is quicker.
fn dot<L: Limb>(a: &[L], b: &[L]) -> u8 {
    let pairs = a.iter().zip(b);
    if L::FIELD.is_binary() {
        return (pairs.fold(0, |sum, (x, y)| sum ^ (x.support() & y.support())).count_ones() % 2)
            as u8;
    }
    pairs.fold(0, |sum, (x, &y)| L::FIELD.plus(sum, x.dot(y)))
}

/// The hull dimension of the code with this basis: the nullity of its Gram matrix (Lemma 1).
pub fn hull_dimension<L: Limb>(basis: &[Row<L>]) -> usize {
    let mut gram: Vec<Row<L>> =
        basis.iter().map(|a| pack(basis.iter().map(|b| dot(a, b)))).collect();
    basis.len() - eliminate(&mut gram, 0..basis.len()).len()
}

/// The number of rows of one limb, less their rank. The rows are overwritten.
#[inline(always)]
pub fn nullity<L: Limb>(mut rows: &mut [L]) -> usize {
    let mut zeros = 0;
    while let Some((&mut row, later)) = rows.split_first_mut() {
        if let Some(pivot) = row.support().checked_ilog2().map(|top| top as usize) {
            let row = row.times(L::FIELD.conjugate(row.entry(pivot)));
            later.iter_mut().for_each(|other| *other = other.less(other.entry(pivot), row));
        } else {
            zeros += 1;
        }
        rows = later;
    }
    zeros
}
