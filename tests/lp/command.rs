//! `lcdcert lp`, as a user runs it.

use assert_cmd::Command;

fn lcdcert(arguments: &[&str], status: i32) -> String {
    let run = Command::new(env!("CARGO_BIN_EXE_lcdcert")).args(arguments).assert().code(status);
    let output = run.get_output();
    String::from_utf8_lossy(if status == 0 { &output.stdout } else { &output.stderr }).into_owned()
}

/// What the command prints, the certificate that it writes, and what the checker says of that.
fn transcript(arguments: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("lp.json");
    let file = file.to_str().unwrap();
    let printed = lcdcert(&[&["lp", "-o", file], arguments].concat(), 0);
    [printed, std::fs::read_to_string(file).unwrap(), lcdcert(&["verify", file], 0)].join("\n")
}

#[test]
fn the_bound_comes_first() {
    let first = |arguments: &[&str]| lcdcert(arguments, 0).lines().next().unwrap().to_owned();
    assert_eq!(first(&["lp", "24", "8"]), "LCK[24,8] <= 11");
    assert_eq!(first(&["lp", "24", "8", "--model", "delsarte"]), "LCK[24,8] <= 12");
    assert_eq!(first(&["lp", "24", "8", "--model", "gauss"]), "LCK[24,8] <= 10");
    assert_eq!(first(&["lp", "5", "1", "--model", "gauss"]), "LCK[5,1] <= 5");
    assert_eq!(first(&["lp", "5", "9", "--model", "gauss"]), "LCK[5,9] <= 0");
}

#[test]
fn optimum_certificate() {
    insta::assert_snapshot!(transcript(&["8", "4"]));
}

#[test]
fn farkas_certificate() {
    insta::assert_snapshot!(transcript(&["11", "5", "--model", "gauss"]));
}

#[test]
fn parameters_out_of_range_are_bad_usage() {
    assert!(lcdcert(&["lp", "0", "1"], 2).contains("1..=128"));
    assert!(lcdcert(&["lp", "129", "1"], 2).contains("1..=128"));
    assert!(lcdcert(&["lp", "8", "0"], 2).contains("1..=1024"));
    assert!(lcdcert(&["lp", "8", "2", "--model", "sdp"], 2).contains("delsarte, paper, gauss"));
}
