//! A certificate folder that is being regenerated. No file enters it before the checker has accepted
//! it, and lemmas go in before the files that use them, so the folder is valid whenever a run stops.

use super::lemma::Lemma;
use crate::check::batch::{find_lemma, folder_of};
use crate::check::read::{self, Disk};
use crate::check::{Certificate, Entry, Error, Statement, Store, check_files};
use crate::failure::Failure;
use crate::store::steps::{certificate, check_options, name_of};
use crate::store::write::{to_bytes, to_json, write_atomically};
use sha2::{Digest, Sha256};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// The list of the heavy lemmas that the checker has accepted, as `sha256sum` writes it.
const DIGESTS: &str = "accepted.sha256";

/// A lemma is heavy above this much work or this many bytes. It is then stored gzipped, and `table`
/// and `audit` replay it only on request. The lemmas of lengths up to 24 are always replayed.
fn is_heavy(lemma: &Lemma, file: &Certificate) -> bool {
    lemma.family.n > 25 && (lemma.work > 30_000_000 || to_json(file).len() > 100_000)
}

pub struct Folder {
    root: PathBuf,
    /// Files that wait for the checker, lemmas first.
    staged: Vec<(PathBuf, Vec<u8>)>,
    /// The claims of the files that the checker has accepted.
    accepted: BTreeMap<PathBuf, Statement>,
    lemmas: BTreeSet<String>,
    /// The lines of the list of digests.
    digests: BTreeSet<String>,
}

impl Folder {
    pub fn open(root: &Path) -> Result<Folder, Failure> {
        fs::create_dir_all(root).map_err(Failure::file(root))?;
        let (staged, accepted, lemmas, digests) = Default::default();
        let mut folder = Folder { root: root.to_owned(), staged, accepted, lemmas, digests };
        folder.read_digests()?;
        Ok(folder)
    }

    fn read_digests(&mut self) -> Result<(), Failure> {
        let list = self.root.join(DIGESTS);
        match fs::read(&list) {
            Ok(bytes) => {
                self.digests.extend(String::from_utf8_lossy(&bytes).lines().map(str::to_owned))
            }
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => {}
            Err(cause) => return Err(Failure::file(&list)(cause)),
        }
        Ok(())
    }

    fn path(&self, name: &str, ending: &str) -> PathBuf {
        self.root.join(folder_of(name)).join(format!("{name}.{ending}"))
    }

    /// The stored file about the same cell as `claim`, and its unchecked contents.
    pub fn stored(&self, claim: &Statement) -> Option<(PathBuf, Result<Certificate, Error>)> {
        let name = name_of(claim);
        let file = find_lemma(&Disk, &self.path(&name, "json"), &name)?;
        let contents = read::read_file(&file);
        Some((file, contents))
    }

    /// Whether the checker accepts a stored file.
    pub fn accepts(&self, file: &Path) -> bool {
        check_files(self, &[file.to_owned()], &check_options()).iter().all(Result::is_ok)
    }

    /// Moves a file that cannot be used out of the way, and returns its new name.
    pub fn set_aside(&self, file: &Path) -> Result<PathBuf, Failure> {
        let bytes = fs::read(file).map_err(Failure::file(file))?;
        let kept = file.with_extension(format!("{:.8x}.rejected", Sha256::digest(&bytes)));
        fs::rename(file, &kept).map_err(Failure::file(file))?;
        Ok(kept)
    }

    pub fn stage(&mut self, certificate: &Certificate) -> Result<(), Failure> {
        self.stage_as(certificate, "json")
    }

    fn stage_as(&mut self, certificate: &Certificate, ending: &str) -> Result<(), Failure> {
        let file = self.path(&name_of(&certificate.claim), ending);
        let bytes = to_bytes(&file, certificate)?;
        if self.digest_line(&file, &bytes).is_some_and(|line| self.digests.contains(&line)) {
            self.accepted.insert(file.clone(), certificate.claim.clone());
        } else {
            self.accepted.remove(&file);
        }
        self.staged.push((file, bytes));
        Ok(())
    }

    /// Stages the lemma, and those below it, unless that was done before.
    pub fn stage_lemma(&mut self, lemma: &Lemma) -> Result<(), Failure> {
        let mut fresh = Vec::new();
        lemma.closure(&mut self.lemmas, &mut fresh);
        fresh.into_iter().try_for_each(|lemma| {
            let file = certificate(Vec::new(), lemma.step.clone());
            self.stage_as(&file, if is_heavy(lemma, &file) { "json.gz" } else { "json" })
        })
    }

    fn digest_line(&self, file: &Path, bytes: &[u8]) -> Option<String> {
        let name = file.file_name()?.to_str().filter(|name| name.ends_with(".gz"))?;
        Some(format!("{:x}  lemmas/{name}", Sha256::digest(bytes)))
    }

    /// Has the staged files checked, and writes them.
    pub fn commit(&mut self) -> Result<(), Failure> {
        let files: Vec<PathBuf> = self.staged.iter().map(|(file, _)| file.clone()).collect();
        let facts = check_files(self, &files, &check_options())
            .into_iter()
            .collect::<Result<Vec<_>, Error>>()?;
        let mut lines = Vec::new();
        for ((file, bytes), fact) in std::mem::take(&mut self.staged).into_iter().zip(facts) {
            write_atomically(&file, &bytes)?;
            let twin = twin_of(&file);
            match fs::remove_file(&twin) {
                Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
                    return Err(Failure::file(&twin)(cause));
                }
                _ => {}
            }
            lines.extend(self.digest_line(&file, &bytes));
            self.accepted.insert(file, fact.statement().clone());
        }
        if lines.is_empty() {
            return Ok(());
        }
        // Another run may have added lines. Those of the files just written replace any older ones.
        self.read_digests()?;
        let name = |line: &String| line.split_whitespace().last().map(str::to_owned);
        let by_name: BTreeMap<_, &String> =
            self.digests.iter().chain(&lines).map(|line| (name(line), line)).collect();
        let present = by_name
            .into_iter()
            .filter(|(name, _)| name.as_ref().is_some_and(|name| self.root.join(name).is_file()));
        let list: String = present.map(|(_, line)| format!("{line}\n")).collect();
        write_atomically(&self.root.join(DIGESTS), list.as_bytes())
    }

    fn staged(&self, file: &Path) -> Option<&[u8]> {
        self.staged.iter().find(|(path, _)| path == file).map(|(_, bytes)| &bytes[..])
    }
}

/// The name of the same certificate with or without compression.
fn twin_of(file: &Path) -> PathBuf {
    let is_gzipped = file.extension().is_some_and(|ending| ending == "gz");
    file.with_extension(if is_gzipped { "" } else { "json.gz" })
}

impl Store for Folder {
    fn holds(&self, file: &Path) -> bool {
        self.staged(file).is_some() || (self.staged(&twin_of(file)).is_none() && Disk.holds(file))
    }

    fn read(&self, file: &Path) -> Result<Entry, Error> {
        match (self.accepted.get(file), self.staged(file)) {
            (Some(claim), _) => Ok(Entry::OnFile(claim.clone())),
            (None, Some(bytes)) => read::parse(file, bytes).map(Entry::Certificate),
            (None, None) => Disk.read(file),
        }
    }
}
