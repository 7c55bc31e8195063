//! The constructions of Dougherty, Kim, Ozkaya, Sok and Solé (arXiv:1506.01955).
//!
//! Nothing here is trusted: a result counts as proved only when the checker accepts its witness.

pub mod combine;
pub mod design;
pub mod orthogonal;
pub mod self_dual;
pub mod subset;
