//! Grows a code with a prescribed automorphism, one cyclic module at a time.
//!
//! The partial code always has the wanted distance. When no further module fits, a random one is
//! dropped, so the search walks among the large invariant codes and does not start afresh.

use super::budget::Budget;
use super::goal::Goal;
use super::packed::{Packed, ones, random_sum};
use super::polynomial::degree;
use super::symmetry::{Symmetry, annihilated};
use super::weigh::Scales;
use crate::random::Random;

/// The automorphism, as it acts on words.
struct Rotation {
    /// The last coordinate of every cycle.
    ends: u64,
    /// For each cycle length, the last coordinates and the way back to the first.
    wraps: Vec<(u64, usize)>,
}

impl Rotation {
    fn new(cycles: &[usize]) -> Rotation {
        let (mut wraps, mut end) = (Vec::new(), 0);
        for run in cycles.chunk_by(|a, b| a == b) {
            let mask = run.iter().fold(0, |mask, length| {
                end += length;
                mask | 1 << (end - 1)
            });
            wraps.push((mask, run[0] - 1));
        }
        Rotation { ends: wraps.iter().fold(0, |all, (mask, _)| all | mask), wraps }
    }

    fn apply(&self, word: u64) -> u64 {
        let moved = (word & !self.ends) << 1;
        self.wraps.iter().fold(moved, |image, (mask, back)| image | (word & mask) >> back)
    }
}

/// A module that the code is to contain.
struct Slot {
    dimension: usize,
    /// A basis of the words that can generate it.
    space: Vec<u64>,
    generator: u64,
}

fn slots(symmetry: &Symmetry, even: bool) -> Vec<Slot> {
    let slot = |&check| {
        let (mut space, mut start) = (Vec::new(), 0);
        for &length in &symmetry.cycles {
            space.extend(annihilated(length, check).map(|word| (word & ones(length)) << start));
            start += length;
        }
        let is_odd = |word: &u64| word.count_ones() % 2 == 1;
        if let Some(place) = space.iter().position(is_odd).filter(|_| even) {
            let odd = space.swap_remove(place);
            space.iter_mut().filter(|word| is_odd(word)).for_each(|word| *word ^= odd);
        }
        Slot { dimension: degree(check), space, generator: 0 }
    };
    symmetry.modules.iter().map(slot).collect()
}

/// Shows `accept` codes with the symmetry and the goal's parameters, whatever their hull, until it
/// returns a value, the budget ends or the symmetry seems exhausted.
pub fn grow<T>(
    symmetry: &Symmetry,
    goal: Goal,
    budget: &mut Budget,
    random: &mut Random,
    mut accept: impl FnMut(&Packed, &mut Random) -> Option<T>,
) -> Option<T> {
    let rotation = Rotation::new(&symmetry.cycles);
    let orbit = |word: u64, dimension: usize| {
        std::iter::successors(Some(word), |&word| Some(rotation.apply(word))).take(dimension)
    };
    let mut missing = slots(symmetry, goal.even);
    let mut placed: Vec<Slot> = Vec::new();
    let mut code = Packed { n: goal.code.n, rows: Vec::new() };
    let mut scales = Scales::default();
    let mut candidates = (2 * missing.len() as u64) << symmetry.freedom().min(40);
    // A symmetry under which the code never comes close to its full dimension is soon given up.
    let (mut patience, mut largest) = (0u64, 0);
    while candidates > 0 && patience < 400 << (3 * largest / goal.code.k).pow(3) {
        let mut slot = missing.swap_remove(random.below(missing.len()));
        let known = code.rows.len();
        let choices = slot.space.len().saturating_sub(slot.dimension);
        let mut fits = false;
        for _ in 0..2u32 << (choices / 2).min(7) {
            slot.generator = random_sum(&slot.space, random);
            code.rows.extend(orbit(slot.generator, slot.dimension));
            fits = slot.generator.count_ones() as usize >= goal.code.d
                && scales.reaches(&code.rows, goal.code.d);
            (candidates, patience) = (candidates.saturating_sub(1), patience + 1);
            if !budget.spend(50 + std::mem::take(&mut scales.work)) && !fits {
                return None;
            }
            if fits {
                break;
            }
            code.rows.truncate(known);
        }
        largest = largest.max(if missing.is_empty() { goal.code.k } else { code.rows.len() });
        if fits { &mut placed } else { &mut missing }.push(slot);
        if missing.is_empty() {
            budget.spend(2000);
            if let Some(result) = accept(&code, random) {
                return Some(result);
            }
        }
        if (!fits || missing.is_empty()) && !placed.is_empty() {
            let dropped = placed.swap_remove(random.below(placed.len()));
            // Mixing generators of one kind lets any maximal submodule remain.
            for kept in placed.iter_mut().filter(|kept| kept.space == dropped.space) {
                let module: Vec<u64> = orbit(dropped.generator, dropped.dimension).collect();
                kept.generator ^= random_sum(&module, random);
            }
            missing.push(dropped);
            code.rows.clear();
            code.rows.extend(placed.iter().flat_map(|kept| orbit(kept.generator, kept.dimension)));
        }
    }
    None
}
