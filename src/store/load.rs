//! Reads files into proofs, without checking them. A step counts if all its premises are there,
//! whatever the rest of its file lacks.

use super::Known;
use super::files::{Files, is_heavy};
use super::head::Head;
use super::proof::{Cost, Origin, Proof, Technique, WORK_PER_BYTE};
use crate::check::Step;
use crate::check::driver::certificate::require_name;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The longest chain of steps that is followed, so that no folder can exhaust the stack.
const MAX_DEPTH: usize = 500;

/// A proof, or else the names of the absent files that it needs. There are none if it is
/// unreadable, circular or too deep.
type Loaded = Result<Arc<Proof>, BTreeSet<String>>;

#[derive(Clone, Default)]
pub struct Loader {
    pub known: Known,
    pub files: HashMap<PathBuf, Loaded>,
    /// Whether the lemmas that are on file are read too.
    pub reads_heavy: bool,
}

impl Loader {
    /// `users` counts the files that wait for this one.
    pub fn load(&mut self, files: &Files, file: &Path, users: usize) -> Loaded {
        if let Some(loaded) = self.files.get(file) {
            return loaded.clone();
        }
        self.files.insert(file.to_owned(), Err(BTreeSet::new()));
        let loaded = self.read(files, file, users).unwrap_or(Err(BTreeSet::new()));
        self.files.insert(file.to_owned(), loaded.clone());
        loaded
    }

    fn read(&mut self, files: &Files, file: &Path, users: usize) -> Option<Loaded> {
        let name = file.file_name()?.to_str()?.split('.').next()?;
        let lemma = files.find(name).is_some_and(|found| found == file).then(|| name.to_owned());
        let origin =
            |step: &str, lemma| Some(Origin { file: file.into(), step: step.into(), lemma });
        let stays_unread = !self.reads_heavy && lemma.is_some() && users < MAX_DEPTH;
        // A code is small, and is read for its matrix even if its distance is on file.
        let head = stays_unread.then(|| files.head(file)).flatten();
        if let Some(Head { claim, uses, technique }) =
            head.filter(|head| head.technique != Technique::Elementary)
        {
            let work = files.size(file).saturating_mul(WORK_PER_BYTE[technique as usize]);
            let own = Cost { is_heavy: true, work };
            let origin = origin(name, lemma);
            let premises = self.premises(files, &uses, &BTreeMap::new(), users)?;
            return Some(premises.and_then(|premises| {
                self.keep(Proof::join(claim, Err(technique), premises, origin, own))
            }));
        }
        let certificate = files.skim(file).filter(|_| users < MAX_DEPTH)?;
        let last = certificate.proof.last().filter(|step| step.claim == certificate.claim);
        let (last, mut steps) = (last?.name.clone(), BTreeMap::<String, Loaded>::new());
        for Step { name, claim, uses, rule } in certificate.proof {
            let premises = self.premises(files, &uses, &steps, users)?;
            let own = Cost { is_heavy: is_heavy(file), ..Cost::of(&claim, &rule, None) };
            let origin = origin(&name, lemma.clone().filter(|_| name == last));
            let loaded = premises.and_then(|premises| {
                self.keep(Proof::join(claim, Ok(rule), premises, origin, own))
            });
            steps.insert(name, loaded);
        }
        steps.remove(&last)
    }

    /// The earlier `steps` and the lemmas that a step uses. `None` if a name is malformed.
    fn premises(
        &mut self,
        files: &Files,
        uses: &[String],
        steps: &BTreeMap<String, Loaded>,
        users: usize,
    ) -> Option<Result<Vec<Arc<Proof>>, BTreeSet<String>>> {
        let mut premises = Vec::new();
        let mut lacking = BTreeSet::new();
        for used in uses {
            require_name(used).ok()?;
            let stored = || Some(self.load(files, &files.find(used)?, users + 1));
            match steps.get(used).cloned().or_else(stored) {
                Some(Ok(premise)) if premise.depth >= MAX_DEPTH => {}
                Some(Ok(premise)) => premises.push(premise),
                Some(Err(names)) => lacking.extend(names),
                None => lacking.extend([used.clone()]),
            }
        }
        Some(if premises.len() == uses.len() { Ok(premises) } else { Err(lacking) })
    }

    fn keep(&mut self, proof: Arc<Proof>) -> Loaded {
        self.known.record(&proof);
        Ok(proof)
    }
}
