//! Section 5.4: which entries of Table 2 the orthogonal-matrix method reaches here.
//!
//! We lack the paper's database of self-dual codes, so random matrices stand in for it. A miss
//! refutes nothing: such an entry keeps the verdict that the certified table gave it.

use super::judge::{certify, claim};
use crate::algebra::code::Code;
use crate::audit::{Claim, Evidence, Origin, TableEntry, Verdict};
use crate::engines::construct::orthogonal::random_matrix;
use crate::engines::construct::self_dual::{extended_quadratic_residue, orthogonal_matrix};
use crate::engines::construct::subset;
use crate::failure::Failure;

pub const GROUP: &str = "table2-orthogonal";

/// The orders for which the paper takes an extended quadratic residue code.
const RESIDUE_ORDERS: [usize; 3] = [12, 16, 24];
/// The seeds tried for each source, and the work on each matrix.
const SEEDS: u64 = 500;
const WORK: u64 = 200_000;

/// The evidence of the first success, from the paper's own source if we have it.
fn reach(n: usize, k: usize, d: usize) -> Result<Option<Evidence>, Failure> {
    let residue =
        RESIDUE_ORDERS.contains(&n).then(|| extended_quadratic_residue(2 * n - 1)).transpose()?;
    for source in residue.iter().map(Some).chain([None]) {
        for seed in 0..SEEDS {
            let matrix = source
                .map_or_else(|| random_matrix(n, seed), |code| orthogonal_matrix(code, seed))?;
            let Ok(Some(rows)) = subset::find(&matrix, k, d, WORK) else { continue };
            let (name, flag) = match source {
                Some(_) => (
                    "the orthogonal matrix of a quadratic residue code",
                    format!("--qr {}", 2 * n - 1),
                ),
                None => ("a random orthogonal matrix", format!("--random {n}")),
            };
            let code = Code::span(n, rows.iter().map(|&i| matrix[i].clone()));
            let command =
                format!("lcdcert construct orthogonal {flag} --seed {seed} -k {k} -d {d}");
            let found = certify(&code, &format!("rows of {name} span"), &command)?;
            let [_, dimension, distance] = found.parameters;
            return Ok(
                (found.hull == 0 && dimension == k && distance >= d).then_some(found.evidence)
            );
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

fn sources() -> Result<Claim, Failure> {
    let code = |n: usize| {
        let p = 2 * n - 1;
        certify(
            &extended_quadratic_residue(p)?,
            &format!("p = {p} gives"),
            &format!("lcdcert construct qr {p}"),
        )
    };
    let codes = RESIDUE_ORDERS.into_iter().map(code).collect::<Result<Vec<_>, Failure>>()?;
    let are_self_dual = codes
        .iter()
        .zip(RESIDUE_ORDERS)
        .all(|(code, n)| code.hull == n && code.parameters[..2] == [2 * n, n]);
    let statement = "Extended quadratic residue codes give self-dual codes, and so orthogonal matrices, for n = 12, 16 and 24.";
    Ok(claim("section-5.4-residue-codes", "Section 5.4", statement)
        .is(are_self_dual, codes.into_iter().map(|code| code.evidence)))
}

pub fn claims(tables: &[Claim]) -> Result<Vec<Claim>, Failure> {
    let mut claims = Vec::new();
    let mut missed = Vec::new();
    let mut reached = 0;
    for audited in tables.iter().filter(|claim| claim.group() == "table2") {
        let Some(entry) = audited.entry.as_ref().filter(|entry| entry.n >= 8) else { continue };
        let (n, d, Ok(k)) = (entry.n, entry.column, entry.printed.parse()) else { continue };
        let obstacle = obstacle(n, k, d);
        let found = if obstacle.is_none() { reach(n, k, d)? } else { None };
        let statement = format!(
            "LCK[{n},{d}] >= {k}, {}reached here by rows of an orthogonal matrix",
            if found.is_some() { "" } else { "not " }
        );
        let entry = Some(TableEntry { tight: None, ..entry.clone() });
        let origin = if found.is_some() { Origin::Reproduced } else { Origin::NotReproduced };
        let claim =
            Claim { id: format!("{GROUP}/{n}/{d}"), statement, origin, entry, ..audited.clone() };
        reached += usize::from(found.is_some());
        claims.push(match (found, obstacle) {
            (Some(evidence), _) => {
                Claim { verdict: Verdict::Confirmed, evidence: vec![evidence], ..claim }
            }
            (None, Some(obstacle)) => claim.with_evidence(Evidence::computed(format!(
                "the method does not apply: {obstacle}"
            ))),
            (None, None) => {
                missed.push(format!("({n},{d})"));
                claim.with_evidence(Evidence::computed(format!(
                    "{SEEDS} seeded matrices did not reach it, which refutes nothing"
                )))
            }
        });
    }
    let statement = "For n >= 8, rows of orthogonal matrices reach the entries of Table 2, other than those that come from \
                     Proposition 3.6: d = n, and d = 2 for odd n.";
    let summary = claim("section-5.4-method", "Section 5.4", statement);
    let counts = format!(
        "{reached} of the {} entries were reached, and the method does not apply to {}; the claims {GROUP}/N/D give the commands",
        claims.len(),
        claims.len() - reached - missed.len()
    );
    let evidence = [Evidence::certified(counts, "")];
    claims.push(sources()?);
    let summary = match &missed[..] {
        [] => summary.is(true, evidence),
        _ => summary
            .undecided(evidence)
            .with_evidence(Evidence::computed(format!("not reached: {}", missed.join(", ")))),
    };
    // The paper names no exceptions.
    claims.push(summary.on_our_reading());
    Ok(claims)
}
