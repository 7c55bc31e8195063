//! The library takes the words of the command line for tables and formats, and gives its texts.

use super::worker::{Timeout, run};
use super::{Field, Limits};
use crate::api::{self, Failure};
use crate::audit::words::joined;
use crate::check::driver::read::{MAX_BYTES, MAX_COMMAS};
use crate::check::{Certificate, Table};
use crate::library::error::{Error, Kind};
use crate::report::Format;
use crate::store::write::to_json;
use clap::ValueEnum;
use std::path::PathBuf;

pub fn table_named(name: &str, field: Field) -> Result<Table, Error> {
    let table = api::table_named(name).ok_or_else(|| {
        let cause = format!("expected the table lcd, lck, lin, so or hullH, found {name:?}");
        Error::new(Kind::Input, cause)
    })?;
    api::table_over(table, field.inner()).map_err(|cause| Error::new(Kind::Input, cause))
}

pub fn choice<T: ValueEnum>(what: &str, word: &str) -> Result<T, Error> {
    T::from_str(word, true).map_err(|_| {
        let known = T::value_variants().iter().filter_map(T::to_possible_value);
        let words = joined(known.map(|value| value.get_name().to_owned()), ", ");
        Error::new(Kind::Input, format!("{what}: expected one of {words}; found {word:?}"))
    })
}

pub fn report(
    format: &str,
    limits: &Limits,
    write: impl FnOnce(Format, &mut Vec<u8>) -> Result<(), Failure> + Send + 'static,
) -> Result<String, Error> {
    let format = choice("format", format)?;
    run(limits, Timeout::FailsCall, move |_| {
        let mut text = Vec::new();
        write(format, &mut text)?;
        String::from_utf8(text).map_err(Failure::input)
    })
}

/// The bytes of a certificate, unless a checker would refuse them for their size.
pub fn one_file(certificate: &Certificate) -> Result<Vec<u8>, Failure> {
    let json = to_json(certificate);
    if json.len() > MAX_BYTES || json.matches(',').count() > MAX_COMMAS {
        let cause = "the proof is too long for one file; the command line writes it in parts";
        return Err(Failure::input(cause));
    }
    Ok(json.into_bytes())
}

pub fn names<'a>(files: impl IntoIterator<Item = &'a PathBuf>) -> Vec<String> {
    files.into_iter().map(|file| file.display().to_string()).collect()
}
