//! A collection of certificates: the one built into the program, or a folder.
//!
//! Every interval that it hands out comes from facts that the checker accepted in this run. Only
//! the cells asked for are loaded, with their lemmas. Ask for many cells in one call, since a lemma
//! is checked once a call.

mod cell;
mod fallback;
mod files;
mod outline;
mod pack;

pub use cell::{Cell, Function, Method, Support};
pub use outline::Outline;

use crate::check::{Entry, Error, Fact, Reason, Statement, Step, Store, check_files};
use crate::failure::Failure;
use crate::store::steps::{check_options, name_of};
use fallback::Loan;
use files::Files;
use outline::Side;
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

/// The flags that choose a collection, for `#[command(flatten)]`.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Source {
    /// Take the facts from this folder, not from the certificates built into the program
    #[arg(long, value_name = "DIR")]
    pub certificates: Option<PathBuf>,
    /// Replay the heavy proofs too, which takes minutes
    #[arg(long)]
    pub replay: bool,
}

impl Source {
    pub fn open(&self) -> Result<Shipped, Failure> {
        let folder = self.certificates.as_deref();
        Ok(folder.map_or_else(|| Ok(Shipped::built_in()), Shipped::folder)?.replaying(self.replay))
    }
}

#[derive(Debug)]
pub struct Shipped {
    files: Files,
    outlines: Mutex<BTreeMap<PathBuf, Arc<[Arc<Outline>]>>>,
    heads: OnceLock<Vec<(PathBuf, Statement)>>,
}

enum Plan {
    Own(PathBuf),
    Borrow(Loan),
}

impl Shipped {
    fn new(files: Files) -> Shipped {
        Shipped { files, outlines: Mutex::default(), heads: OnceLock::new() }
    }

    pub fn built_in() -> Shipped {
        Shipped::new(Files::built_in())
    }

    /// A folder laid out like `certificates/`.
    pub fn folder(root: &Path) -> Result<Shipped, Failure> {
        Files::folder(root).map(Shipped::new)
    }

    /// Whether heavy lemmas are replayed even if their digests are on file.
    pub fn replaying(mut self, replay: bool) -> Shipped {
        self.files.replay = replay;
        Shipped::new(self.files)
    }

    /// The greatest length that has a file for every dimension, or 0.
    pub fn max_n(&self) -> usize {
        let length = |path: &PathBuf| {
            path.file_name()?.to_str()?.strip_prefix("lcd-")?.split('-').next()?.parse().ok()
        };
        let lengths: BTreeSet<usize> = self.files.paths().filter_map(length).collect();
        let full = |&n: &usize| (1..=n).all(|k| self.file_of(Function::Lcd, n, k).is_some());
        lengths.into_iter().rev().find(full).unwrap_or(0)
    }

    /// The cell's own file, if it is there.
    pub fn file_of(&self, function: Function, n: usize, index: usize) -> Option<PathBuf> {
        self.files.find(&name_of(&function.statement(n, index, 0, 0)))
    }

    /// One cell, or `None` if the collection has no file for it.
    pub fn cell(&self, function: Function, n: usize, index: usize) -> Result<Option<Cell>, Error> {
        match self.file_of(function, n, index) {
            Some(_) => Ok(self.cells(function, &[(n, index)])?.pop()),
            None => Ok(None),
        }
    }

    /// The triangle 1 <= index <= n <= `max_n`, row by row.
    pub fn table(&self, function: Function, max_n: usize) -> Result<Vec<Cell>, Error> {
        let places = (1..=max_n).flat_map(|n| (1..=n).map(move |index| (n, index)));
        self.cells(function, &places.collect::<Vec<_>>())
    }

    /// The cells at the places (n, k) or (n, d), in order. One without a complete proof of its own
    /// gets the best interval that the other files give. A rejected certificate is an error.
    pub fn cells(&self, function: Function, places: &[(usize, usize)]) -> Result<Vec<Cell>, Error> {
        self.mixed_cells(&places.iter().map(|&(n, i)| (function, n, i)).collect::<Vec<_>>())
    }

