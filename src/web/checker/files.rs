//! The files that a reader gives, and what the checker says of each.

use lcdcert::check::driver::escape::printable;
use lcdcert::check::driver::read::entry;
use lcdcert::check::driver::store::{FOLDERS, folder_of};
use lcdcert::check::{Entry, Error, Fact, Options, Scale, Store, check_files};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// By their names. A browser does not tell the folders, so a lemma is found in any.
pub struct Files(pub BTreeMap<String, Vec<u8>>);

impl Files {
    fn content(&self, file: &Path) -> Result<&Vec<u8>, Error> {
        let found = file.file_name().and_then(|name| self.0.get(name.to_str()?));
        found.ok_or_else(|| Error::unreadable(file, "it is not among the files"))
    }

    /// One for each file that is no part, in order of name.
    pub fn verdicts(&self, options: &Options) -> Value {
        let names = Vec::from_iter(self.0.keys().filter(|name| !name.ends_with(".part")));
        // Each lies where another would look for it, so that it is checked only once.
        let place = |name: &&String| PathBuf::from(folder_of(name, &FOLDERS[..3])).join(name);
        let outcomes = check_files(self, &Vec::from_iter(names.iter().map(place)), options);
        names.into_iter().zip(outcomes).map(|(name, outcome)| verdict(name, outcome)).collect()
    }
}

impl Store for Files {
    fn holds(&self, file: &Path) -> bool {
        self.content(file).is_ok()
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        entry(file, self.content(file)?, scale)
    }

    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        self.content(file).cloned()
    }
}

/// The `status` is that of `lcdcheck`.
fn verdict(name: &str, outcome: Result<Fact, Error>) -> Value {
    let file = printable(name);
    let error = match outcome {
        Ok(fact) => {
            let claim = fact.statement().to_string();
            let text = fact.to_string();
            return json!({"file": file, "kind": "accepted", "status": 0, "text": text, "claim": claim});
        }
        Err(error) => error,
    };
    let kind = match error {
        Error::Step { .. } => "rejected",
        Error::MissingLemma { .. } => "incomplete",
        Error::Unreadable { .. } | Error::Malformed { .. } => "malformed",
        Error::OverBudget { .. } | Error::Cancelled { .. } => "undecided",
    };
    let message = match &error {
        // The checker's own message names a flag of the command line.
        Error::OverBudget { file, cause } => format!("{}: {cause}", file.display()),
        other => other.to_string(),
    };
    let text = printable(message.split_once('/').map_or(&*message, |(_folder, rest)| rest));
    json!({"file": file, "kind": kind, "status": error.exit_status(), "text": text})
}
