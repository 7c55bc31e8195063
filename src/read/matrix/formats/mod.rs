//! The formats. Each has a file with `recognises` and `parse`.

mod alist;
mod certificate;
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

pub use npy::is_binary;

use super::{Found, Problem, Source, refuse};

type Parse = for<'a> fn(&Source<'a>) -> Result<Vec<Found<'a>>, Problem>;

struct Format {
    /// The name of a format that says itself how it writes its entries, so that no option may.
    fixed: Option<&'static str>,
    recognises: fn(&Source) -> bool,
    parse: Parse,
}

macro_rules! format_of {
    ($module:ident, $fixed:expr) => {
        Format { fixed: $fixed, recognises: $module::recognises, parse: $module::parse }
    };
}

/// The first that recognises a file reads it, so the surest signs come first.
const FORMATS: [Format; 12] = [
    format_of!(npy, Some("a NumPy array")),
    format_of!(certificate, Some("a certificate")),
    format_of!(market, Some("a MatrixMarket file")),
    format_of!(qext, Some("a QextNewEdition file")),
    format_of!(alist, Some("an alist file")),
    format_of!(columns, None),
    format_of!(quasi_cyclic, None),
    format_of!(cyclic, None),
    format_of!(integers, None),
    format_of!(latex, None),
    format_of!(matlab, None),
    format_of!(plain, None),
];

/// The matrices of the file, in order. There is at least one.
pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let (options, mut found) = (source.options, Vec::new());
    if let Some(format) = FORMATS.iter().find(|format| (format.recognises)(source)) {
        if let Some(name) =
            format.fixed.filter(|_| options.hex || options.check_columns || options.cyclic)
        {
            return refuse(None, format!("this is {name}; leave out the options for other forms"));
        }
        found = (format.parse)(source)?;
    }
    if found.is_empty() {
        return refuse(
            None,
            "found no matrix of 0 and 1; `lcdcert inspect --help` lists the other forms",
        );
    }
    Ok(found)
}
