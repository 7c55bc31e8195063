//! Information sets that overlap as little as possible.

use super::elimination::{eliminate, free_columns};
use super::{Code, Word};
use crate::algebra::random::Random;

/// A basis that is the unit matrix on an information set.
pub struct InformationSet {
    pub rows: Vec<Word>,
    /// The rows without the information set, in at least one limb.
    pub checks: Vec<Word>,
    /// How many coordinates of the information set belong to earlier ones.
    pub defect: usize,
}

impl InformationSet {
    fn new(rows: Vec<Word>, pivots: &[usize], defect: usize) -> InformationSet {
        let free = free_columns(rows.first().map_or(0, Word::length), pivots);
        let check = |row: &Word| {
            if free.is_empty() { Word::zero_over(row.field(), 1) } else { row.at(&free) }
        };
        InformationSet { checks: rows.iter().map(check).collect(), rows, defect }
    }

    /// The echelon basis.
    pub fn first(code: &Code) -> InformationSet {
        InformationSet::new(code.rows().to_vec(), &code.pivots(), 0)
    }

    pub fn random(code: &Code, random: &mut Random) -> InformationSet {
        let mut order = Vec::from_iter(0..code.n());
        random.shuffle(&mut order);
        let earliest = |row: &Word| order.iter().copied().find(|&column| row.digit(column) != 0);
        let basis = eliminate(&mut code.rows().iter().cloned(), &earliest);
        let (pivots, rows): (Vec<usize>, Vec<Word>) = basis.into_iter().unzip();
        InformationSet::new(rows, &pivots, 0)
    }
}

/// A lower bound on the weight of a word that is no sum of at most `done[i]` rows of basis i.
pub fn unseen_weight(bases: &[InformationSet], done: &[usize]) -> usize {
    bases.iter().zip(done).map(|(basis, done)| (done + 1).saturating_sub(basis.defect)).sum()
}

/// Takes sets greedily in the given order. One that is mostly overlap would never pay.
fn greedy(code: &Code, mut unused: Vec<usize>) -> Vec<(Vec<Word>, Vec<usize>, usize)> {
    let mut used = Vec::new();
    let mut sets = Vec::new();
    while 2 * unused.len() >= code.k() {
        let order = unused.iter().chain(&used).copied();
        let earliest = |row: &Word| order.clone().find(|&column| row.digit(column) != 0);
        let mut basis = eliminate(&mut code.rows().iter().cloned(), &earliest);
        basis.sort_by_cached_key(|&(pivot, _)| order.clone().position(|column| column == pivot));
        let (pivots, rows): (Vec<usize>, Vec<Word>) = basis.into_iter().unzip();
        let before = used.len();
        used.extend(unused.extract_if(.., |column| pivots.contains(column)));
        let defect = code.k() - (used.len() - before);
        if 2 * defect > code.k() {
            break;
        }
        sets.push((rows, pivots, defect));
    }
    sets
}

/// Bases of a nonzero code, the first without defect. For a large dimension a defect costs a whole
/// further level of enumeration, so a few fixed orders of the columns are tried.
pub fn bases(code: &Code) -> Vec<InformationSet> {
    let (n, k) = (code.n(), code.k());
    let mut order = (0..n).collect::<Vec<usize>>();
    let mut random = Random::new(0);
    let covered =
        |sets: &[(_, _, usize)]| sets.iter().map(|(_, _, defect)| k - defect).sum::<usize>();
    let ideal = if 2 * (n % k) >= k { n } else { n - n % k };
    let mut best = greedy(code, order.clone());
    for _ in 0..if k < 32 { 0 } else { 12 } {
        if covered(&best) < ideal {
            random.shuffle(&mut order);
            let sets = greedy(code, order.clone());
            if covered(&sets) > covered(&best) {
                best = sets;
            }
        }
    }
    best.into_iter()
        .map(|(rows, pivots, defect)| InformationSet::new(rows, &pivots, defect))
        .collect()
}
