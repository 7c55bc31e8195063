//! The store of facts. It chooses the best proofs for a cell by their claims, and hands out the
//! cell only once the checker has accepted them in this run.

use super::assemble::cap;
use super::checked_codes::{CheckedCodes, lacks_matrix};
use super::shelf::Shelf;
use super::submission::{Overlay, Submission};
use super::{Cell, Formula, closed};
use crate::check::driver::progress::Observer;
use crate::check::{
    CellClaim, Certificate, Class, Entry, Error, Fact, Family, Field, MAX_CLASS_DIMENSION,
    MAX_LENGTH, Place, Scale, Statement, Store, Table, check_files, period_and_slope,
};
use crate::engines::search::long::{LEAST_DIMENSION, LONGEST_TABLE};
use crate::limits::Budget;
use crate::store::files::{Files, bundle_name, has_files, is_bundle, is_long, long_codes_name};
use crate::store::load::Loader;
use crate::store::steps::name_of;
use crate::store::{Answer, Known, Proof};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::sync::{Arc, OnceLock};

/// The greatest length at which a bundle would hold this table. Only the first few hulls go on for ever.
pub fn longest_bundled(table: Table) -> usize {
    let (largest_long_hull, longest_of_any_hull) = match table.field() {
        Field::Binary => (2, 22),
        Field::Ternary => (1, 17),
        Field::Quaternary => (1, 14),
    };
    let hull = table.conditions(0).hull.least;
    if hull <= largest_long_hull { MAX_LENGTH } else { longest_of_any_hull }
}

pub struct Facts {
    files: Arc<Files>,
    loaded: Arc<[OnceLock<Loader>; Shelf::COUNT]>,
    /// The claims of the user's own steps, which the checker has accepted, by the names that cite them.
    given: Vec<(String, Statement)>,
    budget: Budget,
}

impl Facts {
    pub fn new(files: Files, budget: &Budget) -> Facts {
        let files = Arc::new(files);
        Facts { files, loaded: Arc::default(), given: Vec::new(), budget: budget.clone() }
    }

    /// These files cannot change, so a process reads them once. Every call checks what it uses anew.
    pub fn built_in(budget: &Budget) -> Facts {
        static READ: OnceLock<Facts> = OnceLock::new();
        if budget.check != Scale::DEFAULT {
            return Facts::new(Files::built_in(budget.check), budget);
        }
        let Facts { files, loaded, .. } =
            READ.get_or_init(|| Facts::new(Files::built_in(budget.check), &Budget::default()));
        let budget = budget.clone();
        Facts { files: files.clone(), loaded: loaded.clone(), given: Vec::new(), budget }
    }

    /// What the checks of these facts run on.
    pub fn budget(&self) -> &Budget {
        &self.budget
    }

    fn loaded(&self, shelf: Shelf) -> &Loader {
        self.loaded[shelf.index()].get_or_init(|| {
            let mut loader =
                shelf.below().map_or_else(Loader::default, |own| self.loaded(own).clone());
            for file in self.files.paths().iter().filter(|file| Shelf::of_file(file) == shelf) {
                let _ = loader.load(&self.files, file, 0);
            }
            loader
        })
    }

    /// All that the files of the plain tables claim. The planner starts from a copy.
    pub fn known(&self) -> &Known {
        &self.loaded(Shelf::Cells).known
    }

    /// The same with all that bears on this cell.
    pub fn known_at(&self, place: Place) -> &Known {
        &self.loaded(Shelf::of_place(place)).known
    }

    /// The same for any family.
    pub fn known_about(&self, family: &Family) -> &Known {
        self.known_at(Table::so(family.field()).at(family.n(), family.k()))
    }

    /// All that any file claims about this field, but for the long tables.
    pub fn all_known(&self, field: Field) -> &Known {
        &self.loaded(Shelf::Bundles(field)).known
    }

    /// Takes in the user's steps, which the checker has accepted, and what `follows` from them.
    pub(super) fn add(&mut self, given: &[Arc<Proof>], follows: &[Arc<Proof>]) {
        for step in given {
            self.all_known(step.claim.field());
        }
        for loader in Arc::make_mut(&mut self.loaded).iter_mut().filter_map(OnceLock::get_mut) {
            loader.known.extend(given.iter().chain(follows));
        }
        let named = |step: &Arc<Proof>| Some((step.origin.clone()?.lemma?, step.claim.clone()));
        self.given.extend(given.iter().filter_map(named));
    }

    /// The greatest length that has an LCD file for every dimension, or 0.
    pub fn max_n(&self) -> usize {
        let is_full = |&n: &usize| (1..=n).all(|k| self.has_file(Table::LCD.at(n, k)));
        (1..=MAX_LENGTH).rev().find(is_full).unwrap_or(0)
    }

