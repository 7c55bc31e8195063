//! Reads a solver's LRAT proof, in text or binary, and keeps only what the empty clause rests on.
//!
//! Nothing here is trusted: the checker replays the result.

use crate::check::rules::sat::cnf::Cnf;
use std::collections::HashMap;
use std::fmt::Write;

/// A proof as it goes into a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TrimmedProof {
    /// Text LRAT without deletions, numbered consecutively after the formula.
    pub lrat: String,
    /// The lines of the untrimmed proof that resolve two longer clauses or end it. Varisat writes
    /// one for each conflict; a solver that also simplifies its formula writes more.
    pub conflicts: u64,
}

struct Lemma {
    id: i64,
    literals: Vec<i64>,
    hints: Vec<i64>,
}

/// The numbers before the next 0.
fn list(numbers: &mut impl Iterator<Item = Result<i64, String>>) -> Result<Vec<i64>, String> {
    let mut list = Vec::new();
    loop {
        match numbers.next().ok_or("truncated: expected a closing 0")?? {
            0 => return Ok(list),
            number => list.push(number),
        }
    }
}

fn lemma(numbers: &mut impl Iterator<Item = Result<i64, String>>) -> Result<Lemma, String> {
    let id = numbers.next().ok_or("truncated: expected a clause number")??;
    Ok(Lemma { id, literals: list(numbers)?, hints: list(numbers)? })
}

fn read_text(bytes: &[u8]) -> Result<Vec<Lemma>, String> {
    let text = String::from_utf8_lossy(bytes);
    let mut lemmas = Vec::new();
    for (line, text) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        let words = text.split_ascii_whitespace();
        let mut start = words.clone();
        if start.next().is_none_or(|word| word == "c") || start.next() == Some("d") {
            continue;
        }
        let mut numbers = words.map(|word| {
            word.parse().map_err(|_| format!("expected a number, found \"{word:.20}\""))
        });
        lemmas.push(lemma(&mut numbers).map_err(|cause| format!("line {line}: {cause}"))?);
        if numbers.next().is_some() {
            return Err(format!("line {line}: expected the end of the line after the closing 0"));
        }
    }
    Ok(lemmas)
}

/// A number of binary LRAT: seven bits a byte, the lowest first, and the sign lowest of all.
fn binary_number(bytes: &mut std::slice::Iter<u8>) -> Option<Result<i64, String>> {
    let mut code = 0;
    for shift in (0..63).step_by(7) {
        let byte = bytes.next()?;
        code |= i64::from(byte & 0x7f) << shift;
        if byte & 0x80 == 0 {
            return Some(Ok(if code % 2 == 0 { code / 2 } else { -(code / 2) }));
        }
    }
    Some(Err("a number has more than 63 bits".to_owned()))
}

fn read_binary(bytes: &[u8]) -> Result<Vec<Lemma>, String> {
    let mut rest = bytes.iter();
    let mut lemmas = Vec::new();
    while let Some(&kind) = rest.next() {
        let offset = bytes.len() - rest.len() - 1;
        let mut numbers = std::iter::from_fn(|| binary_number(&mut rest));
        let outcome = match kind {
            b'a' => lemma(&mut numbers).map(|lemma| lemmas.push(lemma)),
            b'd' => list(&mut numbers).map(drop),
            _ => Err(format!("expected 'a' or 'd' of binary LRAT, found {kind:#04x}")),
        };
        outcome.map_err(|cause| format!("byte {offset}: {cause}"))?;
    }
    Ok(lemmas)
}

/// Trims and renumbers `proof`, which is meant to refute `formula`.
pub fn trim(formula: &Cnf, proof: &[u8]) -> Result<TrimmedProof, String> {
    let is_binary = matches!(proof.first(), Some(b'a' | b'd'));
    let lemmas = if is_binary { read_binary(proof)? } else { read_text(proof)? };
    let last = lemmas.iter().position(|lemma| lemma.literals.is_empty());
    let lemmas = &lemmas[..=last.ok_or("the proof never derives the empty clause")?];

    // From here on a clause is known by its position: the formula from 0, then the lemmas.
    let given = formula.clauses().len();
    let mut lengths: Vec<usize> = formula.clauses().map(<[_]>::len).collect();
    let mut positions = HashMap::new();
    let mut premises = Vec::new();
    let mut conflicts = 0;
    for Lemma { id, literals, hints } in lemmas {
        let position = |hint: &i64| {
            let in_formula = usize::try_from(*hint).ok().filter(|id| (1..=given).contains(id));
            positions.get(hint).copied().or(in_formula.map(|id| id - 1)).ok_or(*hint)
        };
        let found: Result<Vec<usize>, i64> = hints.iter().map(position).collect();
        // Removing false literals from a single clause is bookkeeping, not a conflict.
        let resolved = found.iter().flatten().filter(|&&premise| lengths[premise] > 1).count();
        conflicts += u64::from(resolved > 1 || literals.is_empty());
        premises.push(found);
        positions.insert(*id, lengths.len());
        lengths.push(literals.len());
    }

    let mut needed = vec![false; lengths.len()];
    needed[lengths.len() - 1] = true;
    for (i, (Lemma { id, .. }, found)) in lemmas.iter().zip(&premises).enumerate().rev() {
        match found {
            _ if !needed[given + i] => {}
            Ok(found) => found.iter().for_each(|&premise| needed[premise] = true),
            Err(..0) => return Err(format!("clause {id}: RAT steps are not supported")),
            Err(hint) => return Err(format!("clause {id}: there is no earlier clause {hint}")),
        }
    }

    let mut ids = Vec::from_iter(1..=given);
    let mut next = given + 1;
    let mut lrat = String::new();
    for ((lemma, found), &needed) in lemmas.iter().zip(&premises).zip(&needed[given..]) {
        ids.push(next);
        if needed {
            // Sorted literals compress better.
            let mut literals = lemma.literals.clone();
            literals.sort_unstable_by_key(|literal| literal.unsigned_abs());
            let hints = found.iter().flatten().map(|&premise| ids[premise] as i64);
            for number in [next as i64].into_iter().chain(literals).chain([0]).chain(hints) {
                let _ = write!(lrat, "{number} ");
            }
            lrat.push_str("0\n");
            next += 1;
        }
    }
    Ok(TrimmedProof { lrat, conflicts })
}
