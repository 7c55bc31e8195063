//! Shortening a code, and lengthening it again by deep cosets, for a small redundancy.
//!
//! A new parity-check column must not be a sum of d - 2 others. One table has the weights of the
//! cosets of the shortened code, and serves for many random ways up from there.

use super::matrix::{INDEXED, Matrix, index, pivot, vector, vectors};
use super::pool::Origin;
use super::round::{Round, crowding};
use crate::check::rules::limb::Limb;

/// Notes the sums of `sum` and up to `most - terms` further columns, given by all their multiples.
fn note_sums<L: Limb>(weights: &mut [u8], later: &[L], sum: L, terms: u8, most: u8) {
    let units = L::FIELD.order() - 1;
    for (i, &multiple) in later.iter().enumerate() {
        let sum = sum.plus(multiple);
        let weight = &mut weights[index(sum)];
        *weight = (terms + 1).min(*weight);
        if terms + 1 < most {
            note_sums(weights, &later[(i / units + 1) * units..], sum, terms + 1, most);
        }
    }
}

/// The weight of the coset of each syndrome, or `d - 1` if that is less, for the unit matrix followed
/// by these columns. And one multiple of each syndrome that reaches `d - 1`.
fn coset_weights<L: Limb>(r: usize, columns: &[L], d: usize) -> (Vec<u8>, Vec<L>) {
    let deep = d as u8 - 1;
    let mut weights = vec![deep; L::FIELD.vectors(r)];
    weights[0] = 0;
    let all = (0..r).map(|i| L::unit(i, 1)).chain(columns.iter().copied());
    let multiples = Vec::from_iter(all.flat_map(|own| L::FIELD.units().map(move |c| own.times(c))));
    if deep > 1 {
        note_sums(&mut weights, &multiples, L::default(), 0, deep - 1);
    }
    let (low, high) = (vectors::<L>(r / 2), vectors::<L>(r - r / 2));
    let syndrome = |i: usize| high[i / low.len()].map(|x| x << (r / 2)).plus(low[i % low.len()]);
    let is_monic = |own: &L| own.support() == 0 || own.entry(pivot(*own)) == 1;
    let far = (0..weights.len()).filter(|&i| weights[i] == deep).map(syndrome);
    let far = far.filter(is_monic).collect();
    (weights, far)
}

impl<L: Limb> Round<'_, L> {
    pub fn exchange_checks(&mut self) {
        let [_, k, d] = self.goal.parameters();
        let r = self.goal.redundancy();
        let size = L::FIELD.vectors(r);
        // A large table is only worth it in a long round.
        if r > INDEXED || size as u64 > 10_000 + self.end.saturating_sub(self.pool.work) / 12 {
            return;
        }
        let (hull, top) = (self.goal.min_hull(), (k + self.few(3)).saturating_sub(self.few(2)));
        let start = (1..=top).rev().find_map(|own| self.pool.pick([own + r, own, d], hull));
        let mut code = start.map_or(Matrix::span(r, []), |(code, _)| code);
        let kept = code.k().min(k).saturating_sub(1 + self.few(5));
        while code.k() > kept {
            code = code.shortened(self.below(code.n));
        }
        if code.n - code.k() != r {
            return;
        }
        let free = Vec::from_iter(code.free_columns());
        let check = |row: &L| vector::<L>(free.iter().map(|&i| row.entry(i)));
        let mut columns = Vec::from_iter(code.rows.iter().map(check));
        let (weights, deep) = coset_weights(r, &columns, d);
        let is_far = |syndrome: L, terms: usize| usize::from(weights[index(syndrome)]) + terms >= d;
        let sums = crowding(L::FIELD, r + kept, 0, d - 1) as usize;
        let preparation = (5000 + size + 3 * sums + 20 * deep.len()) as u64;
        self.pool.work += preparation;
        self.end = self.end.max(self.pool.work + preparation);
        let end = self.pool.work + preparation;
        let origin = Origin::new("exchange of parity-check columns");
        let mut longest = kept;
        for _ in 0..2 * deep.len() {
            let mut candidates = deep.clone();
            // The sums of the new columns, with the numbers of their terms.
            let mut sums = vec![(L::default(), 0)];
            columns.truncate(kept);
            while !candidates.is_empty() && columns.len() < k {
                let column = candidates[self.below(candidates.len())];
                columns.push(column);
                let old = sums.len();
                for i in 0..old {
                    let (sum, terms) = sums[i];
                    let longer = L::FIELD.units().map(|c| (sum.plus(column.times(c)), terms + 1));
                    sums.extend(longer.filter(|&(_, terms)| terms + 1 < d));
                }
                let mut looks = old;
                candidates.retain(|own| {
                    let mut new = sums[old..].iter().inspect(|_| looks += 1);
                    new.all(|&(sum, terms)| is_far(own.plus(sum), terms + 1))
                });
                self.pool.work += 100 + 6 * looks as u64;
                if self.pool.work > end + 8 * preparation {
                    break;
                }
            }
            let own = columns.len();
            if own > 0 && (own == k || own > longest || self.below(32) == 0) {
                let row = |i: usize| {
                    columns[i].map(|bits| bits.unbounded_shl(own as u32)).plus(L::unit(i, 1))
                };
                self.pool.offer(
                    &Matrix { n: r + own, rows: (0..own).map(row).collect() },
                    d,
                    &origin,
                );
            }
            longest = longest.max(own);
            if self.pool.work > end || !self.goes_on() {
                break;
            }
        }
    }
}
