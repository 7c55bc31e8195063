//! Turns approximate multipliers into short exact ones.
//!
//! Every unknown is bounded, so the checker's test absorbs rounding errors that are small beside the
//! margin of the contradiction. Where there is no such margin, the exact simplex takes over.

use super::exact::{self, Constraint, Solution, from_rug, to_rug};
use super::program::Relaxation;
use super::wide::{Wide, exponent_of};
use crate::check::rules::lp::system::{Case, System};
use crate::check::rules::lp::{Node, check_leaf};
use crate::limits::Deadline;
use num_bigint::BigInt;
use num_traits::Zero;
use rug::Integer;

/// The most work of the exact simplex on one case.
const EXACT_WORK: u64 = 20_000_000_000;

/// Multipliers that have passed the exact test.
pub struct Leaf {
    pub multipliers: Vec<(usize, BigInt)>,
    /// The quantities whose upper bound the leaf rests on.
    pub capped: Vec<usize>,
}

impl Leaf {
    pub fn confirmed(
        system: &System,
        case: &Case,
        mut multipliers: Vec<(usize, BigInt)>,
    ) -> Option<Leaf> {
        multipliers.retain(|(_, y)| !y.is_zero());
        multipliers.sort();
        let capped = check_leaf(system, case, &multipliers).ok()?;
        Some(Leaf { multipliers, capped })
    }

    /// Rounds multipliers of quantities to about as few digits as will do.
    pub fn rounded(system: &System, case: &Case, ray: &[(usize, Wide)]) -> Option<Leaf> {
        // The checker supplies the multipliers of the unknowns itself.
        let rows = ray.iter().filter(|(q, _)| !system.unknowns.contains(q));
        let rows: Vec<(usize, Wide)> =
            rows.map(|&(q, y)| (q, y.divided(&system.quantities[q].scale))).collect();
        let largest = rows.iter().map(|(_, y)| exponent_of(y.head)).max()?;
        let with_bits = |bits: i64| {
            let rounded = rows.iter().map(|&(q, y)| (q, y.shifted(bits - largest).rounded()));
            Leaf::confirmed(system, case, rounded.collect())
        };
        let mut too_few = -1;
        let mut enough = 127;
        let mut best = None;
        while enough - too_few > 4 {
            let bits = (too_few + enough) / 2;
            match with_bits(bits) {
                Some(leaf) => (best, enough) = (Some(leaf), bits),
                None => too_few = bits,
            }
        }
        best.or_else(|| with_bits(256))
    }

    /// Decides the case without floating point. `None` if it has a point, or past a limit.
    pub fn exact(program: &Relaxation, case: &Case, deadline: Deadline) -> Option<Leaf> {
        let system = program.system;
        let mut constraints = Vec::new();
        for &q in &program.rows {
            for (sign, bound) in [(-1, &case.lower[q]), (1, &case.upper[q])] {
                let limit = to_rug(&(bound * &system.quantities[q].scale)) * sign;
                constraints.push(Constraint { row: program.row(q, |x| to_rug(x) * sign), limit });
            }
        }
        let range = |&(_, q): &(usize, usize)| (to_rug(&case.lower[q]), to_rug(&case.upper[q]));
        let ranges: Vec<(Integer, Integer)> = program.columns.iter().map(range).collect();
        let Solution::Infeasible(ray) =
            exact::maximise(&ranges, &constraints, EXACT_WORK, deadline)?
        else {
            return None;
        };
        let common = ray.iter().fold(Integer::new(), |common, (_, y)| common.gcd(y));
        let mut net = vec![BigInt::ZERO; system.quantities.len()];
        for (i, y) in ray {
            net[program.rows[i / 2]] += from_rug(&(y / &common)) * if i % 2 == 0 { 1 } else { -1 };
        }
        let full = Leaf::confirmed(system, case, net.into_iter().enumerate().collect())?;
        let bits = full.multipliers.iter().map(|(_, y)| y.bits()).max().unwrap_or(0);
        let mut shorter = (32..bits).step_by(32).filter_map(|kept| {
            let cut = full.multipliers.iter().map(|(q, y)| (*q, y >> (bits - kept)));
            Leaf::confirmed(system, case, cut.collect())
        });
        shorter.next().or(Some(full))
    }

    pub fn node(&self, system: &System) -> Node {
        let term =
            |(q, y): &(usize, BigInt)| (system.quantities[*q].name.to_string(), y.to_string());
        Node::Leaf(self.multipliers.iter().map(term).collect())
    }
}
