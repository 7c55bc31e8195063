//! Lists or counts the members of a family up to equivalence.

use super::outcome::Checked;
use crate::check::rules::cover::monomial;
use crate::check::rules::{MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY};
use crate::check::{Family, Field, Rule, Statement};
use crate::engines::classify::classes::{self, EquivalenceClass, Unfinished};
use crate::engines::classify::list::{Classification, classification};
use crate::engines::classify::{is_supported, mass};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::store::steps::{certificate, step};
use rug::Integer;

/// Takes each class with its number, from 1.
pub type VisitClass<'a> = &'a mut dyn FnMut(u64, &EquivalenceClass) -> Result<(), Failure>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classes {
    pub count: u64,
    /// Where there is a mass formula: the codes in these classes, and how many there should be.
    pub masses: Option<[Integer; 2]>,
}

impl Classes {
    /// How the list contradicts the mass formula, if it does.
    pub fn misfit(&self) -> Option<String> {
        let [codes, expected] = self.masses.as_ref().filter(|[a, b]| a != b)?;
        Some(format!("the classes hold {codes} codes, but the mass formula gives {expected}"))
    }
}

/// Why a listing ends early. There is no failure if a limit was reached.
struct Interruption(Option<Failure>);

impl From<Unfinished> for Interruption {
    fn from(_: Unfinished) -> Interruption {
        Interruption(None)
    }
}

/// Refuses a family that enumeration cannot take on.
pub fn require_supported(family: &Family) -> Result<(), Failure> {
    family.validate().map_err(Failure::input)?;
    let [redundancy, k] = match family.field() {
        Field::Binary => [MAX_TABLE_REDUNDANCY, MAX_LISTED_DIMENSION],
        field => monomial::limits(field),
    };
    is_supported(family).then_some(()).ok_or_else(|| {
        Failure::Input(format!(
            "enumeration{} needs n <= {MAX_COVER_LENGTH}, and n - k <= {redundancy} or k <= {k}; \
             found n = {}, k = {}",
            family.field().over(),
            family.n(),
            family.k()
        ))
    })
}

/// The number of codes in the family, where a formula gives it.
fn expected_mass(family: &Family) -> Option<Integer> {
    let [n, k, _] = family.parameters();
    let field = family.field();
    (*family == Family::lcd(n, k, 1).over(field)).then(|| mass::lcd_codes_over(field, n, k))
}

/// The classes, once the checker has accepted a proof that they are all. `None` if a limit is reached.
pub fn certify_classes(
    family: &Family,
    visit: Option<VisitClass>,
    budget: &Budget,
) -> Result<Option<(Classes, Checked)>, Failure> {
    require_supported(family)?;
    if !family.is_binary() {
        return Err(Failure::input(
            "a certificate of a list is for binary codes only; leave out -o",
        ));
    }
    let working = budget.working(format_args!("covering every {family}"));
    let Some(Classification { list, classes, is_exact }) =
        classification(family, budget.deadline())
    else {
        return Ok(None);
    };
    drop(working);
    let count = classes.len() as u64;
    let claim = match is_exact {
        true => Statement::Exactly { family: *family, classes: count },
        false => Statement::Classes { family: *family, at_most: count },
    };
    let proof = certificate(Vec::new(), step(claim, Vec::new(), Rule::List(list)));
    let checked = Checked::new(proof, budget)?;
    if let Some(visit) = visit {
        (1..).zip(&classes).try_for_each(|(number, class)| visit(number, class))?;
    }
    let codes = || classes.iter().map(EquivalenceClass::size).sum();
    let masses = expected_mass(family).map(|expected| [codes(), expected]);
    Ok(Some((Classes { count, masses }, checked)))
}

/// Without `visit` the classes are only counted. `None` if a limit is reached.
pub fn classify(
    family: &Family,
    mut visit: Option<VisitClass>,
    budget: &Budget,
) -> Result<Option<Classes>, Failure> {
    require_supported(family)?;
    let gauge = budget.gauge("classifying");
    let progress = |done: usize, total: usize| gauge.show(done, total);
    let expected = expected_mass(family);
    if visit.is_none() && expected.is_none() {
        let count = classes::count(family, &progress, budget.deadline());
        return Ok(count.ok().map(|count| Classes { count, masses: None }));
    }
    let mut count = 0;
    let mut codes = Integer::new();
    let listed = classes::list(family, &progress, budget.deadline(), |class| {
        count += 1;
        codes += class.size();
        let seen = visit.as_mut().map_or(Ok(()), |visit| visit(count, &class));
        seen.map_err(|failure| Interruption(Some(failure)))
    });
    match listed {
        Ok(()) => Ok(Some(Classes { count, masses: expected.map(|expected| [codes, expected]) })),
        Err(Interruption(failure)) => failure.map_or(Ok(None), Err),
    }
}
