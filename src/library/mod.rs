//! The library's API. Its types wrap the internal ones, which are free to change.

mod error;
#[cfg(feature = "prover")]
mod prover;
mod verify;

pub use error::Error;
#[cfg(feature = "prover")]
pub use prover::*;
pub use verify::{Fact, verify, verify_bytes};
