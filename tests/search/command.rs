use super::brute_force;
use lcdcert::internal::algebra::code::{Code, Word};
use std::process::Command;

/// The exit status, standard output and standard error.
fn lcdcert(args: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_lcdcert")).args(args).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn prints_the_matrix_and_writes_a_certificate() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("code.json");
    let path = path.to_str().unwrap();
    let (status, out, _) = lcdcert(&["search", "29", "15", "7", "--seed", "4", "-o", path]);
    assert_eq!(status, 0);
    assert_eq!(out.lines().nth(15), Some("there is an LCD [29,15,7] code"));
    let code = Code::span(29, out.lines().map_while(Word::parse));
    assert_eq!((code.k(), brute_force(&code)), (15, (7, 1)));
    let (status, verified, _) = lcdcert(&["verify", path]);
    assert!(status == 0 && verified.contains("there is an LCD [29,15,7] code"), "{verified}");
    assert_eq!(lcdcert(&["search", "29", "15", "7", "--seed", "4", "--threads", "1"]).1, out);
}

#[test]
fn a_failed_search_is_undecided_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("code.json");
    for (d, cause) in [("8", "the time ran out"), ("13", "no method")] {
        let args = ["search", "24", "12", d, "--timeout", "0.3", "-o", path.to_str().unwrap()];
        let (status, out, remark) = lcdcert(&args);
        assert_eq!((status, out), (3, format!("undecided: no LCD [24,12,{d}] code was found\n")));
        assert!(remark.contains(cause) && !path.exists(), "{remark}");
    }
}

#[test]
fn bad_parameters_are_refused() {
    for ([n, k, d], fault) in [
        (["5", "6", "1"], "k = 6"),
        (["5", "0", "1"], "k = 0"),
        (["5", "2", "0"], "d = 0"),
        (["2000", "2", "3"], "n = 2000"),
    ] {
        let (status, out, remark) = lcdcert(&["search", n, k, d]);
        assert_eq!((status, out.as_str()), (2, ""));
        assert!(remark.contains(fault), "{remark}");
    }
    let (status, _, remark) = lcdcert(&["search", "9", "4", "4", "--timeout", "soon"]);
    assert!(status == 2 && remark.contains("expected a number of seconds"), "{remark}");
}
