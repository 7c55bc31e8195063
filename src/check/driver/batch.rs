//! Checks certificates together with the lemmas that they use.
//!
//! A file is sound if each step follows from the *claims* of its premises, which can be tested for
//! all files at once. It is proved if it is sound and its lemmas are proved, which is settled
//! afterwards, lemmas first. Files that wait for each other are never proved.

use super::budget::Scale;
use super::certificate::Certificate;
use super::error::Error;
use super::options::Options;
use super::part::read_part;
use super::store::{Entry, Store, find_lemma};
use super::threads::Threads;
use crate::check::model::{MAX_STATED_LENGTH, Statement};
use crate::check::rules::cover::Cover;
use crate::check::rules::{Account, Allowance, Cause, Dispatcher};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::{Path, PathBuf};

/// A statement whose proof the checker has accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    statement: Statement,
    on_file: BTreeSet<PathBuf>,
    /// Whether the claim is of a code, and a word of weight exactly d was seen in it.
    is_attained: bool,
}

impl Fact {
    pub fn statement(&self) -> &Statement {
        &self.statement
    }

    /// The files that the proof rests on and that were not replayed: see [`Entry::OnFile`].
    pub fn on_file(&self) -> &BTreeSet<PathBuf> {
        &self.on_file
    }
}

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_attained { write!(f, "{:#}", self.statement) } else { self.statement.fmt(f) }
    }
}

/// Checks a certificate that uses no other file. `label` names it in messages. It is
/// the caller's own work and no file, so it has no budget.
pub fn check(label: &str, certificate: &Certificate, options: &Options) -> Result<Fact, Error> {
    let part = |_: &str, _: &str| Err(Cause::Part { why: "it lies in another file".to_owned() });
    Threads::run(options, |threads| {
        check_steps(Path::new(label), certificate, |_| None, part, Allowance::UNLIMITED, threads)
    })
}

/// What is kept of a file. Its proof is read again in its turn, so that memory does not grow with
/// the number of files, unless it came through a pipe.
struct Skimmed {
    claim: Statement,
    lemmas: BTreeMap<String, PathBuf>,
    piped: Option<Entry>,
}

fn load(store: &dyn Store, file: &Path, scale: Scale) -> Result<Skimmed, Error> {
    let entry = store.read(file, scale)?;
    let mut lemmas = BTreeMap::new();
    if let Entry::Certificate(certificate, _) = &entry {
        let steps: BTreeSet<&String> = certificate.proof.iter().map(|step| &step.name).collect();
        let used: BTreeSet<&String> =
            certificate.proof.iter().flat_map(|step| &step.uses).collect();
        let outside = used.difference(&steps);
        lemmas.extend(
            outside.filter_map(|&name| Some((name.clone(), find_lemma(store, file, name)?))),
        );
    }
    let claim = entry.claim().clone();
    let longest = match &entry {
        Entry::Certificate(certificate, _) => certificate.longest(),
        Entry::OnFile(_) => MAX_STATED_LENGTH,
    };
    let valid = claim.validate_up_to(longest);
    valid.map_err(|cause| Error::malformed(file, cause))?;
    Ok(Skimmed { claim, lemmas, piped: (file.exists() && !file.is_file()).then_some(entry) })
}

/// Checks that the file's claim follows from those of its lemmas.
fn check_file(
    store: &dyn Store,
    file: &Path,
    loaded: &BTreeMap<PathBuf, Skimmed>,
    threads: &Threads,
) -> Result<Fact, Error> {
    let own = &loaded[file];
    let entry = match &own.piped {
        Some(entry) => entry,
        None => &store.read(file, threads.options.scale)?,
    };
    if *entry.claim() != own.claim {
        return Err(Error::unreadable(file, "the file changed while it was checked"));
    }
    let Entry::Certificate(certificate, allowance) = entry else {
        let on_file = BTreeSet::from([file.to_owned()]);
        return Ok(Fact { statement: own.claim.clone(), on_file, is_attained: false });
    };
    let lemma = |name: &str| Some(&loaded.get(own.lemmas.get(name)?)?.claim);
    let part =
        |step: &str, digest: &str| read_part(store, file, step, digest, threads.options.scale);
    check_steps(file, certificate, lemma, part, *allowance, threads)
}

