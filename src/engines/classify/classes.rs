//! One code from each equivalence class, by McKay's canonical augmentation.
//!
//! A child is kept only if its new coordinate lies in the one orbit that a canonical labelling picks
//! among those of top rank. With one column from each orbit of the parent's group, every class then
//! appears exactly once, so nothing has to be stored and the search can go depth first.

pub use super::class::{EquivalenceClass, TasksDone, Unfinished};

use super::canonical::Automorphisms;
use super::chain::Chain;
use super::expand::{Child, expand};
use super::monomial;
use super::walk::{Walk, is_supported};
use super::workers::{TASKS, Workers};
use crate::algebra::code::Code;
use crate::check::{Conditions, Divisibility, Family};
use crate::engines::lp::excluded_weights;
use crate::limits::Deadline;

/// Tasks whose classes are held in memory at one time while listing.
const BATCH: usize = 64;

/// The number of classes in the family.
pub fn count(family: &Family, progress: TasksDone, deadline: Deadline) -> Result<u64, Unfinished> {
    if !family.is_binary() && is_supported(family) {
        return monomial::classes::count(family, progress, deadline);
    }
    count_by(Walk::for_classes, family, progress, deadline)
}

/// The same with the walk that `walk` picks for each chain.
pub fn count_by(
    walk: fn(&Family) -> Walk,
    family: &Family,
    progress: TasksDone,
    deadline: Deadline,
) -> Result<u64, Unfinished> {
    let mut total = 0;
    for lineage in Lineage::of(family, walk, deadline)? {
        let (workers, tasks) = lineage.tasks()?;
        let counts = workers.map(&tasks, |position, chain| {
            let mut count = 0;
            lineage
                .descend(chain, None, &mut |chain, child| count += lineage.count(chain, child))?;
            progress(position + 1, tasks.len());
            Ok::<_, Unfinished>(count)
        })?;
        total += counts.iter().sum::<u64>();
    }
    Ok(total)
}

/// Passes each class of the family to `visit`, in an order that does not depend on the threads.
pub fn list<E: From<Unfinished>>(
    family: &Family,
    progress: TasksDone,
    deadline: Deadline,
    mut visit: impl FnMut(EquivalenceClass) -> Result<(), E>,
) -> Result<(), E> {
    if !family.is_binary() && is_supported(family) {
        return monomial::classes::list(family, progress, deadline, &mut visit);
    }
    for lineage in Lineage::of(family, Walk::for_classes, deadline)? {
        let (workers, tasks) = lineage.tasks()?;
        for (done, batch) in tasks.chunks(BATCH).enumerate() {
            let found = workers.map(batch, |_, chain| {
                let mut classes = Vec::new();
                lineage.descend(chain, None, &mut |chain, child| {
                    classes.extend(lineage.classes(chain, child))
                })?;
                Ok::<_, Unfinished>(classes)
            })?;
            progress(done * BATCH + batch.len(), tasks.len());
            for class in found.into_iter().flatten() {
                if deadline.has_passed() {
                    return Err(Unfinished.into());
                }
                visit(class)?;
            }
        }
    }
    Ok(())
}

/// Runs `job` at the child if the child is canonical, passing on its group if that was needed.
fn if_canonical<R>(
    chain: &mut Chain,
    child: Child,
    job: impl FnOnce(&mut Chain, Option<Automorphisms>) -> R,
) -> Option<R> {
    let new = chain.columns.len();
    chain.push(child.column);
    let group = (child.ties != 0).then(|| Automorphisms::of(chain));
    let is_canonical =
        |group: &Automorphisms| group.first_among(child.ties | 1 << new) & group.orbit_of(new) != 0;
    let result = group.as_ref().is_none_or(is_canonical).then(|| job(chain, group));
    chain.pop();
    result
}

/// One chain, and how its codes give members of the family that was asked for.
struct Lineage<'a> {
    chain: Family,
    /// The members are the punctures that lie in this family, one for each orbit of coordinates.
    punctured: Option<Family>,
    walk: Walk,
    /// The weights that no member has. A code of the chain is a subcode of a member, so it has none.
    excluded: u128,
    deadline: Deadline<'a>,
}

