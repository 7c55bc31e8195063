//! Cuts the tree of a cover into short branches, and moves SAT proofs with their leaves.

use crate::check::rules::MAX_COVER_LENGTH;
use crate::check::rules::cover::{Branch, Cover, sat_leaves};

/// About what a further branch adds to a file, beside its path.
const BRANCH_BYTES: usize = 24;

/// The bytes of a tree, with those of the SAT proofs that it names. A line break takes two.
fn bytes(tree: &str, lrat: &[String]) -> usize {
    let proofs = sat_leaves(tree).filter_map(|index| lrat.get(index));
    tree.len() + proofs.map(|proof| proof.len() + proof.lines().count() + 4).sum::<usize>()
}

pub fn branch_bytes(branch: &Branch, lrat: &[String]) -> usize {
    BRANCH_BYTES + branch.path.len() + bytes(&branch.tree, lrat)
}

/// The same tree in branches of at most `size` bytes, as far as its nodes allow. Each comes before
/// those below it.
pub fn cut(branches: Vec<Branch>, lrat: &[String], size: usize) -> Vec<Branch> {
    let mut cutter = Cutter { lrat, size, branches: Vec::new() };
    for branch in branches {
        let tree = match branch_bytes(&branch, lrat) <= size {
            true => branch.tree,
            false => cutter.node(&branch.path, &mut &branch.tree[..], 0),
        };
        cutter.branches.push(Branch { path: branch.path, tree });
    }
    let columns = |path: &str| {
        Vec::from_iter(path.split_whitespace().map(|x| u128::from_str_radix(x, 16).ok()))
    };
    cutter.branches.sort_by_cached_key(|branch| columns(&branch.path));
    cutter.branches
}

struct Cutter<'a> {
    lrat: &'a [String],
    size: usize,
    branches: Vec<Branch>,
}

/// A child that is written out as a node.
struct Child<'a> {
    /// The text since the last such child, which ends in this one's column.
    before: &'a str,
    path: String,
    /// `None` once it is a branch of its own.
    tree: Option<String>,
}

impl Cutter<'_> {
    /// Reads a node up to its closing bracket, and returns its text once its longest children are
    /// branches.
    fn node(&mut self, path: &str, text: &mut &str, depth: usize) -> String {
        let mut children = Vec::new();
        let ending = loop {
            let (before, rest) = text.split_at(text.find(['(', ')']).unwrap_or(text.len()));
            *text = rest.get(1..).unwrap_or_default();
            // No cover is deeper than it is long, but an unchecked shard may hold anything.
            if !rest.starts_with('(') || depth > MAX_COVER_LENGTH {
                break before;
            }
            let column = before.trim_end().rsplit(|c: char| !c.is_ascii_hexdigit()).next();
            let path = format!("{path} {}", column.unwrap_or_default()).trim_start().to_owned();
            children.push(Child { before, tree: Some(self.node(&path, text, depth + 1)), path });
        };
        let own = |child: &Child| child.tree.as_ref().map_or(0, |tree| bytes(tree, self.lrat));
        let mut total = BRANCH_BYTES + path.len() + bytes(ending, self.lrat);
        total += children.iter().map(|child| child.before.len() + 2 + own(child)).sum::<usize>();
        let mut longest = Vec::from_iter(children.iter().map(own).enumerate());
        longest.sort_by_key(|&(_, bytes)| bytes);
        while let Some((i, bytes)) =
            longest.pop().filter(|&(_, bytes)| total > self.size && bytes > BRANCH_BYTES)
        {
            let Child { path, tree, .. } = &mut children[i];
            self.branches.extend(tree.take().map(|tree| Branch { path: path.clone(), tree }));
            total -= bytes;
        }
        let mut node = String::new();
        for Child { before, tree, .. } in &children {
            node.extend(
                tree.as_ref().map_or([before, "*", "", ""], |tree| [before, "(", tree, ")"]),
            );
        }
        node + ending
    }
}

/// Adds a branch to `cover`, and with it the proofs in `lrat` that it names.
pub fn move_branch(branch: Branch, lrat: &mut [String], cover: &mut Cover) {
    let mut pieces = branch.tree.split('!');
    let mut tree = pieces.next().unwrap_or_default().to_owned();
    for (index, piece) in sat_leaves(&branch.tree).zip(pieces) {
        let after = piece.trim_start().trim_start_matches(|c: char| c.is_ascii_digit());
        tree += &format!("!{}{after}", cover.lrat.len());
        cover.lrat.push(lrat.get_mut(index).map(std::mem::take).unwrap_or_default());
    }
    cover.branches.push(Branch { path: branch.path, tree });
}
