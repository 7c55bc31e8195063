//! Long commands end when they are told to, and learn at their start that they cannot write.

use super::{done, run, shipped};
use std::fs;
use tempfile::tempdir;

/// None of these would end in a minute.
#[test]
#[ignore = "takes about ten seconds; .ci/run runs it"]
fn every_long_command_ends_undecided_at_its_time_out() {
    let folder = tempdir().unwrap();
    let cover = "no-even-lcd-31-16-8-dual-8.json.gz";
    fs::copy(shipped().join("lemmas").join(cover), folder.path().join(cover)).unwrap();
    for command in [
        "classify 24 12 --count",
        "classify 44 9 -d 16 --count",
        "estimate 42 20 10 --samples 100000",
        "lp 128 6",
        "lp 128 8 --model gauss",
        "regenerate --max-n 40 --out table",
        "regenerate --formulas 7 --out formulas",
        "table lcd --replay",
        "audit --replay",
        &format!("verify {cover}"),
        &format!("explain {cover}"),
    ] {
        let run = run(folder.path(), &format!("{command} --timeout 0.2"));
        assert_eq!((run.status, run.out.as_str()), (3, ""), "{command}: {}", run.err);
        assert!(run.err.contains("undecided: "), "{command}: {}", run.err);
    }
}

#[test]
fn a_time_out_that_is_not_reached_changes_nothing() {
    for command in ["classify 7 3 -d 3", "lp 20 6", "estimate 17 11 4", "show lcd 20 8"] {
        let timed = done(&shipped(), &format!("{command} --timeout 1000"));
        assert_eq!(timed, done(&shipped(), command));
    }
}

/// Not even root can make a file in `/proc`. The first run would save nothing, and the others
/// would not end.
#[cfg(target_os = "linux")]
#[test]
fn a_place_that_cannot_be_written_is_refused_at_the_start() {
    let folder = tempdir().unwrap();
    for (command, message) in [
        ("prove lcd 7 4 --checkpoint /proc", "/proc: cannot write to this folder"),
        ("regenerate --max-n 40 --checkpoint /proc", "/proc: cannot write to this folder"),
        ("lp 128 6 -o /proc/a.json", "/proc/a.json: "),
    ] {
        let run = run(folder.path(), command);
        assert!(run.status == 2 && run.out.is_empty() && run.err.contains(message), "{}", run.err);
    }
}
