//! What can be claimed: families of codes, the tables, and statements about them. Only this
//! folder looks inside a family or a table. All other code asks them questions.

mod class;
mod conditions;
mod derived;
mod family;
mod field;
mod implication;
mod invalid;
mod numbers;
mod program;
mod scope;
mod start;
mod statement;
mod table;

pub use class::{Class, MAX_CLASS_DIMENSION, linear_in_s, period_and_slope};
pub use conditions::{Conditions, Divisibility, HullRange};
pub use family::{Family, MAX_LENGTH, MAX_STATED_LENGTH};
pub use field::Field;
pub use invalid::Invalid;
pub use numbers::{MAX_DIGITS, integer, rational};
pub use program::{LpClaim, MAX_LP_LENGTH, Model};
pub use scope::Scope;
pub use start::{Side, Start};
pub use statement::{CodeClaim, Statement};
pub use table::{CellClaim, Parameter, Place, Table};
pub(super) use {invalid::require, program::require_lp_length};