impl<'a> Lineage<'a> {
    /// Codes of odd distance are the punctures of even codes. At an even distance the even codes
    /// and the others have separate chains, each narrower than the two together.
    fn of(
        family: &Family,
        walk: fn(&Family) -> Walk,
        deadline: Deadline<'a>,
    ) -> Result<Vec<Self>, Unfinished> {
        let lineage = |chain: Family, punctured: Option<Family>| {
            // The LPs take milliseconds, in which a walk by cosets often ends.
            let walk = walk(&chain);
            let excluded =
                if walk == Walk::Cosets { 0 } else { excluded_weights(&chain, deadline) };
            Lineage { chain, punctured, walk, excluded, deadline }
        };
        if !is_supported(family) {
            return Err(Unfinished);
        }
        let tight = if family.is_plain() { Some(*family) } else { family.tightened() };
        let Some(family) = &tight else { return Ok(Vec::new()) };
        let direct = |parity: Divisibility| lineage(family.with_weights(parity), None);
        let extended = family.extended();
        Ok(match family.conditions().weights {
            Divisibility::Any if family.d().is_multiple_of(2) => {
                vec![direct(Divisibility::Even), direct(Divisibility::NonEven)]
            }
            Divisibility::Any if is_supported(&extended) => {
                vec![lineage(extended, Some(*family))]
            }
            parity => vec![direct(parity)],
        })
    }

    /// The children of the chain's code that may lead to a member.
    fn children(
        &self,
        chain: &mut Chain,
        group: Option<Automorphisms>,
    ) -> Result<Vec<Child>, Unfinished> {
        if self.deadline.has_passed() {
            return Err(Unfinished);
        }
        let lookahead = 2000 + (1 << chain.redundancy.min(18)) / 4;
        let mut children = expand(chain, group, lookahead, u64::MAX).ok_or(Unfinished)?.children;
        let is_possible =
            |column| self.excluded == 0 || chain.new_weights(column) & self.excluded == 0;
        children.retain(|child| !child.is_dead && is_possible(child.column));
        Ok(children)
    }

    /// Calls `leaf` with the parent and the child at each child of full dimension.
    fn descend(
        &self,
        chain: &mut Chain,
        group: Option<Automorphisms>,
        leaf: &mut dyn FnMut(&mut Chain, Child),
    ) -> Result<(), Unfinished> {
        for child in self.children(chain, group)? {
            if chain.missing() == 1 {
                leaf(chain, child);
            } else {
                if_canonical(chain, child, |chain, group| self.descend(chain, group, leaf))
                    .transpose()?;
            }
        }
        Ok(())
    }

    fn tasks(&self) -> Result<(Workers, Vec<Vec<u64>>), Unfinished> {
        let workers = Workers::new(&self.chain, self.walk);
        let mut paths = vec![Vec::new()];
        for _ in 1..self.chain.k() {
            if paths.len() < TASKS {
                let level = workers.map(&paths, |_, chain| {
                    let children = self.children(chain, None)?;
                    let canonical =
                        |child| if_canonical(chain, child, |chain, _| chain.path().to_vec());
                    Ok::<_, Unfinished>(
                        children.into_iter().filter_map(canonical).collect::<Vec<Vec<u64>>>(),
                    )
                })?;
                paths = level.concat();
            }
        }
        Ok((workers, paths))
    }

    fn count(&self, chain: &mut Chain, child: Child) -> u64 {
        let orbits = |chain: &mut Chain, group: Option<Automorphisms>| {
            group.unwrap_or_else(|| Automorphisms::of(chain)).orbits().len() as u64
        };
        match self.punctured {
            None if child.ties == 0 => 1,
            None => if_canonical(chain, child, |_, _| 1).unwrap_or(0),
            Some(family) if family.conditions() == Conditions::NONE => {
                if_canonical(chain, child, orbits).unwrap_or(0)
            }
            Some(_) => self.classes(chain, child).len() as u64,
        }
    }

    fn classes(&self, chain: &mut Chain, child: Child) -> Vec<EquivalenceClass> {
        let classes = |chain: &mut Chain, group: Option<Automorphisms>| {
            let group = group.unwrap_or_else(|| Automorphisms::of(chain));
            let code = Code::from_u64(chain.columns.len(), &chain.rows);
            let order = group.order();
            let Some(family) = self.punctured else {
                return vec![EquivalenceClass { code, automorphisms: order }];
            };
            let punctures = group.orbits().into_iter().map(|orbit| EquivalenceClass {
                code: code.punctured(orbit.ilog2() as usize),
                automorphisms: order.clone() / orbit.count_ones(),
            });
            punctures.filter(|class| class.code.meets(&family)).collect()
        };
        if_canonical(chain, child, classes).unwrap_or_default()
    }
}
