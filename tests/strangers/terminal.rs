//! What the programs do when a person watches, or stops reading.

use super::{Desk, cover, refutation};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use std::fs::{self, File, Permissions};
use std::io::{BufRead, BufReader, Read};
use std::os::unix::fs::PermissionsExt;
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(30);

/// Starts the command with a terminal for its standard error, and returns the other end.
fn on_terminal(desk: &Desk, line: &str) -> (Child, File) {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    grantpt(&screen).and_then(|()| unlockpt(&screen)).unwrap();
    let name = ptsname(&screen, Vec::new()).unwrap().into_string().unwrap();
    let terminal = File::options().write(true).open(name).unwrap();
    (desk.command(line).stdout(Stdio::null()).stderr(terminal).spawn().unwrap(), screen.into())
}

/// Each of these would run for minutes, and is stopped once it has shown something.
#[test]
fn a_long_job_shows_its_progress() {
    let desk = Desk::new();
    let tree = String::from_iter((0..100_000).map(|column| format!("{column:x}(0.)")));
    desk.write("long.json", refutation([25, 3, 24], cover(&[("", &tree)])));
    let jobs = [
        ("lcdcheck long.json", "checking, 0/1 files, 0/1 branches"),
        ("lcdcert explain long.json", "checking, 0/1 files"),
        ("lcdcert lp 128 8 --model gauss", "solving the program for dimension"),
        ("lcdcert estimate 42 20 10 --samples 100000", "sampling the cover"),
        ("lcdcert classify 44 9 -d 16 --count", "classifying"),
        ("lcdcert search 40 20 10", "searching for any LCD [40,20,10] code"),
    ];
    for ((mut child, screen), expected) in jobs.map(|(line, text)| (on_terminal(&desk, line), text))
    {
        let (shown, first) = mpsc::channel();
        thread::spawn(move || shown.send(BufReader::new(screen).split(b'\r').nth(1)));
        let line = first.recv_timeout(PATIENCE);
        child.kill().and_then(|()| child.wait()).unwrap();
        let line = String::from_utf8(line.unwrap().unwrap().unwrap()).unwrap();
        assert!(line.starts_with(expected), "{line}");
    }
}

#[test]
fn classify_ends_when_its_reader_leaves() {
    let desk = Desk::new();
    for (line, wanted) in [("lcdcert classify 14 7", 9), ("lcdcert classify 24 12 --count", 0)] {
        let mut child = desk.command(line).stdout(Stdio::piped()).spawn().unwrap();
        let mut head = vec![0; wanted];
        child.stdout.take().unwrap().read_exact(&mut head).unwrap();
        assert!(b"# class 1".starts_with(&head));
        let ticks = (0..100 * PATIENCE.as_secs()).map(|_| thread::sleep(Duration::from_millis(10)));
        let status = ticks.filter_map(|()| child.try_wait().unwrap()).next();
        child.kill().and_then(|()| child.wait()).unwrap();
        assert!(status.is_some_and(|status| status.success()), "{line}");
    }
}

#[test]
fn an_output_file_keeps_its_mode() {
    let desk = Desk::new();
    desk.write("private.json", "");
    fs::set_permissions(desk.path("private.json"), Permissions::from_mode(0o600)).unwrap();
    assert_eq!(desk.run("lcdcert search 3 2 2 -o private.json").status, 0);
    let written = fs::metadata(desk.path("private.json")).unwrap();
    assert!(written.len() > 0 && written.permissions().mode() & 0o777 == 0o600);
}
