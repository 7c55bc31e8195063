//! The rules that refute by computation, in a few sentences.

use super::premise::{Premise, ruled_out};
use crate::audit::words::{a, counted, joined, listed};
use crate::check::rules::cover::Cover;
use crate::check::rules::cover::list::List;
use crate::check::rules::dual::duals;
use crate::check::rules::lp::system::consequences;
use crate::check::rules::lp::{Farkas, Quantity};
use crate::check::rules::sdp::{Node, Sdp};
use crate::check::{Family, Side, Start, Statement};
use crate::engines::lp::describe_farkas;

/// The most premises that one sentence cites.
const MAX_CITED: usize = 6;

const BY_LP: &str = "By linear programming on the weights of the code and its dual.";

pub fn farkas(family: &Family, proof: &Farkas, premises: &[Premise]) -> String {
    format!("{BY_LP} {}{}", describe_farkas(family, proof), excluded_weights(family, premises))
}

pub fn sdp(family: &Family, proof: &Sdp, premises: &[Premise]) -> String {
    let cases = proof.tree.iter().filter(|node| !matches!(node, Node::Split(..))).count();
    let split = if cases > 1 { format!(", in each of {cases} cases") } else { String::new() };
    let argument = match proof.tree.iter().any(|node| matches!(node, Node::Pairs(_))) {
        true => format!(
            "By semidefinite programming on the pairs of codewords. The MacWilliams identities for \
             pairs contradict Schrijver's positive semidefinite matrices{split}."
        ),
        false => format!(
            "{BY_LP} The MacWilliams identities contradict the bounds on the weight \
             distribution{split}."
        ),
    };
    let skipped = premises.iter().filter_map(|premise| match premise.claim {
        Statement::Skips(Start { side, distance, .. }) => {
            let side = if *side == Side::Code { "minimum" } else { "dual" };
            Some(format!("the {side} distance is not {distance}, by {premise}"))
        }
        _ => None,
    });
    let skipped = joined(skipped, "; ");
    let skipped = if skipped.is_empty() { skipped } else { format!(" Here {skipped}.") };
    argument + &excluded_weights(family, premises) + &skipped
}

pub fn dual(family: &Family, premises: &[Premise]) -> String {
    let claims = || premises.iter().map(|premise| premise.claim);
    let empty = Vec::from_iter(claims().filter_map(|claim| claim.excluded_for(family.n())));
    let dual = duals(family, &empty, &Vec::from_iter(claims().filter_map(Statement::skipped)));
    let not_least = |distance: usize| {
        let claim = Statement::Skips(Start { family: family.plain(), side: Side::Dual, distance });
        let off_word = family.off_dual_word(distance);
        match premises.iter().find(|premise| *premise.claim == claim) {
            Some(premise) => format!(" The dual distance is not {distance}, by {premise}."),
            None => format!(
                " A dual word of weight {distance} would give {}, {}.",
                a(&off_word),
                ruled_out(&off_word, premises)
            ),
        }
    };
    format!(
        "A code and its dual have the same hull.{} So the dual would be {}, {}.",
        String::from_iter((family.dual_distance()..dual.d()).map(not_least)),
        a(&dual),
        ruled_out(&dual, premises)
    )
}

/// A sentence, after a space, on the weights that the premises rule out. Empty if there are none.
fn excluded_weights(family: &Family, premises: &[Premise]) -> String {
    let needed = consequences(family);
    let mut cited: Vec<String> = Vec::new();
    for premise in premises {
        let empty = premise.claim.excluded();
        let excludes = |(_, image): &&(Quantity, Family)| {
            image.is_excluded_by(empty.as_slice()) && !image.is_excluded_by(&[])
        };
        let weights = joined(needed.iter().filter(excludes).map(|(quantity, _)| quantity), " = ");
        if !weights.is_empty() {
            cited.push(format!("{weights} = 0 by {premise}"));
        }
    }
    if cited.len() > MAX_CITED {
        let more = cited.drain(MAX_CITED - 1..).count();
        cited.push(format!("likewise by {more} more lemmas"));
    }
    if cited.is_empty() {
        return String::new();
    }
    let by_type = match cited.iter().any(|clause| clause.contains('N')) {
        true => {
            " A coordinate of type r (N1.r) can be shortened to an LCD code unless r = 0, and deleted unless r = 1."
        }
        false => "",
    };
    format!(
        "{by_type} A word of weight w in the code (Aw) gives a residual code, and one in the dual (Bw) a \
         shortened code, so {}.",
        listed(&cited)
    )
}

