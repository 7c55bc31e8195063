//! The Krawtchouk polynomials, which take a weight distribution to that of the dual.

use num_bigint::BigInt;

/// Entry `[i][j]` is P_i(j), the coefficient of z^i in (1+z)^(n-j) (1-z)^j. So `[i][0]` is C(n,i).
pub fn krawtchouk(n: usize) -> Vec<Vec<BigInt>> {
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
