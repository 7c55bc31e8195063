//! Writes the pages and the data of the site from the built-in facts. `scripts/data.ts` has the
//! shape of each file.

mod folder;
mod pages;
mod steps;
mod tables;
mod work;

use folder::Folder;
use lcdcert::internal::api::{Budget, Failure};
use lcdcert::internal::prove::Facts;
use serde_json::json;
use std::path::Path;
use std::process::ExitCode;
use steps::Steps;

fn write(root: &Path) -> Result<(), Failure> {
    let folder = Folder::open(root)?;
    let facts = Facts::built_in(&Budget::default());
    let mut steps = Steps::new(&facts);
    pages::write(&folder)?;
    let (tables, shades) = tables::write(&facts, &mut steps, &folder)?;
    folder.data("theorems", &tables::theorems(&facts, &mut steps)?)?;
    eprintln!("writing the steps");
    let site = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "buckets": steps.write(&folder)?,
        "tables": tables,
        "shades": shades,
        "programs": tables::programs(),
    });
    folder.data("site", &site)
}

fn main() -> ExitCode {
    let outcome = match &Vec::from_iter(std::env::args_os().skip(1))[..] {
        [root] => write(root.as_ref()),
        _ => Err(Failure::input("expected one argument, the folder of the site")),
    };
    outcome.map_or_else(
        |failure| {
            eprintln!("error: {failure}");
            ExitCode::from(failure.exit_status())
        },
        |()| ExitCode::SUCCESS,
    )
}
