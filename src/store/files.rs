//! A certificate folder, on disk or built into the program, and which of its files are on file.

use super::digests::{self, Digests};
use crate::check::batch::{FOLDERS, find_lemma};
use crate::check::read::{self, Disk};
use crate::check::{Certificate, Entry, Error, Statement, Store, VERSION};
use crate::failure::Failure;
use std::borrow::Cow;
use std::collections::HashMap;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// What the build script packed: the files end to end, and their lengths and names.
static PACK: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pack"));
static INDEX: &str = include_str!(concat!(env!("OUT_DIR"), "/index"));

/// Enough of the start of a file to hold its claim.
const HEAD_BYTES: u64 = 1024;

#[derive(Default)]
struct File {
    /// `None` for a file on disk.
    packed: Option<&'static [u8]>,
    /// The digest that is recorded for a heavy lemma, and whether the file has it.
    digest: Option<String>,
    is_intact: OnceLock<bool>,
}

#[derive(Default)]
pub struct Files {
    pub root: PathBuf,
    files: HashMap<PathBuf, File>,
}

/// Whether this is the name of a heavy lemma.
pub fn is_heavy(file: &Path) -> bool {
    file.extension().is_some_and(|ending| ending == "gz")
        && file.parent().is_some_and(|folder| folder.ends_with("lemmas"))
}

impl Files {
    pub fn built_in() -> Files {
        let (root, mut rest) = (PathBuf::from("certificates"), PACK);
        let mut files = HashMap::new();
        for (length, name) in INDEX.lines().filter_map(|line| line.split_once(' ')) {
            let packed = length.parse().ok().and_then(|length: usize| rest.split_off(..length));
            files.insert(root.join(name), File { packed, ..File::default() });
        }
        let list = files.remove(&root.join(digests::LIST)).and_then(|file| file.packed);
        Files { root, files }.with_digests(digests::parse(list.unwrap_or_default()))
    }

    pub fn folder(root: &Path) -> Result<Files, Failure> {
        fs::read_dir(root).map_err(Failure::file(root))?;
        let mut files = HashMap::new();
        for folder in FOLDERS.map(|name| root.join(name)).iter().filter(|folder| folder.is_dir()) {
            for entry in fs::read_dir(folder).map_err(Failure::file(folder))? {
                let path = entry.map_err(Failure::file(folder))?.path();
                let name = path.to_string_lossy();
                if (name.ends_with(".json") || name.ends_with(".json.gz")) && Disk.holds(&path) {
                    files.insert(path, File::default());
                }
            }
        }
        Ok(Files { root: root.to_owned(), files }.with_digests(digests::read(root)?))
    }

    /// The heavy lemmas with these digests are on file. All others are replayed.
    pub fn with_digests(mut self, digests: Digests) -> Files {
        for (path, file) in self.files.iter_mut().filter(|(path, _)| is_heavy(path)) {
            let listed = digests.iter().find(|(name, _)| self.root.join(name) == *path);
            file.digest = listed.map(|(_, digest)| digest.clone());
        }
        self
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        let mut paths = Vec::from_iter(self.files.keys().cloned());
        paths.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        paths
    }

    pub fn forget(&mut self, path: &Path) {
        self.files.remove(path);
    }

    /// The file of the cell or lemma `name`.
    pub(super) fn find(&self, name: &str) -> Option<PathBuf> {
        find_lemma(self, &self.root.join("lemmas").join(name), name)
    }

    fn bytes(&self, path: &Path) -> Result<Cow<'static, [u8]>, Error> {
        let packed = self.files.get(path).and_then(|file| file.packed);
        packed.map_or_else(|| read::read_bytes(path).map(Cow::from), |bytes| Ok(bytes.into()))
    }

    /// Reads a certificate for its claims. The checker reads it again, more strictly.
    pub(super) fn skim(&self, path: &Path) -> Option<Certificate> {
        let bytes = self.bytes(path).ok()?;
        serde_json::from_slice(&bytes).ok().or_else(|| read::parse(path, &bytes).ok())
    }

    /// The claim and size of a heavy lemma that has a digest on record, if it begins with its
    /// version and its claim, as ours do. The rest of the file is not unpacked.
    pub(super) fn head(&self, path: &Path) -> Option<(Statement, u64)> {
        self.files.get(path)?.digest.as_ref()?;
        let (bytes, mut head) = (self.bytes(path).ok()?, Vec::new());
        flate2::read::GzDecoder::new(&bytes[..]).take(HEAD_BYTES).read_to_end(&mut head).ok()?;
        head.retain(|byte| !byte.is_ascii_whitespace());
        let start = |version: u64| format!("{{\"version\":{version},\"claim\":");
        let rest =
            (1..=VERSION).find_map(|version| head.strip_prefix(start(version).as_bytes()))?;
        let claim: Statement =
            serde_json::Deserializer::from_slice(rest).into_iter().next()?.ok()?;
        claim.validate().is_ok().then_some((claim, bytes.len() as u64))
    }

    /// The claim of a heavy lemma that need not be replayed.
    fn on_file(&self, path: &Path) -> Option<Statement> {
        let (file, (claim, _)) = (self.files.get(path)?, self.head(path)?);
        let digest = || self.bytes(path).ok().map(|bytes| digests::of(&bytes));
        file.is_intact.get_or_init(|| digest() == file.digest).then_some(claim)
    }
}

impl Store for Files {
    fn holds(&self, file: &Path) -> bool {
        self.files.contains_key(file)
    }

    fn read(&self, file: &Path) -> Result<Entry, Error> {
        match self.on_file(file) {
            Some(claim) => Ok(Entry::OnFile(claim)),
            None => read::parse(file, &self.bytes(file)?).map(Entry::Certificate),
        }
    }
}
