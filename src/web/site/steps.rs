//! Every step of every proof, once, under a name of its own.
//!
//! A certificate for each cell would take gigabytes, since many share their long lemmas. So the page
//! puts one together from the steps.

use crate::folder::Folder;
use crate::work;
use lcdcert::check::driver::read::{sha256, unpack};
use lcdcert::check::{Rule, Scale, Step};
use lcdcert::internal::api::Failure;
use lcdcert::internal::prove::Facts;
use lcdcert::internal::report::explain::{Premise, details, reason, sentence};
use lcdcert::internal::report::html;
use lcdcert::internal::store::Proof;
use lcdcert::internal::store::files::is_heavy;
use lcdcert::internal::store::steps::{name_of, of_steps};
use rayon::prelude::*;
use serde_json::{Map, Value, json};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// The statements that the checker in Coq has printed, one in a line.
const VERIFIED: &[u8] = include_bytes!("../../verified/accepted.txt.gz");

/// A longer step has a file of its own, which only a download or a check fetches.
const LONGEST_INLINE: usize = 6000;
const LONGEST_DETAILS: usize = 30_000;
const STEPS_IN_BUCKET: usize = 32;

/// A premise is told by a number from this one on, which no reason holds otherwise.
const FIRST_MARK: usize = 7_654_321_000;

struct Node {
    step: Step,
    premises: Vec<usize>,
    is_heavy: bool,
}

/// What one step adds to a certificate.
struct Share {
    text: String,
    version: u64,
    work: u64,
    branches: usize,
}

pub struct Steps<'a> {
    facts: &'a Facts,
    nodes: Vec<Node>,
    /// The proofs are kept, so that no address is used again.
    by_address: HashMap<*const Proof, (usize, Arc<Proof>)>,
    by_digest: HashMap<String, usize>,
    names: HashSet<String>,
}

/// FNV-1a, as in `scripts/data.ts`.
fn bucket(name: &str, buckets: usize) -> usize {
    let hash = name
        .bytes()
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    hash as usize % buckets
}

impl Steps<'_> {
    pub fn new(facts: &Facts) -> Steps<'_> {
        let (nodes, by_address, by_digest, names) = Default::default();
        Steps { facts, nodes, by_address, by_digest, names }
    }

    /// Takes in a proof that the checker has accepted, and returns the name of its last step.
    pub fn add(&mut self, proof: &Arc<Proof>) -> Result<String, Failure> {
        let index = self.index(proof)?;
        Ok(self.nodes[index].step.name.clone())
    }

    fn index(&mut self, proof: &Arc<Proof>) -> Result<usize, Failure> {
        if let Some((index, _)) = self.by_address.get(&Arc::as_ptr(proof)) {
            return Ok(*index);
        }
        let premises = proof.premises.iter().map(|premise| self.index(premise));
        let premises = premises.collect::<Result<Vec<_>, _>>()?;
        let rule = match &proof.rule {
            Some(rule) => rule.clone(),
            None => {
                self.facts.export_proof(proof)?.proof.pop().map_or(Rule::Bounds, |own| own.rule)
            }
        };
        let uses = premises.iter().map(|&own| self.nodes[own].step.name.clone()).collect();
        let mut step = Step { name: String::new(), claim: proof.claim.clone(), uses, rule };
        let next = self.nodes.len();
        let index = *self.by_digest.entry(sha256(line(&step).as_bytes())).or_insert(next);
        if index == next {
            step.name = name_of(&step.claim);
            for number in 2.. {
                if self.names.insert(step.name.clone()) {
                    break;
                }
                step.name = format!("{}-proof-{number}", name_of(&step.claim));
            }
            let is_heavy = proof.origin.as_ref().is_some_and(|origin| is_heavy(&origin.file));
            self.nodes.push(Node { step, premises, is_heavy });
        }
        self.by_address.insert(Arc::as_ptr(proof), (index, proof.clone()));
        Ok(index)
    }

    /// Returns the number of buckets.
    pub fn write(self, folder: &Folder) -> Result<usize, Failure> {
        let nodes = &self.nodes;
        let shares: Vec<Share> = nodes.par_iter().with_max_len(8).map(share).collect();
        let verified = unpack("accepted.txt.gz".as_ref(), VERIFIED, Scale::UNLIMITED)?;
        let verified = String::from_utf8_lossy(&verified);
        let verified: HashSet<&str> = verified.lines().collect();
        let count = nodes.len().div_ceil(STEPS_IN_BUCKET);
        let mut buckets = vec![Vec::new(); count];
        for (index, node) in nodes.iter().enumerate() {
            buckets[bucket(&node.step.name, count)].push(index);
        }
        buckets.par_iter().enumerate().try_for_each(|(number, members)| {
            let mut records = Map::new();
            for &index in members {
                let step = &nodes[index].step;
                let text = &shares[index].text;
                let mut record = words(&nodes[index], nodes)?;
                record["whole"] = whole(index, nodes, &shares);
                // A code that has a word of weight exactly d is printed in the second way.
                let printed = [format!("{}", step.claim), format!("{:#}", step.claim)];
                record["isVerified"] = printed.iter().any(|own| verified.contains(&**own)).into();
                record["bytes"] = text.len().into();
                match text.len() <= LONGEST_INLINE {
                    true => record["text"] = text.as_str().into(),
                    false => folder.packed(&format!("long/{}", step.name), text)?,
                }
                records.insert(step.name.clone(), record);
            }
            folder.data(&format!("steps/{number}"), &records.into())
        })?;
        Ok(count)
    }
}

