//! The rule `sdp`: the tree of `farkas`, with leaves that may also count pairs of words.
//!
//! The checker builds every row and block itself. `docs/specification/sdp.md` specifies the rule and proves the
//! lemmas S1 to S5.

mod pairs;
mod proof;
mod rows;
mod sum;

pub use pairs::{Pairs, Tables, Triple};
pub use proof::{Block, Combination, Node, Sdp};
pub use rows::PairRow;
pub use sum::{MAX_EXPONENT, Sum, check_combination};

use super::lp::farkas::{check_tree, close, split};
use super::lp::system::{Case, System};
use super::lp::work;
use super::{Cause, Context};
use crate::check::model::{Family, Field, MAX_LENGTH, Scope, Side, Start, require};
use num_traits::Zero;

pub const SCOPE: Scope = Scope {
    fields: &[Field::Binary],
    longest: MAX_LENGTH,
    weights: true,
    hull: true,
    further: false,
};

/// The largest length: up to here the coefficients of rows and blocks fit in 128 bits.
pub const MAX_SDP_LENGTH: usize = 64;

/// The work of adding one product of two numbers to a sum.
const PRODUCT: u64 = 60;

/// The work of checking, for the length `n`. What is past a limit is refused before it costs anything.
fn work_of(proof: &Sdp, n: usize, premises: usize) -> u64 {
    let width = n.min(MAX_SDP_LENGTH) as u64 + 1;
    let mut linear = Vec::new();
    let mut products = width.pow(3);
    for node in &proof.tree {
        linear.push(if let Node::Leaf(terms) = node { Some(terms) } else { None });
        if let Node::Pairs(Combination { terms, blocks }) = node {
            let term = |(name, _): &(String, String)| {
                if name.starts_with('D') { width } else { width.pow(2) / 2 }
            };
            let block = |block: &Block| (block.weights.len() as u64).min(width).pow(2) * width;
            products += width.pow(4) / 48
                + terms.iter().map(term).chain(blocks.iter().map(block)).sum::<u64>();
        }
    }
    work::of_tree(n, linear.into_iter(), premises) + PRODUCT * products
}

/// The first case of `farkas`, with the weights ruled out that no member has as its least.
pub fn root(system: &System, empty: &[Family], skipped: &[Start]) -> Case {
    let family = system.family;
    let mut case = system.root(empty);
    for side in [Side::Code, Side::Dual] {
        for distance in 1..=family.n() {
            let upper = &mut case.upper[system.words(side, distance)];
            if !upper.is_zero() && !skipped.contains(&Start { family, side, distance }) {
                break;
            }
            upper.set_zero();
        }
    }
    case
}

pub(super) fn check(family: &Family, proof: &Sdp, context: &Context) -> Result<(), Cause> {
    let n = family.n();
    context.account.spend(work_of(proof, n, context.premises.len()))?;
    let skipped = context.skipped();
    require!(n <= MAX_SDP_LENGTH, Cause::SdpLength { n, limit: MAX_SDP_LENGTH });
    let system = System::new(family)?;
    let tables = Tables::new(n);
    let roots = vec![(&system, root(&system, &context.empty(n), &skipped))];
    check_tree(roots, &proof.tree, |node, system, case| match node {
        Node::Split(name, value) => split(system, case, name, value),
        Node::Leaf(terms) => close(system, &case, terms),
        Node::Pairs(combination) => {
            check_combination(&Pairs::new(system, &tables, &case), combination).map(|()| Vec::new())
        }
    })
}
