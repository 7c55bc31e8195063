//! What is known of families of codes, by which proofs, and what the checker has accepted of it.
//! `docs/architecture.md` follows a question through these modules.

mod cut;
pub mod digests;
pub mod files;
pub mod head;
pub mod known;
pub mod load;
pub mod lock;
pub mod parts;
pub mod proof;
pub mod steps;
pub mod write;

pub use known::{Answer, Known};
pub use proof::{Proof, Technique};
