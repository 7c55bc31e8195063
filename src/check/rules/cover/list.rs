//! The rule `list`: some members of a family, and a cover in which every member is equivalent to one
//! of them (`docs/specification/list.md`).

use super::invariant::{MAX_DEPTH, tell_apart};
use super::tree::{parse_path, parse_permutation};
use super::{Census, Cover, require_size};
use crate::check::model::{Family, require};
use crate::check::rules::bits::low_bits;
use crate::check::rules::witness::{self, Witness};
use crate::check::rules::{Cause, Context};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct List {
    pub codes: Vec<Listed>,
    /// The depth of the invariants that tell the codes apart, if the claim needs that.
    pub depth: usize,
    pub cover: Cover,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Listed {
    /// A basis (X | I), as strings of 0 and 1 with spaces between them.
    pub basis: String,
    /// The other codes of its class that the cover meets.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub copies: Vec<Equivalent>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Equivalent {
    pub path: String,
    /// Where each of its coordinates goes in the listed code.
    pub permutation: String,
}

/// The family has at most so many classes, or exactly so many.
pub struct Tally {
    pub family: Family,
    pub classes: u64,
    pub is_exact: bool,
}

pub(in crate::check) fn check(claim: &Tally, list: &List, context: &Context) -> Result<(), Cause> {
    let Tally { family, classes, is_exact } = *claim;
    let List { ref codes, depth, ref cover } = *list;
    require_size(&family)?;
    require!(depth <= MAX_DEPTH, Cause::Depth { limit: MAX_DEPTH });
    let found = codes.len();
    require!(found as u64 == classes, Cause::ClassCount { found, expected: classes });
    let mut paths = Vec::new();
    let mut listed = BTreeSet::new();
    for (i, code) in codes.iter().enumerate() {
        let here = |cause: Cause| cause.at(format_args!("class {}", i + 1));
        let path = check_member(&family, &code.basis, context).map_err(here)?;
        for copy in &code.copies {
            context.account.spend(10 * (family.n() * family.k()) as u64)?;
            listed.insert(check_copy(&family, &path, copy).map_err(here)?);
        }
        listed.insert(path.clone());
        paths.push(path);
    }
    if is_exact {
        let meter = context.account.meter();
        let apart = tell_apart(family.redundancy(), &paths, depth, &meter)?;
        apart.map_err(|position| Cause::NotApart { class: position + 1, depth })?;
        meter.settle()?;
    }
    super::check(&Census { listed, ..Census::of(family, 0) }, cover, context)
}

/// Returns its path.
fn check_member(family: &Family, basis: &str, context: &Context) -> Result<Vec<u64>, Cause> {
    let [_, k, _] = family.parameters();
    let redundancy = family.redundancy();
    let texts = Vec::from_iter(basis.splitn(k + 1, ' ').map(str::to_owned));
    let rows = witness::read_rows::<u64>(family, &texts)?;
    let is_systematic = rows.iter().enumerate().all(|(i, row)| row[0] >> redundancy == 1 << i);
    require!(is_systematic, Cause::NotSystematic { k });
    let proof = Witness { found: String::new(), rows: texts, alternant: None };
    witness::check_member(family, &proof, context)?;
    Ok(rows.iter().map(|row| row[0] & low_bits(redundancy)).collect())
}

/// Returns its path. Both codes have dimension k, so it is enough that each row lands in the listed one.
fn check_copy(family: &Family, listed: &[u64], copy: &Equivalent) -> Result<Vec<u64>, Cause> {
    let redundancy = family.redundancy();
    let path = parse_path(family, &copy.path)?;
    let permutation = parse_permutation(family.n(), &copy.permutation)?;
    let column = |i: usize| i.checked_sub(redundancy).map_or_else(|| 1 << i, |j| listed[j]);
    let lands = |(j, x): (usize, &u64)| {
        let support = (0..redundancy).filter(|i| x >> i & 1 == 1).chain([redundancy + j]);
        support.fold(0, |syndrome, i| syndrome ^ column(permutation[i])) == 0
    };
    let is_equivalent = path.len() == family.k() && path.iter().enumerate().all(lands);
    require!(is_equivalent, Cause::NotEquivalent { path });
    Ok(path)
}
