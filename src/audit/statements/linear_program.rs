//! Section 4: the linear programming bound, and what the introduction says of it.

use super::judge::{Instance, Ledger, MAX_N};
use crate::algebra::code::Code;
use crate::audit::facts::PaperFacts;
use crate::audit::words::joined;
use crate::audit::{Claim, Evidence, Provenance, TableEntry};
use crate::check::rules::lp::krawtchouk::krawtchouk;
use crate::check::{Field, Model, Statement};
use crate::failure::Failure;
use num_bigint::BigInt;
use std::collections::BTreeSet;
use std::fmt;

const LONGEST: usize = 7;

/// The weight distributions A of a code and B of its dual.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Distributions {
    k: usize,
    code: Vec<i64>,
    dual: Vec<i64>,
    is_lcd: bool,
}

impl fmt::Display for Distributions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the weight distribution {:?}", self.code)
    }
}

/// Lists every word. The prover's own way uses the MacWilliams identities, which are on trial here.
fn weight_distribution(code: &Code) -> Vec<i64> {
    let mut words = vec![0];
    for row in code.rows().iter().flat_map(|row| row.limbs()) {
        words = words.iter().flat_map(|&word| [word, word ^ row]).collect();
    }
    (0..=code.n())
        .map(|i| words.iter().filter(|word| word.count_ones() as usize == i).count() as i64)
        .collect()
}

/// The distributions of all codes (I|A) up to the length [`LONGEST`], and so of all codes.
fn distributions() -> BTreeSet<Distributions> {
    let mut all = BTreeSet::new();
    for (k, checks) in (1..=LONGEST).flat_map(|n| (0..=n).map(move |k| (k, n - k))) {
        for entries in 0..1u64 << (k * checks) {
            let columns = Vec::from_iter((0..k).map(|i| (entries >> (i * checks)) % (1 << checks)));
            let own = Code::from_check_columns(checks, &columns);
            let [code, dual] = [&own, &own.dual()].map(weight_distribution);
            all.insert(Distributions { k, code, dual, is_lcd: own.is_lcd() });
        }
    }
    all
}

impl Distributions {
    /// Whether `holds(i, C(n,i), Σ_j A_j P_i(j))` for i = 1, ..., n.
    fn satisfies(&self, holds: &dyn Fn(usize, &BigInt, BigInt) -> bool) -> bool {
        let transform = |row: &[BigInt]| row.iter().zip(&self.code).map(|(p, a)| p * a).sum();
        let table = krawtchouk(Field::Binary, self.code.len() - 1);
        table.iter().enumerate().skip(1).all(|(i, row)| holds(i, &row[0], transform(row)))
    }
}

/// The audited entries of Table 1 in `group`. Their `upper` is the certified value of that LP.
fn solved<'a>(tables: &'a [Claim], group: &'a str) -> impl Iterator<Item = &'a TableEntry> {
    tables.iter().filter(move |claim| claim.group() == group).flat_map(|claim| &claim.entry)
}

/// "In general sharper", in the two ways in which it can be read.
pub fn comparison(tables: &[Claim], ledger: &mut Ledger) -> Result<(), Failure> {
    let pairs = Vec::from_iter(solved(tables, "table1-lp").zip(solved(tables, "table1-classical")));
    let sharper = Vec::from_iter(pairs.iter().filter(|(new, old)| new.upper < old.upper));
    let weaker = pairs.iter().filter(|(new, old)| new.upper > old.upper).count();
    let places = sharper.iter().map(|(entry, _)| (entry.n, entry.column));
    let others = places.filter(|&(n, d)| n % 2 == 1 || (d != 2 && d != n));
    let counts = format!(
        "of the {} cells of Table 1, with both programs solved exactly, the LCD bound is sharper in {} and weaker in {weaker}; \
         apart from d = 2 and d = n for even n, it is sharper at (n,d) = {}",
        pairs.len(),
        sharper.len(),
        joined(others.map(|(n, d)| format!("({n},{d})")), ", ")
    );
    let evidence = vec![Evidence::certified(&counts, "lcdcert lp N D --model MODEL -o FILE")];
    let statement = "The LCD bound is in general sharper than the classical LP bound, if that means in most cells of Table 1.";
    let claim = ledger.claim("introduction-sharper", "Introduction", statement);
    claim.is(2 * sharper.len() > pairs.len(), evidence.clone()).origin = Provenance::Reading;
    let correction = "In Table 1 the LCD bound is never weaker than the classical one and is sometimes sharper, \
                      which may be all that was meant.";
    ledger.correction(correction).is(weaker == 0 && !sharper.is_empty(), evidence);
    Ok(())
}

