//! Section 5.2: the group O(n,2), self-dual codes, and the Golay example.

use super::cliques::cliques;
use super::judge::{Ledger, counterexample};
use crate::algebra::code::distance::minimum_distance;
use crate::algebra::code::{Code, Word};
use crate::audit::Evidence;
use crate::audit::facts::PaperFacts;
use crate::audit::words::joined;
use crate::engines::construct::orthogonal::{Gram, generators};
use crate::engines::construct::self_dual::{golay, orthogonal_matrix};
use crate::engines::construct::subset::{DEFAULT_WORK, Goal, Selection};
use crate::failure::Failure;
use std::collections::BTreeSet;
use std::fmt;

fn order(ledger: &mut Ledger) {
    let count = |n: usize| {
        let odd = Vec::from_iter((0..1u32 << n).filter(|word| word.count_ones() % 2 == 1));
        let bases = cliques(&odd, n, &|a, b| (a & b).count_ones().is_multiple_of(2));
        (n, bases.len() as u64 * (1..=n as u64).product::<u64>())
    };
    let orders = Vec::from_iter((1..=8).map(count));
    let against = |factors: fn(usize) -> usize| {
        orders.iter().find_map(|&(n, order)| {
            let formula =
                (1..=factors(n)).map(|i| (1 << (2 * i)) - 1).product::<u64>() << (n / 2).pow(2);
            let case = format!("O({n},2) has {order} elements, and the formula gives {formula}");
            (order != formula).then(|| counterexample(&case))
        })
    };
    let range = "n <= 8, by counting orthonormal bases";
    let statement = "O(n,2) has order 2^(k^2) times the product of 2^(2i) - 1 for i = 1, ..., k, where k = floor(n/2).";
    let claim = ledger.claim("section-5.2-order", "Section 5.2, order of O(n,2)", statement);
    claim.unless(range, orders.len(), against(|n| n / 2));
    let correction = "The formula is right for odd n. For even n the product ends at i = k - 1.";
    ledger.correction(correction).unless(range, orders.len(), against(|n| (n - 1) / 2));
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

fn generation(ledger: &mut Ledger) {
    let statement = "For n >= 4, a transposition, an n-cycle and the transvection of a word of weight 4 generate O(n,2).";
    let against =
        (2..=14).find(|&n| !is_transitive(n)).map(|n| counterexample(&format!("n = {n}")));
    let claim = ledger.claim("section-5.2-generators", "Section 5.2, generators", statement);
    claim.unless("n <= 14, by orbits and stabilisers", (4..=14).count(), against);
}

/// A square matrix X with the code (I|X).
struct Doubled {
    matrix: Vec<Word>,
    code: Code,
    is_self_dual: bool,
    is_invertible: bool,
}

impl Doubled {
    fn new(n: usize, entries: u64) -> Doubled {
        let matrix = Vec::from_iter((0..n).map(|i| Word::from_u64(n, entries >> (i * n))));
        let rows = (0..n).map(|i| Word::unit(n, i).bits().chain(matrix[i].bits()).collect());
        let code = Code::span(2 * n, rows);
        let is_invertible = Code::span(n, matrix.clone()).k() == n;
        Doubled { is_self_dual: code.dual() == code, is_invertible, matrix, code }
    }
}

impl fmt::Display for Doubled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "X = ({})", joined(&self.matrix, "; "))
    }
}

fn self_duality(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let of_order = |n: usize| (0..1 << (n * n)).map(move |entries| Doubled::new(n, entries));
    let cases = Vec::from_iter((1..=3).flat_map(of_order));
    let range = "all X of order n <= 3";
    let mut against = None;
    if let Some(case) = cases.iter().find(|case| case.is_self_dual != case.is_invertible) {
        let not = if case.is_invertible { "" } else { "not " };
        let matrix = Evidence::computed(&format!("{case} is {not}invertible"));
        against = Some(vec![matrix, facts.span(&joined(case.code.rows(), " "))?.evidence]);
    }
    let statement = "(I|X) generates a self-dual code if and only if X is in GL(n,2).";
    let claim = ledger.claim("section-5.2-self-dual", "Section 5.2, self-dual codes", statement);
    claim.unless(range, cases.len(), against);
    let correction = "(I|X) generates a self-dual code if and only if X is in O(n,2).";
    let holds = |case: &Doubled| case.is_self_dual == Gram::Identity.check(&case.matrix).is_ok();
    ledger.correction(correction).by_cases(range, &cases, &holds);
    Ok(())
}

fn golay_example(
    facts: &PaperFacts,
    ledger: &mut Ledger,
    k: usize,
    d: usize,
) -> Result<(), Failure> {
    let matrix = orthogonal_matrix(&golay(), 0)?;
    let n = matrix.len();
    let span = |rows: &[usize]| Code::span(n, rows.iter().map(|&i| matrix[i].clone()));
    let distance = |rows: &[usize]| {
        minimum_distance(&span(rows), facts.budget.untimed()).map_or(0, |found| found.upper())
    };
    let mut subsets = cliques(&Vec::from_iter(0..n), k, &|_, _| true).into_iter();
    let mut best = Selection::new(Goal::Distance { k }, DEFAULT_WORK);
    best.offer(&matrix);
    let first = subsets.find(|rows| distance(rows) == d).unwrap_or_else(|| best.rows.clone());
    let mut is_found = false;
    let mut evidence = Vec::new();
    for rows in [first].into_iter().chain(Some(best.rows).filter(|rows| distance(rows) > d)) {
        let list = joined(rows.iter().map(|i| i + 1), ",");
        let command = format!("lcdcert construct orthogonal --golay --rows {list}");
        let code = facts.code(&span(&rows), &format!("the rows {list} span"), &command)?;
        is_found |= code.hull == 0 && [code.n, code.k, code.d] == [n, k, d];
        evidence.push(code.evidence);
    }
    let statement = format!(
        "Some rows of the orthogonal matrix of the Golay code span an LCD [{n},{k},{d}] code."
    );
    let id = format!("section-5.2-golay-{n}-{k}-{d}");
    ledger.claim(&id, "Section 5.2, example", &statement).is(is_found, evidence);
    Ok(())
}

pub fn claims(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    order(ledger);
    generation(ledger);
    self_duality(facts, ledger)?;
    [(6, 3), (4, 4), (8, 2)].into_iter().try_for_each(|(k, d)| golay_example(facts, ledger, k, d))
}
