//! The formula is satisfiable exactly when brute force finds a code.

use crate::checker::family_of;
use lcdcert::check::rules::Meter;
use lcdcert::check::{self, Divisibility, Family};
use lcdcert::internal::algebra::code::Code;
use lcdcert::internal::engines::Stop;
use lcdcert::internal::engines::sat::solve;
use lcdcert::internal::limits::Deadline;
use quickcheck::{Arbitrary, Gen};
use std::collections::BTreeSet;

const PARITIES: [Divisibility; 3] = [Divisibility::Any, Divisibility::Even, Divisibility::NonEven];

/// The minimum distance, whether all weights are even, and the hull dimension.
type Profile = (usize, bool, usize);

fn basis(r: usize, columns: &[u64]) -> Vec<u64> {
    columns.iter().enumerate().map(|(i, x)| x | 1 << (r + i)).collect()
}

/// From the definitions, by listing every word.
fn profile(rows: &[u64]) -> Profile {
    let mut words = vec![0];
    for row in rows {
        (0..words.len()).for_each(|i| words.push(words[i] ^ row));
    }
    let is_even = |word: u64| word.count_ones().is_multiple_of(2);
    let distance = words[1..].iter().map(|word| word.count_ones() as usize).min();
    let hull = words.iter().filter(|&word| rows.iter().all(|row| is_even(word & row))).count();
    (distance.unwrap_or(usize::MAX), words.iter().all(|&w| is_even(w)), hull.ilog2() as usize)
}

fn admits(family: &Family, &(distance, even, hull): &Profile) -> bool {
    let excluded = if even { Divisibility::NonEven } else { Divisibility::Even };
    distance >= family.d() && family.conditions().weights != excluded && hull <= family.max_hull()
}

pub fn is_member(family: &Family, code: &Code) -> bool {
    let rows: Vec<u64> = code.rows().iter().map(|row| row.limbs()[0]).collect();
    (code.n(), code.k()) == (family.n(), family.k()) && admits(family, &profile(&rows))
}

/// The profiles of all completions of `path` that have distance at least `d`.
fn completions(n: usize, k: usize, d: usize, path: &[u64]) -> BTreeSet<Profile> {
    let own = profile(&basis(n - k, path));
    if own.0 < d {
        BTreeSet::new()
    } else if path.len() == k {
        BTreeSet::from([own])
    } else {
        (0..1 << (n - k)).flat_map(|x| completions(n, k, d, &[path, &[x]].concat())).collect()
    }
}

/// Compares the solver with brute force, and returns whether there is a completion.
fn agrees(family: &Family, path: &[u64], profiles: &BTreeSet<Profile>) -> bool {
    let exists = profiles.iter().any(|profile| admits(family, profile));
    match solve(family, path, Deadline::NEVER) {
        Err(Stop::Found(code)) => {
            assert!(exists && is_member(family, &code), "{family}, {path:x?}: {code:?}");
            let subcode = Code::from_u64(family.n(), &basis(family.redundancy(), path));
            assert!(subcode.rows().iter().all(|row| code.contains(row)));
        }
        Ok(proof) => {
            assert!(!exists, "{family}, {path:x?}: a code was lost");
            assert_eq!(
                check::rules::sat::check_leaf(family, path, &proof.lrat, &Meter::unlimited()),
                Ok(()),
                "{family}, {path:x?}"
            );
        }
        Err(Stop::Undecided) => panic!("{family}, {path:x?}: undecided"),
    }
    exists
}

/// Every parity that the code of `path` allows, with every hull bound.
fn variants(n: usize, k: usize, d: usize, path: &[u64]) -> Vec<Family> {
    let even = profile(&basis(n - k, path)).1;
    let parities = PARITIES.into_iter().filter(|&parity| even || parity != Divisibility::Even);
    let hulls = || (0..k.min(n - k)).map(Some).chain([None]);
    parities
        .flat_map(|parity| hulls().map(move |hull| family_of([n, k, d], parity, hull)))
        .collect()
}

