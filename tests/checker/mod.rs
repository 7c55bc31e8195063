//! Attempts to fool the checker. Nothing here needs the prover.

mod bounds;
mod budget;
pub mod census;
mod columns;
mod command;
mod cover;
mod derive;
mod dual;
#[cfg(feature = "prover")]
mod entry_points;
pub mod fields;
mod fixtures;
mod format;
mod fuzz;
mod glue;
mod hulls;
mod implication;
mod lemmas;
mod limits;
mod list;
mod long;
mod lp;
mod mutants;
pub mod mutate;
mod parts;
pub mod published;
mod residues;
mod sat;
mod scope;
mod sdp;
mod shifts;
mod simplex;
pub mod truth;
mod witness;

use lcdcert::check::driver::read;
use lcdcert::check::rules::{Account, CheckBranch, Dispatcher, Scheduler};
use lcdcert::check::{
    self, Allowance, Cause, Divisibility, Entry, Error, Family, HullRange, Options, Rule, Scale,
    Statement, Store,
};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

/// The statement proved, or the message of the rejection.
type Verdict = Result<String, String>;

fn verdict(bytes: impl AsRef<[u8]>) -> Verdict {
    let parsed = read::parse(Path::new("file"), bytes.as_ref());
    let fact = parsed.and_then(|parsed| check::check("file", &parsed, &Options::with_threads(1)));
    fact.map(|fact| fact.to_string()).map_err(|error| error.to_string())
}

/// A certificate of one step, named `last`.
fn certificate(claim: &Value, uses: &[&str], rule: &Value) -> String {
    let step = json!({"name": "last", "claim": claim, "uses": uses, "rule": rule});
    json!({"version": 1, "claim": claim, "proof": [step]}).to_string()
}

fn prove(claim: &Value, rule: &Value) -> Verdict {
    verdict(certificate(claim, &[], rule))
}

/// Checks one step with its premises taken on trust.
fn assuming(premises: &[Value], claim: &Value, rule: &Value) -> Verdict {
    assuming_in(1, premises, claim, rule)
}

fn assuming_in(version: u64, premises: &[Value], claim: &Value, rule: &Value) -> Verdict {
    struct Assumed<'a>(&'a [Value], String);
    impl Store for Assumed<'_> {
        fn holds(&self, _: &Path) -> bool {
            true
        }

        fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
            match file.file_stem().unwrap().to_string_lossy().parse::<usize>() {
                Ok(i) => Ok(Entry::OnFile(serde_json::from_value(self.0[i].clone()).unwrap())),
                Err(_) => read::entry(file, self.1.as_bytes(), scale),
            }
        }
    }
    let names: Vec<String> = (0..premises.len()).map(|i| i.to_string()).collect();
    let uses: Vec<&str> = names.iter().map(String::as_str).collect();
    let mut file: Value = serde_json::from_str(&certificate(claim, &uses, rule)).unwrap();
    file["version"] = json!(version);
    let store = Assumed(premises, file.to_string());
    let outcomes = check::check_files(&store, &["in/memory".into()], &Options::with_threads(1));
    let fact = outcomes[0].as_ref().map_err(Error::to_string)?;
    assert_eq!(fact.on_file().len(), premises.len());
    Ok(fact.statement().to_string())
}

/// The expected reason of a certificate that is accepted.
const ACCEPTED: &str = "";

#[track_caller]
fn expect(verdict: Verdict, reason: &str) {
    match verdict {
        Ok(fact) => assert!(reason == ACCEPTED, "expected {reason:?}, but it proves: {fact}"),
        Err(message) => {
            assert!(
                reason != ACCEPTED && message.contains(reason),
                "expected {reason:?}: {message}"
            )
        }
    }
}

/// A family from `N K D [PARITY] [hHULL] [lLEAST_HULL] [eDUAL_DISTANCE]`, such as `21 8 8 even h0`.
fn family(text: &str) -> Value {
    let mut family = json!({"parity": "any"});
    for (i, word) in text.split(' ').enumerate() {
        let keys = [("h", "hull"), ("l", "least_hull"), ("e", "dual_distance")];
        let keyed = |(letter, key): (&str, &'static str)| {
            Some((key, word.strip_prefix(letter)?.parse::<u64>().ok()?))
        };
        match (["n", "k", "d"].get(i), keys.into_iter().find_map(keyed)) {
            (Some(&key), _) => family[key] = json!(word.parse::<u64>().unwrap()),
            (None, Some((key, number))) => family[key] = json!(number),
            (None, None) => family["parity"] = json!(word),
        }
    }
    family
}

fn none(text: &str) -> Value {
    json!({"none": family(text)})
}

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/v1").join(name)
}

fn fixture_json(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

/// The self-contained fixtures whose claims are within reach of brute force.
fn small_fixtures() -> Vec<Value> {
    let files = read::list(&fixture("..")).unwrap().into_iter();
    let is_small = |file: &PathBuf| {
        ["v1", "v2", "v3"].iter().any(|name| file.parent().unwrap().ends_with(name))
    };
    files.filter(is_small).map(|file| fixture_json(&file)).collect()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}

/// FNV-1a, to freeze what is too long to write out.
fn digest(state: u64, text: &str) -> u64 {
    text.bytes().fold(state, |state, byte| (state ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

fn count_from_environment(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |count| count.parse().unwrap())
}

pub fn family_of([n, k, d]: [usize; 3], weights: Divisibility, hull: Option<usize>) -> Family {
    let hull = hull.map_or(HullRange::ANY, HullRange::at_most);
    Family::linear(n, k, d).with_weights(weights).with_hull(hull)
}

/// Runs one rule with no file around it, and with its premises taken on trust.
pub fn by_rule(claim: Statement, rule: Rule, premises: &[Statement]) -> Result<(), Cause> {
    struct InTurn;
    impl Scheduler for InTurn {
        fn is_whole(&self) -> bool {
            true
        }

        fn takes(&self, _: usize) -> bool {
            true
        }

        fn sum(&self, positions: &[usize], _: usize, branch: CheckBranch) -> Result<u64, Cause> {
            positions.iter().copied().map(branch).sum()
        }
    }
    let account = Account::new(Allowance::UNLIMITED, &|| false);
    Dispatcher::new(&account, &InTurn).check(
        &claim,
        &rule,
        &Vec::from_iter(premises),
        &|_| unreachable!(),
    )
}

/// The same for the claim that `family` is empty, given that each of `empty` is.
pub fn refutes(family: Family, rule: Rule, empty: &[Family]) -> Result<(), Cause> {
    by_rule(
        Statement::None(family),
        rule,
        &Vec::from_iter(empty.iter().copied().map(Statement::None)),
    )
}
