//! The library's API. Its types wrap the internal ones, which are free to change.

use crate::check::driver::escape::printable;
use crate::check::driver::read::{Disk, list, parse};
use crate::check::{self, Options, Place, Scale, Statement, Table};
use std::fmt;
use std::path::Path;

/// Why a call failed. Its message names the file, the place and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
    is_rejection: bool,
}

impl Error {
    /// Whether the checker read a certificate and refused it. Otherwise the input was unreadable.
    pub fn is_rejection(&self) -> bool {
        self.is_rejection
    }

    fn of_checker(error: check::Error) -> Error {
        Error { message: printable(&error.to_string()), is_rejection: error.exit_status() == 1 }
    }
}

/// A statement whose proof the checker has accepted. It prints as `lcdcert verify` prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact(Statement, String);

impl Fact {
    fn of_checker(fact: check::Fact) -> Fact {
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
/// Unlike `lcdcheck`, the library sets no budget of work.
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

#[cfg(feature = "prover")]
pub use prover::{Code, lcd, lck};

#[cfg(feature = "prover")]
mod prover {
    use super::Error;
    use crate::algebra::code::{self, distance};
    use crate::check::{Field, Table};
    use crate::limits::{Budget, Deadline};
    use crate::prove::Facts;
    use crate::read::matrix::{Contents, Options};
    use std::sync::LazyLock;
    use std::time::Duration;

    /// A binary linear code of length at most 1024. Two are equal if they have the same words.
    ///
    /// ```
    /// let hamming: lcdcert::Code = "1000110\n0100101\n0010011\n0001111".parse()?;
    /// assert_eq!((hamming.length(), hamming.dimension()), (7, 4));
    /// assert_eq!(hamming.minimum_distance(None), Some((3, 3)));
    /// assert_eq!(hamming.hull_dimension(), 3);
    /// assert!(!hamming.is_lcd());
    /// assert_eq!(hamming.dual().minimum_distance(None), Some((4, 4)));
    /// # Ok::<(), lcdcert::Error>(())
    /// ```
    #[derive(Clone, Debug, PartialEq, Eq, Hash)]
    pub struct Code(code::Code);

    /// Reads one binary code in any form of text that `lcdcert inspect` takes without options.
    impl std::str::FromStr for Code {
        type Err = Error;

        fn from_str(text: &str) -> Result<Code, Error> {
            let options = Options { field: Some(Field::Binary), ..Options::default() };
            let contents = Contents::parse("matrix", text.as_bytes(), &options);
            match contents.and_then(|contents| contents.one("expected one")) {
                Ok(matrix) => Ok(Code(matrix.code().0)),
                Err(failure) => Err(Error { message: failure.to_string(), is_rejection: false }),
            }
        }
    }

    impl Code {
        /// The length n.
        pub fn length(&self) -> usize {
            self.0.n()
        }

        /// The dimension k.
        pub fn dimension(&self) -> usize {
            self.0.k()
        }

        /// The least and greatest possible minimum distance, which are equal unless the time ran
        /// out. `None` for the zero code. The work is done on rayon's current thread pool.
        pub fn minimum_distance(&self, timeout: Option<Duration>) -> Option<(usize, usize)> {
            let found = distance::minimum_distance(
                &self.0,
                timeout.map_or(Deadline::NEVER, Deadline::after),
            );
            found.map(|distance| (distance.lower, distance.upper()))
        }

        /// The dimension of the intersection of the code and its dual.
        pub fn hull_dimension(&self) -> usize {
            self.0.hull_dimension()
        }

        /// Whether the code meets its dual only in the zero word.
        pub fn is_lcd(&self) -> bool {
            self.0.is_lcd()
        }

        /// The dual code. Reading a parity-check matrix and taking the dual gives its code.
        pub fn dual(&self) -> Code {
            Code(self.0.dual())
        }
    }

    fn cell(table: Table, n: usize, index: usize) -> Result<Option<(usize, usize)>, Error> {
        static BUILT_IN: LazyLock<Facts> = LazyLock::new(|| Facts::built_in(&Budget::default()));
        let cell = BUILT_IN.tabulated(table.at(n, index)).map_err(Error::of_checker)?;
        Ok(cell.map(|cell| (cell.lower, cell.upper)))
    }

    /// The least and greatest possible LCD\[n,k\], the largest minimum distance of an LCD \[n,k\]
    /// code, by the certificates built into the library. `None` outside their table.
    ///
    /// The cell's certificate is checked in the call, as by `lcdcert table`: long enumerations that
    /// are on file are not replayed.
    ///
    /// ```
    /// assert_eq!(lcdcert::lcd(7, 4)?, Some((2, 2)));
    /// assert_eq!(lcdcert::lcd(1000, 500)?, None);
    /// # Ok::<(), lcdcert::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the checker rejects a built-in certificate.
    pub fn lcd(n: usize, k: usize) -> Result<Option<(usize, usize)>, Error> {
        cell(Table::LCD, n, k)
    }

    /// Like [`lcd`], for LCK\[n,d\]: the largest dimension of an LCD code of length n and minimum
    /// distance at least d.
    ///
    /// ```
    /// assert_eq!(lcdcert::lck(7, 3)?, Some((3, 3)));
    /// # Ok::<(), lcdcert::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the checker rejects a built-in certificate.
    pub fn lck(n: usize, d: usize) -> Result<Option<(usize, usize)>, Error> {
        cell(Table::LCK, n, d)
    }
}
