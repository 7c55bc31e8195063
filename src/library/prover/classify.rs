//! All codes with some parameters, up to equivalence.

use super::worker::{Timeout, Worker};
use super::{Code, Conditions, Limits};
use crate::api;
use crate::engines::classify::classes::EquivalenceClass;
use crate::library::error::{Error, Kind};
use std::fmt;

/// The codes that are equivalent to one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// One of them.
    pub code: Code,
    /// The order of its automorphism group, in decimal. It may not fit an integer type.
    pub automorphisms: String,
}

enum Listed {
    Class(Class),
    /// Absent if the list was cut short.
    End(Option<api::Classes>),
}

/// The iterator of [`classify`]. If the list is cut short, its last item is an error. Dropping it
/// ends the work.
pub struct Classes(Option<Worker<Listed>>);

impl Iterator for Classes {
    type Item = Result<Class, Error>;

    fn next(&mut self) -> Option<Result<Class, Error>> {
        let mut worker = self.0.take()?;
        let error = match worker.next() {
            Ok(Listed::Class(class)) => {
                self.0 = Some(worker);
                return Some(Ok(class));
            }
            Ok(Listed::End(Some(classes))) => Error::new(Kind::Rejection, classes.misfit()?),
            Ok(Listed::End(None)) => {
                Error::new(Kind::Undecided, "undecided: a subcode has too many extensions to list")
            }
            Err(error) => error,
        };
        Some(Err(error))
    }
}

impl fmt::Debug for Classes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Classes").finish_non_exhaustive()
    }
}

/// One \[n,k\] code of distance at least d with these conditions from each equivalence class. The
/// list has no certificate, and the time-out counts from this call.
///
/// ```
/// use lcdcert::{Conditions, Field, Limits};
///
/// let classes = lcdcert::classify(8, 4, 4, Conditions::linear(Field::Binary), &Limits::default())?;
/// let classes: Vec<_> = classes.collect::<Result<_, _>>()?;
/// assert_eq!(classes.len(), 1);
/// assert_eq!(classes[0].automorphisms, "1344");
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If the question is invalid, or beyond the limits of enumeration.
pub fn classify(
    n: usize,
    k: usize,
    d: usize,
    conditions: Conditions,
    limits: &Limits,
) -> Result<Classes, Error> {
    let family = conditions.family(n, k, d);
    api::require_supported(&family).map_err(|cause| Error::new(Kind::Input, cause))?;
    let worker = Worker::start(limits, Timeout::FailsCall, move |budget, send| {
        let mut visit = |_, class: &EquivalenceClass| {
            let automorphisms = class.automorphisms.to_string();
            send(Listed::Class(Class { code: Code(class.code.clone()), automorphisms }))
        };
        api::classify(&family, Some(&mut visit), budget).map(Listed::End)
    });
    Ok(Classes(Some(worker?)))
}
