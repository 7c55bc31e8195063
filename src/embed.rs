//! The build script. It packs `certificates/` into the program, so that an installed binary needs
//! no checkout: `pack` holds the files end to end, and `index` their lengths and names.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn names(root: &Path) -> io::Result<Vec<String>> {
    let mut names = vec!["accepted.sha256".to_owned()];
    for folder in
        ["lcd", "lck", "lin", "lemmas"].into_iter().filter(|name| root.join(name).is_dir())
    {
        for entry in fs::read_dir(root.join(folder))? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            if name.ends_with(".json") || name.ends_with(".json.gz") {
                names.push(format!("{folder}/{name}"));
            }
        }
    }
    names.retain(|name| root.join(name).is_file());
    names.sort();
    Ok(names)
}

fn main() -> io::Result<()> {
    if env::var_os("CARGO_FEATURE_PROVER").is_none() {
        println!("cargo::rerun-if-changed=src/embed.rs");
        return Ok(());
    }
    let root = Path::new("certificates");
    // Cargo rebuilds every time for a path that is absent. Told nothing, it watches the package.
    if root.is_dir() {
        println!("cargo::rerun-if-changed=certificates");
    }
    let mut pack = Vec::new();
    let mut index = String::new();
    for name in names(root)? {
        let bytes = fs::read(root.join(&name))?;
        index.push_str(&format!("{} {name}\n", bytes.len()));
        pack.extend(bytes);
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    fs::write(out.join("pack"), pack)?;
    fs::write(out.join("index"), index)
}
