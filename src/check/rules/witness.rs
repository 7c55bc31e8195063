//! The rule `witness`: a generator matrix shows that a code exists.
//!
//! The distance is confirmed by the Brouwer-Zimmermann argument (Lemma 7 of `docs/specification/lemmas.md`): a
//! light word is light on one of several disjoint sets of pivot columns, so it is a sum of few
//! rows of the basis that belongs to that set.

use super::alternant::Alternant;
use super::limb::{Limb, Planes, with_limb};
use super::rows::{self, Row};
use super::{Cause, Context};
use crate::check::model::{CodeClaim, Family, Field, MAX_LENGTH, Scope, require};
use serde::{Deserialize, Serialize};
use std::ops::Range;

pub const SCOPE: Scope =
    Scope { fields: Field::ALL, longest: MAX_LENGTH, weights: true, hull: true, further: true };

/// The most 64-bit limbs, over all sums of rows, that confirming the distances of one file may take.
pub const MAX_WORK: u128 = 1 << 34;

/// Up to this redundancy a table can have an entry for every parity-check column.
const MAX_CHECKS: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Witness {
    /// How the code was found. It is for the reader and proves nothing.
    pub found: String,
    /// A basis, as strings of digits.
    pub rows: Vec<String>,
    /// If present, it bounds the distance, and no words are listed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub alternant: Option<Alternant>,
}

pub(super) fn check(claim: &CodeClaim, proof: &Witness, context: &Context) -> Result<(), Cause> {
    let d = claim.d;
    let has_light_row =
        || proof.rows.iter().any(|row| row.matches(|digit| digit != '0').count() == d);
    check_member(&claim.family(), proof, context)?;
    require!(!claim.exact || has_light_row(), Cause::NoLightRow { d });
    Ok(())
}

pub(super) fn check_member(
    family: &Family,
    proof: &Witness,
    context: &Context,
) -> Result<(), Cause> {
    with_limb!(family.field(), L => check_rows::<L>(family, proof, context))
}

fn check_rows<L: Limb>(family: &Family, proof: &Witness, context: &Context) -> Result<(), Cause> {
    let [n, k, d] = family.parameters();
    context.account.spend((n * n * (k + 8) / 4) as u64)?;
    let mut rows = read_rows::<L>(family, &proof.rows)?;
    if let Some(alternant) = &proof.alternant {
        context.account.spend((n * k * d) as u64)?;
        alternant.check(&rows, n, d)?;
    }
    let pivots = rows::eliminate(&mut rows, 0..n);
    let rank = pivots.len();
    require!(rank == k, Cause::Rank { rank, k });
    require_conditions(family, &rows)?;
    if proof.alternant.is_none() {
        check_distance(&rows, &pivots, [n, k, d], context)?;
    }
    if family.dual_distance() > 1 && k < n {
        context.account.spend((n * n * n / 4) as u64)?;
        let (checks, free) = parity_checks(&rows, &pivots, n);
        check_distance(&checks, &free, [n, n - k, family.dual_distance()], context)
            .map_err(|cause| cause.at("the dual"))?;
    }
    Ok(())
}

pub(super) fn read_rows<L: Limb>(family: &Family, texts: &[String]) -> Result<Vec<Row<L>>, Cause> {
    let [n, k, _] = family.parameters();
    require!(texts.len() == k, Cause::RowCount { k, found: texts.len() });
    texts.iter().enumerate().map(|(i, text)| read_row(text, i, n)).collect()
}

/// Row `i`, from 0, of a code of length `n`.
pub(super) fn read_row<L: Limb>(text: &str, i: usize, n: usize) -> Result<Row<L>, Cause> {
    let digits = b'0'..b'0' + L::FIELD as u8;
    let is_word = text.len() == n && text.bytes().all(|c| digits.contains(&c));
    require!(is_word, Cause::RowText { row: i + 1, n, field: L::FIELD });
    Ok(row_of(text))
}

