//! Section 5.2: the group O(n,2), self-dual codes, and the Golay example.

use super::judge::{certify, certify_rows, claim, with_correction};
use crate::algebra::code::distance::minimum_distance;
use crate::algebra::code::{Code, Word};
use crate::audit::{Claim, Evidence};
use crate::engines::construct::orthogonal::{Gram, generators};
use crate::engines::construct::self_dual::{golay, orthogonal_matrix};
use crate::engines::construct::subset::{DEFAULT_WORK, Goal, Selection};
use crate::failure::Failure;
use crate::limits::Deadline;
use std::collections::BTreeSet;

/// The sets of `size` pairwise orthogonal words among `candidates`.
fn count_frames(candidates: &[u32], size: usize) -> u64 {
    let with_last = |(i, last): (usize, &u32)| {
        let orthogonal = |other: &u32| (other & last).count_ones().is_multiple_of(2);
        count_frames(
            &candidates[..i].iter().copied().filter(orthogonal).collect::<Vec<_>>(),
            size - 1,
        )
    };
    if size == 0 { 1 } else { candidates.iter().enumerate().skip(size - 1).map(with_last).sum() }
}

fn order() -> [Claim; 2] {
    let count = |n: usize| {
        let odd: Vec<u32> = (0..1u32 << n).filter(|word| word.count_ones() % 2 == 1).collect();
        (n, count_frames(&odd, n) * (1..=n as u64).product::<u64>())
    };
    let orders: Vec<(usize, u64)> = (1..=8).map(count).collect();
    let compare = |factors: fn(usize) -> usize| {
        orders.iter().map(move |&(n, order)| {
            let formula =
                (1..=factors(n)).map(|i| (1 << (2 * i)) - 1).product::<u64>() << (n / 2).pow(2);
            (
                format!("O({n},2) has {order} elements, and the formula gives {formula}"),
                order == formula,
            )
        })
    };
    let range = "n <= 8, by counting orthonormal bases";
    let statement = "O(n,2) has order 2^(k^2) times the product of 2^(2i) - 1 for i = 1, ..., k, where k = floor(n/2).";
    let printed = claim("section-5.2-order", "Section 5.2, order of O(n,2)", statement)
        .by_cases(range, compare(|n| n / 2));
    let correction = "The formula is right for odd n. For even n the product ends at i = k - 1.";
    with_correction(printed, correction, |claim| claim.by_cases(range, compare(|n| (n - 1) / 2)))
}

/// Whether the generators carry the last unit vector to every word of odd weight but the all-one
/// word, which O(n,2) fixes. The stabiliser of that vector is O(n-1,2), whose generators are words
/// in these. So if this holds for all lengths from 2 to n, the generators give all of O(n,2).
fn is_transitive(n: usize) -> bool {
    let generators = generators(n);
    let mut orbit = BTreeSet::new();
    let mut pending = vec![Word::unit(n, n - 1)];
    while let Some(word) = pending.pop() {
        if orbit.insert(word.clone()) {
            pending.extend(
                generators.iter().map(|matrix| matrix.iter().map(|row| row.dot(&word)).collect()),
            );
        }
    }
    generators.iter().all(|matrix| Gram::Identity.check(matrix).is_ok())
        && orbit.len() == (1 << (n - 1)) - n % 2
}

fn generation() -> Claim {
    let statement = "For n >= 4, a transposition, an n-cycle and the transvection of a word of weight 4 generate O(n,2).";
    let cases = (2..=14).map(|n| (n, is_transitive(n))).filter(|&(n, holds)| n >= 4 || !holds);
    claim("section-5.2-generators", "Section 5.2, generators", statement).by_cases(
        "n <= 14, by orbits and stabilisers",
        cases.map(|(n, holds)| (format!("n = {n}"), holds)),
    )
}

/// A square matrix X with the code (I|X).
struct Doubled {
    matrix: Vec<Word>,
    code: Code,
}

