//! What can be claimed: families of codes, tables and statements.

pub mod class;
pub mod family;
pub mod statement;
