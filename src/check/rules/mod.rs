//! The rules by which a claim follows from its premises.

pub mod alternant;
pub mod bits;
pub mod bounds;
pub mod build;
pub mod count;
pub mod cover;
pub mod lp;
pub mod meter;
pub mod reduce;
pub mod residues;
pub mod sat;
pub mod sdp;
pub mod witness;
