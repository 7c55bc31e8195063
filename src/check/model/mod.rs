//! What can be claimed: families of codes, the tables, and statements about them. Only this
//! folder looks inside a family or a table. All other code asks them questions.

pub mod class;
mod derived;
pub mod family;
pub mod implication;
pub mod invalid;
pub mod numbers;
pub mod program;
pub mod scope;
pub mod start;
pub mod statement;
pub mod table;
