//! The list of the heavy lemmas that the checker has accepted, as `sha256sum` writes it.

use super::write::write_atomically;
use crate::failure::Failure;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

pub const LIST: &str = "accepted.sha256";

/// The digest of each file, by its path below the certificate folder.
pub type Digests = BTreeMap<String, String>;

pub fn of(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

pub fn parse(bytes: &[u8]) -> Digests {
    let entry = |line: &str| {
        let (digest, name) = line.trim_start_matches('\u{feff}').split_once(' ')?;
        Some((name.trim().trim_start_matches('*').to_owned(), digest.to_lowercase()))
    };
    String::from_utf8_lossy(bytes).lines().filter_map(entry).collect()
}

pub fn read(root: &Path) -> Result<Digests, Failure> {
    match fs::read(root.join(LIST)) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(Digests::new()),
        other => Ok(parse(&other.map_err(Failure::file(&root.join(LIST)))?)),
    }
}

/// Adds to the list as it is now, since another run may have changed it, and drops absent files.
pub fn add(root: &Path, new: Digests) -> Result<(), Failure> {
    let mut digests = read(root)?;
    digests.extend(new);
    digests.retain(|name, _| root.join(name).is_file());
    let list: String = digests.iter().map(|(name, digest)| format!("{digest}  {name}\n")).collect();
    write_atomically(&root.join(LIST), list.as_bytes())
}
