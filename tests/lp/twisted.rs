//! The linear program over GF(3) and GF(4), against the vectors of real codes (Lemmas F10 to F12).

use super::assert_rejected;
use crate::checker::fields::census::{exists, family};
use crate::checker::fields::plain::{Code, Codes, FIELDS, Gf, Traits, Word, weight};
use crate::checker::mutate::Random;
use crate::checker::refutes;
use lcdcert::check::rules::lp::Quantity;
use lcdcert::check::rules::lp::system::{System, consequences};
use lcdcert::check::{Cause, Family};
use num_bigint::BigInt;
use serde_json::{Value, from_value, json};
use std::collections::{BTreeMap, BTreeSet};

/// Each quantity that is not 0, by counting vectors.
fn counts(code: &Code) -> BTreeMap<Quantity, usize> {
    let field = code.field;
    let words = BTreeSet::from_iter(code.words());
    let dual =
        BTreeSet::from_iter(field.vectors(code.n).into_iter().filter(|y| code.dual_holds(y)));
    let mut types: BTreeMap<Word, usize> = BTreeMap::new();
    for (x, z) in words.iter().flat_map(|x| dual.iter().map(move |z| (x, z))) {
        let own = weight(x) % field.characteristic();
        assert_eq!(*types.entry(field.combine(x, 1, z)).or_insert(own), own);
    }
    let mut counts = BTreeMap::new();
    let mut hull_words = 0;
    for (y, &r) in &types {
        let i = weight(y);
        let names = match (words.contains(y), dual.contains(y)) {
            (true, true) => vec![Quantity::A(i), Quantity::B(i), Quantity::U(i)],
            (true, false) => vec![Quantity::A(i), Quantity::V(i)],
            (false, true) => vec![Quantity::B(i), Quantity::W(i)],
            (false, false) => vec![Quantity::N { i, r }],
        };
        hull_words += usize::from(names.len() == 3);
        if y.iter().find(|&&digit| digit != 0).is_none_or(|&digit| digit == 1) {
            names.into_iter().for_each(|name| *counts.entry(name).or_default() += 1);
        }
    }
    counts.insert(Quantity::Marked, hull_words);
    counts
}

/// Whether every row is an equation, and every quantity lies in its range.
fn fits(system: &System, counts: &BTreeMap<Quantity, usize>, empty: &[Family]) -> bool {
    let value = |at: usize| BigInt::from(*counts.get(&system.quantities[at].name).unwrap_or(&0));
    let root = system.root(empty);
    system.quantities.iter().enumerate().all(|(at, own)| {
        let terms = own.row.iter().zip(&system.unknowns);
        let sum: BigInt = terms.map(|(entry, &unknown)| entry * value(unknown)).sum();
        sum == &own.scale * value(at) && root.lower[at] <= value(at) && value(at) <= root.upper[at]
    })
}

/// For each dimension and each kind of code of a length up to 6, a few drawn at random.
fn samples(field: Gf) -> Vec<(Code, Traits)> {
    let random = &mut Random(1);
    let mut all = Vec::new();
    for (n, k) in (1..=6).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let mut kinds: BTreeMap<Traits, Vec<Code>> = BTreeMap::new();
        Codes::linear(field, [n, k, 1]).any_code(&mut |code| {
            kinds.entry(code.traits()).or_default().push(code.clone());
            false
        });
        for (traits, codes) in kinds {
            all.extend((0..codes.len().min(3)).map(|_| (random.pick(&codes).clone(), traits)));
        }
    }
    all
}

