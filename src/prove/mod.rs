//! Proves cells of the tables, by the cheapest method that works.

pub mod progress;
pub mod split;
