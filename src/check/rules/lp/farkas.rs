//! The rule `farkas`: splits divide a family into cases, and in each case a combination of the
//! known bounds is contradictory (Lemma L5).

use super::numbers::over_one_denominator;
use super::proof::{Farkas, Node, Terms};
use super::system::{Case, System};
use super::work;
use crate::check::model::{Family, Field, MAX_LENGTH, Scope, integer, require};
use crate::check::rules::{Cause, Context};
use num_bigint::BigInt;
use num_traits::Signed;

pub const SCOPE: Scope =
    Scope { fields: Field::ALL, longest: MAX_LENGTH, weights: true, hull: true, further: true };

/// The most cases that are open at one time.
const MAX_OPEN_CASES: usize = 256;

pub(in crate::check) fn check(
    family: &Family,
    proof: &Farkas,
    context: &Context,
) -> Result<(), Cause> {
    context.account.spend(work::of_farkas(family, proof, context.premises.len()))?;
    let systems = System::all(family)?;
    let empty = context.empty(family.n());
    let roots = systems.iter().map(|system| (system, system.root(&empty)));
    check_tree(roots.collect(), &proof.tree, |node, system, case| match node {
        Node::Split(name, value) => split(system, case, name, value),
        Node::Leaf(terms) => close(system, &case, terms),
    })
}

/// Gives each node in turn the top case, and puts back the cases that it leaves open. The first
/// root starts on top.
pub(in crate::check) fn check_tree<N>(
    mut open: Vec<(&System, Case)>,
    tree: &[N],
    check_node: impl Fn(&N, &System, Case) -> Result<Vec<Case>, Cause>,
) -> Result<(), Cause> {
    open.reverse();
    for (number, node) in tree.iter().enumerate() {
        let here = |cause: Cause| cause.at(format_args!("node {number}"));
        let (system, case) = open.pop().ok_or_else(|| here(Cause::NoCaseLeft))?;
        let left = check_node(node, system, case).map_err(here)?;
        open.extend(left.into_iter().map(|case| (system, case)));
        require!(open.len() <= MAX_OPEN_CASES, here(Cause::TooManyCases { limit: MAX_OPEN_CASES }));
    }
    require!(open.is_empty(), Cause::OpenCases { open: open.len() });
    Ok(())
}

pub(in crate::check) fn split(
    system: &System,
    case: Case,
    name: &str,
    value: &str,
) -> Result<Vec<Case>, Cause> {
    let quantity = system.named(name).ok_or_else(|| Cause::unknown_name(name))?;
    let value = integer(value)?;
    let bits = system.family.n() * if system.family.is_binary() { 1 } else { 2 } + 1;
    require!(value.bits() <= bits as u64, Cause::SplitValue { bits });
    let [low, high] = case.split(quantity, &value);
    Ok(vec![high, low])
}

pub(in crate::check) fn close(
    system: &System,
    case: &Case,
    terms: &Terms,
) -> Result<Vec<Case>, Cause> {
    let (multipliers, _) = over_one_denominator(terms, |name| system.position(name))?;
    check_leaf(system, case, &multipliers).map(|_| Vec::new())
}

/// Checks that no code lies in `case`. Returns the quantities whose upper bound this rests on.
pub fn check_leaf(
    system: &System,
    case: &Case,
    multipliers: &[(usize, BigInt)],
) -> Result<Vec<usize>, Cause> {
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
        least += y * bound(*position, y.is_negative()) * &quantity.scale;
        combined.iter_mut().zip(&quantity.row).for_each(|(sum, entry)| *sum += y * entry);
    }
    let terms = combined.iter().zip(&system.unknowns);
    let most: BigInt = terms.map(|(c, &unknown)| c * bound(unknown, c.is_positive())).sum();
    require!(most < least, Cause::NoContradiction { least, most });
    Ok(capped)
}
