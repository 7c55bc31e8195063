//! How many light words a random code has. It only steers the search, and uses nothing but the four
//! operations, so that it steers alike on every machine.

use crate::check::MAX_LENGTH;
use std::sync::LazyLock;

/// Entry w of row n is the share of the vectors of length n that have an even, or any, weight from 1 to w − 1.
static SHARES: LazyLock<Vec<Vec<[f64; 2]>>> = LazyLock::new(|| {
    let halved = |row: &Vec<f64>| {
        let entry = |w: usize| row.get(w).copied().unwrap_or(0.0);
        Some((0..=row.len()).map(|w| (entry(w) + entry(w.wrapping_sub(1))) / 2.0).collect())
    };
    let totals = |row: Vec<f64>| {
        let mut below = vec![[0.0; 2]; 2];
        for (w, share) in row.into_iter().enumerate().skip(1) {
            let [even, any] = below[w];
            below.push([if w % 2 == 0 { even + share } else { even }, any + share]);
        }
        below
    };
    std::iter::successors(Some(vec![1.0]), halved).take(MAX_LENGTH + 1).map(totals).collect()
});

/// The expected number of nonzero words below weight `d` in a random code, which may be an even one.
pub fn light_share(n: usize, k: usize, d: usize, is_even: bool) -> f64 {
    let [even, any] = SHARES[n][d.min(n + 1)];
    let words = (0..k).fold(0.0, |count, _| 2.0 * count + 1.0);
    words * if is_even { 2.0 * even } else { any }
}
