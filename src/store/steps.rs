//! Builds steps and certificates. A step is named after its claim, so two proofs can be joined.

use super::version::earliest_version;
use crate::algebra::code::distance::Distance;
use crate::algebra::code::{Code, Word};
use crate::check::model::class::{Class, period_and_slope};
use crate::check::rules::cover::{Side, Start};
use crate::check::rules::witness::Witness;
use crate::check::{
    self, Certificate, Fact, Family, Options, Parity, Rule, Scale, Statement, Step,
};
use std::sync::OnceLock;

fn family_name(&Family { n, k, d, parity, hull }: &Family) -> String {
    let parity = match parity {
        Parity::Any => "",
        Parity::Even => "even-",
        Parity::NonEven => "non-even-",
    };
    let hull = hull.map(|hull| if hull == 0 { "lcd-".to_owned() } else { format!("hull{hull}-") });
    format!("{parity}{}{n}-{k}-{d}", hull.unwrap_or_default())
}

/// The name of the step, and of the file, that proves `claim`.
pub fn name_of(claim: &Statement) -> String {
    match claim {
        Statement::Lcd { n, k, .. } => format!("lcd-{n}-{k}"),
        Statement::Lck { n, d, .. } => format!("lck-{n}-{d}"),
        Statement::Lin { n, k, .. } => format!("lin-{n}-{k}"),
        Statement::LcdClass(Class { n, k, .. }) => {
            format!("class-{k}-{}", n % period_and_slope(*k).0)
        }
        Statement::Code { n, k, d, .. } => format!("code-{n}-{k}-{d}"),
        Statement::None(family) => format!("no-{}", family_name(family)),
        Statement::Skips(Start { family, side, distance }) => {
            let side = if *side == Side::Code { "distance" } else { "dual" };
            format!("no-{}-{side}-{distance}", family_name(family))
        }
        Statement::Classes { family, .. } => format!("classes-{}", family_name(family)),
        Statement::Lp(claim) => format!("lp-{}-{}-{}", claim.model.name(), claim.n, claim.d),
    }
}

pub fn step(claim: Statement, uses: Vec<String>, rule: Rule) -> Step {
    Step { name: name_of(&claim), claim, uses, rule }
}

/// The certificate whose proof is `premises` followed by `last`.
pub fn certificate(mut premises: Vec<Step>, last: Step) -> Certificate {
    let claim = last.claim.clone();
    premises.push(last);
    of_steps(claim, premises)
}

/// A certificate says the earliest version whose checker accepts its steps.
pub fn of_steps(claim: Statement, proof: Vec<Step>) -> Certificate {
    let version = proof.iter().map(earliest_version).fold(1, u64::max);
    Certificate { version, claim, proof }
}

fn witness_from_basis(code: &Code, basis: &[Word], d: usize, exact: bool, found: &str) -> Step {
    let claim = Statement::Code { n: code.n(), k: code.k(), d, hull: code.hull_dimension(), exact };
    let rows = basis.iter().map(Word::to_string).collect();
    step(
        claim,
        Vec::new(),
        Rule::Witness(Witness { found: found.to_owned(), rows, alternant: None }),
    )
}

/// The step that claims that `code` has minimum distance at least `d`.
pub fn witness(code: &Code, d: usize, found: &str) -> Step {
    witness_from_basis(code, code.rows(), d, false, found)
}

/// The step that claims all that `distance` says of `code`: its exact distance, if that is known.
pub fn exact_witness(code: &Code, distance: &Distance, found: &str) -> Step {
    let mut basis = code.rows().to_vec();
    if let Some(row) = basis.iter_mut().find(|row| row.pivot() == distance.word.pivot()) {
        row.clone_from(&distance.word);
    }
    witness_from_basis(code, &basis, distance.lower, distance.exact().is_some(), found)
}

/// The budget that the command line gives the checker. It is not set in a library's process.
pub static CHECK_BUDGET: OnceLock<Scale> = OnceLock::new();

/// The checker's options for the threads and the budget that the user asked for.
pub fn check_options() -> Options {
    let mut options = Options::with_threads(rayon::current_num_threads());
    if let Some(&scale) = CHECK_BUDGET.get() {
        (options.scale, options.shows_progress) = (scale, true);
    }
    options
}

/// Has the checker test a self-contained certificate that was just made.
pub fn accept(certificate: &Certificate) -> Result<Fact, check::Error> {
    check::check("the new certificate", certificate, &check_options())
}
