//! A linear program in full: each case, the rows that close it, their multipliers, and their sum.

use super::twisted;
use crate::audit::words::{joined, listed};
use crate::check::Family;
use crate::check::rules::lp::system::{Case, System};
use crate::check::rules::lp::{Farkas, Quantity};
use crate::engines::lp::trim::{ClosedCase, trimmed};
use crate::report::document::{Passage, Summand};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

/// The most values of the Gauss sum that are listed.
const MOST_SIGNATURES: usize = 12;

/// `terms` times the unknowns is at least `constant`, or equal to it.
#[derive(Clone)]
struct Row {
    terms: Vec<BigInt>,
    constant: BigInt,
    is_equation: bool,
}

impl Row {
    fn add(&mut self, other: &Row, multiplier: &BigInt) {
        self.terms.iter_mut().zip(&other.terms).for_each(|(sum, term)| *sum += multiplier * term);
        self.constant += multiplier * &other.constant;
    }

    /// Divides by the common factor of its numbers, and returns that.
    fn reduce(&mut self) -> BigInt {
        let factor =
            self.terms.iter().chain([&self.constant]).fold(BigInt::ZERO, |a, b| gcd(&a, b));
        let factor = factor.max(BigInt::one());
        self.terms.iter_mut().chain([&mut self.constant]).for_each(|number| *number /= &factor);
        factor
    }

    fn text(&self, system: &System) -> String {
        let mut text = String::new();
        for (c, &unknown) in self.terms.iter().zip(&system.unknowns).filter(|(c, _)| !c.is_zero()) {
            text += match (text.is_empty(), c.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            text.extend((!c.abs().is_one()).then(|| format!("{} ", c.abs())));
            text += &system.quantities[unknown].name.to_string();
        }
        let relation = if self.is_equation { "=" } else { ">=" };
        format!("{} {relation} {}", if text.is_empty() { "0" } else { &text }, self.constant)
    }
}

fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    if b.is_zero() { a.abs() } else { b.abs() / BigRational::new(a.clone(), b.abs()).denom() }
}

/// The bound on a quantity that a multiplier of this sign takes, with the unknowns that the case
/// fixes put in. Returns it with its multiplier, which is positive unless it is an equation.
fn bound(system: &System, case: &Case, quantity: usize, y: &BigInt) -> (BigInt, Row, String) {
    let own = &system.quantities[quantity];
    let is_equation = case.lower[quantity] == case.upper[quantity];
    let (sign, relation, value) = match (is_equation, y.is_negative()) {
        (true, _) => (1, "=", &case.lower[quantity]),
        (false, false) => (1, ">=", &case.lower[quantity]),
        (false, true) => (-1, "<=", &case.upper[quantity]),
    };
    let mut row = Row { terms: Vec::new(), constant: value * &own.scale * sign, is_equation };
    for (i, &unknown) in system.unknowns.iter().enumerate() {
        let coefficient = own.row.get(i).map_or(BigInt::ZERO, |c| c * sign);
        let is_fixed = case.lower[unknown] == case.upper[unknown];
        if is_fixed {
            row.constant -= &coefficient * &case.lower[unknown];
        }
        row.terms.push(if is_fixed { BigInt::ZERO } else { coefficient });
    }
    (y * sign * row.reduce(), row, format!("{} {relation} {value}", own.name))
}

/// The rows of the proof, and then the bounds on the unknowns that leave no positive coefficient.
fn summands(system: &System, ClosedCase { case, multipliers, .. }: &ClosedCase) -> Vec<Summand> {
    let zero = vec![BigInt::ZERO; system.unknowns.len()];
    let nothing = Row { terms: zero, constant: BigInt::ZERO, is_equation: false };
    let sum_of = |rows: &[(BigInt, Row, String)]| {
        let mut sum = nothing.clone();
        rows.iter().for_each(|(y, row, _)| sum.add(row, y));
        sum
    };
    let mut rows = Vec::from_iter(multipliers.iter().map(|(q, y)| bound(system, case, *q, y)));
    for (c, &unknown) in sum_of(&rows).terms.iter().zip(&system.unknowns) {
        let matters = c.is_positive() || (c.is_negative() && case.lower[unknown].is_positive());
        rows.extend(matters.then(|| bound(system, case, unknown, &-c)));
    }
    rows.retain(|(_, row, _)| !row.constant.is_zero() || row.terms.iter().any(|c| !c.is_zero()));
    let common = rows.iter().fold(BigInt::ZERO, |common, (y, ..)| gcd(&common, y));
    rows.iter_mut().for_each(|(y, ..)| *y /= &common);
    let sum =
        Summand { multiplier: None, inequality: sum_of(&rows).text(system), source: String::new() };
    let summand = |(y, row, source): (BigInt, Row, String)| Summand {
        multiplier: Some(y.to_string()),
        inequality: row.text(system),
        source,
    };
    rows.into_iter().map(summand).chain([sum]).collect()
}

/// What the splits on the way to a case leave of their quantities.
fn conditions(system: &System, own: &ClosedCase) -> String {
    let mut clauses = Vec::new();
    for (quantity, value, is_high) in own.splits.iter().rev() {
        let name = system.quantities[*quantity].name;
        let is_fixed = own.case.lower[*quantity] == own.case.upper[*quantity];
        let (start, end) = match (is_fixed && !own.case.signatures.is_empty(), is_high) {
            (true, _) => (format!("{name} = "), own.case.lower[*quantity].clone()),
            (false, true) => (format!("{name} >= "), value + 1),
            (false, false) => (format!("{name} <= "), value.clone()),
        };
        // A later split on the same side is the tighter one.
        if !clauses.iter().any(|clause: &String| clause.starts_with(&start)) {
            clauses.insert(0, format!("{start}{end}"));
        }
    }
    listed(&clauses)
}

