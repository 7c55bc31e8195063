//! Vectors over GF(2) that fit one machine word.

use super::cpu::kernel;

/// The positions of the set bits, from the lowest.
pub fn ones(mut set: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let position = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(position)
    })
}

/// Visits the positions of the set bits of several limbs, from the lowest.
#[inline(always)]
pub fn for_each_one(limbs: &[u64], mut visit: impl FnMut(usize)) {
    for (i, &limb) in limbs.iter().enumerate() {
        ones(limb).for_each(|bit| visit((i << 6) | bit));
    }
}

/// The word that has bit `images[i]` for each bit i of `word`.
#[inline]
pub fn permuted(word: u64, images: &[u8]) -> u64 {
    ones(word).fold(0, |moved, i| moved | 1 << images[i])
}

/// The first `height` rows of the matrix with these columns, of which there are at most 64.
#[inline]
pub fn transposed(columns: impl Iterator<Item = u64>, height: usize) -> Vec<u64> {
    let mut rows = vec![0; height];
    for (j, column) in columns.enumerate() {
        let entries = rows.iter_mut().enumerate();
        entries.for_each(|(i, row)| *row |= (column >> (i & 63) & 1) << (j & 63));
    }
    rows
}

/// Appends `word` plus each word of the table.
#[inline(always)]
pub fn double(table: &mut Vec<u64>, word: u64) {
    let known = table.len();
    table.extend_from_within(..);
    table[known..].iter_mut().for_each(|sum| *sum ^= word);
}

/// The sums of all subsets of `basis`, by their bit masks.
#[inline(always)]
pub fn subset_sums(basis: &[u64], table: &mut Vec<u64>) {
    table.clear();
    table.push(0);
    for &word in basis {
        double(table, word);
    }
}

/// The coordinates of `set` that agree with its first in every row.
#[inline(always)]
pub fn first_twins(rows: &[u64], set: u64) -> u64 {
    let first = set & set.wrapping_neg();
    rows.iter().fold(set, |same, &row| same & if row & first != 0 { row } else { !row })
}

/// Splits `set` by taking out `first_class` of what is left, until nothing is.
#[inline(always)]
pub fn partition(mut set: u64, first_class: impl Fn(u64) -> u64) -> Vec<u64> {
    let mut classes = Vec::with_capacity(64);
    while set != 0 {
        let class = first_class(set);
        classes.push(class);
        set &= !class;
    }
    classes
}

/// Adds an independent `word` to a basis of pivots and rows, in which each row is zero at the other
/// pivots. The new pivot is the bit that `choose` takes from what is left of the word.
#[inline(always)]
pub fn extend_basis(basis: &mut Vec<(u64, u64)>, word: u64, choose: impl FnOnce(u64) -> u64) {
    let cleared =
        |word: u64, &(pivot, row): &(u64, u64)| word ^ if word & pivot == 0 { 0 } else { row };
    let row = basis.iter().fold(word, cleared);
    let new = (choose(row), row);
    basis.iter_mut().for_each(|(_, known)| *known = cleared(*known, &new));
    basis.push(new);
}

/// The number of rows less their rank. The rows are overwritten.
#[inline(always)]
pub fn nullity(rows: &mut [u64]) -> usize {
    let mut zeros = 0;
    let mut rest = rows;
    while let Some((&mut row, later)) = rest.split_first_mut() {
        let pivot = row & row.wrapping_neg();
        later.iter_mut().for_each(|other| *other ^= if *other & pivot == 0 { 0 } else { row });
        zeros += usize::from(row == 0);
        rest = later;
    }
    zeros
}

kernel! {
    /// The hull dimension of the code with this basis: the nullity of its Gram matrix.
    pub fn hull_dimension(rows: &[u64]) -> usize {
        let mut gram = [0; 64];
        for (j, a) in rows.iter().enumerate() {
            for (entry, b) in gram.iter_mut().zip(rows) {
                *entry |= u64::from((a & b).count_ones() & 1) << (j & 63);
            }
        }
        nullity(&mut gram[..rows.len()])
    }
}
