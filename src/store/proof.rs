//! A step with all that it rests on, and what that costs to check. Only the checker makes a fact of it.

use super::steps::{name_of, of_steps, witness};
use crate::algebra::code::Code;
use crate::check::rules::cover::Cover;
use crate::check::{Certificate, Family, Rule, Statement, Step};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

/// A step above this work or size is heavy: it is stored gzipped, and replayed only on request.
/// The limits keep a whole table within about a second.
pub const LIGHT_WORK: u64 = 30_000_000;
const LIGHT_BYTES: u64 = 100_000;

/// The same for the listing that confirms the distance of a long code.
const LIGHT_LISTING: u64 = 1 << 26;

/// The work for a byte of proof, by [`Technique`], from the rates in `docs/specification/trust.md`.
pub const WORK_PER_BYTE: [u64; 4] = [50, 350, 700, 3600];

/// No step about shorter binary codes is heavy, so that every run replays the table to length 24.
const LEAST_HEAVY_LENGTH: usize = 26;

/// The same for the families that are not plain, and the tables of hulls to length 22.
const LEAST_HEAVY_FURTHER: usize = 24;

/// The kind of argument in a step that refutes, from the simplest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Technique {
    /// Counting bounds, parity and shortening.
    Elementary,
    Lp,
    /// Programs that read a table know three methods, and this is the nearest.
    #[serde(rename = "lp")]
    Sdp,
    /// Of codes, with or without SAT leaves, or of their weights. It includes the step that joins
    /// covers from a dual word.
    Enumeration,
}

impl Technique {
    pub fn of(rule: &Rule) -> Technique {
        match rule {
            Rule::Witness(_) | Rule::Shifts(_) | Rule::Build(_) => Technique::Elementary,
            Rule::Bounds => Technique::Elementary,
            Rule::Reduce(_) | Rule::Count(_) | Rule::Periodic => Technique::Elementary,
            Rule::Farkas(_) | Rule::Optimum(_) => Technique::Lp,
            Rule::Sdp(_) => Technique::Sdp,
            Rule::Cover(_) | Rule::List(_) | Rule::Residues | Rule::Dual => Technique::Enumeration,
        }
    }

    pub fn words(self) -> &'static str {
        match self {
            Technique::Elementary => "elementary argument",
            Technique::Lp => "linear programming",
            Technique::Sdp => "semidefinite programming",
            Technique::Enumeration => "enumeration",
        }
    }
}

/// What checking takes. Any light proof is cheaper than a heavy one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    pub is_heavy: bool,
    /// About nanoseconds. It is computed, not measured.
    pub work: u64,
}

impl Cost {
    pub fn of(claim: &Statement, rule: &Rule, work: Option<u64>) -> Cost {
        if let (Statement::Member(_), Some(work)) = (claim, work) {
            return Cost { is_heavy: work > LIGHT_LISTING, work };
        }
        let bytes = serde_json::to_vec(rule).map_or(0, |bytes| bytes.len() as u64);
        let work = work.unwrap_or(bytes * WORK_PER_BYTE[Technique::of(rule) as usize]);
        let family =
            if let Statement::Skips(start) = claim { Some(start.family) } else { claim.excluded() };
        let is_long = family.is_some_and(|own| {
            !own.is_binary()
                || own.n() >= if own.is_plain() { LEAST_HEAVY_LENGTH } else { LEAST_HEAVY_FURTHER }
        });
        // Even a short SDP is slow to read, and there are many.
        let most =
            if Technique::of(rule) == Technique::Sdp { LIGHT_BYTES / 10 } else { LIGHT_BYTES };
        Cost { is_heavy: is_long && (work > LIGHT_WORK || bytes > most), work }
    }
}

/// Where a step was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    pub file: PathBuf,
    pub step: String,
    /// The name under which other files cite the step, if it is the file's claim.
    pub lemma: Option<String>,
}

#[derive(Debug)]
pub struct Proof {
    pub claim: Statement,
    /// Absent for a heavy lemma that is on file and was not read.
    pub rule: Option<Rule>,
    pub technique: Technique,
    pub premises: Vec<Arc<Proof>>,
    /// Absent for a result of this run.
    pub origin: Option<Origin>,
    /// The length of the longest chain of premises.
    pub depth: usize,
    /// The cost of this step alone, and with each step below it counted once.
    pub own: Cost,
    pub cost: Cost,
}

impl Proof {
    /// A result of this run.
    pub fn new(claim: Statement, rule: Rule, premises: Vec<Arc<Proof>>) -> Arc<Proof> {
        let own = Cost::of(&claim, &rule, None);
        Proof::join(claim, Ok(rule), premises, None, own)
    }

