//! The folder of the site.

use lcdcert::internal::api::Failure;
use lcdcert::internal::store::write::gzip;
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

/// It is written first, and shows that `data` is ours to replace.
const MARK: &str = "data/README.txt";
const MARK_TEXT: &[u8] = b"src/web/build of lcdcert replaces this whole folder.\n";

pub struct Folder(PathBuf);

impl Folder {
    /// The folder must be new or empty, or hold an earlier site.
    pub fn open(root: &Path) -> Result<Folder, Failure> {
        if fs::read(root.join(MARK)).is_ok_and(|text| text == MARK_TEXT) {
            let data = root.join("data");
            fs::remove_dir_all(&data).map_err(Failure::file(&data))?;
        } else if fs::read_dir(root).is_ok_and(|mut entries| entries.next().is_some()) {
            return Err(Failure::about(root, "expected an empty folder, or an earlier site"));
        }
        let folder = Folder(root.to_owned());
        folder.file(MARK, MARK_TEXT)?;
        Ok(folder)
    }

    pub fn file(&self, name: &str, bytes: &[u8]) -> Result<(), Failure> {
        let path = self.0.join(name);
        let made = path.parent().map_or(Ok(()), fs::create_dir_all);
        made.and_then(|()| fs::write(&path, bytes)).map_err(Failure::file(&path))
    }

    /// Not every server compresses what it sends, so the page unpacks its data itself.
    pub fn packed(&self, name: &str, json: &str) -> Result<(), Failure> {
        self.file(&format!("data/{name}.json.gz"), &gzip(json.as_bytes()))
    }

    pub fn data(&self, name: &str, value: &Value) -> Result<(), Failure> {
        self.packed(name, &value.to_string())
    }
}
