//! The rule `shifts`.

use super::mutate::Random;
use super::truth::{profile, span};
use super::{ACCEPTED, Verdict, assuming_in, expect, family};
use serde_json::json;

fn check(version: u64, claim: &str, cycles: &[u64], generators: &[&str]) -> Verdict {
    let rule = json!({"shifts": {"found": "", "cycles": cycles, "generators": generators}});
    assuming_in(version, &[], &json!({"some": family(claim)}), &rule)
}

#[test]
fn the_golay_codes_have_their_parameters_and_no_better() {
    let golay = "10101110001100000000000";
    let extended = &format!("{golay}1");
    for (claim, cycles, generators, reason) in [
        ("23 12 7", &[23][..], &[golay][..], ACCEPTED),
        ("23 12 7 non-even h11 l11", &[23], &[golay, golay], ACCEPTED),
        ("24 12 8 doubly-even", &[23, 1], &[extended], ACCEPTED),
        ("23 12 8", &[23], &[golay], "a word of weight 7"),
        ("24 12 9", &[23, 1], &[extended], "a word of weight 8"),
        ("23 12 7 even", &[23], &[golay], "the weights are not"),
        ("23 12 7 h10", &[23], &[golay], "the hull has dimension 11"),
        ("23 11 7", &[23], &[golay], "rank 12, expected 11"),
        ("24 12 8", &[24], &[extended], "expected 12"),
        ("23 12 7 e8", &[23], &[golay], "does not apply"),
        ("23 12 7", &[22], &[golay], "add up to 23"),
        ("23 12 7", &[23, 0], &[golay], "add up to 23"),
        ("23 12 7", &[u64::MAX, 24], &[golay], "add up to 23"),
        ("23 12 7", &[23], &[], "1 to 12 generators"),
        ("23 12 7", &[23], &[extended], "expected 23 characters"),
    ] {
        expect(check(3, claim, cycles, generators), reason);
    }
    expect(check(2, "23 12 7", &[23], &[golay]), "needs format version 3");
}

#[test]
fn a_distance_is_accepted_exactly_if_brute_force_confirms_it() {
    let mut random = Random(29);
    let mut hard = 0;
    for _ in 0..400 {
        let order = 3 + random.below(9) as u64;
        let mut cycles = vec![order; 1 + random.below(3)];
        cycles.extend((0..random.below(3)).map(|_| [1, order / 3, order][random.below(3)]));
        let n: u64 = cycles.iter().sum();
        let shift = |word: u64| {
            let (mut start, mut image) = (0, 0);
            for length in &cycles {
                let block = word >> start & ((1 << length) - 1);
                image |= ((block << 1 | block >> (length - 1)) & ((1 << length) - 1)) << start;
                start += length;
            }
            image
        };
        let mut word = (0..n).fold(0, |word, i| word | (random.below(2) as u64) << i);
        if random.below(2) == 0 {
            word ^= shift(word);
        }
        let text: String = (0..n).map(|i| if word >> i & 1 == 1 { '1' } else { '0' }).collect();
        let mut rows = Vec::new();
        while rows.len() <= 12 && !span(&rows).contains(&word) {
            rows.push(word);
            word = shift(word);
        }
        if !(1..=12).contains(&rows.len()) {
            continue;
        }
        let (k, (d, ..)) = (rows.len(), profile(&rows));
        expect(check(3, &format!("{n} {k} {d}"), &cycles, &[&text]), ACCEPTED);
        for more in (d + 1..=d + 2).filter(|&more| more <= n) {
            expect(check(3, &format!("{n} {k} {more}"), &cycles, &[&text]), "a word of weight");
        }
        hard += usize::from(rows.iter().all(|row| u64::from(row.count_ones()) > d));
    }
    assert!(hard > 100, "{hard}");
}
