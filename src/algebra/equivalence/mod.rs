//! Whether two codes of any length differ only by a monomial map, and the group of one code.
//!
//! The search is that of `classify`. `docs/reference/equivalent.md` describes the method.

mod binary;
mod dependence;
mod distance;
mod incidence;
pub mod lines;
mod monomial;
mod rounds;
mod structure;

pub use distance::distance_by_symmetry;

use super::code::{Code, WeightDistribution};
use crate::limits::Deadline;
use binary::{Guide, Subject};
use monomial::{Guided, image, quotient};
use rounds::{ROUTINE_SUMS, rounds};
use rug::Integer;
use structure::Labelled;

/// The most words that are listed to compare two weight distributions.
const LISTED_WORDS: u128 = 1 << 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Equivalence {
    /// Coordinate i of the first code goes to entry i of `images`. Over a larger field it is also
    /// multiplied by entry i of `scalars`. This has been tested.
    Equivalent {
        images: Vec<usize>,
        scalars: Option<Vec<u8>>,
    },
    /// An invariant, and its value for each code.
    Different(String, [String; 2]),
    Undecided,
}

/// The order of the automorphism group, if little work gives it.
pub fn routine_group_order(code: &Code, deadline: Deadline) -> Option<Integer> {
    group_order_within(code, ROUTINE_SUMS, deadline)
}

/// The order of the automorphism group, unless the deadline passes.
pub fn group_order(code: &Code, deadline: Deadline) -> Option<Integer> {
    group_order_within(code, u128::MAX, deadline)
}

fn group_order_within(code: &Code, sums: u128, deadline: Deadline) -> Option<Integer> {
    if !code.field().is_binary() {
        let mut subject = Guided::new(code);
        return rounds(sums, deadline).skip(1).find_map(|round| {
            let weights = subject.extend(round.sums, deadline);
            Some(subject.symmetry(weights, round.work, deadline)?.group_order())
        });
    }
    let mut subject = Subject::new(code, deadline);
    rounds(sums, deadline).find_map(|round| {
        subject.guess(round);
        Some(subject.prove(round)?.group_order)
    })
}

/// Fails with the verdict if the values differ.
fn same<T: PartialEq + ToString>(
    invariant: impl ToString,
    values: [T; 2],
) -> Result<(), Equivalence> {
    if values[0] == values[1] {
        return Ok(());
    }
    Err(Equivalence::Different(invariant.to_string(), values.map(|value| value.to_string())))
}

fn same_parameters(codes: [&Code; 2], deadline: Deadline) -> Result<(), Equivalence> {
    same("field", codes.map(Code::field))?;
    same("length", codes.map(Code::n))?;
    same("dimension", codes.map(Code::k))?;
    same("hull dimension", codes.map(Code::hull_dimension))?;
    if codes[0].field().is_binary() {
        same("parity", codes.map(|code| if code.is_even() { "even" } else { "non-even" }))?;
    }
    if WeightDistribution::cost(codes[0]).is_some_and(|cost| cost <= LISTED_WORDS)
        && let [Some(a), Some(b)] = codes.map(|code| WeightDistribution::of(code, deadline))
    {
        for (weight, (a, b)) in a.counts().iter().zip(b.counts()).enumerate() {
            same(format_args!("number of words of weight {weight}"), [a, b])?;
        }
    }
    Ok(())
}

pub fn compare(a: &Code, b: &Code, deadline: Deadline) -> Equivalence {
    let is_binary = a.field().is_binary();
    let search = if is_binary { permutation } else { monomial_map };
    let map = match a == b {
        true => Ok((0..a.n()).map(|i| (i, 1)).collect()),
        false => same_parameters([a, b], deadline).and_then(|()| search(a, b, deadline)),
    };
    match map {
        Ok(map) => {
            let (images, scalars) = map.into_iter().unzip();
            Equivalence::Equivalent { images, scalars: (!is_binary).then_some(scalars) }
        }
        Err(verdict) => verdict,
    }
}

