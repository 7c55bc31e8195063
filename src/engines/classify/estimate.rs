//! Estimates the size of a cover without building it, by stratified sampling.
//!
//! Each level keeps a random sample of its nodes and scales up their children. As with Knuth's
//! estimator the result is unbiased, and keeping many nodes a level holds the variance down.

use super::expand::expand;
use super::glue::glue;
use super::tree::{lookahead_budget, write_automorphisms, write_child};
use super::walk::{Limits, Walk, is_supported};
use super::workers::Workers;
use crate::algebra::code::Code;
use crate::algebra::random::Random;
use crate::check::rules::cover::require_limits;
use crate::check::{Family, Start};
use crate::engines::Stop;

#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    /// The nodes kept at each dimension.
    pub nodes: usize,
    pub seed: u64,
    /// The sampling stops as soon as the estimate of the work is above the limit.
    pub limits: Limits<'a>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Estimate {
    /// The number of nodes of each dimension from 0, up to the last that the sample reached.
    pub levels: Vec<f64>,
    /// The work of checking the cover, in the units of [`Limits::work`].
    pub work: f64,
    /// The size of the cover before compression.
    pub bytes: f64,
    /// A member of the family, if the sample met one.
    pub member: Option<Code>,
}

impl Estimate {
    /// About the time that one core takes to check the cover of this family.
    pub fn seconds(&self, family: &Family) -> f64 {
        // Measured on the shipped covers.
        self.work / if Walk::for_cover(family) == Walk::Cosets { 4e9 } else { 1e9 }
    }
}

/// `None` if a limit is reached, or outside the limits of enumeration.
pub fn estimate(family: &Family, sample: &Sample) -> Option<Estimate> {
    sample_tree(family, None, sample)
}

/// The same for a cover that starts from a word. The levels are those of its part.
pub fn estimate_from_word(start: &Start, sample: &Sample) -> Option<Estimate> {
    require_limits(start).ok()?;
    sample_tree(&start.part(), Some(start), sample)
}

fn sample_tree(family: &Family, start: Option<&Start>, sample: &Sample) -> Option<Estimate> {
    let workers = is_supported(family).then(|| Workers::new(family, Walk::for_cover(family)))?;
    let mut random = Random::new(sample.seed);
    let mut estimate = Estimate::default();
    let mut paths = vec![Vec::new()];
    let mut nodes = 1.0;
    let redundancy = family.redundancy();
    let limit =
        if sample.limits.work == u64::MAX { f64::INFINITY } else { sample.limits.work as f64 };
    while let Some(path) = paths.first() {
        estimate.levels.push(nodes);
        let is_last = path.len() == family.k();
        if is_last && start.is_none() {
            estimate.member = Some(Code::from_check_columns(redundancy, path));
            break;
        }
        random.shuffle(&mut paths);
        paths.truncate(sample.nodes);
        paths.sort();
        let scale = nodes / paths.len() as f64;
        // One node may take a few times its share of the work that is left.
        let allowance = ((limit - estimate.work) / (nodes / 4.0).max(scale)) as u64;
        if let Some(start) = start.filter(|_| is_last) {
            for path in &paths {
                match glue(start, path, Limits { work: allowance, ..sample.limits }) {
                    Ok(work) if estimate.work <= limit => estimate.work += scale * work as f64,
                    Err(Stop::Found(code)) => {
                        return Some(Estimate { member: Some(code), ..estimate });
                    }
                    _ => return None,
                }
            }
            return (estimate.work <= limit).then_some(estimate);
        }
        let level = workers.map(&paths, |_, chain| match sample.limits.deadline.has_passed() {
            true => Err(()),
            false => expand(chain, None, lookahead_budget(chain), allowance).ok_or(()),
        });
        let mut next = Vec::new();
        for (path, expansion) in paths.iter().zip(level.ok()?) {
            let mut text = String::from("()");
            write_automorphisms(&mut text, &expansion, redundancy + path.len());
            expansion.children.iter().for_each(|child| write_child(&mut text, family, child));
            estimate.work += scale * expansion.work as f64;
            estimate.bytes += scale * text.len() as f64;
            next.extend(expansion.live_paths(path));
        }
        if estimate.work > limit {
            return None;
        }
        (nodes, paths) = (scale * next.len() as f64, next);
    }
    Some(estimate)
}
