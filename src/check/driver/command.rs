//! The command line of `lcdcheck`.

use super::options::{MAX_THREADS, Options};
use super::progress::StatusLine;
use super::receipt::CHECKER;
use super::verdict::{Findings, Request, verify};
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

const USAGE: &str = "\
Checks lcdcert certificates and prints what they prove.

Usage: lcdcheck [OPTIONS] PATH...

  PATH              a certificate (.json or .json.gz), or a folder of them
  --threads N       the number of threads [default: all cores]
  --check-budget N  allow each file N times the default work and memory, or `unlimited`
  --shard I/M       check only part I of M of each enumeration, and write a receipt
  --collect         print what is proved only if all M shards have receipts
  --receipts DIR    the folder of the receipts [default: ~/.cache/lcdcert/receipts]

Exit status: 0 accepted, 1 rejected, 2 bad usage or unreadable input,
3 undecided: over the budget, or a receipt is missing.";

/// Runs `lcdcheck` on its arguments and returns the exit status.
pub fn main(arguments: impl Iterator<Item = OsString>) -> u8 {
    run(arguments).unwrap_or_else(|cause| {
        let mut verdict = Findings::default();
        verdict.misuse(&cause);
        let status = verdict.print();
        let _ = writeln!(io::stderr(), "\n{USAGE}");
        status
    })
}

fn run(mut arguments: impl Iterator<Item = OsString>) -> Result<u8, String> {
    let mut request = Request::default();
    let line = StatusLine::default();
    let mut options = Options { observer: &line, ..Options::default() };
    let say =
        |text: &str| Ok(Findings { lines: vec![text.to_owned()], remarks: Vec::new() }.print());
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        let (flag, attached) = text.split_once('=').map_or((&*text, None), |(a, b)| (a, Some(b)));
        let mut value =
            || attached.map(OsString::from).or_else(|| arguments.next()).unwrap_or_default();
        match flag {
            "-h" | "--help" => return say(USAGE),
            "-V" | "--version" => return say(CHECKER),
            "--shard" => request.shard = Some(value().to_string_lossy().parse()?),
            "--collect" if attached.is_none() => request.collect = true,
            "--receipts" => {
                let folder = Some(value()).filter(|folder| !folder.is_empty());
                request.receipts = Some(folder.ok_or("--receipts takes a folder")?.into());
            }
            "--check-budget" => options.scale = value().to_string_lossy().parse()?,
            "--threads" => {
                let count = value().to_string_lossy().parse().ok();
                let threads = count.filter(|count| (1..=MAX_THREADS).contains(count));
                options.threads =
                    threads.ok_or(format!("--threads takes a number from 1 to {MAX_THREADS}"))?;
            }
            _ if flag.starts_with('-') => return Err(format!("unknown option {text}")),
            _ => request.paths.push(PathBuf::from(&argument)),
        }
    }
    if request.paths.is_empty() {
        return Err("no PATH was given".to_owned());
    }
    Ok(verify(&request, options).print())
}
