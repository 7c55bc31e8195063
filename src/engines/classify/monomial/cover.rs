//! The text of a cover over a larger field.
//!
//! The mark `~` leaves children for the checker to find, so the text needs only the nodes whose
//! automorphisms are worth their bytes, and the way to those.

use super::group::{automorphisms, candidates, child, entries, group_of, leaders, shares_a_rank};
use crate::algebra::code::Code;
use crate::check::rules::cover::monomial::{Candidate, Node, column_number, column_of};
use crate::check::rules::limb::{Limb, with_limb};
use crate::check::rules::{Account, Meter};
use crate::check::{Allowance, Cause, Family};
use crate::engines::Stop;
use crate::engines::classify::Limits;
use crate::engines::classify::tree::{Fork, Piece};

/// The trunk ends once it has so many tasks. Each starts without the lists of its ancestors.
pub const TASKS: usize = 48;

/// A byte less is worth this much checking.
const WORK_FOR_A_BYTE: u64 = 20_000;

/// A child is listed after so much work on those that are not, since the checker's budget goes by bytes.
const UNLISTED_WORK: u64 = 5_000_000;

/// Of the nodes that have automorphisms, about one in so many keeps them.
const KEPT_AUTOMORPHISMS: f64 = 8.0;

impl From<Cause> for Stop {
    fn from(_: Cause) -> Stop {
        Stop::Undecided
    }
}

/// Runs a job on an account that ends at the limits.
fn within<R>(
    limits: Limits,
    is_overtaken: &(dyn Fn() -> bool + Sync),
    job: impl FnOnce(&Account) -> R,
) -> R {
    let is_late = || limits.deadline.has_passed() || is_overtaken();
    job(&Account::new(Allowance { work: limits.work, ..Allowance::UNLIMITED }, &is_late))
}

pub struct Expanded<L> {
    pub node: Node<L>,
    pub children: Vec<Candidate<L>>,
    /// The text of the automorphisms, and the number of children that there would be without them.
    opening: String,
    unaided: usize,
    /// The checker's work at this node alone.
    pub work: u64,
}

impl<L: Limb> Expanded<L> {
    /// Expands the node that `make` gives.
    pub fn of(
        make: impl FnOnce(&Meter) -> Result<Node<L>, Cause>,
        limits: Limits,
    ) -> Result<Self, Stop> {
        within(limits, &|| false, |account| Expanded::new(make, account))
    }

    pub fn below(parent: &Node<L>, column: L, limits: Limits) -> Result<Self, Stop> {
        Expanded::of(|meter| child(parent, column, meter), limits)
    }

    fn new(
        make: impl FnOnce(&Meter) -> Result<Node<L>, Cause>,
        account: &Account,
    ) -> Result<Self, Stop> {
        let (before, meter) = (account.spent(), &account.meter());
        let node = make(meter)?;
        let all = candidates(&node, meter)?;
        if let Some(last) = all.first().filter(|_| node.missing() == 1) {
            let rows = [&node.rows[..], &[node.row(last.column)]].concat();
            return Err(Stop::Found(Code::from_limbs(node.family.n(), &rows)));
        }
        let mut children = leaders(&node, &all, &[], meter)?;
        let unaided = children.len();
        let mut opening = String::new();
        if shares_a_rank(&children) {
            let group = group_of(&node.rows, node.family.redundancy()).ok_or(Stop::Undecided)?;
            let maps = automorphisms(&node, &group);
            if !maps.is_empty() {
                children = leaders(&node, &all, &maps, meter)?;
            }
            for map in maps.iter().filter(|_| children.len() < unaided) {
                opening += &format!("{:?}", entries(map)).replace(',', "");
            }
        }
        meter.settle()?;
        Ok(Expanded { node, children, opening, unaided, work: account.spent() - before })
    }

    pub fn likely_bytes(&self) -> f64 {
        self.opening.len() as f64 / KEPT_AUTOMORPHISMS
            + 10.0 * self.work as f64 / UNLISTED_WORK as f64
    }

    /// The subtree. It is implicit if its text is empty or `~`.
    fn piece(self, account: &Account) -> Result<Piece, Stop> {
        let mut listed = String::new();
        let [mut below, mut unlisted] = [0; 2];
        let mut has_rest = false;
        for own in &self.children {
            let Piece { tree, work } =
                Expanded::new(|meter| child(&self.node, own.column, meter), account)?
                    .piece(account)?;
            below += work;
            unlisted += work;
            if tree.len() > 1 || unlisted > UNLISTED_WORK {
                listed += &format!("{:x}({tree})", column_number(own.column));
                unlisted = 0;
            } else {
                has_rest = true;
            }
        }
        let unaided = below * self.unaided as u64 / self.children.len().max(1) as u64;
        let is_worthwhile = unaided - below > WORK_FOR_A_BYTE * self.opening.len() as u64;
        if listed.is_empty() && !is_worthwhile {
            return Ok(Piece { tree: "~".repeat(has_rest.into()), work: self.work + unaided });
        }
        Ok(Piece {
            tree: self.opening + &listed + &"~".repeat(has_rest.into()),
            work: self.work + below,
        })
    }
}

fn node_at<L: Limb>(family: &Family, path: &[u128], meter: &Meter) -> Result<Node<L>, Cause> {
    path.iter().try_fold(Node::root(family), |node, &column| child(&node, column_of(column), meter))
}

pub fn fork(family: &Family, path: &[u128], limits: Limits) -> Result<Fork, Stop> {
    with_limb!(family.field(), L => {
        let Expanded { children, opening, work, .. } = Expanded::<L>::of(|meter| node_at(family, path, meter), limits)?;
        let columns = children.iter().map(|own| column_number(own.column));
        let children = columns.map(|column| (column, format!("{column:x}"), false)).collect();
        Ok(Fork { opening, children, ending: String::new(), work })
    })
}

pub fn piece(
    family: &Family,
    path: &[u128],
    limits: Limits,
    is_overtaken: &(dyn Fn() -> bool + Sync),
) -> Result<Piece, Stop> {
    within(
        limits,
        is_overtaken,
        |account| with_limb!(family.field(), L => Expanded::<L>::new(|meter| node_at(family, path, meter), account)?.piece(account)),
    )
}
