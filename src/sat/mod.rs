//! Refutation by a SAT solver.

pub mod proof;
mod solver;

pub use solver::{Answer, solve};
