//! Enumeration of codes up to equivalence, by canonical augmentation along a chain of shortenings.
//!
//! The same walk serves two ends. [`classes`] meets each class exactly once. [`Plan`] writes the
//! walk down as a cover, which the checker replays without any canonical form.

pub mod canonical;
mod chain;
mod class;
pub mod classes;
mod columns;
mod cosets;
mod cover;
pub mod estimate;
mod expand;
mod glue;
pub mod kernels;
pub mod list;
mod listing;
mod lookahead;
pub mod mass;
pub mod monomial;
mod orbits;
mod rank;
mod resample;
mod scalar;
mod sieve;
mod stages;
mod tree;
mod walk;
mod workers;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use cover::{MAX_TEXT, Plan, Subcases, count_cover, refute, subcases};
pub use tree::Piece;
pub use walk::{Limits, Walk, is_supported};
