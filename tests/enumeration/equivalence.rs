//! `equivalent`, and the group that `inspect` reports.

use super::brute_force;
use super::canonical::{check_seeded, random_rows};
use super::standard::{affine_order, reed_muller};
use assert_cmd::Command;
use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::algebra::equivalence::{Equivalence, compare, group_order};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::classify::canonical::canonical_form;
use lcdcert::internal::limits::Deadline;
use quickcheck::TestResult;
use rug::Integer;
use rug::ops::Pow;
use serde_json::{Value, json};

fn moved(word: &Word, images: &[usize]) -> Word {
    let mut image = Word::zero(word.length());
    (0..images.len()).filter(|&i| word.get(i)).for_each(|i| image.flip(images[i]));
    image
}

pub fn shuffled(code: &Code, random: &mut Random) -> Code {
    let mut images = Vec::from_iter(0..code.n());
    random.shuffle(&mut images);
    Code::span(code.n(), code.rows().iter().map(|row| moved(row, &images)))
}

fn takes(images: &[usize], a: &Code, b: &Code) -> bool {
    (0..a.n()).all(|i| images.contains(&i))
        && a.rows().iter().all(|row| b.contains(&moved(row, images)))
}

pub fn are_equivalent(a: &Code, b: &Code) -> bool {
    match compare(a, b, Deadline::NEVER) {
        Equivalence::Equivalent { images, scalars: None } => {
            assert!(takes(&images, a, b), "{a:?} {b:?}");
            true
        }
        Equivalence::Different(_, [one, other]) => {
            assert_ne!(one, other);
            false
        }
        verdict => panic!("{verdict:?}: {a:?} {b:?}"),
    }
}

fn direct_sum(parts: &[&Code]) -> Code {
    let (n, mut start, mut rows) = (parts.iter().map(|part| part.n()).sum(), 0, Vec::new());
    for part in parts {
        let shifted = |row: &Word| {
            Word::from_fn(n, |i| (start..start + part.n()).contains(&i) && row.get(i - start))
        };
        rows.extend(part.rows().iter().map(shifted));
        start += part.n();
    }
    Code::span(n, rows)
}

fn golay() -> Code {
    Code::from_u64(23, &Vec::from_iter((0..12).map(|shift| 0b1100_0111_0101 << shift))).extended()
}

fn d16() -> Code {
    Code::from_u64(16, &Vec::from_iter((0..7).map(|i| 15 << (2 * i)).chain([0x5555])))
}

fn random_code(n: usize, k: usize, random: &mut Random) -> Code {
    Code::span(n, (0..k).map(|_| Word::from_fn(n, |_| random.bits() & 1 == 1)))
}

#[test]
fn every_two_classes_up_to_length_7_are_told_apart_and_have_the_right_group() {
    let mut random = Random::new(3);
    for (n, k) in (1..=7).flat_map(|n| (0..=n).map(move |k| (n, k))) {
        let classes = brute_force::classes(n, k);
        for (i, (rows, size)) in classes.iter().enumerate() {
            let code = Code::from_u64(n, rows);
            assert_eq!(
                group_order(&code, Deadline::NEVER).unwrap() * *size,
                (1..=n).product::<usize>()
            );
            for (j, (other, _)) in classes.iter().enumerate() {
                assert_eq!(
                    are_equivalent(&code, &shuffled(&Code::from_u64(n, other), &mut random)),
                    i == j
                );
            }
        }
    }
}

/// The colours of `classify` come from cosets, so it is a second method.
#[test]
fn longer_codes_agree_with_the_canonical_form_of_classify() {
    check_seeded(400, |seed| {
        let mut random = Random::new(seed);
        let n = 8 + random.below(24);
        let mut rows = random_rows(&mut random, n);
        let a = Code::from_u64(n, &rows);
        // Swapping two entries of one row often keeps the class, and often just fails to.
        let (i, j) = (random.below(n), random.below(n));
        rows[0] ^= ((rows[0] >> i ^ rows[0] >> j) & 1) * (1 << i | 1 << j);
        let b = shuffled(&Code::from_u64(n, &rows), &mut random);
        let (Some((form, order)), Some((other, _))) = (canonical_form(&a), canonical_form(&b))
        else {
            return TestResult::discard();
        };
        TestResult::from_bool(
            are_equivalent(&a, &b) == (form == other)
                && group_order(&a, Deadline::NEVER) == Some(order),
        )
    });
}