fn same_forms(forms: [Code; 2]) -> Result<(), Equivalence> {
    let row = (0..forms[0].k()).find(|&i| forms[0].rows()[i] != forms[1].rows()[i]);
    let differ = |i: usize| {
        same(
            format_args!("canonical form, in row {}", i + 1),
            forms.map(|form| form.rows()[i].clone()),
        )
    };
    row.map_or(Ok(()), differ)
}

fn monomial_map(a: &Code, b: &Code, deadline: Deadline) -> Result<Vec<(usize, u8)>, Equivalence> {
    let mut both = [a, b].map(Guided::new);
    let space = if 2 * a.k() > a.n() { " in the dual" } else { "" };
    for round in rounds(u128::MAX, deadline).skip(1) {
        let weights =
            both.iter_mut().map(|own| own.extend(round.sums, deadline)).min().unwrap_or(0);
        for weight in 0..weights {
            let counts = both
                .each_ref()
                .map(|own| own.light.by_weight[weight].size() * (a.field().order() - 1));
            same(format_args!("number of words of weight {weight}{space}"), counts)?;
        }
        let [Some(one), Some(other)] =
            both.each_ref().map(|own| own.symmetry(weights, round.work, deadline))
        else {
            continue;
        };
        let [from, to] = [one.canonical(), other.canonical()];
        same("order of the automorphism group", [one.group_order(), other.group_order()])?;
        same_forms([image(a, &from), image(b, &to)])?;
        let map = quotient(a, &from, &to);
        if image(a, &map) == *b {
            let mut images = map.clone();
            map.into_iter()
                .enumerate()
                .for_each(|(to, (from, scalar))| images[from] = (to, scalar));
            return Ok(images);
        }
    }
    Err(Equivalence::Undecided)
}

/// The map that takes the one canonical order to the other, if it takes `a` to `b`.
fn tested_map([a, b]: [&Code; 2], [from, to]: [&Labelled; 2]) -> Option<Vec<(usize, u8)>> {
    let mut images = vec![0; a.n()];
    for (&from, &to) in from.order.iter().zip(&to.order) {
        images[from] = to;
    }
    (b.rearranged(&images) == *a).then(|| images.into_iter().map(|to| (to, 1)).collect())
}

/// Fails if the numbers of words differ in one of so many `weights` of each space.
fn same_counts([a, b]: [&Subject; 2], guide: Guide, weights: &[usize]) -> Result<(), Equivalence> {
    for ((a, b), &count) in a.spaces.iter().zip(&b.spaces).zip(weights) {
        for weight in 0..count {
            let counts = [a, b].map(|space| space.by_weight(guide)[weight].size());
            same(format_args!("number of words of weight {weight}{}", a.place), counts)?;
        }
    }
    Ok(())
}

fn permutation(a: &Code, b: &Code, deadline: Deadline) -> Result<Vec<(usize, u8)>, Equivalence> {
    let [mut first, mut second] = [a, b].map(|code| Subject::new(code, deadline));
    for round in rounds(u128::MAX, deadline) {
        for guide in [Guide::Sampled, Guide::Listed] {
            let aims = first.aims().into_iter().zip(second.aims());
            let aims = Vec::from_iter(aims.map(|(a, b)| a.min(b)));
            // Two canonical orders can be compared only if the same weights guided both.
            let [one, other] = [&mut first, &mut second].map(|own| own.extend(guide, &aims, round));
            let weights = Vec::from_iter(one.into_iter().zip(other).map(|(a, b)| a.min(b)));
            let counts = same_counts([&first, &second], guide, &weights);
            if guide == Guide::Listed {
                counts?;
            } else if counts.is_err() || !first.has_sampled_more() {
                continue;
            }
            let Some(from) = first.label(guide, &weights, round) else { continue };
            let Some(to) = second.label(guide, &weights, round) else { continue };
            if let Some(map) = tested_map([a, b], [&from, &to]) {
                return Ok(map);
            }
            if guide == Guide::Listed {
                same("order of the automorphism group", [&from.group_order, &to.group_order])?;
                same_forms([a.rearranged(&from.order), b.rearranged(&to.order)])?;
            }
            first.adopt(&from);
            second.adopt(&to);
        }
    }
    Err(Equivalence::Undecided)
}
