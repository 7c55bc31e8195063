//! Tabu search on whole orbits of generator columns, for small dimensions.
//!
//! An automorphism acts on the messages by a matrix. The columns on one of its cycles are then an
//! orbit, and the weight of a codeword depends only on the orbit of its message. A table of what
//! each orbit of columns gives to each orbit of messages prices all exchanges of a cycle at once.

use super::goal::LinearGoal;
use super::packed::{Accept, Packed};
use super::quota::Quota;
use super::symmetry::Symmetry;
use crate::algebra::bits::{subset_sums, transposed};
use crate::algebra::cpu::kernel;
use crate::algebra::polynomial::degree;
use crate::algebra::random::Random;

const MAX_DIMENSION: usize = 17;
/// The most orbits of messages. A table takes the square of this in bytes.
const MAX_ORBITS: usize = 4096;
/// Rows of a table are padded to whole vector registers.
const LANES: usize = 64;

type AcceptBlocks<'a, T> = &'a mut dyn FnMut(&[Packed], &mut Random) -> Option<T>;

/// About the work of building the tables, or `None` if they would be too large.
pub fn table_work(symmetry: &Symmetry, k: usize) -> Option<u64> {
    let orbits = (k <= MAX_DIMENSION).then(|| (1 << k) / symmetry.order())?;
    (orbits <= MAX_ORBITS).then(|| (orbits * (orbits + 600) + (12 << k)) as u64)
}

/// An invertible matrix, as the image of every vector.
struct MessageMap {
    k: usize,
    images: Vec<u64>,
}

impl MessageMap {
    fn new(basis_images: &[u64]) -> MessageMap {
        let mut images = Vec::new();
        subset_sums(basis_images, &mut images);
        MessageMap { k: basis_images.len(), images }
    }

    fn orbit(&self, start: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(start), |&x| Some(self.images[x] as usize))
    }

    /// A member and the size of each orbit, that of zero first.
    fn orbits(&self) -> Vec<(usize, usize)> {
        let mut seen = vec![false; self.images.len()];
        let visit = |x| {
            let size =
                self.orbit(x).take_while(|&y| !std::mem::replace(&mut seen[y], true)).count();
            (size > 0).then_some((x, size))
        };
        (0..self.images.len()).filter_map(visit).collect()
    }

    /// The rows of the matrix whose columns are the first `length` members of an orbit.
    fn rows(&self, start: usize, length: usize) -> Vec<u64> {
        transposed(self.orbit(start).take(length).map(|column| column as u64), self.k)
    }
}

/// The orbits of columns that can fill a cycle of one length.
struct OrbitTable {
    length: usize,
    columns: Vec<usize>,
    stride: usize,
    /// A row for each orbit of nonzero messages.
    weights: Vec<u8>,
    /// For each orbit of columns, the step before which it may not come back.
    banned: Vec<u64>,
}

kernel! {
    fn weigh_row(low: &[u64], high: &[u64], columns: &[usize], row: &mut [u8]) {
        let mask = low.len() - 1;
        let shift = low.len().trailing_zeros();
        for (weight, column) in row.iter_mut().zip(columns) {
            *weight = (low[column & mask] ^ high[column >> shift]).count_ones() as u8;
        }
    }
}

kernel! {
    /// Sums, for each orbit of columns, what the messages would still lack. Returns the number of
    /// messages that lack anything without it.
    fn price(weights: &[u8], lacks: &[u8], prices: &mut [u8]) -> usize {
        prices.fill(0);
        let mut count = 0;
        for (row, &lack) in weights.chunks_exact(prices.len()).zip(lacks).filter(|(_, lack)| **lack > 0) {
            for (price, &weight) in prices.iter_mut().zip(row) {
                *price = price.saturating_add(lack.saturating_sub(weight));
            }
            count += 1;
        }
        count
    }
}

impl OrbitTable {
    fn new(
        length: usize,
        orbits: &[(usize, usize)],
        dual: &MessageMap,
        messages: &[(usize, usize)],
    ) -> OrbitTable {
        let fitting = orbits.iter().filter(|(_, size)| length.is_multiple_of(*size));
        let columns: Vec<usize> = fitting.map(|&(column, _)| column).collect();
        let stride = columns.len().next_multiple_of(LANES);
        let mut weights = vec![0; stride * messages.len()];
        let mut low = Vec::new();
        let mut high = Vec::new();
        for (row, &(message, _)) in weights.chunks_mut(stride).zip(messages) {
            let words = dual.rows(message, length);
            subset_sums(&words[..dual.k / 2], &mut low);
            subset_sums(&words[dual.k / 2..], &mut high);
            weigh_row(&low, &high, &columns, row);
        }
        OrbitTable { length, banned: vec![0; columns.len()], columns, stride, weights }
    }

    fn column(&self, choice: usize) -> Vec<u8> {
        self.weights[choice..].iter().step_by(self.stride).copied().collect()
    }
}

/// A cycle of the automorphism, filled with an orbit from a table.
struct Cycle {
    table: usize,
    choice: usize,
    weights: Vec<u8>,
}

