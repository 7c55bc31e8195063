//! The published values of LCD[n,k] for k <= 5 and every n.

/// LCD[31s+t,5] - 16s, for t from 0.
const FIVE: [i64; 31] = [
    -2, -1, -1, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 9, 9, 10, 10, 11, 11, 12, 12,
    13, 13, 14,
];

pub fn lcd(n: u64, k: u64) -> u64 {
    match (k, n % 6, n % 7, n % 15) {
        (1, ..) => n - (1 - n % 2),
        (2, 1..=4, ..) => 2 * n / 3,
        (2, ..) => 2 * n / 3 - 1,
        (3, _, 3 | 5, _) => 4 * n / 7,
        (3, ..) => 4 * n / 7 - 1,
        (4, .., 5 | 9 | 13) => 8 * n / 15,
        (4, .., 0) => 8 * n / 15 - 2,
        (4, ..) => 8 * n / 15 - 1,
        (5, ..) => (16 * (n / 31)).saturating_add_signed(FIVE[n as usize % 31]),
        _ => panic!("no formula for k = {k} is on record here"),
    }
}
