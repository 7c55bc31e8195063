//! A certificate folder that is being regenerated. No file enters it before the checker has accepted
//! it, and lemmas go in before the files that use them, so the folder is valid whenever a run stops.

use super::Facts;
use super::witness::{Given, codes_in};
use crate::check::driver::read::sha256;
use crate::check::driver::read::{self, Disk};
use crate::check::driver::store::{FOLDERS, folder_of};
use crate::check::{Entry, Error, Rule, Scale, Statement, Store, check_files};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::store::Proof;
use crate::store::digests::{self, Digests, Record};
use crate::store::files::{Files, is_bundle, is_heavy, is_long};
use crate::store::lock::Lock;
use crate::store::proof::Cost;
use crate::store::steps::name_of;
use crate::store::write::{to_bytes, write_atomically};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

pub struct Folder<'a> {
    root: &'a Path,
    budget: &'a Budget,
    /// The files that were there and that the checker accepted, and why it refused the others.
    pub stored: Facts,
    refused: BTreeMap<PathBuf, String>,
    /// The claims of the files that need no further check.
    accepted: BTreeMap<PathBuf, Statement>,
    /// The digests of the heavy ones among them.
    heavy: Digests,
    /// Files that wait for the checker, lemmas first.
    staged: Vec<(PathBuf, Vec<u8>)>,
    /// The cost of each lemma that this run has staged.
    lemmas: BTreeMap<String, Cost>,
    /// Keeps other runs out, which would replace files that they have not seen.
    _lock: Option<Lock>,
}

impl<'a> Folder<'a> {
    /// Waits for any other run in the folder, checks what it holds, and returns its codes too.
    pub fn open(root: &'a Path, budget: &'a Budget) -> Result<(Self, Vec<Given>), Failure> {
        let lock = Lock::take(root, budget)?;
        let mut files = Files::folder(root, Record::outside(root), budget.check)?;
        let paths = files.paths();
        let light = paths.par_iter().filter(|file| !is_heavy(file) && !is_long(file));
        let codes = light.flat_map_iter(|file| codes_in(file).unwrap_or_default()).collect();
        let mut accepted = BTreeMap::new();
        let mut refused = BTreeMap::new();
        let mut heavy = Digests::new();
        let outcomes = check_files(&files, &paths, &budget.check_options());
        for (file, outcome) in paths.into_iter().zip(outcomes) {
            match outcome.map(|fact| fact.statement().clone()) {
                Ok(claim) => {
                    // It still serves as a lemma, but its place may be needed.
                    let name = name_of(&claim);
                    if !is_bundle(&file)
                        && file.with_extension("").file_stem() != Some(name.as_ref())
                    {
                        refused.insert(file.clone(), format!("{}: proves {claim}", file.display()));
                    }
                    if let Some(digest) = files.remember(&file, &claim) {
                        heavy.insert(digests::listed_name(&file), digest.to_owned());
                    }
                    accepted.insert(file, claim);
                }
                // The file may well be right, so it must not be replaced.
                Err(error) if error.is_undecided() => return Err(error.into()),
                Err(error) => {
                    files.forget(&file);
                    refused.insert(file, error.to_string());
                }
            }
        }
        let stored = Facts::new(files, budget);
        let (staged, lemmas) = Default::default();
        Ok((
            Folder { root, budget, stored, refused, accepted, heavy, staged, lemmas, _lock: lock },
            codes,
        ))
    }

    /// Stages the file of a cell, with its code and the reduction that it starts from, after a file
    /// for each lemma below it.
    pub fn stage_cell(&mut self, cell: &Proof) -> Result<(), Failure> {
        let cites = |step: &Proof| match (&step.origin, &step.rule) {
            (Some(_), _) => step.is_a_file(),
            (_, Some(Rule::Witness(_) | Rule::Periodic)) => false,
            (_, Some(Rule::Reduce(_))) => step.claim.excluded() != cell.claim.excluded(),
            _ => true,
        };
        // A step of a bundle has no file to cite.
        self.stage_lemmas(cell, &cites, &|step| step.origin.is_none() || step.is_a_file())?;
        self.stage(name_of(&cell.claim), cell, &cites)
    }

    /// Stages a bundle with all steps below `root` but those that it `cites`, after a file for each of
    /// those. A lemma that has a file keeps it, since files of earlier versions may cite it.
    pub fn stage_bundle(
        &mut self,
        name: String,
        root: &Proof,
        cites: &dyn Fn(&Proof) -> bool,
    ) -> Result<(), Failure> {
        let stored = self.accepted.iter().filter(|(file, _)| !self.refused.contains_key(*file));
        for (_, claim) in stored.filter(|(_, claim)| !matches!(claim, Statement::Cell(_))) {
            self.lemmas.insert(name_of(claim), Cost::default());
        }
        self.stage_lemmas(root, cites, cites)?;
        self.stage(name, root, cites)
    }

