//! A small certificate folder whose values come from brute force, and a way to run the program.

use assert_cmd::Command;
use lcdcert::check::{Certificate, Family, Rule, Statement, Table};
use lcdcert::internal::algebra::code::Code;
use lcdcert::internal::limits::Deadline;
use lcdcert::internal::store::steps::{certificate, name_of, step, witness};
use lcdcert::internal::store::write::to_bytes;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use tempfile::TempDir;

pub const MAX_N: usize = 8;

/// The one heavy lemma. It gives LCD[6,2] <= 3 and LCK[6,4] <= 1.
pub const HEAVY: &str = "lemmas/no-lcd-6-2-4.json.gz";

/// The least weight of a nonzero sum of the rows, and whether none is orthogonal to all of them.
pub fn profile(rows: &[u64]) -> (usize, bool) {
    let word =
        |m: usize| (0..rows.len()).filter(|i| m >> i & 1 == 1).fold(0, |sum, i| sum ^ rows[i]);
    let words = || (1..1 << rows.len()).map(word);
    let in_dual = |word: u64| rows.iter().all(|row| (row & word).count_ones().is_multiple_of(2));
    (
        words().map(|word| word.count_ones() as usize).min().unwrap_or(usize::MAX),
        !words().any(in_dual),
    )
}

/// The best code among all (I|A), with its distance.
fn best(n: usize, k: usize, must_be_lcd: bool) -> (usize, Code) {
    let mut best = (0, Code::from_u64(n, &[]));
    for bits in 0..1u64 << (k * (n - k)) {
        let row = |i: usize| 1 << i | (bits >> (i * (n - k)) & ((1 << (n - k)) - 1)) << k;
        let rows: Vec<u64> = (0..k).map(row).collect();
        let (d, is_lcd) = profile(&rows);
        if d > best.0 && (is_lcd || !must_be_lcd) {
            best = (d, Code::from_u64(n, &rows));
        }
    }
    best
}

static BEST: LazyLock<BTreeMap<(usize, usize), (usize, Code)>> =
    LazyLock::new(|| triangle(MAX_N).map(|(n, k)| ((n, k), best(n, k, true))).collect());

pub fn lin(n: usize, k: usize) -> usize {
    static LINEAR: LazyLock<BTreeMap<(usize, usize), usize>> =
        LazyLock::new(|| triangle(MAX_N).map(|(n, k)| ((n, k), best(n, k, false).0)).collect());
    LINEAR[&(n, k)]
}

pub fn triangle(max_n: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..=max_n).flat_map(|n| (1..=n).map(move |k| (n, k)))
}

pub fn lcd(n: usize, k: usize) -> usize {
    BEST[&(n, k)].0
}

pub fn lck(n: usize, d: usize) -> usize {
    (1..=n).rfind(|&k| lcd(n, k) >= d).unwrap_or(0)
}

static FILES: LazyLock<BTreeMap<String, Vec<u8>>> = LazyLock::new(|| {
    let mut files = BTreeMap::new();
    let mut add = |folder: &str, certificate: Certificate| {
        let name = format!("{folder}/{}.json", name_of(&certificate.claim));
        let name = if HEAVY.starts_with(&name) { HEAVY.to_owned() } else { name };
        files.insert(name.clone(), to_bytes(Path::new(&name), &certificate));
    };
    for (&(n, k), (d, code)) in BEST.iter() {
        let (code, above) = (witness(code, *d, "brute force"), Family::lcd(n, k, d + 1));
        let mut uses = vec![code.name.clone()];
        if !above.is_excluded_by(&[]) {
            let proof = lcdcert::internal::engines::lp::refute(&above, &[], 0, Deadline::NEVER)
                .unwrap()
                .proof;
            let lemma = step(Statement::None(above), Vec::new(), Rule::Farkas(proof));
            uses.push(lemma.name.clone());
            add("lemmas", certificate(Vec::new(), lemma));
        }
        let claim = Statement::cell(Table::LCD.at(n, k), *d, *d);
        add("lcd", certificate(vec![code], step(claim, uses, Rule::Bounds)));
    }
    for (n, d) in triangle(MAX_N) {
        let k = lck(n, d);
        let uses = [k, k + 1].into_iter().filter(|k| (1..=n).contains(k));
        let uses = uses.map(|k| format!("lcd-{n}-{k}")).collect();
        let claim = Statement::cell(Table::LCK.at(n, d), k, k);
        add("lck", certificate(Vec::new(), step(claim, uses, Rule::Bounds)));
    }
    files
});

/// The empty file by which the program remembers that it has replayed the heavy lemma.
static RECORD: LazyLock<String> = LazyLock::new(|| {
    let folder = Folder::unseen();
    assert_eq!(folder.run("show lcd 6 2").status, 0);
    let mut path = folder.path("cache");
    while path.is_dir() {
        path = fs::read_dir(path).unwrap().next().unwrap().unwrap().path();
    }
    path.strip_prefix(folder.0.path()).unwrap().to_str().unwrap().to_owned()
});

/// A scratch folder with the certificates in `proofs`, of which this user has seen the heavy lemma
/// replayed.
pub struct Folder(TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|cause| panic!("{cause}: {}", self.err))
    }
}

impl Folder {
    pub fn new() -> Folder {
        let folder = Folder::unseen();
        folder.write(&RECORD, "");
        folder
    }

    /// One without certificates, for runs on those that are built in.
    pub fn empty() -> Folder {
        Folder(TempDir::new().unwrap())
    }

    fn unseen() -> Folder {
        let folder = Folder::empty();
        FILES.iter().for_each(|(name, bytes)| folder.write(&format!("proofs/{name}"), bytes));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn proof(&self, name: &str) -> PathBuf {
        self.path("proofs").join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    /// Runs the program here, on the certificates built into it.
    pub fn run_built_in(&self, arguments: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcert"));
        command.env("XDG_CACHE_HOME", self.path("cache"));
        let output =
            command.current_dir(self.0.path()).args(arguments.split(' ')).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    /// Runs the program here, on this folder's certificates.
    pub fn run(&self, arguments: &str) -> Run {
        self.run_built_in(&format!("{arguments} --certificates proofs"))
    }
}

#[track_caller]
pub fn assert_says(text: &str, expected: &str) {
    let text = text.split_whitespace().collect::<Vec<&str>>().join(" ");
    assert!(text.contains(expected), "expected {expected:?} in: {text}");
}
