//! `lcdcert lp`: the bound on LCK[n,d] that one linear program gives.

use crate::check::driver::progress::watch;
use crate::check::model::family::MAX_LENGTH as MAX_DISTANCE;
use crate::check::rules::lp::{MAX_LP_LENGTH, Terms};
use crate::check::{Rule, Statement};
use crate::engines::lp::{self, Model};
use crate::failure::{Failure, Status};
use crate::store::steps::accept;
use crate::store::write::write_certificate;
use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The length
    #[arg(value_parser = clap::value_parser!(u16).range(1..=MAX_LP_LENGTH as i64))]
    n: u16,
    /// The minimum distance
    #[arg(value_parser = clap::value_parser!(u16).range(1..=MAX_DISTANCE as i64))]
    d: u16,
    /// The linear program
    #[arg(long, value_enum, default_value = "paper")]
    model: Model,
    /// Write the certificate to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn listed(terms: &Terms) -> String {
    terms.iter().map(|(name, value)| format!(", {name} = {value}")).collect()
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status, Failure> {
    let (n, d) = (usize::from(args.n), usize::from(args.d));
    let trial = AtomicUsize::new(0);
    let line = || match trial.load(Relaxed) {
        0 => "solving Delsarte's program".to_owned(),
        k => format!("solving the program for dimension {k}"),
    };
    let solve = || lp::bound_reporting(args.model, n, d, &|k| trial.store(k, Relaxed));
    let certificate = watch(line, solve);
    let fact = accept(&certificate)?;
    writeln!(out, "LCK[{n},{d}] <= {}", lp::bound_of(fact.statement()).unwrap_or(n))?;
    for step in &certificate.proof {
        match (&step.claim, &step.rule) {
            (Statement::Lp(claim), Rule::Optimum(proof)) => {
                writeln!(out, "optimum: {}", claim.optimum)?;
                writeln!(out, "reached at: A0 = 1{}", listed(&proof.point))?;
                writeln!(out, "{}", lp::describe_optimum(claim, proof))?;
            }
            (claim, Rule::Farkas(proof)) => {
                writeln!(out, "{claim}:")?;
                for case in lp::describe_cases(proof) {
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
