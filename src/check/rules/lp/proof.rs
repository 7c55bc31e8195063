//! The proofs of `farkas` and `optimum` as a certificate has them.

use serde::{Deserialize, Serialize};

/// A sparse vector: pairs of a name and a rational number.
pub type Terms = Vec<(String, String)>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Farkas {
    /// In preorder: a split, then the proof of its low case, then that of its high case.
    pub tree: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Node {
    /// The named quantity is at most this integer, or it is larger.
    Split(String, String),
    /// Multipliers of rows: a positive one takes the lower bound, a negative one the upper.
    Leaf(Terms),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Optimum {
    pub point: Terms,
    pub dual: Terms,
    /// Multipliers for k0 = k + 1, where `dual` does not serve.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub next: Option<Terms>,
}