fn theorem(facts: &PaperFacts, tables: &[Claim], ledger: &mut Ledger) -> Result<(), Failure> {
    let statement =
        "2^LCK[n,d] <= 1 + U(M(n,k0,d), 0), where all right-hand sides of the program are 0.";
    let code = facts.span("110 101")?;
    let optimum = facts.optimum(Model::AsPrinted, code.n, code.d)?;
    // The optimum only falls as k0 rises, so it is below 2^k at k0 = k.
    let is_too_small = matches!(&optimum, Statement::Lp(solved) if solved.k < code.k);
    let evidence = vec![Evidence::certified(&optimum.to_string(), ""), code.evidence];
    let claim = ledger.claim("theorem-4.2", "Theorem 4.2", statement);
    claim.by_evidence(false, is_too_small && code.hull == 0, evidence);
    let correction = "The rows -P need the right-hand sides C(n,i), which are the terms A_0 P_i(0); with 0 there, their sum \
                      forces A = 0. Then LCK[n,d] is at most the largest k0 whose optimum 1 + U is at least 2^k0.";
    let entries = solved(tables, "table1-lp").filter(|entry| entry.n <= MAX_N);
    let bound =
        |entry: &TableEntry| Instance::at_most(facts.lck(entry.n, entry.column), entry.upper);
    let range = format!("d <= n <= {MAX_N}");
    ledger.correction(correction).by_cells(&range, entries.map(bound).collect());
    Ok(())
}

pub fn claims(facts: &PaperFacts, tables: &[Claim], ledger: &mut Ledger) -> Result<(), Failure> {
    let all = Vec::from_iter(distributions());
    let lcd = Vec::from_iter(all.iter().filter(|case| case.is_lcd));
    let range =
        |which: &str| format!("the weight distributions of all {which} of length n <= {LONGEST}");

    let statement = "An LCD code has A_i + B_i <= C(n,i) for i >= 1.";
    let claim = ledger.claim("equation-1", "Section 4, equation (1)", statement);
    claim.by_cases(&range("LCD codes"), &lcd, &|case| {
        case.satisfies(&|i, binomial, _| BigInt::from(case.code[i] + case.dual[i]) <= *binomial)
    });

    let statement = "2^k B_i is the sum of A_j P_i(j) over all j.";
    let claim = ledger.claim("equation-2", "Section 4, equation (2)", statement);
    claim.by_cases(&range("codes"), &all, &|case| {
        case.satisfies(&|i, _, transform| BigInt::from(case.dual[i] << case.k) == transform)
    });

    let statement = "For an LCD code with k >= k0 and i >= 1, 2^k0 A_i is at most the sum of A_j (C(n,i) - P_i(j)) over j >= 1.";
    let claim = ledger.claim("proposition-4.1", "Proposition 4.1", statement);
    // The term j = 0 of the sum vanishes, and the A_j add up to 2^k.
    claim.by_cases(&range("LCD codes"), &lcd, &|case| {
        case.satisfies(&|i, binomial, transform| {
            (0..=case.k)
                .all(|k0| BigInt::from(case.code[i] << k0) <= (binomial << case.k) - &transform)
        })
    });
    theorem(facts, tables, ledger)
}
