//! Proves both tables up to a length, row by row, into a folder.
//!
//! What the folder holds is never weakened: a stored code is kept unless a better one is found, and
//! so is a stored refutation that is stronger than the one found now.

use super::bounds::{Bound, Bounds};
use super::checkpoint::Checkpoints;
use super::folder::Folder;
use super::lemma::cell_certificate;
use super::progress::Progress;
use super::witness::codes_in;
use crate::check::{Certificate, Rule, Statement, Step};
use crate::failure::Failure;
use crate::limits::Deadline;
use crate::search::{self, DEFAULT_EFFORT, Found, Pool};
use crate::store::shipped::Function;
use crate::store::steps::{certificate, name_of, step};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub struct Job<'a> {
    pub max_n: usize,
    pub out: &'a Path,
    /// Codes to take where they are better than the stored ones.
    pub witnesses: Vec<Found>,
    /// The effort and seed of a further search in the open cells.
    pub effort: u64,
    pub seed: u64,
    /// Absent if nothing is to be enumerated.
    pub checkpoints: Option<&'a Checkpoints>,
    /// Told of each stored file that had to be set aside.
    pub remark: &'a dyn Fn(String),
}

/// Both sides of one value of LCD\[n,k\].
struct Cell {
    code: Found,
    upper: usize,
    /// The last step refutes `upper + 1`. Its premises may lie in other files.
    refutation: Vec<Step>,
}

impl Cell {
    fn claim(&self) -> Statement {
        Statement::Lcd {
            n: self.code.code.n(),
            k: self.code.code.k(),
            lower: self.code.d,
            upper: self.upper,
        }
    }
}

type Place = (usize, usize);

/// Returns the statement of every LCD and LCK cell, as accepted by the checker.
pub fn regenerate(job: Job) -> Result<Vec<Statement>, Failure> {
    let mut folder = Folder::open(job.out)?;
    let stored = read_stored(&folder, &job)?;
    let mut codes: BTreeMap<Place, Found> = BTreeMap::new();
    let stored_codes: Vec<Found> =
        stored.par_iter().flat_map_iter(|(_, (_, certificate))| codes_in(certificate)).collect();
    for found in stored_codes.into_iter().chain(job.witnesses) {
        let place = (found.code.n(), found.code.k());
        if codes.get(&place).is_none_or(|known| found.d > known.d) {
            codes.insert(place, found);
        }
    }
    let reached = |n: usize, k: usize| codes.get(&(n, k)).map_or(0, |found| found.d);
    let bounds = Bounds::new(job.checkpoints, Deadline::NEVER, &reached);

    let (mut rows, bar) = (Vec::new(), Progress::new("regenerating".to_owned()));
    for n in 1..=job.max_n {
        (1..n + 2).into_par_iter().with_max_len(1).for_each(|k| bounds.prepare(n + 1, k));
        let prove = |k: usize| {
            let bound = bounds.lcd(n, k);
            let code = codes.get(&(n, k)).cloned().or_else(|| search_below(n, k, bound.refuted));
            code.map(|code| (code, bound)).ok_or_else(|| {
                Failure::Input(format!("no LCD code was found with n = {n}, k = {k}"))
            })
        };
        let proved: Vec<(Found, Bound)> =
            (1..n + 1).into_par_iter().with_max_len(1).map(prove).collect::<Result<_, _>>()?;
        let mut row = Vec::new();
        for (k, (code, bound)) in (1..).zip(proved) {
            row.push(stronger_cell(&mut folder, code, bound, stored.get(&(n, k)), job.remark)?);
        }
        write_row(&mut folder, &row)?;
        rows.push(row);
        bar.show(n * (n + 1) / 2, job.max_n * (job.max_n + 1) / 2);
    }
    drop(bar);

    if rows.iter().flatten().any(|cell| cell.code.d < cell.upper) {
        let mut pool = Pool::new(job.max_n);
        pool.offer_all(rows.iter().flatten().map(|cell| &cell.code).chain(codes.values()).cloned());
        if job.effort > 0 {
            pool.improve(&|n, k| rows[n - 1][k - 1].upper, job.seed, job.effort, Deadline::NEVER);
        }
        for (n, row) in (1..).zip(&mut rows) {
            let better = |(k, cell): (usize, &mut Cell)| {
                pool.best(n, k)
                    .filter(|best| best.d > cell.code.d)
                    .map(|best| cell.code = best.clone())
            };
            if (1..).zip(row.iter_mut()).filter_map(better).count() > 0 {
                write_row(&mut folder, row)?;
            }
        }
    }
    let lck = rows.iter().flat_map(|row| (1..=row.len()).map(|d| lck_certificate(row, d).claim));
    Ok(rows.iter().flatten().map(Cell::claim).chain(lck).collect())
}

