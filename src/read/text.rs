//! The one place where a user's file becomes text, whatever program saved it.

use super::fault::Fault;
pub use crate::check::driver::escape::{excerpt, printable};
use crate::failure::Failure;
use flate2::read::MultiGzDecoder;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The largest input, before and after decompression. A matrix of order 1024 takes 26 MB in the
/// wordiest form that we read, which is NumPy's `savetxt`.
pub const MAX_BYTES: usize = 32 << 20;

/// The characters 0x80 to 0x9f of Windows-1252, which agrees with Latin-1 elsewhere.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

/// The contents of a file, with `\n` as the only line ending and no byte-order mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    /// What messages call the file.
    pub name: String,
    pub content: String,
}

/// The bytes of a file, unzipped if it was gzipped.
#[derive(Clone, Debug)]
pub struct Input {
    /// What messages call the file.
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Input {
    /// Reads the file `path`, or standard input if that is `-`.
    pub fn read(path: &Path) -> Result<Input, Failure> {
        if path == Path::new("-") {
            let name = "standard input";
            return Input::new(name, read_limited(name, io::stdin().lock())?);
        }
        let name = printable(&path.to_string_lossy());
        let file = File::open(path).map_err(Failure::file(path))?;
        Input::new(&name, read_limited(&name, file)?)
    }

    pub fn new(name: &str, mut bytes: Vec<u8>) -> Result<Input, Failure> {
        if bytes.starts_with(&[0x1f, 0x8b]) {
            bytes = read_limited(name, MultiGzDecoder::new(&bytes[..]))?;
        }
        Ok(Input { name: name.to_owned(), bytes })
    }

    /// Decodes UTF-8, UTF-16 or UTF-32. Other bytes are taken as Windows-1252: the legacy code
    /// pages agree on ASCII, and so on every digit and separator.
    pub fn text(&self) -> Result<Text, Failure> {
        let content = characters(&self.bytes).map_err(|cause| self.error(cause))?;
        if content.contains('\0') {
            return Err(self.error("expected text, found binary data"));
        }
        Ok(Text::new(&self.name, &content))
    }

    pub fn error(&self, cause: impl Display) -> Failure {
        Fault::new(cause).in_file(&self.name, |_| None)
    }
}

impl Text {
    /// Reads the file `path`, or standard input if that is `-`.
    pub fn read(path: &Path) -> Result<Text, Failure> {
        Input::read(path)?.text()
    }

    /// Like [`Text::read`], for bytes in memory.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Text, Failure> {
        Input::new(name, bytes.to_vec())?.text()
    }

    /// Text that is already in memory.
    pub fn new(name: &str, content: &str) -> Text {
        // A mark can stand in the middle too, where files were concatenated.
        let content = content.replace('\u{feff}', "").replace("\r\r\n", "\n").replace("\r\n", "\n");
        let content = content.trim_end_matches('\u{1a}');
        let content = content.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
        Text { name: name.to_owned(), content }
    }

    /// The message for a fault in this file.
    pub fn report(&self, fault: Fault) -> Failure {
        fault.in_file(&self.name, |at| Some(advance((1, 1), self.content.as_bytes().get(..at)?)))
    }

    /// An error about the file as a whole.
    pub fn error(&self, cause: impl Display) -> Failure {
        self.report(Fault::new(cause))
    }
}

/// The line and column after some `bytes` of UTF-8.
pub(super) fn advance(place: (usize, usize), bytes: &[u8]) -> (usize, usize) {
    bytes.iter().fold(place, |(line, column), byte| match byte {
        b'\n' => (line + 1, 1),
        0x80..0xc0 => (line, column),
        _ => (line, column + 1),
    })
}

fn read_limited(name: &str, source: impl Read) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let outcome = source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    outcome.map_err(Failure::file(Path::new(name)))?;
    if bytes.len() > MAX_BYTES {
        let limit = MAX_BYTES >> 20;
        return Err(Failure::Input(format!("{name}: larger than the limit of {limit} MiB")));
    }
    Ok(bytes)
}

fn characters(bytes: &[u8]) -> Result<String, &'static str> {
    match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err("expected text, found a workbook or an archive")
        }
        [b'%', b'P', b'D', b'F', b'-', ..] => {
            Err("expected text, found a PDF; give the LaTeX source, or copy the data into a file")
        }
        [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => Err("expected text, found a NumPy array"),
        [0xff, 0xfe, 0, 0, ..] | [1..=0xff, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes),
        _ => Ok(utf8_or_legacy(bytes)),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok().filter(|_| rest.is_empty()).ok_or("damaged UTF-16 text, or binary data")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, &'static str> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units.iter().map(|&four| char::from_u32(unit(four))).collect();
    text.filter(|_| rest.is_empty()).ok_or("damaged UTF-32 text, or binary data")
}

fn utf8_or_legacy(bytes: &[u8]) -> String {
    let high: Vec<char> = WINDOWS_1252.chars().collect();
    let legacy = |&byte: &u8| {
        let special = usize::from(byte).checked_sub(0x80).and_then(|i| high.get(i));
        special.copied().unwrap_or(char::from(byte))
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(legacy));
    }
    text
}
