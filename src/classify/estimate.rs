//! Estimates the size of a cover without building it, by stratified sampling.
//!
//! Each level keeps a random sample of its nodes and scales up their children. As with Knuth's
//! estimator the result is unbiased, and keeping many nodes a level holds the variance down.

use super::chain::is_supported;
use super::expand::expand;
use super::tree::{lookahead_budget, write_automorphisms, write_child};
use super::workers::Workers;
use crate::check::Family;
use crate::random::Random;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Estimate {
    /// The number of nodes of each dimension from 0, up to the last that the sample reached.
    pub levels: Vec<f64>,
    /// About the seconds that one core takes to check the cover.
    pub seconds: f64,
    /// The size of the cover before compression.
    pub bytes: f64,
}

/// `None` outside the limits of enumeration.
pub fn estimate(family: &Family, samples: usize, seed: u64) -> Option<Estimate> {
    let workers = is_supported(family).then(|| Workers::new(family))?;
    let (mut random, mut estimate) = (Random::new(seed), Estimate::default());
    let (mut paths, mut nodes) = (vec![Vec::new()], 1.0);
    while !paths.is_empty() {
        estimate.levels.push(nodes);
        if estimate.levels.len() > family.k {
            break;
        }
        random.shuffle(&mut paths);
        paths.truncate(samples);
        paths.sort();
        let scale = nodes / paths.len() as f64;
        let level = workers.map(&paths, |_, chain| {
            expand(chain, None, lookahead_budget(chain), u64::MAX).ok_or(())
        });
        let mut next = Vec::new();
        for (path, expansion) in paths.iter().zip(level.ok()?) {
            let mut text = String::from("()");
            write_automorphisms(&mut text, &expansion, family.n - family.k + path.len());
            expansion.children.iter().for_each(|child| write_child(&mut text, family, child));
            estimate.seconds += scale * expansion.work as f64 / 1e9;
            estimate.bytes += scale * text.len() as f64;
            let live = expansion.children.iter().filter(|child| !child.is_dead);
            next.extend(live.map(|child| [&path[..], &[child.column]].concat()));
        }
        (nodes, paths) = (scale * next.len() as f64, next);
    }
    Some(estimate)
}
