//! Estimates the size of a cover without building it.
//!
//! Each level keeps a [weighted sample](super::resample) of its nodes and scales up their children.
//! As with Knuth's estimator the result is unbiased, and keeping many nodes a level holds the
//! variance down.

use super::expand::expand;
use super::glue::Gluing;
use super::monomial::cover::Expanded;
use super::resample::{Drawn, resample, stratum};
use super::tree::{lookahead_budget, write_child, write_opening};
use super::walk::{Limits, Walk, is_supported};
use super::workers::Workers;
use crate::algebra::code::Code;
use crate::algebra::random::Random;
use crate::check::rules::cover::monomial::Node;
use crate::check::rules::cover::require_limits;
use crate::check::rules::limb::{Limb, with_limb};
use crate::check::{Family, Start, Statement};
use crate::engines::Stop;

/// The gluing in a sample stops after this much work for each node that was asked for.
const GLUING_PER_NODE: u64 = 20_000_000;

#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    /// The nodes kept at each dimension.
    pub nodes: usize,
    pub seed: u64,
    /// The sampling stops as soon as the estimate of the work is above the limit.
    pub limits: Limits<'a>,
}

impl Sample<'_> {
    fn limit(&self) -> f64 {
        if self.limits.work == u64::MAX { f64::INFINITY } else { self.limits.work as f64 }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Estimate {
    /// The number of nodes of each dimension from 0, up to the last that the sample reached.
    pub levels: Vec<f64>,
    /// The work of checking the cover, in the units of [`Limits::work`].
    pub work: f64,
    /// The time that one core takes to make the cover, and to check it.
    pub proving_seconds: f64,
    pub checking_seconds: f64,
    /// The size of the cover before compression.
    pub bytes: f64,
    /// A member of the family, if the sample met one.
    pub member: Option<Code>,
}

/// The units of work that one core gets through in a second, when it proves and when it checks.
/// They were measured on the shipped covers.
type Rates = [f64; 2];
const BY_COSETS: Rates = [2.5e9, 4e9];
const BY_WORDS: Rates = [4e9, 1e9];
const MONOMIAL: Rates = [1e9, 1e9];
const GLUING: Rates = [1e9, 1e9];

impl Estimate {
    fn add(&mut self, work: f64, [proving, checking]: Rates) {
        self.work += work;
        self.proving_seconds += work / proving;
        self.checking_seconds += work / checking;
    }

    /// What one of the `count` nodes of a sample may take: a few times its share of the work left.
    fn allowance(&self, limit: f64, weight: f64, count: usize) -> u64 {
        ((limit - self.work) / weight / (count as f64 / 4.0).max(1.0)) as u64
    }
}

/// The cover of a claim `none` or `skips`. For the latter the levels are those of its part. `None`
/// if a limit is reached, or outside the limits of enumeration.
pub fn estimate(claim: &Statement, sample: &Sample) -> Option<Estimate> {
    match claim {
        Statement::None(family) if !family.is_binary() => is_supported(family)
            .then(|| with_limb!(family.field(), L => sample_monomial::<L>(family, sample)))?,
        Statement::None(family) => sample_tree(family, None, sample),
        Statement::Skips(start) if require_limits(start).is_ok() => {
            sample_tree(&start.part(), Some(start), sample)
        }
        _ => None,
    }
}

fn sample_tree(family: &Family, start: Option<&Start>, sample: &Sample) -> Option<Estimate> {
    let walk = is_supported(family).then(|| Walk::for_cover(family))?;
    let workers = Workers::new(family, walk);
    let rates = if walk == Walk::Cosets { BY_COSETS } else { BY_WORDS };
    let mut random = Random::new(sample.seed);
    let mut estimate = Estimate::default();
    let mut nodes = vec![Drawn { path: Vec::new(), weight: 1.0 }];
    let redundancy = family.redundancy();
    let limit = sample.limit();
    while let Some(Drawn { path, .. }) = nodes.first() {
        estimate.levels.push(nodes.iter().map(|node| node.weight).sum());
        let is_last = path.len() == family.k();
        if is_last && start.is_none() {
            estimate.member = Some(Code::from_check_columns(redundancy, path));
            break;
        }
        let mut drawn =
            resample(nodes, sample.nodes, |path| stratum(redundancy, path), &mut random);
        if let Some(start) = start.filter(|_| is_last) {
            random.shuffle(&mut drawn);
            return sample_gluing(estimate, start, &drawn, sample, limit);
        }
        let paths = Vec::from_iter(drawn.iter().map(|node| &node.path));
        let level = workers.map(&paths, |i, chain| {
            let allowance = estimate.allowance(limit, drawn[i].weight, drawn.len());
            let is_in_time = !sample.limits.deadline.has_passed();
            is_in_time
                .then(|| expand(chain, None, lookahead_budget(chain), allowance))
                .flatten()
                .ok_or(())
        });
        nodes = Vec::new();
        for (&Drawn { ref path, weight }, expansion) in drawn.iter().zip(level.ok()?) {
            let mut text = String::from("()");
            write_opening(&mut text, &expansion, redundancy + path.len());
            expansion
                .children
                .iter()
                .for_each(|child| write_child(&mut text, family, path.len(), child));
            estimate.add(weight * expansion.work as f64, rates);
            estimate.bytes += weight * text.len() as f64;
            nodes.extend(expansion.live_paths(path).map(|path| Drawn { path, weight }));
        }
        if estimate.work > limit {
            return None;
        }
    }
    Some(estimate)
}

/// The same over a larger field. A node is drawn as the place of its parent and its column, and its
/// stratum is the number of coordinates that share the top rank.
fn sample_monomial<L: Limb>(family: &Family, sample: &Sample) -> Option<Estimate> {
    let mut random = Random::new(sample.seed);
    let mut estimate = Estimate { levels: vec![1.0], ..Estimate::default() };
    let mut level = vec![(1.0, Expanded::of(|_| Ok(Node::<L>::root(family)), sample.limits))];
    loop {
        let mut parents = Vec::new();
        let mut nodes = Vec::new();
        for (weight, own) in level {
            let own = match own {
                Err(Stop::Found(code)) => return Some(Estimate { member: Some(code), ..estimate }),
                other => other.ok()?,
            };
            estimate.add(weight * own.work as f64, MONOMIAL);
            estimate.bytes += weight * own.likely_bytes();
            let drawn = own
                .children
                .iter()
                .map(|child| (parents.len(), child.column, child.ties.count_ones()));
            nodes.extend(drawn.map(|path| Drawn { path, weight }));
            parents.push(own.node);
        }
        if nodes.is_empty() || estimate.work > sample.limit() {
            return (estimate.work <= sample.limit()).then_some(estimate);
        }
        estimate.levels.push(nodes.iter().map(|node| node.weight).sum());
        let drawn = resample(nodes, sample.nodes, |path| (path.2, 0), &mut random);
        // Nodes share the tables of their ancestors, so threads would change who pays for those.
        let expand = |&Drawn { path: (parent, column, _), weight }: &Drawn<(usize, L, u32)>| {
            let limits = Limits {
                work: estimate.allowance(sample.limit(), weight, drawn.len()),
                ..sample.limits
            };
            match Expanded::below(&parents[parent], column, limits) {
                Err(Stop::Undecided) => Err(()),
                own => Ok((weight, own)),
            }
        };
        level = drawn.iter().map(expand).collect::<Result<_, ()>>().ok()?;
    }
}

/// Adds the work of gluing onto the `parts`, which are in a random order.
fn sample_gluing(
    mut estimate: Estimate,
    start: &Start,
    parts: &[Drawn],
    sample: &Sample,
    limit: f64,
) -> Option<Estimate> {
    let mut left = GLUING_PER_NODE.saturating_mul(sample.nodes as u64);
    let mut total = 0.0;
    let mut tried = 0;
    for part in parts {
        let (&last, above) = part.path.split_last()?;
        let limits =
            Limits { work: estimate.allowance(limit, part.weight, parts.len()), ..sample.limits };
        let work = match Gluing::new(start, above).refute(last, limits) {
            Ok(work) => work,
            Err(Stop::Found(code)) => return Some(Estimate { member: Some(code), ..estimate }),
            Err(Stop::Undecided) => return None,
        };
        total += part.weight * work as f64;
        tried += 1;
        left = left.saturating_sub(work);
        if left == 0 || estimate.work + total > limit {
            break;
        }
    }
    estimate.add(total * parts.len() as f64 / f64::from(tried.max(1)), GLUING);
    let count = estimate.levels.last().copied().unwrap_or(0.0);
    estimate.bytes += count * "()".len() as f64;
    (estimate.work <= limit).then_some(estimate)
}
