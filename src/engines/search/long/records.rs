//! The best distance so far in each cell of LCD\[n,k\] and LIN\[n,k\], and what a new code must beat.

use super::{LEAST_DIMENSION, LONGEST_TABLE, steps_to};
use crate::check::{Divisibility, Family, HullRange, MAX_LENGTH};

/// Beyond the table, a code is kept only if it gains this fraction of its distance. That keeps them few.
const LEAST_GAIN: usize = 64;

#[derive(Clone)]
pub struct Records {
    /// By dimension, and then by length.
    lcd: Vec<Vec<u16>>,
    lin: Vec<Vec<u16>>,
}

pub fn even_family([n, k, d]: [usize; 3], hull: usize) -> Family {
    Family::linear(n, k, d).with_weights(Divisibility::Even).with_hull(HullRange::exactly(hull))
}

impl Records {
    /// What these families give. Distances up to 4 need no search, and count as reached.
    pub fn of(codes: impl Iterator<Item = Family>) -> Records {
        let table = vec![vec![4; MAX_LENGTH + 1]; LONGEST_TABLE + 1];
        let mut records = Records { lcd: table.clone(), lin: table };
        codes.for_each(|code| records.offer(&code));
        records
    }

    /// Raises each cell to what a member of the family gives there.
    pub fn offer(&mut self, code: &Family) {
        for (is_lcd, [n, k, d]) in corners(code) {
            let row = if is_lcd { &mut self.lcd[k] } else { &mut self.lin[k] };
            let lower = row[n..].iter_mut().take_while(|own| usize::from(**own) < d);
            lower.for_each(|own| *own = d as u16);
        }
    }

    /// Offers the code if that brings a cell up to its value in `goal`, and tells whether it does.
    pub fn approach(&mut self, goal: &Records, code: &Family) -> bool {
        let helps = corners(code)
            .into_iter()
            .any(|(is_lcd, [n, k, d])| self.best(n, k, is_lcd) < d && goal.best(n, k, is_lcd) == d);
        if helps {
            self.offer(code);
        }
        helps
    }

    /// The least even distance at which an even code with this hull would raise a cell.
    pub fn needed(&self, n: usize, k: usize, hull: usize) -> usize {
        if k < LEAST_DIMENSION {
            return n.next_multiple_of(2) + 2;
        }
        let code = even_family([n, k, n], hull);
        let mut best = usize::from(self.lin[k][n]);
        let steps = hull.min(8) + 1;
        for shorten in (0..steps).chain([hull, hull + 1]).filter(|&own| own + LEAST_DIMENSION <= k)
        {
            for puncture in [0, 1, hull.saturating_sub(shorten)] {
                let length = shortest_lcd(&code, k - shorten, n - puncture);
                let record = self.lcd[k - shorten].get(length);
                best = record.map_or(best, |&own| best.min(usize::from(own) + puncture));
            }
        }
        let gain = if n > LONGEST_TABLE + 1 { best / LEAST_GAIN } else { 0 };
        (best + gain + 1).next_multiple_of(2)
    }

    /// The best distance of an LCD code, or of any.
    pub fn best(&self, n: usize, k: usize, is_lcd: bool) -> usize {
        if is_lcd { self.lcd[k][n] } else { self.lin[k][n] }.into()
    }
}

/// The least length of an LCD code of this dimension and distance that the code gives.
fn shortest_lcd(code: &Family, k: usize, d: usize) -> usize {
    let deleted = (code.k() - k) + (code.d() - d);
    let n = (code.n() + code.max_hull().saturating_sub(deleted)).saturating_sub(deleted);
    n + usize::from(steps_to(code, &Family::lcd(n, k, d)).is_none())
}

/// For each dimension and distance, the shortest LCD code and the shortest of any hull that the code gives.
fn corners(code: &Family) -> Vec<(bool, [usize; 3])> {
    let [length, dimension, distance] = code.parameters();
    let mut corners = Vec::new();
    for k in LEAST_DIMENSION..=dimension.min(LONGEST_TABLE) {
        let shortened = length - (dimension - k);
        let any_hull =
            (5..=distance + distance % 2).map(|d| (false, [shortened + d - distance, k, d]));
        corners.extend(any_hull);
        for d in 5..=distance {
            let n = shortest_lcd(code, k, d);
            corners.push((true, [n, k, d]));
            for copies in 1..=MAX_LENGTH >> k.min(32) {
                let longer = [n + copies * ((1 << k) - 1), k, d + (copies << (k - 1))];
                corners.extend([(true, longer), (false, longer)]);
            }
        }
    }
    corners.retain(|(_, [n, ..])| *n <= MAX_LENGTH);
    corners
}
