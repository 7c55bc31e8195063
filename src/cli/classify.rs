//! `lcdcert classify`.

use super::terminal::note;
use super::{pipe, stop};
use crate::api::{self, Budget, Classes, Failure, Status, VisitClass};
use crate::check::{Divisibility, Family};
use crate::engines::classify::classes::EquivalenceClass;
use std::io::{self, Write};

const PROMPT_CLASSES: u64 = 1000;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The length
    n: usize,
    /// The dimension
    k: usize,
    /// The least minimum distance
    #[arg(short, long = "distance", value_name = "D", default_value_t = 1)]
    d: usize,
    /// Only LCD codes. Without -d and --even, the list is confirmed by the mass formula
    #[arg(long)]
    lcd: bool,
    /// Only codes whose weights are all even
    #[arg(long)]
    even: bool,
    /// Print only the number of classes
    #[arg(long)]
    count: bool,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let weights = if args.even { Divisibility::Even } else { Divisibility::Any };
    let family = if args.lcd { Family::lcd } else { Family::linear };
    let family = family(args.n, args.k, args.d).with_weights(weights);
    pipe::end_with_reader();
    stop::on_interrupt(budget);
    let mut written = 0;
    let mut write = |number: u64, class: &EquivalenceClass| {
        written = number;
        Ok(write_class(out, number, class)?)
    };
    let visit = (!args.count).then_some(&mut write as VisitClass);
    let Some(Classes { count, masses }) = api::classify(&family, visit, budget)? else {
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
    match masses {
        Some([codes, expected]) if codes != expected => {
            note(format_args!(
                "error: the classes hold {codes} codes, but the mass formula gives {expected}"
            ));
            return Ok(Status::Rejected);
        }
        _ if args.count => writeln!(out, "{count}")?,
        Some([codes, _]) => {
            writeln!(out, "# classes: {count}\n# mass formula confirmed: {codes} codes")?
        }
        None => writeln!(out, "# classes: {count}")?,
    }
    Ok(Status::Done)
}

/// One write for each class, so that however the program ends, it ends between two matrices.
fn write_class(out: &mut dyn Write, number: u64, class: &EquivalenceClass) -> io::Result<()> {
    let mut text = Vec::new();
    writeln!(text, "# class {number}: |Aut| = {}", class.automorphisms)?;
    class.code.rows().iter().try_for_each(|row| writeln!(text, "{row}"))?;
    writeln!(text)?;
    out.write_all(&text)?;
    // The first classes are shown at once, since the next may be long in coming.
    if number <= PROMPT_CLASSES { out.flush() } else { Ok(()) }
}
