//! The flag `--part-size`.

use super::terminal::note;
use crate::api::Failure;
use crate::audit::words::counted;
use crate::check::Certificate;
use crate::check::driver::read::MAX_BYTES;
use crate::store::parts::write_in_parts;
use std::path::Path;

const LEAST_BYTES: usize = 1 << 10;

#[derive(Debug, clap::Args)]
pub struct PartArgs {
    /// Write a longer proof in parts of this size, such as 8K or 100M, beside the output [default: 128M]
    #[arg(long, value_name = "SIZE", requires = "output", value_parser = parse_size)]
    part_size: Option<usize>,
}

fn parse_size(text: &str) -> Result<usize, String> {
    let in_unit = |(unit, shift): (char, u32)| {
        Some((text.strip_suffix([unit, unit.to_ascii_lowercase()])?, shift))
    };
    let (digits, shift) = [('K', 10), ('M', 20)].into_iter().find_map(in_unit).unwrap_or((text, 0));
    let bytes = digits.parse().ok().and_then(|count: usize| count.checked_mul(1 << shift));
    let expected = format!("expected a size from {}K to {}M", LEAST_BYTES >> 10, MAX_BYTES >> 20);
    bytes.filter(|bytes| (LEAST_BYTES..=MAX_BYTES).contains(bytes)).ok_or(expected)
}

impl PartArgs {
    pub fn write(&self, path: &Path, certificate: Certificate) -> Result<(), Failure> {
        let parts = write_in_parts(path, certificate, self.part_size.unwrap_or(MAX_BYTES))?;
        if parts > 0 {
            note(format_args!(
                "{} needs {} beside it (*.part)",
                path.display(),
                counted(parts, "part")
            ));
        }
        Ok(())
    }
}
