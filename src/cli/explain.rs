//! `lcdcert explain`.

use super::source::{Coordinates, Source};
use crate::check::driver::read::{Disk, entry, read_bytes};
use crate::check::{Entry, Error, Scale, Store, check_files};
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::read::text::printable;
use crate::report::explain::{self, Argument, CONVENTION, FEW_STEPS};
use crate::report::support::caveats;
use crate::store::steps::check_options;
use clap::ValueEnum;
use std::io::Write;
use std::path::{Path, PathBuf};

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
    source: Source,
}

/// The file as it was read once, so that what is told is what was checked, even from a pipe.
struct Opened<'a>(&'a Path, Vec<u8>);

impl Store for Opened<'_> {
    fn holds(&self, file: &Path) -> bool {
        Disk.holds(file)
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        if file == self.0 { entry(file, &self.1, scale) } else { Disk.read(file, scale) }
    }
}

/// Fills lines with `text`, after `label` on the first and as many spaces on the others.
fn wrapped(label: &str, text: &str) -> String {
    let mut lines = vec![label.to_owned()];
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() == label.len() => line.push_str(word),
            Some(line) if line.chars().count() + word.chars().count() < WIDTH => {
                line.extend([" ", word])
            }
            _ => lines.push(" ".repeat(label.len()) + word),
        }
    }
    lines.join("\n")
}

fn of_file(args: &Args, most: usize, out: &mut dyn Write) -> Result<Argument, Failure> {
    let file = &args.subject;
    if args.source.certificates.is_some() {
        let cause = "--certificates is for a cell; a file's lemmas are looked up beside it";
        return Err(Failure::Input(format!("{}: {cause}", file.display())));
    }
    let store = Opened(file, read_bytes(file)?);
    for fact in check_files(&store, std::slice::from_ref(file), &check_options()) {
        writeln!(out, "{}\nThe checker accepts this certificate.", fact?)?;
    }
    Ok(explain::certificate(&store, file, most)?)
}

fn of_cell(
    cell: Coordinates,
    source: &Source,
    most: usize,
    out: &mut dyn Write,
) -> Result<Argument, Failure> {
    let place = cell.place()?;
    let cell = source.open()?.cell(place)?;
    let rest = if cell.on_file.is_empty() { "" } else { ", but for what is on file" };
    writeln!(out, "{}\nThe checker accepts this proof{rest}.", cell.statement())?;
    for caveat in caveats(std::slice::from_ref(&cell)) {
        writeln!(out, "{}", wrapped("", &printable(&caveat)))?;
    }
    Ok(explain::proof(&cell.proof(), most))
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let most = if args.all { usize::MAX } else { FEW_STEPS };
    let word = args.subject.to_string_lossy();
    let argument = match (Function::from_str(&word, true), args.n.zip(args.index)) {
        (Ok(function), Some((n, index))) => {
            of_cell(Coordinates { function, n, index }, &args.source, most, out)?
        }
        (Err(_), Some(_)) => {
            return Err(Failure::Input(format!(
                "expected lcd, lck or lin before the numbers, found {word:?}"
            )));
        }
        (Ok(function), None) if !args.subject.is_file() => {
            let letter = function.letter().to_uppercase();
            return Err(Failure::Input(format!(
                "expected a cell: lcdcert explain {word} N {letter}"
            )));
        }
        (_, None) => of_file(args, most, out)?,
    };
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
