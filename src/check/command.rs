//! The command behind `lcdcheck` and `lcdcert verify`.

use super::options::MAX_THREADS;
use super::read::{Disk, list};
use super::{Error, Options, Shard, check_files};
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

const USAGE: &str = "\
Checks lcdcert certificates and prints what they prove.

Usage: lcdcheck [--threads N] [--shard I/M] PATH...

  PATH         a certificate (.json or .json.gz), or a folder of them
  --threads N  the number of threads [default: all cores]
  --shard I/M  check only part I of M of each enumeration; all M parts must be accepted

Exit status: 0 accepted, 1 rejected, 2 bad usage or unreadable input.";

/// Checks every certificate under `paths`, prints what was proved, and returns the exit status.
pub fn verify(paths: &[PathBuf], options: Options, shard: Shard) -> u8 {
    let (mut files, mut errors, mut lines) = (Vec::new(), Vec::<Error>::new(), Vec::new());
    for path in paths {
        match list(path) {
            Ok(found) => files.extend(found),
            Err(error) => errors.push(error),
        }
    }
    for outcome in check_files(&Disk, &files, &Options { shard, ..options }) {
        match outcome {
            Ok(fact) if shard == Shard::WHOLE => lines.push(fact.statement().to_string()),
            Ok(_) => {}
            Err(error) => errors.push(error),
        }
    }
    if shard != Shard::WHOLE && errors.is_empty() {
        lines.push(format!("shard {shard} accepted; nothing is proved until every shard is"));
    }
    let mut messages: Vec<String> = errors.iter().map(one_line).collect();
    messages.sort();
    messages.dedup();
    messages.iter().for_each(|message| complain(message));
    errors.iter().map(Error::exit_status).fold(print(&lines), u8::max)
}

/// A message may quote the file, which must not be able to flood the terminal or forge a line.
fn one_line(error: &Error) -> String {
    format!("{:.2000}", error.to_string()).replace(char::is_control, "?")
}

fn complain(message: &str) {
    // There is nowhere left to report a failure to write to standard error.
    let _ = writeln!(io::stderr(), "error: {message}");
}

/// Returns the exit status. A reader that has stopped listening is no failure.
fn print(lines: &[String]) -> u8 {
    match lines.iter().try_for_each(|line| writeln!(io::stdout(), "{line}")) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            complain(&format!("cannot write to standard output: {cause}"));
            2
        }
        _ => 0,
    }
}

/// Runs `lcdcheck` on its arguments and returns the exit status.
pub fn main(arguments: impl Iterator<Item = OsString>) -> u8 {
    run(arguments).unwrap_or_else(|message| {
        complain(&format!("{message}\n\n{USAGE}"));
        2
    })
}

fn run(mut arguments: impl Iterator<Item = OsString>) -> Result<u8, String> {
    let (mut paths, mut options, mut shard) = (Vec::new(), Options::default(), Shard::WHOLE);
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        let (flag, attached) = text.split_once('=').map_or((&*text, None), |(a, b)| (a, Some(b)));
        let mut value = || match attached {
            Some(value) => value.to_owned(),
            None => arguments.next().unwrap_or_default().to_string_lossy().into_owned(),
        };
        match flag {
            "-h" | "--help" => return Ok(print(&[USAGE.to_owned()])),
            "-V" | "--version" => {
                return Ok(print(&[format!("lcdcheck {}", env!("CARGO_PKG_VERSION"))]));
            }
            "--shard" => shard = value().parse()?,
            "--threads" => {
                let threads =
                    value().parse().ok().filter(|count| (1..=MAX_THREADS).contains(count));
                options.threads =
                    threads.ok_or(format!("--threads takes a number from 1 to {MAX_THREADS}"))?;
            }
            _ if flag.starts_with('-') => return Err(format!("unknown option {flag}")),
            _ => paths.push(PathBuf::from(&argument)),
        }
    }
    if paths.is_empty() {
        return Err("no PATH was given".to_owned());
    }
    Ok(verify(&paths, options, shard))
}
