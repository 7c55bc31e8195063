//! Construction X: a tail on a cyclic code tells the cosets of a subcode of greater distance apart.

use super::cyclic::{Choice, CyclicCodes};
use super::records::even_family;
use super::trial::Trials;
use super::{Find, LONGEST_TABLE};
use crate::algebra::code::{Code, Word};
use crate::algebra::random::Random;
use std::collections::BTreeMap;

/// Construction X needs the distances of many codes, so it takes only those that are quick to list.
const MOST_PAIR_WORK: u128 = 1 << 21;

/// The bases that are tried for the tail of Construction X, since they give different hulls.
const TAILS: usize = 4;

/// Construction X on each code and those with one constituent less, where that beats a record.
/// `tail` gives the shortest known even code of a dimension and a distance.
pub fn best(
    codes: &CyclicCodes,
    tail: &dyn Fn(usize, usize) -> Option<Code>,
    most_work: u128,
) -> Vec<Find> {
    let mut trials = Trials::new(codes.records, &codes.cycles, MOST_PAIR_WORK);
    let mut weigh = |choice: &Choice| {
        let generators = codes.extended(choice)?;
        let k = generators[0].1;
        let is_quick = k.min(codes.ring.order + 1 - k) <= 32 && trials.load(&generators);
        let d = is_quick.then(|| trials.distance(2))??;
        (d >= 6).then(|| (choice.clone(), d))
    };
    let distances = BTreeMap::from_iter(codes.choices.iter().filter_map(&mut weigh));
    let mut code = |choice: &Choice| trials.load(&codes.extended(choice)?).then(|| trials.code());
    let mut random = Random::new(0);
    let mut finds = BTreeMap::new();
    for (choice, &d) in &distances {
        for dropped in (0..choice.len()).filter(|&i| choice[i] > 0) {
            let mut smaller = choice.clone();
            smaller[dropped] -= 1;
            let least = codes.images(&smaller).min().and_then(|least| distances.get(&least));
            let degree = codes.ring.constituents[dropped].degree;
            for wanted in (d + 2..=least.copied().unwrap_or(0)).step_by(2) {
                let Some(tail) = tail(degree, wanted - d) else { continue };
                let Some((_, k)) = codes.generator(choice) else { continue };
                // A parity bit that is 0 throughout is left out.
                let n = codes.ring.order + tail.n();
                if n > LONGEST_TABLE || wanted < codes.records.needed(n, k, k % 2) {
                    continue;
                }
                let (Some(whole), Some(part)) = (code(choice), code(&smaller)) else {
                    continue;
                };
                let joined = (0..TAILS).map(|_| joined(&whole, &part, &tail, &mut random));
                let Some((hull, best)) = joined.map(|own| (own.hull_dimension(), own)).min() else {
                    continue;
                };
                if wanted >= codes.records.needed(best.n(), k, hull) {
                    let family = even_family([best.n(), k, wanted], hull);
                    let find = || {
                        Find::listed(&best, family, "Construction X on two cyclic codes", most_work)
                    };
                    finds.entry(family).or_insert_with(find);
                }
            }
        }
    }
    finds.into_values().flatten().collect()
}

/// Each word of `whole`, followed by a word of `tail` that tells its coset of `part`. Zero columns go.
fn joined(whole: &Code, part: &Code, tail: &Code, random: &mut Random) -> Code {
    let mut marks = tail.rows().to_vec();
    for _ in 0..4 * marks.len() {
        let [a, b] = [(); 2].map(|()| random.below(marks.len()));
        let other = marks[b].clone();
        marks[a].add(u8::from(a != b), &other);
    }
    // In reduced echelon form, the rows with the other pivots stand for the cosets.
    let own_pivots = part.pivots();
    let others =
        whole.rows().iter().filter(|row| row.pivot().is_some_and(|own| !own_pivots.contains(&own)));
    let zero = Word::zero(tail.n());
    let pairs = others.zip(&marks).chain(part.rows().iter().map(|row| (row, &zero)));
    let code =
        Code::span(whole.n() + tail.n(), pairs.map(|(a, b)| a.bits().chain(b.bits()).collect()));
    let used = (0..code.n()).filter(|&i| code.rows().iter().any(|row| row.get(i)));
    code.rearranged(&Vec::from_iter(used))
}
