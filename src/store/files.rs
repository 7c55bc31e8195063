//! The collection as files: where their bytes come from, and which are taken as on file.

use super::pack;
use crate::check::batch::find_lemma;
use crate::check::read::{self, Disk};
use crate::check::{Certificate, Entry, Error, Statement, Store, VERSION};
use crate::failure::Failure;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{fmt, fs};

const DIGESTS: &str = "accepted.sha256";

/// Enough of the start of a file to hold its claim.
const HEAD_BYTES: u64 = 1024;

struct File {
    /// `None` for a file on disk.
    packed: Option<&'static [u8]>,
    /// The claim, if the file is heavy and has the digest that was recorded for it.
    accepted: OnceLock<Option<Statement>>,
}

pub(super) struct Files {
    root: PathBuf,
    files: BTreeMap<PathBuf, File>,
    digests: BTreeMap<PathBuf, String>,
    pub(super) replay: bool,
}

impl fmt::Debug for Files {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} files in {}", self.files.len(), self.root.display())
    }
}

impl Files {
    pub(super) fn built_in() -> Files {
        let digests = pack::files().find(|&(name, _)| name == DIGESTS);
        let root = Path::new("certificates");
        let files = pack::files().filter(|&(name, _)| name != DIGESTS);
        let files = files.map(|(name, bytes)| (root.join(name), Some(bytes)));
        Files::new(root, files, digests.map_or(&[], |(_, bytes)| bytes))
    }

    pub(super) fn folder(root: &Path) -> Result<Files, Failure> {
        fs::read_dir(root).map_err(Failure::file(root))?;
        let folders = ["lcd", "lck", "lemmas"].map(|name| root.join(name));
        let mut paths = Vec::new();
        for folder in folders.iter().filter(|folder| folder.is_dir()) {
            for entry in fs::read_dir(folder).map_err(Failure::file(folder))? {
                paths.push(entry.map_err(Failure::file(folder))?.path());
            }
        }
        paths.retain(|path| {
            let name = path.to_string_lossy();
            (name.ends_with(".json") || name.ends_with(".json.gz")) && Disk.holds(path)
        });
        if paths.is_empty() {
            return Err(Failure::Input(format!(
                "{}: expected certificates in the folders lcd, lck and lemmas, as `lcdcert \
                 regenerate` writes them",
                root.display()
            )));
        }
        let list = root.join(DIGESTS);
        let digests = match fs::read(&list) {
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => Vec::new(),
            other => other.map_err(Failure::file(&list))?,
        };
        Ok(Files::new(root, paths.into_iter().map(|path| (path, None)), &digests))
    }

    fn new(
        root: &Path,
        files: impl Iterator<Item = (PathBuf, Option<&'static [u8]>)>,
        digests: &[u8],
    ) -> Files {
        let files = files.map(|(path, packed)| (path, File { packed, accepted: OnceLock::new() }));
        let digests = String::from_utf8_lossy(digests);
        let digests = digests.lines().filter_map(|line| {
            let (digest, name) = line.trim_start_matches('\u{feff}').split_once(' ')?;
            Some((root.join(name.trim().trim_start_matches('*')), digest.to_lowercase()))
        });
        let (files, digests) = (files.collect(), digests.collect());
        Files { root: root.to_owned(), files, digests, replay: false }
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.keys()
    }

    /// The file of the cell or lemma `name`.
    pub(super) fn find(&self, name: &str) -> Option<PathBuf> {
        find_lemma(self, &self.root.join("lemmas").join(name), name)
    }

    fn open(&self, path: &Path) -> Option<Box<dyn Read>> {
        Some(match self.files.get(path)?.packed {
            Some(bytes) => Box::new(bytes),
            None => Box::new(fs::File::open(path).ok()?),
        })
    }

    /// Reads a certificate without checking it.
    pub(super) fn certificate(&self, path: &Path) -> Result<Certificate, Error> {
        match self.files.get(path).and_then(|file| file.packed) {
            Some(bytes) => read::parse(path, bytes),
            None => read::read_file(path),
        }
    }

    /// The unchecked claim of a file that begins with its version and its claim, as ours do.
    pub(super) fn head(&self, path: &Path) -> Option<Statement> {
        let mut source = self.open(path)?;
        if is_gzipped(path) {
            source = Box::new(flate2::read::GzDecoder::new(source));
        }
        let mut head = Vec::new();
        source.take(HEAD_BYTES).read_to_end(&mut head).ok()?;
        head.retain(|byte| !byte.is_ascii_whitespace());
        let rest = head.strip_prefix(format!("{{\"version\":{VERSION},\"claim\":").as_bytes())?;
        let claim: Statement =
            serde_json::Deserializer::from_slice(rest).into_iter().next()?.ok()?;
        claim.validate().is_ok().then_some(claim)
    }

    /// The claim of a heavy lemma that need not be replayed.
    pub(super) fn on_file(&self, path: &Path) -> Option<&Statement> {
        let heavy = is_gzipped(path) && path.parent()?.ends_with("lemmas");
        let digest = self.digests.get(path).filter(|_| heavy && !self.replay)?;
        let accepted = self.files.get(path)?.accepted.get_or_init(|| {
            let mut hasher = Sha256::new();
            io::copy(&mut self.open(path)?, &mut hasher).ok()?;
            self.head(path).filter(|_| format!("{:x}", hasher.finalize()) == *digest)
        });
        accepted.as_ref()
    }
}

fn is_gzipped(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending == "gz")
}

impl Store for Files {
    fn holds(&self, file: &Path) -> bool {
        self.files.contains_key(file)
    }

    fn read(&self, file: &Path) -> Result<Entry, Error> {
        match self.on_file(file) {
            Some(claim) => Ok(Entry::OnFile(claim.clone())),
            None => self.certificate(file).map(Entry::Certificate),
        }
    }
}
