//! The rule `sdp`: the tree of `farkas`, with leaves that may also count pairs of words.
//!
//! The checker builds every row and block itself. `docs/specification/sdp.md` specifies the rule and proves the
//! lemmas S1 to S5.

mod pairs;
mod rows;
mod sum;

pub use pairs::{Pairs, Tables, Triple};
pub use rows::Row;
pub use sum::{MAX_EXPONENT, Sum, check_combination};

use super::cover::{Side, Start};
use super::lp::farkas::{check_tree, close, split};
use super::lp::system::{Case, System};
use super::lp::{Terms, work};
use crate::check::Family;
use crate::check::driver::error::{Reason, require};
use num_traits::Zero;
use serde::{Deserialize, Serialize};

/// The largest length: up to here the coefficients of rows and blocks fit in 128 bits.
pub const MAX_SDP_LENGTH: usize = 64;

/// The work of adding one product of two numbers to a sum.
const PRODUCT: u64 = 60;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sdp {
    /// In preorder, as for `farkas`.
    pub tree: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Node {
    Split(String, String),
    Leaf(Terms),
    Pairs(Combination),
}

/// Multipliers for rows and blocks. Each is an integer, written with a binary exponent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Combination {
    pub terms: Terms,
    pub blocks: Vec<Block>,
}

/// The multiplier of block `r` is `factor` times its transpose, so it is positive semidefinite.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Block {
    pub r: usize,
    pub weights: Vec<usize>,
    /// One line for each weight. Missing entries are 0.
    pub factor: Vec<Vec<String>>,
}

impl Sdp {
    /// The work of checking, for the length `n`. What is past a limit is refused before it costs anything.
    pub fn work(&self, n: usize, premises: usize) -> u64 {
        let width = n.min(MAX_SDP_LENGTH) as u64 + 1;
        let (mut linear, mut products) = (Vec::new(), width.pow(3));
        for node in &self.tree {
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
}

/// The first case of `farkas`, with the weights ruled out that no member has as its least.
pub fn root(system: &System, empty: &[Family], skipped: &[Start]) -> Case {
    let (family, mut case) = (system.family, system.root(empty));
    for (side, offset) in [(Side::Code, 0), (Side::Dual, family.n + 1)] {
        for distance in 1..=family.n {
            let upper = &mut case.upper[offset + distance];
            if !upper.is_zero() && !skipped.contains(&Start { family, side, distance }) {
                break;
            }
            upper.set_zero();
        }
    }
    case
}

pub fn check_sdp(
    family: &Family,
    proof: &Sdp,
    empty: &[Family],
    skipped: &[Start],
) -> Result<(), Reason> {
    let n = family.n;
    require!(
        n <= MAX_SDP_LENGTH,
        "the length {n} is above the limit of {MAX_SDP_LENGTH} for an SDP"
    );
    let (system, tables) = (System::new(family)?, Tables::new(n));
    check_tree(root(&system, empty, skipped), &proof.tree, |node, case| match node {
        Node::Split(name, value) => split(&system, case, name, value),
        Node::Leaf(terms) => close(&system, &case, terms),
        Node::Pairs(combination) => {
            check_combination(&Pairs::new(&system, &tables, &case), combination)
                .map(|()| Vec::new())
        }
    })
}
