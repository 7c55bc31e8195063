//! Receipts, by which checks of the shards of a proof add up to a check of the whole.
//!
//! A shard leaves out only branches and parts of covers. Whether they hold depends on the
//! certificate alone, since a cover has no premises and names its parts by digest. So a file is proved
//! if all else is checked now, and it and each of its lemmas have receipts for all M shards of one M.

use super::budget::Scale;
use super::error::Error;
use super::options::Shard;
use super::read::{self, Disk, sha256};
use super::store::{Entry, Store};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs};

/// A receipt of another version of the checker does not count.
pub const CHECKER: &str = concat!("lcdcheck ", env!("CARGO_PKG_VERSION"));

/// The most missing shards that a message lists.
const MAX_LISTED: usize = 20;

/// Where this user's checker keeps its records, away from any certificate folder.
pub fn home() -> Option<PathBuf> {
    let named = env::var_os("XDG_CACHE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    let cache = named.or_else(|| Some(env::home_dir()?.join(".cache")));
    cache.filter(|path| path.is_absolute()).map(|path| path.join("lcdcert"))
}

/// What a file claims, and the digest of its unpacked content.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(in crate::check) struct Covered {
    pub claim: String,
    pub sha256: String,
}

/// One line of a file of receipts.
#[derive(Serialize, Deserialize)]
struct Receipt {
    #[serde(flatten)]
    subject: Covered,
    shard: String,
    checker: String,
}

/// The file system, with a note of the very bytes that the checker was given.
#[derive(Default)]
pub(in crate::check) struct Noting(Mutex<BTreeMap<PathBuf, Covered>>);

impl Noting {
    pub fn subjects(self) -> BTreeMap<PathBuf, Covered> {
        self.0.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Store for Noting {
    fn holds(&self, file: &Path) -> bool {
        Disk.holds(file)
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        let bytes = read::read_bytes(file)?;
        let entry = read::entry(file, &bytes, scale)?;
        let sha256 = sha256(&read::unpack(file, &bytes, scale)?);
        // A file is read twice. The second reading is the one that is checked, and it stays.
        let subject = Covered { claim: entry.claim().to_string(), sha256 };
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(file.to_owned(), subject);
        Ok(entry)
    }

    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        Disk.part(file)
    }
}

/// Writes one file, with a line for each subject, and returns its name. A line that is cut short
/// is no JSON, and so no receipt.
pub(in crate::check) fn write<'a>(
    folder: &Path,
    subjects: impl Iterator<Item = &'a Covered>,
    shard: Shard,
) -> Result<PathBuf, String> {
    let mut lines = String::new();
    for subject in BTreeSet::from_iter(subjects.cloned()) {
        let receipt = Receipt { subject, shard: shard.to_string(), checker: CHECKER.to_owned() };
        lines += &(serde_json::to_string(&receipt).map_err(|cause| cause.to_string())? + "\n");
    }
    let part = shard.to_string().replace('/', "-of-");
    let file = folder.join(format!("{:.16}-{part}.receipt", sha256(lines.as_bytes())));
    let written = fs::create_dir_all(folder).and_then(|()| fs::write(&file, lines));
    written.map_err(|cause| format!("{}: cannot write the receipt: {cause}", file.display()))?;
    Ok(file)
}

/// For each subject and each number of shards, those that have a receipt.
#[derive(Default)]
pub(in crate::check) struct Receipts(BTreeMap<Covered, BTreeMap<usize, BTreeSet<usize>>>);

impl Receipts {
    /// A receipt counts by what it says, not by its name. What is unreadable does not count.
    pub fn read(folder: &Path) -> Result<Receipts, Error> {
        let mut all = Receipts::default();
        let entries = match fs::read_dir(folder) {
            Err(cause) if cause.kind() == std::io::ErrorKind::NotFound => return Ok(all),
            entries => entries.map_err(|cause| Error::unreadable(folder, cause))?,
        };
        let files = entries.flatten().map(|entry| entry.path());
        for file in files.filter(|file| file.extension() == Some("receipt".as_ref())) {
            let bytes = if file.is_file() { read::read_bytes(&file).ok() } else { None };
            for line in bytes.unwrap_or_default().split(|&byte| byte == b'\n') {
                if let Ok(Receipt { subject, shard, checker }) = serde_json::from_slice(line)
                    && let Ok(Shard { index, count }) = shard.parse()
                    && checker == CHECKER
                {
                    all.0.entry(subject).or_default().entry(count).or_default().insert(index);
                }
            }
        }
        Ok(all)
    }

    /// What the subject lacks, in words, or `None` if it has a full set.
    pub fn lack(&self, subject: &Covered) -> Option<String> {
        let sets = self.0.get(subject).into_iter().flatten();
        let Some((&count, present)) = sets.min_by_key(|(count, present)| *count - present.len())
        else {
            return Some(format!("no receipt of {CHECKER} is for this content"));
        };
        let missing = (1..=count).filter(|index| !present.contains(index)).take(MAX_LISTED);
        let list = Vec::from_iter(missing.map(|index| index.to_string())).join(",");
        let lacking = count - present.len();
        (lacking > 0).then(|| format!("no receipt for {lacking} of {count} shards, first {list}"))
    }
}
