//! Writes nodes in the text of a cover (`docs/specification/cover.md`).

use super::chain::Chain;
use super::expand::{Child, Expansion};
use crate::check::Family;
use crate::check::rules::MAX_TABLE_REDUNDANCY;
use std::fmt::{LowerHex, Write};

/// The subtree of one task.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Piece {
    pub tree: String,
    /// The work of checking it, computed and not measured. A unit takes a nanosecond or less.
    pub work: u64,
}

/// A node of the trunk, as text.
pub struct Fork {
    pub opening: String,
    /// The column of each child, its text, and whether it is dead.
    pub children: Vec<(u128, String, bool)>,
    pub ending: String,
    pub work: u64,
}

impl Fork {
    /// Of a binary node with so many rows.
    pub fn new(family: &Family, dimension: usize, expansion: &Expansion) -> Fork {
        let [mut opening, mut ending] = Default::default();
        write_opening(&mut opening, expansion, family.redundancy() + dimension);
        write_end(&mut ending, expansion);
        let child = |child: &Child| {
            let mut text = String::new();
            write_child(&mut text, family, dimension, child);
            (child.column.into(), text, child.is_dead)
        };
        Fork {
            opening,
            children: expansion.children.iter().map(child).collect(),
            ending,
            work: expansion.work,
        }
    }
}

/// The budget of a search leaf: a few times what the checker pays for expanding a node instead.
pub fn lookahead_budget(chain: &Chain) -> u64 {
    20_000 + (4 << chain.redundancy.min(20))
}

pub fn path_text(path: &[impl LowerHex]) -> String {
    path.iter().map(|column| format!("{column:x}")).collect::<Vec<String>>().join(" ")
}

/// Writes what comes before the children of a node of the given length.
pub fn write_opening(text: &mut String, expansion: &Expansion, length: usize) {
    text.extend(expansion.is_wide.then_some('+'));
    for automorphism in &expansion.automorphisms {
        for (i, image) in automorphism[..length].iter().enumerate() {
            let _ = write!(text, "{}{image}", if i == 0 { '[' } else { ' ' });
        }
        text.push(']');
    }
}

/// Writes a child's column and, if the child is dead, the mark that closes it. Its parent has this
/// `dimension`.
pub fn write_child(text: &mut String, family: &Family, dimension: usize, child: &Child) {
    let _ = write!(text, "{:x}", child.column);
    if child.is_dead {
        // Without a table the mark needs version 3, and a child of full dimension can do without it.
        let is_node = family.redundancy() > MAX_TABLE_REDUNDANCY && dimension + 1 == family.k();
        text.push_str(if is_node { "()" } else { "." });
    }
}

/// Writes what follows a node's children.
pub fn write_end(text: &mut String, expansion: &Expansion) {
    text.extend(expansion.omits_dead.then_some('~'));
}
