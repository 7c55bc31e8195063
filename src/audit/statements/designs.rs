//! Section 5.3: the code of the incidence matrix of a 2-design.

use super::judge::{Ledger, counterexample};
use crate::audit::Evidence;
use crate::audit::facts::{CertifiedCode, PaperFacts};
use crate::engines::construct::design::{Design, DesignParameters, common_blocks, families};
use crate::failure::Failure;
use rug::Integer;
use rug::ops::Pow;

const MAX_POINTS: usize = 19;
const MAX_BLOCKS: usize = 130;

/// The built-in designs within the limits, smallest first, with their flags for `construct design`.
fn catalogue() -> Vec<(String, Design)> {
    let mut designs = Vec::new();
    for v in 3..=MAX_POINTS {
        let sizes = (2..v).filter(|&k| Integer::from(v).binomial(k as u32) <= MAX_BLOCKS);
        designs.extend(sizes.map(|k| (format!("--complete {v} {k}"), families::complete(v, k))));
        designs.push((format!("--paley {v}"), families::paley(v)));
        designs.push((format!("--steiner {v}"), families::steiner(v)));
    }
    let spaces = (2..=4).flat_map(|m| (2..=4usize).map(move |q| (m, q)));
    for (m, q) in spaces.filter(|&(m, q)| q.pow(m as u32) <= MAX_POINTS) {
        designs.push((format!("--projective {m} {q}"), families::projective(m, q)));
        designs.push((format!("--affine {m} {q}"), families::affine(m, q)));
    }
    // A family refuses the parameters for which it has no member.
    let mut designs: Vec<(String, Design)> =
        designs.into_iter().filter_map(|(flags, design)| Some((flags, design.ok()?))).collect();
    for (flag, derive) in
        [("--residual", Design::residual as fn(&Design) -> _), ("--complement", Design::complement)]
    {
        let others = designs.iter().filter(|(flags, _)| !flags.starts_with("--complete"));
        let derived: Vec<_> = others
            .filter_map(|(flags, design)| Some((format!("{flags} {flag}"), derive(design).ok()?)))
            .collect();
        designs.extend(derived);
    }
    designs.retain(|(_, design)| {
        design.parameters().v <= MAX_POINTS && design.parameters().b <= MAX_BLOCKS
    });
    designs.sort_by_key(|(_, design)| (design.parameters().v, design.parameters().b));
    designs
}

/// det(Q Qᵀ) by Bareiss's elimination. The matrix is positive definite, so no pivot is zero.
fn gram_determinant(design: &Design) -> Integer {
    let rows = design.incidence();
    let mut matrix: Vec<Vec<Integer>> =
        rows.iter().map(|a| rows.iter().map(|b| common_blocks(a, b).into()).collect()).collect();
    let mut previous = Integer::from(1);
    while let Some(mut last) = matrix.pop() {
        let pivot = last.pop().unwrap_or_default();
        for row in &mut matrix {
            let factor = row.pop().unwrap_or_default();
            for (entry, other) in row.iter_mut().zip(&last) {
                *entry = (Integer::from(&*entry * &pivot) - &factor * other) / &previous;
            }
        }
        previous = pivot;
    }
    previous
}

fn printed_distance(DesignParameters { r, lambda, .. }: &DesignParameters) -> usize {
    2 * (r - lambda)
}

pub fn claims(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let designs = catalogue();
    let range = format!(
        "the designs of `lcdcert construct design` with v <= {MAX_POINTS} and b <= {MAX_BLOCKS}"
    );
    let mut codes = Vec::new();
    for (flags, design) in designs.iter().filter(|(_, design)| design.parameters().promise_lcd()) {
        let parameters = design.parameters();
        let distance = printed_distance(&parameters);
        let subject = format!("a {parameters} design has 2(r - lambda) = {distance}, and gives");
        let command = format!("lcdcert construct design {flags}");
        codes.push((parameters, facts.code(&design.code(), &subject, &command)?));
    }
    let against = |holds: fn(&DesignParameters, &CertifiedCode) -> bool| {
        let found = codes.iter().find(|(design, code)| !holds(design, code));
        found.map(|(design, _)| counterexample(design))
    };

    let statement = "If rk(r - lambda) is odd, the incidence matrix of a 2-(v,k,lambda) design generates an LCD [b,v] code.";
    let found = against(|design, code| code.hull == 0 && [code.n, code.k] == [design.b, design.v]);
    ledger.claim("theorem-5.5", "Theorem 5.5", statement).unless(&range, codes.len(), found);

    let statement = "The incidence matrix Q of a 2-design has det(Q Q^T) = rk(r - lambda)^(v-1).";
    let found = designs.iter().find_map(|(_, design)| {
        let DesignParameters { v, k, r, lambda, .. } = design.parameters();
        let printed = Integer::from(r - lambda).pow(v as u32 - 1) * r * k;
        (gram_determinant(design) != printed).then(|| counterexample(&design.parameters()))
    });
    let claim = ledger.claim("theorem-5.5-determinant", "Theorem 5.5, proof", statement);
    claim.unless(&range, designs.len(), found);

    let statement = "The LCD code of the design has minimum distance at least 2(r - lambda).";
    let failures = codes.iter().filter(|(design, code)| code.d < printed_distance(design));
    let found = failures.clone().next().map(|(design, code)| {
        let mut evidence = vec![code.evidence.clone()];
        // The smallest counterexample may be symmetric, and so give the whole space.
        let proper = failures.clone().find(|(other, _)| other.b > other.v && design.b == design.v);
        evidence.extend(proper.map(|(_, code)| code.evidence.clone()));
        let share = format!("{} of the {}", failures.count(), codes.len());
        evidence.push(Evidence::computed(&format!("the bound fails for {share} designs tested")));
        evidence
    });
    let claim = ledger.claim("theorem-5.5-distance", "Theorem 5.5, proof", statement);
    claim.unless(&range, codes.len(), found);
    let correction = "The minimum distance is at most 2(r - lambda), the weight of a sum of two rows, and at most r. \
                      For a symmetric design that meets the hypothesis the code is the whole space, of distance 1.";
    let found = against(|design, code| {
        code.d <= if design.b == design.v { 1 } else { printed_distance(design).min(design.r) }
    });
    ledger.correction(correction).unless(&range, codes.len(), found);
    Ok(())
}
