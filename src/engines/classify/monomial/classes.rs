//! One code from each monomial class, by canonical augmentation as for binary codes.

use super::group::{
    Group, automorphisms, candidates, child, group_of, leaders, own_coordinates, shares_a_rank,
};
use crate::algebra::bits::ones;
use crate::algebra::code::Code;
use crate::check::rules::Account;
use crate::check::rules::cover::monomial::{Candidate, Node};
use crate::check::rules::limb::{Limb, with_limb};
use crate::check::{Allowance, Cause, Family};
use crate::engines::classify::class::{EquivalenceClass, TasksDone, Unfinished};
use crate::limits::Deadline;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The first node with so many children tells the progress.
const MANY_CHILDREN: usize = 16;

/// The children whose classes are held in memory at one time while listing.
const BATCH: usize = 64;

/// A child that is the canonical one of its class, with its group if that was needed.
struct Kept<L> {
    column: L,
    group: Option<Group>,
}

impl From<Cause> for Unfinished {
    fn from(_: Cause) -> Unfinished {
        Unfinished
    }
}

/// Whether the new coordinate lies in the orbit of the first one of top rank, in the canonical order.
fn is_canonical<L: Limb>(group: &Group, new: usize, ties: u64) -> bool {
    let top = ties | 1 << new;
    let first = group.canonical().into_iter().map(|(i, _)| i).find(|i| top >> i & 1 == 1);
    let maps = [group.generators(), group.multiples().swaps(L::FIELD)].concat();
    let mut orbit = 1u64 << new;
    loop {
        let images = maps.iter().flat_map(|map| ones(orbit).map(|i| map[i].0));
        match images.fold(orbit, |set, i| set | 1 << i) {
            same if same == orbit => return first.is_some_and(|first| orbit >> first & 1 == 1),
            larger => orbit = larger,
        }
    }
}

fn rows_with<L: Limb>(node: &Node<L>, column: L) -> Vec<L> {
    [&node.rows[..], &[node.row(column)]].concat()
}

fn kept<L: Limb>(
    node: &Node<L>,
    Candidate { column, ties, .. }: Candidate<L>,
) -> Result<Option<Kept<L>>, Unfinished> {
    let (redundancy, j) = (node.family.redundancy(), node.rows.len());
    if ties == 0 || ties & !own_coordinates(&rows_with(node, column), j) == 0 {
        return Ok(Some(Kept { column, group: None }));
    }
    let group = group_of(&rows_with(node, column), redundancy).ok_or(Unfinished)?;
    Ok(is_canonical::<L>(&group, redundancy + j, ties)
        .then_some(Kept { column, group: Some(group) }))
}

struct Walk<'a> {
    account: &'a Account<'a>,
    progress: TasksDone<'a>,
}

impl Walk<'_> {
    /// One candidate of each orbit.
    fn children<L: Limb>(
        &self,
        node: &Node<L>,
        group: Option<Group>,
    ) -> Result<Vec<Candidate<L>>, Unfinished> {
        let meter = &self.account.meter();
        let mut all = candidates(node, meter)?;
        if shares_a_rank(&all) {
            let group = group
                .or_else(|| group_of(&node.rows, node.family.redundancy()))
                .ok_or(Unfinished)?;
            all = leaders(node, &all, &automorphisms(node, &group), meter)?;
        }
        Ok(meter.settle().map(|()| all)?)
    }

    /// `tells` is whether no ancestor tells the progress.
    fn count<L: Limb>(
        &self,
        node: &Node<L>,
        group: Option<Group>,
        tells: bool,
    ) -> Result<u64, Unfinished> {
        let children = self.children(node, group)?;
        if node.missing() == 1 {
            return children.into_iter().map(|own| Ok(u64::from(kept(node, own)?.is_some()))).sum();
        }
        let is_wide = children.len() >= MANY_CHILDREN;
        let done = AtomicUsize::new(0);
        let below = |&candidate: &Candidate<L>| {
            let count = kept(node, candidate)?.map_or(Ok(0), |Kept { column, group }| {
                self.count(&child(node, column, &self.account.meter())?, group, tells && !is_wide)
            });
            if tells && is_wide {
                (self.progress)(done.fetch_add(1, Relaxed) + 1, children.len());
            }
            count
        };
        let counts = children.par_iter().with_max_len(1).map(below);
        counts.try_reduce(|| 0, |a, b| Ok(a + b))
    }

    /// The classes below a candidate that is at most one row short of a member.
    fn classes<L: Limb>(
        &self,
        node: &Node<L>,
        candidate: Candidate<L>,
    ) -> Result<Vec<EquivalenceClass>, Unfinished> {
        let Some(Kept { column, group }) = kept(node, candidate)? else { return Ok(Vec::new()) };
        if node.missing() == 1 {
            let rows = rows_with(node, column);
            let group =
                group.or_else(|| group_of(&rows, node.family.redundancy())).ok_or(Unfinished)?;
            let code = Code::from_limbs(node.family.n(), &rows);
            return Ok(vec![EquivalenceClass { code, automorphisms: group.group_order() }]);
        }
        let below = child(node, column, &self.account.meter())?;
        let lists = self.children(&below, group)?.into_iter().map(|own| self.classes(&below, own));
        Ok(lists.collect::<Result<Vec<_>, _>>()?.concat())
    }

    fn list<L: Limb, E: From<Unfinished>>(
        &self,
        node: &Node<L>,
        group: Option<Group>,
        visit: &mut dyn FnMut(EquivalenceClass) -> Result<(), E>,
    ) -> Result<(), E> {
        let children = self.children(node, group)?;
        if node.missing() <= 2 {
            return children.chunks(BATCH).try_for_each(|batch| {
                let lists: Result<Vec<_>, _> =
                    batch.par_iter().map(|&own| self.classes(node, own)).collect();
                lists?.into_iter().flatten().try_for_each(&mut *visit)
            });
        }
        for (done, &candidate) in children.iter().enumerate() {
            if let Some(Kept { column, group }) = kept(node, candidate)? {
                self.list(
                    &child(node, column, &self.account.meter()).map_err(Unfinished::from)?,
                    group,
                    visit,
                )?;
            }
            if node.rows.is_empty() {
                (self.progress)(done + 1, children.len());
            }
        }
        Ok(())
    }
}

/// The number of classes of a family with no condition on its weights.
pub fn count(family: &Family, progress: TasksDone, deadline: Deadline) -> Result<u64, Unfinished> {
    let is_late = || deadline.has_passed();
    let walk = Walk { account: &Account::new(Allowance::UNLIMITED, &is_late), progress };
    let Some(family) = &family.tightened() else { return Ok(0) };
    with_limb!(family.field(), L => walk.count(&Node::<L>::root(family), None, true))
}

/// Passes each class to `visit`, in an order that does not depend on the threads.
pub fn list<E: From<Unfinished>>(
    family: &Family,
    progress: TasksDone,
    deadline: Deadline,
    visit: &mut dyn FnMut(EquivalenceClass) -> Result<(), E>,
) -> Result<(), E> {
    let is_late = || deadline.has_passed();
    let walk = Walk { account: &Account::new(Allowance::UNLIMITED, &is_late), progress };
    let Some(family) = &family.tightened() else { return Ok(()) };
    with_limb!(family.field(), L => walk.list(&Node::<L>::root(family), None, visit))
}
