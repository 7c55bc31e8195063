//! Runs that are interrupted, or held up as on a busy machine.

use super::{command, done};
use rustix::process::{Pid, Signal, kill_process};
use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::Duration;
use tempfile::tempdir;

fn start(folder: &Path, arguments: &str) -> Child {
    command(folder, arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn send(child: &Child, signal: Signal) {
    kill_process(Pid::from_child(child), signal).unwrap();
}

/// Only a hang takes a minute.
fn wait_until(mut is_due: impl FnMut() -> bool) {
    let mut ticks = (0..12_000).map(|_| sleep(Duration::from_millis(5)));
    assert!(ticks.any(|()| is_due()), "it never happened");
}

/// Whether the mask of signals with this name in the status of the process has Ctrl-C.
fn has_interrupt(child: &Child, mask: &str) -> bool {
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let digits = status.lines().find_map(|line| line.strip_prefix(mask)).unwrap();
    u64::from_str_radix(digits.trim(), 16).unwrap() & 2 != 0
}

/// The processor time of the process, in hundredths of a second.
fn ticks(child: &Child) -> u64 {
    let stat = fs::read_to_string(format!("/proc/{}/stat", child.id())).unwrap();
    stat.split(' ').nth(13).unwrap().parse().unwrap()
}

#[test]
fn ctrl_c_ends_a_proof_as_a_time_out_does() {
    let folder = tempdir().unwrap();
    let child = start(folder.path(), "prove lcd 44 22 --method enumerate --timeout 1000 -o a.json");
    wait_until(|| ticks(&child) >= 20);
    send(&child, Signal::INT);
    let output = child.wait_with_output().unwrap();
    let statement = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.code() == Some(3) && statement.contains(" <= LCD[44,22] <= "));
    assert_eq!(done(folder.path(), "verify a.json"), statement);
}

/// The run waits for ever for its witness, so the first Ctrl-C cannot end it.
#[test]
fn a_second_ctrl_c_ends_the_program() {
    let mut command = command(Path::new("."), "prove lcd 44 22 --witness -");
    let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
    let _open = child.stdin.take();
    wait_until(|| has_interrupt(&child, "SigCgt:"));
    sleep(Duration::from_millis(200));
    send(&child, Signal::INT);
    wait_until(|| !has_interrupt(&child, "ShdPnd:"));
    sleep(Duration::from_millis(200));
    assert!(child.try_wait().unwrap().is_none());
    send(&child, Signal::INT);
    assert_eq!(child.wait().unwrap().signal(), Some(2));
}

#[test]
fn ctrl_c_ends_a_list_between_two_matrices_and_says_so() {
    let mut child = start(Path::new("."), "classify 16 8 -d 2");
    let mut out = child.stdout.take().unwrap();
    // The first classes are written one by one, and the later ones in blocks.
    let mut list = vec![0; 300_000];
    out.read_exact(&mut list).unwrap();
    send(&child, Signal::INT);
    out.read_to_end(&mut list).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(3));
    let list = String::from_utf8(list).unwrap();
    let (classes, last) = list.rsplit_once("\n\n").unwrap();
    let classes = Vec::from_iter(classes.split("\n\n"));
    for class in &classes {
        assert_eq!(Vec::from_iter(class.lines().skip(1).map(str::len)), [16; 8], "{class}");
    }
    let count = classes.len();
    assert_eq!(last, format!("# incomplete: the list was cut short after {count} classes\n"));
}

#[test]
fn a_cell_beyond_the_table_is_the_same_on_a_slow_machine() {
    let here = Path::new(".");
    let slow = start(here, "show lcd 300 10");
    wait_until(|| ticks(&slow) >= 25);
    send(&slow, Signal::STOP);
    let quick = done(here, "show lcd 300 10 --threads 1");
    sleep(Duration::from_secs(3));
    send(&slow, Signal::CONT);
    assert_eq!(String::from_utf8(slow.wait_with_output().unwrap().stdout).unwrap(), quick);
}

/// The LP alone leaves LCD[17,11] open. The value is that of Araya and Harada.
#[test]
fn a_weaker_run_does_not_undo_a_stronger_one_in_the_same_folder() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let mut weak = start(here, "regenerate --max-n 17 --lp-only --out .");
    wait_until(|| here.join("lcd").exists());
    send(&weak, Signal::STOP);
    let mut strong = start(here, "regenerate --max-n 17 --out .");
    let mut remarks = BufReader::new(strong.stderr.take().unwrap()).lines();
    let first = remarks.next().unwrap().unwrap();
    send(&weak, Signal::CONT);
    assert!(weak.wait().unwrap().success() && strong.wait().unwrap().success());
    assert_eq!(done(here, "verify lcd/lcd-17-11.json"), "LCD[17,11] = 3\n");
    assert_eq!(first, "note: waiting for another run in . to end");
    assert!(!here.join(".lcdcert-lock").exists());
}
