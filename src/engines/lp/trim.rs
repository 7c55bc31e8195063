//! Makes an accepted `farkas` proof as short to read as a little work can: fewer cases, fewer rows
//! and smaller multipliers. Every leaf passes the checker's test again.

use super::leaf::Leaf;
use super::program::{Relaxation, Strength};
use crate::check::rational;
use crate::check::rules::lp::system::{Case, System};
use crate::check::rules::lp::{Node, Terms};
use crate::limits::{Deadline, Odometer};
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// The work of the exact simplex on one proof. It is counted, so the result is always the same.
const WORK: u64 = 500_000_000;

/// The largest multipliers that are tried one by one. Beyond it they are doubled.
const SMALL: u32 = 64;

/// One case of a proof, with the multipliers that close it.
pub struct ClosedCase {
    /// Each is a quantity, a value, and whether the quantity is above that value or at most it.
    pub splits: Vec<(usize, BigInt, bool)>,
    pub case: Case,
    pub multipliers: Vec<(usize, BigInt)>,
}

/// The cases in the order of the tree. Its nodes are taken off the front of `tree`. `None` if they do
/// not refute `root`.
pub fn trimmed(system: &System, root: Case, tree: &mut &[Node]) -> Option<Vec<ClosedCase>> {
    let mut cases = cases(system, root.clone(), tree)?;
    let odometer = Odometer::default();
    let deadline = Deadline::NEVER.with_work(&odometer, WORK);
    for own in &mut cases {
        own.multipliers = shortest(system, &own.case, &own.multipliers, deadline);
    }
    Some(merged(system, &root, cases))
}

fn cases(system: &System, root: Case, tree: &mut &[Node]) -> Option<Vec<ClosedCase>> {
    let mut open = vec![(Vec::new(), root)];
    let mut closed = Vec::new();
    while let Some((splits, case)) = open.pop() {
        match tree.split_off_first()? {
            Node::Split(name, value) => {
                let quantity = system.named(name)?;
                let value: BigInt = value.parse().ok()?;
                let [low, high] = case.split(quantity, &value);
                let side = |is_high| [&splits[..], &[(quantity, value.clone(), is_high)]].concat();
                open.extend([(side(true), high), (side(false), low)]);
            }
            Node::Leaf(terms) => {
                let multipliers =
                    Leaf::confirmed(system, &case, integers(system, terms)?)?.multipliers;
                closed.push(ClosedCase { splits, case, multipliers });
            }
        }
    }
    Some(closed)
}

fn integers(system: &System, terms: &Terms) -> Option<Vec<(usize, BigInt)>> {
    let read = terms.iter().map(|(name, text)| Some((system.named(name)?, rational(text).ok()?)));
    let read: Vec<_> = read.collect::<Option<_>>()?;
    let common = read.iter().fold(BigInt::one(), |common, (_, y)| (y * &common).denom() * common);
    Some(read.into_iter().map(|(quantity, y)| (quantity, (y * &common).to_integer())).collect())
}

/// Drops each split one half of which is a leaf that closes the whole.
fn merged(system: &System, root: &Case, cases: Vec<ClosedCase>) -> Vec<ClosedCase> {
    let mut kept = Vec::<ClosedCase>::new();
    for mut own in cases {
        if kept.last().is_some_and(|last| own.splits.starts_with(&last.splits)) {
            continue;
        }
        let mut case = root.clone();
        for (depth, (quantity, value, is_high)) in own.splits.clone().into_iter().enumerate() {
            if Leaf::confirmed(system, &case, own.multipliers.clone()).is_some() {
                own.splits.truncate(depth);
                own.case = case;
                break;
            }
            let [low, high] = case.split(quantity, &value);
            case = if is_high { high } else { low };
        }
        kept.retain(|earlier| !earlier.splits.starts_with(&own.splits));
        kept.push(own);
    }
    kept
}

/// Solves again on the rows in use, leaves out each row that is not needed, and rounds.
fn shortest(
    system: &System,
    case: &Case,
    given: &[(usize, BigInt)],
    deadline: Deadline,
) -> Vec<(usize, BigInt)> {
    if case.signatures.is_empty() {
        return Vec::new();
    }
    let mut program = Relaxation::new(system, case, Strength::Full);
    let mut solve = |rows: Vec<usize>| {
        program.rows = rows;
        Some(Leaf::exact(&program, case, deadline)?.multipliers)
    };
    let rows =
        |multipliers: &[(usize, BigInt)]| Vec::from_iter(multipliers.iter().map(|own| own.0));
    let mut best = solve(rows(given)).unwrap_or_else(|| given.to_vec());
    for dropped in rows(&best).into_iter().rev() {
        let mut fewer = rows(&best);
        fewer.retain(|&row| row != dropped);
        if let Some(found) = (fewer.len() < best.len()).then(|| solve(fewer)).flatten() {
            best = found;
        }
    }
    rounded(system, case, &best).unwrap_or(best)
}

/// The same multipliers in proportion, with the least of them as small as will do.
fn rounded(
    system: &System,
    case: &Case,
    exact: &[(usize, BigInt)],
) -> Option<Vec<(usize, BigInt)>> {
    let least = exact.iter().map(|(_, y)| y.abs()).min()?;
    let doubled = std::iter::successors(Some(BigInt::from(2 * SMALL)), |size| Some(size * 2));
    let mut sizes = (1..=SMALL).map(BigInt::from).chain(doubled).take_while(|size| *size < least);
    let leaf = sizes.find_map(|size| {
        let scaled = |y: &BigInt| (2 * y * &size + y.signum() * &least) / (2 * &least);
        Leaf::confirmed(system, case, exact.iter().map(|(q, y)| (*q, scaled(y))).collect())
    });
    leaf.map(|leaf| leaf.multipliers)
}
