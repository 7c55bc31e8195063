//! From bytes on disk to a certificate, within fixed limits on size.

use super::budget::Scale;
use super::certificate::{Certificate, VERSION, require_version};
use super::error::Error;
use super::spelling::Spelling;
use super::store::{Entry, Store};
use crate::check::model::require;
use crate::check::rules::within;
use serde::Deserialize;
use serde::de::{DeserializeOwned, DeserializeSeed};
use sha2::{Digest, Sha256};
use std::borrow::Cow;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

/// The largest file, before and after decompression.
pub const MAX_BYTES: usize = 128 << 20;

/// The most commas in a file. This bounds the number of JSON values, and so the memory they take.
pub const MAX_COMMAS: usize = 2_000_000;

/// Certificates in the file system.
pub struct Disk;

impl Store for Disk {
    fn holds(&self, file: &Path) -> bool {
        // Links are not followed, so a lemma lies inside its certificate folder.
        let kind = |path: &Path| fs::symlink_metadata(path).map(|data| data.file_type());
        kind(file).is_ok_and(|kind| kind.is_file())
            && file.parent().is_some_and(|folder| kind(folder).is_ok_and(|kind| kind.is_dir()))
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        entry(file, &read_bytes(file)?, scale)
    }

    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        // Opening a pipe would wait for a writer, perhaps for ever.
        require!(file.is_file(), Error::unreadable(file, "the part is missing"));
        read_bytes(file)
    }
}

pub fn sha256(content: &[u8]) -> String {
    format!("{:x}", Sha256::digest(content))
}

/// Reads a certificate without checking it.
pub fn read_file(file: &Path) -> Result<Certificate, Error> {
    parse(file, &read_bytes(file)?)
}

pub fn read_bytes(file: &Path) -> Result<Vec<u8>, Error> {
    let source = fs::File::open(file).map_err(|cause| Error::unreadable(file, cause))?;
    read_limited(source, u64::MAX).map_err(|cause| Error::unreadable(file, cause))
}

/// The content of a file, gzipped or not. `file` is for messages.
pub fn unpack<'a>(file: &Path, bytes: &'a [u8], scale: Scale) -> Result<Cow<'a, [u8]>, Error> {
    if !bytes.starts_with(&[0x1f, 0x8b]) {
        return Ok(bytes.into());
    }
    let most = scale.allowance(bytes.len() as u64).text;
    let content = read_limited(flate2::read::MultiGzDecoder::new(bytes), most);
    let content = content.map_err(|cause| Error::unreadable(file, cause))?;
    within(content.len() as u64, most, "bytes of text")
        .map_err(|cause| Error::OverBudget { file: file.to_owned(), cause: cause.into() })?;
    Ok(content.into())
}

/// Parses the bytes of a file within their budget, which then goes with the certificate.
pub fn entry(file: &Path, bytes: &[u8], scale: Scale) -> Result<Entry, Error> {
    require_size(bytes).map_err(|cause| Error::unreadable(file, cause))?;
    let certificate = parse_content(file, &unpack(file, bytes, scale)?)?;
    Ok(Entry::Certificate(certificate, scale.allowance(bytes.len() as u64)))
}

/// Parses the bytes of a certificate, gzipped or not, without checking it.
pub fn parse(file: &Path, bytes: &[u8]) -> Result<Certificate, Error> {
    parse_content(file, &unpack(file, bytes, Scale::UNLIMITED)?)
}

/// Parses the unpacked content of a certificate or of a part, which has only one spelling.
pub(super) fn parse_content<T: DeserializeOwned>(file: &Path, content: &[u8]) -> Result<T, Error> {
    parse_with(file, content, VERSION, |text| {
        let value = serde_json::from_str(text)?;
        Spelling::default().deserialize(&mut serde_json::Deserializer::from_str(text))?;
        Ok(value)
    })
}

