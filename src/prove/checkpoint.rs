//! Finished pieces of enumerations on disk: the checkpoints of a run, and the files of shards.
//!
//! A piece is known by its family, its start if any, and its path, so it stays valid however the work is divided.
//! Nothing here is trusted: every piece goes through the checker in the end.

use crate::check::driver::certificate::require_version;
use crate::check::driver::read::{self, sha256};
use crate::check::rules::cover;
use crate::check::{Certificate, Error, Family, Start, Statement, VERSION};
use crate::engines::classify::{Piece, Plan};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::store::write::{probe_folder, write_atomically};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// The longest that a finished piece waits to be written, while others go on finishing.
const INTERVAL: Duration = Duration::from_secs(1);

const ENDING: &str = "checkpoint";

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedPiece {
    pub family: Family,
    /// Present if the family is its part.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start: Option<Start>,
    pub path: String,
    pub tree: String,
    pub work: u64,
}

impl SavedPiece {
    pub fn new(plan: &Plan, path: &str, piece: &Piece) -> SavedPiece {
        let Piece { tree, work } = piece.clone();
        SavedPiece { family: plan.family(), start: plan.start(), path: path.to_owned(), tree, work }
    }

    /// The version that a cover with this branch needs.
    fn version(&self) -> u64 {
        let claim = self.start.map_or(Statement::None(self.family), Statement::Skips);
        claim.version().max(cover::version(&claim, [&*self.tree].into_iter()))
    }
}

/// The contents of a checkpoint or shard file.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Batch {
    /// The least that the frame and the pieces need.
    pub version: u64,
    /// In a shard: the certificate that the shards make up, with each cover left empty.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub frame: Option<Certificate>,
    pub pieces: Vec<SavedPiece>,
}

impl Batch {
    pub fn new(frame: Option<Certificate>, pieces: Vec<SavedPiece>) -> Batch {
        let versions = pieces.iter().map(SavedPiece::version);
        let version = versions.chain(frame.iter().map(|frame| frame.version)).fold(1, u64::max);
        Batch { version, frame, pieces }
    }

    /// A file that is longer than any certificate may be is read only as it was written.
    pub fn read(file: &Path) -> Result<Batch, Failure> {
        if fs::metadata(file).is_ok_and(|data| data.len() > read::MAX_BYTES as u64) {
            let source = BufReader::new(File::open(file).map_err(Failure::file(file))?);
            let unreadable = |cause| Error::unreadable(file, read::in_plain_words(&cause));
            let batch: Batch = serde_json::from_reader(source).map_err(unreadable)?;
            require_version(file, batch.version, VERSION)?;
            return Ok(batch);
        }
        Ok(read::parse_versioned(file, &read::read_bytes(file)?, VERSION)?)
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        // These types have no maps and no fallible fields, so serialising them cannot fail.
        serde_json::to_vec(self).unwrap_or_default()
    }
}

/// Pieces by family, start and path.
#[derive(Debug, Default)]
pub struct Pieces(BTreeMap<(Family, Option<Start>), BTreeMap<String, Piece>>);

impl Pieces {
    pub fn add(&mut self, records: Vec<SavedPiece>) {
        for SavedPiece { family, start, path, tree, work } in records {
            self.0.entry((family, start)).or_default().insert(path, Piece { tree, work });
        }
    }

    pub fn get(&self, plan: &Plan, path: &str) -> Option<&Piece> {
        self.0.get(&(plan.family(), plan.start()))?.get(path)
    }

    pub fn take(&mut self, plan: &Plan, path: &str) -> Option<Piece> {
        self.0.get_mut(&(plan.family(), plan.start()))?.remove(path)
    }
}

struct Unsaved {
    records: Vec<SavedPiece>,
    since: Instant,
    failure: Option<Failure>,
}

/// A folder of checkpoints, or none. Several runs may share the folder.
pub struct Checkpoints {
    folder: Option<PathBuf>,
    pub earlier: Pieces,
    unsaved: Mutex<Unsaved>,
}

impl Checkpoints {
    pub fn none() -> Checkpoints {
        let unsaved = Unsaved { records: Vec::new(), since: Instant::now(), failure: None };
        Checkpoints { folder: None, earlier: Pieces::default(), unsaved: Mutex::new(unsaved) }
    }

    pub fn open(folder: Option<&Path>) -> Result<Checkpoints, Failure> {
        let mut checkpoints =
            Checkpoints { folder: folder.map(Path::to_owned), ..Checkpoints::none() };
        if let Some(folder) = folder {
            probe_folder(folder)?;
            for entry in fs::read_dir(folder).map_err(Failure::file(folder))? {
                let file = entry.map_err(Failure::file(folder))?.path();
                if file.extension().is_some_and(|ending| ending == ENDING) {
                    checkpoints.earlier.add(Batch::read(&file)?.pieces);
                }
            }
        }
        Ok(checkpoints)
    }

    fn lock(&self) -> MutexGuard<'_, Unsaved> {
        self.unsaved.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The first write that fails is told at once, and does not end the run.
    pub fn record(&self, record: SavedPiece, budget: &Budget) {
        if self.folder.is_some() {
            let mut unsaved = self.lock();
            unsaved.records.push(record);
            if unsaved.since.elapsed() >= INTERVAL {
                let has_failed = unsaved.failure.is_some();
                self.save(&mut unsaved);
                if let Some(failure) = unsaved.failure.as_ref().filter(|_| !has_failed) {
                    budget.remark(format!("warning: finished work was not saved: {failure}"));
                }
            }
        }
    }

    fn save(&self, unsaved: &mut Unsaved) {
        unsaved.since = Instant::now();
        if let Some(folder) = self.folder.as_ref().filter(|_| !unsaved.records.is_empty()) {
            let pieces = std::mem::take(&mut unsaved.records);
            let bytes = Batch::new(None, pieces).to_bytes();
            let name = format!("{:.24}.{ENDING}", sha256(&bytes));
            if let Err(failure) = write_atomically(&folder.join(name), &bytes) {
                unsaved.failure = Some(failure);
            }
        }
    }

    /// Writes what is left, and reports any write that has failed.
    pub fn finish(&self) -> Result<(), Failure> {
        let mut unsaved = self.lock();
        self.save(&mut unsaved);
        unsaved.failure.take().map_or(Ok(()), Err)
    }
}
