//! The arguments that name a cell, and those that say where the facts come from.

use crate::failure::Failure;
use crate::function::{Function, Place};
use crate::prove::Facts;
use crate::store::digests::Record;
use crate::store::files::Files;
use std::path::PathBuf;

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Coordinates {
    #[arg(ignore_case = true)]
    pub function: Function,
    /// The length
    pub n: usize,
    /// The dimension K for lcd and lin, or the minimum distance D for lck
    #[arg(value_name = "K|D")]
    pub index: usize,
}

impl Coordinates {
    pub fn place(self) -> Result<Place, Failure> {
        let place = self.function.at(self.n, self.index);
        place.validate().map_err(|reason| Failure::Input(format!("{place}: {reason}")))?;
        Ok(place)
    }
}

#[derive(Clone, Debug, Default, clap::Args)]
pub struct Source {
    /// Take the facts from this folder, not from the certificates built into the program
    #[arg(long, value_name = "DIR")]
    pub certificates: Option<PathBuf>,
    /// Replay the heavy proofs too, which takes minutes
    #[arg(long)]
    pub replay: bool,
}

impl Source {
    pub fn open(&self) -> Result<Facts, Failure> {
        let files = match &self.certificates {
            Some(root) => Files::folder(root, Record::outside(root))?,
            None => Files::built_in(),
        };
        if let Some(folder) = self.certificates.as_ref().filter(|_| files.paths().is_empty()) {
            return Err(Failure::Input(format!(
                "{}: expected certificates in the folders lcd, lck, lin and lemmas, as `lcdcert \
                 regenerate` writes them",
                folder.display()
            )));
        }
        Ok(Facts::new(if self.replay { files.replayed() } else { files }))
    }
}
