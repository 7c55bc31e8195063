//! Turns an enumeration into a cover for the checker.
//!
//! The top of the tree, the trunk, is expanded level by level. Its open nodes are the tasks, each
//! solved depth first into a piece of text. Trunk and pieces depend on the family alone, so threads,
//! shards and restarts cannot change the cover.

use super::chain::Chain;
use super::expand::{Expansion, expand};
use super::glue::Gluing;
use super::monomial;
use super::tree::{
    Fork, Piece, lookahead_budget, path_text, write_child, write_end, write_opening,
};
use super::walk::{Limits, Walk, is_supported};
use super::workers::{TASKS, Workers, in_order};
use crate::algebra::code::Code;
use crate::check::rules::cover::{Branch, Cover, MAX_COSETS, require_limits};
use crate::check::{Family, Start, Statement};
use crate::engines::Stop;
use crate::limits::Deadline;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

/// A subtree with this much work becomes a branch of its own, for the checker's threads and shards.
const BRANCH_WORK: u64 = 20_000_000;

/// The most text that one process makes for a cover. A longer one is made in shards.
pub const MAX_TEXT: usize = 1 << 31;

pub struct Plan<'a> {
    family: Family,
    limits: Limits<'a>,
    /// A larger field has none.
    workers: Option<Workers>,
    trunk: BTreeMap<Vec<u128>, Fork>,
    tasks: Vec<Vec<u128>>,
    spent: AtomicU64,
    bytes: AtomicUsize,
    ending: Ending,
}

/// What becomes of a member of the family.
enum Ending {
    Stop,
    Collect(Mutex<Vec<Vec<u64>>>),
    /// It is the part of this start, and stops the run only if it glues to a member.
    Glue(Start),
}

impl<'a> Plan<'a> {
    /// Expands the trunk of a refutation of the family. A narrow tree is cut half way down, so that
    /// it has tasks to share out too.
    pub fn new(family: &Family, limits: Limits<'a>) -> Result<Self, Stop> {
        Plan::grow(family, limits, true, |depth, tasks| match family.is_binary() {
            true => tasks < TASKS && 2 * depth < family.k(),
            false => tasks < monomial::cover::TASKS && depth + 2 < family.k(),
        })
    }

    /// The same for a refutation of the members with a given distance or dual distance.
    pub fn from_word(start: &Start, limits: Limits<'a>) -> Result<Self, Stop> {
        require_limits(start).map_err(|_| Stop::Undecided)?;
        Ok(Plan { ending: Ending::Glue(*start), ..Plan::new(&start.part(), limits)? })
    }

    /// The plan for a claim of either kind.
    pub fn of_claim(claim: &Statement, limits: Limits<'a>) -> Result<Self, Stop> {
        match claim {
            Statement::None(family) => Plan::new(family, limits),
            Statement::Skips(start) => Plan::from_word(start, limits),
            _ => Err(Stop::Undecided),
        }
    }

    fn grow(
        family: &Family,
        limits: Limits<'a>,
        looks_ahead: bool,
        goes_on: impl Fn(usize, usize) -> bool,
    ) -> Result<Self, Stop> {
        if !is_supported(family) {
            return Err(Stop::Undecided);
        }
        let mut plan = Plan {
            family: *family,
            limits,
            workers: family.is_binary().then(|| Workers::new(family, Walk::for_cover(family))),
            trunk: BTreeMap::new(),
            tasks: vec![Vec::new()],
            spent: AtomicU64::new(0),
            bytes: AtomicUsize::new(0),
            ending: Ending::Stop,
        };
        for depth in 0..family.k() - 1 {
            if !goes_on(depth, plan.tasks.len()) {
                break;
            }
            let level = match &plan.workers {
                Some(workers) => workers.map(&narrow(&plan.tasks), |_, chain| {
                    Ok(Fork::new(family, depth, &plan.expand(chain, looks_ahead)?))
                }),
                None => in_order(
                    plan.tasks.len(),
                    || (),
                    drop,
                    |i, ()| {
                        let fork = monomial::cover::fork(family, &plan.tasks[i], plan.left())?;
                        plan.spend(fork.work).map(|()| fork)
                    },
                ),
            };
            for (path, fork) in std::mem::take(&mut plan.tasks).into_iter().zip(level?) {
                let live = fork.children.iter().filter(|(.., is_dead)| !is_dead);
                plan.tasks.extend(live.map(|&(column, ..)| [&path[..], &[column]].concat()));
                plan.trunk.insert(path, fork);
            }
        }
        Ok(plan)
    }

