//! Searches for a `farkas` proof: splits on the signature first, then on the weight of the
//! marked word, and last on integrality.
//!
//! The search is depth-first and stops at the first case that it cannot close, so a family that
//! has members costs little.

use super::leaf::Leaf;
use super::program::{Relaxation, Strength};
use super::tableau::{Feasibility, Tableau};
use super::wide::Wide;
use crate::check::Family;
use crate::check::rules::lp::system::{Case, System, consequences};
use crate::check::rules::lp::{Farkas, Node, Quantity};
use crate::engines::Refutation;
use crate::limits::Deadline;
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// The most integrality splits on one path.
const MAX_DEPTH: usize = 40;

/// The work of setting up a case and confirming its leaf, over the square of the length.
const CASE_WORK: u64 = 500;

/// The families whose emptiness would rule out a weight in `family` or in its dual.
pub fn helpful(family: &Family) -> Vec<Family> {
    if family.validate().is_err() {
        return Vec::new();
    }
    let even = family.is_even();
    let open = consequences(family).into_iter().filter(|(quantity, needed)| {
        let known_zero = even && matches!(quantity, Quantity::A(w) if w % 2 == 1);
        !known_zero && needed.k() > 0 && needed.d() > 1 && !needed.is_excluded_by(&[])
    });
    open.map(|(_, needed)| needed).collect()
}

/// Tries to prove that `family` is empty, given that each of `empty` is.
///
/// Integrality splits may add up to `max_leaves` leaves; with 0, the only splits are on the
/// signature, the all-one word and the marked word. `None` says nothing about the family.
pub fn refute(
    family: &Family,
    empty: &[Family],
    max_leaves: usize,
    deadline: Deadline,
) -> Option<Refutation<Farkas>> {
    let systems = System::all(family).ok()?;
    let found = search_all(&systems, empty, Strength::Full, max_leaves, deadline)?;
    // Fewer premises and fewer kinds of row make a proof that is easier to follow.
    let mut simpler = vec![(Strength::Plain, 0)];
    if !found.uses.is_empty() {
        simpler.push((Strength::Full, max_leaves.min(found.proof.tree.len())));
    }
    let mut attempts = simpler.into_iter();
    let simple =
        attempts.find_map(|(rows, leaves)| search_all(&systems, &[], rows, leaves, deadline));
    (!deadline.has_passed()).then(|| simple.unwrap_or(found))
}

/// The `gauss` model alone: no premises, no marked word and no integrality. Over the larger fields
/// the twisted rows belong to it.
pub fn refute_plainly(family: &Family, deadline: Deadline) -> Option<Farkas> {
    let strength = if family.is_binary() { Strength::Plain } else { Strength::Full };
    search_all(&System::all(family).ok()?, &[], strength, 0, deadline).map(|found| found.proof)
}

/// The trees of the systems, one after the other.
fn search_all(
    systems: &[System],
    empty: &[Family],
    strength: Strength,
    spare_leaves: usize,
    deadline: Deadline,
) -> Option<Refutation<Farkas>> {
    let mut all = Refutation { proof: Farkas { tree: Vec::new() }, uses: Vec::new() };
    for system in systems {
        let own = search(system, system.root(empty), empty, strength, spare_leaves, deadline)?;
        all.proof.tree.extend(own.proof.tree);
        all.uses.extend(own.uses);
    }
    all.uses.sort();
    all.uses.dedup();
    Some(all)
}

/// A proof for a binary family without splits, by the exact simplex alone: a second opinion on floating point.
pub fn refute_in_one_leaf(family: &Family) -> Option<Farkas> {
    let system = System::new(family).ok()?;
    let root = system.root(&[]);
    let leaf =
        Leaf::exact(&Relaxation::new(&system, &root, Strength::Plain), &root, Deadline::NEVER)?;
    Some(Farkas { tree: vec![leaf.node(&system)] })
}

