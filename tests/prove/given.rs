//! `--witness` takes what `inspect` reads, and a message speaks only of what the user gave.

use super::{cases, done, run};
use std::fs;
use tempfile::tempdir;

#[test]
fn a_plain_matrix_is_a_witness() {
    let run = run(&cases(), "prove lcd 65 12 --witness cyclic-65-12-26.txt --timeout 0");
    assert!(run.out.starts_with("26 <= LCD[65,12] <= "), "{}{}", run.out, run.err);
    assert!(run.err.contains("cyclic-65-12-26.txt: there is an LCD [65,12,26] code"));
}

/// The cyclic [17,9,5] code is the quadratic residue code, and its dual has distance 6.
#[test]
fn the_options_of_inspect_say_how_a_witness_is_meant() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    fs::write(here.join("g.txt"), "x^8+x^5+x^4+x^3+1").unwrap();
    let given = "--witness g.txt --cyclic --length 17";
    let proved = run(here, &format!("prove lcd 17 9 --fresh --timeout 0 {given}"));
    assert!(proved.out.starts_with("5 <= LCD[17,9]"), "{}{}", proved.out, proved.err);
    done(here, &format!("regenerate --max-n 17 --lp-only --out . {given}"));
    assert!(fs::read_to_string(here.join("lcd/lcd-17-9.json")).unwrap().contains("as a matrix"));
    assert_eq!(run(here, "prove lcd 17 9 --cyclic").status, 2);
}

#[test]
fn a_message_has_no_name_from_the_source_and_no_parameter_that_was_not_given() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("number.json"), "7").unwrap();
    fs::write(folder.path().join("word.json"), r#"{"version":"one"}"#).unwrap();
    fs::write(folder.path().join("ragged.txt"), "1011\n011\n").unwrap();
    for (command, message) in [
        ("show lcd 5 6", "LCD[5,6]: expected 1 <= k <= n, found n = 5 and k = 6\n"),
        ("classify 5 6", "expected 1 <= k <= n, found n = 5 and k = 6\n"),
        ("show lck 0 3", "LCK[0,3]: expected 1 <= n <= 1000000000, found n = 0\n"),
        ("show lck 5 0", "LCK[5,0]: expected 1 <= d <= 1000000000, found d = 0\n"),
        ("verify number.json", "expected an object at line 1 column 1\n"),
        ("merge word.json", "expected a whole number"),
        ("prove lcd 4 2 --witness ragged.txt", "ragged.txt: line 2"),
    ] {
        let run = run(folder.path(), command);
        assert!(run.status > 0 && run.err.contains(message), "{command}: {}", run.err);
    }
}