    /// A refutation by enumeration.
    pub fn by_cover(claim: Statement, cover: Cover, work: Option<u64>) -> Arc<Proof> {
        Proof::with_work(claim, Rule::Cover(cover), work)
    }

    /// A step without premises. `work` is the engine's figure for checking it, if it has one.
    pub fn with_work(claim: Statement, rule: Rule, work: Option<u64>) -> Arc<Proof> {
        let own = Cost::of(&claim, &rule, work);
        Proof::join(claim, Ok(rule), Vec::new(), None, own)
    }

    pub fn of_code(code: &Code, d: usize, found: &str) -> Arc<Proof> {
        let Step { claim, rule, .. } = witness(code, d, found);
        Proof::new(claim, rule, Vec::new())
    }

    /// The witness of a member. It claims the exact hull if that says all that the family asks.
    pub fn of_member(code: &Code, family: &Family, found: &str) -> Arc<Proof> {
        let Step { claim, rule, .. } = witness(code, family.d(), found);
        let says_all = claim.inhabited().is_some_and(|own| own.gives(family));
        Proof::new(if says_all { claim } else { Statement::Member(*family) }, rule, Vec::new())
    }

    /// Of a `rule` that was not read, only the technique is known.
    pub fn join(
        claim: Statement,
        rule: Result<Rule, Technique>,
        premises: Vec<Arc<Proof>>,
        origin: Option<Origin>,
        own: Cost,
    ) -> Arc<Proof> {
        let depth = premises.iter().map(|premise| premise.depth + 1).max().unwrap_or(0);
        let technique = rule.as_ref().map_or_else(|technique| *technique, Technique::of);
        let mut proof =
            Proof { claim, rule: rule.ok(), technique, premises, origin, depth, own, cost: own };
        let below = Vec::from_iter(proof.steps(&|_| true).iter().map(|step| step.own));
        proof.cost.is_heavy = below.iter().any(|cost| cost.is_heavy);
        proof.cost.work = below.iter().map(|cost| cost.work).fold(0, u64::saturating_add);
        Arc::new(proof)
    }

    /// Every step once, after its premises and with this one last. The walk goes below another
    /// step only if it `opens`.
    pub fn steps(&self, opens: &dyn Fn(&Proof) -> bool) -> Vec<&Proof> {
        let mut steps = Vec::new();
        let mut seen = BTreeSet::new();
        let mut path = vec![(self, self.premises.iter())];
        while let Some((step, premises)) = path.last_mut() {
            match premises.next() {
                Some(next) if !seen.insert(Arc::as_ptr(next)) => {}
                Some(next) if opens(next) => path.push((next, next.premises.iter())),
                Some(next) => steps.push(&**next),
                None => {
                    steps.push(*step);
                    path.pop();
                }
            }
        }
        steps
    }

    pub fn is_a_file(&self) -> bool {
        self.origin.as_ref().is_some_and(|origin| origin.lemma.is_some())
    }

    /// The certificate of the claim. The steps that it `cites`, and those that were not read, are
    /// left to other files.
    pub fn certificate(&self, cites: &dyn Fn(&Proof) -> bool) -> Certificate {
        let opens = |proof: &Proof| proof.rule.is_some() && !cites(proof);
        let (mut names, mut steps) = (BTreeMap::<String, String>::new(), Vec::<Step>::new());
        let walk = self.steps(&opens);
        for &proof in &walk {
            let claim = proof.claim.to_string();
            let is_last = std::ptr::eq(proof, self);
            if names.contains_key(&claim) && !is_last {
                continue;
            }
            let Some(rule) = proof.rule.as_ref().filter(|_| is_last || opens(proof)) else {
                let stored = proof.origin.as_ref().and_then(|origin| origin.lemma.clone());
                names.insert(claim, stored.unwrap_or_else(|| name_of(&proof.claim)));
                continue;
            };
            let mut name = name_of(&proof.claim);
            if names.values().any(|taken| *taken == name) {
                name = format!("{name}-step-{}", steps.len() + 1);
            }
            let uses =
                proof.premises.iter().map(|used| names[&used.claim.to_string()].clone()).collect();
            let own = proof.claim.clone();
            let rule = rule.clone();
            steps.push(Step { name: name.clone(), claim: own, uses, rule });
            names.insert(claim, name);
        }
        let certificate = of_steps(self.claim.clone(), steps);
        // A file that cites a statement of a later version says that version too.
        let versions = walk.iter().map(|step| step.claim.version());
        Certificate { version: versions.fold(certificate.version, u64::max), ..certificate }
    }
}
