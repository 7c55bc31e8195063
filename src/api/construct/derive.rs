//! Codes from the codes in files.

use super::built::Built;
use super::input::{about, read_code};
use super::positions::{indices, numbers};
use crate::algebra::code::Code;
use crate::algebra::code::distance::minimum_distance;
use crate::algebra::inapplicable::within_limit;
use crate::engines::construct::combine::Join;
use crate::failure::Failure;
use crate::limits::Budget;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

/// Coordinates are numbered from 1. If none is given, the last is meant.
#[derive(Clone, Copy, Debug)]
pub enum Derivation<'a> {
    Pad(usize),
    Dual,
    Extend,
    Puncture(&'a [RangeInclusive<usize>]),
    Shorten(&'a [RangeInclusive<usize>]),
}

pub fn from_one(file: &Path, derivation: Derivation, budget: &Budget) -> Result<Built, Failure> {
    let code = read_code(file, budget)?;
    let given = format!("a code of length {} and dimension {}", code.n(), code.k());
    let remove = |ranges, done: &str, remove: fn(&Code, usize) -> Code| {
        let mut positions = indices(ranges, code.n(), "coordinate")?;
        if positions.is_empty() {
            positions.push(code.n() - 1);
        }
        if positions.len() == code.n() {
            return Err(about(file, "no coordinate would be left"));
        }
        let rest = positions.iter().rfold(code.clone(), |code, &position| remove(&code, position));
        Ok(Built::new(rest, format!("{given}, {done} at {}", numbers(&positions))))
    };
    match derivation {
        Derivation::Pad(count) => {
            within_limit(code.n().checked_add(count))?;
            Ok(Built::new(code.padded(count), format!("{given}, padded with zeros")))
        }
        Derivation::Dual => Ok(Built::new(code.dual(), format!("the dual of {given}"))),
        Derivation::Extend => {
            within_limit(Some(code.n() + 1))?;
            Ok(Built::new(code.extended(), format!("{given}, extended by a parity bit")))
        }
        Derivation::Puncture(ranges) => remove(ranges, "punctured", Code::punctured),
        Derivation::Shorten(ranges) => remove(ranges, "shortened", Code::shortened),
    }
}

pub fn from_several(files: &[PathBuf], join: Join, budget: &Budget) -> Result<Built, Failure> {
    // Standard input can be read only once, but may be named twice.
    let dash = Path::new("-");
    let piped = files.iter().find(|&file| file == dash).map(|file| read_code(file, budget));
    let piped = piped.transpose()?;
    let read = |file: &PathBuf| match &piped {
        Some(code) if file == dash => Ok(code.clone()),
        _ => read_code(file, budget),
    };
    let codes = files.iter().map(read).collect::<Result<Vec<Code>, _>>()?;
    let deadline = budget.deadline();
    let mut parts = codes.iter().map(|code| (code.clone(), minimum_distance(code, deadline)));
    let first = parts.next().ok_or(Failure::input("expected two files"))?;
    let (code, distance) = parts.try_fold(first, |whole, part| join.apply(&whole, &part))?;
    let lengths = Vec::from_iter(codes.iter().map(|code| code.n().to_string())).join(" and ");
    let name = if join == Join::DirectSum { "direct sum" } else { "Kronecker product" };
    Ok(Built { distance, ..Built::new(code, format!("the {name} of codes of lengths {lengths}")) })
}
