//! The program `lcdcheck`.

use super::cover::cover;
use super::lemmas::{folder, using};
use super::{certificate, fixture, none};
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

fn lcdcheck(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcheck"));
    command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    command.current_dir(folder).args(arguments.split_whitespace());
    command
}

#[track_caller]
fn expect(folder: &Path, arguments: &str, status: i32, printed: &str, complaint: &str) {
    let output = lcdcheck(folder, arguments).output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{arguments}: {errors}");
    assert_eq!(String::from_utf8_lossy(&output.stdout), printed, "{arguments}");
    assert!(
        errors.contains(complaint) && errors.is_empty() == complaint.is_empty(),
        "{arguments}: {errors}"
    );
}

const PROVED: &str = "there is no [3,3,2] code\n";

#[test]
fn exit_statuses_and_messages() {
    let folder = folder(&[
        ("good/a.json", using(&[])),
        ("good/deep/B.JSON.gz", using(&[])),
        ("good/notes.txt", "ignored".into()),
        ("a=b.json", using(&[])),
        ("bad.json", using(&["gone"])),
        ("broken.json", "{".into()),
        ("future.json", r#"{"version":4}"#.into()),
        ("forged.json", r#"{"version":1,"\nLCD[9,9] = 9":0}"#.into()),
        ("empty/deep/notes.txt", String::new()),
    ]);
    let version = format!("lcdcheck {}\n", env!("CARGO_PKG_VERSION"));
    for (arguments, status, printed, complaint) in [
        ("good/a.json", 0, PROVED, ""),
        ("a=b.json --threads=1", 0, PROVED, ""),
        ("--threads 1024 good", 0, &PROVED.repeat(2), ""),
        ("--version", 0, &version, ""),
        ("bad.json good/a.json", 1, PROVED, r#"error: bad.json: rejected at step "last""#),
        ("future.json", 1, "", "unknown format version 4"),
        ("forged.json", 1, "", "` LCD[9,9] = 9`"),
        ("broken.json bad.json", 2, "", "broken.json: cannot read"),
        ("absent.json", 2, "", "absent.json: cannot read"),
        ("empty good/a.json", 2, PROVED, "the folder holds no .json or .json.gz file"),
        ("", 2, "", "no PATH was given"),
        ("--fast good", 2, "", "unknown option --fast"),
        ("--threads 0 good", 2, "", "--threads takes a number"),
        ("--threads 1025 good", 2, "", "--threads takes a number"),
        ("good --threads", 2, "", "--threads takes a number"),
        ("--shard 0/2 good", 2, "", "expected a shard"),
        ("--shard 3/2 good", 2, "", "expected a shard"),
        ("--shard 1/2 --collect good", 2, "", "--collect cannot be used with --shard"),
        ("--receipts here good", 2, "", "--receipts needs --shard or --collect"),
        ("--collect good --receipts", 2, "", "--receipts takes a folder"),
        ("--check-budget 0 good", 2, "", "expected a whole factor"),
        ("--check-budget=unlimited good/a.json", 0, PROVED, ""),
        ("--shard 1 good", 2, "", "expected a shard"),
    ] {
        expect(folder.path(), arguments, status, printed, complaint);
    }
    assert!(lcdcheck(folder.path(), "--help").output().unwrap().stdout.starts_with(b"Checks"));
}

#[test]
fn lemmas_are_found_from_any_working_folder() {
    for (from, file) in
        [("folder", "lck/lck-8-4.json"), ("folder/lck", "lck-8-4.json"), ("folder/lck", ".")]
    {
        expect(&fixture(from), file, 0, "LCK[8,4] = 2\n", "");
    }
}

#[test]
fn exactly_one_shard_sees_a_fault_and_none_prints_the_claim() {
    let branches = ["7*f*1f*", "7:b.1b.", "f:", "1f:7."];
    let file = |branches: &[&str]| certificate(&none("8 3 4 h0"), &[], &cover(&branches.join(";")));
    let run = |branches: &[&str], faulty: usize, complaint: &str| {
        let folder = folder(&[("a.json", file(branches))]);
        for shard in 1..=3 {
            let arguments = format!("--shard {shard}/3 a.json");
            let accepted =
                format!("shard {shard}/3 accepted; nothing is proved until every shard is\n");
            match shard == faulty {
                true => expect(folder.path(), &arguments, 1, "", complaint),
                false => expect(folder.path(), &arguments, 0, &accepted, "a.json: shard"),
            }
        }
    };
    run(&branches, 0, "");
    run(&branches[..3], 1, "the branch with path [1f] is missing");
    for (at, fault) in [(0, "7*f*"), (1, "7:b."), (2, "f:?"), (3, "1f:")] {
        let mut branches = branches;
        branches[at] = fault;
        run(&branches, at % 3 + 1, "rejected at step");
    }
    expect(&fixture(""), "--shard 1/2 cover-classes.json", 1, "", "cannot be checked in shards");
    expect(
        &fixture(""),
        "--shard 1/1 reduce-direct.json",
        0,
        "there is no [6,4,4] code\n",
        "receipt: ",
    );
}

#[cfg(unix)]
#[test]
fn a_pipe_is_read_when_named_and_refused_in_a_folder() {
    let folder = folder(&[("a.json", using(&[]))]);
    let mut command = lcdcheck(folder.path(), "/dev/stdin");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(using(&[]).as_bytes()).unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, PROVED.as_bytes());
    assert!(Command::new("mkfifo").arg(folder.path().join("b.json")).status().unwrap().success());
    expect(folder.path(), ".", 2, "", "b.json: cannot read: not a regular file");
}

#[cfg(target_os = "linux")]
#[test]
fn a_result_that_cannot_be_written_is_an_error_unless_nobody_listens() {
    let status = |out: Stdio| {
        let mut command = lcdcheck(&fixture(""), "reduce-direct.json");
        command.stdout(out).stderr(Stdio::null()).status().unwrap().code()
    };
    assert_eq!(
        status(std::fs::File::options().write(true).open("/dev/full").unwrap().into()),
        Some(2)
    );
    let (_, writer) = std::io::pipe().unwrap();
    assert_eq!(status(writer.into()), Some(0));
}
