//! The Krawtchouk polynomials, which take a weight distribution to that of the dual.

use crate::check::model::Field;
use num_bigint::BigInt;

/// Entry `[i][j]` is P_i(j), the coefficient of z^i in (1+(q-1)z)^(n-j) (1-z)^j. So `[i][0]` counts
/// the vectors of weight i.
pub fn krawtchouk(field: Field, n: usize) -> Vec<Vec<BigInt>> {
    let units = field.order() - 1;
    let mut table = vec![vec![BigInt::from(1); n + 1]];
    for i in 1..=n {
        let above = &table[i - 1];
        let mut row = vec![&above[0] * (units * (n - i + 1)) / i];
        // Column j times (1+(q-1)z) is column j-1 times (1-z).
        for j in 1..=n {
            row.push(&row[j - 1] - &above[j - 1] - &above[j] * units);
        }
        table.push(row);
    }
    table
}
