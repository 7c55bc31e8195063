//! Codes, and their equivalence.

use super::worker::{Timeout, run};
use super::{Field, Limits};
use crate::algebra::code::{self, Word};
use crate::algebra::equivalence::{self, compare, distance_by_symmetry};
use crate::check::MAX_LENGTH;
use crate::library::error::{Error, Kind};
use crate::limits::Deadline;
use crate::read::matrix::{Contents, Options};
use std::time::Duration;

/// A linear code of length at most 1024. Two are equal if they have the same field and words.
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
pub struct Code(pub(super) code::Code);

/// Reads one binary code in any form of text that `lcdcert inspect` takes without options.
impl std::str::FromStr for Code {
    type Err = Error;

    fn from_str(text: &str) -> Result<Code, Error> {
        let options = Options { field: Some(Field::Binary.inner()), ..Options::default() };
        let contents = Contents::parse("matrix", text.as_bytes(), &options);
        match contents.and_then(|contents| contents.one("expected one")) {
            Ok(matrix) => Ok(Code(matrix.code().0)),
            Err(failure) => Err(Error::new(Kind::Input, failure)),
        }
    }
}

fn interval(code: &code::Code, deadline: Deadline) -> Option<(usize, usize)> {
    distance_by_symmetry(code, deadline).map(|distance| (distance.lower, distance.upper()))
}

impl Code {
    /// The span of rows of digits, which may be dependent.
    ///
    /// ```
    /// use lcdcert::{Code, Field};
    ///
    /// let tetracode = Code::new(Field::Ternary, 4, [[1, 0, 1, 1], [0, 1, 1, 2]])?;
    /// assert_eq!(tetracode.minimum_distance(None), Some((3, 3)));
    /// assert_eq!(tetracode.dual(), tetracode);
    /// # Ok::<(), lcdcert::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the length is not from 1 to 1024, a row has another length, or an entry is not in the field.
    pub fn new(
        field: Field,
        length: usize,
        rows: impl IntoIterator<Item = impl AsRef<[u8]>>,
    ) -> Result<Code, Error> {
        let refused = |cause: String| Error::new(Kind::Input, cause);
        if !(1..=MAX_LENGTH).contains(&length) {
            return Err(refused(format!(
                "expected a length from 1 to {MAX_LENGTH}, found {length}"
            )));
        }
        let field = field.inner();
        let word = |i: usize, row: &[u8]| {
            if row.len() != length {
                let found = row.len();
                return Err(refused(format!("row {i}: expected {length} entries, found {found}")));
            }
            match row.iter().position(|&digit| usize::from(digit) >= field.order()) {
                Some(j) => Err(refused(format!(
                    "row {i}, column {j}: expected an element of {field}, found {}",
                    row[j]
                ))),
                None => Ok(Word::from_digits(field, row.iter().copied())),
            }
        };
        let words = rows.into_iter().enumerate().map(|(i, row)| word(i, row.as_ref()));
        Ok(Code(code::Code::over(field, length, words.collect::<Result<Vec<_>, _>>()?)))
    }

    /// The field of its entries.
    pub fn field(&self) -> Field {
        Field::of(self.0.field())
    }

    /// The length n.
    pub fn length(&self) -> usize {
        self.0.n()
    }

    /// The dimension k.
    pub fn dimension(&self) -> usize {
        self.0.k()
    }

    /// The generator matrix in reduced row echelon form, as rows of digits.
    pub fn generator(&self) -> Vec<Vec<u8>> {
        self.0.rows().iter().map(|row| row.digits().collect()).collect()
    }

    /// The least and greatest possible minimum distance, which are equal unless the time ran
    /// out. `None` for the zero code. The work is done on rayon's current thread pool.
    pub fn minimum_distance(&self, timeout: Option<Duration>) -> Option<(usize, usize)> {
        interval(&self.0, timeout.map_or(Deadline::NEVER, Deadline::after))
    }

    /// The same within other limits.
    ///
    /// # Errors
    ///
    /// If the call is interrupted, or the limits are invalid.
    pub fn minimum_distance_within(
        &self,
        limits: &Limits,
    ) -> Result<Option<(usize, usize)>, Error> {
        let code = self.0.clone();
        run(limits, Timeout::EndsSearch, move |budget| Ok(interval(&code, budget.deadline())))
    }

    /// The dimension of the intersection of the code and its dual.
    pub fn hull_dimension(&self) -> usize {
        self.0.hull_dimension()
    }

    /// Whether the code meets its dual only in the zero word.
    pub fn is_lcd(&self) -> bool {
        self.0.is_lcd()
    }

    /// The dual code, which over GF(4) is the Hermitian one. Over the other fields, the dual of the
    /// span of a parity-check matrix is its code.
    pub fn dual(&self) -> Code {
        Code(self.0.dual())
    }
}

/// What [`equivalent`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Equivalence {
    /// This map has been tested to take the first code to the second.
    Equivalent {
        /// Coordinate i, counted from 0, goes to entry i of this list.
        permutation: Vec<usize>,
        /// On its way it is multiplied by entry i of this list.
        scalars: Vec<u8>,
    },
    /// There is no such map.
    Different {
        /// What tells the codes apart, in words.
        invariant: String,
        /// Its value for each code.
        values: [String; 2],
    },
    /// The time ran out.
    Undecided,
}

/// Whether two codes differ only by permuting and scaling the coordinates.
///
/// ```
/// use lcdcert::{Code, Equivalence, Limits};
///
/// let (a, b): (Code, Code) = ("1100\n0011".parse()?, "1010\n0101".parse()?);
/// let found = lcdcert::equivalent(&a, &b, &Limits::default())?;
/// assert!(matches!(found, Equivalence::Equivalent { .. }));
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If the call is interrupted, or the limits are invalid.
pub fn equivalent(a: &Code, b: &Code, limits: &Limits) -> Result<Equivalence, Error> {
    let [a, b] = [a, b].map(|code| code.0.clone());
    let found =
        run(limits, Timeout::EndsSearch, move |budget| Ok(compare(&a, &b, budget.deadline())))?;
    Ok(match found {
        equivalence::Equivalence::Equivalent { images, scalars } => Equivalence::Equivalent {
            scalars: scalars.unwrap_or_else(|| vec![1; images.len()]),
            permutation: images,
        },
        equivalence::Equivalence::Different(invariant, values) => {
            Equivalence::Different { invariant, values }
        }
        equivalence::Equivalence::Undecided => Equivalence::Undecided,
    })
}