/// Weights that no word of a member has, as a set of bits, for a length below 128. Each is ruled
/// out by an exact LP: one for its residual code, or one in which such a word is present.
pub fn excluded_weights(family: &Family, deadline: Deadline) -> u128 {
    let Ok(system) = System::new(family) else { return 0 };
    let is_empty = |needed: &Family| refute_plainly(needed, deadline).is_some();
    let empty: Vec<Family> = helpful(family).into_iter().filter(is_empty).collect();
    let root = system.root(&empty);
    let is_excluded = |&weight: &usize| {
        let count = system.at(Quantity::A(weight));
        let [_, having] = root.clone().split(count, &BigInt::ZERO);
        root.upper[count] == BigInt::ZERO
            || search(&system, having, &empty, Strength::Full, 0, deadline).is_some()
    };
    (1..=family.n()).filter(is_excluded).fold(0, |set, weight| set | 1 << weight)
}

/// Closes one case of a larger proof, with no splits on integrality. Returns the nodes, and the
/// quantities whose upper bound they rest on.
pub fn refute_case(
    system: &System,
    case: &Case,
    deadline: Deadline,
) -> Option<(Vec<Node>, BTreeSet<usize>)> {
    search_tree(system, case.clone(), Strength::Full, 0, deadline)
}

/// As few of `empty` as rule out those of the `capped` quantities that need a premise.
pub fn premises_for(system: &System, capped: &BTreeSet<usize>, empty: &[Family]) -> Vec<Family> {
    let mut uses = Vec::new();
    for (quantity, needed) in consequences(&system.family) {
        let q = system.at(quantity);
        let matters = capped.contains(&q) && system.quantities[q].range[1] > BigInt::ZERO;
        if matters && !needed.is_excluded_by(&uses) {
            uses.extend(empty.iter().find(|&&premise| needed.is_excluded_by(&[premise])));
        }
    }
    uses.sort();
    uses
}

fn search(
    system: &System,
    root: Case,
    empty: &[Family],
    strength: Strength,
    spare_leaves: usize,
    deadline: Deadline,
) -> Option<Refutation<Farkas>> {
    let (tree, capped) = search_tree(system, root, strength, spare_leaves, deadline)?;
    Some(Refutation { proof: Farkas { tree }, uses: premises_for(system, &capped, empty) })
}

fn search_tree(
    system: &System,
    root: Case,
    strength: Strength,
    spare_leaves: usize,
    deadline: Deadline,
) -> Option<(Vec<Node>, BTreeSet<usize>)> {
    let program = Relaxation::new(system, &root, strength);
    let tableau = Tableau::new(&program, &root);
    let mut search = CaseTree { system, program, deadline, spare_leaves, steps: Vec::new() };
    search.close(root, tableau, 0)?;
    search.finish()
}

/// A node of the tree. Leaves are made exact only once the whole tree is known to close.
enum PendingNode {
    Split(usize, BigInt),
    Suggested(Case, Vec<(usize, Wide)>),
    Closed(Leaf),
}

struct CaseTree<'a> {
    system: &'a System,
    program: Relaxation<'a>,
    deadline: Deadline<'a>,
    spare_leaves: usize,
    steps: Vec<PendingNode>,
}

fn fractional(tableau: &Tableau) -> impl Iterator<Item = (usize, Wide)> {
    tableau.point().filter(|(_, x)| x.fraction().abs() > 1e-6)
}

