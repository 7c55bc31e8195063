//! Reads the text of a branch and checks each node as it goes by.

use super::completion::Completion;
use super::cosets::Cosets;
use super::glue::glue;
use super::membership::{hull_work, may_lie_in_member};
use super::node::{Node, require_permutation};
use super::reader::Reader;
use super::weights::Weights;
use crate::check::model::{Family, Side, Start, require};
use crate::check::rules::branches::Branch;
use crate::check::rules::{Cause, MAX_TABLE_REDUNDANCY, Meter, sat};
use std::collections::BTreeSet;

/// What the branches of one cover share.
pub struct Whole<'a> {
    pub family: &'a Family,
    /// Present if the family is its part.
    pub start: Option<&'a Start>,
    /// The paths of the members that do not count.
    pub listed: &'a BTreeSet<Vec<u64>>,
    /// The paths of all branches.
    pub paths: &'a BTreeSet<Vec<u128>>,
    pub lrat: &'a [String],
}

pub fn parse_path(family: &Family, text: &str) -> Result<Vec<u64>, Cause> {
    Reader { rest: text }.path(family, Reader::column)
}

pub fn parse_permutation(length: usize, text: &str) -> Result<Vec<usize>, Cause> {
    let mut reader = Reader { rest: text };
    let permutation = Result::<Vec<usize>, Cause>::from_iter((0..length).map(|_| reader.index()))?;
    require!(reader.is_at_end(), reader.unexpected("the end of the permutation"));
    require_permutation(length, &permutation).map(|()| permutation)
}

/// The positions of the LRAT proofs that a tree names.
pub fn sat_leaves(text: &str) -> impl Iterator<Item = usize> {
    text.split('!').skip(1).filter_map(|rest| Reader { rest }.index().ok())
}

fn node_at(path: &[u64]) -> String {
    format!("node {path:x?}")
}

/// Checks one branch and returns the number of its nodes that are members of the family.
pub fn check_branch(whole: &Whole, branch: &Branch, meter: &Meter) -> Result<u64, Cause> {
    let path = parse_path(whole.family, &branch.path)?;
    // A code of full dimension is checked from its parent.
    let above = &path[..path.len().min(whole.family.k() - 1)];
    let node = above.iter().try_fold(Node::root(whole.family, meter)?, |node, &x| node.child(x))?;
    let mut reader = Reader { rest: &branch.tree };
    let members = match path.get(above.len()) {
        Some(&last) => check_last_child(whole, &node, last)?,
        None => check_node(whole, &node, &mut reader)?,
    };
    require!(reader.is_at_end(), reader.unexpected("the end of the tree").at(node_at(&path)));
    meter.settle().map(|()| members)
}

/// Whether this child of full dimension counts. It needs none of the tables of a node.
fn check_last_child(whole: &Whole, node: &Node, column: u64) -> Result<u64, Cause> {
    node.require_room().map_err(|cause| cause.at(node_at(node.path())))?;
    let path = &[node.path(), &[column]].concat();
    let here = |cause: Cause| cause.at(node_at(path));
    let counts = !whole.listed.contains(path) && may_lead_on(node, column)?;
    let Some(start) = whole.start.filter(|_| counts) else { return Ok(counts.into()) };
    let parent = match (&node.cosets, start.side) {
        (Cosets::Table { weights, .. }, Side::Dual) => weights.values(),
        _ => &[],
    };
    let glued = glue(start, path, parent, node.meter).map_err(here)?;
    require!(glued.is_none(), here(Cause::Glues { rows: glued.unwrap_or_default() }));
    Ok(0)
}

/// Whether this child may be a member, or lie in one.
fn may_lead_on(node: &Node, column: u64) -> Result<bool, Cause> {
    node.meter.spend(hull_work(node.family))?;
    may_lie_in_member(node.family, &[node.path(), &[column]].concat(), node.meter)
}

fn check_node(whole: &Whole, node: &Node, reader: &mut Reader) -> Result<u64, Cause> {
    let family = whole.family;
    let path = node.path();
    let here = |cause: Cause| cause.at(node_at(path));
    if reader.eat('!') {
        return check_sat_leaf(whole, node, reader).map(|()| 0).map_err(here);
    }
    let is_wide = reader.eat('+');
    let mut automorphisms = Vec::new();
    let mut children = Vec::new();
    while let Some(permutation) = reader.automorphism(family, automorphisms.len()).map_err(here)? {
        node.check_automorphism(&permutation).map_err(here)?;
        automorphisms.push(permutation);
    }
    let mut members = 0;
    let mut search = None;
    let mut refute = |column: u64, is_listed: bool| {
        let Cosets::Table { weights, far, .. } = &node.cosets else {
            let is_dead = is_listed && !may_lead_on(node, column)?;
            require!(is_dead, Cause::SearchLeaf { limit: MAX_TABLE_REDUNDANCY });
            return Ok(());
        };
        let search = match &mut search {
            Some(search) => search,
            None => {
                let weights = Weights::Table(weights.values().into());
                search.insert(Completion::at_leaf(family, weights, far, path, node.meter)?)
            }
        };
        search.refute(column, is_listed).map_err(|cause| cause.at(format_args!("child {column:x}")))
    };
    while reader.has_child(children.len()).map_err(here)? {
        let column = reader.column(family).map_err(here)?;
        children.push(column);
        let child_path = || [path, &[column]].concat();
        if reader.eat('(') {
            members += if path.len() + 1 == family.k() {
                check_last_child(whole, node, column)?
            } else {
                check_node(whole, &node.child(column).map_err(here)?, reader)?
            };
            require!(reader.eat(')'), reader.unexpected("')'").at(node_at(&child_path())));
        } else if reader.eat('*') {
            let path = Vec::from_iter(child_path().into_iter().map(u128::from));
            require!(whole.paths.contains(&path), Cause::MissingBranch { path });
        } else if reader.eat('.') {
            refute(column, true).map_err(here)?;
        } else {
            return Err(here(reader.unexpected("'(', '*' or '.'")));
        }
    }
    let searches_the_rest = reader.eat('~');
    let unlisted = |column: u64| {
        if !family.is_plain() && !may_lead_on(node, column)? {
            return Ok(());
        }
        require!(searches_the_rest, Cause::UnlistedChild { column: column.into() });
        refute(column, false)
    };
    node.check_children(&children, &automorphisms, is_wide, unlisted).map_err(here)?;
    Ok(members)
}

fn check_sat_leaf(whole: &Whole, node: &Node, reader: &mut Reader) -> Result<(), Cause> {
    let index = reader.index()?;
    let proof = whole.lrat.get(index).ok_or(Cause::MissingLrat { index })?;
    sat::check_leaf(whole.family, node.path(), proof, node.meter)
        .map_err(|cause| cause.at(format_args!("LRAT proof {index}")))
}