/// The definition of each kind of quantity that the cases name (`docs/specification/lp.md`).
fn definitions(system: &System, root: &Case, used: &[Quantity]) -> Vec<String> {
    let family = system.family;
    let [n, k, _] = family.parameters();
    let has = |kind: fn(&Quantity) -> bool| used.iter().any(kind);
    let hull = usize::from(family.max_hull() > 0 && k % 2 == 1);
    let word = match hull {
        0 => "the one codeword u for which u + (1,...,1) lies in the dual",
        _ => "the nonzero word u of the hull",
    };
    let t = (k + hull).div_ceil(2);
    let phases = if (k - hull) % 2 == 0 { "1, 0, -1, 0" } else { "1, 1, -1, -1" };
    let triples = root.signatures.iter().map(|own| format!("({})", joined(own, ", ")));
    let values = match root.signatures.len() {
        1..=MOST_SIGNATURES => format!(" So (odd, re, im) is {}.", joined(triples, " or ")),
        _ => String::new(),
    };
    use Quantity::{Im, Marked, N, Odd, Re, S, U, V, W};
    let all = [
        (
            true,
            format!(
                "Aj and Bj count the words of weight j in the code and in its dual. By MacWilliams, \
             2^{k} Bi is the sum of Pi(j) Aj over all j, where Pi(j) is the coefficient of z^i in \
             (1 + z)^({n} - j) (1 - z)^j."
            ),
        ),
        (
            has(|q| matches!(q, S(_))),
            format!(
                "Sj = Aj + Bj. It is at most C({n},j) for j > 0 in an LCD code, and at most twice that in any."
            ),
        ),
        (
            has(|q| matches!(q, Odd | Re | Im)) || used.is_empty(),
            format!(
                "The Gauss sum has the real part re = A0 - A2 + A4 - ... and the imaginary part \
             im = A1 - A3 + ..., and odd = A1 + A3 + ... . With a hull of dimension h, \
             re^2 + im^2 is 2^({k} + h), or 0 if h > 0.{values}"
            ),
        ),
        (
            has(|q| matches!(q, U(_) | Marked | V(_) | W(_) | N { .. })),
            format!("Uw is 1 if {word} has weight w, and 0 if not. Their sum, marked, is 1."),
        ),
        (has(|q| matches!(q, V(_))), "Vw = Aw - Uw.".to_owned()),
        (
            has(|q| matches!(q, W(_))),
            match hull {
                0 => format!("Ww = B({n} - w) - Uw."),
                _ => "Ww = Bw - Uw.".to_owned(),
            },
        ),
        (
            has(|q| matches!(q, N { .. })),
            format!(
                "Ni.r counts the vectors y of weight i at which the Gauss sum, twisted by (-1)^(x.y), \
             has phase r. So 2^{} Ni.r is the sum of c(j - r) Pi(j) Aj plus 2^{} times the sum of \
             (C({n},i) + (-1)^(r + floor(w/2)) Pi(w)) Uw, where c is {phases} with period 4.",
                t + 1,
                t - 1
            ),
        ),
    ];
    all.into_iter().filter(|(is_used, _)| *is_used).map(|(_, text)| text).collect()
}

/// For an accepted proof, given that each of `empty` has no member.
pub fn cases(family: &Family, empty: &[Family], proof: &Farkas) -> Vec<Passage> {
    let Ok(systems) = System::all(family) else { return Vec::new() };
    let mut tree = &proof.tree[..];
    let mut cases = Vec::new();
    let mut used = Vec::new();
    for system in &systems {
        for own in trimmed(system, system.root(empty), &mut tree).unwrap_or_default() {
            let named = own
                .multipliers
                .iter()
                .map(|term| term.0)
                .chain(own.splits.iter().map(|split| split.0));
            used.extend(named.map(|q| system.quantities[q].name));
            cases.push((system, own));
        }
    }
    let mut passages = vec![Passage::List(match family.is_binary() {
        true => definitions(&systems[0], &systems[0].root(empty), &used),
        false => twisted::definitions(&systems, &used),
    })];
    passages.push(Passage::Paragraph(
        "Each row below is a bound on one of these, with A0 = 1 and the other known values put in, \
         and divided by its common factor."
            .to_owned(),
    ));
    for (number, (system, own)) in (1..).zip(&cases) {
        let sign = (systems.len() > 1).then(|| format!("the sign is {}", system.sign));
        let splits = (!own.splits.is_empty()).then(|| conditions(system, own));
        let title = match joined(sign.into_iter().chain(splits), ", ") {
            none if none.is_empty() => "There is only one case.".to_owned(),
            which => format!("Case {number} of {}: {which}.", cases.len()),
        };
        if own.case.signatures.is_empty() {
            passages.push(Passage::Paragraph(format!("{title} No value of the Gauss sum fits.")));
            continue;
        }
        let end = "That is false, since no count is negative.".to_owned();
        passages.extend([
            Passage::Paragraph(title),
            Passage::Sum(summands(system, own)),
            Passage::Paragraph(end),
        ]);
    }
    passages
}
