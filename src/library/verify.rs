//! The part of the library that needs only the checker.

use super::Error;
use crate::check::driver::read::{Disk, list, parse};
use crate::check::{self, Options, Place, Scale, Statement, Table};
use std::fmt;
use std::path::Path;

/// A statement whose proof the checker has accepted. It prints as `lcdcert verify` prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact(Statement, String);

impl Fact {
    pub(super) fn of_checker(fact: check::Fact) -> Fact {
        Fact(fact.statement().clone(), fact.to_string())
    }

    fn interval(&self, place: Place) -> Option<(usize, usize)> {
        match self.0 {
            Statement::Cell(cell) if cell.place == place => Some((cell.lower, cell.upper)),
            _ => None,
        }
    }

    /// The least and greatest possible LCD\[n,k\], if the fact is about that cell.
    pub fn lcd(&self, n: usize, k: usize) -> Option<(usize, usize)> {
        self.interval(Table::LCD.at(n, k))
    }

    /// The least and greatest possible LCK\[n,d\], if the fact is about that cell.
    pub fn lck(&self, n: usize, d: usize) -> Option<(usize, usize)> {
        self.interval(Table::LCK.at(n, d))
    }
}

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.1)
    }
}

/// Checks a certificate file, or every certificate below a folder, with the lemmas that they use.
/// Unlike `lcdcheck` and `verify_within`, it sets no budget of work.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("lcd-3-3.json");
/// # let claim = r#"{"lcd": {"n": 3, "k": 3, "lower": 1, "upper": 1}}"#;
/// # std::fs::write(&path, format!(
/// #     r#"{{"version": 1, "claim": {claim}, "proof": [{{"name": "a", "claim": {claim}, "rule": "bounds"}}]}}"#
/// # ))?;
/// let facts = lcdcert::verify(&path)?;
/// assert_eq!(facts[0].to_string(), "LCD[3,3] = 1");
/// assert_eq!(facts[0].lcd(3, 3), Some((1, 1)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The first certificate, in order of name, that is unreadable or rejected.
pub fn verify(path: impl AsRef<Path>) -> Result<Vec<Fact>, Error> {
    let files = list(path.as_ref()).map_err(Error::of_checker)?;
    let mut options = Options::default();
    options.scale = Scale::UNLIMITED;
    let outcomes = check::check_files(&Disk, &files, &options).into_iter();
    outcomes.map(|outcome| outcome.map(Fact::of_checker).map_err(Error::of_checker)).collect()
}

/// Checks a self-contained certificate in memory: JSON text, gzipped or not.
///
/// ```
/// let certificate = r#"{
///   "version": 1,
///   "claim": {"code": {"n": 3, "k": 2, "d": 2, "hull": 0}},
///   "proof": [{
///     "name": "even-weight",
///     "claim": {"code": {"n": 3, "k": 2, "d": 2, "hull": 0}},
///     "rule": {"witness": {"found": "all even words", "rows": ["101", "011"]}}
///   }]
/// }"#;
/// let fact = lcdcert::verify_bytes(certificate)?;
/// assert_eq!(fact.to_string(), "there is an LCD [3,2,2] code");
///
/// let forged = certificate.replace("011", "010");
/// assert!(lcdcert::verify_bytes(forged).unwrap_err().is_rejection());
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If the certificate is unreadable or rejected, or uses a lemma from another file.
pub fn verify_bytes(certificate: impl AsRef<[u8]>) -> Result<Fact, Error> {
    let label = "certificate";
    let parsed = parse(Path::new(label), certificate.as_ref());
    let fact = parsed.and_then(|parsed| check::check(label, &parsed, &Options::default()));
    fact.map(Fact::of_checker).map_err(Error::of_checker)
}