    /// The greatest length up to which this table has been proved.
    pub fn reach(&self, table: Table) -> usize {
        if has_files(table) {
            return self.max_n();
        }
        let lengths = 1..=longest_bundled(table);
        lengths.take_while(|&n| self.files.find(&bundle_name(table.field(), n)).is_some()).count()
    }

    /// The same with the long tables, whose cells have had only a short attempt.
    pub fn far_reach(&self, table: Table) -> usize {
        let is_joined = has_files(table) && self.max_n() >= closed::LONGEST_PLAIN;
        self.reach(table).max(if is_joined { self.long_reach() } else { 0 })
    }

    /// The length that the bundles of the long tables name, or 0.
    pub fn long_reach(&self) -> usize {
        let bundle = self.files.find(&long_codes_name(LEAST_DIMENSION));
        match bundle.and_then(|file| self.files.skim(&file)).map(|own| own.claim) {
            Some(Statement::Cell(cell)) => cell.place.n.min(LONGEST_TABLE),
            _ => 0,
        }
    }

    pub fn long_bundles(&self) -> Vec<String> {
        let files = self.files.paths().into_iter().filter(|file| is_long(file) && is_bundle(file));
        files
            .filter_map(|file| Some(file.file_name()?.to_str()?.split('.').next()?.to_owned()))
            .collect()
    }

    /// Whether the cell has had its budget: it has a file, or lies within a table of hulls.
    pub fn is_tabulated(&self, place: Place) -> bool {
        match has_files(place.table) {
            true => self.has_file(place),
            false => place.validate().is_ok() && place.n <= self.reach(place.table),
        }
    }

    pub fn has_file(&self, place: Place) -> bool {
        self.files.find(&place.name()).is_some()
    }

    /// The cell, or `None` if it has no file.
    pub fn tabulated(&self, place: Place) -> Result<Option<Cell>, Error> {
        self.has_file(place).then(|| self.cell(place)).transpose()
    }

    /// The cell, or `None` if it is not tabulated and no theorem settles it.
    pub fn covered(&self, place: Place) -> Result<Option<Cell>, Error> {
        let is_settled = || self.answer(place).is_ok_and(|answer| answer.is_settled());
        let is_within = || place.validate().is_ok() && place.n <= self.far_reach(place.table);
        (self.has_file(place) || self.is_tabulated(place) || is_within() || is_settled())
            .then(|| self.cell(place))
            .transpose()
    }

    /// The class of each residue for dimension `k`, from its own file, if none is absent.
    fn classes(&self, field: Field, k: usize) -> Option<Vec<(Class, PathBuf)>> {
        let period =
            (1..=MAX_CLASS_DIMENSION).contains(&k).then(|| period_and_slope(field, k).0)?;
        let of_residue = |n: usize| {
            let file = self.files.find(&name_of(&Statement::LcdClass(Class {
                field,
                n,
                k,
                lower: 1,
                upper: 1,
            })))?;
            let Ok(Entry::Certificate(Certificate { claim: Statement::LcdClass(class), .. }, _)) =
                self.files.read(&file, self.budget.check)
            else {
                return None;
            };
            (class.field == field && class.k == k && class.n % period == n).then_some((class, file))
        };
        (0..period).map(of_residue).collect()
    }

    pub fn has_formula(&self, field: Field, k: usize) -> bool {
        self.classes(field, k).is_some()
    }

    /// LCD\[n,k\] for every n, or `None` if a residue class has no certificate.
    pub fn formula(&self, field: Field, k: usize) -> Result<Option<Formula>, Error> {
        let Some(classes) = self.classes(field, k) else { return Ok(None) };
        let files = Vec::from_iter(classes.iter().map(|(_, file)| file.clone()));
        for (fact, (class, file)) in check_files(&*self.files, &files, &self.budget.check_options())
            .into_iter()
            .zip(&classes)
        {
            if *fact?.statement() != Statement::LcdClass(*class) {
                return Err(Error::unreadable(file, "the file changed while it was read"));
            }
        }
        let is_early = |&n: &usize| n < classes[n % classes.len()].0.n;
        let places = (k..MAX_LENGTH).filter(is_early).map(|n| Table::lcd(field).at(n, k));
        let short = self.cells(&Vec::from_iter(places))?;
        Ok(Some(Formula { k, classes, short }))
    }

    pub fn cell(&self, place: Place) -> Result<Cell, Error> {
        let among_all = || self.submission(place, self.max_n(), None);
        let submission = self.shipped(place).map_or_else(among_all, Ok)?;
        Ok(self.check(vec![submission], &[])?.remove(0))
    }

    /// No built-in file does better than a short cell's own, so only that and its lemmas are read.
    fn shipped(&self, place: Place) -> Option<Submission> {
        (self.given.is_empty() && place.n <= closed::LONGEST_PLAIN).then_some(())?;
        let file = self.files.find(&place.name()).filter(|file| self.files.is_built_in(file))?;
        let own = Loader::default().load(&self.files, &file, 0).ok()?;
        let Statement::Cell(claim) = own.claim else { return None };
        (claim.place == place).then(|| Submission::of_file(file, &own, claim))
    }

