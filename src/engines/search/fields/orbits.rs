//! Tabu search for a small dimension: the columns are whole orbits of points under a matrix.
//!
//! The words of an orbit under the adjoint have one weight, so a small table prices every exchange.

use super::matrix::{Matrix, index, vector, vectors};
use super::pool::Origin;
use super::round::Round;
use super::symmetry::{degree, factors};
use crate::algebra::cpu::kernel;
use crate::check::rules::limb::Limb;

const MOST_ORBITS: usize = 1100;

/// The orbits of the points, each given by one of its vectors.
fn orbits<L: Limb>(k: usize, map: impl Fn(L) -> L) -> Vec<Vec<L>> {
    let mut is_seen = vec![false; L::FIELD.vectors(k)];
    let orbit = |mut point: L| {
        let mut orbit = Vec::new();
        while !is_seen[index(point)] {
            L::FIELD.units().for_each(|scalar| is_seen[index(point.times(scalar))] = true);
            orbit.push(point);
            point = map(point);
        }
        (!orbit.is_empty()).then_some(orbit)
    };
    vectors(k).into_iter().filter_map(orbit).collect()
}

kernel! {
    /// What each orbit of points adds to the weight of each word.
    fn tabulate<L>(words: &[Vec<L>], points: &[Vec<L>]) -> Vec<u8> {
        let mut table = Vec::with_capacity(words.len() * points.len());
        for word in words {
            for orbit in points {
                table.push(orbit.iter().fold(0, |sum, own| sum + u8::from(own.dot(word[0]) != 0)));
            }
        }
        table
    }
}

kernel! {
    /// Adds what a word would still lack with each orbit.
    fn charge(costs: &mut [u16], gains: &[u8], lack: u8) {
        for (cost, &gain) in costs.iter_mut().zip(gains) {
            *cost = cost.saturating_add(lack.saturating_sub(gain).into());
        }
    }
}

fn code_of<L: Limb>(k: usize, chosen: &[usize], points: &[Vec<L>]) -> Matrix<L> {
    let columns = Vec::from_iter(chosen.iter().flat_map(|&orbit| &points[orbit]));
    Matrix::span(columns.len(), (0..k).map(|i| vector(columns.iter().map(|own| own.entry(i)))))
}

impl<L: Limb> Round<'_, L> {
    /// The rows of a random matrix whose power `order` is a scalar. Each block is the companion matrix
    /// of a factor, and may be chained to the block before it.
    fn random_matrix(&mut self, k: usize, order: usize) -> Option<Vec<L>> {
        let (factors, multiplicity) =
            factors::<L>(order, 1 + self.below(L::FIELD.order() - 1) as u8);
        let mut rows: Vec<L> = Vec::new();
        for _ in 0..4 * k {
            let factor = factors[self.below(factors.len())];
            for link in 0..multiplicity - self.few(multiplicity - 1) {
                let (start, size) = (rows.len(), degree(factor));
                if start + size <= k {
                    if link > 0 {
                        rows[start - 1] = rows[start - 1].plus(L::unit(start, 1));
                    }
                    rows.extend((1..size).map(|i| L::unit(start + i, 1)));
                    rows.push(L::unit(size, 1).less(1, factor).map(|bits| bits << start));
                }
            }
        }
        (rows.len() == k).then_some(rows)
    }

    pub fn exchange_orbits(&mut self) {
        let [n, k, d] = self.parent();
        let count = L::FIELD.vectors(k) / (L::FIELD.order() - 1);
        let order = 1 + self.few(n - 1).min(62);
        if count / order > MOST_ORBITS || (n % order > 4 && self.below(4) > 0) {
            return;
        }
        self.pool.work += 20_000;
        let Some(rows) = self.random_matrix(k, order) else { return };
        let image = |x: L| (0..k).fold(L::default(), |sum, i| sum.plus(rows[i].times(x.entry(i))));
        let mut points = orbits(k, image);
        self.pool.work += 60 * count as u64;
        if points.len() > MOST_ORBITS {
            return;
        }
        points.sort_by_key(Vec::len);
        let words = orbits(k, |y: L| vector(rows.iter().map(|&row| y.dot(row)))).split_off(1);
        let table = tabulate(&words, &points);
        let preparation = (count * (100 + 3 * words.len())) as u64;
        self.pool.work += preparation;
        let origin = Origin::new(&format!("tabu search on orbits of a matrix of order {order}"));
        for _ in 0..4 {
            let mut chosen = Vec::new();
            let mut left = n;
            while left > 0 {
                let fitting = points.partition_point(|orbit| orbit.len() <= left);
                // The first short orbits are drawn by size, since there are few of them.
                let most = if self.below(6) == 0 { 1 + self.below(left) } else { left };
                let orbit =
                    self.below(fitting.min(points.partition_point(|own| own.len() <= most)));
                left -= points[orbit].len();
                chosen.push(orbit);
            }
            self.end = self.end.max(self.pool.work + preparation / 2);
            let end = self.pool.work + preparation / 2 + 100_000;
            self.tabu([k, d], chosen, (&points, &table), end, &origin);
        }
    }

    fn tabu(
        &mut self,
        [k, d]: [usize; 2],
        mut chosen: Vec<usize>,
        (points, table): (&[Vec<L>], &[u8]),
        end: u64,
        origin: &Origin,
    ) {
        let gains = || table.chunks(points.len());
        let weight = |gains: &[u8]| chosen.iter().map(|&orbit| gains[orbit]).sum();
        let mut weights: Vec<u8> = gains().map(weight).collect();
        let mut free_from = vec![0; points.len()];
        let slack = k - self.goal.k();
        let mut step = 0;
        while self.pool.work < end && self.goes_on() {
            step += 1;
            let mut best = (usize::MAX, 0, 0, 0);
            for _ in 0..chosen.len().min(8) {
                let place = self.below(chosen.len());
                let old = chosen[place];
                let first = points.partition_point(|own| own.len() < points[old].len());
                let last = points.partition_point(|own| own.len() <= points[old].len());
                let mut costs = vec![0; last - first];
                for (gains, weight) in gains().zip(&weights) {
                    if let lack @ 1.. = (d as u8).saturating_sub(weight - gains[old]) {
                        charge(&mut costs, &gains[first..last], lack);
                        self.pool.work += 10 + costs.len() as u64 / 12;
                    }
                }
                self.pool.work += (100 + 3 * weights.len() + 2 * costs.len()) as u64;
                let start = self.below(costs.len());
                for new in (first + start..last).chain(first..first + start) {
                    let cost = usize::from(costs[new - first]);
                    if cost >= best.0 || new == old || free_from[new] > step {
                        continue;
                    }
                    let mut score = cost;
                    if cost == 0 || (cost < 8 && self.goal.min_hull() > 1) {
                        chosen[place] = new;
                        let hull = code_of(k, &chosen, points).hull();
                        score += self.hull_gap(hull).saturating_sub(slack);
                        self.pool.work += 200 * k as u64;
                    }
                    best = best.min((score, cost, place, new));
                }
                chosen[place] = old;
            }
            let (..usize::MAX, cost, place, new) = best else { continue };
            let old = std::mem::replace(&mut chosen[place], new);
            free_from[old] = step + 3 + self.below(8);
            gains()
                .zip(&mut weights)
                .for_each(|(gains, own)| *own = *own - gains[old] + gains[new]);
            if cost <= 1 {
                let code = code_of(k, &chosen, points);
                self.pool.offer(&code, d - cost, origin);
                if cost == 0 && code.k() > 0 {
                    self.pool.spread(&code, d, origin, 1);
                }
            }
        }
    }
}
