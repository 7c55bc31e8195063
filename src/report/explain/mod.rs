//! Tells the argument of a certificate in words.
//!
//! Nothing here checks anything: explain only what the checker has accepted.

mod brief;
mod long;
mod refutations;
mod rules;

pub use brief::brief;
pub use rules::{Premise, a, reason};

use crate::check::driver::store::find_lemma;
use crate::check::{Entry, Error, Scale, Statement, Step, Store};
use crate::store::{Proof, Technique, steps};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// How many steps a short account tells.
pub const FEW_STEPS: usize = 10;

/// Ends an account, in which d is a lower bound wherever a family is named.
pub const CONVENTION: &str = "Here an [n,k,d] code is one of minimum distance at least d.";

/// A step in words. Its reason may cite others by their numbers, which count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paragraph {
    /// The claim, as a sentence.
    pub claim: String,
    pub reason: String,
}

/// An argument from its conclusion back to what that rests on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Argument {
    pub paragraphs: Vec<Paragraph>,
    /// A sentence on the steps that are not told, if there are any.
    pub rest: Option<String>,
}

impl Argument {
    /// Each paragraph as one line, after its number.
    pub fn numbered(&self) -> Vec<String> {
        let line = |(Paragraph { claim, reason }, number)| format!("({number}) {claim} {reason}");
        self.paragraphs.iter().cloned().zip(1..).map(line).collect()
    }
}

/// A step, and where its premises are. A lemma that is only on file has no rule.
struct Node {
    claim: Statement,
    step: Option<Step>,
    /// Absent if nothing but the claim of such a lemma is known.
    technique: Option<Technique>,
    premises: Vec<usize>,
}

/// The claim as a sentence.
pub fn sentence(claim: &Statement) -> String {
    let text = claim.to_string();
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}

/// One step on its own. `premises` are the claims of the steps that it uses.
pub fn step(step: &Step, premises: &[&Statement]) -> Paragraph {
    let premises: Vec<Premise> =
        premises.iter().map(|&claim| Premise { claim, number: None }).collect();
    Paragraph { claim: sentence(&step.claim), reason: reason(step, &premises) }
}

/// The last step of `file`, followed by all that it rests on.
fn gather(store: &dyn Store, file: &Path, entry: Entry) -> Result<Vec<Node>, Error> {
    /// The steps of a file that are not yet taken, and the name of its last.
    type Steps = (BTreeMap<String, Node>, String);
    fn index(entry: Entry) -> Steps {
        let node = |claim, step: Option<Step>| {
            let technique = step.as_ref().map(|step| Technique::of(&step.rule));
            Node { claim, step, technique, premises: Vec::new() }
        };
        match entry {
            Entry::OnFile(claim) => {
                (BTreeMap::from([(String::new(), node(claim, None))]), String::new())
            }
            Entry::Certificate(certificate, _) => {
                let last =
                    certificate.proof.last().map(|step| step.name.clone()).unwrap_or_default();
                let steps = certificate.proof.into_iter();
                (
                    steps
                        .map(|step| (step.name.clone(), node(step.claim.clone(), Some(step))))
                        .collect(),
                    last,
                )
            }
        }
    }
    let (mut steps, last) = index(entry);
    let mut nodes: Vec<Node> = steps.remove(&last).into_iter().collect();
    let mut homes = vec![file.to_owned()];
    let mut numbers = BTreeMap::from([((file.to_owned(), last.clone()), 0)]);
    let mut files: BTreeMap<PathBuf, Steps> = BTreeMap::from([(file.to_owned(), (steps, last))]);
    let mut next = 0;
    while let Some(node) = nodes.get(next) {
        for name in node.step.as_ref().map(|step| step.uses.clone()).unwrap_or_default() {
            let mut key = (homes[next].clone(), name);
            if !numbers.contains_key(&key) && !files[&key.0].0.contains_key(&key.1) {
                let Some(lemma) = find_lemma(store, &key.0, &key.1) else { continue };
                if !files.contains_key(&lemma) {
                    files.insert(lemma.clone(), index(store.read(&lemma, Scale::UNLIMITED)?));
                }
                key = (lemma.clone(), files[&lemma].1.clone());
            }
            if let Some(node) = files.get_mut(&key.0).and_then(|(steps, _)| steps.remove(&key.1)) {
                numbers.insert(key.clone(), nodes.len());
                homes.push(key.0.clone());
                nodes.push(node);
            }
            nodes[next].premises.extend(numbers.get(&key));
        }
        next += 1;
    }
    Ok(nodes)
}

