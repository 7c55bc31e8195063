//! The formats. Each has a file with `recognises` and `parse`.

mod alist;
mod certificate;
mod challenge;
mod columns;
mod cyclic;
mod integers;
mod latex;
mod market;
mod matlab;
mod npy;
mod plain;
mod qext;
mod quasi_cyclic;
mod shifts;

pub use npy::is_binary;

use super::found::Found;
use super::source::Source;
use crate::read::fault::Fault;

type Parse = for<'a> fn(&'a Source<'a>) -> Result<Vec<Found<'a>>, Fault>;

/// The name is that of a format that says itself how it writes its entries, so that no option may.
type Format = (Option<&'static str>, fn(&Source) -> bool, Parse);

/// The first that recognises a file reads it, so the surest signs come first.
const FORMATS: [Format; 14] = [
    (Some("a NumPy array"), npy::recognises, npy::parse),
    (Some("a certificate"), certificate::recognises, certificate::parse),
    (Some("a MatrixMarket file"), market::recognises, market::parse),
    (Some("a QextNewEdition file"), qext::recognises, qext::parse),
    (Some("a decoding challenge"), challenge::recognises, challenge::parse),
    (Some("a list of shifts"), shifts::recognises, shifts::parse),
    (Some("an alist file"), alist::recognises, alist::parse),
    (None, columns::recognises, columns::parse),
    (None, quasi_cyclic::recognises, quasi_cyclic::parse),
    (None, cyclic::recognises, cyclic::parse),
    (None, integers::recognises, integers::parse),
    (None, latex::recognises, latex::parse),
    (None, matlab::recognises, matlab::parse),
    (None, plain::recognises, plain::parse),
];

/// The matrices of the file, in order. There is at least one.
pub fn parse<'a>(source: &'a Source<'a>) -> Result<Vec<Found<'a>>, Fault> {
    let options = source.options;
    let has_numbers = options.hex || options.check_columns || options.cyclic;
    let found = match FORMATS.iter().find(|(_, recognises, _)| recognises(source)) {
        Some((Some(name), ..)) if has_numbers => {
            refuse!(None, "this is {name}; leave out the options for other forms")
        }
        Some((_, _, parse)) => parse(source)?,
        None => Vec::new(),
    };
    if found.is_empty() {
        let what = if has_numbers { "numbers or polynomials" } else { "matrix of 0 and 1" };
        refuse!(None, "found no {what}; `lcdcert inspect --help` lists the other forms");
    }
    Ok(found)
}
