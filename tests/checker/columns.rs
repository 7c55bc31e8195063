//! The two searches inside a cover lose nothing: the listing of columns, and the search leaf.

use super::cover::cover;
use super::mutate::Random;
use super::truth::span;
use super::{expect, none, prove};
use lcdcert::check::Family;
use lcdcert::check::rules::Meter;
use lcdcert::check::rules::cover::visit_columns;

fn code(redundancy: usize, path: &[u64]) -> Vec<u64> {
    span(&Vec::from_iter(path.iter().zip(redundancy..).map(|(x, i)| x | 1 << i)))
}

fn coset_weight(code: &[u64], column: u64) -> usize {
    code.iter().map(|word| (word ^ column).count_ones() as usize).min().unwrap()
}

/// A path whose rows are heavy enough to need several stages, with runs of twins.
fn random_path(random: &mut Random, redundancy: usize) -> Vec<u64> {
    let (dimension, repeats) = (random.below(6), random.below(4));
    let mut entries = vec![random.below(1 << dimension)];
    for i in 1..redundancy {
        let fresh = random.below(1 << dimension) | random.below(1 << dimension);
        entries.push(if random.below(6) < repeats { entries[i - 1] } else { fresh });
    }
    let column = |row| entries.iter().rev().fold(0, |x, entry| x << 1 | (entry >> row & 1) as u64);
    (0..dimension).map(column).collect()
}

fn twins_of(redundancy: usize, path: &[u64]) -> u64 {
    path.iter().fold((1 << (redundancy - 1)) - 1, |twins, x| twins & !(x ^ x >> 1))
}

fn assert_listed_exactly(redundancy: usize, path: &[u64], twins: u64) {
    let (words, mut sorted) = (code(redundancy, path), vec![0u64]);
    for i in 0..redundancy {
        let takes_one = |x: &&u64| i == 0 || (twins & !**x) >> (i - 1) & 1 == 0;
        sorted.extend(Vec::from_iter(sorted.iter().filter(takes_one).map(|x| x | 1 << i)));
    }
    let weights = Vec::from_iter(sorted.into_iter().map(|x| (x, coset_weight(&words, x))));
    let radius = weights.iter().map(|&(_, weight)| weight).max().unwrap();
    for least in radius.saturating_sub(2)..=radius + 1 {
        let family = Family::linear(redundancy + path.len() + 1, path.len() + 1, least + 1);
        let mut listed = Vec::new();
        let mut visit = |column| {
            listed.push(column);
            Ok(())
        };
        visit_columns(&family, &words, twins, false, &Meter::unlimited(), &mut visit).unwrap();
        listed.sort_unstable();
        let far = weights.iter().filter(|&&(_, weight)| weight >= least);
        assert!(listed.into_iter().eq(far.map(|&(x, _)| x)), "{family}, path {path:x?}");
    }
}

#[test]
fn the_listing_gives_exactly_the_sorted_columns_that_keep_the_distance() {
    let random = &mut Random(1);
    for redundancy in (4..19).cycle().take(150) {
        let path = random_path(random, redundancy);
        assert_listed_exactly(redundancy, &path, twins_of(redundancy, &path));
    }
}

/// Each word has 18 or 19 ones, and one third of the coordinates count as having no twins. So in
/// turn each half of the last block needs two stages.
#[test]
fn the_listing_is_exact_on_long_blocks() {
    let path = [0x3ffff, 0x7fc01ff];
    for third in 0..3 {
        assert_listed_exactly(27, &path, twins_of(27, &path) & !(0x1ff << (9 * third)));
    }
}

/// A code that takes no further column leaves its last subcodes few completions, so a search that
/// gives up too early misses them all.
#[test]
fn a_search_leaf_finds_the_completion_of_a_maximal_code() {
    let random = &mut Random(2);
    for case in 0..60 {
        let (redundancy, d) = [(4, 3), (5, 4), (7, 5), (8, 5), (9, 6), (10, 6)][case % 6];
        let mut path = Vec::new();
        loop {
            let words = code(redundancy, &path);
            let far =
                Vec::from_iter((0..1 << redundancy).filter(|&x| coset_weight(&words, x) + 1 >= d));
            if far.is_empty() {
                break;
            }
            path.push(*random.pick(&far));
        }
        let (k, text) = (path.len(), Vec::from_iter(path.iter().map(|x| format!("{x:x}"))));
        for depth in k.saturating_sub(5)..k {
            let tree = format!("{}:{}.;?", text[..depth].join(" "), text[depth]);
            let tree = if depth == 0 { format!("{}.", text[0]) } else { tree };
            let family = none(&format!("{} {k} {d}", redundancy + k));
            expect(prove(&family, &cover(&tree)), "complete it to a member");
        }
    }
}
