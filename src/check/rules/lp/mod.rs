//! The rules `farkas` and `optimum`, on the weight distributions A of a code and B of its dual.
//!
//! The checker builds every row itself; a proof only names rows. `docs/specification/lp.md` specifies both rules
//! and proves the lemmas L1 to L8.

pub mod farkas;
mod gauss;
pub mod krawtchouk;
mod marked;
pub(super) mod numbers;
pub mod optimum;
mod proof;
mod quantity;
pub mod system;
pub mod twisted;
pub(super) mod work;

pub use farkas::check_leaf;
pub use optimum::{Inequality, inequalities};
pub use proof::{Farkas, Node, Optimum, Terms};
pub use quantity::Quantity;
