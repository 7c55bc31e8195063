//! Proves cells of the tables. One planner chooses among the engines; the commands call it.

pub mod budget;
pub mod cell;
pub mod checkpoint;
pub mod engines;
mod folder;
mod long;
mod narrow;
pub mod planner;
pub mod regenerate;
pub mod shard;
pub mod split;
pub mod theorems;
pub mod witness;
