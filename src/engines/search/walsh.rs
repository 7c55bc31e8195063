//! The Walsh-Hadamard transform, which prices every possible column of a matrix at once.

use crate::algebra::cpu::kernel;

kernel! {
    /// Sets `prices[x]` to the sum over u of `change[weights[u]]` times (-1)^(u.x), modulo 2^64.
    pub fn transform(weights: &[u16], change: &[i64], prices: &mut [i64]) {
        prices.iter_mut().zip(weights).for_each(|(price, &w)| *price = change[usize::from(w)]);
        let mut half = 1;
        if prices.len() >= 8 {
            for block in prices.as_chunks_mut::<8>().0 {
                stage(block, 1);
                stage(block, 2);
                stage(block, 4);
            }
            half = 8;
        }
        // With constant strides these stages become straight vector code. The black box keeps the
        // compiler from vectorising across blocks instead, which takes slow gathers.
        if prices.len() >= 64 {
            for block in prices.as_chunks_mut::<64>().0 {
                stage(block, 8);
                stage(block, 16);
                stage(block, 32);
                std::hint::black_box(block);
            }
            half = 64;
        }
        while half < prices.len() {
            stage(prices, half);
            half *= 2;
        }
    }
}

#[inline(always)]
fn stage(table: &mut [i64], half: usize) {
    for pair in table.chunks_exact_mut(2 * half) {
        let (low, high) = pair.split_at_mut(half);
        for (a, b) in low.iter_mut().zip(high) {
            (*a, *b) = (a.wrapping_add(*b), a.wrapping_sub(*b));
        }
    }
}

kernel! {
    /// Adds `amount`, modulo 2^16, to the weight of each message that is 1 on `column`.
    pub fn count_column(weights: &mut [u16], column: u32, amount: u16) {
        let entry = |u: usize| amount * ((u as u32 & column).count_ones() & 1) as u16;
        let plain: [u16; 32] = std::array::from_fn(entry);
        let flipped = plain.map(|change| amount - change);
        for (i, block) in weights.chunks_mut(32).enumerate() {
            let changes = if entry(i << 5) == 0 { &plain } else { &flipped };
            block.iter_mut().zip(changes).for_each(|(w, change)| *w = w.wrapping_add(*change));
        }
    }
}

kernel! {
    /// Lists the places of the prices that are within `margin` of the highest.
    pub fn highest(prices: &[i64], margin: i64, places: &mut Vec<u32>) {
        let floor = prices.iter().fold(i64::MIN, |most, &price| most.max(price)).saturating_sub(margin);
        places.clear();
        for (i, block) in prices.chunks(32).enumerate() {
            if block.iter().fold(false, |any, &price| any | (price >= floor)) {
                let high = block.iter().enumerate().filter(|(_, price)| **price >= floor);
                places.extend(high.map(|(j, _)| (32 * i + j) as u32));
            }
        }
    }
}
