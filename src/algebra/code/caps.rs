//! Codes of distance 3 or 4, from a seeded choice among parity-check columns that all go together.

use super::{Code, Word};
use crate::algebra::random::Random;
use crate::check::Family;

/// A choice gives an LCD code about one time in three, if any does.
const DRAWS: usize = 64;

/// More checks than these add no length within the limit of a matrix.
pub const MOST_CHECKS: usize = 12;

/// Sets of nonzero columns with `checks` entries, in which no `d - 1` are dependent. The last is
/// the largest for distance 4 that does not make the code even (Davydov and Tombak).
fn pools(checks: usize, d: usize) -> Vec<Vec<u64>> {
    let those = |is_in: fn(&u64) -> bool| Vec::from_iter((1..1 << checks).filter(is_in));
    match d {
        3 => vec![those(|_| true)],
        4 => vec![those(|x| x % 2 == 1), those(|x| [1, 2, 4, 8, 15].contains(&(x % 16)))],
        _ => Vec::new(),
    }
}

/// A member of a family of any parity with at most [`MOST_CHECKS`] checks. `None` says nothing about
/// existence.
pub fn code(wanted: &Family) -> Option<Code> {
    let [n, k, d] = wanted.parameters();
    let mut random = Random::new(0);
    for mut pool in pools(n - k, d).into_iter().filter(|pool| pool.len() >= n) {
        for _ in 0..DRAWS {
            random.shuffle(&mut pool);
            let check = |i: usize| Word::from_fn(n, |j| pool[j] >> i & 1 == 1);
            let dual = Code::span(n, (0..n - k).map(check));
            if dual.k() == n - k && (!wanted.is_lcd() || dual.is_lcd()) {
                return Some(dual.dual());
            }
        }
    }
    None
}