impl Doubled {
    fn new(n: usize, entries: u64) -> Doubled {
        let matrix: Vec<Word> = (0..n).map(|i| Word::from_u64(n, entries >> (i * n))).collect();
        let rows = matrix
            .iter()
            .enumerate()
            .map(|(i, row)| Word::unit(n, i).bits().chain(row.bits()).collect());
        Doubled { code: Code::span(2 * n, rows), matrix }
    }

    fn is_self_dual(&self) -> bool {
        self.code.dual() == self.code
    }

    fn is_invertible(&self) -> bool {
        Code::span(self.matrix.len(), self.matrix.iter().cloned()).k() == self.matrix.len()
    }

    fn name(&self) -> String {
        format!("X = ({})", self.matrix.iter().map(Word::to_string).collect::<Vec<_>>().join("; "))
    }
}

fn self_duality() -> Result<[Claim; 2], Failure> {
    let cases: Vec<Doubled> = (1..=3)
        .flat_map(|n| (0..1 << (n * n)).map(move |entries| Doubled::new(n, entries)))
        .collect();
    let range = "all X of order n <= 3";
    let statement = "(I|X) generates a self-dual code if and only if X is in GL(n,2).";
    let printed = claim("section-5.2-self-dual", "Section 5.2, self-dual codes", statement)
        .try_cases(range, &cases, |case| {
            if case.is_self_dual() == case.is_invertible() {
                return Ok(None);
            }
            let rows: Vec<String> = case.code.rows().iter().map(Word::to_string).collect();
            let not = if case.is_invertible() { "" } else { "not " };
            Ok(Some(vec![
                Evidence::computed(format!("{} is {not}invertible", case.name())),
                certify_rows(&rows)?.evidence,
            ]))
        })?;
    let corrected = cases.iter().map(|case| {
        (case.name(), case.is_self_dual() == Gram::Identity.check(&case.matrix).is_ok())
    });
    let correction = "(I|X) generates a self-dual code if and only if X is in O(n,2).";
    Ok(with_correction(printed, correction, |claim| claim.by_cases(range, corrected)))
}

fn golay_example(matrix: &[Word], k: usize, d: usize) -> Result<Claim, Failure> {
    let n = matrix.len();
    let span = |rows: &[usize]| Code::span(n, rows.iter().map(|&i| matrix[i].clone()));
    let distance = |rows: &[usize]| {
        minimum_distance(&span(rows), Deadline::NEVER).map_or(0, |found| found.upper())
    };
    let masks = (0..1u32 << n).filter(|mask| mask.count_ones() as usize == k);
    let mut subsets =
        masks.map(|mask| (0..n).filter(|i| mask >> i & 1 == 1).collect::<Vec<usize>>());
    let mut best = Selection::new(Goal::Distance { k }, DEFAULT_WORK);
    best.offer(matrix);
    let mut choices =
        vec![subsets.find(|rows| distance(rows) == d).unwrap_or_else(|| best.rows.clone())];
    choices.extend(Some(best.rows).filter(|rows| distance(rows) > d));
    let certified = choices.iter().map(|rows| {
        let list = rows.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>().join(",");
        certify(
            &span(rows),
            &format!("the rows {list} span"),
            &format!("lcdcert construct orthogonal --golay --rows {list}"),
        )
    });
    let certified = certified.collect::<Result<Vec<_>, _>>()?;
    let found = certified.iter().any(|code| code.hull == 0 && code.parameters == [n, k, d]);
    let statement = format!(
        "Some rows of the orthogonal matrix of the Golay code span an LCD [{n},{k},{d}] code."
    );
    Ok(claim(&format!("section-5.2-golay-{n}-{k}-{d}"), "Section 5.2, example", statement)
        .is(found, certified.into_iter().map(|code| code.evidence)))
}

pub fn claims() -> Result<Vec<Claim>, Failure> {
    let mut claims = Vec::from(order());
    claims.push(generation());
    claims.extend(self_duality()?);
    let matrix = orthogonal_matrix(&golay(), 0)?;
    for (k, d) in [(6, 3), (4, 4), (8, 2)] {
        claims.push(golay_example(&matrix, k, d)?);
    }
    Ok(claims)
}