/// A step has no map and no field that can fail to be written.
fn line(step: &Step) -> String {
    serde_json::to_string(step).unwrap_or_default()
}

fn share(Node { step, is_heavy, .. }: &Node) -> Share {
    Share {
        text: line(step),
        version: of_steps(step.claim.clone(), vec![step.clone()]).version,
        work: work::of(step, *is_heavy),
        branches: if let Rule::Cover(cover) = &step.rule { cover.branches.len() } else { 0 },
    }
}

/// The figures of the certificate that ends in this step.
fn whole(last: usize, nodes: &[Node], shares: &[Share]) -> Value {
    let mut below = HashSet::from([last]);
    let mut waiting = vec![last];
    while let Some(index) = waiting.pop() {
        waiting.extend(nodes[index].premises.iter().filter(|&&premise| below.insert(premise)));
    }
    let shares = || below.iter().map(|&index| &shares[index]);
    json!({
        "claim": serde_json::to_string(&nodes[last].step.claim).unwrap_or_default(),
        "version": shares().map(|own| own.version).max(),
        "steps": below.len(),
        "heavy": below.iter().filter(|&&index| nodes[index].is_heavy).count(),
        "bytes": shares().map(|own| own.text.len()).sum::<usize>(),
        "work": shares().map(|own| own.work).sum::<u64>(),
        "branches": shares().map(|own| own.branches).sum::<usize>(),
    })
}

/// The step in words. In its reason, a number stands for that one of its premises.
fn words(node: &Node, nodes: &[Node]) -> Result<Value, Failure> {
    let Step { claim, uses, rule, .. } = &node.step;
    let premise =
        |(&index, number): (&usize, _)| Premise { claim: &nodes[index].step.claim, number };
    let premises = Vec::from_iter(node.premises.iter().zip(FIRST_MARK..).map(premise));
    let mut reason = reason(claim, rule, &premises);
    for (position, premise) in premises.iter().enumerate() {
        reason = reason.replace(&premise.to_string(), &format!("\n{position}\n"));
    }
    let piece = |(i, text): (usize, &str)| match text.parse::<usize>() {
        Ok(position) if i % 2 == 1 => json!(position),
        _ => json!(text),
    };
    let mut markup = Vec::new();
    html::passages(&details(claim, rule, &premises), &mut markup)?;
    if markup.len() > LONGEST_DETAILS {
        markup = b"<p>They are too long for this page. <code>lcdcert explain</code> prints them from the certificate.</p>".to_vec();
    }
    Ok(json!({
        "statement": claim.to_string(),
        "sentence": sentence(claim),
        "reason": Vec::from_iter(reason.split('\n').enumerate().map(piece)),
        "details": String::from_utf8_lossy(&markup),
        "uses": uses,
    }))
}
