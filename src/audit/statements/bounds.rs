//! Sections 3.1 and 3.3: the elementary bounds, compared with the certified tables.

use super::cliques::cliques;
use super::judge::{Instance, Ledger, MAX_N};
use crate::algebra::code::{Code, Word};
use crate::audit::facts::PaperFacts;
use crate::audit::words::joined;
use crate::engines::construct::self_dual::golay;
use crate::failure::Failure;

/// The pairs (n, k) with 1 <= k <= n <= `most`.
fn triangle(most: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..=most).flat_map(|n| (1..=n).map(move |k| (n, k)))
}

/// The `instances` of every second length from `least`.
fn alternate<'a>(
    least: usize,
    instances: &dyn Fn(usize) -> [Instance<'a>; 2],
) -> Vec<Instance<'a>> {
    (least..=MAX_N).step_by(2).flat_map(instances).collect()
}

/// Section 3.1.
pub fn fixed_dimension(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let lcd = |n, k| facts.lcd(n, k);
    let is = |n, k, value| Instance::equals(lcd(n, k), value);
    let padding = triangle(MAX_N - 1)
        .map(|(n, k)| Instance::dominates([lcd(n + 1, k), lcd(n, k), lcd(n, k)], usize::max));
    let claim = ledger.claim("lemma-3.1", "Lemma 3.1", "LCD[n+1,k] >= LCD[n,k].");
    claim.by_cells(&format!("1 <= k <= n < {MAX_N}"), padding.collect());

    let statement = "For odd n, LCD[n,1] = n and LCD[n,n-1] = 2.";
    let range = format!("3 <= n <= {MAX_N} (LCD[1,0] is not defined)");
    let odd = alternate(3, &|n| [is(n, 1, n), is(n, n - 1, 2)]);
    ledger.claim("proposition-3.2-i", "Proposition 3.2(i)", statement).by_cells(&range, odd);

    let statement = "For even n, LCD[n,1] = n - 1 and LCD[n,n-1] = 1.";
    let range = format!("n <= {MAX_N}");
    let even = alternate(2, &|n| [is(n, 1, n - 1), is(n, n - 1, 1)]);
    ledger.claim("proposition-3.2-ii", "Proposition 3.2(ii)", statement).by_cells(&range, even);

    let products = triangle(MAX_N).flat_map(|(n, k)| {
        let cells = move |(m, l)| [lcd(n * m, k * l), lcd(n, k), lcd(m, l)];
        triangle(MAX_N / n).map(move |other| Instance::dominates(cells(other), |a, b| a * b))
    });
    let claim = ledger.claim("lemma-3.3-i", "Lemma 3.3(i)", "LCD[nm,kl] >= LCD[n,k] LCD[m,l].");
    claim.by_cells(&format!("nm <= {MAX_N}"), products.collect());

    let sums = triangle(MAX_N).flat_map(|(n, k)| {
        let cells = move |(m, l)| [lcd(n + m, k + l), lcd(n, k), lcd(m, l)];
        triangle(MAX_N - n).map(move |other| Instance::dominates(cells(other), usize::min))
    });
    let statement = "LCD[n+m,k+l] >= min(LCD[n,k], LCD[m,l]).";
    let claim = ledger.claim("lemma-3.3-ii", "Lemma 3.3(ii)", statement);
    claim.by_cells(&format!("n + m <= {MAX_N}"), sums.collect());
    Ok(())
}

fn unrestricted(facts: &PaperFacts, ledger: &mut Ledger) {
    let instances = triangle(5).map(|(n, d)| {
        let words = Vec::from_iter(0..1u32 << n);
        let far = |a: &u32, b: &u32| (a ^ b).count_ones() as usize >= d;
        let most = (0..=n).rfind(|k| !cliques(&words, 1 << k, &far).is_empty());
        Instance::at_most(facts.lck(n, d), most.unwrap_or(0))
    });
    let claim = ledger.claim("section-3.3-unrestricted", "Section 3.3", "LCK[n,d] <= log2 A(n,d).");
    claim.by_cells("d <= n <= 5", instances.collect());
    ledger.computed("A(n,d) comes from an exhaustive search");
}

