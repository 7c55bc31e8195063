//! `lcdcert classify`.

use super::arguments::CodeArgs;
use super::arguments::FieldArg;
use super::conditions::ConditionArgs;
use super::terminal::note;
use super::{pipe, stop};
use crate::api::{self, Budget, Checked, Classes, Failure, Status, VisitClass};
use crate::check::HullRange;
use crate::check::driver::read::{MAX_BYTES, parse};
use crate::engines::classify::classes::EquivalenceClass;
use crate::store::write::{probe, to_bytes, write_atomically};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const PROMPT_CLASSES: u64 = 1000;

#[derive(Debug, clap::Args)]
#[command(after_help = "With --lcd alone, the list is confirmed by the mass formula.")]
pub struct Args {
    /// The length
    n: usize,
    /// The dimension
    k: usize,
    /// The least minimum distance
    #[arg(short, long = "distance", value_name = "D", default_value_t = 1)]
    d: usize,
    /// Print only the number of classes
    #[arg(long)]
    count: bool,
    /// Write a certificate that the list is complete, gzipped if the name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    field: FieldArg,
    #[command(flatten)]
    conditions: ConditionArgs,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let family = args
        .conditions
        .family(CodeArgs { n: args.n, k: args.k, d: args.d }, HullRange::ANY)
        .over(args.field.get());
    args.output.as_deref().map_or(Ok(()), probe)?;
    if args.output.is_none() {
        pipe::end_with_reader();
    }
    stop::on_interrupt(budget);
    let mut written = 0;
    let mut write = |number: u64, class: &EquivalenceClass| {
        written = number;
        Ok(write_class(out, number, class)?)
    };
    let visit = (!args.count).then_some(&mut write as VisitClass);
    let classes = match &args.output {
        None => api::classify(&family, visit, budget)?,
        Some(path) => {
            let certified = api::certify_classes(&family, visit, budget)?;
            certified.map(|(classes, checked)| save(path, checked).map(|()| classes)).transpose()?
        }
    };
    let Some(classes) = classes else {
        if !args.count {
            writeln!(out, "# incomplete: the list was cut short after {written} classes")?;
        }
        out.flush()?;
        note(match budget.untimed().has_passed() {
            true => "undecided: stopped before the end of the list",
            false => "undecided: a subcode has too many extensions to list",
        });
        return Ok(Status::Undecided);
    };
    if let Some(misfit) = classes.misfit() {
        note(format_args!("error: {misfit}"));
        return Ok(Status::Rejected);
    }
    let Classes { count, masses } = classes;
    match masses {
        _ if args.count => writeln!(out, "{count}")?,
        Some([codes, _]) => {
            writeln!(out, "# classes: {count}\n# mass formula confirmed: {codes} codes")?
        }
        None => writeln!(out, "# classes: {count}")?,
    }
    Ok(Status::Done)
}

/// A list is one file, so it is refused where a checker would not read it.
fn save(path: &Path, Checked { certificate, fact }: Checked) -> Result<(), Failure> {
    let bytes = to_bytes(path, &certificate);
    let cause =
        |error: String| Failure::Input(format!("the list is too long for a certificate: {error}"));
    if bytes.len() > MAX_BYTES {
        return Err(cause(format!("it has more than {MAX_BYTES} bytes")));
    }
    parse(path, &bytes).map_err(|error| cause(error.to_string()))?;
    write_atomically(path, &bytes)?;
    note(format_args!("wrote {}: {fact}", path.display()));
    Ok(())
}

/// One write for each class, so that however the program ends, it ends between two matrices.
fn write_class(out: &mut dyn Write, number: u64, class: &EquivalenceClass) -> io::Result<()> {
    let mut text = Vec::new();
    writeln!(
        text,
        "# class {number}: |Aut| = {}{}",
        class.automorphisms,
        class.code.field().over()
    )?;
    class.code.rows().iter().try_for_each(|row| writeln!(text, "{row}"))?;
    writeln!(text)?;
    out.write_all(&text)?;
    // The first classes are shown at once, since the next may be long in coming.
    if number <= PROMPT_CLASSES { out.flush() } else { Ok(()) }
}
