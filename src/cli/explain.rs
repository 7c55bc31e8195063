//! `lcdcert explain`.

use crate::check::read::{Disk, read_file};
use crate::check::{Certificate, Entry, Error, Store, check_files};
use crate::explain::{self, FEW_STEPS};
use crate::failure::{Failure, Status};
use crate::store::steps::check_options;
use std::io::Write;
use std::path::{Path, PathBuf};

const WIDTH: usize = 80;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A certificate; it is checked first, with its lemmas
    file: PathBuf,
    /// Tell every step, however many there are
    #[arg(long)]
    all: bool,
}

/// The file as it was read once, so that what is told is what was checked, even from a pipe.
struct Opened<'a>(&'a Path, Certificate);

impl Store for Opened<'_> {
    fn holds(&self, file: &Path) -> bool {
        Disk.holds(file)
    }

    fn read(&self, file: &Path) -> Result<Entry, Error> {
        if file == self.0 { Ok(Entry::Certificate(self.1.clone())) } else { Disk.read(file) }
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

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let store = Opened(&args.file, read_file(&args.file)?);
    for fact in check_files(&store, std::slice::from_ref(&args.file), &check_options()) {
        writeln!(out, "{}\nThe checker accepts this certificate.", fact?.statement())?;
    }
    let argument =
        explain::certificate(&store, &args.file, if args.all { usize::MAX } else { FEW_STEPS })?;
    for (i, paragraph) in argument.paragraphs.iter().enumerate() {
        let label = format!("({}) ", i + 1);
        let reason = wrapped(&" ".repeat(label.len()), &paragraph.reason);
        writeln!(out, "\n{}\n{reason}", wrapped(&label, &paragraph.claim))?;
    }
    if let Some(rest) = argument.rest {
        writeln!(out, "\n{}", wrapped("", &format!("{rest} --all tells them.")))?;
    }
    Ok(Status::Done)
}
