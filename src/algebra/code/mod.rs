//! Linear codes of any length, as the prover sees them.

pub mod automorphisms;
pub mod caps;
mod conditions;
pub mod derive;
pub mod distance;
mod elimination;
mod ends;
pub mod export;
mod information;
mod kernel;
pub mod lcd;
pub mod light;
mod linear;
pub mod multiples;
pub mod sample;
mod sieve;
mod sums;
mod weights;
mod word;
pub mod word_set;

pub use elimination::{echelon, reduce};
pub use linear::Code;
pub use weights::WeightDistribution;
pub use word::Word;
