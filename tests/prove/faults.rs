//! Whatever stops a run, the folder stays valid and a rerun completes it.

use super::{command, contents, done};
use std::process::{Command, Stdio};
use std::time::Duration;
use tempfile::{TempDir, tempdir};

const REGENERATE: &str = "regenerate --max-n 16 --out .";

fn started() -> TempDir {
    let folder = tempdir().unwrap();
    done(folder.path(), "regenerate --max-n 5 --out .");
    folder
}

fn assert_recovers(folder: &TempDir) {
    let (before, undisturbed) = (contents(folder.path()), tempdir().unwrap());
    done(folder.path(), "verify .");
    done(folder.path(), REGENERATE);
    done(undisturbed.path(), REGENERATE);
    let after = contents(folder.path());
    assert!(
        after == contents(undisturbed.path())
            && before.iter().all(|(name, bytes)| after[name] == *bytes)
    );
}

#[test]
fn killed_runs_leave_a_valid_folder() {
    let folder = started();
    for milliseconds in [15, 40, 90, 150] {
        let mut child = command(folder.path(), REGENERATE).stdout(Stdio::null()).spawn().unwrap();
        std::thread::sleep(Duration::from_millis(milliseconds));
        child.kill().and_then(|()| child.wait()).unwrap();
        done(folder.path(), "verify .");
    }
    assert_recovers(&folder);
}

#[test]
fn two_runs_can_share_a_folder() {
    let folder = started();
    let runs =
        [(); 2].map(|()| command(folder.path(), REGENERATE).stdout(Stdio::null()).spawn().unwrap());
    assert_eq!(runs.map(|mut child| child.wait().unwrap().success()), [true; 2]);
    assert_recovers(&folder);
}

/// A limit on the size of files makes a write fail half way, as a full disk does.
#[cfg(unix)]
#[test]
fn a_failed_write_spoils_nothing() {
    let folder = started();
    let script = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" {REGENERATE}");
    let mut shell = Command::new("sh");
    let output = shell
        .args(["-c", &script, env!("CARGO_BIN_EXE_lcdcert")])
        .current_dir(folder.path())
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(2) && message.contains(".json: File too large"),
        "{message}"
    );
    assert_recovers(&folder);
}
