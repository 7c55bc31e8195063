//! The checker with the budget of `lcdcheck`.

use super::Limits;
use super::worker::{Timeout, run};
use crate::api::Budget;
use crate::check::driver::read::{Disk, entry, list};
use crate::check::{self, Entry, Scale, Store, check_files};
use crate::library::{Error, Fact};
use std::path::{Path, PathBuf};

/// One certificate, with no lemmas beside it.
struct Memory(Vec<u8>);

impl Store for Memory {
    fn holds(&self, _: &Path) -> bool {
        false
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, check::Error> {
        entry(file, &self.0, scale)
    }
}

/// As in `lcdcheck`, a rejection does not hide behind a file that is undecided.
fn facts(store: &dyn Store, files: &[PathBuf], budget: &Budget) -> Result<Vec<Fact>, check::Error> {
    let mut outcomes = check_files(store, files, &budget.check_options());
    outcomes.sort_by_key(|outcome| outcome.as_ref().is_err_and(check::Error::is_undecided));
    outcomes.into_iter().map(|outcome| outcome.map(Fact::of_checker)).collect()
}

/// Like [`verify`](crate::verify), but within the limits, and so fit for a stranger's files.
///
/// ```
/// let facts = lcdcert::verify_within("certificates/lcd/lcd-12-6.json", &Default::default())?;
/// assert_eq!(facts[0].to_string(), "LCD[12,6] = 4");
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// The first certificate, in order of name, that is unreadable or rejected. If there is none, the
/// first that is over its [budget](Limits::check_budget).
pub fn verify_within(path: impl AsRef<Path>, limits: &Limits) -> Result<Vec<Fact>, Error> {
    let path = path.as_ref().to_owned();
    run(limits, Timeout::FailsCall, move |budget| Ok(facts(&Disk, &list(&path)?, budget)?))
}

/// Like [`verify_bytes`](crate::verify_bytes), but within the limits. [`prove`](crate::prove) has an example.
///
/// # Errors
///
/// If the certificate is unreadable, rejected or over its budget, or uses a lemma from another file.
pub fn verify_bytes_within(
    certificate: impl Into<Vec<u8>>,
    limits: &Limits,
) -> Result<Fact, Error> {
    let store = Memory(certificate.into());
    run(limits, Timeout::FailsCall, move |budget| {
        Ok(facts(&store, &["certificate".into()], budget)?.remove(0))
    })
}