    /// The best interval at each place. A lemma is checked once a call, so ask for many cells at
    /// once. A rejected certificate is an error. These cells may lack their generator matrices.
    pub fn cells(&self, places: &[Place]) -> Result<Vec<Cell>, Error> {
        // The files are read here, so that no thread of the pool has to wait for them.
        for &place in places {
            self.loaded(Shelf::of_place(place));
        }
        let max_n = self.max_n();
        let checked = CheckedCodes::new();
        let gauge = self.budget.gauge("bounding cells");
        let done = AtomicUsize::new(0);
        let submit = |&place: &Place| {
            if self.budget.is_cancelled() {
                return Err(Error::Cancelled { file: place.name().into() });
            }
            gauge.show(done.fetch_add(1, Ordering::Relaxed), places.len());
            self.submission(place, max_n, Some(&checked))
        };
        let submissions: Vec<_> = places.par_iter().map(submit).collect();
        drop(gauge);
        self.check(submissions.into_iter().collect::<Result<_, _>>()?, &checked.lemmas())
    }

    /// The answer that [`cell`](Self::cell) would have checked.
    pub fn answer(&self, place: Place) -> Result<Answer, Error> {
        Ok(self.submission(place, 0, None)?.answer)
    }

    /// Checks an answer that may hold results of this run. The checker sees the certificate of
    /// [`export`](Self::export), but for the lemmas that are on file.
    pub fn accept(&self, answer: Answer) -> Result<Cell, Error> {
        Ok(self.check(vec![self.derive(answer, &|_| false, Vec::new())], &[])?.remove(0))
    }

    /// Checks any proof in the same way. Returns the heavy lemmas that were not replayed.
    pub fn confirm(&self, proof: &Arc<Proof>) -> Result<Vec<PathBuf>, Error> {
        let file = self.files.root.join("lemmas").join(name_of(&proof.claim) + ".new");
        let certificate = proof.certificate(&|step| step.is_a_file());
        let derived = BTreeMap::from([(&*file, (&certificate, proof.clone()))]);
        self.run_checker(std::slice::from_ref(&file), derived, &[]).remove(0).map(|own| own.1)
    }

    /// One of [`cells`](Self::cells), with its generator matrix.
    pub fn whole(&self, cell: &Cell) -> Result<Cell, Error> {
        match cell.code.as_deref().is_some_and(lacks_matrix) {
            true => Ok(Cell { answer: self.answer(cell.place)?, ..cell.clone() }),
            false => Ok(cell.clone()),
        }
    }

    /// A certificate of the cell that needs no other file.
    pub fn export(&self, cell: &Cell) -> Result<Certificate, Error> {
        self.export_proof(&self.whole(cell)?.proof())
    }

    /// The same for any proof, which is not checked.
    pub fn export_proof(&self, proof: &Arc<Proof>) -> Result<Certificate, Error> {
        let mut loader = Loader { reads_heavy: true, ..Loader::default() };
        Ok(self.unfold(proof, &mut loader)?.certificate(&|_| false))
    }

    /// The same proof, with its heavy lemmas read.
    fn unfold(&self, proof: &Arc<Proof>, loader: &mut Loader) -> Result<Arc<Proof>, Error> {
        match (&proof.rule, &proof.origin) {
            (Some(rule), _) if proof.premises.iter().any(|premise| premise.cost.is_heavy) => {
                let premises = proof.premises.iter().map(|premise| self.unfold(premise, loader));
                Ok(Proof::new(
                    proof.claim.clone(),
                    rule.clone(),
                    premises.collect::<Result<_, _>>()?,
                ))
            }
            (None, Some(origin)) => loader
                .load(&self.files, &origin.file, 0)
                .map_err(|_| Error::unreadable(&origin.file, "it is damaged, or lacks a lemma")),
            _ => Ok(proof.clone()),
        }
    }

    fn derive(
        &self,
        answer: Answer,
        cites: &dyn Fn(&Proof) -> bool,
        lacking: Vec<String>,
    ) -> Submission {
        let file = self.files.root.join("lemmas").join(answer.place.to_string());
        Submission {
            derived: Some(answer.proof().certificate(cites)),
            answer,
            file,
            lacking,
            unused: None,
        }
    }

