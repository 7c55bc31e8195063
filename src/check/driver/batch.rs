//! Checks certificates together with the lemmas that they use.
//!
//! A file is sound if each step follows from the *claims* of its premises, which can be tested for
//! all files at once. It is proved if it is sound and its lemmas are proved, which is settled
//! afterwards, lemmas first. Files that wait for each other are never proved.

use super::certificate::{MAX_PREMISES, Step, require_name};
use super::error::{Error, Reason, require};
use super::threads::Crew;
use crate::check::model::family::MAX_STATED_LENGTH;
use crate::check::rules::meter::{Account, Budget, Scale};
use crate::check::rules::witness;
use crate::check::{Certificate, Options, Statement};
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

/// What a [`Store`] holds under a file name.
pub enum Entry {
    Certificate(Certificate, Budget),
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

/// Checks a certificate that uses no lemma from another file. `label` names it in messages. It is
/// the caller's own work and no file, so it has no budget.
pub fn check(label: &str, certificate: &Certificate, options: &Options) -> Result<Fact, Error> {
    Crew::run(options, |crew| {
        check_steps(Path::new(label), certificate, |_| None, Budget::UNLIMITED, crew)
    })
}

/// What is kept of a file. Its proof is read again in its turn, so that memory does not grow with
/// the number of files, unless it came through a pipe.
struct Loaded {
    claim: Statement,
    lemmas: BTreeMap<String, PathBuf>,
    piped: Option<Entry>,
}

fn load(store: &dyn Store, file: &Path, scale: Scale) -> Result<Loaded, Error> {
    let (entry, mut lemmas) = (store.read(file, scale)?, BTreeMap::new());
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
    valid.map_err(|reason| Error::Malformed { file: file.to_owned(), reason })?;
    Ok(Loaded { claim, lemmas, piped: (file.exists() && !file.is_file()).then_some(entry) })
}

/// Checks that the file's claim follows from those of its lemmas.
fn check_file(
    store: &dyn Store,
    file: &Path,
    loaded: &BTreeMap<PathBuf, Loaded>,
    scale: Scale,
    crew: &Crew,
) -> Result<Fact, Error> {
    let own = &loaded[file];
    let entry = match &own.piped {
        Some(entry) => entry,
        None => &store.read(file, scale)?,
    };
    if *entry.claim() != own.claim {
        let reason = Reason::Stated("the file changed while it was checked".to_owned());
        return Err(Error::Unreadable { file: file.to_owned(), reason });
    }
    let Entry::Certificate(certificate, budget) = entry else {
        let on_file = BTreeSet::from([file.to_owned()]);
        return Ok(Fact { statement: own.claim.clone(), on_file, is_attained: false });
    };
    let lemma = |name: &str| Some(&loaded.get(own.lemmas.get(name)?)?.claim);
    check_steps(file, certificate, lemma, *budget, crew)
}

/// Checks the files and their lemmas, each once. Returns one result for each of `files`.
pub fn check_files(
    store: &dyn Store,
    files: &[PathBuf],
    options: &Options,
) -> Vec<Result<Fact, Error>> {
    Crew::run(options, |crew| settle(store, files, options.scale, crew))
}

fn settle(
    store: &dyn Store,
    files: &[PathBuf],
    scale: Scale,
    crew: &Crew,
) -> Vec<Result<Fact, Error>> {
    let mut loaded: BTreeMap<PathBuf, Loaded> = BTreeMap::new();
    let mut settled: BTreeMap<PathBuf, Result<Fact, Error>> = BTreeMap::new();
    let mut wanted: BTreeSet<PathBuf> = files.iter().cloned().collect();
    while !wanted.is_empty() {
        let round: Vec<PathBuf> = std::mem::take(&mut wanted).into_iter().collect();
        let outcomes = crew.map(&round, usize::MAX, |file| load(store, file, scale));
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

    let entries: Vec<(&PathBuf, &Loaded)> = loaded.iter().collect();
    crew.files.expect(entries.len());
    let sound = crew.map(&entries, usize::MAX, |(file, _)| {
        let outcome = check_file(store, file, &loaded, scale, crew);
        crew.files.tick();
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
        let reason = Reason::Stated(format!("the lemmas {names:?} rest on a circular argument"));
        Err(Error::Malformed { file: file.clone(), reason })
    };
    files.iter().map(|file| settled.get(file).cloned().unwrap_or_else(|| circular(file))).collect()
}

/// The result is a fact only once the lemmas are.
fn check_steps<'a>(
    file: &Path,
    certificate: &'a Certificate,
    lemma: impl Fn(&str) -> Option<&'a Statement>,
    budget: Budget,
    crew: &Crew,
) -> Result<Fact, Error> {
    certificate.validate().map_err(|reason| Error::Malformed { file: file.to_owned(), reason })?;
    let mut pending: BTreeSet<&str> =
        certificate.proof.iter().map(|step| step.name.as_str()).collect();
    let mut proved: BTreeMap<&str, &Statement> = BTreeMap::new();
    let (account, mut witness_work) = (Account::new(budget), 0);
    for step in &certificate.proof {
        let rejected = |reason: Reason| match reason {
            Reason::Budget { .. } => Error::OverBudget { file: file.to_owned(), reason },
            _ => Error::Step { file: file.to_owned(), step: step.name.clone(), reason },
        };
        validate_step(step, &pending, certificate.longest()).map_err(rejected)?;
        let mut premises = Vec::new();
        for name in &step.uses {
            let premise = proved.get(name.as_str()).copied().or_else(|| lemma(name));
            premises.push(premise.ok_or_else(|| Error::MissingLemma {
                file: file.to_owned(),
                step: step.name.clone(),
                lemma: name.clone(),
            })?);
        }
        require_statements_of(certificate.version, step, &premises).map_err(rejected)?;
        step.check(&premises, &mut witness_work, &account, crew).map_err(rejected)?;
        pending.remove(step.name.as_str());
        proved.insert(&step.name, &step.claim);
    }
    let is_attained = certificate.proof.last().is_some_and(witness::is_attained);
    Ok(Fact { statement: certificate.claim.clone(), on_file: BTreeSet::new(), is_attained })
}

/// A file of an earlier version holds only what the checker of that version would accept.
fn require_statements_of(version: u64, step: &Step, premises: &[&Statement]) -> Result<(), Reason> {
    let needed = step.rule.version();
    require!(needed <= version, "the rule needs format version {needed}, found {version}");
    for statement in premises.iter().copied().chain([&step.claim]) {
        let needed = statement.version();
        require!(needed <= version, "{statement} needs format version {needed}, found {version}");
    }
    Ok(())
}

/// `pending` holds the names of the steps that are not yet proved.
fn validate_step(step: &Step, pending: &BTreeSet<&str>, longest: usize) -> Result<(), Reason> {
    require_name(&step.name)?;
    require!(pending.contains(step.name.as_str()), "an earlier step has the same name");
    require!(step.uses.len() <= MAX_PREMISES, "more than the limit of {MAX_PREMISES} premises");
    for name in &step.uses {
        require_name(name)?;
        require!(
            !pending.contains(name.as_str()),
            "circular: {name:?} is this step or a later one"
        );
    }
    step.claim.validate_up_to(longest)
}