/// Parses some other versioned file within the same limits.
pub fn parse_versioned<T: DeserializeOwned>(
    file: &Path,
    bytes: &[u8],
    version: u64,
) -> Result<T, Error> {
    parse_with(file, &unpack(file, bytes, Scale::UNLIMITED)?, version, |text| {
        serde_json::from_str(text)
    })
}

/// The version is tested first, since a file of another version may have any shape.
fn parse_with<T>(
    file: &Path,
    content: &[u8],
    version: u64,
    parse: impl Fn(&str) -> serde_json::Result<T>,
) -> Result<T, Error> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    let from_json = |cause: serde_json::Error| {
        let words = in_plain_words(&cause);
        if cause.is_data() { Error::malformed(file, words) } else { Error::unreadable(file, words) }
    };
    let text = decode(content).map_err(|cause| Error::unreadable(file, cause))?;
    let text = text.strip_prefix('\u{feff}').unwrap_or(&text);
    let header: Header = serde_json::from_str(text).map_err(from_json)?;
    require_version(file, header.version, version)?;
    parse(text).map_err(from_json)
}

/// The message of a JSON error, with the kind of value that was expected in place of its Rust type.
pub fn in_plain_words(cause: &serde_json::Error) -> String {
    let message = cause.to_string();
    let plain = || {
        let (found, rest) = message.rsplit_once(", expected ")?;
        let (expected, place) = rest.split_at(rest.find(" at line ").unwrap_or(rest.len()));
        let kind = match expected.trim_start_matches("a ").split(' ').next()? {
            "struct" | "enum" => "an object",
            "tuple" => "a list of another length or kind",
            "unit" => "nothing",
            "usize" | "u64" | "u32" | "u16" => "a whole number that is not negative or too large",
            _ => return None,
        };
        Some(format!("{found}, expected {kind}{place}"))
    };
    plain().unwrap_or(message)
}

/// Stops one byte after `most`, or after the limit.
fn read_limited(source: impl Read, most: u64) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let outcome = source.take(most.min(MAX_BYTES as u64) + 1).read_to_end(&mut bytes);
    outcome.map_err(|cause| cause.to_string())?;
    require_size(&bytes).map(|()| bytes)
}

fn require_size(bytes: &[u8]) -> Result<(), String> {
    require!(bytes.len() <= MAX_BYTES, format!("larger than the limit of {MAX_BYTES} bytes"));
    Ok(())
}

fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, String> {
    let commas = bytes.iter().filter(|&&byte| byte == b',').count();
    require!(commas <= MAX_COMMAS, format!("more than the limit of {MAX_COMMAS} commas"));
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, _, ..] => u16::from_be_bytes,
        _ => {
            let text = str::from_utf8(bytes).map(Cow::from);
            return text.map_err(|cause| cause.to_string());
        }
    };
    let (pairs, rest) = bytes.as_chunks::<2>();
    require!(rest.is_empty(), "UTF-16 text with an odd number of bytes");
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.map(Cow::from).map_err(|cause| cause.to_string())
}

/// The file itself, or every `.json` and `.json.gz` file below a folder, in order of name.
pub fn list(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    let mut folders = vec![path.to_owned()];
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(&folder).map_err(|cause| Error::unreadable(&folder, cause))? {
            let entry = entry.map_err(|cause| Error::unreadable(&folder, cause))?;
            let name = entry.file_name().to_string_lossy().to_lowercase();
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                folders.push(entry.path());
            } else if name.ends_with(".json") || name.ends_with(".json.gz") {
                // Opening a pipe would wait for a writer, perhaps for ever.
                if !entry.path().is_file() {
                    return Err(Error::unreadable(&entry.path(), "not a regular file"));
                }
                files.push(entry.path());
            }
        }
    }
    if files.is_empty() {
        return Err(Error::unreadable(path, "the folder holds no .json or .json.gz file"));
    }
    files.sort();
    Ok(files)
}
