//! Searches for an `sdp` proof. The LP closes what cases it can, and the rest go to the solver.
//!
//! One narrow case is solved first, so a family that has members costs little. If that case falls,
//! one leaf mostly refutes all signatures at once. Splits on the marked word or on integrality
//! are left to the LP: with the solver they refuted no further family of the table.

use super::solve::solve;
use crate::check::rules::lp::system::{Case, System};
use crate::check::rules::lp::{self, Quantity};
use crate::check::rules::sdp::{MAX_SDP_LENGTH, Node, Pairs, Sdp, Tables, root};
use crate::check::{Family, Start};
use crate::engines::Refutation;
use crate::engines::lp::{premises_for, refute_case};
use crate::limits::Deadline;
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// A count of pairs is known to about 2^-k of itself, and a double has 53 bits.
const MAX_DIMENSION: usize = 40;

pub fn applies(family: &Family) -> bool {
    family.validate().is_ok() && family.n() <= MAX_SDP_LENGTH && family.k() <= MAX_DIMENSION
}

/// About the number of unknowns, which decides the time of a solve.
pub fn unknowns(family: &Family) -> u64 {
    let [n, _, d] = family.parameters();
    let weights = |from: usize| (from..=n).filter(move |w| !family.is_even() || w % 2 == 0);
    let triples =
        weights(d).flat_map(|a| weights(a).flat_map(move |b| weights(b).map(move |c| (a + b, c))));
    triples.filter(|&(sum, c)| c <= sum && sum + c <= 2 * n && (sum + c) % 2 == 0).count() as u64
}

/// Tries to prove that `family` is empty, given that each of `empty` is and that there is no code
/// of the `skipped` kinds. `None` says nothing about the family.
pub fn refute(
    family: &Family,
    empty: &[Family],
    skipped: &[Start],
    deadline: Deadline,
) -> Option<Refutation<Sdp>> {
    let system = applies(family).then(|| System::new(family).ok())??;
    let tables = Tables::new(family.n());
    let root = root(&system, empty, skipped);
    let mut search = PairCaseTree {
        system: &system,
        tables,
        deadline,
        tree: Vec::new(),
        capped: BTreeSet::new(),
    };
    if let Some(case) = search.narrow_case(root.clone()) {
        search.solve(&case)?;
    }
    search.close(root)?;
    let PairCaseTree { tree, mut capped, .. } = search;
    // A skipped distance counts only above all lower ones, and pairs use every excluded weight.
    if !skipped.is_empty() || tree.iter().any(|node| matches!(node, Node::Pairs(_))) {
        capped.extend(0..system.quantities.len());
    }
    Some(Refutation { proof: Sdp { tree }, uses: premises_for(&system, &capped, empty) })
}

struct PairCaseTree<'a> {
    system: &'a System,
    tables: Tables,
    deadline: Deadline<'a>,
    tree: Vec<Node>,
    /// The quantities whose upper bound the LP's leaves rest on.
    capped: BTreeSet<usize>,
}

impl PairCaseTree<'_> {
    fn solve(&self, case: &Case) -> Option<Node> {
        solve(&Pairs::new(self.system, &self.tables, case), self.deadline).map(Node::Pairs)
    }

    /// Halves the signatures or, if there is only one, settles the all-one word.
    fn split(&self, case: &Case) -> Option<(usize, BigInt)> {
        let first = case.signature().start;
        let all_one = self.system.at(Quantity::A(self.system.family.n()));
        let Some(part) = (0..3).find(|part| case.lower[first + part] < case.upper[first + part])
        else {
            return (case.lower[all_one] < case.upper[all_one]).then_some((all_one, BigInt::ZERO));
        };
        let values = BTreeSet::from_iter(case.signatures.iter().map(|signature| &signature[part]));
        Some((first + part, (*values.iter().nth((values.len() - 1) / 2)?).clone()))
    }

    /// A case that the LP leaves open and that is split no further.
    fn narrow_case(&self, case: Case) -> Option<Case> {
        if self.deadline.has_passed() || refute_case(self.system, &case, self.deadline).is_some() {
            return None;
        }
        let Some((quantity, value)) = self.split(&case) else { return Some(case) };
        case.split(quantity, &value).into_iter().find_map(|half| self.narrow_case(half))
    }

    fn close(&mut self, case: Case) -> Option<()> {
        if let Some((tree, capped)) = refute_case(self.system, &case, self.deadline) {
            self.capped.extend(capped);
            self.tree.extend(tree.into_iter().map(|node| match node {
                lp::Node::Split(name, value) => Node::Split(name, value),
                lp::Node::Leaf(terms) => Node::Leaf(terms),
            }));
        } else if let Some(leaf) = self.solve(&case) {
            self.tree.push(leaf);
        } else {
            let (quantity, value) = self.split(&case).filter(|_| !self.deadline.has_passed())?;
            let name = self.system.quantities[quantity].name.to_string();
            self.tree.push(Node::Split(name, value.to_string()));
            for half in case.split(quantity, &value) {
                self.close(half)?;
            }
        }
        Some(())
    }
}
