//! The generator matrices inside a certificate. They are taken as data: nothing is checked here.

use super::rows::Row;
use super::{Found, Options};
use crate::check::batch::find_lemma;
use crate::check::bounds::gives;
use crate::check::read::{Disk, parse, read_file};
use crate::check::{Certificate, Rule, Statement, Step};
use crate::code::Word;
use crate::failure::Failure;
use crate::read::text::Text;
use std::path::Path;

/// The most lemma files that are opened in search of the witness.
const MAX_LEMMAS: usize = 64;

pub fn is_certificate(source: &str) -> bool {
    source.trim_start().starts_with('{')
        && ["\"claim\"", "\"proof\""].iter().all(|key| source.contains(key))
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
            lemmas.find(|lemma| lemma.claim.inhabited().is_some_and(|own| gives(&own, &wanted)))?;
        let steps = witnesses(&certificate);
        if !steps.is_empty() {
            return Some(steps);
        }
    }
    None
}

pub fn find(
    text: &Text,
    path: Option<&Path>,
    options: &Options,
) -> Result<Vec<Found<'static>>, Failure> {
    if options.parity_check
        || options.systematic
        || options.hex
        || options.check_columns
        || options.cyclic
    {
        return Err(text.error(
            "a certificate holds a generator matrix; leave out the options for other forms",
        ));
    }
    let certificate = parse(Path::new(&text.name), text.content.as_bytes())
        .map_err(|error| Failure::Input(crate::read::text::printable(&error.to_string())))?;
    let (claim, mut steps) = (certificate.claim.clone(), witnesses(&certificate));
    if steps.is_empty() {
        steps = path.and_then(|path| borrowed(certificate, path)).ok_or_else(|| {
            text.error(format!(
                "found no generator matrix in this certificate ({claim}) or its lemmas"
            ))
        })?;
    }
    let at = text.content.find("\"proof\"").unwrap_or(0);
    let mut found = Vec::new();
    for step in steps {
        let (Rule::Witness(witness), &Statement::Code { n, k, .. }) = (&step.rule, &step.claim)
        else {
            continue;
        };
        let rows = witness.rows.iter().map(|row| Word::parse(row).map(|word| Row::new(at, word)));
        let rows = rows.collect::<Option<Vec<Row>>>();
        let rows = rows
            .ok_or_else(|| text.error(format!("step {:?}: expected rows of 0 and 1", step.name)))?;
        let mut matrix = Found::new(at, None, Ok(rows));
        if claim.inhabited().is_some_and(|cell| (cell.n, cell.k) != (n, k)) {
            matrix.notes.push((at, format!("the witness for {claim} is this [{n},{k}] code")));
        }
        found.push(Found { stated: vec![n, k], ..matrix });
    }
    Ok(found)
}
