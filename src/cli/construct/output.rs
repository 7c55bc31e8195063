//! Prints a constructed code, in a form that `inspect` and `construct` read back.

use crate::algebra::code::Word;
use crate::api::{Built, Failure};
use std::io::Write;

fn heading(Built { code, distance, .. }: &Built) -> String {
    let (n, k) = (code.n(), code.k());
    let parameters = match distance.as_ref().map(|distance| (distance.lower, distance.upper())) {
        None => format!("[{n},0] zero code"),
        Some((lower, upper)) if lower == upper => format!("[{n},{k},{lower}] code"),
        Some((lower, upper)) => format!("[{n},{k}] code, {lower} <= d <= {upper}"),
    };
    match code.hull_dimension() {
        0 => format!("{parameters}, LCD"),
        hull => format!("{parameters}, not LCD: hull dimension {hull}"),
    }
}

pub fn print(built: &Built, out: &mut dyn Write) -> Result<(), Failure> {
    for line in [&heading(built), &built.origin].into_iter().chain(&built.remarks) {
        writeln!(out, "# {line}")?;
    }
    // The zero code keeps its length through a row of zeros.
    let zero = built.rows.is_empty().then(|| Word::zero(built.code.n()));
    built.rows.iter().chain(&zero).try_for_each(|row| writeln!(out, "{row}"))?;
    Ok(out.flush()?)
}
