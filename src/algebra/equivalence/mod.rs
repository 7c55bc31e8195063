//! Whether two codes of any length differ only by a monomial map, and the group of one code.
//!
//! The search is that of `classify`. A cheap search is tried first, and then ever longer ones that
//! are guided by ever more of the light words. `docs/reference/equivalent.md` describes the method.

mod dependence;
mod incidence;
pub mod lines;
mod monomial;
mod structure;

use super::code::light::LightWords;
use super::code::{Code, WeightDistribution};
use crate::limits::Deadline;
use monomial::{Guided, image, quotient};
use rug::Integer;
use structure::CodeStructure;

/// For each round, the binary logarithms of the sums of rows that may be tried for light words, and
/// of the work of the search. A unit of either is about a nanosecond.
const ROUNDS: [(u32, u32); 9] =
    [(5, 25), (14, 25), (22, 26), (26, 29), (30, 31), (33, 32), (36, 35), (39, 38), (42, 63)];

/// The rounds that take no noticeable time.
const CHEAP_ROUNDS: usize = 3;

/// Each round tries the search with a focus on few words, and then without.
const FOCUS: [bool; 2] = [true, false];

/// The most words that are listed to compare two weight distributions.
const LISTED_WORDS: u128 = 1 << 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Equivalence {
    /// Coordinate i of the first code goes to entry i. This has been tested.
    Equivalent(Vec<usize>),
    /// The same over a larger field, where it is also multiplied by a scalar.
    Monomial(Vec<(usize, u8)>),
    /// An invariant, and its value for each code.
    Different(String, [String; 2]),
    Undecided,
}

/// A code with the light words of itself, its dual and its hull.
struct LightSpaces<'a> {
    code: &'a Code,
    light: Vec<(&'static str, Code, LightWords)>,
}

impl<'a> LightSpaces<'a> {
    fn new(code: &'a Code) -> LightSpaces<'a> {
        let (dual, hull) = (code.dual(), code.hull());
        let mut spaces = vec![("", code.clone())];
        spaces.extend((hull != *code && hull != dual).then_some((" in the hull", hull)));
        spaces.extend((dual != *code).then_some((" in the dual", dual)));
        let light = spaces.into_iter().map(|(name, space)| (name, space, LightWords::default()));
        LightSpaces { code, light: light.collect() }
    }

    /// Lists more words, and returns for each space the number of weights that are complete.
    fn extend(&mut self, sums: u32, deadline: Deadline<'a>) -> Vec<usize> {
        for (_, space, words) in self.light.iter_mut().filter(|(.., words)| !words.is_final) {
            *words = LightWords::of(space, 1 << sums, deadline);
        }
        self.light.iter().map(|(.., words)| words.by_weight.len()).collect()
    }

    fn structure(&self, weights: &[usize], work: u64, deadline: Deadline<'a>) -> CodeStructure<'a> {
        let spaces = self.light.iter().map(|(.., words)| words).zip(weights.iter().copied());
        CodeStructure::new(self.code, &Vec::from_iter(spaces), work, deadline)
    }
}

/// The order of the automorphism group, if little work gives it.
pub fn group_order(code: &Code, deadline: Deadline) -> Option<Integer> {
    if !code.field().is_binary() {
        let mut subject = Guided::new(code);
        let mut rounds = ROUNDS[1..CHEAP_ROUNDS].iter().take_while(|_| !deadline.has_passed());
        return rounds.find_map(|&(sums, work)| {
            let weights = subject.extend(sums, deadline);
            Some(subject.symmetry(weights, 1 << work, deadline)?.group_order())
        });
    }
    let mut subject = LightSpaces::new(code);
    for &(sums, work) in ROUNDS[..CHEAP_ROUNDS].iter().take_while(|_| !deadline.has_passed()) {
        let weights = subject.extend(sums, deadline);
        let mut structure = subject.structure(&weights, 1 << work, deadline);
        if let Some((_, order)) = FOCUS.iter().find_map(|&focus| structure.label(focus)) {
            return Some(order);
        }
    }
    None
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
    let map = match a.field().is_binary() {
        true => permutation(a, b, deadline).map(Equivalence::Equivalent),
        false => monomial_map(a, b, deadline).map(Equivalence::Monomial),
    };
    map.unwrap_or_else(|verdict| verdict)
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
    if a == b {
        return Ok((0..a.n()).map(|i| (i, 1)).collect());
    }
    same_parameters([a, b], deadline)?;
    let mut both = [a, b].map(Guided::new);
    let space = if 2 * a.k() > a.n() { " in the dual" } else { "" };
    for &(sums, work) in ROUNDS[1..].iter().take_while(|_| !deadline.has_passed()) {
        let weights = both.iter_mut().map(|own| own.extend(sums, deadline)).min().unwrap_or(0);
        for weight in 0..weights {
            let counts = both
                .each_ref()
                .map(|own| own.light.by_weight[weight].len() * (a.field().order() - 1));
            same(format_args!("number of words of weight {weight}{space}"), counts)?;
        }
        let [Some(one), Some(other)] =
            both.each_ref().map(|own| own.symmetry(weights, 1 << work, deadline))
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

fn permutation(a: &Code, b: &Code, deadline: Deadline) -> Result<Vec<usize>, Equivalence> {
    if a == b {
        return Ok((0..a.n()).collect());
    }
    same_parameters([a, b], deadline)?;
    let [mut first, mut second] = [a, b].map(LightSpaces::new);
    for (sums, work) in ROUNDS.into_iter().take_while(|_| !deadline.has_passed()) {
        // Two canonical orders can be compared only if the same weights guided both.
        let both = first.extend(sums, deadline).into_iter().zip(second.extend(sums, deadline));
        let weights = Vec::from_iter(both.map(|(a, b)| a.min(b)));
        for (((space, _, a), (.., b)), &count) in
            first.light.iter().zip(&second.light).zip(&weights)
        {
            for weight in 0..count {
                let counts = [a, b].map(|words| words.by_weight[weight].len());
                same(format_args!("number of words of weight {weight}{space}"), counts)?;
            }
        }
        let [mut one, mut other] =
            [&first, &second].map(|code| code.structure(&weights, 1 << work, deadline));
        let both = |&focus: &bool| Some((one.label(focus)?, other.label(focus)?));
        let Some(((from, group_a), (to, group_b))) = FOCUS.iter().find_map(both) else { continue };
        same("order of the automorphism group", [group_a, group_b])?;
        let mut images = vec![0; a.n()];
        for (&from, &to) in from.iter().zip(&to) {
            images[from] = to;
        }
        if b.rearranged(&images) == *a {
            return Ok(images);
        }
        same_forms([a.rearranged(&from), b.rearranged(&to)])?;
    }
    Err(Equivalence::Undecided)
}
