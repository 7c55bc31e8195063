//! Shortening a code, and lengthening it again by deep cosets, for a small redundancy.
//!
//! A new parity-check column must not be a sum of d - 2 others. One table has the weights of the
//! cosets of the shortened code, and serves for many random ways up from there.

use super::matrix::{INDEXED, Matrix, index, pivot, vector, vectors};
use super::pool::Origin;
use super::round::Round;
use crate::check::rules::limb::Limb;

/// The weight of the coset of each syndrome, for the unit matrix followed by these columns.
fn coset_weights<L: Limb>(r: usize, columns: &[L]) -> Vec<u8> {
    let low = vectors::<L>(r / 2);
    let high = Vec::from_iter(vectors::<L>(r - r / 2).iter().map(|own| own.map(|x| x << (r / 2))));
    let row = |a: &L| Vec::from_iter(low.iter().map(|b| (a.weight() + b.weight()) as u8));
    let mut weights = Vec::from_iter(high.iter().flat_map(row));
    let mask = (1 << (r / 2)) - 1;
    for column in columns {
        let before = weights.clone();
        for step in L::FIELD.units().map(|scalar| column.times(scalar)) {
            let moved =
                Vec::from_iter(low.iter().map(|own| index(own.plus(step).map(|x| x & mask))));
            for (row, own) in weights.chunks_mut(low.len()).zip(&high) {
                let from = &before[index(own.plus(step).map(|x| x & !mask))..][..low.len()];
                row.iter_mut().zip(&moved).for_each(|(own, &i)| *own = (from[i] + 1).min(*own));
            }
        }
    }
    weights
}

impl<L: Limb> Round<'_, L> {
    pub fn exchange_checks(&mut self) {
        let [_, k, d] = self.goal.parameters();
        let r = self.goal.redundancy();
        let size = L::FIELD.vectors(r);
        // A large table is only worth it in a long round.
        if r > INDEXED || size as u64 > 10_000 + self.end.saturating_sub(self.pool.work) / 100 {
            return;
        }
        let (hull, top) = (self.goal.min_hull(), (k + self.few(3)).saturating_sub(self.few(2)));
        let start = (1..=top).rev().find_map(|own| self.pool.pick([own + r, own, d], hull));
        let mut code = start.map_or(Matrix::span(r, []), |(code, _)| code);
        let kept = code.k().min(k).saturating_sub(1 + self.few(7));
        while code.k() > kept {
            code = code.shortened(self.below(code.n));
        }
        if code.n - code.k() != r {
            return;
        }
        let free = Vec::from_iter(code.free_columns());
        let check = |row: &L| vector::<L>(free.iter().map(|&i| row.entry(i)));
        let mut columns = Vec::from_iter(code.rows.iter().map(check));
        let weights = coset_weights(r, &columns);
        let is_far = |syndrome: L, terms: usize| usize::from(weights[index(syndrome)]) + terms >= d;
        let is_monic = |own: L| own.support() == 0 || own.entry(pivot(own)) == 1;
        let deep =
            Vec::from_iter(vectors(r).into_iter().filter(|&own| is_far(own, 1) && is_monic(own)));
        let preparation = (size * (8 + 2 * kept)) as u64 + 5000;
        self.pool.work += preparation;
        self.end = self.end.max(self.pool.work + preparation);
        let end = self.pool.work + preparation * 2;
        let origin = Origin::new("exchange of parity-check columns");
        let mut longest = kept;
        for _ in 0..4 * deep.len() {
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
                let row = |i: usize| columns[i].map(|bits| bits << own).plus(L::unit(i, 1));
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
