//! Refutation by cube and conquer: enumeration supplies subcodes, and a SAT solver shows that none
//! of them extends to a member of the family. The formulas are the checker's own.

mod conquer;
mod depth;
pub mod proof;
mod solver;

pub use conquer::{Statistics, refute, refute_at};
pub use depth::choose_subcases;
pub use solver::solve;
