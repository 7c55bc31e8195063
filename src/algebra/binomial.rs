//! Binomial coefficients, and the subsets that they count.

/// C(n,0), C(n,1), ..., C(n,n). Those that overflow come out too small.
pub fn binomials(n: usize) -> impl Iterator<Item = u128> {
    (0..=n).scan(1u128, move |next, i| {
        let current = *next;
        *next = current.saturating_mul((n - i) as u128) / (i as u128 + 1);
        Some(current)
    })
}

/// C(n, t), or a huge number if that is too large to matter.
pub fn binomial(n: usize, t: usize) -> u128 {
    const HUGE: u128 = 1 << 100;
    let Some(rest) = n.checked_sub(t) else { return 0 };
    let mut rising = binomials(n).take(t.min(rest) + 1);
    rising.try_fold(1, |_, value| (value < HUGE).then_some(value)).unwrap_or(HUGE)
}

/// The ways to begin an increasing list of `size` numbers below `n` with `length` of them, in
/// lexicographic order.
pub fn beginnings(n: usize, size: usize, length: usize) -> Vec<Vec<usize>> {
    (0..length).fold(vec![Vec::new()], |shorter, taken| {
        let longer = |start: Vec<usize>| {
            let first = start.last().map_or(0, |last| last + 1);
            (first..=n - size + taken).map(move |next| [&start[..], &[next]].concat())
        };
        shorter.into_iter().flat_map(longer).collect()
    })
}
