//! Codes with a prescribed automorphism, built one minimal module at a time.
//!
//! A module is added while the distance holds, and a random one is dropped when none fits. A hull is
//! built in: its modules come first, and all later ones lie in their dual.

use super::light::light_words;
use super::matrix::{LONGEST, Matrix, random_sum};
use super::pool::Origin;
use super::round::{Round, crowding};
use super::symmetry::{Symmetry, degree, factors, preimage};
use crate::check::Family;
use crate::check::rules::limb::Limb;

/// The most sums in one stage of weighing.
const SUMS: u128 = 1 << 27;

/// The work that a symmetry gets, and the work that it earns whenever it comes close.
const SLICE: u64 = 150_000;

/// What a walk aims at.
struct Plan<L> {
    symmetry: Symmetry<L>,
    k: usize,
    d: usize,
    hull: usize,
}

impl<L: Limb> Round<'_, L> {
    /// Of a few random plans, the one under which a random code has the fewest orbits of light words.
    fn plan(&mut self) -> Option<Plan<L>> {
        let draws = 1 << self.below(5);
        let plans = (0..draws).filter_map(|_| {
            let [n, k, d] = self.parent();
            let order = n / (1 + self.few(n.min(11))).min(n);
            let order = if self.below(2) == 0 { 1 + self.few(n - 1) } else { order };
            let symmetry = Symmetry::<L>::draw(n, order.min(LONGEST - 1), &mut self.pool.random);
            let light = crowding(L::FIELD, n, n - k, d) * symmetry.cycle_count() as f64 / n as f64;
            self.pool.work += 2000;
            (symmetry.n == n).then_some((light, symmetry, k, d))
        });
        let (_, mut symmetry, mut k, mut d) = plans.min_by(|a, b| a.0.total_cmp(&b.0))?;
        if self.below(3) == 0 {
            symmetry.add_second(&mut self.pool.random);
        }
        let n = symmetry.n;
        let least = self.goal.min_hull();
        let hull = match self.below(4) {
            _ if least > 1 => least + k - self.goal.k(),
            0 | 1 if self.goal.max_hull() > 1 => k,
            0 => least + self.few(k - self.goal.k() + 1),
            _ => 0,
        };
        let hull = hull.min(k).min(n - k);
        // Good codes often have good duals, and those of a high rate have few modules in theirs.
        if self.below(if 2 * k > n || self.goal.dual_distance() > 2 { 3 } else { 12 }) == 0 {
            k = n - k;
            let best = self.pool.best_distance(&Family::linear(n, k, 1));
            d = best.saturating_sub(self.below(4)).max(self.goal.dual_distance());
        }
        Some(Plan { symmetry, k, d, hull })
    }

    pub fn sum_modules(&mut self) {
        let Some(Plan { symmetry, k, d, hull }) = self.plan() else { return };
        let n = symmetry.n;
        let (factors, multiplicity) = factors::<L>(symmetry.order, symmetry.scalar);
        let maps = Vec::from_iter(factors.iter().map(|&f| (degree(f), symmetry.evaluate(f))));
        self.pool.work += (40 * n * symmetry.order) as u64;
        let copies = (multiplicity * symmetry.cycle_count()).min(k);
        let sizes = maps.iter().flat_map(|map| std::iter::repeat_n(map.0, copies));
        let dimensions = sizes.fold(1u128, |sums, size| sums | sums << size);
        if dimensions >> k & 1 == 0 {
            return;
        }
        let origin = Origin::new(&symmetry.name());
        let mut end = self.pool.work + SLICE;
        let mut credit =
            L::FIELD.vectors(k * (n - k) / symmetry.order / symmetry.order.min(4)).min(60);
        let mut generators: Vec<L> = Vec::new();
        let (mut code, mut core) = (Matrix::span(n, []), Matrix::span(n, []));
        while self.pool.work < end && self.goes_on() {
            let lacking = k.saturating_sub(code.k());
            let fits =
                |map: &&(usize, _)| map.0 <= lacking && dimensions >> (lacking - map.0) & 1 == 1;
            let fitting = Vec::from_iter(maps.iter().filter(fits));
            let is_core = core.k() < hull && core.k() == code.k();
            let mut next = None;
            for _ in 0..fitting.len().min(3) {
                let (size, images) = fitting[self.below(fitting.len())];
                let basis = preimage(&code, images, &core.rows);
                self.pool.work += (4 * n * n) as u64;
                let choices = L::FIELD.vectors(basis.len().saturating_sub(*size)).min(24);
                next = (0..if basis.is_empty() { 0 } else { choices })
                    .find_map(|_| self.enlarged(&code, &symmetry, &basis, is_core, [k, d]));
                if credit > 0 && lacking == *size && choices > 1 {
                    (credit, end) = (credit - 1, end + SLICE / 4);
                }
                if next.is_some() {
                    break;
                }
            }
            if let Some((word, larger)) = next {
                generators.push(word);
                code = larger;
                if is_core {
                    core = code.clone();
                }
                if code.k() + 2 >= k {
                    self.pool.offer(&code, d, &origin);
                    self.pool.offer(&code.dual(), 1, &origin);
                }
                if code.k() >= k {
                    self.pool.spread(&code, d, &origin, 1);
                }
                continue;
            }
            for _ in 0..generators.len().min(1 + self.few(2)) {
                generators.remove(self.below(generators.len()));
            }
            (code, core) = (Matrix::span(n, []), Matrix::span(n, []));
            for &word in &generators {
                let is_core = core.k() < hull && core.k() == code.k();
                symmetry.close(&mut code, word);
                if is_core && code.hull() < code.k() {
                    break;
                } else if is_core {
                    core = code.clone();
                }
            }
            if core.k() < hull && core.k() < code.k() {
                code = core.clone();
                generators.retain(|&word| code.reduce(word).support() == 0);
            }
            self.pool.work += (300 + 6 * k * k) as u64;
        }
    }

    /// The code with the module of a random sum of `basis`, if that keeps the distance.
    fn enlarged(
        &mut self,
        code: &Matrix<L>,
        symmetry: &Symmetry<L>,
        basis: &[L],
        is_core: bool,
        [k, d]: [usize; 2],
    ) -> Option<(L, Matrix<L>)> {
        let is_isotropic = |word: L| {
            let shifts = std::iter::successors(Some(word), |&own| Some(symmetry.shift(own)));
            shifts.take(symmetry.order / 2 + 1).all(|own| own.dot(word) == 0)
        };
        let word = (0..if is_core { 24 } else { 3 }).find_map(|_| {
            self.pool.work += 100 + 5 * basis.len() as u64;
            let word = symmetry.trace(random_sum(basis, &mut self.pool.random));
            (word.weight() >= d && (!is_core || is_isotropic(word))).then_some(word)
        })?;
        let mut larger = code.clone();
        symmetry.close(&mut larger, word);
        self.pool.work += (100 + 8 * larger.k() * (larger.k() - code.k())) as u64;
        let fits = larger.k() > code.k() && larger.k() <= k + 2;
        let is_good = fits
            && light_words(&larger, d, SUMS, &mut self.pool.work, &mut |_| 0) >= d
            && (!is_core || larger.hull() == larger.k());
        is_good.then_some((word, larger))
    }
}