/// Proposition 3.7.
fn hamming_and_simplex(facts: &PaperFacts, ledger: &mut Ledger) {
    let hamming = |m: usize| Instance::at_most(facts.lck((1 << m) - 1, 3), (1 << m) - m - 2);
    let simplex = |m: usize| Instance::at_most(facts.lck((1 << m) - 1, 1 << (m - 1)), m - 1);
    let is_self_orthogonal = |&m: &usize| {
        let n = (1 << m) - 1;
        let rows = (0..m).map(|i| Word::from_fn(n, |j| (j + 1) >> i & 1 == 1));
        Code::span(n, rows).hull_dimension() == m
    };
    let good = joined((2..=10).filter(is_self_orthogonal), ", ");
    let reason = format!("of m = 2 to 10, the simplex code is self-orthogonal for m = {good}");
    let range = format!("2^m - 1 <= {MAX_N}");
    let mut judge = |name: &str, bound: &str, instance: &dyn Fn(usize) -> _| {
        let from = |least: usize| (least..=(MAX_N + 1).ilog2() as usize).map(instance).collect();
        let id = format!("proposition-3.7-{}", name.to_lowercase());
        let place = format!("Proposition 3.7, {name} code");
        ledger.claim(&id, &place, &format!("For m > 1, {bound}.")).by_cells(&range, from(2));
        ledger.computed(&reason);
        ledger.correction(&format!("For m > 2, {bound}.")).by_cells(&range, from(3));
    };
    judge("Hamming", "LCK[2^m-1,3] < 2^m - m - 1", &hamming);
    judge("simplex", "LCK[2^m-1,2^(m-1)] < m", &simplex);
}

/// Proposition 3.8.
fn golay_bounds(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    let evidence = |code: &Code, subject: &str, steps: &[&str]| {
        let command = [&["lcdcert construct golay"], steps].concat().join(" | lcdcert construct ");
        facts.code(code, subject, &command).map(|code| code.evidence)
    };
    let claim = ledger.claim("proposition-3.8-24", "Proposition 3.8, length 24", "LCK[24,8] < 12.");
    let claim = claim.by_cell(&Instance::at_most(facts.lck(24, 8), 11));
    claim.evidence.push(evidence(&golay(), "the extended Golay code is", &[])?);

    let claim = ledger.claim("proposition-3.8-23", "Proposition 3.8, length 23", "LCK[23,7] < 11.");
    let perfect = golay().punctured(23);
    let other = golay().shortened(23).punctured(22).padded(1);
    let steps = ["shorten - 24", "puncture - 23", "pad -"];
    claim.by_cell(&Instance::at_most(facts.lck(23, 7), 10)).evidence.extend([
        evidence(&perfect, "the punctured Golay code is", &["puncture - 24"])?,
        evidence(&perfect.dual(), "its dual is", &["puncture - 24", "dual -"])?,
        evidence(&other, "shortening, puncturing and padding give", &steps)?,
    ]);
    ledger.argument_fails(
        "The punctured Golay code has dimension 12, so its uniqueness gives only LCK[23,7] < 12. \
         Codes of dimension 11 and distance at least 7 are not unique, and need an argument of their own.",
    );
    Ok(())
}

fn griesmer(facts: &PaperFacts, ledger: &mut Ledger) {
    let length = |k: usize, d: usize| (0..k).map(|i| d.div_ceil(1 << i)).sum::<usize>();
    let pairs = (4..=MAX_N).step_by(4).flat_map(|d| (1..=MAX_N).map(move |k| (k, d)));
    let instances = pairs
        .filter(|&(k, d)| length(k, d) <= MAX_N)
        .map(|(k, d)| Instance::at_most(facts.lck(length(k, d), d), k - 1));
    let statement = "If 4 divides d, then LCK[g(k,d),d] < k, where g(k,d) is the Griesmer length.";
    let claim = ledger.claim("proposition-3.9", "Proposition 3.9", statement);
    claim.by_cells(&format!("g(k,d) <= {MAX_N}"), instances.collect());
}

/// Section 3.3.
pub fn fixed_distance(facts: &PaperFacts, ledger: &mut Ledger) -> Result<(), Failure> {
    unrestricted(facts, ledger);
    let is = |n, d, value| Instance::equals(facts.lck(n, d), value);
    let range = format!("n <= {MAX_N}");
    let claim = ledger.claim("proposition-3.5", "Proposition 3.5", "LCK[n,1] = n.");
    claim.by_cells(&range, (1..=MAX_N).map(|n| is(n, 1, n)).collect());

    let statement = "For odd n, LCK[n,n] = 1 and LCK[n,2] = n - 1.";
    let claim = ledger.claim("proposition-3.6-odd", "Proposition 3.6", statement);
    claim.by_cells(&format!("3 <= {range}"), alternate(3, &|n| [is(n, n, 1), is(n, 2, n - 1)]));

    let statement = "For even n, LCK[n,n] = 0 and LCK[n,2] = n - 2.";
    let claim = ledger.claim("proposition-3.6-even", "Proposition 3.6", statement);
    claim.by_cells(&range, alternate(2, &|n| [is(n, n, 0), is(n, 2, n - 2)]));

    hamming_and_simplex(facts, ledger);
    golay_bounds(facts, ledger)?;
    griesmer(facts, ledger);
    Ok(())
}