    /// Stages each new lemma below `root` that it `cites`. A lemma holds the steps that it does not
    /// cite in turn.
    fn stage_lemmas(
        &mut self,
        root: &Proof,
        cites: &dyn Fn(&Proof) -> bool,
        cites_in_turn: &dyn Fn(&Proof) -> bool,
    ) -> Result<(), Failure> {
        let is_new = |step: &Proof| {
            let is_lemma = matches!(step.claim, Statement::None(_) | Statement::Skips(_));
            step.origin.is_none() && (is_lemma || step.own.is_heavy)
        };
        for lemma in root.steps(&is_new).into_iter().filter(|step| is_new(step) && cites(step)) {
            let name = name_of(&lemma.claim);
            if self.lemmas.get(&name).is_none_or(|staged| lemma.cost < *staged) {
                self.lemmas.insert(name.clone(), lemma.cost);
                self.stage(name, lemma, cites_in_turn)?;
            }
        }
        Ok(())
    }

    fn stage(
        &mut self,
        name: String,
        proof: &Proof,
        cites: &dyn Fn(&Proof) -> bool,
    ) -> Result<(), Failure> {
        let folder = folder_of(&name, &FOLDERS);
        let ending = if proof.own.is_heavy { "json.gz" } else { "json" };
        let file = self.root.join(folder).join(format!("{name}.{ending}"));
        let bytes = to_bytes(&file, &proof.certificate(cites));
        if !fs::read(&file).is_ok_and(|old| old == bytes) {
            self.accepted.remove(&file);
        }
        self.staged.retain(|(earlier, _)| *earlier != file && *earlier != twin_of(&file));
        self.staged.push((file, bytes));
        Ok(())
    }

    /// Has the staged files checked, and writes them.
    pub fn commit(&mut self) -> Result<(), Failure> {
        let files: Vec<PathBuf> = self.staged.iter().map(|(file, _)| file.clone()).collect();
        let facts: Result<Vec<_>, _> =
            check_files(self, &files, &self.budget.check_options()).into_iter().collect();
        for ((file, bytes), fact) in std::mem::take(&mut self.staged).into_iter().zip(facts?) {
            let twin = twin_of(&file);
            for old in [&file, &twin] {
                if let Some(error) = self.refused.remove(old)
                    && let Some(contents) = fs::read(old).ok().filter(|contents| *contents != bytes)
                {
                    let kept = old.with_extension(format!("{:.8}.rejected", sha256(&contents)));
                    fs::rename(old, &kept).map_err(Failure::file(old))?;
                    self.budget.remark(format!("{error}; kept as {}", kept.display()));
                }
            }
            write_atomically(&file, &bytes)?;
            if let Err(cause) = fs::remove_file(&twin)
                && cause.kind() != io::ErrorKind::NotFound
            {
                return Err(Failure::file(&twin)(cause));
            }
            if is_heavy(&file) {
                let digest = sha256(&read::unpack(&file, &bytes, Scale::UNLIMITED)?);
                Record::outside(self.root).add(&digest);
                self.heavy.insert(digests::listed_name(&file), digest);
            } else if is_heavy(&twin) {
                self.heavy.remove(&digests::listed_name(&twin));
            }
            self.accepted.insert(file, fact.statement().clone());
        }
        let is_needed = !self.heavy.is_empty() || self.root.join(digests::LIST).exists();
        if is_needed { digests::write(self.root, &self.heavy) } else { Ok(()) }
    }

    fn staged(&self, file: &Path) -> Option<&[u8]> {
        self.staged.iter().find(|(path, _)| path == file).map(|(_, bytes)| &bytes[..])
    }
}

/// Whether the step has a file of its own, or is to get one, so that a bundle only cites it.
pub fn is_outside_bundles(step: &Proof) -> bool {
    match (&step.origin, &step.rule) {
        (Some(_), _) => step.is_a_file(),
        (_, rule) => !matches!(rule, Some(Rule::Witness(_) | Rule::Reduce(_))),
    }
}

/// The name of the same certificate with or without compression.
fn twin_of(file: &Path) -> PathBuf {
    let is_gzipped = file.extension().is_some_and(|ending| ending == "gz");
    file.with_extension(if is_gzipped { "" } else { "json.gz" })
}

impl Store for Folder<'_> {
    fn holds(&self, file: &Path) -> bool {
        self.staged(file).is_some() || (self.staged(&twin_of(file)).is_none() && Disk.holds(file))
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        match (self.accepted.get(file), self.staged(file)) {
            (Some(claim), _) => Ok(Entry::OnFile(claim.clone())),
            (None, Some(bytes)) => read::entry(file, bytes, Scale::UNLIMITED),
            (None, None) => Disk.read(file, scale),
        }
    }

    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        Disk.part(file)
    }
}
