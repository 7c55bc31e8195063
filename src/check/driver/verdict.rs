//! What `lcdcheck` and `lcdcert verify` do with their files, and what they say about them.

use super::batch::{Fact, check_files};
use super::error::Error;
use super::escape::message;
use super::options::{Options, Shard};
use super::read::{Disk, list};
use super::receipt::{self, Noting, Receipts};
use super::store::Store;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Exit statuses from the least grave. A rejection must not hide behind an undecided file.
const GRAVITY: [u8; 4] = [0, 3, 1, 2];

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub paths: Vec<PathBuf>,
    /// Check this shard, and write a receipt.
    pub shard: Option<Shard>,
    /// Take the receipts of all shards in place of checking the branches.
    pub collect: bool,
    /// The folder of the receipts, if not the user's own.
    pub receipts: Option<PathBuf>,
}

/// The lines for standard output, and those for standard error with the status that each calls for.
#[derive(Default)]
pub struct Findings {
    pub lines: Vec<String>,
    pub remarks: Vec<(String, u8)>,
}

/// Checks every certificate under the paths.
pub fn verify(request: &Request, options: Options) -> Findings {
    let mut verdict = Findings::default();
    let folder = request.receipts.clone().or_else(|| Some(receipt::home()?.join("receipts")));
    match (request.shard, request.collect) {
        (Some(_), true) => verdict.misuse("--collect cannot be used with --shard"),
        (None, false) if request.receipts.is_some() => {
            verdict.misuse("--receipts needs --shard or --collect");
        }
        (None, false) => {
            let facts = verdict.check(&Disk, request, options);
            verdict.state(&facts);
        }
        (Some(shard), false) => verdict.shard(request, Options { shard, ..options }, folder),
        (None, true) => match folder {
            Some(folder) => verdict.collect(request, options, &folder),
            None => verdict.misuse(NO_HOME),
        },
    }
    verdict
}

const NO_HOME: &str = "there is no home folder for receipts; give --receipts DIR";

impl Findings {
    pub fn misuse(&mut self, cause: &str) {
        self.remarks.push((format!("error: {cause}"), 2));
    }

    fn fail(&mut self, error: &Error) {
        self.remarks.push((message(&format!("error: {error}")), error.exit_status()));
    }

    fn state(&mut self, facts: &[(PathBuf, Fact)]) {
        self.lines.extend(facts.iter().map(|(_, fact)| fact.to_string()));
    }

    fn check(
        &mut self,
        store: &dyn Store,
        request: &Request,
        how: Options,
    ) -> Vec<(PathBuf, Fact)> {
        let mut files = Vec::new();
        let mut facts = Vec::new();
        for path in &request.paths {
            match list(path) {
                Ok(found) => files.extend(found),
                Err(error) => self.fail(&error),
            }
        }
        for (outcome, file) in check_files(store, &files, &how).into_iter().zip(files) {
            match outcome {
                Ok(fact) => facts.push((file, fact)),
                Err(error) => self.fail(&error),
            }
        }
        facts
    }

    fn shard(&mut self, request: &Request, options: Options, folder: Option<PathBuf>) {
        let store = Noting::default();
        let shard = options.shard;
        let facts = self.check(&store, request, options);
        if shard == Shard::WHOLE {
            self.state(&facts);
        }
        if !self.remarks.is_empty() {
            return;
        }
        if shard != Shard::WHOLE {
            self.lines
                .push(format!("shard {shard} accepted; nothing is proved until every shard is"));
        }
        for (file, fact) in &facts {
            let remark =
                format!("{}: shard {shard} of a proof that claims: {fact}", file.display());
            self.remarks.push((remark, 0));
        }
        let folder = folder.ok_or(NO_HOME.to_owned());
        match folder.and_then(|folder| receipt::write(&folder, store.subjects().values(), shard)) {
            Ok(file) => self.remarks.push((format!("receipt: {}", file.display()), 0)),
            Err(cause) if request.receipts.is_some() => self.misuse(&cause),
            // A caller who names no folder may go by the exit statuses alone.
            Err(cause) => self.remarks.push((format!("warning: {cause}"), 0)),
        }
    }

    fn collect(&mut self, request: &Request, options: Options, folder: &Path) {
        let receipts = match Receipts::read(folder) {
            Ok(receipts) => receipts,
            Err(error) => return self.fail(&error),
        };
        let store = Noting::default();
        let facts = self.check(&store, request, Options { shard: Shard::EMPTY, ..options });
        for (file, subject) in store.subjects() {
            if let Some(lack) = receipts.lack(&subject) {
                let (file, folder) = (file.display(), folder.display());
                self.remarks.push((format!("error: {file}: not proved: {lack} (in {folder})"), 3));
            }
        }
        if self.remarks.is_empty() {
            self.state(&facts);
        }
    }

    /// Returns the exit status. A reader that has stopped listening is no failure.
    pub fn print(mut self) -> u8 {
        if let Err(cause) = self.lines.iter().try_for_each(|line| writeln!(io::stdout(), "{line}"))
            && cause.kind() != io::ErrorKind::BrokenPipe
        {
            self.misuse(&format!("cannot write to standard output: {cause}"));
        }
        self.remarks.sort();
        self.remarks.dedup();
        for (remark, _) in &self.remarks {
            // There is nowhere left to report a failure to write to standard error.
            let _ = writeln!(io::stderr(), "{}", message(remark));
        }
        let is_called_for = |status: &u8| self.remarks.iter().any(|(_, own)| own == status);
        GRAVITY.into_iter().rfind(is_called_for).unwrap_or(0)
    }
}
