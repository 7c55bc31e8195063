//! Section 2: codes spanned by vectors with Gram matrix I or J - I, over rings and fields.
//!
//! Whether a code is LCD is decided from its words or its dual, never from its Gram matrix.

use super::cliques::cliques;
use super::judge::Ledger;
use crate::algebra::field::FiniteField;
use crate::algebra::ring::{self, Element, Ring, RingCode};
use crate::audit::Evidence;
use crate::audit::facts::PaperFacts;
use crate::audit::words::joined;
use crate::engines::construct::orthogonal::Gram;
use crate::failure::Failure;
use std::fmt;

/// The greatest length for R_0, R_1 and R_2.
const RING_LENGTHS: [usize; 3] = [6, 3, 2];
const RING_RANGE: &str =
    "all such sets of vectors of length n <= 6 over GF(2), n <= 3 over R_1 and n <= 2 over R_2";

/// Orders of fields, each with the greatest length.
const FIELD_LENGTHS: [(usize, usize); 4] = [(2, 6), (3, 5), (4, 3), (5, 3)];
const FIELD_RANGE: &str =
    "at most 4 rows, of length up to 6 over GF(2), 5 over GF(3) and 3 over GF(4) and GF(5)";
const MAX_ROWS: usize = 4;

/// The nonempty sets of at most `most` of `vectors` with the Gram matrix `gram`. `dot` gives an
/// inner product as a number.
fn with_gram<T: Clone>(
    vectors: &[T],
    gram: Gram,
    most: usize,
    dot: &dyn Fn(&T, &T) -> u64,
) -> Vec<Vec<T>> {
    let fitting = vectors.iter().filter(|a| dot(a, a) == u64::from(gram.entry(0, 0)));
    let fitting = Vec::from_iter(fitting.cloned());
    let adjacent = |a: &T, b: &T| dot(a, b) == u64::from(gram.entry(0, 1));
    (1..=most).flat_map(|size| cliques(&fitting, size, &adjacent)).collect()
}

struct RingRows {
    ring: Ring,
    rows: Vec<Vec<Element>>,
    is_lcd: bool,
}

impl RingRows {
    fn sum_is_zero(&self) -> bool {
        let column = |j: usize| self.rows.iter().fold(Element::ZERO, |sum, row| sum + row[j]);
        (0..self.rows[0].len()).all(|j| column(j) == Element::ZERO)
    }
}

impl fmt::Display for RingRows {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = joined(self.rows.iter().map(|row| ring::written(row)), "; ");
        write!(f, "the rows ({rows}) over {}", self.ring)
    }
}

fn ring_rows(gram: Gram) -> Result<Vec<RingRows>, Failure> {
    let mut cases = Vec::new();
    for (k, longest) in RING_LENGTHS.into_iter().enumerate() {
        let ring = Ring::new(k)?;
        let mut vectors = vec![Vec::new()];
        for n in 1..=longest {
            let longer = |start: Vec<Element>| {
                ring.elements().map(move |last| [&start[..], &[last]].concat())
            };
            vectors = vectors.into_iter().flat_map(longer).collect();
            for rows in with_gram(&vectors, gram, n + 1, &|a, b| ring::dot(a, b).0) {
                let is_lcd = RingCode::span(ring, n, &rows)?.is_lcd();
                cases.push(RingRows { ring, rows, is_lcd });
            }
        }
    }
    Ok(cases)
}

type FieldMatrix = Vec<Vec<usize>>;

/// A generator matrix: its rows are independent.
struct FieldRows<'a> {
    field: &'a FiniteField,
    rows: FieldMatrix,
    is_lcd: bool,
}