/// The hull and the weights. Rows of weight 0 modulo 4 that are orthogonal span a doubly even code
/// (Lemma 10), and `min_hull` asks that they are.
pub(super) fn require_conditions<L: Limb>(family: &Family, basis: &[Row<L>]) -> Result<(), Cause> {
    let found = rows::hull_dimension(basis);
    let hull = found.min(family.max_hull()).max(family.min_hull());
    require!(found == hull && found <= family.max_hull(), Cause::Hull { found, hull });
    let divides =
        |divisor: usize| basis.iter().all(|row| rows::weight(row).is_multiple_of(divisor));
    let has_parity = !family.fixes_parity() || divides(2) == family.is_even();
    require!(
        has_parity && (!family.is_doubly_even() || divides(4)),
        Cause::Weights { family: *family }
    );
    Ok(())
}

/// A basis of the dual, and the coordinates on which it is the unit matrix. The `rows` are the unit
/// matrix on the `pivots`.
fn parity_checks<L: Limb>(
    rows: &[Row<L>],
    pivots: &[usize],
    n: usize,
) -> (Vec<Row<L>>, Vec<usize>) {
    let free = Vec::from_iter((0..n).filter(|column| !pivots.contains(column)));
    let check = |&own: &usize| {
        let mut word = vec![0; n];
        word[own] = 1;
        let cancelling =
            |row: &Row<L>| L::FIELD.negative(L::FIELD.conjugate(rows::entry(row, own)));
        rows.iter().zip(pivots).for_each(|(row, &pivot)| word[pivot] = cancelling(row));
        rows::pack(word.into_iter())
    };
    (free.iter().map(check).collect(), free)
}

/// Whether a row of an accepted witness, or the difference of two, has weight exactly `d`. Its code is
/// then an \[n,k,d\] code in the strict sense too. The largest field has every digit.
pub(in crate::check) fn attains(proof: &Witness, d: usize) -> bool {
    let rows = Vec::from_iter(proof.rows.iter().map(|text| row_of::<Planes<false>>(text)));
    let apart = |a: &[Planes<false>], b: &[Planes<false>]| {
        a.iter().zip(b).map(|(x, &y)| x.difference(y).count_ones() as usize).sum::<usize>()
    };
    rows.iter().any(|a| rows::weight(a) == d || rows.iter().any(|b| apart(a, b) == d))
}

fn row_of<L: Limb>(text: &str) -> Row<L> {
    rows::pack(text.bytes().map(|byte| byte - b'0'))
}

/// The cheapest way to confirm the distance of the code with this basis: its work, the bases whose
/// rows are summed, and the most terms of a sum.
pub fn plan<L: Limb>(
    mut rows: Vec<Row<L>>,
    [n, k, d]: [usize; 3],
) -> (u128, Vec<Vec<Row<L>>>, usize) {
    let mut unused: Vec<usize> = (0..n).collect();
    let mut bases = Vec::new();
    let mut defects = Vec::new();
    let mut plans = Vec::new();
    loop {
        let pivots = rows::eliminate(&mut rows, unused.iter().copied());
        if pivots.is_empty() {
            break;
        }
        unused.retain(|column| !pivots.contains(column));
        bases.push(rows.clone());
        defects.push(k - pivots.len());
        let unseen_weight = |terms: usize| -> usize {
            defects.iter().map(|&e| (terms + 1).saturating_sub(e)).sum()
        };
        let terms = (0..k).find(|&terms| unseen_weight(terms) >= d).unwrap_or(k);
        let limbs =
            (bases.len() * rows[0].len() * (1 + usize::from(!L::FIELD.is_binary()))) as u128;
        plans.push((count_sums(L::FIELD, k, terms) * limbs, bases.len(), terms));
    }
    let (work, used, terms) = plans.into_iter().min().unwrap_or((u128::MAX, 0, 0));
    bases.truncate(used);
    (work, bases, terms)
}

/// Counts the work of listing sums of rows, before it is done.
pub(super) fn charge(work: u128, context: &Context) -> Result<(), Cause> {
    let spent = context.witness_work.get().saturating_add(work);
    require!(spent <= MAX_WORK, Cause::WitnessWork { limit: MAX_WORK });
    context.witness_work.set(spent);
    // At this rate the limit above lies within the budget of even the smallest file.
    context.account.spend(work as u64 / 2)
}

