//! The rule `farkas`: splits divide a family into cases, and in each case a combination of the
//! known bounds is contradictory (Lemma L5).

use super::numbers::{Terms, integer, over_one_denominator, unknown_name};
use super::system::{Case, System};
use crate::check::Family;
use crate::check::driver::error::{Reason, require};
use num_bigint::BigInt;
use num_traits::Signed;
use serde::{Deserialize, Serialize};

/// The most cases that are open at one time.
const MAX_OPEN_CASES: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Farkas {
    /// In preorder: a split, then the proof of its low case, then that of its high case.
    pub tree: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Node {
    /// The named quantity is at most this integer, or it is larger.
    Split(String, String),
    /// Multipliers of rows: a positive one takes the lower bound, a negative one the upper.
    Leaf(Terms),
}

pub fn check_farkas(family: &Family, proof: &Farkas, empty: &[Family]) -> Result<(), Reason> {
    let system = System::new(family)?;
    check_tree(system.root(empty), &proof.tree, |node, case| match node {
        Node::Split(name, value) => split(&system, case, name, value),
        Node::Leaf(terms) => close(&system, &case, terms),
    })
}

/// Gives each node in turn the top case, and puts back the cases that it leaves open.
pub(in crate::check) fn check_tree<N>(
    root: Case,
    tree: &[N],
    check_node: impl Fn(&N, Case) -> Result<Vec<Case>, Reason>,
) -> Result<(), Reason> {
    let mut open = vec![root];
    for (number, node) in tree.iter().enumerate() {
        let case = open.pop().ok_or(Reason::Stated("every case is already closed".to_owned()));
        let left = case.and_then(|case| check_node(node, case));
        open.extend(left.map_err(|reason| reason.at(format_args!("node {number}")))?);
        require!(
            open.len() <= MAX_OPEN_CASES,
            "node {number}: more than {MAX_OPEN_CASES} cases are open"
        );
    }
    require!(open.is_empty(), "the tree ends with {} of its cases open", open.len());
    Ok(())
}

pub(in crate::check) fn split(
    system: &System,
    case: Case,
    name: &str,
    value: &str,
) -> Result<Vec<Case>, Reason> {
    let quantity = system.position(name).ok_or_else(|| unknown_name(name))?;
    let (value, n) = (integer(value)?, system.family.n);
    require!(value.bits() <= n as u64 + 1, "the split value is not below 2^{}", n + 1);
    let [low, high] = case.split(quantity, &value);
    Ok(vec![high, low])
}

pub(in crate::check) fn close(
    system: &System,
    case: &Case,
    terms: &Terms,
) -> Result<Vec<Case>, Reason> {
    let (multipliers, _) = over_one_denominator(terms, |name| system.position(name))?;
    check_leaf(system, case, &multipliers).map(|_| Vec::new())
}

/// Checks that no code lies in `case`. Returns the quantities whose upper bound this rests on.
pub fn check_leaf(
    system: &System,
    case: &Case,
    multipliers: &[(usize, BigInt)],
) -> Result<Vec<usize>, Reason> {
    let mut capped = Vec::new();
    if case.signatures.is_empty() {
        return Ok(capped);
    }
    let mut bound = |quantity: usize, upper: bool| {
        capped.extend(upper.then_some(quantity));
        if upper { &case.upper[quantity] } else { &case.lower[quantity] }
    };
    let mut combined = vec![BigInt::ZERO; system.unknowns.len()];
    let mut least = BigInt::ZERO;
    for (position, y) in multipliers {
        let quantity = &system.quantities[*position];
        least += (y * bound(*position, y.is_negative())) << quantity.shift;
        combined.iter_mut().zip(&quantity.row).for_each(|(sum, entry)| *sum += y * entry);
    }
    let terms = combined.iter().zip(&system.unknowns);
    let most: BigInt = terms.map(|(c, &unknown)| c * bound(unknown, c.is_positive())).sum();
    require!(most < least, "no contradiction: the combination may lie from {least} to {most}");
    Ok(capped)
}
