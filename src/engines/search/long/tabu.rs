//! Gives a shape of small dimension to the tabu search on orbits, which beats random draws there.

use super::Find;
use super::ring::Ring;
use super::round::WORK;
use super::shape::{Module, Shape};
use super::trial::Trials;
use crate::algebra::code::Word;
use crate::algebra::polynomial::{degree, power};
use crate::algebra::random::Random;
use crate::engines::search::goal::{CodeParameters, LinearGoal};
use crate::engines::search::orbits::{exchange_blocks, has_parity_bit, table_work};
use crate::engines::search::packed::{MAX_PACKED_LENGTH, Packed};
use crate::engines::search::quota::Quota;
use crate::engines::search::symmetry::Symmetry;

/// It counts weights in bytes, and its table grows with the square of the number of orbits.
pub fn applies(order: usize, n: usize, k: usize) -> bool {
    order <= MAX_PACKED_LENGTH && n < 256 && k <= 17 && (1 << k) / order <= 2400
}

pub fn run(
    ring: &Ring,
    shape: &Shape,
    code: CodeParameters,
    trials: &mut Trials,
    random: &mut Random,
) -> Option<Find> {
    let check = |module: &Module| Some(power(ring.factor(module.constituent)?, module.layers));
    let modules = shape.modules.iter().map(check).collect::<Option<Vec<_>>>()?;
    let symmetry = Symmetry { cycles: shape.cycles.clone(), modules, twist: None };
    let goal = LinearGoal { code, even: true, hull: code.k, least_hull: 0, doubly_even: false };
    let mut quota = Quota::new(WORK + 2 * table_work(&symmetry, code.k)?);
    exchange_blocks(&symmetry, goal, &mut quota, random, &mut |blocks: &[Packed], _| {
        let mut end = 0;
        let generator = |&check: &u128| {
            end += degree(check);
            let entries = |block: &Packed| {
                Vec::from_iter((0..block.n).map(|i| block.rows[end - 1] >> i & 1 == 1))
            };
            let word: Word = blocks.iter().flat_map(entries).collect();
            let parity = has_parity_bit(&symmetry, goal).then(|| word.weight() % 2 == 1);
            (Word::from_iter(word.bits().chain(parity)).limbs().to_vec(), degree(check))
        };
        let generators = Vec::from_iter(symmetry.modules.iter().map(generator));
        let found = || "tabu search on the orbits of a quasi-cyclic code".to_owned();
        trials.load(&generators).then(|| trials.test(&generators, code.d, &found))?
    })
}
