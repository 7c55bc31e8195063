//! How much work and memory the check of one file may take.
//!
//! Honest enumerations are long, so no fixed limit both admits them and stops a tiny hostile file
//! soon. The budget therefore grows with the size of the file as it is stored.

use crate::check::rules::Allowance;
use std::str::FromStr;

/// What every file gets, and what each of its bytes adds.
const WORK: [u64; 2] = [10_000_000_000, 10_000_000];
const MEMORY: [u64; 2] = [256 << 20, 64];
const TEXT: [u64; 2] = [16 << 20, 32];

/// A multiple of the default budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale(u64);

impl Scale {
    pub const DEFAULT: Scale = Scale(1);
    pub const UNLIMITED: Scale = Scale(u64::MAX);

    /// The budget of a file of `size` bytes.
    pub fn allowance(self, size: u64) -> Allowance {
        let [work, memory, text] = [WORK, MEMORY, TEXT].map(|[base, rate]| {
            rate.saturating_mul(size).saturating_add(base).saturating_mul(self.0)
        });
        Allowance { work, memory, text }
    }
}

impl Default for Scale {
    fn default() -> Scale {
        Scale::DEFAULT
    }
}

impl FromStr for Scale {
    type Err = String;

    fn from_str(text: &str) -> Result<Scale, String> {
        match text.parse() {
            Ok(factor @ 1..) => Ok(Scale(factor)),
            _ if text == "unlimited" => Ok(Scale::UNLIMITED),
            _ => Err(format!("expected a whole factor from 1 up or `unlimited`, found {text:?}")),
        }
    }
}
