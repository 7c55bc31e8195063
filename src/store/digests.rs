//! The digests of the heavy lemmas that a checker has accepted. Each is of the unpacked content.
//!
//! Only two sources are believed: the list that was built into the program, and this user's own
//! record. The list in a folder is written for the next build, and is never read from there.

use super::write::write_atomically;
use crate::check::driver::receipt::{self, CHECKER};
use crate::failure::Failure;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

pub const LIST: &str = "accepted.sha256";

/// The digest of each lemma, by the path that it has below the certificate folder once unpacked.
pub type Digests = BTreeMap<String, String>;

/// The name of a heavy lemma in a list.
pub fn listed_name(file: &Path) -> String {
    format!("lemmas/{}", file.file_stem().unwrap_or_default().display())
}

pub fn parse(bytes: &[u8]) -> Digests {
    let entry = |line: &str| {
        let (digest, name) = line.split_once("  ")?;
        Some((name.to_owned(), digest.to_owned()))
    };
    String::from_utf8_lossy(bytes).lines().filter_map(entry).collect()
}

/// Writes the list as `sha256sum` would.
pub fn write(root: &Path, digests: &Digests) -> Result<(), Failure> {
    let list: String = digests.iter().map(|(name, digest)| format!("{digest}  {name}\n")).collect();
    write_atomically(&root.join(LIST), list.as_bytes())
}

/// A folder with an empty file for each digest that this version of the checker has accepted for
/// this user. It only saves time, so a record that cannot be read or written counts as empty.
#[derive(Clone, Debug, Default)]
pub struct Record(Option<PathBuf>);

impl Record {
    /// A record that lies inside the certificate folder `root` may have come with it.
    pub fn outside(root: &Path) -> Record {
        let folder =
            receipt::home().map(|home| home.join("accepted").join(CHECKER.replace(' ', "-")));
        let is_inside = |folder: &PathBuf| {
            let mut real = folder.ancestors().filter_map(|above| above.canonicalize().ok());
            root.canonicalize().map_or(true, |root| real.any(|above| above.starts_with(&root)))
        };
        Record(folder.filter(|folder| !is_inside(folder)))
    }

    pub fn has(&self, digest: &str) -> bool {
        self.0.as_ref().is_some_and(|folder| folder.join(digest).is_file())
    }

    pub fn add(&self, digest: &str) {
        if let Some(folder) = &self.0 {
            let _ = fs::create_dir_all(folder).and_then(|()| fs::write(folder.join(digest), ""));
        }
    }
}
