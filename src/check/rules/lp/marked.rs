//! Quantities for a family whose hull dimension is known: 0, or 1 in an even code.
//!
//! Such a code has a marked word u. The twisted Gauss sum F(y), the sum of i^wt(c) (-1)^(c.y) over
//! its words c, has one of four values, and u.y tells which two. Summing F over the vectors of one
//! weight counts how often each occurs, and no count is negative (Lemmas L7 and L8).

use super::numbers::power_of_two;
use super::quantity::{Definition, Quantity};
use crate::check::model::Family;
use num_bigint::BigInt;

/// The largest weight of the vectors y that are counted.
const MAX_TWIST: usize = 4;

/// First the unknowns U_0..U_n, the weight distribution of the marked word alone; then the rest.
pub(in crate::check) fn quantities(family: &Family, krawtchouk: &[Vec<BigInt>]) -> Vec<Definition> {
    let [n, k, d] = family.parameters();
    let hull = match (family.max_hull(), family.is_even()) {
        (0, _) => 0,
        (1, true) => k % 2,
        _ => return Vec::new(),
    };
    let possible = |w: usize| match (hull, family.is_even()) {
        (0, true) => w == 0,
        (0, false) => w % 2 == k % 2 && (w >= d || (w == 0 && !family.is_non_even())),
        _ => w.is_multiple_of(2) && w >= d,
    };
    let mut all = Vec::new();
    type Coefficient<'a> = &'a dyn Fn(usize) -> BigInt;
    let mut add =
        |name: Quantity, shift: usize, a: Coefficient, u: Coefficient, range: [BigInt; 2]| {
            let row = (0..=n).map(a).chain((0..=n).map(u)).collect();
            all.push(Definition { name, scale: power_of_two(shift), row, range });
        };
    let zero = |_| BigInt::ZERO;
    let unit = |i: usize| move |j: usize| BigInt::from(i == j);
    for w in 0..=n {
        add(Quantity::U(w), 0, &zero, &unit(w), [0.into(), possible(w).into()]);
    }
    add(Quantity::Marked, 0, &zero, &|_| 1.into(), [1.into(), 1.into()]);
    for w in (0..=n).filter(|&w| possible(w)) {
        let range = || [0.into(), krawtchouk[w][0].clone()];
        add(Quantity::V(w), 0, &unit(w), &|j| -unit(w)(j), range());
        // The dual holds the complement of the marked word, or else the word itself.
        let p = &krawtchouk[if hull == 0 { n - w } else { w }];
        add(Quantity::W(w), k, &|j| p[j].clone(), &|j| -unit(w)(j) << k, range());
    }
    let t = (k + hull).div_ceil(2);
    let phase = if (k - hull) % 2 == 0 { [1, 0, -1, 0] } else { [1, 1, -1, -1] };
    for (i, p) in krawtchouk.iter().enumerate().take(MAX_TWIST + 1) {
        for r in (0..4).filter(|r| hull == 0 || r % 2 == 0) {
            let a = |j: usize| &p[j] * phase[(j + 4 - r) % 4];
            let u = |w: usize| (&p[0] + &p[w] * [1, -1][(r + w / 2) % 2]) * power_of_two(t - 1);
            add(Quantity::N { i, r }, t + 1, &a, &u, [0.into(), p[0].clone()]);
        }
    }
    all
}