    pub fn family(&self) -> Family {
        self.family
    }

    pub fn start(&self) -> Option<Start> {
        if let Ending::Glue(start) = self.ending { Some(start) } else { None }
    }

    /// Counts work against the limit.
    pub fn spend(&self, work: u64) -> Result<(), Stop> {
        let spent = self.spent.fetch_add(work, Ordering::Relaxed).saturating_add(work);
        if spent > self.limits.work { Err(Stop::Undecided) } else { Ok(()) }
    }

    pub fn is_too_long(&self) -> bool {
        self.bytes.load(Ordering::Relaxed) > MAX_TEXT
    }

    /// The path of each task, as a cover writes it.
    pub fn task_names(&self) -> Vec<String> {
        self.tasks.iter().map(|path| path_text(path)).collect()
    }

    /// What is left of the limits.
    fn left(&self) -> Limits<'a> {
        let work = self.limits.work.saturating_sub(self.spent.load(Ordering::Relaxed));
        Limits { work, ..self.limits }
    }

    fn expand(&self, chain: &mut Chain, looks_ahead: bool) -> Result<Expansion, Stop> {
        let lookahead = if looks_ahead { lookahead_budget(chain) } else { 0 };
        // The checker holds a table for each node on a path, and limits their total size.
        let cosets =
            chain.layers.as_ref().map_or(0, |_| (chain.rows.len() + 1) << chain.redundancy);
        let may_go_on = cosets <= MAX_COSETS && !self.limits.deadline.has_passed();
        let expansion = may_go_on
            .then(|| expand(chain, None, lookahead, self.left().work))
            .flatten()
            .ok_or(Stop::Undecided)?;
        self.spend(expansion.work).map(|()| expansion)
    }

    /// Solves the tasks at these positions, and tells `done` of each piece as it is finished.
    /// A member that is found is the first in the order of the tasks.
    pub fn solve(
        &self,
        positions: &[usize],
        done: &(dyn Fn(usize, &Piece) + Sync),
    ) -> Result<Vec<Piece>, Stop> {
        let paths = Vec::from_iter(positions.iter().map(|&position| self.tasks[position].clone()));
        let first_stop = AtomicUsize::new(usize::MAX);
        let solve = |i: usize, chain: Option<&mut Chain>| {
            let mut piece = Piece::default();
            let is_overtaken = || first_stop.load(Ordering::Relaxed) < i;
            let outcome = match chain {
                Some(chain) => self.descend(chain, &mut piece, &is_overtaken),
                None if self.is_too_long() => Err(Stop::Undecided),
                None => monomial::cover::piece(&self.family, &paths[i], self.left(), &is_overtaken)
                    .and_then(|own| {
                        piece = own;
                        self.spend(piece.work)
                    }),
            };
            self.bytes.fetch_add(piece.tree.len(), Ordering::Relaxed);
            outcome.inspect_err(|_| {
                first_stop.fetch_min(i, Ordering::Relaxed);
            })?;
            done(positions[i], &piece);
            Ok(piece)
        };
        match &self.workers {
            Some(workers) => workers.map(&narrow(&paths), |i, chain| solve(i, Some(chain))),
            None => in_order(paths.len(), || (), drop, |i, ()| solve(i, None)),
        }
    }

    fn descend(
        &self,
        chain: &mut Chain,
        piece: &mut Piece,
        is_overtaken: &dyn Fn() -> bool,
    ) -> Result<(), Stop> {
        if is_overtaken() || self.bytes.load(Ordering::Relaxed) + piece.tree.len() > MAX_TEXT {
            return Err(Stop::Undecided);
        }
        let expansion = self.expand(chain, true)?;
        piece.work += expansion.work;
        write_opening(&mut piece.tree, &expansion, chain.columns.len());
        let mut gluing = None;
        for child in &expansion.children {
            write_child(&mut piece.tree, &self.family, chain.rows.len(), child);
            if child.is_dead {
                continue;
            }
            piece.tree.push('(');
            chain.push(child.column);
            match &self.ending {
                _ if chain.missing() > 0 => self.descend(chain, piece, is_overtaken)?,
                Ending::Stop => {
                    return Err(Stop::Found(Code::from_u64(self.family.n(), &chain.rows)));
                }
                Ending::Collect(members) => members
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner)
                    .push(chain.path().to_vec()),
                Ending::Glue(start) => {
                    let above = &chain.path()[..chain.rows.len() - 1];
                    let gluing = gluing.get_or_insert_with(|| Gluing::new(start, above));
                    let work = gluing.refute(child.column, self.left())?;
                    piece.work += work;
                    self.spend(work)?;
                }
            }
            chain.pop();
            piece.tree.push(')');
        }
        write_end(&mut piece.tree, &expansion);
        Ok(())
    }

    pub fn solve_all(&self) -> Result<(Cover, u64), Stop> {
        let pieces = self.solve(&Vec::from_iter(0..self.tasks.len()), &|_, _| ())?;
        Ok(self.cover(pieces.into_iter().map(Some)))
    }

    /// Joins the trunk and the piece of each task, and returns the cover with its total work.
    /// A task without a piece is deferred to a branch that is not there, which the checker refuses.
    pub fn cover(&self, mut pieces: impl Iterator<Item = Option<Piece>>) -> (Cover, u64) {
        let mut branches = Vec::new();
        let root = self.assemble(&mut Vec::new(), &mut pieces, &mut branches);
        branches.extend(root.map(|piece| (Vec::new(), piece)));
        branches.sort_by(|a, b| a.0.cmp(&b.0));
        let work = branches.iter().map(|(_, piece)| piece.work).fold(0, u64::saturating_add);
        let branches = branches
            .into_iter()
            .map(|(path, piece)| Branch { path: path_text(&path), tree: piece.tree });
        (Cover { branches: branches.collect(), ..Cover::default() }, work)
    }

    fn assemble(
        &self,
        path: &mut Vec<u128>,
        pieces: &mut dyn Iterator<Item = Option<Piece>>,
        branches: &mut Vec<(Vec<u128>, Piece)>,
    ) -> Option<Piece> {
        let Some(fork) = self.trunk.get(path) else {
            return pieces.next().flatten();
        };
        let mut piece = Piece { tree: fork.opening.clone(), work: fork.work };
        for (column, text, is_dead) in &fork.children {
            piece.tree += text;
            if *is_dead {
                continue;
            }
            path.push(*column);
            match self.assemble(path, pieces, branches) {
                Some(below) if below.work < BRANCH_WORK => {
                    piece.tree.extend(["(", &below.tree, ")"]);
                    piece.work = piece.work.saturating_add(below.work);
                }
                below => {
                    piece.tree.push('*');
                    branches.extend(below.map(|below| (path.clone(), below)));
                }
            }
            path.pop();
        }
        piece.tree += &fork.ending;
        Some(piece)
    }
}

