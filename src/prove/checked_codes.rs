//! Many long cells rest on the same few matrices and linear programs. So when they are asked for
//! together, the checker sees each once, and their certificates cite its claim.

use super::assemble::cap;
use crate::check::rules::witness::Witness;
use crate::check::{self, Fact, Family, Options, Rule, Statement};
use crate::store::Proof;
use crate::store::proof::Origin;
use crate::store::steps::name_of;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

/// Values that are computed once, by the first thread that needs them.
struct Once<K, V>(Mutex<BTreeMap<K, Arc<OnceLock<V>>>>);

impl<K: Ord, V: Clone> Once<K, V> {
    fn slots(&self) -> MutexGuard<'_, BTreeMap<K, Arc<OnceLock<V>>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn get(&self, key: K, compute: impl FnOnce() -> V) -> V {
        let slot = self.slots().entry(key).or_default().clone();
        slot.get_or_init(compute).clone()
    }
}

pub struct CheckedCodes {
    /// By the name of its step, the first witness that was asked about, if the checker accepts it.
    facts: Once<String, Option<(Fact, Option<Origin>)>>,
    caps: Once<Family, Option<Arc<Proof>>>,
}

impl CheckedCodes {
    pub fn new() -> CheckedCodes {
        CheckedCodes { facts: Once(Mutex::default()), caps: Once(Mutex::default()) }
    }

    /// Whether the step is a code or a plain linear program that may be cited, as one of the [`lemmas`](Self::lemmas).
    pub fn accepts(&self, step: &Proof) -> bool {
        let check = || {
            let certificate = step.certificate(&|_| true);
            let fact = check::check("", &certificate, &Options::with_threads(1)).ok()?;
            Some((fact, step.origin.clone()))
        };
        let is_same =
            |(fact, origin): (Fact, _)| *fact.statement() == step.claim && origin == step.origin;
        matches!(step.rule, Some(Rule::Witness(_) | Rule::Shifts(_) | Rule::Farkas(_)))
            && step.premises.is_empty()
            && self.facts.get(name_of(&step.claim), check).is_some_and(is_same)
    }

    /// What [`cap`] gives. Its matrix may take a megabyte, and is dropped once it is accepted.
    pub fn cap(&self, family: Family) -> Option<Arc<Proof>> {
        self.caps.get(family, || {
            let whole = cap(family)?;
            match &whole.rule {
                Some(Rule::Witness(Witness { found, .. })) if self.accepts(&whole) => {
                    let rest = Witness { found: found.clone(), rows: Vec::new(), alternant: None };
                    Some(Proof::new(whole.claim.clone(), Rule::Witness(rest), Vec::new()))
                }
                _ => Some(whole),
            }
        })
    }

    /// The claims that the checker has accepted.
    pub fn lemmas(&self) -> Vec<Statement> {
        let slots = self.facts.slots();
        let facts = slots.values().filter_map(|slot| slot.get()?.as_ref());
        facts.map(|(fact, _)| fact.statement().clone()).collect()
    }
}

/// Whether this is, or rests on, a result of [`CheckedCodes::cap`] without its matrix.
pub fn lacks_matrix(proof: &Proof) -> bool {
    let is_bare = |step: &&Proof| matches!(&step.rule, Some(Rule::Witness(witness)) if witness.rows.is_empty());
    proof.steps(&|_| true).iter().any(is_bare)
}
