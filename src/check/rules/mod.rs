//! The rules by which a claim follows from its premises. This is only mathematics: there are no
//! files, threads or clocks here.
//!
//! A rule is a function `check(claim, proof, context) -> Result<(), Cause>` with its own types of
//! claim and proof, and a `SCOPE` that says what it understands. The [`Dispatcher`] joins the two.

pub mod alternant;
pub mod bits;
mod bounds;
mod branches;
pub mod build;
mod cause;
mod context;
pub mod count;
pub mod cover;
pub mod derive;
mod dispatch;
pub mod dual;
pub mod limb;
mod limits;
pub mod lp;
mod meter;
pub mod periodic;
pub mod reduce;
pub mod residues;
pub mod rows;
pub mod sat;
pub mod sdp;
pub mod shifts;
pub mod witness;

pub use cause::Cause;
pub use context::{CheckBranch, Context, ReadPart, Scheduler};
pub use dispatch::{Dispatcher, Rule};
pub use limits::{MAX_COVER_LENGTH, MAX_GLUE_WORK, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY};
pub(super) use meter::within;
pub use meter::{Account, Allowance, Held, Meter};
