//! Enumeration up to monomial equivalence. It serves GF(3) and GF(4), and works over GF(2) too.
//!
//! The nodes are the checker's own, compiled with this processor's instructions. This folder adds
//! their automorphisms.

pub mod classes;
pub(super) mod cover;
mod group;
