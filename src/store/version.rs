//! The earliest version of the format whose checker accepts a step.
//!
//! The checker of version 1 lists the columns of a node bit by bit, and rejects a node that takes it
//! more than 2^32 operations. A cover with such a node says version 2, so that this checker asks for
//! a later release instead. Counting those operations would take as long as doing them, so they
//! are sampled.

use crate::algebra::code::subset_sums;
use crate::algebra::cpu::kernel;
use crate::algebra::random::Random;
use crate::check::rules::cover::{Branch, MAX_TABLE_REDUNDANCY, parse_path};
use crate::check::{Family, Rule, Statement, Step};
use crate::engines::classify::{is_supported, twins};

/// Half the limit, since a sample may be low.
const MOST_OPERATIONS: u128 = 1 << 31;

/// The prefixes that are followed from one bit to the next.
const SAMPLE: usize = 48;

pub fn earliest_version(step: &Step) -> u64 {
    match (&step.claim, &step.rule) {
        (Statement::None(family) | Statement::Classes { family, .. }, Rule::Cover(cover))
            if is_supported(family) && family.n - family.k > MAX_TABLE_REDUNDANCY =>
        {
            if cover.branches.iter().any(|branch| has_heavy_node(family, branch)) { 2 } else { 1 }
        }
        (claim, rule) => claim.version().max(rule.version()),
    }
}

/// What is malformed is passed over here, for the checker to reject.
fn has_heavy_node(family: &Family, branch: &Branch) -> bool {
    let is_heavy = |path: &[u64], text: &str| {
        let lists = path.len() < family.k && !text.trim_start().starts_with('!');
        lists && operations(family, path) > MOST_OPERATIONS
    };
    let (mut path, mut rest) =
        (parse_path(family, &branch.path).unwrap_or_default(), &*branch.tree);
    if is_heavy(&path, rest) {
        return true;
    }
    while let Some(at) = rest.find(['(', ')']) {
        let (before, after) = (rest[..at].trim_end(), &rest[at + 1..]);
        if rest[at..].starts_with('(') {
            let column = before.rsplit(|c: char| !c.is_ascii_hexdigit()).next().unwrap_or("");
            path.push(u64::from_str_radix(column, 16).unwrap_or(0));
            if is_heavy(&path, after) {
                return true;
            }
        } else {
            path.pop();
        }
        rest = after;
    }
    false
}

kernel! {
    /// That checker chooses the bits from the top, at a cost of one operation for each codeword. It
    /// drops a prefix if the bits that are left cannot keep the distance from some codeword, or from
    /// both of two codewords that differ by the first row.
    fn operations(family: &Family, path: &[u64]) -> u128 {
        let (redundancy, mut words) = (family.n - family.k, Vec::new());
        let rows = path.iter().enumerate().rev().map(|(i, x)| x | 1 << (redundancy + i));
        subset_sums(&Vec::from_iter(rows), &mut words);
        let twins = twins(redundancy, path);
        let (first_row, half) = (path.first().copied().unwrap_or(0), words.len() / 2);
        let (mut prefixes, mut count, mut total) = (vec![0u64], 1u128, 0);
        let mut random = Random::new(0);
        for position in (0..redundancy).rev() {
            total += count * words.len().max(16) as u128;
            let (open, spare) = ((1u64 << position) - 1, position as i32 + 1 - family.d as i32);
            let shared = (first_row & open).count_ones() as i32;
            let mut longer = Vec::with_capacity(2 * SAMPLE);
            for &prefix in &prefixes {
                for bit in (twins & prefix >> 1) >> position & 1..2 {
                    let (next, mut least) = (prefix | bit << position, 0);
                    let slack = |word: u64| spare.wrapping_add(((next ^ word) & !open).count_ones() as i32);
                    for (&low, &high) in words.iter().zip(&words[half..]) {
                        let (low, high) = (slack(low), slack(high));
                        least = least.min(low).min(high).min(low.wrapping_add(high).wrapping_sub(shared));
                    }
                    longer.extend((least >= 0).then_some(next));
                }
            }
            if longer.is_empty() || total > MOST_OPERATIONS {
                break;
            }
            count = (count * longer.len() as u128).div_ceil(prefixes.len() as u128);
            random.shuffle(&mut longer);
            longer.truncate(SAMPLE);
            prefixes = longer;
        }
        total
    }
}
