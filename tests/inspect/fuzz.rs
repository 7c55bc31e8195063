//! Seeded fuzzing of the readers. `LCDCERT_FUZZ_ROUNDS` sets the number of inputs.

use super::samples::{self, HAMMING, options, rows};
use super::{cases, fields, formats};
use lcdcert::check::Field;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::algebra::ring::Ring;
use lcdcert::internal::read::matrix::{Contents, Options};
use lcdcert::internal::read::text::Text;
use lcdcert::internal::read::{design, ring};
use std::sync::LazyLock;

const PIECES: &str = "[ ] ( ) { } < > , ; : = := \\ \\\\ & | . ... \n \t \r \" ' # % // /* */ $ ^ * + - 0 1 10 2 \
    x I é … \u{feff} \u{0} \u{1b} 0x 1e+ Z(2) GF(2) matrix( Matrix( .reshape( \\begin{array} \\end{array} \
    \\begin{pmatrix} \\end{pmatrix} \\color \\\\[ 18446744073709551615 1024 \"claim\" \"proof\" >>> sage: \
    _ ! ? \\[ [GF(2)| ₃ 0b 0o q=3 n=7 m=0 octal Column generators: 65536 true G G' Dual( eye(2) .T -1 seq( np.int64( {% § u1 u_{2} \
    3 w w^2 ω ῶ \\omega \\bar{ \\overline $.1 z2 +1 − Z(3) Z(2^2) GF(3) GF(4) K<w>:= ternary 2x Format:";

