//! The proof of `sdp` as a certificate has it.

use crate::check::rules::lp::Terms;
use serde::{Deserialize, Serialize};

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
