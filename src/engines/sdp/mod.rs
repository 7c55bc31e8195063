//! Semidefinite programming on pairs of codewords: finds the proofs that `check::sdp` accepts.
//!
//! Floating point suggests the multipliers, and the checker's own test confirms each leaf. The
//! linear algebra uses the processor's vector instructions, so another processor may give other
//! multipliers. The number of threads has no effect.

mod cone;
mod interior;
mod model;
mod program;
mod refute;
mod solve;

pub use refute::{applies, refute, unknowns};
pub use solve::solve;
