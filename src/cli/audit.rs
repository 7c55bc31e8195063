//! `lcdcert audit`: which claims of the paper, or of a user's table, are true.

use super::note;
use super::source::Source;
use crate::audit;
use crate::failure::{Failure, Status};
use crate::read::table::{self, Hints};
use crate::read::text::Input;
use crate::report::{self, Format};
use std::io::Write;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A table in CSV, TSV, Markdown, LaTeX, .xlsx or plain text, or - for standard input [default: the paper]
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
    #[command(flatten)]
    hints: Hints,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let facts = args.source.open()?;
    let audit = match &args.file {
        Some(path) => {
            let input = Input::read(path)?;
            audit::file(&facts, &input.name, table::read(&input, args.hints)?)?
        }
        None => audit::paper(&facts)?,
    };
    if args.errata {
        audit::errata::write(&audit, out)?;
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
