//! Binary linear codes of any length, as the prover sees them.

pub mod distance;
mod linear;
mod word;

pub use linear::{Code, echelon};
pub use word::Word;