/// The block matrix of the companions of the check polynomials, and its transpose.
fn maps(symmetry: &Symmetry) -> (MessageMap, MessageMap) {
    let mut images: Vec<u64> = Vec::new();
    for &check in &symmetry.modules {
        let start = images.len();
        let size = degree(check);
        images.extend((1..size).map(|i| 1 << (start + i)));
        images.push(((check ^ 1 << size) as u64) << start);
    }
    (MessageMap::new(&images), MessageMap::new(&transposed(images.iter().copied(), images.len())))
}

/// Shows codes to `accept` until it takes one, the quota ends or the distance stays too far off.
pub fn exchange(
    symmetry: &Symmetry,
    goal: LinearGoal,
    quota: &mut Quota,
    random: &mut Random,
    accept: Accept,
) -> Option<Packed> {
    let has_parity_bit = has_parity_bit(symmetry, goal);
    exchange_blocks(symmetry, goal, quota, random, &mut |blocks, random| {
        let mut code = Packed { n: 0, rows: vec![0; goal.code.k] };
        for block in blocks {
            code.rows.iter_mut().zip(&block.rows).for_each(|(row, part)| *row |= part << code.n);
            code.n += block.n;
        }
        accept(&if has_parity_bit { code.extended() } else { code }, random)
    })
}

/// A fixed point of an even code is its parity bit, which is left out of the search.
pub fn has_parity_bit(symmetry: &Symmetry, goal: LinearGoal) -> bool {
    goal.even && symmetry.cycles.last() == Some(&1)
}

/// The same at any length below 256. A code is shown as its columns on each cycle but a parity bit.
/// The last row of each module generates it.
pub fn exchange_blocks<T>(
    symmetry: &Symmetry,
    goal: LinearGoal,
    quota: &mut Quota,
    random: &mut Random,
    accept: AcceptBlocks<T>,
) -> Option<T> {
    let (map, dual) = maps(symmetry);
    let orbits = map.orbits();
    let messages = dual.orbits().split_off(1);
    if !quota.spend(table_work(symmetry, goal.code.k)?) || orbits.len() > 2 * MAX_ORBITS {
        return None;
    }
    let implied = usize::from(has_parity_bit(symmetry, goal));
    let d = (goal.code.d - implied) as u8;
    let mut tables = Vec::new();
    let mut cycles = Vec::new();
    for run in symmetry.cycles[..symmetry.cycles.len() - implied].chunk_by(|a, b| a == b) {
        let table = OrbitTable::new(run[0], &orbits, &dual, &messages);
        for _ in run {
            let choice = random.below(table.columns.len());
            cycles.push(Cycle { table: tables.len(), choice, weights: table.column(choice) });
        }
        tables.push(table);
    }
    let all = 4 + (8u64 << symmetry.freedom().min(40)) / orbits.len() as u64;
    let mut step = 0;
    let mut record = u8::MAX;
    let mut last = usize::MAX;
    let mut prices = Vec::new();
    let mut lacks = Vec::new();
    let mut totals = vec![0u8; messages.len()];
    while step < all.min(12 + 8000 / u64::from(record.max(2)).pow(2)) && quota.left() > 0 {
        step += 1;
        totals.fill(0);
        for cycle in &cycles {
            totals.iter_mut().zip(&cycle.weights).for_each(|(sum, w)| *sum = sum.wrapping_add(*w));
        }
        let mut best: Option<(u8, u64, usize, usize)> = None;
        for (place, cycle) in cycles.iter().enumerate() {
            // Small cycles offer endless moves that change little, so they get fewer turns.
            let table = &tables[cycle.table];
            if (place == last && cycles.len() > 1)
                || random.below(symmetry.order()) > 2 * table.length
            {
                continue;
            }
            let rest = totals.iter().zip(&cycle.weights).map(|(sum, w)| sum.wrapping_sub(*w));
            lacks.clear();
            lacks.extend(rest.map(|weight| d.saturating_sub(weight)));
            prices.resize(table.stride, 0);
            let rows = price(&table.weights, &lacks, &mut prices);
            quota.spend(
                (100 + messages.len() + table.stride + rows * (4 + table.stride / 48)) as u64,
            );
            for (choice, (&price, &ban)) in prices.iter().zip(&table.banned).enumerate() {
                if best.is_none_or(|(least, ..)| price <= least)
                    && ban < step
                    && choice != cycle.choice
                {
                    let offer = (price, random.bits(), place, choice);
                    best = Some(best.map_or(offer, |known| offer.min(known)));
                }
            }
        }
        let Some((price, _, place, choice)) = best else { continue };
        let cycle = &mut cycles[place];
        let table = &mut tables[cycle.table];
        table.banned[cycle.choice] = step + 3 + random.below(12) as u64;
        *cycle = Cycle { table: cycle.table, choice, weights: table.column(choice) };
        (record, last) = (record.min(price), place);
        if price == 0 {
            let block = |Cycle { table, choice, .. }: &Cycle| {
                let OrbitTable { length, columns, .. } = &tables[*table];
                Packed { n: *length, rows: map.rows(columns[*choice], *length) }
            };
            quota.spend(3000);
            if let Some(result) = accept(&Vec::from_iter(cycles.iter().map(block)), random) {
                return Some(result);
            }
        }
    }
    None
}
