//! `lcdcert classify`.

use super::{note, pipe};
use crate::check::rules::cover::{MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY};
use crate::check::{Family, Parity};
use crate::engines::classify::classes::{self, Class, TooLarge};
use crate::engines::classify::{is_supported, mass};
use crate::failure::{Failure, Status};
use crate::progress::Progress;
use rug::Integer;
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

enum Interruption {
    TooLarge,
    Output(io::Error),
}

impl From<TooLarge> for Interruption {
    fn from(_: TooLarge) -> Interruption {
        Interruption::TooLarge
    }
}

/// Refuses a family that enumeration cannot take on.
pub fn require_supported(family: &Family) -> Result<(), Failure> {
    family.validate().map_err(|reason| Failure::Input(reason.to_string()))?;
    is_supported(family).then_some(()).ok_or_else(|| {
        Failure::Input(format!(
            "enumeration needs n <= {MAX_COVER_LENGTH}, and n - k <= {MAX_TABLE_REDUNDANCY} or k <= {MAX_LISTED_DIMENSION}; \
             found n = {}, k = {}",
            family.n, family.k
        ))
    })
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let parity = if args.even { Parity::Even } else { Parity::Any };
    let family =
        Family::linear(args.n, args.k, args.d).with_parity(parity).with_hull(args.lcd.then_some(0));
    require_supported(&family)?;
    pipe::end_with_reader();
    match classify(args, &family, out) {
        Ok(status) => Ok(status),
        Err(Interruption::Output(cause)) => Err(cause.into()),
        Err(Interruption::TooLarge) => {
            note("undecided: a subcode has too many extensions to list");
            Ok(Status::Undecided)
        }
    }
}

fn classify(args: &Args, family: &Family, out: &mut dyn Write) -> Result<Status, Interruption> {
    let bar = Progress::new("classifying".to_owned());
    let progress = |done: usize, total: usize| bar.show(done, total);
    let has_mass_formula = *family == Family::lcd(args.n, args.k, 1);
    let (mut count, mut codes) = (0, Integer::new());
    if args.count && !has_mass_formula {
        count = classes::count(family, &progress)?;
    } else {
        let permutations = Integer::from(Integer::factorial(args.n as u32));
        classes::list(family, &progress, |class| {
            count += 1;
            codes += Integer::from(&permutations / &class.automorphisms);
            if args.count {
                Ok(())
            } else {
                write_class(out, count, &class).map_err(Interruption::Output)
            }
        })?;
    }
    drop(bar);
    let expected = has_mass_formula.then(|| mass::lcd_codes(args.n, args.k));
    if let Some(expected) = expected.filter(|expected| *expected != codes) {
        note(format_args!(
            "error: the classes hold {codes} codes, but the mass formula gives {expected}"
        ));
        return Ok(Status::Rejected);
    }
    let written = match (args.count, has_mass_formula) {
        (true, _) => writeln!(out, "{count}"),
        (false, false) => writeln!(out, "# classes: {count}"),
        (false, true) => {
            writeln!(out, "# classes: {count}\n# mass formula confirmed: {codes} codes")
        }
    };
    written.map(|()| Status::Done).map_err(Interruption::Output)
}

fn write_class(out: &mut dyn Write, number: u64, class: &Class) -> io::Result<()> {
    writeln!(out, "# class {number}: |Aut| = {}", class.automorphisms)?;
    class.code.rows().iter().try_for_each(|row| writeln!(out, "{row}"))?;
    writeln!(out)?;
    // The first classes are shown at once, since the next may be long in coming.
    if number <= PROMPT_CLASSES { out.flush() } else { Ok(()) }
}
