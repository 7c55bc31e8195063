//! The checker's own linear algebra over GF(2). A row is a list of 64-bit limbs, low bits first.

pub type Row = Vec<u64>;

pub fn bit(row: &[u64], position: usize) -> bool {
    row[position / 64] >> (position % 64) & 1 == 1
}

pub fn weight(row: &[u64]) -> usize {
    row.iter().map(|limb| limb.count_ones() as usize).sum()
}

pub fn pack(bits: impl ExactSizeIterator<Item = bool>) -> Row {
    let mut row = vec![0; bits.len().div_ceil(64)];
    for (position, value) in bits.enumerate() {
        row[position / 64] |= u64::from(value) << (position % 64);
    }
    row
}

/// The word whose lowest `count` bits are set, for `count` up to 64.
pub fn low_bits(count: usize) -> u64 {
    ((1u128 << count) - 1) as u64
}

/// Gauss-Jordan elimination on the given columns. Returns the pivots: pivot i is set in row i only.
pub fn eliminate(rows: &mut [Row], columns: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in columns {
        let rank = pivots.len();
        let Some(found) = (rank..rows.len()).find(|&i| bit(&rows[i], column)) else {
            continue;
        };
        rows.swap(rank, found);
        let pivot = rows[rank].clone();
        for (i, row) in rows.iter_mut().enumerate() {
            if i != rank && bit(row, column) {
                row.iter_mut().zip(&pivot).for_each(|(a, b)| *a ^= b);
            }
        }
        pivots.push(column);
    }
    pivots
}

/// The hull dimension of the code with this basis: the nullity of its Gram matrix (Lemma 1).
pub fn hull_dimension(basis: &[Row]) -> usize {
    let dot = |a: &Row, b: &Row| {
        a.iter().zip(b).fold(0, |sum, (x, y)| sum ^ (x & y)).count_ones() % 2 == 1
    };
    let mut gram: Vec<Row> = basis.iter().map(|a| pack(basis.iter().map(|b| dot(a, b)))).collect();
    basis.len() - eliminate(&mut gram, 0..basis.len()).len()
}

pub fn ones(word: u64) -> usize {
    word.count_ones() as usize
}

/// `word` with its ones moved down within each run of twins. Bit i of `twins` is set if places i
/// and i + 1 are twins.
pub fn sorted(twins: u64, mut word: u64) -> u64 {
    while inversions(twins, word) != 0 {
        word ^= inversions(twins, word) * 3;
    }
    word
}

/// The places where `word` has a 0 and the twin above it has a 1.
pub fn inversions(twins: u64, word: u64) -> u64 {
    twins & !word & word >> 1
}
