//! Printed claims against the certified tables.

use super::words::{choice, report, table_named};
use super::worker::{Timeout, run};
use super::{Field, Limits};
use crate::api::{self, Source};
use crate::library::Error;
use crate::read::table::Hints;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What [`audit`] is told where the file does not say it. These are the flags of `lcdcert audit`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reading {
    /// Which table of the file is meant, counted from 1.
    pub table: Option<usize>,
    /// What it tabulates, such as `lcd`.
    pub function: Option<String>,
    /// The field of its codes.
    pub field: Option<Field>,
    /// What a single number claims: `values`, `lower`, `upper` or `none`.
    pub entries: Option<String>,
    /// Whether to audit it although its words name other codes or another quantity.
    pub ignore_subject: bool,
}

/// The verdicts on the claims of a table or of the paper.
#[derive(Clone, Debug)]
pub struct Audit(Arc<crate::audit::Audit>);

impl Audit {
    /// Whether one of the subject's own claims is false.
    pub fn refutes_subject(&self) -> bool {
        self.0.refutes_subject()
    }

    /// What `lcdcert audit` prints, in one of the formats of [`Table::report`](crate::Table::report).
    /// CSV and JSON have every claim, with its verdict and its evidence.
    ///
    /// # Errors
    ///
    /// If there is no such format, or a limit ends the call.
    pub fn report(&self, format: &str, limits: &Limits) -> Result<String, Error> {
        let audit = self.0.clone();
        report(format, limits, move |format, out| crate::report::audit::write(&audit, format, out))
    }
}

fn audited(file: Option<PathBuf>, hints: Hints, limits: &Limits) -> Result<Audit, Error> {
    run(limits, Timeout::FailsCall, move |budget| {
        Ok(Audit(api::audit(file.as_deref(), hints, None, Source::default(), budget)?.into()))
    })
}

/// Audits the table in a file of any kind that `lcdcert audit` reads.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("table.csv");
/// std::fs::write(&path, "n,k,d\n12,6,4\n12,4,6\n")?;
/// let limits = lcdcert::Limits::default();
/// let mut reading = lcdcert::Reading::default();
/// assert!(lcdcert::audit(&path, &reading, &limits)?.refutes_subject());
/// reading.entries = Some("upper".to_owned());
/// assert!(!lcdcert::audit(&path, &reading, &limits)?.refutes_subject());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the file is unreadable or could be read in two ways, or a limit ends the call.
pub fn audit(file: impl AsRef<Path>, reading: &Reading, limits: &Limits) -> Result<Audit, Error> {
    let Reading { table, function, field, entries, ignore_subject } = reading.clone();
    let hints = Hints {
        table,
        function: function.map(|name| table_named(&name, Field::Binary)).transpose()?,
        field: field.map(Field::inner),
        entries: entries.map(|word| choice("entries", &word)).transpose()?,
        ignore_subject,
    };
    audited(Some(file.as_ref().to_owned()), hints, limits)
}

/// Audits the paper of Dougherty, Kim, Ozkaya, Sok and Solé (arXiv:1506.01955).
///
/// ```no_run
/// let limits = lcdcert::Limits::default();
/// println!("{}", lcdcert::audit_paper(&limits)?.report("markdown", &limits)?);
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If a limit ends the call.
pub fn audit_paper(limits: &Limits) -> Result<Audit, Error> {
    audited(None, Hints::default(), limits)
}