#[test]
fn the_direct_encoding_is_exact_up_to_length_8() {
    for (n, k) in (1..=8).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let profiles = completions(n, k, 1, &[]);
        for family in (1..=n + 1).flat_map(|d| variants(n, k, d, &[])) {
            agrees(&family, &[], &profiles);
        }
    }
}

/// A random path of distance at least d, cut short if it seems to have no child.
fn random_path(random: &mut Gen, r: usize, d: usize, depth: usize, even: bool) -> Vec<u64> {
    let mut path = Vec::new();
    for _ in 0..40 * depth {
        path.push(u64::arbitrary(random) & ((1 << r) - 1));
        let (distance, is_even, _) = profile(&basis(r, &path));
        if path.len() > depth || distance < d || (even && !is_even) {
            path.pop();
        }
    }
    path
}

#[test]
fn subcodes_up_to_length_8_extend_exactly_when_brute_force_says() {
    let mut random = Gen::from_size_and_seed(64, 1);
    for (n, k) in (2..=8).flat_map(|n| (2..=n).map(move |k| (n, k))) {
        for (d, depth) in (1..=n - k + 1).flat_map(|d| (1..k).map(move |depth| (d, depth))) {
            for even in [false, true] {
                let path = random_path(&mut random, n - k, d, depth, even);
                let profiles = completions(n, k, d, &path);
                for family in variants(n, k, d, &path) {
                    agrees(&family, &path, &profiles);
                }
            }
        }
    }
}

/// Only longer codes have diagrams of any depth and few completions, so that each one matters.
#[test]
fn longer_subcodes_extend_exactly_when_brute_force_says() {
    let (mut random, mut verdicts) = (Gen::from_size_and_seed(64, 2), [0; 2]);
    for (n, k, d) in [(12, 8, 3), (13, 7, 4), (11, 4, 5), (14, 5, 6), (13, 5, 5), (15, 4, 8)] {
        for round in 0..24 {
            let depth = k - 1 - round % 3;
            let path = random_path(&mut random, n - k, d, depth, round % 2 == 0 && d % 2 == 0);
            if path.len() == depth && (n - k) * (k - depth) <= 18 {
                let profiles = completions(n, k, d, &path);
                for family in variants(n, k, d, &path) {
                    verdicts[usize::from(agrees(&family, &path, &profiles))] += 1;
                }
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}

/// Finer than satisfiability: no single column is wrongly admitted or wrongly excluded.
#[test]
fn the_models_of_a_last_column_are_the_sorted_columns_that_fit() {
    use varisat::{ExtendFormula, Lit, Solver};
    let mut random = Gen::from_size_and_seed(64, 3);
    for round in 0..120 {
        let (r, d) = (6 + round % 3, 2 + round % 4);
        let parity = *random.choose(&PARITIES).unwrap();
        let path = random_path(&mut random, r, d, 1 + round % 7, parity == Divisibility::Even);
        let k = path.len() + 1;
        let hull = *random.choose(&[None, Some(0), Some(1)]).unwrap();
        let family = family_of([r + k, k, d], parity, hull);
        let mut solver = Solver::new();
        for clause in check::rules::sat::encoding::encode(&family, &path, &Meter::unlimited())
            .unwrap()
            .clauses()
        {
            solver
                .add_clause(&Vec::from_iter(clause.iter().map(|&l| Lit::from_dimacs(l as isize))));
        }
        let twins = |b: &usize| path.iter().all(|x| x >> b & 1 == x >> (b + 1) & 1);
        for x in 0..1u64 << r {
            let is_sorted = (0..r - 1).filter(twins).all(|b| x >> b & 3 != 2);
            let fits = admits(&family, &profile(&basis(r, &[&path[..], &[x]].concat())));
            solver.assume(&Vec::from_iter((0..r).map(|b| Lit::from_index(r - b, x >> b & 1 == 1))));
            assert_eq!(solver.solve().unwrap(), is_sorted && fits, "{family}, {path:x?}, {x:x}");
        }
    }
}
