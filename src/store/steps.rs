//! Builds steps and certificates. A step is named after its claim, so two proofs can be joined.

use crate::algebra::code::distance::Distance;
use crate::algebra::code::{Code, Word};
use crate::check::rules::MAX_TABLE_REDUNDANCY;
use crate::check::rules::witness::Witness;
use crate::check::{
    self, Certificate, CodeClaim, Conditions, Divisibility, Fact, Family, Field, Rule, Side, Start,
    Statement, Step,
};
use crate::limits::Budget;

fn family_name(family: &Family) -> String {
    let [n, k, d] = family.parameters();
    let Conditions { weights, hull, dual_distance } = family.conditions();
    let weights = match weights {
        Divisibility::Any => "",
        Divisibility::Even => "even-",
        Divisibility::NonEven => "non-even-",
        Divisibility::DoublyEven => "doubly-even-",
    };
    let hull = match (hull.least, hull.most) {
        (0, None) => String::new(),
        (0, Some(0)) => "lcd-".to_owned(),
        (0, Some(most)) => format!("hull{most}-"),
        (least, None) if least == k => "so-".to_owned(),
        (least, None) => format!("h{least}up-"),
        (least, Some(most)) if least == most => format!("h{least}-"),
        (least, Some(most)) => format!("h{least}to{most}-"),
    };
    let dual = if dual_distance > 1 { format!("-e{dual_distance}") } else { String::new() };
    format!("{weights}{hull}{n}-{k}-{d}{dual}")
}

/// The name of the step, and of the file, that proves `claim`.
pub fn name_of(claim: &Statement) -> String {
    let name = match claim {
        Statement::Cell(cell) => return cell.place.name(),
        Statement::LcdClass(class) => {
            format!("class-{}-{}", class.k, class.n % class.period_and_slope().0)
        }
        Statement::Code(CodeClaim { field: Field::Binary, n, k, d, .. }) => {
            format!("code-{n}-{k}-{d}")
        }
        Statement::Code(code) => format!("code-{}", family_name(&code.family())),
        Statement::Member(family) => format!("some-{}", family_name(family)),
        Statement::None(family) => format!("no-{}", family_name(family)),
        Statement::Skips(Start { family, side, distance }) => {
            let side = if *side == Side::Code { "distance" } else { "dual" };
            format!("no-{}-{side}-{distance}", family_name(family))
        }
        Statement::Classes { family, .. } | Statement::Exactly { family, .. } => {
            format!("classes-{}", family_name(family))
        }
        Statement::Lp(claim) => format!("lp-{}-{}-{}", claim.model.name(), claim.n, claim.d),
    };
    claim.field().prefix() + &name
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

/// The first release may give up on a cover that lists codewords, though its format has them.
fn earliest_version(step: &Step) -> u64 {
    let lists_words = match (&step.claim, &step.rule) {
        (Statement::None(family) | Statement::Classes { family, .. }, Rule::Cover(_)) => {
            family.n() > family.k().saturating_add(MAX_TABLE_REDUNDANCY)
        }
        _ => false,
    };
    step.claim.version().max(step.rule.version(&step.claim)).max(if lists_words { 2 } else { 1 })
}

/// A certificate says the earliest version whose checker accepts its steps.
pub fn of_steps(claim: Statement, proof: Vec<Step>) -> Certificate {
    let version = proof.iter().map(earliest_version).fold(1, u64::max);
    Certificate { version, claim, proof }
}

fn witness_from_basis(code: &Code, basis: &[Word], d: usize, exact: bool, found: &str) -> Step {
    let claim = Statement::Code(CodeClaim {
        field: code.field(),
        n: code.n(),
        k: code.k(),
        d,
        hull: code.hull_dimension(),
        exact,
    });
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

/// Has the checker test a self-contained certificate that was just made.
pub fn accept(certificate: &Certificate, budget: &Budget) -> Result<Fact, check::Error> {
    check::check("the new certificate", certificate, &budget.check_options())
}
