//! Section 4: the linear programming bound, and what the introduction says of it.

use super::MAX_N;
use super::judge::{Instance, certify_rows, claim, with_correction};
use crate::algebra::code::Code;
use crate::audit::{Certified, Claim, Evidence, TableEntry};
use crate::check::Statement;
use crate::check::model::program::Model;
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::lp_bound::{self, Bound};
use crate::store::steps::accept;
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
    let of_shape = |n: usize, k: usize| {
        (0..1u64 << (k * (n - k))).map(move |entries| {
            let columns: Vec<u64> =
                (0..k).map(|i| (entries >> (i * (n - k))) % (1 << (n - k))).collect();
            let code = Code::from_check_columns(n - k, &columns);
            Distributions {
                k,
                is_lcd: code.is_lcd(),
                dual: weight_distribution(&code.dual()),
                code: weight_distribution(&code),
            }
        })
    };
    (1..=LONGEST).flat_map(|n| (0..=n).flat_map(move |k| of_shape(n, k))).collect()
}

/// P_i(j) as the paper defines it: the coefficient of z^i in (1+z)^(n-j) (1-z)^j.
fn krawtchouk(n: usize, i: usize, j: usize) -> i64 {
    let mut coefficients = vec![0; n + 1];
    coefficients[0] = 1;
    for sign in (0..n).map(|factor| if factor < j { -1 } else { 1 }) {
        (1..=n).rev().for_each(|degree| coefficients[degree] += sign * coefficients[degree - 1]);
    }
    coefficients[i]
}

impl Distributions {
    /// Whether `holds(i, C(n,i), Σ_j A_j P_i(j))` for i = 1, ..., n.
    fn satisfies(&self, holds: impl Fn(usize, i64, i64) -> bool) -> (&Distributions, bool) {
        let n = self.code.len() - 1;
        let transform =
            |i| self.code.iter().enumerate().map(|(j, a)| a * krawtchouk(n, i, j)).sum();
        (self, (1..=n).all(|i| holds(i, krawtchouk(n, i, 0), transform(i))))
    }
}

/// The audited entries of Table 1 in `group`. Their `upper` is the certified value of that LP.
fn solved<'a>(tables: &'a [Claim], group: &'a str) -> impl Iterator<Item = &'a TableEntry> {
    tables
        .iter()
        .filter(move |claim| claim.group() == group)
        .filter_map(|claim| claim.entry.as_ref())
}

/// "In general sharper", in the two ways in which it can be read.
pub fn comparison(tables: &[Claim]) -> Vec<Claim> {
    let pairs: Vec<_> =
        solved(tables, "table1-lp").zip(solved(tables, "table1-classical")).collect();
    let sharper: Vec<&TableEntry> =
        pairs.iter().filter(|(new, old)| new.upper < old.upper).map(|(new, _)| *new).collect();
    let weaker = pairs.iter().filter(|(new, old)| new.upper > old.upper).count();
    let others = sharper
        .iter()
        .filter(|entry| entry.n % 2 == 1 || (entry.column != 2 && entry.column != entry.n));
    let others: Vec<String> =
        others.map(|entry| format!("({},{})", entry.n, entry.column)).collect();
    let counts = format!(
        "of the {} cells of Table 1, with both programs solved exactly, the LCD bound is sharper in {} and weaker in {weaker}; \
         apart from d = 2 and d = n for even n, it is sharper at (n,d) = {}",
        pairs.len(),
        sharper.len(),
        others.join(", ")
    );
    let evidence = [Evidence::certified(counts, "lcdcert lp N D --model MODEL -o FILE")];
    let statement = "The LCD bound is in general sharper than the classical LP bound, if that means in most cells of Table 1.";
    let most = claim("introduction-sharper", "Introduction", statement)
        .is(2 * sharper.len() > pairs.len(), evidence.clone())
        .on_our_reading();
    let correction = "In Table 1 the LCD bound is never weaker than the classical one and is sometimes sharper, \
                      which may be all that was meant.";
    with_correction(most, correction, |claim| {
        claim.is(weaker == 0 && !sharper.is_empty(), evidence)
    })
    .into()
}

fn theorem(facts: &Certified, tables: &[Claim]) -> Result<[Claim; 2], Failure> {
    let statement =
        "2^LCK[n,d] <= 1 + U(M(n,k0,d), 0), where all right-hand sides of the program are 0.";
    let code = certify_rows(&["110", "101"])?;
    let [n, k, d] = code.parameters;
    let budget = Budget::default();
    let fact =
        accept(&lp_bound::certificate(Bound::Optimum(Model::AsPrinted), n, d, &budget), &budget)?;
    // The optimum only falls as k0 rises, so it is below 2^k at k0 = k.
    let is_too_small = matches!(fact.statement(), Statement::Lp(solved) if solved.k < k);
    let evidence = [Evidence::certified(fact.statement().to_string(), ""), code.evidence];
    let printed = claim("theorem-4.2", "Theorem 4.2", statement);
    let printed = if is_too_small && code.hull == 0 {
        printed.is(false, evidence)
    } else {
        printed.undecided(evidence)
    };
    let correction = "The rows -P need the right-hand sides C(n,i), which are the terms A_0 P_i(0); with 0 there, their sum \
                      forces A = 0. Then LCK[n,d] is at most the largest k0 whose optimum 1 + U is at least 2^k0.";
    let entries = solved(tables, "table1-lp").filter(|entry| entry.n <= MAX_N);
    let instances =
        entries.map(|entry| Instance::between(facts.lck(entry.n, entry.column), 0, entry.upper));
    Ok(with_correction(printed, correction, |claim| {
        claim.by_cells(&format!("d <= n <= {MAX_N}"), instances)
    }))
}

pub fn claims(facts: &Certified, tables: &[Claim]) -> Result<Vec<Claim>, Failure> {
    let all = distributions();
    let lcd = all.iter().filter(|case| case.is_lcd);
    let range =
        |which: &str| format!("the weight distributions of all {which} of length n <= {LONGEST}");
    let disjoint = lcd
        .clone()
        .map(|case| case.satisfies(|i, binomial, _| case.code[i] + case.dual[i] <= binomial));
    let macwilliams = all
        .iter()
        .map(|case| case.satisfies(|i, _, transform| case.dual[i] << case.k == transform));
    // The term j = 0 of the sum vanishes, and the A_j add up to 2^k.
    let linear = lcd.map(|case| {
        case.satisfies(|i, binomial, transform| {
            (0..=case.k).all(|k0| case.code[i] << k0 <= (binomial << case.k) - transform)
        })
    });
    let mut claims = vec![
        claim("equation-1", "Section 4, equation (1)", "An LCD code has A_i + B_i <= C(n,i) for i >= 1.").by_cases(&range("LCD codes"), disjoint),
        claim("equation-2", "Section 4, equation (2)", "2^k B_i is the sum of A_j P_i(j) over all j.").by_cases(&range("codes"), macwilliams),
        claim("proposition-4.1", "Proposition 4.1", "For an LCD code with k >= k0 and i >= 1, 2^k0 A_i is at most the sum of A_j (C(n,i) - P_i(j)) over j >= 1.")
            .by_cases(&range("LCD codes"), linear),
    ];
    claims.extend(theorem(facts, tables)?);
    Ok(claims)
}
