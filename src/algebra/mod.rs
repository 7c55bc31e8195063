//! The prover's algebra: words and codes, their distance and their equivalence.

pub mod bits;
pub mod code;
pub mod cpu;
pub mod equivalence;
pub mod labelling;
pub mod random;
