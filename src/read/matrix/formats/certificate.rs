//! The generator matrices inside a certificate. They are taken as data: nothing is checked here.

use crate::algebra::code::Word;
use crate::check::driver::read::{self, Disk, read_file};
use crate::check::driver::store::find_lemma;
use crate::check::{Certificate, CodeClaim, Rule, Statement, Step};
use crate::read::matrix::labels::Role;
use crate::read::matrix::subject::Alphabet;
use crate::read::matrix::{Found, Problem, Source, Stated, refuse};
use std::path::Path;

/// The most lemma files that are opened in search of the witness.
const MAX_LEMMAS: usize = 64;

pub fn recognises(source: &Source) -> bool {
    source.text.trim_start().starts_with('{')
        && ["\"claim\"", "\"proof\""].iter().all(|key| source.text.contains(key))
}

fn witnesses(certificate: &Certificate) -> Vec<Step> {
    certificate.proof.iter().filter(|step| matches!(step.rule, Rule::Witness(_))).cloned().collect()
}

/// The witnesses of the lemma that gives the lower bound of a cell.
fn borrowed(mut certificate: Certificate, path: &Path) -> Option<Vec<Step>> {
    for _ in 0..MAX_LEMMAS {
        let wanted = certificate.claim.inhabited()?;
        let names = certificate.proof.last()?.uses.iter().filter(|name| !name.starts_with("no-"));
        let mut lemmas = names
            .take(MAX_LEMMAS)
            .filter_map(|name| read_file(&find_lemma(&Disk, path, name)?).ok());
        certificate =
            lemmas.find(|lemma| lemma.claim.inhabited().is_some_and(|own| own.gives(&wanted)))?;
        let steps = witnesses(&certificate);
        if !steps.is_empty() {
            return Some(steps);
        }
    }
    None
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    if source.options.parity_check || source.options.systematic {
        return refuse(
            None,
            "a certificate holds a generator matrix; leave out the options for other forms",
        );
    }
    let certificate =
        read::parse(Path::new(source.name()), source.text.as_bytes()).or_else(|error| {
            let (message, name) = (error.to_string(), format!("{}: ", source.name()));
            refuse(None, message.strip_prefix(&name).unwrap_or(&message))
        })?;
    let (claim, mut steps) = (certificate.claim.clone(), witnesses(&certificate));
    if steps.is_empty() {
        let cause =
            format!("found no generator matrix in this certificate ({claim}) or its lemmas");
        steps = source
            .path
            .and_then(|path| borrowed(certificate, path))
            .map_or(refuse(None, cause), Ok)?;
    }
    let at = source.text.find("\"proof\"").unwrap_or(0);
    let mut found = Vec::new();
    for step in steps {
        let (Rule::Witness(witness), &Statement::Code(CodeClaim { n, k, .. })) =
            (&step.rule, &step.claim)
        else {
            continue;
        };
        let rows: Option<Vec<Word>> = witness.rows.iter().map(|row| Word::parse(row)).collect();
        let rows = rows
            .map_or(refuse(None, format!("step {:?}: expected rows of 0 and 1", step.name)), Ok);
        let mut matrix = Found::of_words(at..at, rows);
        if claim.inhabited().is_some_and(|cell| (cell.n(), cell.k()) != (n, k)) {
            matrix.note(format!("the witness for {claim} is this [{n},{k}] code"));
        }
        let stated = Some(Stated { n: Some(n), k: Some(k), d: None });
        found.push(Found {
            stated,
            alphabet: Some(Alphabet::Binary),
            role: Some(Role::Generator),
            ..matrix
        });
    }
    Ok(found)
}
