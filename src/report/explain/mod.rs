//! Tells the argument of a certificate in words.
//!
//! Nothing here checks anything: explain only what the checker has accepted.

mod brief;
mod cases;
mod long;
mod page;
mod premise;
mod refutations;
mod rules;
mod twisted;

pub use brief::brief;
pub use page::Explained;
pub use premise::{Premise, origin};
pub use rules::{details, reason, reduce};

use crate::audit::words::{counted, field_flag, listed};
use crate::check::driver::store::find_lemma;
use crate::check::{Entry, Error, Place, Rule, Scale, Statement, Step, Store};
use crate::report::document::Passage;
use crate::store::{Proof, Technique};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// How many steps a short account tells.
pub const FEW_STEPS: usize = 10;

/// Ends an account, in which d is a lower bound wherever a family is named.
pub const CONVENTION: &str = "Here an [n,k,d] code is one of minimum distance at least d.";

/// A step in words. Its reason may cite others by their numbers, which count from 1.
#[derive(Clone, Debug)]
pub struct Paragraph {
    /// The claim, as a sentence.
    pub claim: String,
    pub reason: String,
    /// What a reader needs to check the step by hand: a matrix, or the cases of a linear program.
    pub(super) details: Vec<Passage>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Brief,
    Full,
}

/// An argument from its conclusion back to what that rests on.
#[derive(Clone, Debug)]
pub struct Argument {
    pub paragraphs: Vec<Paragraph>,
    /// A sentence on the steps that are not told, if there are any.
    pub rest: Option<String>,
}

impl Argument {
    /// Each paragraph as one line, after its number.
    pub fn numbered(&self) -> Vec<String> {
        let line =
            |(Paragraph { claim, reason, .. }, number)| format!("({number}) {claim} {reason}");
        self.paragraphs.iter().cloned().zip(1..).map(line).collect()
    }
}

/// A step, and where its premises are. A lemma that is only on file has no rule.
struct ToldStep {
    claim: Statement,
    rule: Option<Rule>,
    technique: Technique,
    premises: Vec<usize>,
}

/// The command that tells the argument of a cell.
pub(super) fn command(Place { table, n, index }: Place) -> String {
    format!("lcdcert explain {} {n} {index}{}", table.name(), field_flag(table.field()))
}

/// The claim as a sentence.
pub fn sentence(claim: &Statement) -> String {
    let text = claim.to_string();
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}

/// The argument of `file` and its lemmas, with at most `most` steps told.
pub fn certificate(store: &dyn Store, file: &Path, most: usize) -> Result<Argument, Error> {
    // Adds the steps of a file to those that wait, by file and name, and gives the key of its last.
    let read = |file: &Path, waiting: &mut BTreeMap<(PathBuf, String), Step>| {
        let Entry::Certificate(own, _) = store.read(file, Scale::UNLIMITED)? else {
            return Err(Error::unreadable(file, "only its claim is at hand"));
        };
        let key = |name: &str| (file.to_owned(), name.to_owned());
        let last = key(own.proof.last().map_or("", |step| &step.name));
        waiting.extend(own.proof.into_iter().map(|step| (key(&step.name), step)));
        Ok(last)
    };
    let mut waiting = BTreeMap::new();
    let mut conclusions = BTreeMap::new();
    let mut order = vec![read(file, &mut waiting)?];
    let mut positions = BTreeMap::from([(order[0].clone(), 0)]);
    let mut nodes = Vec::new();
    while let Some(step) = order.get(nodes.len()).and_then(|key| waiting.remove(key)) {
        let mut premises = Vec::new();
        for name in step.uses {
            let mut key = (order[nodes.len()].0.clone(), name);
            if !positions.contains_key(&key) && !waiting.contains_key(&key) {
                let Some(lemma) = find_lemma(store, &key.0, &key.1) else { continue };
                if !conclusions.contains_key(&lemma) {
                    conclusions.insert(lemma.clone(), read(&lemma, &mut waiting)?);
                }
                key = conclusions[&lemma].clone();
            }
            premises.push(*positions.entry(key.clone()).or_insert_with(|| {
                order.push(key);
                order.len() - 1
            }));
        }
        let technique = Technique::of(&step.rule);
        nodes.push(ToldStep { claim: step.claim, rule: Some(step.rule), technique, premises });
    }
    Ok(tell(nodes, most, Detail::Full))
}