pub fn cover_from_word(start: &Start, proof: &Cover) -> String {
    let codes: usize = proof.branches.iter().map(|branch| branch.tree.matches("()").count()).sum();
    let cut = match start.side {
        Side::Code => "Deleting the support of a lightest word",
        Side::Dual => "Shortening on the support of a lightest dual word",
    };
    format!(
        "By enumeration. {cut} would give {}. A tree lists all of those up to equivalence, as {}, \
         and an exhaustive search finds no way to put the {} back on any of them.",
        a(&start.part()),
        counted(codes, "code"),
        counted(start.distance, "coordinate"),
    )
}

pub fn list(family: &Family, proof: &List, is_exact: bool) -> String {
    let copies = proof.codes.iter().map(|code| code.copies.len()).sum();
    let apart = match proof.depth {
        _ if !is_exact || proof.codes.len() < 2 => String::new(),
        0 => " No two listed codes are equivalent: their weight distributions differ.".to_owned(),
        depth => format!(
            " No two listed codes are equivalent: they differ in the weights of the cosets of sums \
             of up to {}.",
            counted(depth, "unit vector")
        ),
    };
    format!(
        "{} Each member in the tree is one of {}, which are checked like witnesses, or one of {} \
         that a given permutation takes to one of those.{apart}",
        tree(family, &proof.cover),
        counted(proof.codes.len(), "listed code"),
        counted(copies, "other"),
    )
}

fn tree(family: &Family, proof: &Cover) -> String {
    let count = |signs: &[char]| {
        proof.branches.iter().map(|branch| branch.tree.matches(signs).count()).sum::<usize>()
    };
    let searched = count(&['.', '~']);
    if !family.is_binary() {
        return format!(
            "By enumeration. Such a code shortens step by step to the zero code of length {}, so it is \
             reached from there by adding parity-check columns. The checker follows, up to monomial \
             equivalence, one such path to each candidate, and tests the {} that it is given to shorten the work.",
            family.n().saturating_sub(family.k()),
            counted(count(&['[']), "automorphism"),
        );
    }
    let solved = count(&['!']);
    let mut text = format!(
        "By enumeration. Such a code shortens step by step to the zero code of length {}, so it is \
         reached from there by adding parity-check columns. A tree of {} follows, up to \
         equivalence, one such path to each candidate; the checker recomputes every node's extensions.",
        family.n().saturating_sub(family.k()),
        counted(1 + count(&['(', '*', '.']), "code"),
    );
    let leaves = [(searched, "exhaustive search"), (solved, "a SAT refutation (LRAT)")];
    let leaves = leaves.iter().filter(|(count, _)| *count > 0);
    let leaves: Vec<String> = leaves
        .map(|(count, method)| format!("by {method} at {}", counted(*count, "node")))
        .collect();
    if !leaves.is_empty() {
        text += &format!(" Every completion is excluded {}.", listed(&leaves));
    }
    text
}

pub fn cover(family: &Family, proof: &Cover, counts_classes: bool) -> String {
    tree(family, proof)
        + match (counts_classes, family.restricts_hull(), family.is_lcd()) {
            (true, ..) => " At most that many of its codes have these parameters.",
            _ if !family.is_plain() => {
                " No code of the tree reaches the full dimension and meets the conditions."
            }
            (_, false, _) => " No code of the tree reaches the full dimension.",
            (.., true) => " No code of the tree that reaches the full dimension is LCD.",
            _ => " No code of the tree that reaches the full dimension has so small a hull.",
        }
}
