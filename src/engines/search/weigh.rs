//! The distance test of the inner loops: Brouwer-Zimmermann enumeration that stops at the first
//! light word. Nearly every candidate fails among the sums of two or three systematic rows.

use super::packed::MAX_PACKED_LENGTH;
use crate::algebra::cpu::kernel;

/// A basis that is systematic on pivot columns of its own, but for `defect` rows.
#[derive(Clone)]
struct PackedBasis {
    rows: [u64; MAX_PACKED_LENGTH],
    defect: usize,
    /// All sums of up to this many rows have been weighed.
    terms: usize,
}

/// Scratch space, and the count of the work done with it.
#[derive(Default)]
pub struct DistanceTest {
    bases: Vec<PackedBasis>,
    pairs: Vec<u64>,
    /// In the units of [`Quota`](super::quota::Quota).
    pub work: u64,
}

impl DistanceTest {
    /// Whether the rows are independent and span a code of distance at least `d`, for `d` > 0.
    pub fn reaches(&mut self, rows: &[u64], d: usize) -> bool {
        lightest(self, rows, d, d) >= d
    }

    /// The minimum distance of the span of one or more independent rows.
    pub fn distance(&mut self, rows: &[u64]) -> usize {
        lightest(self, rows, 1, MAX_PACKED_LENGTH)
    }
}

kernel! {
    /// The smaller of the distance and `cap`, or any number below `floor` if the distance is.
    fn lightest(test: &mut DistanceTest, rows: &[u64], floor: usize, cap: usize) -> usize {
        let k = rows.len();
        let step = if rows.iter().all(|row| row.count_ones() & 1 == 0) { 2 } else { 1 };
        let mut unused = rows.iter().fold(0, |support, row| support | row);
        let mut best = cap;
        let mut unseen = 0;
        test.bases.clear();
        if test.pairs.len() < k * k / 2 + 8 {
            test.pairs.resize(k * k / 2 + 8, 0);
        }
        for goal in 3..=k.max(3) {
            for index in 0.. {
                if index == test.bases.len() {
                    if unused == 0 && index > 0 {
                        break;
                    }
                    let mut basis = PackedBasis { rows: [0; MAX_PACKED_LENGTH], defect: 0, terms: 0 };
                    basis.rows[..k].copy_from_slice(rows);
                    basis.defect = eliminate(&mut basis.rows, k, &mut unused);
                    test.work += 60 + 10 * k as u64;
                    if index == 0 && basis.defect > 0 {
                        return 0;
                    }
                    unseen += usize::from(basis.defect == 0);
                    test.bases.push(basis);
                }
                let DistanceTest { bases, pairs, work } = &mut *test;
                let basis = &mut bases[index];
                while basis.terms < goal && basis.defect <= goal {
                    basis.terms += 1;
                    let found = lightest_sum(&basis.rows, k, basis.terms, floor, pairs, work);
                    best = best.min(found);
                    unseen += usize::from(basis.terms >= basis.defect);
                    if best < floor || basis.terms >= k || unseen.next_multiple_of(step) >= best {
                        return best;
                    }
                }
            }
        }
        best
    }
}

/// Makes the first `k` rows systematic on columns that it takes out of `unused`, and returns the
/// number of rows left without a pivot.
#[inline(always)]
fn eliminate(rows: &mut [u64; MAX_PACKED_LENGTH], k: usize, unused: &mut u64) -> usize {
    match k {
        0..=16 => eliminate_among::<16>(rows, k, unused),
        17..=24 => eliminate_among::<24>(rows, k, unused),
        25..=32 => eliminate_among::<32>(rows, k, unused),
        _ => eliminate_among::<MAX_PACKED_LENGTH>(rows, k, unused),
    }
}

/// A fixed number of rows, the spare ones zero, makes each pivot a few vector instructions.
#[inline(always)]
fn eliminate_among<const ROWS: usize>(rows: &mut [u64], k: usize, unused: &mut u64) -> usize {
    let rows = &mut rows[..ROWS];
    let before = unused.count_ones();
    let mut left = *unused;
    for i in 0..k.min(ROWS) {
        let row = rows[i];
        let free = row & left;
        let pivot = free & free.wrapping_neg();
        for (j, other) in rows.iter_mut().enumerate() {
            *other ^= if (*other & pivot != 0) & (j != i) { row } else { 0 };
        }
        left ^= pivot;
    }
    *unused = left;
    k - (before - left.count_ones()) as usize
}

#[inline(always)]
fn least_weight(offset: u64, words: &[u64]) -> usize {
    words.iter().fold(u64::MAX, |least, word| least.min((word ^ offset).count_ones().into()))
        as usize
}

/// The least weight of a sum of `terms` rows, or the first weight below `floor`.
#[inline(always)]
fn lightest_sum(
    rows: &[u64; MAX_PACKED_LENGTH],
    k: usize,
    terms: usize,
    floor: usize,
    pairs: &mut [u64],
    work: &mut u64,
) -> usize {
    if terms == 1 {
        return least_weight(0, &rows[..k]);
    }
    // The pairs among the first i rows come first, so the last two terms are one flat loop.
    let mut count = 0;
    for (i, row) in rows[..k].iter().enumerate() {
        // Whole vectors are written, and the next row overwrites the excess.
        for start in (0..i).step_by(8) {
            let from = &rows[start..start + 8];
            let to = &mut pairs[count + start..][..8];
            to.copy_from_slice(&std::array::from_fn::<_, 8, _>(|j| from[j] ^ row));
        }
        count += i;
    }
    *work += 3 * k as u64;
    if terms == 2 {
        return least_weight(0, &pairs[..count]);
    }
    let outer = terms - 2;
    let mut chosen = [0; MAX_PACKED_LENGTH + 1];
    (0..outer).for_each(|i| chosen[i] = i + 2);
    chosen[outer] = k;
    let mut best = usize::MAX;
    loop {
        let offset = chosen[..outer].iter().fold(0, |sum, &i| sum ^ rows[i]);
        let count = chosen[0] * (chosen[0] - 1) / 2;
        best = best.min(least_weight(offset, &pairs[..count]));
        *work += 10 + count as u64 / 6;
        let movable = (0..outer).find(|&i| chosen[i] + 1 < chosen[i + 1]);
        let Some(place) = movable.filter(|_| best >= floor) else { return best };
        chosen[place] += 1;
        (0..place).for_each(|i| chosen[i] = i + 2);
    }
}
