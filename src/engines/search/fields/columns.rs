//! Puncturing a code, and extending it again by columns that cover its lightest words.
//!
//! The kernel of such a column is a subcode with a larger distance, so that is offered too.

use super::light::light_words;
use super::matrix::{LONGEST, Matrix, pivot};
use super::pool::{CASUAL_SUMS, Origin};
use super::round::Round;
use super::symmetry::degree;
use crate::check::rules::limb::Limb;

/// With more light words than this, no column is likely to cover them.
const MOST_WORDS: usize = 4000;

/// The entries that are tried in the search for one column.
const NODES: usize = 4000;

impl<L: Limb> Round<'_, L> {
    pub fn exchange_columns(&mut self) {
        let [n, k, d] = self.goal.parameters();
        let (lacking, spare) = (self.few(3).min(d - 1), self.few(2));
        // Each spare dimension goes with a coordinate, or else with a unit of distance.
        let cut = usize::from(spare > 0 && d > lacking + 1 && self.below(2) == 0);
        let from = [n + spare - cut - lacking, k + spare, d - lacking - cut];
        let Some((mut code, mut own)) = self.pool.pick(from, self.goal.min_hull()) else { return };
        for _ in cut..spare {
            code = code.shortened(self.below(code.n));
        }
        for _ in 0..self.few(4).min(own - 1) {
            (code, own) = (code.punctured(self.below(code.n)), own - 1);
        }
        let origin = Origin::new("exchange of generator columns");
        while code.n < LONGEST.min(n + 2) {
            let Some(word) = self.cover(&code, own) else { return };
            own += 1;
            self.pool.offer(&code.subcode(word), own, &origin);
            code = match code.k() > k && code.n >= n {
                true => code.subcode(word),
                false => code.with_column(word),
            };
            self.pool.offer(&code, own, &origin);
        }
    }

    /// A random vector that is orthogonal to no word of weight `d`.
    fn cover(&mut self, code: &Matrix<L>, d: usize) -> Option<L> {
        // The messages of those words, by their last nonzero place, where they are 1.
        let mut ending = vec![Vec::new(); code.n];
        let (pivots, mut count) = (code.pivots(), 0);
        let mut visit = |word: L| {
            let message = word.map(|bits| bits & pivots);
            let last = degree(message);
            ending[last].push(message.times(L::FIELD.conjugate(message.entry(last))));
            count += 1;
            if count > MOST_WORDS { 0 } else { d + 1 }
        };
        let bound = light_words(code, d + 1, CASUAL_SUMS, &mut self.pool.work, &mut visit);
        self.pool.work += 2000 + 20 * count as u64;
        let mut places = Vec::from_iter(code.rows.iter().map(|&row| pivot(row)));
        places.sort_unstable();
        (bound > d).then(|| self.complete(L::default(), &places, &ending, &mut { NODES }))?
    }

    fn complete(
        &mut self,
        word: L,
        places: &[usize],
        ending: &[Vec<L>],
        nodes: &mut usize,
    ) -> Option<L> {
        let Some((&place, later)) = places.split_first() else { return Some(word) };
        *nodes = nodes.checked_sub(1)?;
        let q = L::FIELD.order();
        let mut allowed = (1u8 << q) - 1;
        for &message in &ending[place] {
            self.pool.work += 8;
            allowed &= !(1 << L::FIELD.negative(word.dot(message)));
            if allowed == 0 {
                return None;
            }
        }
        self.pool.work += 30;
        let first = self.below(q);
        let digits = (0..q).map(|i| ((first + i) % q) as u8).filter(|own| allowed >> own & 1 == 1);
        digits
            .into_iter()
            .find_map(|own| self.complete(word.plus(L::unit(place, own)), later, ending, nodes))
    }
}