fn read_stored(
    folder: &Folder,
    job: &Job,
) -> Result<BTreeMap<Place, (PathBuf, Certificate)>, Failure> {
    let mut stored = BTreeMap::new();
    for (n, k) in (1..=job.max_n).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        match folder.stored(&Function::Lcd.statement(n, k, 1, 1)) {
            Some((file, Ok(certificate))) => drop(stored.insert((n, k), (file, certificate))),
            Some((file, Err(error))) => {
                (job.remark)(format!("{error}; kept as {}", folder.set_aside(&file)?.display()))
            }
            None => {}
        }
    }
    Ok(stored)
}

fn search_below(n: usize, k: usize, refuted: usize) -> Option<Found> {
    (1..refuted).rev().find_map(|d| search::find(n, k, d, 0, DEFAULT_EFFORT, Deadline::NEVER))
}

/// The cell with the new refutation, whose lemmas are staged, or with the stored one if stronger.
fn stronger_cell(
    folder: &mut Folder,
    code: Found,
    bound: Bound,
    stored: Option<&(PathBuf, Certificate)>,
    remark: &dyn Fn(String),
) -> Result<Cell, Failure> {
    let mut cell = Cell { code, upper: bound.refuted - 1, refutation: Vec::new() };
    if let Some((file, certificate)) = stored
        && let Statement::Lcd { lower, upper, .. } = certificate.claim
        && (upper < cell.upper || lower > cell.code.d)
    {
        if name_of(&certificate.claim) != name_of(&cell.claim()) || !folder.accepts(file) {
            let kept = folder.set_aside(file)?;
            remark(format!(
                "{}: its claim ({}) is not proved; kept as {}",
                file.display(),
                certificate.claim,
                kept.display()
            ));
        } else if let Some(refutation) =
            refutation_in(certificate).filter(|_| upper <= cell.upper && lower <= cell.code.d)
        {
            return Ok(Cell { upper, refutation, ..cell });
        } else {
            return Err(Failure::Input(format!(
                "{}: stronger than the new proof, but of a form that cannot be kept",
                file.display()
            )));
        }
    }
    if let Some(lemma) = bound.lemma {
        lemma.premises.iter().try_for_each(|premise| folder.stage_lemma(premise))?;
        cell.refutation.push(lemma.step.clone());
    }
    Ok(cell)
}

/// The steps of an accepted cell that prove its upper bound.
fn refutation_in(certificate: &Certificate) -> Option<Vec<Step>> {
    let (last, earlier) = certificate.proof.split_last()?;
    let (codes, mut steps): (Vec<Step>, Vec<Step>) =
        earlier.iter().cloned().partition(|step| matches!(step.rule, Rule::Witness(_)));
    let above = Statement::None(certificate.claim.excluded()?);
    if steps.last().is_none_or(|step| step.claim != above) {
        let uses = last.uses.iter().filter(|&name| codes.iter().all(|code| code.name != *name));
        steps.push(step(
            above,
            uses.cloned().collect(),
            Rule::Reduce(crate::check::reduce::Reduction::Direct),
        ));
    }
    Some(steps)
}

fn write_row(folder: &mut Folder, row: &[Cell]) -> Result<(), Failure> {
    row.iter().try_for_each(|cell| {
        folder.stage(&cell_certificate(cell.claim(), Some(&cell.code), cell.refutation.clone()))
    })?;
    (1..=row.len()).try_for_each(|d| folder.stage(&lck_certificate(row, d)))?;
    folder.commit()
}

/// LCK\[n,d\] lies between the last dimension that reaches d and the first that cannot.
fn lck_certificate(row: &[Cell], d: usize) -> Certificate {
    let reaching = row.iter().rposition(|cell| cell.code.d >= d);
    let failing = row.iter().position(|cell| cell.upper < d);
    let claim = Statement::Lck {
        n: row.len(),
        d,
        lower: reaching.map_or(0, |i| i + 1),
        upper: failing.unwrap_or(row.len()),
    };
    let uses = reaching.into_iter().chain(failing).map(|i| name_of(&row[i].claim())).collect();
    certificate(Vec::new(), step(claim, uses, Rule::Bounds))
}
