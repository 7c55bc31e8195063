//! The report of `lcdcert decide`.

use super::data;
use super::explain::brief;
use super::support::on_file;
use crate::algebra::code::Code;
use crate::audit::words::a;
use crate::check::{Family, Field};
use crate::store::Proof;
use serde::Serialize;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(Serialize)]
pub struct Decision {
    field: Field,
    family: Family,
    /// `None` if that is undecided.
    exists: Option<bool>,
    generator: Option<Vec<String>>,
    /// What the checker accepted.
    statement: Option<String>,
    /// Why there is no member.
    why: Option<String>,
    on_file: Vec<String>,
}

impl Decision {
    pub fn undecided(family: Family) -> Decision {
        Decision {
            field: family.field(),
            family,
            exists: None,
            generator: None,
            statement: None,
            why: None,
            on_file: Vec::new(),
        }
    }

    /// The checker has accepted the proof, but for the lemmas that are `on_file`.
    pub fn new(
        family: Family,
        proof: &Proof,
        member: Option<&Code>,
        on_file: &[PathBuf],
    ) -> Decision {
        Decision {
            field: family.field(),
            family,
            exists: Some(member.is_some()),
            generator: member.map(|code| code.rows().iter().map(ToString::to_string).collect()),
            statement: Some(proof.claim.to_string()),
            why: member.is_none().then(|| brief(&family, Some(proof))),
            on_file: on_file.iter().map(|file| file.display().to_string()).collect(),
        }
    }

    /// The lines for standard error that go with the text.
    pub fn notes(&self) -> Vec<String> {
        self.why.iter().cloned().chain(on_file(self.on_file.len(), "this answer")).collect()
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        data::json(self, out)
    }

    /// As `search` prints a code: the matrix, and then the statement.
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        self.generator.iter().flatten().try_for_each(|row| writeln!(out, "{row}"))?;
        writeln!(out, "{}", self.sentence())
    }

    pub fn sentence(&self) -> String {
        let undecided = || format!("undecided: whether there is {}", a(&self.family));
        self.statement.clone().unwrap_or_else(undecided)
    }
}
