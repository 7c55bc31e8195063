//! The unknowns of a case: J(i,t,s) counts the pairs (x,y) of codewords in which x has weight i,
//! and y has t ones on the support of x and s ones off it.

use crate::check::model::Field;
use crate::check::rules::lp::Quantity;
use crate::check::rules::lp::krawtchouk::krawtchouk;
use crate::check::rules::lp::system::{Case, System};
use num_traits::Signed;

/// Names an unknown: the weights of x, y and x + y, in increasing order (Lemma S1).
pub type Triple = [usize; 3];

/// The numbers that depend on the length alone.
pub struct Tables {
    n: usize,
    /// Entry `[m][a][t]` is the coefficient of z^a in (1+z)^(m-t) (1-z)^t.
    krawtchouk: Vec<Vec<Vec<i128>>>,
}

impl Tables {
    pub fn new(n: usize) -> Tables {
        let narrow = |x| i128::try_from(x).expect("a length is at most 64");
        let of_length = |m: usize| {
            let table = krawtchouk(Field::Binary, m).into_iter();
            table.map(|row| row.into_iter().map(narrow).collect()).collect()
        };
        Tables { n, krawtchouk: (0..=n).map(of_length).collect() }
    }

    /// P_a(0), ..., P_a(m) for the length m, where a <= m <= n.
    pub fn krawtchouk(&self, m: usize, a: usize) -> &[i128] {
        &self.krawtchouk[m][a]
    }

    fn binomial(&self, m: usize, a: usize) -> i128 {
        self.krawtchouk[m].get(a).map_or(0, |row| row[0])
    }

    /// The value of the unknown for the whole space.
    pub fn all_pairs(&self, [a, b, c]: Triple) -> i128 {
        let t = (a + b - c) / 2;
        self.binomial(self.n, a) * self.binomial(a, t) * self.binomial(self.n - a, b - t)
    }

    /// Entry (i,j) of block r is the sum over t of this number times J(i,t,j-t) / `all_pairs`
    /// (Lemma S4). It needs r <= i, j <= n - r and t <= j.
    pub fn beta(&self, r: usize, i: usize, j: usize, t: usize) -> i128 {
        let term = |p: usize| {
            let outside =
                (j + p - t).checked_sub(r).map_or(0, |s| self.binomial(self.n - i - r, s));
            let sign = if (r - p).is_multiple_of(2) { 1 } else { -1 };
            sign * self.binomial(r, p) * self.binomial(i - r, t - p) * outside
        };
        self.binomial(self.n - 2 * r, i - r) * (0..=r.min(t)).map(term).sum::<i128>()
    }
}

pub struct Pairs<'a> {
    pub system: &'a System,
    pub tables: &'a Tables,
    pub case: &'a Case,
    /// Whether every code of the case holds the all-one word.
    pub has_all_one: bool,
    /// Whether a code of the case may have each weight.
    allowed: Vec<bool>,
}

impl<'a> Pairs<'a> {
    pub fn new(system: &'a System, tables: &'a Tables, case: &'a Case) -> Pairs<'a> {
        let n = system.family.n();
        let has_all_one = case.lower[system.at(Quantity::A(n))].is_positive();
        let occurs = |w: usize| case.upper[system.at(Quantity::A(w))].is_positive();
        let allowed = (0..=n).map(|w| occurs(w) && (!has_all_one || occurs(n - w))).collect();
        Pairs { system, tables, case, has_all_one, allowed }
    }

    /// The name of J(i,t,s), or `None` if that is 0 in the whole case. It needs t <= i and s <= n - i.
    pub fn unknown(&self, i: usize, t: usize, s: usize) -> Option<Triple> {
        let n = self.system.family.n();
        let [a, b, c] = [i, t + s, i - t + s];
        if !(self.allowed[a] && self.allowed[b] && self.allowed[c]) {
            return None;
        }
        let images = [[a, b, c], [n - a, b, n - c], [a, n - b, n - c], [n - a, n - b, c]];
        let sorted = |mut triple: Triple| {
            triple.sort_unstable();
            triple
        };
        images.into_iter().take(if self.has_all_one { 4 } else { 1 }).map(sorted).min()
    }
}
