//! Runs a job at many nodes of one chain, on all threads, reusing each thread's tables.

use super::chain::Chain;
use super::walk::Walk;
use crate::check::Family;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

/// The top of a tree is expanded level by level until it has this many nodes to hand out.
pub const TASKS: usize = 1024;

pub struct Workers {
    family: Family,
    walk: Walk,
    idle: Mutex<Vec<Chain>>,
}

impl Workers {
    pub fn new(family: &Family, walk: Walk) -> Workers {
        Workers { family: *family, walk, idle: Mutex::default() }
    }

    /// Calls `job` with the position of each path and a chain at that path, as [`in_order`] does.
    pub fn map<P: AsRef<[u64]> + Sync, R: Send, E: Send>(
        &self,
        paths: &[P],
        job: impl Fn(usize, &mut Chain) -> Result<R, E> + Sync,
    ) -> Result<Vec<R>, E> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let at = |position: usize, chain: &mut Option<Chain>| {
            let chain = chain.get_or_insert_with(|| Chain::new(&self.family, self.walk));
            chain.go_to(paths[position].as_ref());
            job(position, chain)
        };
        in_order(paths.len(), || idle().pop(), |chain| idle().extend(chain), at)
    }
}

/// Runs so many jobs on all threads. Each thread has a state, which it `takes` first and `returns` last.
/// Jobs are started in order, and results come in order. None is started after one has failed, and the
/// failure returned is the earliest.
pub fn in_order<S, R: Send, E: Send>(
    count: usize,
    takes: impl Fn() -> S + Sync,
    returns: impl Fn(S) + Sync,
    job: impl Fn(usize, &mut S) -> Result<R, E> + Sync,
) -> Result<Vec<R>, E> {
    let next = AtomicUsize::new(0);
    let results = Mutex::new(Vec::with_capacity(count));
    let work = || {
        let mut state = takes();
        let mut own = Vec::new();
        while let Some(position) =
            Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&own| own < count)
        {
            let result = job(position, &mut state);
            if result.is_err() {
                next.fetch_max(count, Ordering::Relaxed);
            }
            own.push((position, result));
        }
        returns(state);
        results.lock().unwrap_or_else(PoisonError::into_inner).append(&mut own);
    };
    on_threads(count, &work);
    let mut results = results.into_inner().unwrap_or_else(PoisonError::into_inner);
    results.sort_unstable_by_key(|&(position, _)| position);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Runs `work` on this thread and on others, on no more than `most` in all.
fn on_threads(most: usize, work: &(dyn Fn() + Sync)) {
    rayon::in_place_scope(|scope| {
        (1..rayon::current_num_threads().min(most)).for_each(|_| scope.spawn(|_| work()));
        work();
    });
}
