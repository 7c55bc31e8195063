//! Lists or counts the members of a family up to equivalence.

use crate::check::Family;
use crate::check::rules::{MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY};
use crate::engines::classify::classes::{self, EquivalenceClass, Unfinished};
use crate::engines::classify::{is_supported, mass};
use crate::failure::Failure;
use crate::limits::Budget;
use rug::Integer;

/// Takes each class with its number, from 1.
pub type VisitClass<'a> = &'a mut dyn FnMut(u64, &EquivalenceClass) -> Result<(), Failure>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classes {
    pub count: u64,
    /// Where there is a mass formula: the codes in these classes, and how many there should be.
    pub masses: Option<[Integer; 2]>,
}

/// Why a listing ends early. There is no failure if a limit was reached.
struct Interruption(Option<Failure>);

impl From<Unfinished> for Interruption {
    fn from(_: Unfinished) -> Interruption {
        Interruption(None)
    }
}

/// Refuses a family that enumeration cannot take on.
pub(super) fn require_supported(family: &Family) -> Result<(), Failure> {
    family.validate().map_err(Failure::input)?;
    is_supported(family).then_some(()).ok_or_else(|| {
        Failure::Input(format!(
            "enumeration needs n <= {MAX_COVER_LENGTH}, and n - k <= {MAX_TABLE_REDUNDANCY} or k <= {MAX_LISTED_DIMENSION}; \
             found n = {}, k = {}",
            family.n(), family.k()
        ))
    })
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
    let [n, k, _] = family.parameters();
    let expected = (*family == Family::lcd(n, k, 1)).then(|| mass::lcd_codes(n, k));
    if visit.is_none() && expected.is_none() {
        let count = classes::count(family, &progress, budget.deadline());
        return Ok(count.ok().map(|count| Classes { count, masses: None }));
    }
    let permutations = Integer::from(Integer::factorial(n as u32));
    let mut count = 0;
    let mut codes = Integer::new();
    let listed = classes::list(family, &progress, budget.deadline(), |class| {
        count += 1;
        codes += Integer::from(&permutations / &class.automorphisms);
        let seen = visit.as_mut().map_or(Ok(()), |visit| visit(count, &class));
        seen.map_err(|failure| Interruption(Some(failure)))
    });
    match listed {
        Ok(()) => Ok(Some(Classes { count, masses: expected.map(|expected| [codes, expected]) })),
        Err(Interruption(failure)) => failure.map_or(Ok(None), Err),
    }
}