/// The paths of a binary cover.
fn narrow(paths: &[Vec<u128>]) -> Vec<Vec<u64>> {
    paths.iter().map(|path| path.iter().map(|&column| column as u64).collect()).collect()
}

/// A cover that proves the family empty, with its work.
pub fn refute(family: &Family, limits: Limits) -> Result<(Cover, u64), Stop> {
    Plan::new(family, limits)?.solve_all()
}

/// A cover that proves `classes`, and the paths of its members in order. `None` if a limit is reached.
pub fn count_cover(family: &Family, deadline: Deadline) -> Option<(Cover, Vec<Vec<u64>>)> {
    let plan = Plan {
        ending: Ending::Collect(Mutex::default()),
        ..Plan::new(family, Limits::until(deadline)).ok()?
    };
    let (cover, _) = plan.solve_all().ok()?;
    let Ending::Collect(members) = plan.ending else { return None };
    let mut members = members.into_inner().unwrap_or_else(PoisonError::into_inner);
    members.sort_unstable();
    Some((cover, members))
}

/// The codes of one dimension that every member of a family shortens to, for a SAT solver.
pub struct Subcases<'a>(Plan<'a>);

/// The subcases of dimension `depth`, which is below k. `None` if a limit is reached.
pub fn subcases<'a>(family: &Family, depth: usize, deadline: Deadline<'a>) -> Option<Subcases<'a>> {
    Plan::grow(family, Limits::until(deadline), false, |reached, _| reached < depth)
        .ok()
        .map(Subcases)
}

impl Subcases<'_> {
    pub fn paths(&self) -> Vec<Vec<u64>> {
        narrow(&self.0.tasks)
    }

    /// The cover in which `lrat[i]` refutes subcase i.
    pub fn cover(&self, lrat: Vec<String>) -> Cover {
        let leaf = |(i, proof): (usize, &String)| {
            Some(Piece { tree: format!("!{i}"), work: 50 * proof.len() as u64 })
        };
        let (cover, _) = self.0.cover(lrat.iter().enumerate().map(leaf));
        Cover { lrat, ..cover }
    }
}
