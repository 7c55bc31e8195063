//! The codes that need no search: distance 1 or 2, and dimension 1.

use super::goal::{CodeParameters, Found, Sought};
use crate::algebra::code::{Code, Word};

/// Whether the answer of [`construct`] is final.
pub fn settles(wanted: CodeParameters) -> bool {
    wanted.d <= 2 || wanted.k == 1
}

/// The best code (I | A) in which all rows of A are equal. With j ones in each, the Gram matrix is
/// I + jJ, which is singular only when j and k are both odd.
pub fn construct(n: usize, k: usize, sought: Sought) -> Found {
    let ones = if sought == Sought::Lcd && k % 2 == 1 { (n - k) & !1 } else { n - k };
    let row = |i| Word::from_fn(n, |j| j == i || (k..k + ones).contains(&j));
    let d = if k == 1 { ones + 1 } else { ones.min(1) + 1 };
    let how = "the unit matrix followed by constant columns".to_owned();
    Found { code: Code::span(n, (0..k).map(row)), d, how }
}