impl<'a> FieldRows<'a> {
    fn new(field: &'a FiniteField, rows: FieldMatrix) -> Option<FieldRows<'a>> {
        let mut words = vec![vec![0; rows.first()?.len()]];
        for row in &rows {
            let add = |word: &[usize], c| {
                word.iter().zip(row).map(|(&a, &b)| field.add(a, field.multiply(c, b))).collect()
            };
            words = (0..field.order())
                .flat_map(|c| words.iter().map(move |word| add(word, c)))
                .collect();
        }
        let (zero, others) = words.split_first()?;
        let is_lcd = others.iter().all(|word| rows.iter().any(|row| field.dot(row, word) != 0));
        (!others.contains(zero)).then_some(FieldRows { field, rows, is_lcd })
    }

    fn gram_determinant(&self) -> usize {
        let products = |a: &Vec<usize>| self.rows.iter().map(|b| self.field.dot(a, b)).collect();
        determinant(self.field, &self.rows.iter().map(products).collect::<Vec<_>>())
    }
}

impl fmt::Display for FieldRows<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = joined(self.rows.iter().map(|row| joined(row, "")), ", ");
        let q = self.field.order();
        let not = if self.is_lcd { "" } else { "not " };
        write!(f, "over GF({q}) the independent rows {rows} span a code that is {not}LCD")
    }
}

/// Expansion along the first row, with the signs folded into a running difference.
fn determinant(field: &FiniteField, matrix: &[Vec<usize>]) -> usize {
    let Some((first, rest)) = matrix.split_first() else { return 1 };
    first.iter().enumerate().rev().fold(0, |later, (j, &entry)| {
        let minor: Vec<Vec<usize>> =
            rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect();
        field.subtract(field.multiply(entry, determinant(field, &minor)), later)
    })
}

/// The matrices that `matrices(field, length)` lists and that are generator matrices.
fn field_rows<'a>(
    fields: &'a [(FiniteField, usize)],
    matrices: &dyn Fn(&FiniteField, usize) -> Vec<FieldMatrix>,
) -> Vec<FieldRows<'a>> {
    let mut cases = Vec::new();
    for (field, longest) in fields {
        let listed = (1..=*longest).flat_map(|n| matrices(field, n));
        cases.extend(listed.filter_map(|rows| FieldRows::new(field, rows)));
    }
    cases
}

/// All matrices (I|A) of length `n`.
fn systematic(field: &FiniteField, n: usize) -> Vec<FieldMatrix> {
    let matrix = |k: usize, entries: Vec<usize>| {
        let unit = |i: usize| (0..k).map(move |j| usize::from(i == j));
        (0..k)
            .map(|i| unit(i).chain(entries[i * (n - k)..][..n - k].iter().copied()).collect())
            .collect()
    };
    let of_dimension =
        |k| field.vectors(k * (n - k)).into_iter().map(move |entries| matrix(k, entries));
    (1..=n.min(MAX_ROWS)).flat_map(of_dimension).collect()
}

fn lemma_1(ledger: &mut Ledger) -> Result<(), Failure> {
    let statement =
        "Over a commutative ring of characteristic 2, orthonormal vectors generate an LCD code.";
    let claim = ledger.claim("lemma-2.1", "Lemma 2.1", statement);
    claim.by_cases(RING_RANGE, &ring_rows(Gram::Identity)?, &|case| case.is_lcd);
    let words = 1 << RingCode::span(Ring::new(1)?, 1, &[vec![Element::ONE]])?.dimension();
    ledger.computed(&format!(
        "over R_1 the vector (1) generates {words} words, but its sums with coefficients 0 and 1 give only 2"
    ));
    ledger.argument_fails(
        "The proof takes every word to be a sum of some of the generators, which is so only over GF(2). \
         For a word w with arbitrary coefficients c_i, the product [w,v_j] is c_j, and the proof goes through.",
    );
    Ok(())
}

