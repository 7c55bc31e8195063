//! Sets of syndromes as binary decision diagrams that test every bit, the highest first.
//!
//! A set is the number of a node. A node with the halves `[a, b]` holds the words that begin with
//! 0 and go on in a, or begin with 1 and go on in b. Equal sets of one length have equal numbers.

use super::cnf::{Cnf, FALSE, Literal, TRUE};
use crate::check::model::require;
use crate::check::rules::{Cause, Meter};
use std::collections::HashMap;

/// The most pairs of nodes met in building the diagrams of one formula.
pub const MAX_DIAGRAM_WORK: usize = 1 << 21;

/// The bytes, and the work, of one step in making a diagram.
pub const DIAGRAM_STEP: usize = 192;

pub type Set = usize;
pub const EMPTY: Set = 0;
pub const ALL: Set = 1;

pub struct Diagrams<'a> {
    meter: &'a Meter<'a>,
    halves: Vec<[Set; 2]>,
    numbers: HashMap<[Set; 2], Set>,
    /// The results of `meet`, by its arguments.
    met: HashMap<(Set, Set, u64, usize), Set>,
}

impl<'a> Diagrams<'a> {
    pub fn new(meter: &'a Meter) -> Diagrams<'a> {
        let halves = vec![[EMPTY; 2], [ALL; 2]];
        let numbers = halves.iter().copied().zip(0..).collect();
        Diagrams { meter, halves, numbers, met: HashMap::new() }
    }

    pub fn node(&mut self, halves: [Set; 2]) -> Set {
        self.meter.count(DIAGRAM_STEP / 2);
        *self.numbers.entry(halves).or_insert_with(|| {
            self.halves.push(halves);
            self.halves.len() - 1
        })
    }

    /// The words s of `length` bits with s in `a` and s + `shift` in `b`.
    pub fn meet(&mut self, a: Set, b: Set, shift: u64, length: usize) -> Result<Set, Cause> {
        if a == EMPTY || b == EMPTY {
            return Ok(EMPTY);
        } else if b == ALL {
            return Ok(a);
        } else if let Some(&known) = self.met.get(&(a, b, shift, length)) {
            return Ok(known);
        }
        require!(self.met.len() < MAX_DIAGRAM_WORK, Cause::DiagramWork { limit: MAX_DIAGRAM_WORK });
        self.meter.spend(DIAGRAM_STEP)?;
        self.meter.hold(DIAGRAM_STEP * self.met.len())?;
        let ours = self.halves[a];
        let theirs = self.halves[b];
        let rest = length - 1;
        let flip = (shift >> rest & 1) as usize;
        let zero = self.meet(ours[0], theirs[flip], shift, rest)?;
        let one = self.meet(ours[1], theirs[1 - flip], shift, rest)?;
        let set = self.node([zero, one]);
        self.met.insert((a, b, shift, length), set);
        Ok(set)
    }

    /// The nodes of `set` in breadth-first order. One number can stand for sets of several lengths,
    /// so a node is told apart by its depth too.
    pub fn list(&self, set: Set) -> ListedDiagram {
        let mut order = vec![(EMPTY, 0), (ALL, 0)];
        let mut places = HashMap::new();
        let mut place = |order: &mut Vec<(Set, usize)>, set: Set, depth: usize| match set {
            EMPTY | ALL => set,
            _ => *places.entry((set, depth)).or_insert_with(|| {
                order.push((set, depth));
                order.len() - 1
            }),
        };
        let root = place(&mut order, set, 0);
        let mut nodes = Vec::new();
        while let Some(&(set, depth)) = order.get(nodes.len() + 2) {
            nodes.push((depth, self.halves[set].map(|half| place(&mut order, half, depth + 1))));
        }
        ListedDiagram { root, nodes }
    }
}

/// One diagram, with its nodes renumbered from 2.
pub struct ListedDiagram {
    root: Set,
    /// The number of bits above each node, and its halves.
    pub nodes: Vec<(usize, [Set; 2])>,
}

impl ListedDiagram {
    /// Adds clauses that can be satisfied exactly if `word`, highest bit first, is in the set: make
    /// the variables of the nodes that it passes through true, and the others false.
    pub fn require(&self, cnf: &mut Cnf, word: &[Literal]) {
        let fresh = self.nodes.iter().map(|_| cnf.fresh());
        let passes: Vec<Literal> = [FALSE, TRUE].into_iter().chain(fresh).collect();
        cnf.add(&[passes[self.root]]);
        for (&here, &(depth, [zero, one])) in passes[2..].iter().zip(&self.nodes) {
            if zero == one {
                cnf.add(&[-here, passes[zero]]);
            } else {
                cnf.add(&[-here, word[depth], passes[zero]]);
                cnf.add(&[-here, -word[depth], passes[one]]);
                cnf.add(&[-here, passes[zero], passes[one]]);
            }
        }
    }
}
