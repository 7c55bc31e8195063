//! The rules `farkas` and `optimum`.

use super::mutate::Random;
use super::truth::{Codes, profile, span};
use super::{ACCEPTED, assuming, digest, expect, none, prove};
use lcdcert::check::Family;
use lcdcert::check::rules::lp::system::{System, consequences};
use num_bigint::BigInt;
use serde_json::{Value, json};

/// A list from `NAME=VALUE ...`.
fn terms(text: &str) -> Value {
    json!(text.split_whitespace().map(|term| term.split_once('=').unwrap()).collect::<Vec<_>>())
}

/// A tree from nodes separated by `;`. `NAME<=VALUE` is a split.
pub fn farkas(text: &str) -> Value {
    let node = |node: &str| match node.split_once("<=") {
        Some(split) => json!({"split": split}),
        None => json!({"leaf": terms(node)}),
    };
    json!({"farkas": {"tree": text.split_terminator(';').map(node).collect::<Vec<_>>()}})
}

#[test]
fn accepted_and_rejected_trees() {
    let (open, plain) = ("no contradiction", "expected an integer in plain decimal");
    for (family, tree, reason) in [
        ("10 3 6", "A6<=6;B0=1;B1=1", ACCEPTED),
        ("10 3 6", "A6<=6;B0=2/6 A1=0;B1=7/3", ACCEPTED),
        ("10 3 6", "A1<=0;A6<=6;B0=1;B1=1;A1=1", ACCEPTED),
        ("10 3 6", "A6<=7;B0=1;B1=1", "node 1: no contradiction"),
        ("10 3 6", "A6<=4;B0=1;B1=1", "node 2: no contradiction"),
        ("10 3 6", "A6<=6;B1=1;B0=1", open),
        ("10 3 6", "A6<=6;B0=-1;B1=1", open),
        ("11 3 6", "A6<=6;B0=1;B1=1", open),
        ("10 3 6", "A6<=6;B0=1", "1 of its cases open"),
        ("10 3 6", "", "1 of its cases open"),
        ("10 3 6", "A6<=6;B0=1;B1=1;B1=1", "every case is already closed"),
        ("10 3 6", ";", open),
        ("10 3 6", "B0=0", open),
        ("10 3 6", "B0=1 B0=1", "listed twice"),
        ("10 3 6", "B11=1", "unknown name"),
        ("10 3 6", "B01=1", "unknown name"),
        ("10 3 6", "marked=1", "unknown name"),
        ("10 3 6", "C1<=1", "unknown name"),
        ("10 3 6", "B0=1/0", "a positive denominator"),
        ("10 3 6", "B0=-1/-1", "a positive denominator"),
        ("10 3 6", "B0=+1", plain),
        ("10 3 6", "B0=1_0", plain),
        ("10 3 6", "B0=-0", plain),
        ("10 3 6", "B0=01", plain),
        ("10 3 6", "B0=", plain),
        ("10 3 6", "B0=1/2/3", plain),
        ("10 3 6", "A6<=13/2", plain),
        ("10 3 6", "A6<=-2047", "2 of its cases open"),
        ("10 3 6", "A6<=2048", "not below 2^11"),
        ("4 1 4 h0", "marked=1", ACCEPTED),
        ("5 1 4 h0", "marked=1", open),
        ("4 3 1 even h0", ";", ACCEPTED),
        ("2 2 1", "odd<=1;odd=1;odd=1", "node 1: no contradiction"),
        ("128 64 128", "B0=1", ACCEPTED),
        ("129 64 128", "B0=1", "above the limit of 128"),
    ] {
        expect(prove(&none(family), &farkas(tree)), reason);
    }
}

#[test]
fn a_premise_closes_only_its_own_weights() {
    let tree = farkas("B0=-46421 B1=-19115 B2=-8875 B3=-2048");
    for (premise, reason) in [
        ("10 3 6 even", ACCEPTED),
        ("10 3 6 even h1", "no contradiction"),
        ("9 3 6", "no contradiction"),
    ] {
        expect(assuming(&[none(premise)], &none("13 5 6 even"), &tree), reason);
    }
}

