//! A cover as a certificate has it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cover {
    pub branches: Vec<Branch>,
    /// The proofs that the SAT leaves refer to by position.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lrat: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Branch {
    /// The parity-check columns of the branch's root, in hexadecimal, separated by spaces.
    pub path: String,
    pub tree: String,
}
