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

    /// Calls `job` with the position of each path and a chain at that path. Paths are started in
    /// order, and results come in order. No path is started after a job has failed, and the
    /// failure returned is that of the earliest path.
    pub fn map<P: AsRef<[u64]> + Sync, R: Send, E: Send>(
        &self,
        paths: &[P],
        job: impl Fn(usize, &mut Chain) -> Result<R, E> + Sync,
    ) -> Result<Vec<R>, E> {
        let next = AtomicUsize::new(0);
        let results = Mutex::new(Vec::with_capacity(paths.len()));
        let work = || {
            let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
            let mut chain = idle().pop();
            let mut own = Vec::new();
            loop {
                let position = next.fetch_add(1, Ordering::Relaxed);
                let Some(path) = paths.get(position) else { break };
                let chain = chain.get_or_insert_with(|| Chain::new(&self.family, self.walk));
                chain.go_to(path.as_ref());
                let result = job(position, chain);
                if result.is_err() {
                    next.fetch_max(paths.len(), Ordering::Relaxed);
                }
                own.push((position, result));
            }
            idle().extend(chain);
            results.lock().unwrap_or_else(PoisonError::into_inner).append(&mut own);
        };
        on_threads(paths.len(), &work);
        let mut results = results.into_inner().unwrap_or_else(PoisonError::into_inner);
        results.sort_unstable_by_key(|&(position, _)| position);
        results.into_iter().map(|(_, result)| result).collect()
    }
}

/// Runs `work` on this thread and on others, on no more than `most` in all.
fn on_threads(most: usize, work: &(dyn Fn() + Sync)) {
    rayon::in_place_scope(|scope| {
        (1..rayon::current_num_threads().min(most)).for_each(|_| scope.spawn(|_| work()));
        work();
    });
}
