//! Where certificates come from, and where their lemmas lie.

use super::budget::Scale;
use super::certificate::{Certificate, require_name};
use super::error::Error;
use crate::check::model::Statement;
use crate::check::rules::Allowance;
use std::path::{Path, PathBuf};

/// What a [`Store`] holds under a file name.
pub enum Entry {
    Certificate(Certificate, Allowance),
    /// The claim of a heavy proof that the caller chooses not to replay. `lcdcheck` never does.
    OnFile(Statement),
}

impl Entry {
    pub fn claim(&self) -> &Statement {
        match self {
            Entry::Certificate(certificate, _) => &certificate.claim,
            Entry::OnFile(claim) => claim,
        }
    }
}

/// Where certificates and their lemmas come from.
pub trait Store: Sync {
    fn holds(&self, file: &Path) -> bool;
    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error>;

    /// The bytes of a part, which lies beside its certificate.
    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        Err(Error::unreadable(file, "a proof in parts must be checked from its folder"))
    }
}

/// The subfolders of a certificate folder. Version 1 has the first three.
pub const FOLDERS: [&str; 4] = ["lemmas", "lcd", "lck", "lin"];

/// The one of `folders` that holds the lemma `name`.
pub fn folder_of<'a>(name: &str, folders: &[&'a str]) -> &'a str {
    folders.iter().find(|&&kind| name.split('-').next() == Some(kind)).unwrap_or(&"lemmas")
}

/// The file of the lemma `name`, as seen from `file`. The layout of version 1 is tried first.
pub fn find_lemma(store: &dyn Store, file: &Path, name: &str) -> Option<PathBuf> {
    require_name(name).ok()?;
    let mut home = file.parent()?.to_owned();
    if home.file_name().is_none() {
        home = Path::new(".").join(&home).canonicalize().unwrap_or(home);
    }
    let mut paths = [&FOLDERS[..3], &FOLDERS].into_iter().flat_map(|folders| {
        let mut root = home.clone();
        if folders.iter().any(|folder| root.ends_with(folder)) {
            root.pop();
        }
        let folder = root.join(folder_of(name, folders));
        ["json", "json.gz"].map(|ending| folder.join(format!("{name}.{ending}")))
    });
    paths.find(|path| store.holds(path))
}
