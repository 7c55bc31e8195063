//! The program prints the same at every level of instructions. Between them, the commands here run
//! every kernel of the crate.

use lcdcert::internal::algebra::cpu::{Instructions, OVERRIDE};
use lcdcert::internal::algebra::random::Random;
use std::process::{Command, Output};

fn lcdcert(level: &str, arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcert"));
    command.env(OVERRIDE, level).args(arguments).output().unwrap()
}

fn assert_levels_agree(arguments: &[&str]) {
    let portable = lcdcert("portable", arguments);
    assert!(
        portable.status.success() && !portable.stdout.is_empty(),
        "{arguments:?}: {portable:?}"
    );
    for cpu in &Instructions::available()[1..] {
        assert_eq!(lcdcert(&cpu.name(), arguments), portable, "{arguments:?} at {cpu:?}");
    }
}

#[test]
fn enumerations_and_searches_agree() {
    for command in [
        "classify 18 9 -d 6",
        "classify 32 7 -d 14",
        "classify 34 9 -d 14 --even --count",
        "estimate 36 6 17 --samples 20",
        "search 35 12 10",
        "search 42 21 8",
        "search 45 13 14",
    ] {
        assert_levels_agree(&Vec::from_iter(command.split(' ')));
    }
}

/// Words of one, two and three limbs have loops of their own.
#[test]
fn distances_and_weights_agree() {
    let (mut random, folder) = (Random::new(1), tempfile::tempdir().unwrap());
    for (n, k) in [(40, 18), (70, 35), (110, 20), (200, 16)] {
        let mut row = |_| String::from_iter((0..n).map(|_| ['0', '1'][random.below(2)])) + "\n";
        let file = folder.path().join(format!("{n}.txt"));
        std::fs::write(&file, String::from_iter((0..k).map(&mut row))).unwrap();
        assert_levels_agree(&["inspect", file.to_str().unwrap(), "--format", "json"]);
    }
}

#[test]
fn an_unknown_level_is_refused_by_name() {
    let output = lcdcert("neon", &["classify", "3", "2"]);
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(2), &b""[..]));
    assert!(message.contains(OVERRIDE) && message.contains("portable") && message.contains("neon"));
}
