//! The rules by which a claim follows from its premises. This is only mathematics: there are no
//! files, threads or clocks here.
//!
//! A rule is a function `check(claim, proof, context) -> Result<(), Cause>` with its own types of
//! claim and proof, and a `SCOPE` that says what it understands. [`dispatch`] joins the two.

pub mod alternant;
pub mod bits;
mod bounds;
pub mod build;
pub mod cause;
pub mod context;
pub mod count;
pub mod cover;
pub mod dispatch;
pub mod limits;
pub mod lp;
pub mod meter;
pub mod reduce;
pub mod residues;
pub mod sat;
pub mod sdp;
pub mod witness;
