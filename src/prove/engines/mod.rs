//! The ways to settle a family. An engine knows nothing of cells, of files or of the other engines.

pub mod cover;
pub mod lp;
mod sat;
pub mod sdp;
mod search;
mod shorten;
mod word;

use super::checkpoint::Checkpoints;
use crate::check::Family;
use crate::engines::classify::Stop;
use crate::limits::Deadline;
use crate::store::{Known, Proof};
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub family: Family,
    pub known: &'a Known,
    /// The most work that is of use to the planner.
    pub work: u64,
    pub deadline: Deadline,
}

/// Either method may run into a member of the family, and then stops with that.
pub trait Engine: Sync {
    /// The work that the task would take. An engine that does not apply is undecided.
    fn estimate(&self, task: &Task) -> Result<u64, Stop>;

    /// A witness for the family, or a refutation of it or of a family that excludes it.
    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop>;
}

/// What may be used to refute a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Auto,
    Lp,
    Sdp,
    Enumerate,
    Sat,
}

/// What all the planners of one run share.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub method: Method,
    pub deadline: Deadline,
    pub checkpoints: &'a Checkpoints,
    /// Told what the user should hear beside the result.
    pub remark: &'a (dyn Fn(String) + Sync),
}

/// The engines of the run's method. Each is listed with the methods that it serves beside `Auto`.
pub fn list<'a>(run: &Run<'a>) -> Vec<Box<dyn Engine + 'a>> {
    use Method::{Auto, Enumerate, Lp, Sat, Sdp};
    let Run { method, checkpoints, remark, .. } = *run;
    let all: Vec<(&[Method], Box<dyn Engine>)> = vec![
        (&[Lp, Sdp, Enumerate, Sat], Box::new(search::Search)),
        (&[Lp, Sdp, Enumerate, Sat], Box::new(shorten::Shorten)),
        (&[Lp, Sdp], Box::new(lp::Lp::Plain)),
        (&[Lp, Sdp], Box::new(lp::Lp::OnLightLemmas)),
        (&[Lp, Sdp], Box::new(lp::Lp::OnHeavyLemmas)),
        (&[Sdp], Box::new(sdp::Sdp)),
        (&[], Box::new(word::FromWord { checkpoints })),
        (&[Enumerate], Box::new(cover::Enumeration { checkpoints, widens: method == Auto })),
        (&[Sat], Box::new(sat::Sat { remark })),
    ];
    let serving = all.into_iter().filter(|(own, _)| method == Auto || own.contains(&method));
    serving.map(|(_, engine)| engine).collect()
}

/// The estimate of an engine that applies if `condition` holds.
fn when(condition: bool, work: u64) -> Result<u64, Stop> {
    condition.then_some(work).ok_or(Stop::Undecided)
}
