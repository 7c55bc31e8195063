//! Seeded fuzzing of the readers. `LCDCERT_FUZZ_ROUNDS` sets the number of inputs.

use crate::samples::{self, HAMMING, read, rows};
use lcdcert::random::Random;
use lcdcert::read::matrix::Options;

const PIECES: &str = "[ ] ( ) { } < > , ; : = := \\ \\\\ & | . ... \n \t \r \" ' # % // /* */ $ ^ * + - 0 1 10 2 \
    x I é … \u{feff} \u{0} \u{1b} 0x 1e+ Z(2) GF(2) matrix( Matrix( .reshape( \\begin{array} \\end{array} \
    \\begin{pmatrix} \\end{pmatrix} \\color \\\\[ 18446744073709551615 1024 \"claim\" \"proof\" >>> sage:";

fn mutate(bytes: &mut Vec<u8>, donor: &[u8], random: &mut Random) {
    let start = random.below(bytes.len() + 1);
    let end = bytes.len().min(start + random.below(12));
    let pieces: Vec<&str> = PIECES.split(' ').collect();
    match random.below(8) {
        0 => drop(bytes.drain(start..end)),
        1 => bytes.truncate(start),
        2 => bytes.insert(start, random.bits() as u8),
        3 => drop(bytes.splice(start..start, donor[random.below(donor.len())..].iter().copied())),
        4 => drop(bytes.splice(start..end, bytes[start..end].repeat(random.below(40)))),
        5 => drop(bytes.splice(start..end, pieces[random.below(pieces.len())].bytes())),
        _ => drop(bytes.splice(start..start, pieces[random.below(pieces.len())].bytes())),
    }
}

#[test]
fn no_input_panics_or_reaches_the_terminal() {
    let rounds = std::env::var("LCDCERT_FUZZ_ROUNDS").map_or(40_000, |text| text.parse().unwrap());
    let mut seeds = samples::all();
    seeds.extend(
        ["g(x) = (x+1)^1*(x^{3}+x+1)", "[0x46, 0x25]", "1 2 4 7", crate::explain::CELL]
            .map(String::from),
    );
    let mut accepted = 0;
    for round in 0..rounds {
        let mut random = Random::new(round);
        let mut bytes = seeds[random.below(seeds.len())].clone().into_bytes();
        for _ in 0..=random.below(4) {
            mutate(&mut bytes, seeds[random.below(seeds.len())].as_bytes(), &mut random);
        }
        let mut one_in = |count: usize| random.below(count) == 0;
        let options = Options {
            parity_check: one_in(8),
            systematic: one_in(8),
            hex: one_in(10),
            check_columns: one_in(10),
            cyclic: one_in(10),
            length: one_in(3).then_some(7),
            matrix: one_in(10).then_some(2),
        };
        let outcome = std::panic::catch_unwind(|| read(&bytes, &options));
        let context = || format!("round {round}: {:?}", String::from_utf8_lossy(&bytes));
        let said = match outcome.unwrap_or_else(|_| panic!("{}", context())) {
            Ok(matrix) => {
                accepted += 1;
                assert!(
                    matrix.rows.iter().all(|row| row.length() == matrix.length),
                    "{}",
                    context()
                );
                assert_eq!(matrix.code(&options).0.n(), matrix.length);
                matrix.notes.concat()
            }
            Err(message) => message,
        };
        assert!(!said.contains(char::is_control), "{}", context());
    }
    assert!(accepted > rounds / 20);
}

/// A typing error in the place of any one digit must never give another matrix.
#[test]
fn no_damaged_entry_is_read_as_something_else() {
    let mut wrong = Vec::new();
    for sample in samples::all() {
        for (at, _) in sample.match_indices(['0', '1']) {
            for damage in ["2", "l", "O", "?", "-1", "", "11"] {
                let text = format!("{}{damage}{}", &sample[..at], &sample[at + 1..]);
                if read(text.as_bytes(), &Options::default())
                    .is_ok_and(|matrix| rows(&matrix) != HAMMING)
                {
                    wrong.push(text);
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{} such as {:#?}", wrong.len(), &wrong[..wrong.len().min(40)]);
}