fn mutate(bytes: &mut Vec<u8>, donor: &[u8], random: &mut Random) {
    let start = random.below(bytes.len() + 1);
    let end = bytes.len().min(start + random.below(12));
    static SPLIT: LazyLock<Vec<&str>> = LazyLock::new(|| PIECES.split(' ').collect());
    let pieces = &*SPLIT;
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

/// Files of every format, each with its options.
fn seeds() -> Vec<(Vec<u8>, Options)> {
    let others = [
        ("g(x) = (x+1)^1*(x^{3}+x+1)", "--cyclic --length 7"),
        ("[0x46, 0x25]", "--hex"),
        ("1 2 4 7", "--check-columns"),
        (r#"{"cyclic": 1, "n": 7, "gen_pols": ["x + 1", "x^3 + x + 1"]}"#, ""),
        ("g = x^5 - x^3 + x^2 + 2x - 1", "--cyclic --length 11 --field 3"),
        ("g = (x^2 + w*x + 1)", "--cyclic --length 5 --field 4"),
        (super::explain::CELL, ""),
    ];
    let texts = samples::all().into_iter().map(|text| (text, String::new()));
    let texts = texts.chain(others.map(|(text, flags)| (text.to_owned(), flags.to_owned())));
    let programs = super::programs::KEPT
        .iter()
        .map(|text| (text.replace("ROWS", "[[1,0,1],[0,1,1]]"), String::new()));
    let texts =
        texts.chain(programs).chain(formats::printed(&formats::random_matrix(&mut Random::new(0))));
    let texts = texts.chain(fields::samples().into_iter().map(|own| (own.text, own.flags)));
    let written = std::fs::read_dir(formats::WRITTEN).unwrap().map(|entry| entry.unwrap().path());
    let mut files = Vec::from_iter(written.map(|path| (path, String::new())));
    files.extend(cases::all().into_iter().map(|[path, flags, _]| (path.into(), flags)));
    files.sort();
    let files = files.into_iter().map(|(path, flags)| (std::fs::read(path).unwrap(), flags));
    let all = texts.map(|(text, flags)| (text.into_bytes(), flags)).chain(files);
    all.map(|(bytes, flags)| (bytes, options(&flags))).collect()
}

#[test]
fn no_input_panics_or_reaches_the_terminal() {
    let rounds = std::env::var("LCDCERT_FUZZ_ROUNDS").map_or(40_000, |text| text.parse().unwrap());
    let (seeds, mut accepted) = (seeds(), 0);
    for round in 0..rounds {
        let mut random = Random::new(round);
        let (mut bytes, own) = seeds[random.below(seeds.len())].clone();
        for _ in 0..=random.below(4) {
            mutate(&mut bytes, &seeds[random.below(seeds.len())].0, &mut random);
        }
        let mut one_in = |count: usize| random.below(count) == 0;
        let options = Options {
            field: [None, Some(Field::Ternary), Some(Field::Quaternary)][round as usize % 3]
                .filter(|_| one_in(4))
                .or(own.field),
            parity_check: one_in(8),
            systematic: one_in(8),
            hex: own.hex != one_in(16),
            check_columns: own.check_columns != one_in(16),
            cyclic: own.cyclic != one_in(16),
            length: if one_in(6) { Some(7) } else { own.length },
            matrix: one_in(10).then_some(2),
            ignore_subject: one_in(8),
            transpose: one_in(10),
            as_written: one_in(8),
            is_no_code: one_in(16),
        };
        let outcome = std::panic::catch_unwind(|| Contents::parse("m", &bytes, &options));
        let context = || format!("round {round}: {:?}", String::from_utf8_lossy(&bytes));
        let (entries, mut said) = match outcome.unwrap_or_else(|_| panic!("{}", context())) {
            Ok(contents) => (contents.entries, String::new()),
            Err(error) => (Vec::new(), error.to_string()),
        };
        for entry in entries {
            accepted += u64::from(entry.matrix.is_ok());
            said += &entry.place;
            said += &entry.matrix.map_or_else(
                |error| error.to_string(),
                |matrix| {
                    assert!(
                            matrix
                                .rows
                                .iter()
                                .all(|row| row.length() == matrix.length
                                    && row.field() == matrix.field),
                            "{}",
                            context()
                        );
                    assert_eq!(matrix.code().0.n(), matrix.length);
                    matrix.notes.concat()
                },
            );
        }

        assert!(!said.contains(char::is_control), "{}", context());
    }
    assert!(accepted > rounds / 20);
}

#[test]
fn no_list_of_blocks_or_of_ring_elements_panics() {
    let seeds = [
        "1 2 4\n2 3 5 # a line\n",
        "{{a, b}, {b, c}}",
        "124\n235",
        "[[1, u_{1}*u2], [1 + u, 0]]",
        "1+u1u2 0 u\n0 1 1",
    ];
    let mut accepted = [0, 0];
    for round in 0..10_000 {
        let mut random = Random::new(round);
        let mut bytes = seeds[random.below(seeds.len())].as_bytes().to_vec();
        for _ in 0..=random.below(3) {
            mutate(&mut bytes, seeds[random.below(seeds.len())].as_bytes(), &mut random);
        }
        let Ok(text) = Text::decode("m", &bytes) else { continue };
        let is_rectangle = |rows: Vec<Vec<_>>| rows.iter().all(|row| row.len() == rows[0].len());
        let outcomes = [
            ring::matrix(&text, Ring::new(2).unwrap()).map(is_rectangle),
            design::points(&text).map(|(names, rows)| names.len() == rows.len()),
        ];
        for (outcome, count) in outcomes.into_iter().zip(&mut accepted) {
            *count += usize::from(outcome.is_ok());
            let is_printable =
                |error: String| error.starts_with("m: ") && !error.contains(char::is_control);
            assert!(
                outcome.unwrap_or_else(|error| is_printable(text.report(error).to_string())),
                "{text:?}"
            );
        }
    }
    assert!(accepted.iter().all(|&count| count > 200), "{accepted:?}");
}

/// A typing error in the place of any one digit must never give another matrix.
#[test]
fn no_damaged_entry_is_read_as_something_else() {
    let mut wrong = Vec::new();
    for sample in samples::all() {
        // A damaged name is the name of another matrix.
        let is_name =
            |at: usize| sample[at + 1..].starts_with(':') || sample[at + 1..].starts_with(" =");
        for (at, _) in sample.match_indices(['0', '1']).filter(|&(at, _)| !is_name(at)) {
            for damage in ["2", "l", "O", "?", "-1", "", "11"] {
                let text = format!("{}{damage}{}", &sample[..at], &sample[at + 1..]);
                let entries = Contents::parse("m", text.as_bytes(), &Options::default())
                    .map(|all| all.entries);
                let all = entries.and_then(|all| {
                    all.into_iter().map(|entry| entry.matrix).collect::<Result<Vec<_>, _>>()
                });
                if all.is_ok_and(|all| all.iter().any(|matrix| rows(matrix) != HAMMING)) {
                    wrong.push(text);
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{} such as {:#?}", wrong.len(), &wrong[..wrong.len().min(40)]);
}
