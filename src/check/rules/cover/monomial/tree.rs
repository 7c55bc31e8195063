//! Reads the text of a branch and checks each node as it goes by.

use super::node::{Candidate, Node, column_number, column_of};
use crate::check::model::{Family, require};
use crate::check::rules::branches::Branch;
use crate::check::rules::cover::reader::Reader;
use crate::check::rules::limb::{Limb, with_limb};
use crate::check::rules::{Cause, Meter};
use std::collections::BTreeSet;

/// `paths` are those of all branches.
pub fn check_branch(
    family: &Family,
    paths: &BTreeSet<Vec<u128>>,
    branch: &Branch,
    meter: &Meter,
) -> Result<(), Cause> {
    let path = Reader { rest: &branch.path }.path(family, Reader::wide_column)?;
    let mut reader = Reader { rest: &branch.tree };
    with_limb!(family.field(), L => descend(&Node::<L>::root(family), &path, paths, &mut reader, meter))?;
    require!(reader.is_at_end(), reader.unexpected("the end of the tree").at(node_at(&path)));
    meter.settle()
}

fn node_at(path: &[u128]) -> String {
    format!("node {path:x?}")
}

/// Checks the node that lies so many `columns` below this one. None has the full dimension.
fn descend<L: Limb>(
    node: &Node<L>,
    columns: &[u128],
    paths: &BTreeSet<Vec<u128>>,
    reader: &mut Reader,
    meter: &Meter,
) -> Result<(), Cause> {
    let _tables = meter.hold(node.bytes())?;
    match columns.split_first() {
        None => check_node(node, paths, reader, meter),
        Some((&first, rest)) => {
            descend(&child(node, column_of(first), meter)?, rest, paths, reader, meter)
        }
    }
}

fn path_of<L: Limb>(node: &Node<L>, more: Option<L>) -> Vec<u128> {
    node.path().into_iter().chain(more).map(column_number).collect()
}

fn child<L: Limb>(node: &Node<L>, column: L, meter: &Meter) -> Result<Node<L>, Cause> {
    let here = |cause: Cause| cause.at(node_at(&path_of(node, None)));
    require!(node.missing() > 1, here(Cause::FullChild { column: column_number(column) }));
    node.child(column, meter).map_err(here)
}

fn check_node<L: Limb>(
    node: &Node<L>,
    paths: &BTreeSet<Vec<u128>>,
    reader: &mut Reader,
    meter: &Meter,
) -> Result<(), Cause> {
    let family = &node.family;
    let here = |cause: Cause| cause.at(node_at(&path_of(node, None)));
    let candidates = node.candidates(meter).map_err(here)?;
    let _candidates = meter.hold(size_of_val(&candidates[..]))?;
    let mut orbits = node.orbits();
    while let Some(entries) = reader.automorphism(family, orbits.automorphisms()).map_err(here)? {
        orbits.add_automorphism(&entries, meter).map_err(here)?;
    }
    let mut children = BTreeSet::new();
    while reader.has_child(children.len()).map_err(here)? {
        let column: L = column_of(reader.wide_column(family).map_err(here)?);
        require!(children.insert(column), here(Cause::RepeatedChild));
        orbits.add(column, meter)?;
        if reader.eat('(') {
            descend(&child(node, column, meter)?, &[], paths, reader, meter)?;
            require!(reader.eat(')'), here(reader.unexpected("')'")));
        } else {
            require!(reader.eat('*'), here(reader.unexpected("'(' or '*'")));
            let path = path_of(node, Some(column));
            require!(paths.contains(&path), Cause::MissingBranch { path });
        }
    }
    let takes_the_rest = reader.eat('~');
    for Candidate { column, .. } in candidates {
        if orbits.add(column, meter)? {
            let unlisted = || here(Cause::UnlistedChild { column: column_number(column) });
            require!(takes_the_rest || node.missing() == 1, unlisted());
            descend(&child(node, column, meter)?, &[], paths, &mut Reader { rest: "~" }, meter)?;
        }
    }
    Ok(())
}
