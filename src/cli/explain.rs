//! `lcdcert explain`.

use super::arguments::FieldArg;
use super::arguments::{SourceArgs, TABLES, format_among};
use crate::api::{self, Budget, Extent, Failure, Status, Subject};
use crate::report::Format;
use crate::report::explain::FEW_STEPS;
use crate::store::write::{packed, probe, write_atomically};
use std::io::Write;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A certificate, which is checked first with its lemmas; or the table of a cell, as for `show`
    #[arg(value_name = "FILE|FUNCTION")]
    subject: PathBuf,
    /// The length of the cell
    #[arg(requires = "index")]
    n: Option<usize>,
    /// Its dimension K, or for lck its minimum distance D
    #[arg(value_name = "K|D")]
    index: Option<usize>,
    /// Tell every step, however many there are
    #[arg(long)]
    all: bool,
    /// The output format. Markdown and LaTeX end with the SHA-256 of the certificate
    #[arg(long, default_value = "text", ignore_case = true,
        value_parser = format_among(&[Format::Text, Format::Markdown, Format::Latex]))]
    format: Format,
    /// Write that self-contained certificate here
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    source: SourceArgs,
}

impl Args {
    fn subject(&self) -> Result<Subject<'_>, Failure> {
        let word = self.subject.to_string_lossy();
        let cause = match (api::table_named(&word), self.n.zip(self.index)) {
            (Some(table), Some((n, index))) => {
                return Ok(Subject::Cell(self.field.table(table)?.at(n, index)));
            }
            (None, Some(_)) => {
                format!("expected {TABLES} before the numbers, found {word:?}")
            }
            (Some(table), None) if !self.subject.is_file() => {
                format!(
                    "expected a cell: lcdcert explain {word} N {}",
                    table.letter().to_uppercase()
                )
            }
            (_, None) if self.field.field.is_some() => {
                "--field is for a cell; a certificate names its own".to_owned()
            }
            (_, None) => return Ok(Subject::File(&self.subject)),
        };
        Err(Failure::Input(cause))
    }
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.output.as_deref().map_or(Ok(()), probe)?;
    let extent = Extent {
        steps: if args.all { usize::MAX } else { FEW_STEPS },
        wants_certificate: args.format != Format::Text || args.output.is_some(),
    };
    let explained = api::explain(args.subject()?, extent, args.source.get(), budget)?;
    explained.write(args.format, out)?;
    if let Some((path, text)) = args.output.as_ref().zip(explained.certificate) {
        write_atomically(path, &packed(path, text))?;
    }
    Ok(Status::Done)
}
