//! The rules `farkas` and `optimum`, on the weight distributions A of a code and B of its dual.
//!
//! The checker builds every row itself; a proof only names rows. `docs/specification/lp.md` specifies both rules
//! and proves the lemmas L1 to L8.

pub(in crate::check) mod farkas;
mod gauss;
mod marked;
pub(in crate::check) mod numbers;
mod optimum;
pub mod system;
pub(in crate::check) mod work;

pub use farkas::{Farkas, Node, check_farkas, check_leaf};
pub use numbers::{MAX_DIGITS, Terms};
pub use optimum::{Claim, Inequality, Model, Optimum, check_optimum};

use crate::check::driver::error::{Reason, require};
use num_bigint::BigInt;

/// The largest length of a code in a linear program.
pub const MAX_LP_LENGTH: usize = 128;

fn require_length(n: usize) -> Result<(), Reason> {
    require!(n <= MAX_LP_LENGTH, "the length {n} is above the limit of {MAX_LP_LENGTH} for an LP");
    Ok(())
}

fn power_of_two(exponent: usize) -> BigInt {
    BigInt::from(1) << exponent
}

/// Entry `[i][j]` is P_i(j), the coefficient of z^i in (1+z)^(n-j) (1-z)^j. So `[i][0]` is C(n,i).
pub(in crate::check) fn krawtchouk(n: usize) -> Vec<Vec<BigInt>> {
    let mut table = vec![vec![BigInt::from(1); n + 1]];
    for i in 1..=n {
        let above = &table[i - 1];
        let mut row = vec![&above[0] * (n - i + 1) / i];
        // Column j times (1+z) is column j-1 times (1-z).
        for j in 1..=n {
            row.push(&row[j - 1] - &above[j - 1] - &above[j]);
        }
        table.push(row);
    }
    table
}