/// Lets the conclusion rest directly on a code and a refutation. A cell that lends one of them has
/// a second half, which the argument does not need.
fn bypass_cells(nodes: &mut [Node]) {
    let is_cell = |node: &Node| matches!(node.claim, Statement::Cell(_));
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

/// The positions of the nodes that the first rests on, nearest first, and the number of each.
fn in_order(nodes: &[Node]) -> (Vec<usize>, BTreeMap<usize, usize>) {
    let mut order = Vec::from_iter(0..nodes.len().min(1));
    let mut numbers = BTreeMap::from([(0, 1)]);
    let mut next = 0;
    while let Some(&position) = order.get(next) {
        for &premise in &nodes[position].premises {
            numbers.entry(premise).or_insert_with(|| {
                order.push(premise);
                order.len()
            });
        }
        next += 1;
    }
    (order, numbers)
}

fn summary(rest: &[&Node]) -> Option<String> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for node in rest {
        let method = match (&node.claim, node.technique) {
            (Statement::Code(_), _) => "a generator matrix",
            (_, Some(Technique::Elementary)) => "an elementary argument",
            (_, technique) => technique.map_or("a proof on file", Technique::words),
        };
        *counts.entry(method).or_default() += 1;
    }
    let parts: Vec<String> =
        counts.iter().map(|(method, count)| format!("{count} by {method}")).collect();
    let steps = rules::counted(rest.len(), "further step");
    (!rest.is_empty()).then(|| format!("The argument has {steps}: {}.", rules::listed(&parts)))
}

/// The argument of `file` and its lemmas, with at most `most` steps told.
pub fn certificate(store: &dyn Store, file: &Path, most: usize) -> Result<Argument, Error> {
    Ok(tell(gather(store, file, store.read(file, Scale::UNLIMITED)?)?, most))
}

/// The same for a proof from the store.
pub fn proof(proof: &Proof, most: usize) -> Argument {
    let steps = Vec::from_iter(proof.steps(&|_| true).into_iter().rev());
    let positions: BTreeMap<*const Proof, usize> =
        steps.iter().map(|&step| step as _).zip(0..).collect();
    let node = |&own: &&Proof| Node {
        claim: own.claim.clone(),
        step: own.rule.clone().map(|rule| steps::step(own.claim.clone(), Vec::new(), rule)),
        technique: Some(own.technique),
        premises: own.premises.iter().map(|premise| positions[&Arc::as_ptr(premise)]).collect(),
    };
    tell(steps.iter().map(node).collect(), most)
}

fn tell(mut nodes: Vec<Node>, most: usize) -> Argument {
    bypass_cells(&mut nodes);
    let (order, numbers) = in_order(&nodes);
    let ordered: Vec<&Node> = order.iter().map(|&i| &nodes[i]).collect();
    let (told, rest) = ordered.split_at(most.min(ordered.len()));
    let paragraph = |node: &&Node| {
        let premise =
            |&i: &usize| Premise { claim: &nodes[i].claim, number: numbers.get(&i).copied() };
        let premises: Vec<Premise> = node.premises.iter().map(premise).collect();
        let on_file =
            |kind| format!("This is a long {kind}, which is on file and was not replayed.");
        let reason = match (&node.step, node.technique) {
            (Some(step), _) => reason(step, &premises),
            (None, Some(Technique::Enumeration)) => on_file("enumeration"),
            (None, Some(Technique::Sdp)) => on_file("proof by semidefinite programming"),
            (None, _) => on_file("proof"),
        };
        Paragraph { claim: sentence(&node.claim), reason }
    };
    Argument { paragraphs: told.iter().map(paragraph).collect(), rest: summary(rest) }
}
