//! Binary linear codes of any length, as the prover sees them.

pub mod caps;
pub mod derive;
pub mod distance;
pub mod export;
mod information;
mod kernel;
pub mod light;
mod linear;
mod sums;
mod weights;
mod word;

pub(crate) use kernel::subset_sums;
pub use linear::{Code, echelon};
pub use weights::WeightDistribution;
pub use word::Word;
