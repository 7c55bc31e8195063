//! A second automorphism, which multiplies the places in each cycle and may move whole cycles. The
//! light words of a code then fall into fewer orbits, so it is likelier to have none.

use super::ring::Ring;
use crate::algebra::random::Random;

const ORDERS: [usize; 10] = [2, 2, 3, 3, 3, 4, 5, 5, 6, 7];

pub struct Twist {
    pub order: usize,
    pub multiplier: usize,
    /// Its orbits on the coordinates.
    pub orbits: Vec<Vec<usize>>,
    /// Its orbit through each constituent.
    pub partners: Vec<Vec<usize>>,
}

fn orbit(start: usize, images: &[usize]) -> Vec<usize> {
    let next = |own: &usize| Some(images[*own]).filter(|&next| next != start);
    std::iter::successors(Some(start), next).collect()
}

impl Twist {
    /// `None` if the one that is drawn moves nothing.
    pub fn random(ring: &Ring, cycles: &[usize], random: &mut Random) -> Option<Twist> {
        let order = ORDERS[random.below(ORDERS.len())];
        let m = ring.order;
        let roots = (1..m).filter(|&own| (0..order).fold(1, |power, _| power * own % m) == 1);
        let roots = Vec::from_iter(roots);
        let multiplier = *roots.get(random.below(roots.len()))?;
        let mut images = Vec::new();
        for run in cycles.chunk_by(|a, b| a == b) {
            let moved =
                (run.len() / order).saturating_sub(usize::from(random.below(4) == 0)) * order;
            for block in 0..run.len() {
                let next =
                    if block < moved { block - block % order + (block + 1) % order } else { block };
                let start = images.len() + next * run[0] - block * run[0];
                images.extend((0..run[0]).map(|place| start + place * multiplier % run[0]));
            }
        }
        let orbits = (0..images.len()).map(|start| orbit(start, &images));
        let orbits = Vec::from_iter(orbits.filter(|own| own.iter().min() == own.first()));
        let constituents = ring.images(multiplier);
        let partners = (0..constituents.len()).map(|start| orbit(start, &constituents)).collect();
        // One that fixes many coordinates forces light words.
        (orbits.len() * order <= images.len() * 3 / 2).then_some(Twist {
            order,
            multiplier,
            orbits,
            partners,
        })
    }
}