#[test]
fn every_code_fits_the_system_of_exactly_one_sign() {
    for field in FIELDS {
        let mut seen = BTreeSet::new();
        for (code, Traits { d, hull, dual }) in samples(field) {
            let counts = counts(&code);
            let (n, k) = (code.n, code.rows.len());
            let free = Codes { dual: dual.min(n + 1), ..Codes::linear(field, [n, k, d]) };
            for codes in [free.with_hull(hull), free, Codes { least: hull, ..free }] {
                let own = family(&codes);
                let needed = consequences(&own).into_iter().map(|(_, needed)| needed);
                let empty = Vec::from_iter(needed.filter(|needed| !exists(needed)));
                let systems = System::all(&own).unwrap();
                let fitting = systems.iter().filter(|system| fits(system, &counts, &empty));
                let signs = Vec::from_iter(fitting.map(|system| system.sign));
                assert_eq!(signs.len(), 1, "{code:?} in {codes:?}");
                seen.insert((hull, signs[0]));
            }
        }
        let expected: &[_] = match field {
            Gf(3) => &[(0, -1), (0, 1), (1, -1), (1, 1), (2, -1), (2, 1)],
            _ => &[(0, 1), (1, 1), (2, 1), (3, 1)],
        };
        assert_eq!(Vec::from_iter(seen), expected);
    }
}

#[test]
fn a_quantity_is_0_unless_its_family_has_a_member() {
    for (code, traits) in FIELDS.into_iter().flat_map(samples) {
        let counts = counts(&code);
        let codes = Codes::linear(code.field, [code.n, code.rows.len(), traits.d]);
        for (quantity, needed) in consequences(&family(&codes.with_hull(traits.hull))) {
            assert!(!counts.contains_key(&quantity) || exists(&needed), "{quantity} of {code:?}");
        }
    }
}

fn farkas(codes: Codes, tree: &[Value]) -> Result<(), Cause> {
    refutes(family(&codes), from_value(json!({"farkas": {"tree": tree}})).unwrap(), &[])
}

/// An LCD [3,1,3] code would have two words of weight 3, where the Gauss sum wants them of weight 1
/// or 2 modulo 3.
#[test]
fn a_ternary_family_needs_a_tree_for_each_sign() {
    let codes = Codes::linear(Gf(3), [3, 1, 3]).with_hull(0);
    let trees = ["N0.1", "N0.2", "N0.1"].map(|name| json!({"leaf": [[name, "-1"]]}));
    assert_eq!(farkas(codes, &trees[..2]), Ok(()));
    assert_rejected(farkas(codes, &trees[..1]), "1 of its cases open");
    assert_rejected(farkas(codes, &trees[1..]), "node 0: no contradiction");
    assert_rejected(farkas(codes, &trees), "every case is already closed");
    assert_rejected(farkas(codes.with_hull(1), &trees[..1]), "no contradiction");
}

#[test]
fn only_the_quantities_of_the_field_and_the_hull_have_names() {
    let free = Codes::linear(Gf(4), [6, 3, 4]);
    let leaf = |name: &str| [json!({"leaf": [[name, "1"]]})];
    for name in ["S1", "odd", "re", "im", "N1.2", "N7.0", "A7"] {
        assert_rejected(farkas(free.with_hull(3), &leaf(name)), "unknown name");
    }
    for name in ["U4", "V4", "W4", "marked", "N1.0"] {
        assert_rejected(farkas(free, &leaf(name)), "unknown name");
        assert_rejected(farkas(free.with_hull(3), &leaf(name)), "no contradiction");
    }
    let split = |value: u32| farkas(free, &[json!({"split": ["A4", value.to_string()]})]);
    assert_rejected(split((1 << 13) - 1), "2 of its cases open");
    assert_rejected(split(1 << 13), "not below 2^13");
}

#[cfg(feature = "prover")]
#[test]
fn the_prover_refutes_only_empty_families_and_the_checker_agrees() {
    use crate::checker::fields::census::sorted_families;
    use lcdcert::check::Rule;
    use lcdcert::internal::{engines::lp::refute, limits::Deadline};
    for (inhabited, empty) in FIELDS.map(sorted_families) {
        let is_exact = |own: &&Family| own.exact_hull().is_some() && own.dual_distance() == 1;
        let mut refuted = 0;
        for own in inhabited.iter().chain(&empty).filter(is_exact) {
            let Some(found) = refute(own, &[], 4, Deadline::NEVER) else { continue };
            assert_eq!(refutes(*own, Rule::Farkas(found.proof), &[]), Ok(()));
            assert!(!exists(own), "{own}");
            refuted += 1;
        }
        assert!(refuted > 100, "{refuted}");
    }
}
