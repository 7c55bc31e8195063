//! What is known of families of codes, by which proofs, and what the checker has accepted of it.
//! `docs/architecture.md` follows a question through these modules.

mod cell;
pub mod closed;
pub mod digests;
mod facts;
pub mod files;
mod formula;
mod head;
mod known;
mod load;
mod matrix;
pub mod proof;
pub mod steps;
mod version;
pub mod write;

pub use cell::{Cell, Support};
pub use facts::Facts;
pub use formula::Formula;
pub use known::{Answer, Known};
pub use proof::{Proof, Technique};
