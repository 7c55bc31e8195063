//! Writes files so that a reader sees the old contents or the new, never a part.

use crate::check::Certificate;
use crate::failure::Failure;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// JSON with one line for the claim and one for each step. Equal certificates give equal bytes.
pub fn to_json(certificate: &Certificate) -> String {
    // These types have no maps and no fallible fields, so serialising them cannot fail.
    let claim = serde_json::to_string(&certificate.claim).unwrap_or_default();
    let steps =
        certificate.proof.iter().map(|step| serde_json::to_string(step).unwrap_or_default());
    let proof = steps.collect::<Vec<String>>().join(",\n    ");
    let version = certificate.version;
    format!(
        "{{\n  \"version\": {version},\n  \"claim\": {claim},\n  \"proof\": [\n    {proof}\n  ]\n}}\n"
    )
}

/// The backend of `flate2` depends on which other crates are built, and with it the bytes. So the
/// compressor is named here.
pub fn gzip(text: &[u8]) -> Vec<u8> {
    /// Deflate, with no name, time or operating system.
    const HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];
    const LEVEL: u8 = 6;
    let mut crc = flate2::Crc::new();
    crc.update(text);
    let body = miniz_oxide::deflate::compress_to_vec(text, LEVEL);
    [&HEADER[..], &body, &crc.sum().to_le_bytes(), &crc.amount().to_le_bytes()].concat()
}

/// The bytes of the file `path`: gzipped if the name ends in `.gz`.
pub fn to_bytes(path: &Path, certificate: &Certificate) -> Vec<u8> {
    packed(path, to_json(certificate).into_bytes())
}

pub fn packed(path: &Path, json: Vec<u8>) -> Vec<u8> {
    if path.extension().is_some_and(|ending| ending == "gz") { gzip(&json) } else { json }
}

pub fn write_certificate(path: &Path, certificate: &Certificate) -> Result<(), Failure> {
    write_atomically(path, &to_bytes(path, certificate))
}

/// Writes a temporary file beside `path`, flushes it to disk and renames it. Creates the folder,
/// and keeps the mode of a file that it replaces.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    replace(path, bytes).map_err(Failure::file(path))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    match fs::metadata(path) {
        // A device or a pipe must not be replaced by a file.
        Ok(data) if !data.is_file() => return fs::write(path, bytes),
        Ok(data) if data.len() == bytes.len() as u64 && fs::read(path)? == bytes => return Ok(()),
        _ => {}
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut file = temporary_beside(&path)?;
    if let Ok(old) = fs::metadata(&path) {
        // Some file systems have no modes to set, and the contents matter more.
        let _ = file.as_file().set_permissions(old.permissions());
    }
    file.write_all(bytes)?;
    file.as_file().sync_data()?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}

fn temporary_beside(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    tempfile::Builder::new()
        .prefix(".lcdcert-")
        .suffix(".tmp")
        .make_in(folder, |name| fs::File::create_new(name))
}

/// Fails if `path` plainly cannot be written.
pub fn probe(path: &Path) -> Result<(), Failure> {
    let outcome = match fs::metadata(path) {
        Ok(data) if data.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
        Ok(data) if !data.is_file() => Ok(()),
        _ => temporary_beside(path).map(drop),
    };
    outcome.map_err(Failure::file(path))
}

/// Creates the folder, and fails if no file can be made in it.
pub fn probe_folder(folder: &Path) -> Result<(), Failure> {
    let cause =
        |cause| Failure::about(folder, format_args!("cannot write to this folder: {cause}"));
    temporary_beside(&folder.join("file")).map(drop).map_err(cause)
}
