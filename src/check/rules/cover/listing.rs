//! Lists the sorted columns that keep the distance, when there are too many cosets for a table.
//!
//! A column is chosen in stages, a few positions at a time. Each stage drops only patterns that
//! leave the column too close to a word of some residual code, and the last stage tests the node's
//! own code. `docs/specification/cover.md`, "Listing the columns", proves that no column is lost.

use crate::check::model::{Family, require};
use crate::check::rules::bits::{low_bits, ones};
use crate::check::rules::{Cause, Meter};

/// The most codewords tested in listing the columns of one node, unless it is marked as wide.
const MAX_LISTING_WORK: u64 = 1 << 32;

/// The same for its columns times its codewords: ranking a column reads every codeword.
pub const MAX_RANKING_WORK: usize = 1 << 28;

/// A set of the patterns of one stage.
type Patterns = u128;

type VisitColumn<'a> = &'a mut dyn FnMut(u64) -> Result<(), Cause>;

struct Stage {
    /// The sorted ways to fill the stage's positions.
    patterns: Vec<u64>,
    /// The coordinates of the residual code where the column is known before this stage.
    known: u64,
    /// A word of the residual code that is 0 on the stage's positions. At the last stage it is 0.
    partner: u64,
    /// On those coordinates and the stage's own, the column's distances from a word and from its
    /// sum with the partner must add up to this.
    need: usize,
    /// Each word, and for each number from 0 the patterns that differ from it in so many places or more.
    words: Vec<(u64, Vec<Patterns>)>,
}

/// The sorted patterns on the first runs of twins in `positions`, as many as fit a set. The last
/// pattern fills those runs with ones.
fn first_patterns(mut positions: u64, twins: u64) -> Vec<u64> {
    let mut patterns = vec![0];
    while positions != 0 {
        let start = positions.trailing_zeros();
        let length = (twins >> start).trailing_ones() as usize + 1;
        if patterns.len() * (length + 1) > Patterns::BITS as usize {
            break;
        }
        let fillings = (0..=length).map(|count| low_bits(count) << start);
        patterns = fillings.flat_map(|run| patterns.iter().map(move |rest| rest | run)).collect();
        positions &= !(low_bits(length) << start);
    }
    patterns
}

fn by_distance(patterns: &[u64], word: u64, width: usize) -> Vec<Patterns> {
    let mut sets = vec![0; width + 1];
    for (i, pattern) in patterns.iter().enumerate() {
        sets[ones(pattern ^ word)] |= 1 << i;
    }
    for distance in (0..width).rev() {
        sets[distance] |= sets[distance + 1];
    }
    sets
}

/// The stages, from the last to the first. Any choice of `support` and `half` among the words would
/// be sound.
fn stages(family: &Family, code: &[u64], twins: u64, meter: &Meter) -> Result<Vec<Stage>, Cause> {
    let checks = low_bits(family.redundancy());
    // The residual code, its coordinates, and the distance that a column keeps from it.
    let mut words = code.to_vec();
    let mut left = u64::MAX;
    let mut distance = family.d() - 1;
    let mut stages = Vec::new();
    while left != 0 {
        let nonzero = words.iter().copied().filter(|&word| word != 0);
        let support = nonzero.min_by_key(|&w| (ones(w), ones(w & !checks))).unwrap_or(left);
        let block = support & checks;
        let mut later = 0;
        // The part of the block under `half` is filled last, so that `half` is a partner for the rest.
        let most = (ones(block) / 2).max(Patterns::BITS.ilog2() as usize);
        let fits = |word: &u64| ones(word & block) <= most;
        let half = words.iter().copied().filter(fits).max_by_key(|w| ones(w & block)).unwrap_or(0);
        while later != block || stages.is_empty() {
            let open = block ^ later;
            let patterns = first_patterns(if open & half != 0 { open & half } else { open }, twins);
            let own = patterns[patterns.len() - 1];
            let partner = if own & half == 0 && later != 0 { half } else { 0 };
            meter.spend(500 + words.len() * (100 + 2 * patterns.len()))?;
            let sets = |&word: &u64| (word, by_distance(&patterns, word & own, ones(own)));
            stages.push(Stage {
                known: left & !own & !later,
                partner,
                need: (2 * distance + ones(later & partner)).saturating_sub(2 * ones(later)),
                words: words.iter().map(sets).collect(),
                patterns,
            });
            later |= own;
        }
        (left, distance) = (left & !support, distance.saturating_sub(ones(support) / 2));
        words.iter_mut().for_each(|word| *word &= left);
        words.sort_unstable();
        words.dedup();
    }
    Ok(stages)
}

struct ColumnListing<'a> {
    is_wide: bool,
    tested: u64,
    ranking_work: u64,
    codewords: u64,
    meter: &'a Meter<'a>,
    visit: VisitColumn<'a>,
}

/// Passes to `visit` each sorted column at distance d - 1 or more from every word of `code`.
pub fn visit_columns<'a>(
    family: &Family,
    code: &[u64],
    twins: u64,
    is_wide: bool,
    meter: &'a Meter,
    visit: VisitColumn<'a>,
) -> Result<(), Cause> {
    let stages = stages(family, code, twins, meter)?;
    ColumnListing {
        is_wide,
        tested: 0,
        ranking_work: 0,
        codewords: code.len() as u64,
        meter,
        visit,
    }
    .descend(&stages, 0)
}

impl ColumnListing<'_> {
    /// Visits the columns that `stages` make of `prefix`.
    fn descend(&mut self, stages: &[Stage], prefix: u64) -> Result<(), Cause> {
        let Some((stage, rest)) = stages.split_last() else {
            self.ranking_work += self.codewords;
            require!(
                self.is_wide || self.ranking_work <= MAX_RANKING_WORK as u64,
                Cause::RankingWork { limit: MAX_RANKING_WORK }
            );
            return (self.visit)(prefix);
        };
        let apart = |word: u64| ones((prefix ^ word) & stage.known);
        let mut alive = Patterns::MAX;
        let mut tested = 0;
        for (word, sets) in &stage.words {
            let own = apart(*word);
            let other = if stage.partner == 0 { own } else { apart(word ^ stage.partner) };
            let lack = stage.need.saturating_sub(own + other).div_ceil(2);
            alive &= sets.get(lack).unwrap_or(&0);
            tested += 1;
            if alive == 0 {
                break;
            }
        }
        self.tested += tested as u64;
        require!(
            self.is_wide || self.tested <= MAX_LISTING_WORK,
            Cause::ListingWork { limit: MAX_LISTING_WORK }
        );
        self.meter.spend(15 + 4 * tested)?;
        while alive != 0 {
            self.descend(rest, prefix | stage.patterns[alive.trailing_zeros() as usize])?;
            alive &= alive - 1;
        }
        Ok(())
    }
}
