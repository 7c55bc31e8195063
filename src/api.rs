//! The documented library API.
