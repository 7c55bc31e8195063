//! LP proofs in words.

use crate::check::rules::lp::twisted::signs;
use crate::check::rules::lp::{Farkas, Node, Optimum, Quantity};
use crate::check::{Family, LpClaim, Model};

fn in_words(family: &Family, name: &str) -> String {
    match Quantity::parse(name) {
        Some(Quantity::Odd) => "the number of odd words".to_owned(),
        Some(Quantity::Re | Quantity::Im) => "the Gauss sum".to_owned(),
        Some(Quantity::U(_)) if !family.is_binary() => "the weights of the hull".to_owned(),
        Some(Quantity::U(_)) => "the weight of the marked word".to_owned(),
        Some(Quantity::N { .. }) => "counts of twisted Gauss sums".to_owned(),
        _ => name.to_owned(),
    }
}

/// One or two sentences on a `farkas` proof.
pub fn describe_farkas(family: &Family, proof: &Farkas) -> String {
    let mut subjects =
        Vec::from_iter((signs(family).len() > 1).then(|| "the sign of the Gauss sum".to_owned()));
    let mut cases = 0;
    for node in &proof.tree {
        match node {
            Node::Leaf(_) => cases += 1,
            Node::Split(name, _) if subjects.contains(&in_words(family, name)) => {}
            Node::Split(name, _) => subjects.push(in_words(family, name)),
        }
    }
    let twisted = |node: &Node| match node {
        Node::Leaf(terms) => {
            terms.iter().any(|(name, _)| matches!(Quantity::parse(name), Some(Quantity::N { .. })))
        }
        Node::Split(..) => false,
    };
    let rows = if proof.tree.iter().any(twisted) { " and the twisted Gauss sums" } else { "" };
    let reason = format!("identities{rows} contradict the bounds on the weight distribution");
    match &proof.tree[..] {
        [Node::Leaf(terms)] if terms.is_empty() => {
            "No value of the Gauss sum fits this dimension, parity and hull.".to_owned()
        }
        [_] => format!("The MacWilliams {reason}."),
        _ => {
            let subjects = subjects.join(", ");
            format!("Split into {cases} cases by {subjects}. In each, the MacWilliams {reason}.")
        }
    }
}

/// One line for each leaf of an accepted `farkas` proof: its conditions, and the rows it combines.
pub fn describe_cases(family: &Family, proof: &Farkas) -> Vec<String> {
    let signs = signs(family);
    let of_sign = |sign: &i8| Vec::from_iter((signs.len() > 1).then(|| format!("sign {sign}")));
    let mut open = Vec::from_iter(signs.iter().rev().map(of_sign));
    let mut lines = Vec::new();
    for node in &proof.tree {
        let path = open.pop().unwrap_or_default();
        match node {
            Node::Split(name, value) => {
                let side = |sign| [&path[..], &[format!("{name} {sign} {value}")]].concat();
                open.extend([side(">"), side("<=")]);
            }
            Node::Leaf(terms) => {
                let case = if path.is_empty() { "every code".to_owned() } else { path.join(", ") };
                let rows: Vec<&str> = terms.iter().map(|(name, _)| name.as_str()).collect();
                lines.push(match rows.is_empty() {
                    true => format!("{case}: no Gauss sum fits"),
                    false => format!("{case}: refuted by the rows {}", rows.join(" ")),
                });
            }
        }
    }
    lines
}

/// One or two sentences on an `optimum` proof.
pub fn describe_optimum(claim: &LpClaim, proof: &Optimum) -> String {
    let LpClaim { model, k, optimum, .. } = claim;
    let trial = if *model == Model::Delsarte { String::new() } else { format!(" for k0 = {k}") };
    let above = k.saturating_add(1);
    let rest = match proof.next {
        None => format!("That is at least 2^{k} and below 2^{above}."),
        Some(_) => format!("For k0 = {above}, a second dual keeps it below 2^{above}."),
    };
    format!(
        "A feasible point and a dual of equal value fix the optimum{trial} at {optimum}. {rest}"
    )
}
