//! The work of checking a linear program, told from its length and the size of its numbers.

use super::{Farkas, Node, Optimum, Terms};
use crate::check::model::{Family, MAX_DIGITS, MAX_LP_LENGTH};

/// The work of making one small big integer.
const NUMBER: u64 = 50;

/// A length or a number that is past its limit is refused before it costs anything.
fn width(n: usize) -> u64 {
    n.min(MAX_LP_LENGTH) as u64 + 1
}

/// Each term is put over the common denominator, which may take a gcd, and then multiplies a row.
fn of_terms(width: u64, terms: &Terms) -> u64 {
    let digits = |text: &str| text.len().min(2 * MAX_DIGITS) as u64;
    let denominators = terms.iter().filter_map(|(_, text)| Some(digits(text.split_once('/')?.1)));
    let common = denominators.sum::<u64>().min(2 * MAX_DIGITS as u64);
    let term = |(_, text): &(String, String)| {
        let own = digits(text);
        own * (own + common) / 16 + 2 * width * (2 * NUMBER + own + common)
    };
    4 * width * NUMBER + terms.iter().map(term).sum::<u64>()
}

/// Each node is the terms of a leaf, or else counts as a split.
pub fn of_tree<'a>(
    n: usize,
    nodes: impl Iterator<Item = Option<&'a Terms>>,
    premises: usize,
) -> u64 {
    let width = width(n);
    let node =
        |node: Option<&Terms>| node.map_or(32 * width * NUMBER, |terms| of_terms(width, terms));
    width * (16 * width + premises as u64) * NUMBER + nodes.map(node).sum::<u64>()
}

/// Over a larger field there are up to two systems, each with twice as many rows and longer numbers.
pub fn of_farkas(family: &Family, proof: &Farkas, premises: usize) -> u64 {
    let nodes = proof.tree.iter().map(|node| match node {
        Node::Split(..) => None,
        Node::Leaf(terms) => Some(terms),
    });
    of_tree(family.n(), nodes, premises) * if family.is_binary() { 1 } else { 8 }
}

pub fn of_optimum(n: usize, proof: &Optimum) -> u64 {
    let width = width(n);
    let lists = [&proof.point, &proof.dual].into_iter().chain(&proof.next);
    16 * width * width * NUMBER + lists.map(|terms| of_terms(width, terms)).sum::<u64>()
}
