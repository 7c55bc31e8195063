//! Proves cells of the tables, by the cheapest method that works.

pub mod bounds;
pub mod cell;
pub mod checkpoint;
pub mod enumerate;
mod folder;
pub mod lemma;
pub mod progress;
pub mod regenerate;
pub mod shard;
pub mod split;
pub mod witness;
