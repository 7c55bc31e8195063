//! The rule `witness`.

use super::mutate::Random;
use super::truth::profile;
use super::{ACCEPTED, Verdict, expect, prove};
use serde_json::{Value, json};

pub fn step([n, k, d, hull]: [usize; 4], exact: bool, rows: &[impl AsRef<str>]) -> (Value, Value) {
    let rows: Vec<&str> = rows.iter().map(AsRef::as_ref).collect();
    let claim = json!({"code": {"n": n, "k": k, "d": d, "hull": hull, "exact": exact}});
    (claim, json!({"witness": {"found": "", "rows": rows}}))
}

pub fn witness(claim: [usize; 4], exact: bool, rows: &[impl AsRef<str>]) -> Verdict {
    let (claim, rule) = step(claim, exact, rows);
    prove(&claim, &rule)
}

pub fn unit_rows(n: usize, k: usize) -> Vec<String> {
    (0..k).map(|i| format!("{}1{}", "0".repeat(i), "0".repeat(n - 1 - i))).collect()
}

#[test]
fn accepted_and_rejected_matrices() {
    for (claim, exact, rows, reason) in [
        ([3, 2, 2, 0], true, "101 011", ACCEPTED),
        ([3, 2, 1, 0], false, "101 011", ACCEPTED),
        ([1, 1, 1, 0], true, "1", ACCEPTED),
        ([2, 2, 1, 0], true, "11 01", ACCEPTED),
        ([5, 1, 2, 1], true, "00110", ACCEPTED),
        ([3, 2, 1, 0], true, "101 011", "needs a row of weight 1"),
        ([3, 2, 2, 0], true, "111 011", "the hull has dimension 1, expected 0"),
        ([3, 2, 2, 1], true, "111 011", "a word of weight 1"),
        ([3, 2, 2, 1], false, "101 011", "the hull has dimension 0, expected 1"),
        ([3, 2, 3, 0], false, "101 011", "a word of weight 2"),
        ([3, 1, 4, 0], false, "111", "a word of weight 3"),
        ([3, 2, 2, 0], false, "101 101", "rank 1"),
        ([3, 1, 1, 1], false, "000", "rank 0"),
        ([3, 2, 2, 0], false, "101", "expected 2 rows"),
        ([3, 2, 2, 0], false, "101 011 110", "expected 2 rows"),
        ([3, 2, 2, 0], false, "101 0110", "row 2: expected 3 characters"),
        ([3, 2, 2, 0], false, "121 011", "row 1: expected 3 characters"),
        ([3, 2, 2, 0], false, "101 1é", "row 2: expected 3 characters"),
        ([3, 0, 2, 0], false, "", "expected 1 <= k"),
        ([3, 2, 2, 3], false, "101 011", "the hull bound is above"),
    ] {
        expect(witness(claim, exact, &rows.split_whitespace().collect::<Vec<_>>()), reason);
    }
}

#[test]
fn only_a_code_without_a_hull_is_called_lcd() {
    assert_eq!(
        witness([3, 1, 2, 0], false, &["111"]).unwrap(),
        "there is an LCD [3,1,2] code, of minimum distance at least 2"
    );
    assert_eq!(witness([3, 1, 3, 0], false, &["111"]).unwrap(), "there is an LCD [3,1,3] code");
    assert_eq!(
        witness([2, 1, 2, 1], false, &["11"]).unwrap(),
        "there is a [2,1,2] code with hull dimension 1"
    );
}

#[test]
fn lengths_around_a_word_are_counted_in_full() {
    for n in [31, 32, 33, 63, 64, 65, 127, 128, 129, 1023] {
        let ones = ["1".repeat(n)];
        expect(witness([n, 1, n, 1 - n % 2], true, &ones), ACCEPTED);
        expect(witness([n, 1, n, n % 2], true, &ones), "the hull has dimension");
        expect(witness([n, 1, n + 1, 1 - n % 2], false, &ones), "a word of weight");
        if n < 200 {
            expect(witness([n, n, 1, 0], true, &unit_rows(n, n)), ACCEPTED);
            expect(witness([n, n, 2, 0], false, &unit_rows(n, n)), "a word of weight 1");
        }
    }
}

/// Zero and repeated columns make the later information sets partial, where a slip would hide.
#[test]
fn the_distance_and_hull_are_those_found_by_listing_every_word() {
    let random = &mut Random(4);
    for _ in 0..1500 {
        let k = 1 + random.below(9);
        let n = k + random.below(2 * k + 4);
        let rows: Vec<u64> = (0..k).map(|_| random.below(1 << n) as u64).collect();
        let (d, _, hull) = profile(&rows);
        let (padding, d, hull) = (*random.pick(&[0, 0, 60]), d as usize, hull as usize);
        let texts: Vec<String> =
            rows.iter().map(|row| format!("{row:0w$b}", w = n + padding)).collect();
        let claim = |d| witness([n + padding, k, d, hull], false, &texts);
        expect(claim(d.max(1)), if d == 0 { "rank" } else { ACCEPTED });
        expect(claim(d + 1), if d == 0 { "rank" } else { "a word of weight" });
    }
}

/// At these rates the checker looks at the parity-check columns. The true distance is the size of
/// the least set of them that sums to zero, which a table of sums by their number of terms gives.
#[test]
fn at_a_high_rate_the_distance_is_that_of_the_parity_check_columns() {
    let random = &mut Random(5);
    let mut seen = [0; 7];
    for round in 0..300 {
        let (checks, k, aim) = [(6, 20, 3), (8, 40, 4), (12, 22, 5), (14, 18, 6)][round % 4];
        let mut fewest: Vec<usize> =
            (0..1usize << checks).map(|s| s.count_ones() as usize).collect();
        let mut columns = Vec::new();
        let mut d = usize::MAX;
        let spoiled = random.below(2 * k);
        for i in 0..k {
            let least = if i == spoiled { random.below(aim - 1) } else { aim - 1 };
            let fitting = Vec::from_iter((0..fewest.len()).filter(|&s| fewest[s] == least));
            let column = *random.pick(&fitting);
            d = d.min(fewest[column] + 1);
            fewest = (0..fewest.len()).map(|s| fewest[s].min(fewest[s ^ column] + 1)).collect();
            columns.push(column);
        }
        let n = k + checks;
        let rows = Vec::from_iter((0..k).map(|i| 1u64 << i | (columns[i] as u64) << k));
        let texts = Vec::from_iter(rows.iter().map(|row| format!("{row:0n$b}")));
        let mut verdicts = (0..=checks).map(|hull| (hull, witness([n, k, d, hull], false, &texts)));
        let (hull, _) = verdicts.find(|(_, verdict)| verdict.is_ok()).unwrap();
        for claimed in d + 1..=aim + 1 {
            expect(witness([n, k, claimed, hull], false, &texts), "a word of weight");
        }
        seen[d] += 1;
    }
    assert!(seen[1..].iter().all(|&count| count > 5), "{seen:?}");
}
