//! Sections 3.1 and 3.3: the elementary bounds, compared with the certified tables.

use super::judge::{Instance, certify, claim, with_correction};
use super::{MAX_N, lengths};
use crate::algebra::code::{Code, Word};
use crate::audit::{Certified, Claim, Evidence};
use crate::engines::construct::self_dual::golay;
use crate::failure::Failure;

/// The pairs (n, k) with 1 <= k <= n <= `most`.
fn triangle(most: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (1..=most).flat_map(|n| (1..=n).map(move |k| (n, k)))
}

/// Section 3.1.
pub fn fixed_dimension(facts: &Certified) -> Vec<Claim> {
    let lcd = |n, k| facts.lcd(n, k);
    let padding = triangle(MAX_N - 1)
        .map(|(n, k)| Instance::dominates([lcd(n + 1, k), lcd(n, k), lcd(n, k)], usize::max));
    let odd = lengths(3)
        .step_by(2)
        .flat_map(|n| [Instance::equals(lcd(n, 1), n), Instance::equals(lcd(n, n - 1), 2)]);
    let even = lengths(2)
        .step_by(2)
        .flat_map(|n| [Instance::equals(lcd(n, 1), n - 1), Instance::equals(lcd(n, n - 1), 1)]);
    let products = triangle(MAX_N).flat_map(|(n, k)| {
        triangle(MAX_N / n).map(move |(m, l)| {
            Instance::dominates([lcd(n * m, k * l), lcd(n, k), lcd(m, l)], |a, b| a * b)
        })
    });
    let sums = triangle(MAX_N).flat_map(|(n, k)| {
        triangle(MAX_N - n).map(move |(m, l)| {
            Instance::dominates([lcd(n + m, k + l), lcd(n, k), lcd(m, l)], usize::min)
        })
    });
    vec![
        claim("lemma-3.1", "Lemma 3.1", "LCD[n+1,k] >= LCD[n,k].")
            .by_cells(&format!("1 <= k <= n < {MAX_N}"), padding),
        claim(
            "proposition-3.2-i",
            "Proposition 3.2(i)",
            "For odd n, LCD[n,1] = n and LCD[n,n-1] = 2.",
        )
        .by_cells(&format!("3 <= n <= {MAX_N} (LCD[1,0] is not defined)"), odd),
        claim(
            "proposition-3.2-ii",
            "Proposition 3.2(ii)",
            "For even n, LCD[n,1] = n - 1 and LCD[n,n-1] = 1.",
        )
        .by_cells(&format!("n <= {MAX_N}"), even),
        claim("lemma-3.3-i", "Lemma 3.3(i)", "LCD[nm,kl] >= LCD[n,k] LCD[m,l].")
            .by_cells(&format!("nm <= {MAX_N}"), products),
        claim("lemma-3.3-ii", "Lemma 3.3(ii)", "LCD[n+m,k+l] >= min(LCD[n,k], LCD[m,l]).")
            .by_cells(&format!("n + m <= {MAX_N}"), sums),
    ]
}

/// Raises `best` to the most words at distance `d` from each other that `size` chosen words and
/// some of `candidates` can make.
fn grow_packing(candidates: &[u32], d: usize, size: usize, best: &mut usize) {
    *best = size.max(*best);
    for (i, word) in candidates.iter().enumerate().rev() {
        if size + i < *best {
            return;
        }
        let far = |other: &u32| (other ^ word).count_ones() as usize >= d;
        grow_packing(
            &candidates[..i].iter().copied().filter(far).collect::<Vec<_>>(),
            d,
            size + 1,
            best,
        );
    }
}

fn unrestricted(facts: &Certified) -> Claim {
    let instances = triangle(5).map(|(n, d)| {
        let mut most = 1;
        grow_packing(&(0..1 << n).collect::<Vec<_>>(), d, 0, &mut most);
        Instance::between(facts.lck(n, d), 0, most.ilog2() as usize)
    });
    claim("section-3.3-unrestricted", "Section 3.3", "LCK[n,d] <= log2 A(n,d).")
        .by_cells("d <= n <= 5", instances)
        .with_evidence(Evidence::computed("A(n,d) comes from an exhaustive search"))
}

