//! Section 5.4: which entries of Table 2 the orthogonal-matrix method reaches here.
//!
//! We lack the paper's database of self-dual codes, so random matrices stand in for it. A miss
//! refutes nothing: such an entry keeps the verdict that the certified table gave it.

use super::judge::Ledger;
use crate::algebra::code::Code;
use crate::audit::facts::PaperFacts;
use crate::audit::{Claim, Evidence, Provenance, TableEntry, Verdict};
use crate::engines::construct::orthogonal::random_matrix;
use crate::engines::construct::self_dual::{extended_quadratic_residue, orthogonal_matrix};
use crate::engines::construct::subset;
use crate::failure::Failure;

const GROUP: &str = "table2-orthogonal";

/// The orders for which the paper takes an extended quadratic residue code.
const RESIDUE_ORDERS: [usize; 3] = [12, 16, 24];
/// The seeds tried for each source, and the work on each matrix.
const SEEDS: u64 = 500;
const WORK: u64 = 200_000;

/// The evidence of the first success, from the paper's own source if we have it.
fn reach(facts: &PaperFacts, n: usize, k: usize, d: usize) -> Result<Option<Evidence>, Failure> {
    let p = 2 * n - 1;
    let residue = RESIDUE_ORDERS.contains(&n).then(|| extended_quadratic_residue(p)).transpose()?;
    for source in residue.iter().map(Some).chain([None]) {
        let (name, flag) = match source {
            Some(_) => ("the orthogonal matrix of a quadratic residue code", format!("--qr {p}")),
            None => ("a random orthogonal matrix", format!("--random {n}")),
        };
        for seed in 0..SEEDS {
            let matrix = source
                .map_or_else(|| random_matrix(n, seed), |code| orthogonal_matrix(code, seed))?;
            let Ok(Some(rows)) = subset::find(&matrix, k, d, WORK) else { continue };
            let code = Code::span(n, rows.iter().map(|&i| matrix[i].clone()));
            let command =
                format!("lcdcert construct orthogonal {flag} --seed {seed} -k {k} -d {d}");
            let found = facts.code(&code, &format!("rows of {name} span"), &command)?;
            return Ok((found.hull == 0 && found.k == k && found.d >= d).then_some(found.evidence));
        }
    }
    Ok(None)
}

/// Why no rows of any orthogonal matrix of order n > 1 span an [n,k,d] code, if that is plain.
fn obstacle(n: usize, k: usize, d: usize) -> Option<&'static str> {
    match k {
        0 => Some("the entry 0 asks for no code"),
        1 if d == n => Some("the all-one word is orthogonal to no word of odd weight"),
        _ if k + 1 == n && d == 2 => Some("the only such code has no word of odd weight"),
        _ => None,
    }
}

fn sources(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let mut are_self_dual = true;
    let mut evidence = Vec::new();
    for n in RESIDUE_ORDERS {
        let p = 2 * n - 1;
        let command = format!("lcdcert construct qr {p}");
        let code =
            facts.code(&extended_quadratic_residue(p)?, &format!("p = {p} gives"), &command)?;
        are_self_dual &= [code.n, code.k, code.hull] == [2 * n, n, n];
        evidence.push(code.evidence);
    }
    let statement = "Extended quadratic residue codes give self-dual codes, and so orthogonal matrices, for n = 12, 16 and 24.";
    ledger.claim("section-5.4-residue-codes", "Section 5.4", statement).is(are_self_dual, evidence);
    Ok(())
}

pub fn claims(facts: &PaperFacts, tables: &[Claim], ledger: &mut Ledger) -> Result<(), Failure> {
    let mut missed = Vec::new();
    let mut reached = 0;
    let mut inapplicable = 0;
    for audited in tables.iter().filter(|claim| claim.group() == "table2") {
        let Some(entry) = audited.entry.as_ref().filter(|entry| entry.n >= 8) else { continue };
        let (n, d, Ok(k)) = (entry.n, entry.column, entry.printed.parse()) else { continue };
        let obstacle = obstacle(n, k, d);
        let found = if obstacle.is_none() { reach(facts, n, k, d)? } else { None };
        let (origin, not) = match found {
            Some(_) => (Provenance::Reproduced, ""),
            None => (Provenance::NotReproduced, "not "),
        };
        let id = format!("{GROUP}/{n}/{d}");
        let statement =
            format!("LCK[{n},{d}] >= {k}, {not}reached here by rows of an orthogonal matrix");
        let entry = Some(TableEntry { tight: None, ..entry.clone() });
        let mut again = Claim { id, statement, origin, entry, ..audited.clone() };
        if let Some(evidence) = found {
            reached += 1;
            again = Claim { verdict: Verdict::Confirmed, evidence: vec![evidence], ..again };
        } else if let Some(why) = obstacle {
            inapplicable += 1;
            again.evidence.push(Evidence::computed(&format!("the method does not apply: {why}")));
        } else {
            missed.push(format!("({n},{d})"));
            let text = format!("{SEEDS} seeded matrices did not reach it, which refutes nothing");
            again.evidence.push(Evidence::computed(&text));
        }
        ledger.0.push(again);
    }
    sources(facts, ledger)?;
    let statement = "For n >= 8, rows of orthogonal matrices reach the entries of Table 2, other than those that come from \
                     Proposition 3.6: d = n, and d = 2 for odd n.";
    let counts = format!(
        "{reached} of the {} entries were reached, and the method does not apply to {inapplicable}; the claims {GROUP}/N/D give the commands",
        reached + inapplicable + missed.len()
    );
    let claim = ledger.claim("section-5.4-method", "Section 5.4", statement);
    let claim = claim.by_evidence(missed.is_empty(), false, vec![Evidence::certified(&counts, "")]);
    // The paper names no exceptions.
    claim.origin = Provenance::Reading;
    if !missed.is_empty() {
        ledger.computed(&format!("not reached: {}", missed.join(", ")));
    }
    Ok(())
}
