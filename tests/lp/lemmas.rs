//! Real codes satisfy every row and bound that the checker builds. Each quantity is counted here
//! from its definition in `docs/specification/lp.md`.

use super::codes::{self, Code, weight};
use lcdcert::check::rules::lp::system::{System, consequences};
use lcdcert::check::{Divisibility, Family};
use num_bigint::BigInt;
use quickcheck::{Gen, QuickCheck};
use std::collections::BTreeMap;

const POWERS_OF_I: [(i64, i64); 4] = [(1, 0), (0, 1), (-1, 0), (0, -1)];

fn twisted_gauss_sum(code: &Code, y: u32) -> (i64, i64) {
    let terms = code.words.iter().map(|&c| POWERS_OF_I[(weight(c) + 2 * weight(c & y)) % 4]);
    terms.fold((0, 0), |sum, term| (sum.0 + term.0, sum.1 + term.1))
}

/// The value of each quantity by name. Those that are missing are 0.
fn count(code: &Code) -> BTreeMap<String, i64> {
    let (n, k, hull) = (code.n, code.rows.len(), code.hull());
    let h = hull.len().ilog2() as usize;
    let mut counts = BTreeMap::new();
    let mut add = |name: String, amount: i64| *counts.entry(name).or_default() += amount;
    for &word in &code.words {
        ["A", "S", "V"].iter().for_each(|letter| add(format!("{letter}{}", weight(word)), 1));
        add("odd".to_owned(), weight(word) as i64 % 2);
    }
    for y in (0..1 << n).filter(|&y| code.dual_holds(y)) {
        ["B", "S"].iter().for_each(|letter| add(format!("{letter}{}", weight(y)), 1));
        add(format!("W{}", if h == 0 { n - weight(y) } else { weight(y) }), 1);
    }
    let (re, im) = twisted_gauss_sum(code, 0);
    add("re".to_owned(), re);
    add("im".to_owned(), im);

    let characteristic = code.words.iter().find(|&&u| code.dual_holds(u ^ ((1 << n) - 1)));
    let marked = weight(if h == 0 { *characteristic.unwrap() } else { hull[1] });
    add("marked".to_owned(), 1);
    for (letter, amount) in [("U", 1), ("V", -1), ("W", -1)] {
        add(format!("{letter}{marked}"), amount);
    }
    let m = 1 << ((k + h) / 2);
    let values =
        POWERS_OF_I.map(|(a, b)| if (k - h).is_multiple_of(2) { (a, b) } else { (a - b, a + b) });
    for y in (0..1 << n).filter(|&y| weight(y) <= 4) {
        let sum = twisted_gauss_sum(code, y);
        if let Some(r) = values.iter().position(|&(a, b)| (m * a, m * b) == sum) {
            add(format!("N{}.{r}", weight(y)), 1);
        }
    }
    counts
}

fn assert_lies_in_the_root_case(code: &Code) {
    let counts = count(code);
    for family in codes::widenings(code.family()) {
        let system = System::new(&family).unwrap();
        let root = system.root(&[]);
        let value = |q: usize| {
            BigInt::from(*counts.get(&system.quantities[q].name.to_string()).unwrap_or(&0))
        };
        let unknowns: Vec<BigInt> = system.unknowns.iter().map(|&q| value(q)).collect();
        for (q, quantity) in system.quantities.iter().enumerate() {
            let sum: BigInt = quantity.row.iter().zip(&unknowns).map(|(a, x)| a * x).sum();
            let holds = sum == value(q) * &quantity.scale
                && (&root.lower[q]..=&root.upper[q]).contains(&&value(q));
            assert!(holds, "{} of {:?} as a member of: {family}", quantity.name, code.rows);
        }
        let signature = ["odd", "re", "im"].map(|name| BigInt::from(counts[name]));
        assert!(root.signatures.contains(&signature.to_vec()), "{signature:?} in {family}");
    }
}

#[test]
fn every_code_up_to_length_6_satisfies_its_rows() {
    (1..=6).flat_map(codes::all).for_each(|code| assert_lies_in_the_root_case(&code));
}

#[test]
fn random_codes_and_their_extensions_satisfy_their_rows() {
    fn property(n: u8, k: u8, bits: u64) {
        let n = 7 + usize::from(n % 6);
        let code = Code::systematic(n, 1 + usize::from(k) % n, bits);
        assert_lies_in_the_root_case(&code);
        let extend = |words: &[u32]| words.iter().map(|c| c | (c.count_ones() % 2) << n).collect();
        let (rows, words) = (extend(&code.rows), extend(&code.words));
        assert_lies_in_the_root_case(&Code { n: n + 1, rows, words });
    }
    let mut runs = QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(200);
    runs.quickcheck(property as fn(u8, u8, u64));
}

#[test]
fn true_premises_never_rule_out_a_weight_that_occurs() {
    let (_, empty) = codes::census(7);
    let mut ruled_out = 0;
    let distinct: BTreeMap<_, _> = (1..=7)
        .flat_map(codes::all)
        .map(|code| {
            let mut weights: Vec<usize> = code.words.iter().map(|&word| weight(word)).collect();
            weights.sort();
            ((code.family(), weights), code)
        })
        .collect();
    for code in distinct.values() {
        let counts = count(code);
        for family in codes::widenings(code.family()) {
            for (q, _) in consequences(&family).iter().filter(|c| c.1.is_excluded_by(&empty)) {
                let name = &q.to_string();
                assert_eq!(counts.get(name), None, "{name} of {:?} in {family}", code.rows);
                ruled_out += 1;
            }
        }
    }
    assert!(ruled_out > 0);
}

#[test]
fn an_lcd_family_has_the_signatures_of_the_gauss_model() {
    let signatures = |family: Family| System::new(&family).unwrap().root(&[]).signatures;
    let listed = |list: &[[i32; 3]]| list.iter().map(|s| s.map(BigInt::from)).collect::<Vec<_>>();
    let odd_dimension = [[4, -2, -2], [4, -2, 2], [4, 2, -2], [4, 2, 2]];
    assert_eq!(signatures(Family::lcd(9, 3, 2)), listed(&odd_dimension));
    let even = Family::lcd(9, 4, 2).with_weights(Divisibility::Even);
    assert_eq!(signatures(even), listed(&[[0, -4, 0], [0, 4, 0]]));
    let non_even = [[8, -4, 0], [8, 0, -4], [8, 0, 4], [8, 4, 0]];
    assert_eq!(signatures(even.with_weights(Divisibility::NonEven)), listed(&non_even));
}