fn lemma_4(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let cases = ring_rows(Gram::JMinusI)?;
    let vectors =
        "Over a ring of characteristic 2, k vectors with Gram matrix J - I generate an LCD code";
    let (even, mut odd): (Vec<_>, Vec<_>) = cases.iter().partition(|case| case.rows.len() % 2 == 0);
    let statement = format!("{vectors} if k is even.");
    let claim = ledger.claim("lemma-2.4-if", "Lemma 2.4, \"if\"", &statement);
    claim.by_cases(RING_RANGE, &even, &|case| case.is_lcd);
    ledger.argument_fails(
        "As in Lemma 2.1, only coefficients 0 and 1 are treated. In characteristic 2 and for even k \
         the matrix J - I is its own inverse, which settles all coefficients.",
    );

    // The zero vector alone is a counterexample too, but hardly a fair one.
    odd.retain(|case| case.rows.len() > 1);
    let against = match odd.iter().find(|case| case.is_lcd) {
        Some(case) if case.ring.k() == 0 => {
            let rows = joined(case.rows.iter().map(|row| joined(row, "")), " ");
            let gram = format!("these {} vectors have Gram matrix J - I", case.rows.len());
            Some(vec![facts.span(&rows)?.evidence, Evidence::computed(&gram)])
        }
        other => {
            other.map(|case| vec![Evidence::computed(&format!("{case} generate an LCD code"))])
        }
    };
    let statement = format!("{vectors} only if k is even.");
    let claim = ledger.claim("lemma-2.4-only-if", "Lemma 2.4, \"only if\"", &statement);
    claim.unless(RING_RANGE, odd.len(), against);
    let correction = "The code is LCD if and only if k is even or the sum of the k vectors is zero. \
                      So the lemma is right for independent vectors.";
    ledger.correction(correction).by_cases(RING_RANGE, &cases, &|case| {
        case.is_lcd == (case.rows.len() % 2 == 0 || case.sum_is_zero())
    });
    Ok(())
}

pub fn claims(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let fields = FIELD_LENGTHS.into_iter().map(|(q, longest)| Ok((FiniteField::new(q)?, longest)));
    let fields = fields.collect::<Result<Vec<_>, Failure>>()?;
    let with = |gram| {
        field_rows(&fields, &|field, n| {
            with_gram(&field.vectors(n), gram, MAX_ROWS, &|a, b| field.dot(a, b) as u64)
        })
    };
    let range = format!("all such G with {FIELD_RANGE}");
    lemma_1(ledger)?;

    let statement =
        "Over a finite field, a generator matrix G with G G^T = I generates an LCD code.";
    let claim = ledger.claim("corollary-2.2", "Corollary 2.2", statement);
    claim.by_cases(&range, &with(Gram::Identity), &|case| case.is_lcd);
    ledger.argument_fails(
        "It is derived from Lemma 2.1, which assumes characteristic 2. In every characteristic \
         it is a special case of Corollary 2.3.",
    );

    let statement = "Over a field, a generator matrix G generates an LCD code if and only if det(G G^T) is not 0.";
    ledger.claim("corollary-2.3", "Corollary 2.3", statement).by_cases(
        &format!("all G = (I|A) with {FIELD_RANGE}"),
        &field_rows(&fields, &systematic),
        &|case| case.is_lcd == (case.gram_determinant() != 0),
    );
    ledger.argument_fails(
        "It is presented as a consequence of Lemma 2.1, which gives neither direction. A direct proof is short: \
         the word xG lies in the dual exactly when x G G^T = 0.",
    );

    lemma_4(facts, ledger)?;

    let statement = "Over a finite field, a generator matrix G with an even number n of rows and G G^T = J - I generates an LCD code.";
    let cases = with(Gram::JMinusI);
    let even = Vec::from_iter(cases.iter().filter(|case| case.rows.len() % 2 == 0));
    let claim = ledger.claim("corollary-2.5", "Corollary 2.5", statement);
    claim.by_cases(&range, &even, &|case| case.is_lcd);
    let correction = "A generator matrix with n rows and G G^T = J - I generates an LCD code if and only if the \
                      characteristic does not divide n - 1, since det(J - I) = (-1)^(n-1) (n - 1). So the \
                      corollary is right in characteristic 2.";
    ledger.correction(correction).by_cases(&range, &cases, &|case| {
        case.is_lcd == ((case.rows.len() - 1) % case.field.characteristic() != 0)
    });
    Ok(())
}
