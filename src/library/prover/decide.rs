//! Whether there is a code, and how short it can be.

use super::words::{names, one_file};
use super::worker::{Timeout, run};
use super::{Code, Conditions, Limits};
use crate::api::{self, Decided, Source};
use crate::check::{Family, MAX_STATED_LENGTH};
use crate::library::Error;
use crate::prove::{self, Facts};
use crate::report::{self, explain::brief};
use std::fmt;

/// Whether there is a code with some parameters and conditions. It prints as the statement that
/// the checker has accepted, or as undecided.
#[derive(Clone, Debug)]
pub struct Decision {
    family: Family,
    decided: Option<Decided>,
}

impl Decision {
    /// `None` if that is undecided.
    pub fn exists(&self) -> Option<bool> {
        self.decided.as_ref().map(|decided| decided.member.is_some())
    }

    /// The code, if there is one.
    pub fn code(&self) -> Option<Code> {
        self.decided.as_ref()?.member.clone().map(Code)
    }

    /// Why there is none, if that is so.
    pub fn why(&self) -> Option<String> {
        let refuted = self.decided.as_ref().filter(|decided| decided.member.is_none())?;
        Some(brief(&self.family, Some(&refuted.proof)))
    }

    /// As [`Cell::on_file`](crate::Cell::on_file).
    pub fn on_file(&self) -> Vec<String> {
        names(self.decided.iter().flat_map(|decided| &decided.on_file))
    }

    /// A certificate of the answer that needs no other file. `None` if it is undecided.
    ///
    /// # Errors
    ///
    /// If a limit ends the call, or the proof is too long for one file.
    pub fn certificate(&self, limits: &Limits) -> Result<Option<Vec<u8>>, Error> {
        let Some(Decided { proof, .. }) = self.decided.clone() else { return Ok(None) };
        run(limits, Timeout::FailsCall, move |budget| {
            one_file(&Facts::built_in(budget).export_proof(&proof)?).map(Some)
        })
    }
}

impl fmt::Display for Decision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.decided {
            Some(decided) => decided.proof.claim.fmt(f),
            None => f.write_str(&report::decision::Decision::undecided(self.family).sentence()),
        }
    }
}

/// Finds an \[n,k\] code of distance at least d with these conditions, or proves that there is none.
///
/// ```
/// use lcdcert::{Conditions, Field, Limits};
///
/// let any = Conditions::linear(Field::Binary);
/// let found = lcdcert::decide(8, 4, 4, any.doubly_even(), &Limits::default())?;
/// assert_eq!(found.code().unwrap().hull_dimension(), 4);
/// let none = lcdcert::decide(8, 4, 4, any.hull(0, 3), &Limits::default())?;
/// assert_eq!(none.to_string(), "there is no [8,4,4] code with hull dimension <= 3");
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If the question is invalid, or the call is interrupted. A time-out is no error: see [`Decision::exists`].
pub fn decide(
    n: usize,
    k: usize,
    d: usize,
    conditions: Conditions,
    limits: &Limits,
) -> Result<Decision, Error> {
    let family = conditions.family(n, k, d);
    run(limits, Timeout::EndsSearch, move |budget| {
        Ok(Decision { family, decided: api::decide(&family, false, Source::default(), budget)? })
    })
}

/// Like [`decide`], but it only searches for a code, and so never says that there is none. The same
/// seed gives the same code.
///
/// ```
/// use lcdcert::{Conditions, Field, Limits};
///
/// let found = lcdcert::search(20, 8, 6, Conditions::lcd(Field::Binary), 0, &Limits::default())?;
/// assert_eq!(found.code().unwrap().minimum_distance(None), Some((6, 6)));
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// As [`decide`].
pub fn search(
    n: usize,
    k: usize,
    d: usize,
    conditions: Conditions,
    seed: u64,
    limits: &Limits,
) -> Result<Decision, Error> {
    let family = conditions.family(n, k, d);
    run(limits, Timeout::EndsSearch, move |budget| {
        let api::Searched::Found(found, proof, _) = api::search(&family, seed, budget)? else {
            return Ok(Decision { family, decided: None });
        };
        let member = Some(found.code);
        let decided = Decided { member, proof, on_file: Vec::new(), certificate: None };
        Ok(Decision { family, decided: Some(decided) })
    })
}

/// Bounds on the least length of a code, which the checker has accepted. It prints as a sentence.
#[derive(Clone, Debug)]
pub struct Shortest {
    family: Family,
    found: prove::shortest::Shortest,
}

impl Shortest {
    /// No shorter code exists.
    pub fn lower(&self) -> usize {
        self.found.lower
    }

    /// The length of a code, if one was found.
    pub fn upper(&self) -> Option<usize> {
        self.found.upper
    }

    /// That code, unless it is longer than 1024.
    pub fn code(&self) -> Option<Code> {
        self.found.generator.clone().map(Code)
    }

    /// As [`Cell::on_file`](crate::Cell::on_file).
    pub fn on_file(&self) -> Vec<String> {
        names(&self.found.on_file)
    }
}

impl fmt::Display for Shortest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&report::shortest::Report::new(self.family, &self.found).sentence())
    }
}

/// The least length of a code of dimension `k` and distance at least `d` with these conditions.
///
/// ```
/// use lcdcert::{Conditions, Field, Limits};
///
/// let golay = lcdcert::shortest(12, 7, Conditions::linear(Field::Binary), &Limits::default())?;
/// assert_eq!((golay.lower(), golay.upper()), (23, Some(23)));
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// As [`decide`].
pub fn shortest(
    k: usize,
    d: usize,
    conditions: Conditions,
    limits: &Limits,
) -> Result<Shortest, Error> {
    let family = conditions.family(MAX_STATED_LENGTH, k, d);
    run(limits, Timeout::EndsSearch, move |budget| {
        Ok(Shortest { family, found: api::shortest(&family, Source::default(), budget)? })
    })
}
