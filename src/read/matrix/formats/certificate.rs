//! The generator matrices inside a certificate. They are taken as data: nothing is checked here.

use crate::algebra::code::Word;
use crate::check::driver::read::{self, Disk, read_file};
use crate::check::driver::store::find_lemma;
use crate::check::{Certificate, CodeClaim, Field, Rule, Statement, Step};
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
        let (Rule::Witness(witness), Statement::Code(CodeClaim { field, n, k, .. })) = (rule, own)
        else {
            continue;
        };
        let rows: Option<Vec<Word>> =
            witness.rows.iter().map(|row| Word::parse_over(source.field, row)).collect();
        let digits = if source.field.is_binary() { "0 and 1" } else { "digits of the field" };
        let rows = rows.ok_or(Fault::new(format_args!("step {name:?}: expected rows of {digits}")));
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
