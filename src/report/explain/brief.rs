//! Why a family is empty, in two sentences.

use super::long::name_of;
use super::premise::ruled_out;
use crate::audit::words::{a, counted};
use crate::check::{Family, Rule, Statement};
use crate::store::{Proof, Technique};

/// The most lemmas that are named.
const NAMED: usize = 3;

/// Names the lemmas that do the work in `proof`, which excludes `family`, and passes over the
/// elementary steps that lead to them.
pub fn brief(family: &Family, proof: Option<&Proof>) -> String {
    let Some(proof) = proof else {
        return format!("Anything better would be {}, {}.", a(family), ruled_out(family, &[]));
    };
    let is_elementary = |step: &Proof| step.technique == Technique::Elementary;
    let steps = proof.steps(&is_elementary);
    if let Some(class) = steps.iter().find(|step| matches!(step.claim, Statement::LcdClass(_))) {
        return format!("There is no {family}, by the theorem that {}.", class.claim);
    }
    let mut counts = steps.iter().filter_map(|step| match step.rule {
        Some(Rule::Count(count)) => Some(name_of(count)),
        _ => None,
    });
    let count = counts.next_back();
    let mut lemmas = if is_elementary(proof) { steps } else { vec![proof] };
    lemmas.retain(|step| !is_elementary(step));
    let by = |lemma: &Proof| {
        let below = lemma.steps(&|_| true).into_iter().filter(|step| !is_elementary(step));
        let asks_dual = lemma.claim.excluded().is_some_and(|own| own.dual_distance() > 1);
        let words = match lemma.rule {
            Some(Rule::Dual) if asks_dual => "the bound on the dual",
            _ => lemma.technique.words(),
        };
        match below.count() - 1 {
            0 => words.to_owned(),
            more => format!("{words} with {} on shorter codes", counted(more, "lemma")),
        }
    };
    let case = |lemma: &&Proof| {
        Some(format!("{}, which {} rules out", a(&lemma.claim.excluded()?), by(lemma)))
    };
    let mut cases = Vec::from_iter(lemmas.iter().take(NAMED).filter_map(case));
    if lemmas.len() > NAMED {
        cases.push(format!("a code of {}", counted(lemmas.len() - NAMED, "further refuted kind")));
    }
    cases.extend(count.map(|count| format!("a code against {count}")));
    match lemmas[..] {
        [] if family.is_excluded_by(&[]) => {
            format!("That would be {}, {}.", a(family), ruled_out(family, &[]))
        }
        [] => {
            let why = count.unwrap_or(match family.is_plain() {
                _ if !family.is_binary() => "shortening, puncturing and the Singleton bound",
                true => "parity, shortening and the Singleton bound",
                false => "parity, shortening, puncturing and the Singleton bound",
            });
            format!("There is no {family}, by {why}.")
        }
        [only] if only.claim.excluded() == Some(*family) => {
            format!("There is no {family}, by {}.", by(only))
        }
        _ => format!("There is no {family}. It would give {}.", cases.join(", or ")),
    }
}
