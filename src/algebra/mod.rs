//! The prover's algebra: fields, rings, words and codes, their distance and their equivalence.

pub mod binomial;
pub mod bits;
pub mod code;
pub mod cpu;
pub mod equivalence;
pub mod field;
pub mod inapplicable;
pub mod labelling;
pub mod polynomial;
pub mod random;
pub mod ring;
