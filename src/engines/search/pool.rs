//! The best LCD code known for every cell, and the spreading of each find to its neighbours.

use super::derive::{Parent, Route, record};
use super::goal::{CodeParameters, Found};
use super::packed::{MAX_PACKED_LENGTH, Packed};
use super::weigh::DistanceTest;
use crate::algebra::random::{Random, mix};
use std::collections::{BTreeMap, VecDeque};

/// How often a route to a neighbour is tried before the neighbour is left as it is.
const TRIES: usize = 6;

/// The best LCD code found so far for each [n,k] up to a length.
#[derive(Clone, Debug)]
pub struct Pool {
    pub(super) max_n: usize,
    cells: BTreeMap<(usize, usize), Found>,
}

impl Pool {
    /// An empty pool for the lengths up to `max_n`.
    pub fn new(max_n: usize) -> Pool {
        Pool { max_n: max_n.min(crate::check::MAX_LENGTH), cells: BTreeMap::new() }
    }

    pub fn best(&self, n: usize, k: usize) -> Option<&Found> {
        self.cells.get(&(n, k))
    }

    /// The distance of the best code, or 0 if there is none.
    pub fn distance(&self, n: usize, k: usize) -> usize {
        self.best(n, k).map_or(0, |found| found.d)
    }

    /// Keeps the code if it is LCD and strictly better than the one in its cell, and then spreads
    /// it. Returns whether it was kept. Up to length 64 the distance is measured, not believed.
    pub fn offer(&mut self, found: Found) -> bool {
        self.offer_all([found]) == 1
    }

    /// Offers many codes, and returns how many were kept. All are placed before any is spread, so
    /// none loses its cell to an equally good neighbour: this is how to load stored witnesses.
    pub fn offer_all(&mut self, codes: impl IntoIterator<Item = Found>) -> usize {
        let kept: VecDeque<_> = codes.into_iter().filter_map(|found| self.keep(found)).collect();
        let count = kept.len();
        self.spread_cells(kept);
        count
    }

    /// Spreads a linear code that need not be LCD, nor short enough for the pool.
    pub(super) fn offer_parent(&mut self, parent: Parent) {
        let mut improved = VecDeque::new();
        self.spread(parent, &mut improved);
        self.spread_cells(improved);
    }

    fn keep(&mut self, mut found: Found) -> Option<(usize, usize)> {
        let (n, k) = (found.code.n(), found.code.k());
        if k == 0 || n > self.max_n || !found.code.is_lcd() {
            return None;
        }
        if let Some(packed) = Packed::new(&found.code) {
            found.d = DistanceTest::default().distance(&packed.rows);
        }
        (found.d > self.distance(n, k)).then(|| {
            self.cells.insert((n, k), found);
            (n, k)
        })
    }

    fn spread_cells(&mut self, mut improved: VecDeque<(usize, usize)>) {
        while let Some((n, k)) = improved.pop_front() {
            let Some(Found { code, d, how }) = self.best(n, k).cloned() else { continue };
            if n >= MAX_PACKED_LENGTH && d > self.distance(n + 1, k) {
                let how = record(&how, CodeParameters { n, k, d }, "append 1");
                improved.extend(self.keep(Found { code: code.padded(1), d, how }));
            }
            if let Some(code) = Packed::new(&code) {
                self.spread(Parent { code, d, how }, &mut improved);
            }
        }
    }

    /// Follows every short route that would improve a cell.
    fn spread(&mut self, parent: Parent, improved: &mut VecDeque<(usize, usize)>) {
        if parent.d % 2 == 1 && parent.code.n < MAX_PACKED_LENGTH {
            let how = record(&parent.how, parent.parameters(), "add a parity bit");
            self.spread(Parent { code: parent.code.extended(), d: parent.d + 1, how }, improved);
        }
        let mut random = Random::new(parent.code.rows.iter().fold(0, |hash, row| mix(hash) ^ row));
        let from = parent.parameters();
        let reach = parent.code.hull_dimension().min(8) + 3;
        for puncture in 0..from.d.min(4) {
            for shorten in 0..from.k.min(reach + from.n.saturating_sub(self.max_n)) {
                let k = from.k - shorten;
                let d = from.d - puncture;
                let shortest = from.n - shorten - puncture;
                for n in shortest..(shortest + reach).min(self.max_n.min(MAX_PACKED_LENGTH) + 1) {
                    let route = Route::between(from, CodeParameters { n, k, d });
                    let Some(route) = route.filter(|_| d > self.distance(n, k)) else { continue };
                    if let Some(lcd) = route.follow(&parent.code, TRIES, &mut random) {
                        let how = route.record(&parent.how, from);
                        improved.extend(self.keep(Found { code: lcd.code(), d, how }));
                    }
                }
            }
        }
    }
}
