//! A certificate folder, on disk or built into the program, and which of its files are on file.

use super::digests::{self, Digests, Record};
use super::head::Head;
use super::parts;
use crate::check::driver::read::sha256;
use crate::check::driver::read::{self, Disk};
use crate::check::driver::store::{FOLDERS, find_lemma};
use crate::check::{Certificate, Entry, Error, Field, Scale, Statement, Store, Table};
use crate::failure::Failure;
use std::borrow::Cow;
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// What the build script packed: the files end to end, and their lengths and names.
static PACK: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pack"));
static INDEX: &str = include_str!(concat!(env!("OUT_DIR"), "/index"));

const BUNDLE: &str = "hulls-";
const LONG: &str = "long-";

#[derive(Default)]
struct File {
    /// `None` for a file on disk.
    packed: Option<&'static [u8]>,
    /// `None` inside for a file that is not a heavy lemma, or cannot be read as one.
    heavy: OnceLock<Option<Heavy>>,
}

/// The digest and the opening of a heavy lemma, from one reading.
struct Heavy {
    digest: String,
    head: Head,
    was_accepted: bool,
}

#[derive(Default)]
pub struct Files {
    pub root: PathBuf,
    files: HashMap<PathBuf, File>,
    /// The list that is built into the program.
    listed: Digests,
    record: Record,
    replays: bool,
    /// The budget for unpacking a file.
    scale: Scale,
}

fn packed_files() -> impl Iterator<Item = (&'static str, Option<&'static [u8]>)> {
    let mut rest = PACK;
    INDEX.lines().filter_map(|line| line.split_once(' ')).map(move |(length, name)| {
        (name, length.parse().ok().and_then(|length: usize| rest.split_off(..length)))
    })
}

fn built_in_digests() -> Digests {
    let list = packed_files().find(|(name, _)| *name == digests::LIST).and_then(|(_, list)| list);
    digests::parse(list.unwrap_or_default())
}

/// Whether this is the name of a heavy lemma.
pub fn is_heavy(file: &Path) -> bool {
    file.extension().is_some_and(|ending| ending == "gz")
        && file.parent().is_some_and(|folder| folder.ends_with("lemmas"))
}

/// The lemma that holds the codes and the short steps behind the tables without files at this length.
pub fn bundle_name(field: Field, n: usize) -> String {
    format!("{}{BUNDLE}{n}", field.prefix())
}

/// The bundles of the long tables: the codes of one dimension, and the refutations of one even distance.
pub fn long_codes_name(k: usize) -> String {
    format!("{LONG}codes-{k}")
}

pub fn long_bounds_name(d: usize) -> String {
    format!("{LONG}bounds-{d}")
}

pub fn is_bundle(file: &Path) -> bool {
    starts_with(file, &(field_of(file).prefix() + BUNDLE)) || starts_with(file, LONG)
}

/// Whether only the long tables need the file: it is one of their bundles, or a heavy code.
pub fn is_long(file: &Path) -> bool {
    starts_with(file, LONG) || (is_heavy(file) && starts_with(file, "some-"))
}

/// The field that the name of a file tells. It decides only when the file is read.
pub fn field_of(file: &Path) -> Field {
    let mut larger = Field::LARGER.iter().copied();
    larger.find(|field| starts_with(file, &field.prefix())).unwrap_or(Field::Binary)
}

fn starts_with(file: &Path, start: &str) -> bool {
    file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(start.as_bytes()))
}

/// Whether each cell of the table has a file. The others are derived from bundles.
pub fn has_files(table: Table) -> bool {
    table.is_plain() && table.field().is_binary()
}

impl Files {
    pub fn built_in(scale: Scale) -> Files {
        let root = PathBuf::from("certificates");
        let files = packed_files().filter(|(name, _)| *name != digests::LIST);
        let files =
            files.map(|(name, packed)| (root.join(name), File { packed, ..File::default() }));
        Files {
            files: files.collect(),
            root,
            listed: built_in_digests(),
            scale,
            ..Files::default()
        }
    }

