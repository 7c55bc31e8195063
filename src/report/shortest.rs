//! The report of `lcdcert shortest`.

use super::data;
use super::support::on_file;
use crate::audit::words::a;
use crate::check::{Family, Field};
use crate::prove::shortest::Shortest;
use serde::Serialize;
use std::io::{self, Write};

#[derive(Serialize)]
pub struct Report {
    field: Field,
    k: usize,
    d: usize,
    lower: usize,
    upper: Option<usize>,
    generator: Option<Vec<String>>,
    on_file: Vec<String>,
    #[serde(skip)]
    family: Family,
}

impl Report {
    pub fn new(family: Family, Shortest { lower, upper, generator, on_file }: &Shortest) -> Report {
        Report {
            field: family.field(),
            k: family.k(),
            d: family.d(),
            lower: *lower,
            upper: *upper,
            generator: generator
                .as_ref()
                .map(|code| code.rows().iter().map(ToString::to_string).collect()),
            on_file: on_file.iter().map(|file| file.display().to_string()).collect(),
            family,
        }
    }

    /// The line for standard error that goes with the text.
    pub fn note(&self) -> Option<String> {
        on_file(self.on_file.len(), "this answer")
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        data::json(self, out)
    }

    /// As `decide` prints a code: the matrix, and then the statement.
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        self.generator.iter().flatten().try_for_each(|row| writeln!(out, "{row}"))?;
        writeln!(out, "{}", self.sentence())
    }

    pub fn sentence(&self) -> String {
        let kind = a(&self.family).replacen(&format!("[{},", self.family.n()), "[n,", 1);
        let kind = kind.replacen("a [n,", "an [n,", 1);
        let lower = self.lower;
        match self.upper {
            Some(upper) if upper == lower => format!("the least length of {kind} is {lower}"),
            Some(upper) => format!("the least length of {kind} is from {lower} to {upper}"),
            None => {
                format!("undecided: the length of {kind} is at least {lower}, and none was found")
            }
        }
    }
}
