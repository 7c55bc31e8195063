//! `lcdcert lp`: the bound on LCK[n,d] that one linear program gives.

use super::arguments::FieldArg;
use super::arguments::up_to;
use crate::api::{self, Bound, Budget, Checked, Failure, Status};
use crate::check::rules::lp::Terms;
use crate::check::{Field, MAX_LENGTH as MAX_DISTANCE, MAX_LP_LENGTH, Model, Rule, Statement};
use crate::engines::lp;
use crate::store::write::{probe, write_certificate};
use std::io::Write;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The length
    #[arg(value_parser = up_to(MAX_LP_LENGTH))]
    n: usize,
    /// The minimum distance
    #[arg(value_parser = up_to(MAX_DISTANCE))]
    d: usize,
    /// The linear program [default: paper, or gauss over a larger field]
    #[arg(long, value_enum)]
    model: Option<Bound>,
    #[command(flatten)]
    field: FieldArg,
    /// Write the certificate to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn listed(terms: &Terms) -> String {
    terms.iter().map(|(name, value)| format!(", {name} = {value}")).collect()
}

pub fn run(args: &Args, budget: &Budget, out: &mut dyn Write) -> Result<Status, Failure> {
    args.output.as_deref().map_or(Ok(()), probe)?;
    let Args { n, d, model, .. } = *args;
    let field = args.field.get();
    let model = model.unwrap_or(if field.is_binary() {
        Bound::Optimum(Model::Paper)
    } else {
        Bound::Gauss
    });
    let (k, Checked { certificate, .. }) = api::lp(field, model, n, d, budget)?;
    match field {
        Field::Binary => writeln!(out, "LCK[{n},{d}] <= {k}")?,
        _ => writeln!(out, "k <= {k} for every {}LCD [{n},k,{d}] code over {field}", field.form())?,
    }
    for step in &certificate.proof {
        match (&step.claim, &step.rule) {
            (Statement::Lp(claim), Rule::Optimum(proof)) => {
                writeln!(out, "optimum: {}", claim.optimum)?;
                writeln!(out, "reached at: A0 = 1{}", listed(&proof.point))?;
                writeln!(out, "{}", lp::describe_optimum(claim, proof))?;
            }
            (claim @ Statement::None(family), Rule::Farkas(proof)) => {
                writeln!(out, "{claim}:")?;
                for case in lp::describe_cases(family, proof) {
                    writeln!(out, "  {case}")?;
                }
            }
            _ => {}
        }
    }
    if let Some(path) = &args.output {
        write_certificate(path, &certificate)?;
    }
    Ok(Status::Done)
}
