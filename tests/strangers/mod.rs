//! Certificates from someone else, and checks that are cut short, as the two programs report them.
//! These tests use nothing but the command line.
#![cfg(feature = "prover")]

mod budget;
mod digests;
mod escapes;
mod receipts;
#[cfg(target_os = "linux")]
mod terminal;
mod wording;

use serde_json::{Value, json};
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;

/// A user's working folder, with a home of its own.
struct Desk(TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Desk {
    fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Gzips the text if the name ends in `.gz`.
    fn write(&self, name: &str, text: impl ToString) {
        let (path, text) = (self.path(name), text.to_string());
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, if name.ends_with(".gz") { gzip(&text, 6) } else { text.into() }).unwrap();
    }

    /// The words of `line` are separated by single spaces, and the first is the program.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(match line.split(' ').next() {
            Some("lcdcheck") => env!("CARGO_BIN_EXE_lcdcheck"),
            _ => env!("CARGO_BIN_EXE_lcdcert"),
        });
        command.current_dir(self.0.path()).env("XDG_CACHE_HOME", self.path("home"));
        command.args(line.split(' ').skip(1));
        command
    }

    fn run(&self, line: &str) -> Run {
        let output = self.command(line).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    #[track_caller]
    fn expect(&self, line: &str, status: i32, out: &str, err: &str) {
        let run = self.run(line);
        assert_eq!((run.status, run.out.as_str()), (status, out), "{line}: {}", run.err);
        assert!(run.err.contains(err), "{line}: expected {err:?} in: {}", run.err);
    }
}

fn gzip(text: &str, level: u32) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::new(level));
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

fn step(name: &str, claim: Value, uses: &[&str], rule: Value) -> Value {
    json!({"name": name, "claim": claim, "uses": uses, "rule": rule})
}

/// The fields stand in the order in which the program writes them.
fn certificate(steps: &[Value]) -> String {
    let claim = &steps[steps.len() - 1]["claim"];
    format!(r#"{{"version":1,"claim":{claim},"proof":{}}}"#, json!(steps))
}

fn witness([n, k, d]: [usize; 3], rows: &[&str], found: &str) -> Value {
    let claim = json!({"code": {"n": n, "k": k, "d": d, "hull": 0}});
    step("code", claim, &[], json!({"witness": {"found": found, "rows": rows}}))
}

fn cell([n, k, lower, upper]: [usize; 4], uses: &[&str]) -> Value {
    let claim = json!({"lcd": {"n": n, "k": k, "lower": lower, "upper": upper}});
    step("cell", claim, uses, json!("bounds"))
}

/// A certificate that there is no such LCD code.
fn refutation([n, k, d]: [usize; 3], rule: Value) -> String {
    let claim = json!({"none": {"n": n, "k": k, "d": d, "parity": "any", "hull": 0}});
    certificate(&[step("none", claim, &[], rule)])
}

/// A cover from pairs of a path and a tree.
fn cover(branches: &[(&str, &str)]) -> Value {
    let branch = |(path, tree): &(&str, &str)| json!({"path": path, "tree": tree});
    json!({"cover": {"branches": Vec::from_iter(branches.iter().map(branch))}})
}

/// A sound cover for LCD [8,3,4] codes, in four branches.
const BRANCHES: [(&str, &str); 4] = [("", "7*f*1f*"), ("7", "b.1b."), ("f", ""), ("1f", "7.")];

/// LCD[8,3] = 3, with its refutation in the lemma `no-lcd-8-3-4`.
fn lcd_8_3() -> String {
    let code = witness([8, 3, 3], &["11100000", "00011100", "10010010"], "");
    certificate(&[code, cell([8, 3, 3, 3], &["code", "no-lcd-8-3-4"])])
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<&str>>().join(" ")
}