    /// The same for cells of both functions, which share their lemmas.
    pub fn mixed_cells(&self, places: &[(Function, usize, usize)]) -> Result<Vec<Cell>, Error> {
        let plans: Vec<_> = places.par_iter().map(|&(f, n, i)| self.plan(f, n, i)).collect();
        let plans = plans.into_iter().collect::<Result<Vec<Plan>, Error>>()?;
        let (mut files, mut witnesses) = (BTreeSet::new(), BTreeMap::new());
        for plan in &plans {
            match plan {
                Plan::Own(file) => drop(files.insert(file.clone())),
                Plan::Borrow(loan) => {
                    files.extend(loan.refutation.clone());
                    witnesses.extend(loan.witness.as_deref().map(|w| ((&w.file, &w.name), w)));
                }
            }
        }
        let files: Vec<PathBuf> = files.into_iter().collect();
        let facts = check_files(self, &files, &check_options());
        let facts = facts.into_iter().collect::<Result<Vec<Fact>, Error>>()?;
        let facts: BTreeMap<&PathBuf, Fact> = files.iter().zip(facts).collect();
        let codes = self.check_witnesses(&witnesses.values().copied().collect::<Vec<_>>())?;
        let codes: BTreeMap<_, Fact> = witnesses.into_keys().zip(codes).collect();
        let cell = |(&place, plan): (_, &Plan)| match plan {
            Plan::Own(file) => self.own_cell(place, file, &facts[file]),
            Plan::Borrow(Loan { witness, refutation, lacking }) => self.borrowed_cell(
                place,
                witness.as_deref().map(|w| (w.file.as_path(), &codes[&(&w.file, &w.name)])),
                refutation.as_ref().map(|file| (file.as_path(), &facts[file])),
                lacking.clone(),
            ),
        };
        places.iter().zip(&plans).map(cell).collect()
    }

    fn plan(&self, function: Function, n: usize, index: usize) -> Result<Plan, Error> {
        let least = function.statement(n, index, function.least(), function.least());
        let name = name_of(&least);
        least.validate().map_err(|reason| Error::Unreadable { file: (&name).into(), reason })?;
        let lacking: Vec<String> = match self.files.find(&name) {
            Some(file) => match self.trace(&file, Side::Both)?.missing {
                missing if missing.is_empty() => return Ok(Plan::Own(file)),
                missing => missing.into_iter().collect(),
            },
            None => vec![name],
        };
        Ok(Plan::Borrow(Loan { lacking, ..self.borrow(function, n, index)? }))
    }

    fn own_cell(
        &self,
        (function, n, index): (Function, usize, usize),
        file: &Path,
        fact: &Fact,
    ) -> Result<Cell, Error> {
        match *fact.statement() {
            Statement::Lcd { lower, upper, .. } | Statement::Lck { lower, upper, .. }
                if *fact.statement() == function.statement(n, index, lower, upper) =>
            {
                let (certificates, method) = (vec![file.to_owned()], self.method(file)?);
                let (on_file, lacking) = (fact.on_file().iter().cloned().collect(), Vec::new());
                Ok(Cell {
                    function,
                    n,
                    index,
                    lower,
                    upper,
                    certificates,
                    method,
                    on_file,
                    lacking,
                })
            }
            ref other => {
                let expected = function.at(n, index);
                let reason =
                    Reason::Stated(format!("expected a claim about {expected}, found: {other}"));
                Err(Error::Malformed { file: file.to_owned(), reason })
            }
        }
    }

    /// The step in full. For a heavy lemma this decompresses it.
    pub fn step(&self, outline: &Outline) -> Result<Step, Error> {
        let steps = self.files.certificate(&outline.file)?.proof;
        steps.into_iter().find(|step| step.name == outline.name).ok_or_else(|| Error::Unreadable {
            file: outline.file.clone(),
            reason: Reason::Stated(format!("the step {:?} is no longer there", outline.name)),
        })
    }

    /// The witness step behind a cell's lower bound, if it has one. Its code may be shorter or
    /// larger than the cell asks for.
    pub fn witness(&self, cell: &Cell) -> Result<Option<Step>, Error> {
        let wanted = cell.function.family(cell.n, cell.index, cell.lower);
        let outline = cell.certificates.first().map_or(Ok(None), |file| self.witness_in(file))?;
        let outline =
            outline.filter(|step| cell.lower > 0 && outline::inhabits(&step.claim, &wanted));
        outline.map(|outline| self.step(&outline)).transpose()
    }

    /// The steps behind a cell's upper bound, each before its premises.
    pub fn refutation(&self, cell: &Cell) -> Result<Vec<Arc<Outline>>, Error> {
        let above = cell.function.family(cell.n, cell.index, cell.upper + 1);
        let Some(file) = cell.certificates.last().filter(|_| !above.is_excluded_by(&[])) else {
            return Ok(Vec::new());
        };
        let mut steps = self.trace(file, Side::Upper)?.steps;
        steps.retain(|step| step.claim != cell.statement());
        Ok(steps)
    }
}

impl Store for Shipped {
    fn holds(&self, file: &Path) -> bool {
        self.files.holds(file)
    }

    fn read(&self, file: &Path) -> Result<Entry, Error> {
        self.files.read(file)
    }
}