    /// The cell's own file is taken unless the other files do better.
    fn submission(
        &self,
        place: Place,
        max_n: usize,
        checked: Option<&CheckedCodes>,
    ) -> Result<Submission, Error> {
        place.validate().map_err(|reason| Error::unreadable(place.name().as_ref(), reason))?;
        let caps = |family| checked.map_or_else(|| cap(family), |checked| checked.cap(family));
        let best = closed::answer_with(self.known_at(place), place, &caps);
        let cites =
            |step: &Proof| step.is_a_file() || checked.is_some_and(|checked| checked.accepts(step));
        let derived = |lacking: Vec<String>| self.derive(best.clone(), &cites, lacking);
        let Some(file) = self.files.find(&place.name()) else {
            return Ok(derived(match has_files(place.table) {
                true => Vec::from_iter((place.n <= max_n).then(|| place.name())),
                false if best.is_settled() => Vec::new(),
                false => self.lacked_by_bundle(place),
            }));
        };
        let passed_over = || Ok(Submission { unused: Some(file.clone()), ..derived(Vec::new()) });
        let own = match &self.loaded(Shelf::of_place(place)).files[&file] {
            Ok(own) => own,
            Err(absent) if absent.is_empty() => return passed_over(),
            Err(absent) => return Ok(derived(absent.iter().cloned().collect())),
        };
        let claim @ CellClaim { lower, upper, .. } = match &own.claim {
            Statement::Cell(claim) if claim.place == place => *claim,
            other => {
                let cause = format!("expected a claim about {place}, found: {other}");
                return Err(Error::malformed(&file, cause));
            }
        };
        if lower < best.lower || (upper, own.cost.is_heavy) > (best.upper, best.is_heavy()) {
            return passed_over();
        }
        Ok(Submission::of_file(file, own, claim))
    }

    /// The absent files that the bundle of this length needs.
    fn lacked_by_bundle(&self, place: Place) -> Vec<String> {
        let bundle = self
            .files
            .find(&bundle_name(place.table.field(), place.n))
            .filter(|_| self.is_tabulated(place));
        let absent =
            bundle.and_then(|file| self.loaded(Shelf::of_place(place)).files[&file].clone().err());
        absent.into_iter().flatten().collect()
    }

    /// For each file, its statement and the heavy lemmas that were not replayed. The certificates
    /// may cite the `codes`, which are accepted already, as lemmas.
    fn run_checker(
        &self,
        files: &[PathBuf],
        derived: BTreeMap<&Path, (&Certificate, Arc<Proof>)>,
        codes: &[Statement],
    ) -> Vec<Result<(Statement, Vec<PathBuf>), Error>> {
        let named = codes.iter().map(|claim| (name_of(claim), claim.clone()));
        let as_lemma = |(name, claim)| (self.files.root.join(format!("lemmas/{name}.json")), claim);
        let accepted = &BTreeMap::from_iter(named.chain(self.given.iter().cloned()).map(as_lemma));
        let (replayed, lemmas) = mpsc::channel();
        let overlay = Overlay { files: &self.files, derived, accepted, replayed };
        let outcomes = check_files(&overlay, files, &self.budget.check_options());
        // A file is accepted only with its lemmas, so then every file that was read is.
        if outcomes.iter().all(Result::is_ok) {
            for (lemma, claim) in lemmas.try_iter() {
                self.files.remember(&lemma, &claim);
            }
        }
        let summary = |fact: Fact| {
            let on_file = fact.on_file().iter().filter(|file| !accepted.contains_key(*file));
            (fact.statement().clone(), on_file.cloned().collect())
        };
        outcomes.into_iter().map(|outcome| outcome.map(summary)).collect()
    }

    fn check(&self, submissions: Vec<Submission>, codes: &[Statement]) -> Result<Vec<Cell>, Error> {
        let unused = submissions.iter().flat_map(|submission| &submission.unused);
        let files = Vec::from_iter(
            submissions.iter().map(|submission| &submission.file).chain(unused).cloned(),
        );
        let derived = submissions
            .iter()
            .filter_map(|own| Some((&*own.file, (own.derived.as_ref()?, own.answer.proof()))));
        let outcomes = self.run_checker(&files, derived.collect(), codes);
        let mut outcomes = outcomes.into_iter();
        let mut cells = Vec::new();
        for (submission, outcome) in submissions.into_iter().zip(&mut outcomes) {
            let (statement, on_file) = outcome.map_err(|error| submission.trace(error))?;
            let Submission { answer, file, derived, lacking, .. } = submission;
            if statement != answer.statement() {
                return Err(Error::unreadable(&file, "the file changed while it was read"));
            }
            let is_new = |step: &Proof| step.origin.is_none();
            let mut certificates = match derived {
                Some(_) => {
                    let proof = answer.proof();
                    let origins = proof.steps(&is_new).into_iter().flat_map(|step| &step.origin);
                    origins.map(|origin| origin.file.clone()).collect()
                }
                None => vec![file],
            };
            certificates.dedup();
            cells.push(Cell { answer, certificates, on_file, lacking });
        }
        outcomes.find_map(Result::err).map_or(Ok(cells), Err)
    }
}
