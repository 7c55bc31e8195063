//! Where enumeration ends and the solver begins.
//!
//! Each level that the solver takes over makes its proofs several times longer, since it cannot
//! see that two subcodes are equivalent. It gets as many levels as a certificate of moderate size
//! has room for. The trial counts bytes, not seconds, so every machine chooses the same depth.

use super::solver::solve_within;
use crate::check::Family;
use crate::engines::Stop;
use crate::engines::classify::{self, Subcases};
use crate::limits::Deadline;

/// The number of subcases that are tried at each depth.
const SAMPLES: usize = 16;

/// The bytes of untrimmed proof after which a trial is given up. Each costs more time the larger
/// the formula is, so a large formula gets fewer.
fn patience(clauses: usize) -> usize {
    (2 << 20) / clauses.div_ceil(10_000).max(1).saturating_pow(2)
}

/// The bytes of proof to aim for. A formula grows with the number of syndromes, and so does this.
fn budget(family: &Family) -> usize {
    4096 << (family.redundancy()).clamp(9, 11)
}

/// The subcases of the least depth at which a sample promises proofs within the budget, or meets a
/// member. `None` if a limit is reached.
pub fn choose_subcases<'a>(family: &Family, deadline: Deadline<'a>) -> Option<Subcases<'a>> {
    family.validate().ok()?;
    for depth in 0..family.k() {
        let subcases = classify::subcases(family, depth, deadline)?;
        let fits = depth + 1 == family.k() || is_promising(family, &subcases.paths(), deadline);
        if deadline.has_passed() {
            break;
        } else if fits {
            return Some(subcases);
        }
    }
    None
}

fn is_promising(family: &Family, paths: &[Vec<u64>], deadline: Deadline) -> bool {
    let samples = paths.len().min(SAMPLES);
    let mut room = budget(family) * samples / paths.len().max(1);
    for sample in 0..samples {
        let path = &paths[(2 * sample + 1) * paths.len() / (2 * samples)];
        let capacity = |clauses: usize| patience(clauses).min(room);
        match solve_within(family, path, &capacity, deadline) {
            Ok(proof) if proof.lrat.len() <= room => room -= proof.lrat.len(),
            Err(Stop::Found(_)) => return true,
            _ => return false,
        }
    }
    true
}