/// The same for a proof from the store.
pub fn proof(proof: &Proof, most: usize, detail: Detail) -> Argument {
    let steps = Vec::from_iter(proof.steps(&|_| true).into_iter().rev());
    // Of two steps with one claim, a certificate has the one that comes first in the proof.
    let positions: BTreeMap<String, usize> =
        steps.iter().map(|step| step.claim.to_string()).zip(0..).collect();
    let node = |own: &Proof| ToldStep {
        claim: own.claim.clone(),
        rule: own.rule.clone(),
        technique: own.technique,
        premises: own
            .premises
            .iter()
            .map(|premise| positions[&premise.claim.to_string()])
            .collect(),
    };
    tell(steps.into_iter().map(node).collect(), most, detail)
}

/// Lets the conclusion rest directly on a code and a refutation. A cell that lends one of them has
/// a second half, which the argument does not need.
fn bypass_cells(nodes: &mut [ToldStep]) {
    let is_cell = |node: &ToldStep| matches!(node.claim, Statement::Cell(_));
    let Some(root) = nodes.first().filter(|root| is_cell(root)) else { return };
    let source = |gives: &dyn Fn(&Statement) -> bool| {
        let candidates = root.premises.iter().copied().chain(1..nodes.len());
        candidates.filter(|&i| gives(&nodes[i].claim)).min_by_key(|&i| is_cell(&nodes[i]))
    };
    let wanted = root.claim.inhabited().filter(|wanted| !wanted.is_inhabited_by(&[]));
    let above = root.claim.excluded().filter(|above| !above.is_excluded_by(&[]));
    let lower = wanted.and_then(|wanted| {
        source(&|claim| claim.inhabited().is_some_and(|known| wanted.is_inhabited_by(&[known])))
    });
    let upper = above.and_then(|above| {
        source(&|claim| above.is_excluded_by(claim.excluded_for(above.n()).as_slice()))
    });
    nodes[0].premises = lower.into_iter().chain(upper).collect();
}

fn summary(rest: &[&ToldStep]) -> Option<String> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for node in rest {
        let method = match (&node.claim, node.technique) {
            (Statement::Code(_) | Statement::Member(_), _) => "a generator matrix",
            (_, Technique::Elementary) => "an elementary argument",
            (_, technique) => technique.words(),
        };
        *counts.entry(method).or_default() += 1;
    }
    let parts = Vec::from_iter(counts.iter().map(|(method, count)| format!("{count} by {method}")));
    let steps = counted(rest.len(), "further step");
    (!rest.is_empty()).then(|| format!("The argument has {steps}: {}.", listed(&parts)))
}

/// Tells the first node and then those that it rests on, nearest first.
fn tell(mut nodes: Vec<ToldStep>, most: usize, detail: Detail) -> Argument {
    bypass_cells(&mut nodes);
    let on_file = |kind| format!("This is a long {kind}, which is on file and was not replayed.");
    let mut order = Vec::from_iter(nodes.first());
    let mut numbers = BTreeMap::from([(0, 1)]);
    let mut paragraphs = Vec::new();
    let mut rest = Vec::new();
    while let Some(&node) = order.get(paragraphs.len() + rest.len()) {
        let mut premises = Vec::new();
        for &i in &node.premises {
            let number = *numbers.entry(i).or_insert_with(|| {
                order.push(&nodes[i]);
                order.len()
            });
            premises.push(Premise { claim: &nodes[i].claim, number });
        }
        if paragraphs.len() == most {
            rest.push(node);
            continue;
        }
        let reason = match (&node.rule, node.technique) {
            (Some(rule), _) => rules::reason(&node.claim, rule, &premises),
            (None, Technique::Enumeration) => on_file("enumeration"),
            (None, Technique::Sdp) => on_file("proof by semidefinite programming"),
            (None, _) => on_file("proof"),
        };
        let rule = node.rule.as_ref().filter(|_| detail == Detail::Full);
        let details = rule.map_or(Vec::new(), |rule| rules::details(&node.claim, rule, &premises));
        paragraphs.push(Paragraph { claim: sentence(&node.claim), reason, details });
    }
    Argument { paragraphs, rest: summary(&rest) }
}
