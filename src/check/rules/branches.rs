//! A cover as a certificate has it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cover {
    pub branches: Vec<Branch>,
    /// The proofs that the SAT leaves refer to by position.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lrat: Vec<String>,
    /// The further branches, which lie in other files.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub parts: Option<Vec<Part>>,
}

/// What a certificate says of a file with some branches of a cover.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Part {
    /// The digest of its unpacked content.
    pub sha256: String,
    /// The path of each of its branches, in their order and spelling.
    pub paths: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Branch {
    /// The parity-check columns of the branch's root, in hexadecimal, separated by spaces.
    pub path: String,
    pub tree: String,
}
