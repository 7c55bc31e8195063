//! `lcdcert audit`: which claims of the paper, or of a user's table, are true.

use super::arguments::{FieldArg, SourceArgs, TableParser};
use super::terminal::note;
use crate::api::{self, Budget, Failure, Status};
use crate::check::Table;
use crate::read::table::{Hints, Meaning};
use crate::report::{self, Format};
use std::io::Write;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A table in CSV, TSV, Markdown, LaTeX, JSON, HTML, .xlsx or plain text, or - for standard input [default: the paper]
    file: Option<PathBuf>,
    /// The output format
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    /// Exit with status 1 if one of the subject's own claims is refuted
    #[arg(long)]
    strict: bool,
    /// Write the errata of the paper, in Markdown
    #[arg(long, conflicts_with_all = ["file", "format"])]
    errata: bool,
    /// Which table of FILE is meant, counted from 1
    #[arg(long, value_name = "NUMBER", requires = "file")]
    table: Option<usize>,
    /// The function that FILE tabulates [default: what its header says]
    #[arg(long, requires = "file", value_parser = TableParser)]
    function: Option<Table>,
    /// What a single number claims [default: what the header or the caption says, or else values]
    #[arg(long, requires = "file")]
    entries: Option<Meaning>,
    /// Audit FILE although its words name other codes or another quantity
    #[arg(long, requires = "file")]
    ignore_subject: bool,
    /// Write the certificate behind each verdict into DIR, as a file that lcdcheck takes alone
    #[arg(long, value_name = "DIR", requires = "file")]
    evidence: Option<PathBuf>,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    source: SourceArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let hints = Hints {
        table: args.table,
        function: args.function,
        field: args.field.field,
        entries: args.entries,
        ignore_subject: args.ignore_subject,
    };
    let audit = api::audit(
        args.file.as_deref(),
        hints,
        args.evidence.as_deref(),
        args.source.get(),
        budget,
    )?;
    if args.errata {
        report::errata::write(&audit, out)?;
    } else {
        report::audit::write(&audit, args.format, out)?;
    }
    if args.format == Format::Csv {
        out.flush()?;
        let reading = audit.notes.iter().filter(|_| args.file.is_some());
        reading.chain(&report::support::caveats(&audit.cells)).for_each(note);
    }
    Ok(if args.strict && audit.refutes_subject() { Status::Rejected } else { Status::Done })
}