impl CaseTree<'_> {
    fn close(&mut self, case: Case, mut tableau: Tableau, mut depth: usize) -> Option<()> {
        if !self.deadline.affords(CASE_WORK * self.system.family.n().pow(2) as u64) {
            return None;
        }
        let step = match case.signatures.is_empty() {
            true => PendingNode::Closed(Leaf::confirmed(self.system, &case, Vec::new())?),
            false => match tableau.solve(self.deadline) {
                Feasibility::Infeasible(ray) => PendingNode::Suggested(case, ray),
                Feasibility::Lost => {
                    PendingNode::Closed(Leaf::exact(&self.program, &case, self.deadline)?)
                }
                Feasibility::Feasible => {
                    let (quantity, value) = match self.built_in_split(&case, &tableau) {
                        Some(split) => split,
                        None if depth == MAX_DEPTH => return None,
                        None => {
                            self.spare_leaves = self.spare_leaves.checked_sub(1)?;
                            depth += 1;
                            self.integrality_split(&tableau)?
                        }
                    };
                    let signature = case.signature();
                    let children = case.split(quantity, &value);
                    self.steps.push(PendingNode::Split(quantity, value));
                    for child in children {
                        let mut tableau = tableau.clone();
                        tableau.restrict(&child, |q| q == quantity || signature.contains(&q));
                        self.close(child, tableau, depth)?;
                    }
                    return Some(());
                }
            },
        };
        self.steps.push(step);
        Some(())
    }

    /// Separates the signatures next to the point; then settles the all-one and marked words.
    fn built_in_split(&self, case: &Case, tableau: &Tableau) -> Option<(usize, BigInt)> {
        let at = |quantity: usize| tableau.point().find(|(q, _)| *q == quantity).map(|(_, x)| x);
        let first = case.signature().start;
        if let Some(q) = case.signature().find(|&q| case.lower[q] < case.upper[q]) {
            let here = at(q)?.rounded();
            let values = case.signatures.iter().map(|signature| &signature[q - first]);
            let below = values.filter(|&value| *value <= here && *value < case.upper[q]).max();
            return Some((q, below.unwrap_or(&case.lower[q]).clone()));
        }
        let all_one = self.system.at(Quantity::A(self.system.family.n()));
        // Over a larger field there may be many words of full weight, and many in the hull.
        let single = |q: usize| match self.system.family.is_binary() {
            true => q == all_one || self.system.marked().contains(&q),
            false => self.system.family.max_hull() == 1 && self.system.marked().contains(&q),
        };
        let open = fractional(tableau).map(|(q, _)| q).filter(|&q| single(q));
        open.min().map(|q| (q, BigInt::ZERO))
    }

    /// The fractional count of the most extreme weight: these counts have the narrowest ranges.
    /// Over a larger field, where the weights are not symmetric, it is the smallest.
    fn integrality_split(&self, tableau: &Tableau) -> Option<(usize, BigInt)> {
        let counts =
            fractional(tableau).filter_map(|(q, x)| match self.system.quantities[q].name {
                Quantity::A(w) | Quantity::B(w) | Quantity::N { i: w, .. } => {
                    Some((w.min(self.system.family.n() - w), q, x))
                }
                _ => None,
            });
        let by_weight = |a: usize, b: usize| {
            if self.system.family.is_binary() { a.cmp(&b) } else { std::cmp::Ordering::Equal }
        };
        let (_, quantity, x) =
            counts.min_by(|a, b| by_weight(a.0, b.0).then(a.2.head.total_cmp(&b.2.head)))?;
        Some((quantity, x.rounded() - u8::from(x.fraction() < 0.0)))
    }

    fn finish(self) -> Option<(Vec<Node>, BTreeSet<usize>)> {
        let system = self.system;
        let mut tree = Vec::new();
        let mut capped = BTreeSet::new();
        for step in self.steps {
            let leaf = match step {
                PendingNode::Split(q, value) => {
                    let name = system.quantities[q].name.to_string();
                    tree.push(Node::Split(name, value.to_string()));
                    continue;
                }
                PendingNode::Suggested(case, ray) => Leaf::rounded(system, &case, &ray)
                    .or_else(|| Leaf::exact(&self.program, &case, self.deadline))?,
                PendingNode::Closed(leaf) => leaf,
            };
            tree.push(leaf.node(system));
            capped.extend(leaf.capped);
        }
        Some((tree, capped))
    }
}
