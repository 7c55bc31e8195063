//! Certificates as files: building steps, writing them, and the collection that ships.

pub mod shipped;
pub mod steps;
pub mod write;
