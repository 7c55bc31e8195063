//! The files that hold the branches of a long cover. Each lies beside its certificate, under the
//! digest of its content.

use super::budget::Scale;
use super::error::Error;
use super::read::{parse_content, sha256, unpack};
use super::store::Store;
use crate::check::model::require;
use crate::check::rules::cover::Cover;
use crate::check::rules::{Allowance, Cause};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

/// The first version of the format that has parts.
pub const PART_VERSION: u64 = 3;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PartFile {
    pub version: u64,
    /// A part serves one step only, or else a small file could have it checked many times.
    pub step: String,
    pub cover: Cover,
}

/// The file of the part with this digest.
pub fn part_beside(certificate: &Path, digest: &str) -> PathBuf {
    certificate.with_file_name(format!("{digest}.part"))
}

/// The branches in a part of this step of the certificate, and the allowance for checking them.
pub fn read_part(
    store: &dyn Store,
    certificate: &Path,
    step: &str,
    digest: &str,
    scale: Scale,
) -> Result<(Cover, Allowance), Cause> {
    let is_digit = |byte: u8| matches!(byte, b'0'..=b'9' | b'a'..=b'f');
    require!(
        digest.len() == 64 && digest.bytes().all(is_digit),
        Cause::Digest { found: format!("{digest:.80}") }
    );
    let file = &part_beside(certificate, digest);
    let read = || {
        let bytes = store.part(file)?;
        let content = unpack(file, &bytes, scale)?;
        require!(sha256(&content) == digest, Error::malformed(file, "it has another digest"));
        let part: PartFile = parse_content(file, &content)?;
        require!(
            part.version >= PART_VERSION && part.step == step,
            Error::malformed(file, format!("expected a part of step {step:?}, in version 3"))
        );
        Ok((part.cover, scale.allowance(bytes.len() as u64)))
    };
    read().map_err(|error| match error {
        Error::OverBudget { cause, .. } => *cause,
        other => Cause::Part { why: other.to_string() },
    })
}
