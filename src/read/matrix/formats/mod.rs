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
use crate::check::Field;
use crate::read::fault::Fault;

type Parse = for<'a> fn(&'a Source<'a>) -> Result<Vec<Found<'a>>, Fault>;

struct Format {
    name: &'static str,
    /// It says itself how it writes its entries, so that no option may.
    is_fixed: bool,
    fields: &'static [Field],
    recognises: fn(&Source) -> bool,
    parse: Parse,
}

macro_rules! format_of {
    ($module:ident, $name:literal, $is_fixed:expr, $fields:expr) => {
        Format {
            name: $name,
            is_fixed: $is_fixed,
            fields: $fields,
            recognises: $module::recognises,
            parse: $module::parse,
        }
    };
}

const FIXED: bool = true;
const FREE: bool = false;
const BINARY: &[Field] = &[Field::Binary];

/// The first that recognises a file reads it, so the surest signs come first.
const FORMATS: [Format; 14] = [
    format_of!(npy, "a NumPy array", FIXED, Field::ALL),
    format_of!(certificate, "a certificate", FIXED, Field::ALL),
    format_of!(market, "a MatrixMarket file", FIXED, Field::ALL),
    format_of!(qext, "a QextNewEdition file", FIXED, Field::ALL),
    format_of!(challenge, "a decoding challenge", FIXED, BINARY),
    format_of!(shifts, "a list of shifts", FIXED, BINARY),
    format_of!(alist, "an alist file", FIXED, BINARY),
    format_of!(columns, "a list of columns as numbers", FREE, BINARY),
    format_of!(quasi_cyclic, "a list of polynomials", FREE, Field::ALL),
    format_of!(cyclic, "a polynomial", FREE, Field::ALL),
    format_of!(integers, "a list of rows as numbers", FREE, BINARY),
    format_of!(latex, "a manuscript", FREE, Field::ALL),
    format_of!(matlab, "a display of MATLAB", FREE, Field::ALL),
    format_of!(plain, "a list of rows", FREE, Field::ALL),
];

/// The field of a format that has its own place for that, whatever its words say.
pub fn declared_field(text: &str) -> Option<Field> {
    certificate::field(text).or_else(|| qext::field(text))
}

/// The matrices of the file, in order. There is at least one.
pub fn parse<'a>(source: &'a Source<'a>) -> Result<Vec<Found<'a>>, Fault> {
    let options = source.options;
    let has_numbers = options.hex || options.check_columns || options.cyclic;
    let found = match FORMATS.iter().find(|format| (format.recognises)(source)) {
        Some(Format { name, is_fixed: true, .. }) if has_numbers => {
            refuse!(None, "this is {name}; leave out the options for other forms")
        }
        Some(Format { name, fields, .. }) if !fields.contains(&source.field) => {
            refuse!(None, "{name} is read for binary codes only, not over {}", source.field)
        }
        Some(format) => (format.parse)(source)?,
        None => Vec::new(),
    };
    if found.is_empty() {
        let what = match source.field {
            _ if has_numbers => "numbers or polynomials",
            Field::Binary => "matrix of 0 and 1",
            field => &format!("matrix over {field}"),
        };
        refuse!(None, "found no {what}; `lcdcert inspect --help` lists the other forms");
    }
    Ok(found)
}