/// Proposition 3.7.
fn hamming_and_simplex(facts: &Certified) -> Vec<Claim> {
    let exponents = |least: usize| (least..).take_while(|m| (1 << m) - 1 <= MAX_N);
    let hamming = |m: usize| Instance::below(facts.lck((1 << m) - 1, 3), (1 << m) - m - 1);
    let simplex = |m: usize| Instance::below(facts.lck((1 << m) - 1, 1 << (m - 1)), m);
    let bounds: [(&str, &str, &dyn Fn(usize) -> _); 2] = [
        ("Hamming", "LCK[2^m-1,3] < 2^m - m - 1", &hamming),
        ("simplex", "LCK[2^m-1,2^(m-1)] < m", &simplex),
    ];
    let is_self_orthogonal = |m: usize| {
        let n = (1 << m) - 1;
        Code::span(n, (0..m).map(|i| Word::from_fn(n, |j| (j + 1) >> i & 1 == 1))).hull_dimension()
            == m
    };
    let good: Vec<String> =
        (2..=10).filter(|&m| is_self_orthogonal(m)).map(|m| m.to_string()).collect();
    let reason = Evidence::computed(format!(
        "of m = 2 to 10, the simplex code is self-orthogonal for m = {}",
        good.join(", ")
    ));
    let range = format!("2^m - 1 <= {MAX_N}");
    let judge = |(name, bound, instance): (&str, &str, &dyn Fn(usize) -> _)| {
        let printed = claim(
            &format!("proposition-3.7-{}", name.to_lowercase()),
            &format!("Proposition 3.7, {name} code"),
            format!("For m > 1, {bound}."),
        )
        .by_cells(&range, exponents(2).map(instance))
        .with_evidence(reason.clone());
        with_correction(printed, &format!("For m > 2, {bound}."), |claim| {
            claim.by_cells(&range, exponents(3).map(instance))
        })
    };
    bounds.into_iter().flat_map(judge).collect()
}

/// Proposition 3.8.
fn golay_bounds(facts: &Certified) -> Result<[Claim; 2], Failure> {
    let command = "lcdcert construct golay";
    let extended = certify(&golay(), "the extended Golay code is", command)?;
    let punctured = golay().punctured(23);
    let command = format!("{command} | lcdcert construct puncture - 24");
    let perfect = certify(&punctured, "the punctured Golay code is", &command)?;
    let even = certify(
        &punctured.dual(),
        "its dual is",
        &format!("{command} | lcdcert construct dual -"),
    )?;
    let command = "lcdcert construct golay | lcdcert construct shorten - 24 | lcdcert construct puncture - 23 | lcdcert construct pad -";
    let other = certify(
        &golay().shortened(23).punctured(22).padded(1),
        "shortening, puncturing and padding give",
        command,
    )?;
    Ok([
        claim("proposition-3.8-24", "Proposition 3.8, length 24", "LCK[24,8] < 12.")
            .by_cell(&Instance::below(facts.lck(24, 8), 12))
            .with_evidence(extended.evidence),
        claim("proposition-3.8-23", "Proposition 3.8, length 23", "LCK[23,7] < 11.")
            .by_cell(&Instance::below(facts.lck(23, 7), 11))
            .with_evidence(perfect.evidence)
            .with_evidence(even.evidence)
            .with_evidence(other.evidence)
            .with_failing_argument(
                "The punctured Golay code has dimension 12, so its uniqueness gives only LCK[23,7] < 12. \
                 Codes of dimension 11 and distance at least 7 are not unique, and need an argument of their own.",
            ),
    ])
}

fn griesmer(facts: &Certified) -> Claim {
    let length = |k: usize, d: usize| (0..k).map(|i| d.div_ceil(1 << i)).sum::<usize>();
    let pairs = lengths(4).step_by(4).flat_map(|d| lengths(1).map(move |k| (k, d)));
    let instances = pairs
        .filter(|&(k, d)| length(k, d) <= MAX_N)
        .map(|(k, d)| Instance::below(facts.lck(length(k, d), d), k));
    let statement = "If 4 divides d, then LCK[g(k,d),d] < k, where g(k,d) is the Griesmer length.";
    claim("proposition-3.9", "Proposition 3.9", statement)
        .by_cells(&format!("g(k,d) <= {MAX_N}"), instances)
}

/// Section 3.3.
pub fn fixed_distance(facts: &Certified) -> Result<Vec<Claim>, Failure> {
    let is = |n, d, value| Instance::equals(facts.lck(n, d), value);
    let odd = lengths(3).step_by(2).flat_map(|n| [is(n, n, 1), is(n, 2, n - 1)]);
    let even = lengths(2).step_by(2).flat_map(|n| [is(n, n, 0), is(n, 2, n - 2)]);
    let range = format!("n <= {MAX_N}");
    let mut claims = vec![
        unrestricted(facts),
        claim("proposition-3.5", "Proposition 3.5", "LCK[n,1] = n.")
            .by_cells(&range, lengths(1).map(|n| is(n, 1, n))),
        claim(
            "proposition-3.6-odd",
            "Proposition 3.6",
            "For odd n, LCK[n,n] = 1 and LCK[n,2] = n - 1.",
        )
        .by_cells(&format!("3 <= {range}"), odd),
        claim(
            "proposition-3.6-even",
            "Proposition 3.6",
            "For even n, LCK[n,n] = 0 and LCK[n,2] = n - 2.",
        )
        .by_cells(&range, even),
    ];
    claims.extend(hamming_and_simplex(facts));
    claims.extend(golay_bounds(facts)?);
    claims.push(griesmer(facts));
    Ok(claims)
}
