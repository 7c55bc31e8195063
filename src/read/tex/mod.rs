//! The one reader of TeX: its tokens, the manuscript's macros and environments, and what they show.

mod environments;
mod macros;
mod tokens;
mod typeset;

pub use environments::{Environment, column_arguments, environments};
pub use macros::expand;
pub use tokens::{Cursor, Token, spelled};
pub use typeset::{plain_text, typeset};
