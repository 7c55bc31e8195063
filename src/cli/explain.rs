//! `lcdcert explain`.

use super::arguments::SourceArgs;
use crate::api::{self, Budget, Explained, Failure, Status, Subject};
use crate::check::Table;
use crate::read::text::printable;
use crate::report::explain::{CONVENTION, FEW_STEPS};
use crate::report::support::caveats;
use crate::report::text::filled;
use clap::ValueEnum;
use std::io::Write;
use std::path::PathBuf;

const WIDTH: usize = 80;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A certificate, which is checked first with its lemmas; or lcd, lck or lin for a cell
    #[arg(value_name = "FILE|FUNCTION")]
    subject: PathBuf,
    /// The length of the cell
    #[arg(requires = "index")]
    n: Option<usize>,
    /// Its dimension K for lcd and lin, or its minimum distance D for lck
    #[arg(value_name = "K|D")]
    index: Option<usize>,
    /// Tell every step, however many there are
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    source: SourceArgs,
}

fn wrapped(label: &str, text: &str) -> String {
    filled(label, &text.replace(char::is_whitespace, " "), WIDTH)
}

impl Args {
    fn subject(&self) -> Result<Subject<'_>, Failure> {
        let word = self.subject.to_string_lossy();
        let cause = match (Table::from_str(&word, true), self.n.zip(self.index)) {
            (Ok(table), Some((n, index))) => return Ok(Subject::Cell(table.at(n, index))),
            (Err(_), Some(_)) => {
                format!("expected lcd, lck or lin before the numbers, found {word:?}")
            }
            (Ok(table), None) if !self.subject.is_file() => {
                format!(
                    "expected a cell: lcdcert explain {word} N {}",
                    table.letter().to_uppercase()
                )
            }
            (_, None) => return Ok(Subject::File(&self.subject)),
        };
        Err(Failure::Input(cause))
    }
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let most = if args.all { usize::MAX } else { FEW_STEPS };
    let Explained { fact, cell, argument } =
        api::explain(args.subject()?, most, args.source.get(), budget)?;
    let accepted = match &cell {
        None => "certificate",
        Some(cell) if cell.on_file.is_empty() => "proof",
        Some(_) => "proof, but for what is on file",
    };
    writeln!(out, "{fact}\nThe checker accepts this {accepted}.")?;
    for caveat in cell.iter().flat_map(|cell| caveats(std::slice::from_ref(cell))) {
        writeln!(out, "{}", wrapped("", &printable(&caveat)))?;
    }
    for (i, paragraph) in argument.paragraphs.iter().enumerate() {
        let label = format!("({}) ", i + 1);
        let reason = wrapped(&" ".repeat(label.len()), &paragraph.reason);
        writeln!(out, "\n{}\n{reason}", wrapped(&label, &paragraph.claim))?;
    }
    if let Some(rest) = argument.rest {
        writeln!(out, "\n{}", wrapped("", &format!("{rest} --all tells them.")))?;
    }
    writeln!(out, "\n{CONVENTION}")?;
    Ok(Status::Done)
}