/// The orders are those of MacWilliams and Sloane: M24, the affine groups, and wreath products.
#[test]
fn famous_codes_have_their_groups() {
    let e8 = reed_muller(1, 3);
    for (code, order) in [
        (golay(), Integer::from(244_823_040)),
        (golay().punctured(0), Integer::from(10_200_960)),
        (d16(), Integer::from(5_160_960)),
        (direct_sum(&[&e8, &e8]), Integer::from(3_612_672)),
        (direct_sum(&[&e8; 6]), Integer::from(1344).pow(6) * 720),
        (reed_muller(2, 5), affine_order(5)),
        (reed_muller(1, 7), affine_order(7)),
        (reed_muller(5, 7), affine_order(7)),
    ] {
        assert_eq!(
            group_order(&shuffled(&code, &mut Random::new(1)), Deadline::NEVER),
            Some(order)
        );
    }
}

#[test]
fn codes_of_length_128_and_more() {
    let (mut random, e8, golay, d16) = (Random::new(7), reed_muller(1, 3), golay(), d16());
    let mut codes =
        vec![reed_muller(2, 7), direct_sum(&[&golay, &d16, &golay, &e8, &d16, &e8, &golay, &e8])];
    for (n, k) in [(128, 64), (128, 64), (128, 64), (128, 9), (128, 110), (200, 100), (300, 100)] {
        codes.push(random_code(n, k, &mut random));
    }
    for code in &codes {
        assert!(are_equivalent(code, &shuffled(code, &mut random)));
    }
    // One weight enumerator, but other indecomposable parts.
    let sums = [[&d16; 4].to_vec(), [[&d16; 3].to_vec(), vec![&e8, &e8]].concat()];
    assert!(!are_equivalent(&direct_sum(&sums[0]), &direct_sum(&sums[1])));
}

fn command(a: &Code, b: &Code, flags: &[&str]) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    let text = |code: &Code| code.rows().iter().map(|row| format!("{row}\n")).collect::<String>();
    std::fs::write(folder.path().join("a"), text(a)).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcert"));
    let output =
        command.current_dir(folder.path()).args(flags).write_stdin(text(b)).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

#[test]
fn the_command_gives_a_permutation_or_an_invariant() {
    let report = |a: &Code, b: &Code, timeout: &str| {
        let (status, out) =
            command(a, b, &["equivalent", "a", "-", "--format", "json", "--timeout", timeout]);
        (status, serde_json::from_str::<Value>(&out).unwrap())
    };
    let (golay, e8) = (golay(), reed_muller(1, 3));
    let other = shuffled(&golay, &mut Random::new(2));
    let (status, found) = report(&golay, &other, "600");
    assert_eq!((status, &found["equivalent"]), (0, &json!(true)));
    assert!(takes(
        &serde_json::from_value::<Vec<usize>>(found["permutation"].clone()).unwrap(),
        &golay,
        &other
    ));

    let (status, found) = report(&golay, &other, "0");
    assert_eq!(
        (status, &found["equivalent"], &found["permutation"]),
        (3, &Value::Null, &Value::Null)
    );

    let (status, found) = report(&golay, &e8, "600");
    assert_eq!(
        (status, &found["equivalent"], &found["values"]),
        (1, &json!(false), &json!(["24", "8"]))
    );

    let told =
        "not equivalent: the order of the automorphism group is 3612672 for A and 5160960 for B\n";
    assert_eq!(
        command(&direct_sum(&[&e8, &e8]), &d16(), &["equivalent", "a", "-"]),
        (1, told.to_owned())
    );

    for (files, cause) in [(["a", "absent"], "absent"), (["-", "-"], "only one of the two")] {
        let (status, message) = command(&e8, &e8, &["equivalent", files[0], files[1]]);
        assert!(status == 2 && message.contains(cause), "{message}");
    }
    let (_, inspected) = command(&golay, &e8, &["inspect", "a", "--format", "json"]);
    assert!(inspected.contains(r#""automorphism_group_order": "244823040""#), "{inspected}");
}

#[test]
fn a_group_that_was_asked_for_decides_the_exit_status() {
    let e8 = reed_muller(1, 3);
    let inspect = |flags: &[&str]| command(&e8, &e8, &[&["inspect", "a"], flags].concat());
    let (status, out) = inspect(&["--group"]);
    assert!(status == 0 && out.ends_with("automorphisms     1344\n"), "{out}");
    for (flags, expected) in [(&["--timeout", "0"][..], 0), (&["--timeout", "0", "--group"], 3)] {
        let (status, out) = inspect(flags);
        assert!(status == expected && out.ends_with("automorphisms     not computed\n"), "{out}");
    }
}