    /// A heavy lemma is on file if its digest is built into the program or is in `record`.
    pub fn folder(root: &Path, record: Record, scale: Scale) -> Result<Files, Failure> {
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
        Ok(Files {
            root: root.to_owned(),
            files,
            listed: built_in_digests(),
            record,
            replays: false,
            scale,
        })
    }

    /// The same files, with none on file.
    pub fn replayed(self) -> Files {
        Files { replays: true, ..self }
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        let mut paths = Vec::from_iter(self.files.keys().cloned());
        paths.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        paths
    }

    pub fn is_built_in(&self, path: &Path) -> bool {
        self.files.get(path).is_some_and(|file| file.packed.is_some())
    }

    pub fn forget(&mut self, path: &Path) {
        self.files.remove(path);
    }

    /// The file of the cell or lemma `name`.
    pub fn find(&self, name: &str) -> Option<PathBuf> {
        find_lemma(self, &self.root.join("lemmas").join(name), name)
    }

    fn bytes(&self, path: &Path) -> Result<Cow<'static, [u8]>, Error> {
        let packed = self.files.get(path).and_then(|file| file.packed);
        packed.map_or_else(|| read::read_bytes(path).map(Cow::from), |bytes| Ok(bytes.into()))
    }

    /// The bytes of a file as it is stored.
    pub fn size(&self, path: &Path) -> u64 {
        match self.files.get(path).and_then(|file| file.packed) {
            Some(bytes) => bytes.len() as u64,
            None => fs::metadata(path).map_or(0, |data| data.len()),
        }
    }

    /// Reads a certificate for its claims. The checker reads it again, more strictly.
    pub fn skim(&self, path: &Path) -> Option<Certificate> {
        let bytes = self.bytes(path).ok()?;
        let content = read::unpack(path, &bytes, self.scale).ok()?;
        let certificate =
            serde_json::from_slice(&content).ok().or_else(|| read::parse(path, &bytes).ok());
        parts::join(path, certificate?, self.scale)
    }

    fn heavy(&self, path: &Path) -> Option<&Heavy> {
        let read = || {
            let bytes = self.bytes(path).ok()?;
            let content = read::unpack(path, &bytes, self.scale).ok()?;
            let digest = sha256(&content);
            let head = Head::read(&content[..])?;
            let is_listed = self.listed.values().any(|listed| *listed == digest);
            Some(Heavy { was_accepted: is_listed || self.record.has(&digest), digest, head })
        };
        self.files.get(path).filter(|_| is_heavy(path))?.heavy.get_or_init(read).as_ref()
    }

    /// The opening of a heavy lemma that need not be replayed.
    fn on_file(&self, path: &Path) -> Option<Head> {
        let heavy = if self.replays { None } else { self.heavy(path) };
        heavy.filter(|heavy| heavy.was_accepted).map(|heavy| heavy.head.clone())
    }

    /// The opening of a heavy lemma that is expected to be on file. A built-in one is unpacked only
    /// once a proof needs it.
    pub fn head(&self, path: &Path) -> Option<Head> {
        let Some(bytes) = self.files.get(path)?.packed else { return self.on_file(path) };
        let is_listed = is_heavy(path) && self.listed.contains_key(&digests::listed_name(path));
        (is_listed && !self.replays).then(|| Head::read(flate2::read::GzDecoder::new(bytes)))?
    }

    /// Records the heavy lemma as accepted, if it claims what the checker accepted, and returns
    /// its digest.
    pub fn remember(&self, path: &Path, accepted: &Statement) -> Option<&str> {
        let heavy = self.heavy(path).filter(|heavy| heavy.head.claim == *accepted)?;
        if !heavy.was_accepted {
            self.record.add(&heavy.digest);
        }
        Some(&heavy.digest)
    }
}

impl Store for Files {
    fn holds(&self, file: &Path) -> bool {
        self.files.contains_key(file)
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        match self.on_file(file) {
            Some(head) => Ok(Entry::OnFile(head.claim)),
            None => read::entry(file, &self.bytes(file)?, scale),
        }
    }

    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        Disk.part(file)
    }
}
