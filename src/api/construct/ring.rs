//! The Gray image of a code over the ring R_k.

use super::built::Built;
use super::input::about;
use crate::algebra::ring::{Ring, RingCode, written};
use crate::failure::Failure;
use crate::read::{self, text::Text};
use std::path::Path;

pub fn gray_image(k: usize, file: &Path, dual: bool) -> Result<Built, Failure> {
    let ring = Ring::new(k)?;
    let text = Text::read(file)?;
    let rows = read::ring::matrix(&text, ring).map_err(|fault| text.report(fault))?;
    let n = rows.first().map_or(0, Vec::len);
    let given = RingCode::span(ring, n, &rows).map_err(|cause| about(file, cause))?;
    let (code, which) = if dual { (given.dual(), "the dual of a code") } else { (given, "a code") };
    let verdict = match code.hull_dimension() {
        0 => "is LCD".to_owned(),
        hull => format!("is not LCD: it shares 2^{hull} with its dual"),
    };
    let origin = format!("the Gray image of {which} of length {n} over {ring}");
    let size = format!("over {ring} the code has 2^{} words and {verdict}", code.dimension());
    let mut built = Built::new(code.gray_image(), origin).remark(size);
    if dual {
        let generators = code.generators();
        built.remarks.extend(generators.iter().map(|row| format!("generator: {}", written(row))));
    }
    Ok(built)
}
