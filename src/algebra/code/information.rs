//! Information sets that overlap as little as possible.

use super::{Code, Word};
use crate::algebra::random::Random;

/// A basis that is the unit matrix on an information set.
pub struct Basis {
    pub rows: Vec<Word>,
    /// The rows without the information set, in at least one limb.
    pub checks: Vec<Vec<u64>>,
    /// How many coordinates of the information set belong to earlier ones.
    pub defect: usize,
}

impl Basis {
    fn new(rows: Vec<Word>, pivots: &[usize], defect: usize) -> Basis {
        let mut is_check = vec![true; rows.first().map_or(0, Word::length)];
        pivots.iter().for_each(|&pivot| is_check[pivot] = false);
        let compress = |row: &Word| {
            let kept: Word =
                row.bits().zip(&is_check).filter(|(_, kept)| **kept).map(|(bit, _)| bit).collect();
            if kept.length() == 0 { vec![0] } else { kept.limbs().to_vec() }
        };
        Basis { checks: rows.iter().map(compress).collect(), rows, defect }
    }

    /// The echelon basis.
    pub fn first(code: &Code) -> Basis {
        let pivots: Vec<usize> = code.rows().iter().filter_map(Word::pivot).collect();
        Basis::new(code.rows().to_vec(), &pivots, 0)
    }
}

/// Makes `rows` the unit matrix on the earliest independent columns of `order`, and returns those.
fn eliminate(rows: &mut [Word], order: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in order {
        let rank = pivots.len();
        if rank == rows.len() {
            break;
        }
        if let Some(found) = (rank..rows.len()).find(|&i| rows[i].get(column)) {
            rows.swap(rank, found);
            let pivot = rows[rank].clone();
            rows.iter_mut().filter(|row| row.get(column)).for_each(|row| *row ^= &pivot);
            rows[rank] = pivot;
            pivots.push(column);
        }
    }
    pivots
}

/// Takes sets greedily in the given order. One that is mostly overlap would never pay.
fn greedy(code: &Code, mut unused: Vec<usize>) -> Vec<(Vec<Word>, Vec<usize>, usize)> {
    let mut rows = code.rows().to_vec();
    let mut used = Vec::new();
    let mut sets = Vec::new();
    while 2 * unused.len() >= code.k() {
        let pivots = eliminate(&mut rows, unused.iter().chain(&used).copied());
        let before = used.len();
        used.extend(unused.extract_if(.., |column| pivots.contains(column)));
        let defect = code.k() - (used.len() - before);
        if 2 * defect > code.k() {
            break;
        }
        sets.push((rows.clone(), pivots, defect));
    }
    sets
}

/// Bases of a nonzero code, the first without defect. For a large dimension a defect costs a whole
/// further level of enumeration, so a few fixed orders of the columns are tried.
pub fn bases(code: &Code) -> Vec<Basis> {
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
    best.into_iter().map(|(rows, pivots, defect)| Basis::new(rows, &pivots, defect)).collect()
}
