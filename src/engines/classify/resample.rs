//! Thins the nodes of one level of a tree to a sample that stands for them all.
//!
//! Most of the work often lies below a few codes with unusually many words of the least weight,
//! which a plain sample would nearly always miss. So the nodes are put in strata by those words, and
//! a stratum's share of the sample goes with only the fourth root of its size.

use crate::algebra::random::Random;
use std::collections::BTreeMap;

/// The rows of a code that decide its stratum.
const ROWS: usize = 8;

/// A node of the sample.
#[derive(Clone, Debug)]
pub struct Drawn<P = Vec<u64>> {
    pub path: P,
    /// The number of nodes that it stands for.
    pub weight: f64,
}

/// The least weight in the span of the first rows, and how many words have it.
pub fn stratum(redundancy: usize, path: &[u64]) -> (u32, usize) {
    let mut word = 0u64;
    let mut lightest = (u32::MAX, 0);
    for step in 1..1usize << path.len().min(ROWS) {
        let i = step.trailing_zeros() as usize;
        word ^= path[i] | 1 << (redundancy + i);
        if word.count_ones() < lightest.0 {
            lightest = (word.count_ones(), 0);
        }
        lightest.1 += usize::from(word.count_ones() == lightest.0);
    }
    lightest
}

/// At most `size` of the nodes, in the order of their paths. Each is weighted by the inverse of its
/// chance, so that a weighted sum over the sample has the expectation of the sum over all.
pub fn resample<P: Ord>(
    mut nodes: Vec<Drawn<P>>,
    size: usize,
    stratum: impl Fn(&P) -> (u32, usize),
    random: &mut Random,
) -> Vec<Drawn<P>> {
    random.shuffle(&mut nodes);
    let mut strata = BTreeMap::<_, Vec<Drawn<P>>>::new();
    for node in nodes {
        strata.entry(stratum(&node.path)).or_default().push(node);
    }
    let mut merits = Vec::new();
    for stratum in strata.values() {
        let total: f64 = stratum.iter().map(|node| node.weight).sum();
        let scale = total / total.sqrt().sqrt();
        merits.extend(stratum.iter().map(|node| node.weight / scale));
    }
    let certain = least_certain(merits.clone(), size);
    // One node is drawn each time that the sum of the chances passes a whole number.
    let mut sum = random.below(1 << 30) as f64 / f64::from(1 << 30);
    let mut sample = Vec::new();
    for (node, merit) in strata.into_values().flatten().zip(merits) {
        let chance = (merit / certain).min(1.0);
        sum += chance;
        if sum >= 1.0 {
            sum -= 1.0;
            sample.push(Drawn { weight: node.weight / chance, ..node });
        }
    }
    sample.sort_by(|a, b| a.path.cmp(&b.path));
    sample
}

/// The merit from which on a node is sure to be drawn, if the chances add up to `size`.
fn least_certain(mut merits: Vec<f64>, size: usize) -> f64 {
    if merits.len() <= size {
        return 0.0;
    }
    merits.sort_by(|a, b| b.total_cmp(a));
    let mut rest: f64 = merits.iter().sum();
    let mut places = size as f64;
    for merit in merits {
        if places <= 1.0 || merit * places <= rest {
            break;
        }
        rest -= merit;
        places -= 1.0;
    }
    rest / places
}
