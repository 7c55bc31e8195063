//! `lcdcert construct ring`.

use super::about;
use super::output::Built;
use crate::engines::construct::ring::{Ring, RingCode, read, written};
use crate::failure::Failure;
use crate::read::text::Text;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The number of variables of R_k = F_2[u_1, ..., u_k] / (u_1^2, ..., u_k^2), at most 6
    k: usize,
    /// Generators, one a line, with entries such as 0, 1, u2 or 1+u1u2; - is standard input
    pub file: PathBuf,
    /// Take the dual over the ring first, and show its generators
    #[arg(long)]
    dual: bool,
}

pub fn build(args: &Args) -> Result<Built, Failure> {
    let ring = Ring::new(args.k)?;
    let rows = read::matrix(&Text::read(&args.file)?, ring)?;
    let n = rows.first().map_or(0, Vec::len);
    let given = RingCode::span(ring, n, &rows).map_err(|cause| about(&args.file, cause))?;
    let (code, which) =
        if args.dual { (given.dual(), "the dual of a code") } else { (given, "a code") };
    let verdict = match code.hull_dimension() {
        0 => "is LCD".to_owned(),
        hull => format!("is not LCD: it shares 2^{hull} with its dual"),
    };
    let built = Built::code(
        code.gray_image(),
        format!("the Gray image of {which} of length {n} over {ring}"),
    )
    .remark(format!("over {ring} the code has 2^{} words and {verdict}", code.dimension()));
    let generators = if args.dual { code.generators() } else { Vec::new() };
    Ok(generators
        .iter()
        .fold(built, |built, row| built.remark(format!("generator: {}", written(row)))))
}