/// Checks the files and their lemmas, each once. Returns one result for each of `files`.
pub fn check_files(
    store: &dyn Store,
    files: &[PathBuf],
    options: &Options,
) -> Vec<Result<Fact, Error>> {
    Threads::run(options, |threads| settle(store, files, threads))
}

fn settle(store: &dyn Store, files: &[PathBuf], threads: &Threads) -> Vec<Result<Fact, Error>> {
    let mut loaded: BTreeMap<PathBuf, Skimmed> = BTreeMap::new();
    let mut settled: BTreeMap<PathBuf, Result<Fact, Error>> = BTreeMap::new();
    let mut wanted: BTreeSet<PathBuf> = files.iter().cloned().collect();
    while !wanted.is_empty() {
        let round: Vec<PathBuf> = std::mem::take(&mut wanted).into_iter().collect();
        let outcomes =
            threads.map(&round, usize::MAX, |file| load(store, file, threads.options.scale));
        for (file, outcome) in round.iter().zip(outcomes) {
            match outcome {
                Ok(entry) => {
                    wanted.extend(entry.lemmas.values().cloned());
                    loaded.insert(file.clone(), entry);
                }
                Err(error) => drop(settled.insert(file.clone(), Err(error))),
            }
        }
        wanted.retain(|file| !loaded.contains_key(file) && !settled.contains_key(file));
    }

    let entries: Vec<(&PathBuf, &Skimmed)> = loaded.iter().collect();
    threads.report(|progress| progress.files.known += entries.len());
    let sound = threads.map(&entries, usize::MAX, |(file, _)| {
        let outcome = check_file(store, file, &loaded, threads);
        threads.report(|progress| progress.files.done += 1);
        outcome
    });

    let mut users: BTreeMap<&PathBuf, Vec<usize>> = BTreeMap::new();
    let mut waiting = vec![0; entries.len()];
    for (i, (_, own)) in entries.iter().enumerate() {
        for lemma in own.lemmas.values().filter(|&lemma| loaded.contains_key(lemma)) {
            users.entry(lemma).or_default().push(i);
            waiting[i] += 1;
        }
    }
    let mut ready: Vec<usize> = (0..entries.len()).filter(|&i| waiting[i] == 0).collect();
    while let Some(i) = ready.pop() {
        let (file, own) = entries[i];
        let inherited = own.lemmas.values().try_fold(BTreeSet::new(), |all, lemma| {
            Ok(&all | settled[lemma].as_ref().map_err(Error::clone)?.on_file())
        });
        let fact = inherited.and_then(|inherited| {
            let own = sound[i].clone()?;
            Ok(Fact { on_file: &inherited | &own.on_file, ..own })
        });
        settled.insert(file.clone(), fact);
        for &user in users.get(file).into_iter().flatten() {
            waiting[user] -= 1;
            if waiting[user] == 0 {
                ready.push(user);
            }
        }
    }

    let circular = |file: &PathBuf| {
        let stuck = loaded[file].lemmas.iter().filter(|(_, lemma)| !settled.contains_key(*lemma));
        let names: Vec<&String> = stuck.map(|(name, _)| name).collect();
        Err(Error::malformed(file, format!("the lemmas {names:?} rest on a circular argument")))
    };
    files.iter().map(|file| settled.get(file).cloned().unwrap_or_else(|| circular(file))).collect()
}

/// The result is a fact only once the lemmas are.
fn check_steps<'a>(
    file: &Path,
    certificate: &'a Certificate,
    lemma: impl Fn(&str) -> Option<&'a Statement>,
    part: impl Fn(&str, &str) -> Result<(Cover, Allowance), Cause>,
    allowance: Allowance,
    threads: &Threads,
) -> Result<Fact, Error> {
    let is_cancelled = || threads.options.observer.is_cancelled();
    let account = Account::new(allowance, &is_cancelled);
    certificate.check(file, lemma, part, &Dispatcher::new(&account, threads))?;
    let is_attained = certificate.is_attained();
    Ok(Fact { statement: certificate.claim.clone(), on_file: BTreeSet::new(), is_attained })
}