/// The `rows` are the unit matrix on the `pivots`.
fn check_distance<L: Limb>(
    rows: &[Row<L>],
    pivots: &[usize],
    [n, k, d]: [usize; 3],
    context: &Context,
) -> Result<(), Cause> {
    let (work, bases, terms) = plan(rows.to_vec(), [n, k, d]);
    charge(work, context)?;
    // The same limits hold for this shorter way, so it changes no verdict.
    let is_shorter = L::FIELD.is_binary()
        && d >= 3
        && n - k <= MAX_CHECKS
        && count_sums(L::FIELD, n, n.min(d - 2)) + (1 << (n - k)) < work;
    if is_shorter && has_independent_checks(rows, pivots, n, d - 1) {
        return Ok(());
    }
    let mut sums = vec![L::default(); (terms + 1) * n.div_ceil(64)];
    bases.iter().try_for_each(|basis| check_sums(basis, 1..2, &mut sums, d))
}

/// Whether any `count` columns of the binary parity-check matrix are independent (Lemma 8).
fn has_independent_checks<L: Limb>(
    rows: &[Row<L>],
    pivots: &[usize],
    n: usize,
    count: usize,
) -> bool {
    let free = Vec::from_iter((0..n).filter(|column| !pivots.contains(column)));
    let on_free = |row: &Row<L>| {
        free.iter().fold(0, |sum, &column| 2 * sum + usize::from(rows::entry(row, column)))
    };
    let columns = Vec::from_iter(rows.iter().map(on_free).chain((0..free.len()).map(|i| 1 << i)));
    let mut last = vec![None; 1 << free.len()];
    for (i, &column) in columns.iter().enumerate() {
        last[column] = Some(i);
    }
    !is_sum(0, count, 0, &columns, &last)
}

/// Whether `target` is a sum of 1 to `count` of the `columns`, from `first` on. Entry s of `last`
/// is the last place of a column that equals s.
fn is_sum(
    target: usize,
    count: usize,
    first: usize,
    columns: &[usize],
    last: &[Option<usize>],
) -> bool {
    let with = |i: usize| is_sum(target ^ columns[i], count - 1, i + 1, columns, last);
    last[target] >= Some(first) || (count > 1 && (first..columns.len()).any(with))
}

/// The number of sums of 1 to `terms` out of `k` rows, up to a scalar, or some number above the limit.
pub(super) fn count_sums(field: Field, k: usize, terms: usize) -> u128 {
    let mut total = 0;
    let mut binomial = 1;
    for i in 0..terms {
        if total <= MAX_WORK {
            let scalars = if i == 0 { 1 } else { field.order() - 1 };
            binomial = binomial * (scalars * (k - i)) as u128 / (i + 1) as u128;
            total += binomial;
        }
    }
    total
}

/// `sums` starts with the sum so far, and has room for one more sum for each term still allowed.
/// The next row is taken with each of the `scalars`.
pub(super) fn check_sums<L: Limb>(
    rows: &[Row<L>],
    scalars: Range<u8>,
    sums: &mut [L],
    d: usize,
) -> Result<(), Cause> {
    let Some(limbs) = rows.first().map(Vec::len).filter(|&limbs| sums.len() > limbs) else {
        return Ok(());
    };
    let (sum, deeper) = sums.split_at_mut(limbs);
    // Nearly all sums end here, and need not be kept.
    if L::FIELD.is_binary() && deeper.len() == limbs {
        let apart = |row: &Row<L>| row.iter().zip(&*sum).map(|(a, &b)| a.plus(b).weight()).sum();
        let weight = rows.iter().map(apart).find(|&weight: &usize| weight < d);
        return weight.map_or(Ok(()), |weight| Err(Cause::LightWord { weight, d }));
    }
    for (i, row) in rows.iter().enumerate() {
        for scalar in L::FIELD.units().filter(|own| L::FIELD.is_binary() || scalars.contains(own)) {
            for limb in 0..limbs {
                deeper[limb] = sum[limb].plus(row[limb].times(scalar));
            }
            let weight = rows::weight(&deeper[..limbs]);
            require!(weight >= d, Cause::LightWord { weight, d });
            if deeper.len() > limbs {
                check_sums(&rows[i + 1..], L::FIELD.units(), deeper, d)?;
            }
        }
    }
    Ok(())
}
