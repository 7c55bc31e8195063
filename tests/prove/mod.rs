//! `prove`, `show`, `regenerate`, `merge` and `classify`, as users run them.
#![cfg(feature = "prover")]

mod agreement;
mod cells;
mod every_length;
mod faults;
mod forecast;
mod given;
mod high_rate;
mod long_runs;
mod long_tables;
mod parts;
mod planner;
mod regenerate;
mod shortest;
#[cfg(target_os = "linux")]
mod signals;
mod timeouts;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcert"));
    command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    command.current_dir(folder).args(arguments.split(' '));
    command
}

pub fn run(folder: &Path, arguments: &str) -> Run {
    let output = command(folder, arguments).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), out, err }
}

/// The output of a command that must succeed.
pub fn done(folder: &Path, arguments: &str) -> String {
    let run = run(folder, arguments);
    assert_eq!(run.status, 0, "{arguments}: {}", run.err);
    run.out
}

/// The bytes of every certificate below a folder, by its name there.
pub fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let files = lcdcert::check::driver::read::list(folder).unwrap().into_iter();
    files
        .map(|file| (file.strip_prefix(folder).unwrap().to_owned(), std::fs::read(&file).unwrap()))
        .collect()
}

pub fn shipped() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("certificates")
}

pub fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/other")
}
