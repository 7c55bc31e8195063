//! `lcdcert formula`: the certified values of one dimension, for every length.

use super::note;
use super::source::Source;
use crate::check::model::class::MAX_CLASS_DIMENSION;
use crate::failure::{Failure, Status};
use crate::function::Function;
use crate::report::{self, Format};
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The function. Only lcd has formulas
    #[arg(ignore_case = true)]
    function: Function,
    /// The dimension
    k: usize,
    /// The output format
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let (Args { function, k, .. }, facts) = (args, args.source.open()?);
    if *function != Function::Lcd {
        return Err(Failure::Input(format!(
            "there are formulas for LCD[n,k], and none for {function}"
        )));
    }
    let Some(formula) = facts.formula(*k)? else {
        let dimensions = (1..=MAX_CLASS_DIMENSION).filter(|&k| facts.has_formula(k));
        let have = match Vec::from_iter(dimensions.map(|k| k.to_string())).join(", ") {
            none if none.is_empty() => {
                "none; `lcdcert regenerate --formulas K` writes them".to_owned()
            }
            some => format!("them for k = {some}; `lcdcert show lcd N K` bounds any cell"),
        };
        return Err(Failure::Input(format!(
            "there is no formula for k = {k}: the certificates have {have}"
        )));
    };
    report::formula::write(&formula, args.format, out)?;
    out.flush()?;
    if args.format == Format::Csv {
        report::support::caveats(&formula.short).iter().for_each(note);
    }
    Ok(Status::Done)
}
