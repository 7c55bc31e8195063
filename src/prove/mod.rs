//! Proves cells of the tables. One planner chooses among the engines; the commands call it.

mod assemble;
mod cell;
mod checked_codes;
pub mod checkpoint;
pub mod closed;
pub mod consequences;
pub mod decide;
pub mod engines;
pub mod exchange;
mod facts;
mod folder;
pub mod forecast;
mod formula;
pub mod given;
pub mod hulls;
mod long;
pub mod lp_bound;
mod matrix;
mod narrow;
pub mod periods;
pub mod planner;
pub mod regenerate;
pub mod schedule;
pub mod shard;
pub mod split;
mod submission;
pub mod task;
pub mod theorems;
pub mod witness;
pub mod work;

pub use cell::{Cell, Support};
pub use facts::{Facts, longest_bundled};
pub use formula::Formula;
