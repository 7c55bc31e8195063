//! The shape of an even code with an automorphism: its cycles, and the modules whose sum it is.

use super::chance::light_share;
use super::ring::Ring;
use crate::algebra::code::Word;
use crate::algebra::random::Random;

/// The ideal of one constituent that `layers` powers of its factor annihilate.
#[derive(Clone, Copy, Debug)]
pub struct Module {
    pub constituent: usize,
    pub layers: usize,
}

#[derive(Clone, Debug)]
pub struct Shape {
    /// The lengths of the cycles, longest first. Each divides the order of the ring.
    pub cycles: Vec<usize>,
    pub modules: Vec<Module>,
    /// The hull that the modules force.
    pub hull: usize,
}

/// Cycles of length `order`, and shorter ones that fill `tail` coordinates.
pub fn cycles(order: usize, count: usize, mut tail: usize, random: &mut Random) -> Vec<usize> {
    let mut cycles = vec![order; count];
    for length in (1..=tail.min(order / 2)).rev().filter(|&own| order.is_multiple_of(own)) {
        let most = tail / length;
        let count = most - usize::from(length > 1 && most > 0 && random.below(4) == 0);
        cycles.extend(std::iter::repeat_n(length, count));
        tail -= count * length;
    }
    cycles
}

impl Shape {
    /// Random modules of dimension `k` in all, with a hull of at most `hull`. A constituent comes
    /// with its `partners`. One that is taken without its mirror, or only in part, lies in the hull.
    pub fn random(
        ring: &Ring,
        cycles: &[usize],
        [k, hull]: [usize; 2],
        partners: &[Vec<usize>],
        random: &mut Random,
    ) -> Option<Shape> {
        let repeats = ring.repeats();
        let mut offers = Vec::new();
        for (index, own) in ring.constituents.iter().enumerate().filter(|own| own.1.degree <= k) {
            let homes = cycles.iter().filter(|length| length.is_multiple_of(own.period)).count();
            let homes = homes - usize::from(own.period == 1 && repeats == 1);
            // A share above the rate leaves light words.
            let copies = homes.min(2 + 2 * homes * k / cycles.iter().sum::<usize>());
            offers.extend(std::iter::repeat_n(index, copies * usize::from(index <= own.mirror)));
        }
        random.shuffle(&mut offers);
        let mut shape = Shape { cycles: cycles.to_vec(), modules: Vec::new(), hull: 0 };
        let mut left = k;
        for index in offers {
            let own = &ring.constituents[index];
            let room = hull - shape.hull;
            let wants_hull = room >= own.degree && (hull == k || random.below(2) == 0);
            let is_real = own.mirror == index;
            let mut taken = partners[index].clone();
            if !is_real && !wants_hull && !taken.contains(&own.mirror) {
                taken.extend(&partners[own.mirror]);
            }
            let degree = own.degree * taken.len();
            let is_partial = repeats > 1 && ((is_real && wants_hull) || degree * repeats > left);
            let layers = if is_partial { 1 + random.below(repeats - 1) } else { repeats };
            let in_hull = degree
                * if taken.contains(&own.mirror) { layers.min(repeats - layers) } else { layers };
            if degree * layers <= left && in_hull <= room {
                shape
                    .modules
                    .extend(taken.iter().map(|&constituent| Module { constituent, layers }));
                left -= degree * layers;
                shape.hull += in_hull;
            }
            if left == 0 {
                // The hull of an even code has the parity of its dimension.
                shape.hull += (k - shape.hull) % 2;
                return Some(shape);
            }
        }
        None
    }

    /// The orbits of words below weight `d` that a random code of this shape is expected to have. The
    /// words that a power of the automorphism fixes lie in short orbits, and count for more.
    pub fn light_orbits(&self, ring: &Ring, d: usize) -> f64 {
        let n: usize = self.cycles.iter().sum();
        let of_period = |period: usize| {
            let fixed = |module: &Module| {
                let own = &ring.constituents[module.constituent];
                let layers = module.layers.min(1 << period.trailing_zeros());
                own.degree * layers * usize::from(period.is_multiple_of(own.period))
            };
            let k = self.modules.iter().map(fixed).sum();
            let repeats = ring.order / period;
            let is_plain = repeats == 1 || repeats % 2 == 1;
            light_share(n / repeats, k, d.div_ceil(repeats), is_plain) / period as f64
        };
        let periods = (1..=ring.order).filter(|&period| ring.order.is_multiple_of(period));
        periods.map(of_period).sum::<f64>() + self.light_off_tail(ring, d)
    }

    /// The same for the words that are zero on the short cycles, which hold only some of the modules.
    fn light_off_tail(&self, ring: &Ring, d: usize) -> f64 {
        let tail = &self.cycles[self.cycles.partition_point(|&own| own == ring.order)..];
        let mut counts = vec![0; ring.constituents.len()];
        let mut k = 0;
        for module in &self.modules {
            let own = &ring.constituents[module.constituent];
            counts[module.constituent] += 1;
            let homes = tail.iter().filter(|length| length.is_multiple_of(own.period)).count();
            k += own.degree * module.layers * usize::from(counts[module.constituent] > homes);
        }
        let n = (self.cycles.len() - tail.len()) * ring.order;
        if tail.is_empty() { 0.0 } else { light_share(n, k, d, true) / ring.order as f64 }
    }
}

/// An element of the ring for each generator, and the dimension of its ideal. A generator takes at
/// most one module of each constituent.
pub fn ideals(ring: &Ring, modules: &[Module]) -> Vec<(Word, usize)> {
    let mut ideals = Vec::new();
    let mut counts = vec![0; ring.constituents.len()];
    for &Module { constituent, layers } in modules {
        let place = counts[constituent];
        counts[constituent] += 1;
        if place == ideals.len() {
            ideals.push((Word::zero(ring.order), 0));
        }
        let own = &ring.constituents[constituent];
        ideals[place].0 ^= &own.layers[layers - 1];
        ideals[place].1 += own.degree * layers;
    }
    ideals
}
