//! The generator matrices inside a certificate. They are taken as data: nothing is checked here.

use crate::algebra::code::Word;
use crate::check::driver::read::{self, Disk, read_file};
use crate::check::driver::store::find_lemma;
use crate::check::{Certificate, Family, Field, MAX_LENGTH, Rule, Step};
use crate::read::alphabet::Mention;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::{Role, Stated};
use crate::read::matrix::source::Source;
use std::path::Path;

/// The most lemma files that are opened in search of the witness.
const MAX_LEMMAS: usize = 64;

/// The field of a certificate, or `None` if the text is none.
pub fn field(text: &str) -> Option<Field> {
    let named =
        || Field::of_order(pattern!(r#""field"\s*:\s*(\d)"#).captures(text)?[1].parse().ok()?);
    let has_keys = || ["\"claim\"", "\"proof\""].iter().all(|key| text.contains(key));
    (text.trim_start().starts_with('{') && has_keys()).then(|| named().unwrap_or_default())
}

pub fn recognises(source: &Source) -> bool {
    field(source.text).is_some()
}

fn witnesses(certificate: &Certificate) -> Vec<Step> {
    certificate
        .proof
        .iter()
        .filter(|step| matches!(step.rule, Rule::Witness(_) | Rule::Shifts(_)))
        .cloned()
        .collect()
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

fn rows(rule: &Rule, family: &Family, field: Field) -> Result<Vec<Word>, String> {
    let digits = if field.is_binary() { "0 and 1" } else { "digits of the field" };
    let parse =
        |row: &String| Word::parse_over(field, row).ok_or(format!("expected rows of {digits}"));
    match rule {
        Rule::Witness(witness) => witness.rows.iter().map(parse).collect(),
        Rule::Shifts(shifts) if field.is_binary() && family.validate().is_ok() => {
            let basis = shifts.basis(family).map_err(|cause| cause.to_string())?;
            Ok(basis.iter().map(|row| Word::from_limbs(family.n(), row)).collect())
        }
        _ => Err(format!("expected a binary code of length up to {MAX_LENGTH}")),
    }
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    if source.options.parity_check || source.options.systematic || source.options.transpose {
        refuse!(None, "a certificate holds a generator matrix; leave out the other options");
    }
    let unnamed =
        |message: String| Fault::new(message.replacen(&format!("{}: ", source.name), "", 1));
    let certificate = read::parse(Path::new(source.name), source.text.as_bytes());
    let certificate = certificate.map_err(|error| unnamed(error.to_string()))?;
    let claim = certificate.claim.clone();
    let own = Some(witnesses(&certificate)).filter(|steps| !steps.is_empty());
    let Some(steps) = own.or_else(|| borrowed(certificate, source.path?)) else {
        refuse!(None, "found no generator matrix in this certificate ({claim}) or its lemmas");
    };
    let at = source.text.find("\"proof\"").unwrap_or(0);
    let mut found = Vec::new();
    for Step { rule, claim: own, name, .. } in steps {
        let Some(family) = own.inhabited() else { continue };
        let (field, n, k) = (family.field(), family.n(), family.k());
        let rows = rows(&rule, &family, source.field);
        let rows = rows.map_err(|cause| Fault::new(format_args!("step {name:?}: {cause}")));
        let mut matrix = source.found(at..at, rows, Role::Generator)?;
        if claim.inhabited().is_some_and(|cell| (cell.n(), cell.k()) != (n, k)) {
            matrix.note(format!("the witness for {claim} is this [{n},{k}] code"));
        }
        matrix.stated = Some(Stated { n: Some(n), k: Some(k), ..Stated::default() });
        matrix.field = Some(Mention { at, words: field.to_string(), size: field.into() });
        found.push(matrix);
    }
    Ok(found)
}
