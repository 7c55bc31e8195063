//! Reads the text of a branch and checks each node as it goes by.

use super::completion::{Search, is_member, member_work};
use super::cosets::Cosets;
use super::node::Node;
use super::{Branch, MAX_TABLE_REDUNDANCY, Start};
use crate::check::Family;
use crate::check::driver::error::{Reason, require};
use crate::check::rules::meter::Meter;
use crate::check::rules::sat;
use std::collections::BTreeSet;

/// The most automorphisms listed at one node.
pub const MAX_AUTOMORPHISMS: usize = 256;

/// The most children listed at one node.
pub const MAX_CHILDREN: usize = 1 << 22;

pub struct Context<'a> {
    pub family: &'a Family,
    /// Present if the family is its part.
    pub start: Option<&'a Start>,
    /// The paths of all branches.
    pub paths: &'a BTreeSet<Vec<u64>>,
    pub lrat: &'a [String],
}

struct Reader<'a> {
    rest: &'a str,
}

impl Reader<'_> {
    fn eat(&mut self, symbol: char) -> bool {
        self.rest = self.rest.trim_start_matches(' ');
        let after = self.rest.strip_prefix(symbol);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn is_at_end(&mut self) -> bool {
        !self.eat(' ') && self.rest.is_empty()
    }

    fn unexpected(&self, expected: &str) -> Reason {
        let found: String = self.rest.chars().take(20).collect();
        Reason::Stated(format!("expected {expected}, found {found:?}"))
    }

    fn number(&mut self, radix: u32) -> Result<u64, Reason> {
        self.rest = self.rest.trim_start_matches(' ');
        let after = self.rest.trim_start_matches(|c: char| c.is_digit(radix));
        let value = u64::from_str_radix(&self.rest[..self.rest.len() - after.len()], radix);
        let value = value.map_err(|_| self.unexpected("a number below 2^64"))?;
        self.rest = after;
        Ok(value)
    }

    fn index(&mut self) -> Result<usize, Reason> {
        Ok(usize::try_from(self.number(10)?).unwrap_or(usize::MAX))
    }

    fn column(&mut self, family: &Family) -> Result<u64, Reason> {
        let (column, redundancy) = (self.number(16)?, family.n - family.k);
        require!(
            column >> redundancy == 0,
            "the column {column:x} has more than {redundancy} bits"
        );
        Ok(column)
    }
}

pub fn parse_path(family: &Family, text: &str) -> Result<Vec<u64>, Reason> {
    let (mut reader, mut path) = (Reader { rest: text }, Vec::new());
    while !reader.is_at_end() {
        require!(path.len() < family.k, "the path has more than {} columns", family.k);
        path.push(reader.column(family)?);
    }
    Ok(path)
}

/// The positions of the LRAT proofs that a tree names.
pub fn sat_leaves(text: &str) -> impl Iterator<Item = usize> {
    text.split('!').skip(1).filter_map(|rest| Reader { rest }.index().ok())
}

/// Checks one branch and returns the number of its nodes that are members of the family.
pub fn check_branch(context: &Context, branch: &Branch, meter: &Meter) -> Result<u64, Reason> {
    let path = parse_path(context.family, &branch.path)?;
    let node =
        path.iter().try_fold(Node::root(context.family, meter)?, |node, &x| node.child(x))?;
    let mut reader = Reader { rest: &branch.tree };
    let members = check_node(context, &node, &mut reader)?;
    require!(reader.is_at_end(), "node {path:x?}: {}", reader.unexpected("the end of the tree"));
    meter.settle().map(|()| members)
}

fn check_node(context: &Context, node: &Node, reader: &mut Reader) -> Result<u64, Reason> {
    let (family, path) = (context.family, node.path());
    let here = |reason: Reason| reason.at(format_args!("node {path:x?}"));
    if path.len() == family.k {
        node.meter.spend(member_work(family))?;
        let counts = is_member(family, path);
        let Some(start) = context.start.filter(|_| counts) else { return Ok(counts.into()) };
        let glued = start.glue(path, node.meter).map_err(here)?;
        require!(
            glued.is_none(),
            "node {path:x?}: it is part of the code with rows {:x?}",
            glued.unwrap_or_default()
        );
        return Ok(0);
    }
    if reader.eat('!') {
        return check_sat_leaf(context, node, reader).map(|()| 0).map_err(here);
    }
    let (mut automorphisms, mut children) = (Vec::new(), Vec::new());
    while reader.eat('[') {
        require!(
            automorphisms.len() < MAX_AUTOMORPHISMS,
            "node {path:x?}: more than {MAX_AUTOMORPHISMS} automorphisms"
        );
        automorphisms.push(read_automorphism(node, reader).map_err(here)?);
    }
    let (mut members, mut search) = (0, None);
    let mut refute = |column: u64, is_listed: bool| {
        let Cosets::Table { weights, far, .. } = &node.cosets else {
            return Err(Reason::Stated(format!(
                "a search leaf needs n - k <= {MAX_TABLE_REDUNDANCY}"
            )));
        };
        let search = match &mut search {
            Some(search) => search,
            None => search.insert(Search::new(family, weights.into(), far, path, node.meter)?),
        };
        search
            .refute(column, is_listed)
            .map_err(|reason| reason.at(format_args!("child {column:x}")))
    };
    while !reader.is_at_end() && !reader.rest.starts_with([')', '~']) {
        require!(
            children.len() < MAX_CHILDREN,
            "node {path:x?}: more than {MAX_CHILDREN} children"
        );
        let column = reader.column(family).map_err(here)?;
        children.push(column);
        let child_path = || [path, &[column]].concat();
        if reader.eat('(') {
            members += check_node(context, &node.child(column).map_err(here)?, reader)?;
            require!(reader.eat(')'), "node {:x?}: {}", child_path(), reader.unexpected("')'"));
        } else if reader.eat('*') {
            require!(
                context.paths.contains(&child_path()),
                "the branch with path {:x?} is missing",
                child_path()
            );
        } else if reader.eat('.') {
            refute(column, true).map_err(here)?;
        } else {
            return Err(here(reader.unexpected("'(', '*' or '.'")));
        }
    }
    let searches_the_rest = reader.eat('~');
    let unlisted = |column: u64| {
        require!(
            searches_the_rest,
            "the child {column:x} is neither listed nor dropped for a reason"
        );
        refute(column, false)
    };
    node.check_children(&children, &automorphisms, unlisted).map_err(here)?;
    Ok(members)
}

fn read_automorphism(node: &Node, reader: &mut Reader) -> Result<Vec<usize>, Reason> {
    let mut permutation = Vec::new();
    while !reader.eat(']') {
        require!(permutation.len() < node.family.n, "{}", reader.unexpected("']'"));
        permutation.push(reader.index()?);
    }
    node.check_automorphism(&permutation)?;
    Ok(permutation)
}

fn check_sat_leaf(context: &Context, node: &Node, reader: &mut Reader) -> Result<(), Reason> {
    let index = reader.index()?;
    let proof = context
        .lrat
        .get(index)
        .ok_or_else(|| Reason::Stated(format!("LRAT proof {index} is missing")))?;
    sat::check(context.family, node.path(), proof, node.meter)
        .map_err(|reason| reason.at(format_args!("LRAT proof {index}")))
}
