//! `lcdcert estimate`.

use super::arguments::CodeArgs;
use super::arguments::FieldArg;
use crate::api::{self, Budget, Failure, Status};
use crate::check::Family;
use crate::prove::forecast::{Case, Outlook};
use crate::report::forecast::describe;
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    code: CodeArgs,
    #[command(flatten)]
    field: FieldArg,
    /// The nodes sampled at each dimension
    #[arg(long, value_name = "COUNT", default_value_t = 500, value_parser = clap::value_parser!(u32).range(1..))]
    samples: u32,
    /// The seed of the sample
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    let family = Family::lcd(args.code.n, args.code.k, args.code.d).over(args.field.get());
    let forecast = api::estimate(&family, args.samples as usize, args.seed, budget)?;
    write!(out, "{}", describe(&family, &forecast))?;
    let is_in_reach =
        |case: &Case| case.plain.is_some() || !matches!(case.outlook, Outlook::BeyondLimits);
    Ok(Status::done_if(forecast.cases.iter().all(is_in_reach)))
}
