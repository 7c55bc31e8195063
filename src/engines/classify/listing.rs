//! Lists the columns that keep the distance, from the 2^j codewords instead of the 2^r cosets.
//!
//! The search goes depth first through the [stages](super::stages), with a [sieve](super::sieve) for each.

use super::canonical::Automorphisms;
use super::chain::Chain;
use super::orbits::{Orbits, Sorter};
use super::sieve::{Bytes, Frame};
use super::stages::{PATTERNS, Stages};
use super::walk::Walk;
use crate::algebra::cpu::kernel;

/// The most columns held for one code.
const MAX_COLUMNS: usize = 1 << 25;

/// Automorphisms that fix the last block permute the ways to fill the other blocks, and take the
/// columns that begin one way to those that begin another. So one way of each orbit is enough.
struct Pruning {
    /// The first stage of the last block.
    stage: usize,
    orbits: Orbits,
    sorter: Sorter,
}

impl Pruning {
    fn new(chain: &Chain, plan: &Stages) -> Option<Pruning> {
        let stage = plan.stages.iter().position(|stage| stage.positions & plan.lightest != 0);
        let stage = stage.filter(|&stage| stage > 0 && chain.walk == Walk::Orbits)?;
        let generators = Automorphisms::fixing(chain, plan.lightest);
        let leaders = Vec::from_iter(plan.leaders.iter().map(|leader| leader & !plan.lightest));
        (!generators.is_empty()).then(|| Pruning {
            stage,
            orbits: Orbits::new(&generators, leaders.len(), &leaders, PATTERNS),
            sorter: Sorter::new(plan.runs.iter().map(|run| run & !plan.lightest)),
        })
    }

    /// Whether `prefix` is about to enter the last block, after an equivalent one has.
    #[inline(always)]
    fn drops(&mut self, stage: usize, prefix: u64) -> bool {
        stage == self.stage && self.orbits.walk(prefix, |word| self.sorter.sorted(word)).is_none()
    }
}

kernel! {
    /// A word of each coset that the chain's walk asks for, and the work that the checker has in
    /// listing them. `None` if that is more than `allowance`, or if they are too many.
    pub fn list[cpu](frames: &mut Vec<Frame>, chain: &Chain, allowance: u64) -> Option<(Vec<u64>, u64)> {
        let plan = Stages::of(&chain.family, chain.walk, &chain.rows);
        let stages = &plan.stages;
        let mut pruning = Pruning::new(chain, &plan);
        frames.resize_with(frames.len().max(stages.len()), Frame::default);
        frames.iter_mut().for_each(|frame| frame.pending.clear());
        let first = &mut frames[0];
        first.sieve.fill(&plan, 0);
        first.weights.resize(first.sieve.vectors(), Bytes::ZERO);
        if let Some(alive) = first.sieve.sift(cpu, &stages[0], |_| Bytes::ZERO) {
            alive.push_onto(&mut first.pending);
        }
        let mut columns = Vec::new();
        let mut work = plan.table_work();
        let (mut depth, mut deepest) = (0, 0);
        loop {
            let (earlier, later) = frames.split_at_mut(depth + 1);
            let Frame { sieve, prefix, weights, pending } = &mut earlier[depth];
            if depth + 1 == stages.len() {
                let found = pending.drain(..).map(|pattern| *prefix | sieve.patterns[pattern]);
                columns.extend(found.filter_map(|column| plan.completed(column)));
            }
            if work > allowance || columns.len() > MAX_COLUMNS {
                return None;
            }
            let Some(pattern) = pending.pop() else {
                if depth == 0 {
                    return Some((columns, work));
                }
                depth -= 1;
                continue;
            };
            let stage = &stages[depth + 1];
            let next = &mut later[0];
            next.prefix = *prefix | sieve.patterns[pattern];
            if pruning.as_mut().is_some_and(|pruning| pruning.drops(depth + 1, next.prefix)) {
                continue;
            }
            if depth == deepest {
                deepest += 1;
                next.sieve.fill(&plan, deepest);
                next.weights.resize(next.sieve.vectors(), Bytes::ZERO);
            }
            work += stage.sieve_work();
            // On the positions so far, the further codewords of the next stage repeat these.
            let gains = sieve.gains(pattern);
            let period = weights.len() - 1;
            let sums = |i: usize| weights[i & period].with(&gains[i & period], u8::wrapping_add);
            if let Some(alive) = next.sieve.sift(cpu, stage, sums) {
                for (i, weights) in next.weights.iter_mut().enumerate() {
                    *weights = sums(i);
                }
                alive.push_onto(&mut next.pending);
                depth += 1;
            }
        }
    }
}