#[test]
fn accepted_and_rejected_optima() {
    for (model, [n, d, k], optimum, [point, dual, next], reason) in [
        ("delsarte", [3, 2, 2], "4", ["A2=3", "B1=1", ""], ACCEPTED),
        ("delsarte", [3, 2, 2], "8/2", ["A2=6/2", "B1=3/3", ""], ACCEPTED),
        ("delsarte", [3, 4, 0], "1", ["", "", ""], ACCEPTED),
        ("delsarte", [3, 2, 1], "4", ["A2=3", "B1=1", ""], "k0 = 2 is not ruled out"),
        ("delsarte", [3, 2, 3], "4", ["A2=3", "B1=1", ""], "is below 2^3"),
        ("delsarte", [3, 2, 2], "5", ["A2=3", "B1=4/3", ""], "the point has the value 4"),
        ("delsarte", [3, 2, 1], "3", ["A2=2", "B1=1", ""], "the dual has the value 4"),
        ("delsarte", [3, 2, 2], "5", ["A2=4", "B1=4/3", ""], "violates row B1"),
        ("delsarte", [3, 2, 1], "3", ["A2=2", "B1=2/3", ""], "A2 a coefficient below 1"),
        ("delsarte", [3, 2, 2], "4", ["A2=4 A3=-1", "B1=1", ""], "negative entry"),
        ("delsarte", [3, 2, 2], "4", ["A2=3", "B1=2 B2=-1", ""], "negative multiplier"),
        ("delsarte", [3, 2, 2], "4", ["A1=3", "B1=1", ""], "unknown name"),
        ("delsarte", [3, 2, 2], "4", ["A2=3", "S1=1", ""], "unknown name"),
        ("delsarte", [3, 2, 2], "4/0", ["A2=3", "B1=1", ""], "a positive denominator"),
        ("delsarte", [3, 0, 2], "4", ["", "", ""], "expected 1 <= d"),
        ("delsarte", [3, 2, 4], "4", ["", "", ""], "expected 1 <= k"),
        ("delsarte", [129, 130, 0], "1", ["", "", ""], "above the limit of 128"),
        ("paper", [2, 2, 1], "2", ["A2=1", "B1=1/2", ""], "violates row S2"),
        ("paper", [2, 2, 0], "1", ["", "S2=1", "S2=1/2"], ACCEPTED),
        ("paper", [2, 2, 0], "1", ["", "S2=1/2", ""], "coefficient below 1"),
        ("paper", [2, 2, 0], "1", ["", "S2=1", "S2=1/3"], "coefficient below 1"),
        ("paper", [2, 2, 0], "1", ["", "S2=1", "B1=1/2"], "k0 = 1 is not ruled out"),
    ] {
        let claim = json!({"lp": {"model": model, "n": n, "d": d, "k": k, "optimum": optimum}});
        let next = (!next.is_empty()).then(|| terms(next));
        let rule = json!({"optimum": {"point": terms(point), "dual": terms(dual), "next": next}});
        expect(prove(&claim, &rule), reason);
    }
}

/// The unknowns of a code: its weight distribution, and then that of its marked word.
fn unknowns(rows: &[u64], n: u64) -> Vec<u64> {
    let (words, (_, even, hull)) = (span(rows), profile(rows));
    let dot = |a: u64, b: u64| (a & b).count_ones() % 2;
    let is_marked = |u: &&u64| {
        rows.iter().all(|&row| dot(row, **u) == dot(row, row)) && (hull == 0 || even && **u != 0)
    };
    let marked: Vec<u64> = words.iter().filter(is_marked).take(1).copied().collect();
    let count =
        |words: &[u64], w| words.iter().filter(|x| u64::from(x.count_ones()) == w).count() as u64;
    (0..=n).map(|w| count(&words, w)).chain((0..=n).map(|w| count(&marked, w))).collect()
}

#[test]
fn every_code_lies_in_the_first_case_and_in_one_half_of_a_split() {
    let empty: Vec<Family> =
        Codes::all(7).iter().filter(|c| !c.exist()).map(Codes::family).collect();
    let random = &mut Random(5);
    for _ in 0..600 {
        let n = 1 + random.below(9) as u64;
        let (k, make_even) = (1 + random.below(n as usize) as u64, random.below(3) == 0);
        let row = |_| random.below(1 << n) as u64;
        let rows: Vec<u64> =
            (0..k).map(row).map(|x| x ^ u64::from(make_even && x.count_ones() % 2 == 1)).collect();
        let (d, even, hull) = profile(&rows);
        if d == 0 {
            continue;
        }
        let hull = *random.pick(&[Some(hull), Some(hull), Some(k.min(hull + 1)), None]);
        let family =
            Codes { n, k, d, even: *random.pick(&[None, Some(even)]), hull, ..Codes::lcd(n, k, d) }
                .family();
        let (system, unknowns) = (System::new(&family).unwrap(), unknowns(&rows, n));
        let values = system.quantities.iter().map(|quantity| {
            let scaled: BigInt = quantity.row.iter().zip(&unknowns).map(|(c, x)| c * x).sum();
            assert_eq!(
                &scaled / &quantity.scale * &quantity.scale,
                scaled,
                "{family}: {}",
                quantity.name
            );
            scaled / &quantity.scale
        });
        let values: Vec<BigInt> = values.collect();
        let at = values.len() - 1 - random.below(values.len()) % *random.pick(&[3, 1000]);
        let above = random.below(2);
        let case = &system.root(&empty).split(at, &(&values[at] - above))[above];
        for (i, value) in values.iter().enumerate() {
            assert!(
                (&case.lower[i]..=&case.upper[i]).contains(&value),
                "{family}: {}",
                system.quantities[i].name
            );
        }
        assert!(case.signatures.iter().any(|signature| values.ends_with(signature)), "{family}");
        assert!(system.unknowns.iter().zip(&unknowns).all(|(&i, &x)| values[i] == x.into()));
    }
}

/// A weaker bound would be sound, but old certificates would fail.
#[test]
fn the_quantities_of_version_1_are_frozen() {
    let mut state = 0;
    for family in Codes::all(6).iter().map(Codes::family) {
        let system = System::new(&family).unwrap();
        let root = system.root(&[]);
        for (i, q) in system.quantities.iter().enumerate() {
            state = digest(
                state,
                &format!(
                    "{:?}",
                    (
                        q.name.to_string(),
                        q.scale.bits() - 1,
                        &q.row,
                        &root.lower[i],
                        &root.upper[i]
                    )
                ),
            );
        }
        let needed: Vec<String> =
            consequences(&family).iter().map(|&(q, f)| format!("{} {f}", system.at(q))).collect();
        state = digest(state, &format!("{:?} {needed:?}", root.signatures));
    }
    assert_eq!(state, 5594317002241603765);
}
