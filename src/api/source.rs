//! Where the facts come from.

use crate::audit::words::{counted, joined};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::{Facts, consequences, given};
use crate::store::digests::Record;
use crate::store::files::Files;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, Default)]
pub struct Source<'a> {
    /// A certificate folder to take in place of the built-in one.
    pub certificates: Option<&'a Path>,
    /// The user's own certificates and matrices, or folders of them, to take as well.
    pub with: &'a [PathBuf],
    /// Whether the heavy lemmas are checked too.
    pub replay: bool,
}

impl Source<'_> {
    pub(super) fn open(self, budget: &Budget) -> Result<Facts, Failure> {
        let files = match self.certificates {
            None if self.with.is_empty() && !self.replay => return Ok(Facts::built_in(budget)),
            Some(root) => Files::folder(root, Record::outside(root), budget.check)?,
            None => Files::built_in(budget.check),
        };
        if let Some(folder) = self.certificates.filter(|_| files.paths().is_empty()) {
            let cause = "expected certificates in the folders lcd, lck, lin and lemmas, as `lcdcert \
                         regenerate` writes them";
            return Err(Failure::about(folder, cause));
        }
        let mut facts = Facts::new(if self.replay { files.replayed() } else { files }, budget);
        if !self.with.is_empty() {
            let improved = consequences::add(&mut facts, &given::load(self.with, budget)?)?;
            let cells = joined(improved.iter().map(|cell| cell.statement()), "; ");
            budget.remark(match improved.len() {
                0 => "note: --with improves no cell".to_owned(),
                count => format!("note: --with improves {}: {cells}", counted(count, "cell")),
            });
        }
        Ok(facts)
    }
}
