//! Small codes over GF(3) and GF(4) by brute force on digits, which shares nothing with the checker.

use crate::checker::mutate::Random;
use serde_json::Value;
use std::cell::RefCell;
use std::collections::HashMap;

pub type Word = Vec<u8>;

/// The dual distance of a code whose dual is zero.
pub const NO_WORD: usize = usize::MAX;

/// The field of this order. Over GF(4), 2 is w and 3 is w^2 = w + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gf(pub u8);

pub const FIELDS: [Gf; 2] = [Gf(3), Gf(4)];

pub fn weight(word: &[u8]) -> usize {
    word.iter().filter(|&&digit| digit != 0).count()
}

impl Gf {
    pub fn characteristic(self) -> usize {
        if self.0 == 3 { 3 } else { 2 }
    }

    pub fn plus(self, a: u8, b: u8) -> u8 {
        if self.0 == 3 { (a + b) % 3 } else { a ^ b }
    }

    pub fn times(self, a: u8, b: u8) -> u8 {
        const QUATERNARY: [[u8; 4]; 4] = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
        if self.0 == 3 { a * b % 3 } else { QUATERNARY[usize::from(a)][usize::from(b)] }
    }

    pub fn dot(self, x: &[u8], y: &[u8]) -> u8 {
        let conjugate = |b: u8| if self.0 == 3 { b } else { self.times(b, b) };
        x.iter().zip(y).fold(0, |sum, (&a, &b)| self.plus(sum, self.times(a, conjugate(b))))
    }

    /// x + a y.
    pub fn combine(self, x: &[u8], a: u8, y: &[u8]) -> Word {
        x.iter().zip(y).map(|(&x, &y)| self.plus(x, self.times(a, y))).collect()
    }

    /// All combinations of the rows, the empty one first.
    pub fn span(self, n: usize, rows: &[Word]) -> Vec<Word> {
        let mut words = vec![vec![0; n]];
        for row in rows {
            let earlier = words.len();
            for (a, i) in (1..self.0).flat_map(|a| (0..earlier).map(move |i| (a, i))) {
                words.push(self.combine(&words[i], a, row));
            }
        }
        words
    }

    pub fn vectors(self, n: usize) -> Vec<Word> {
        self.span(n, &Code::unit(self, n).rows)
    }

    /// The zero vector, and one vector of each line.
    pub fn points(self, n: usize) -> Vec<Word> {
        let is_leader = |x: &Word| x.iter().find(|&&digit| digit != 0).is_none_or(|&a| a == 1);
        self.vectors(n).into_iter().filter(is_leader).collect()
    }

    pub fn random_word(self, n: usize, random: &mut Random) -> Word {
        (0..n).map(|_| random.below(self.0.into()) as u8).collect()
    }
}

#[derive(Clone, Debug)]
pub struct Code {
    pub field: Gf,
    pub n: usize,
    pub rows: Vec<Word>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Traits {
    pub d: usize,
    pub hull: usize,
    pub dual: usize,
}

impl Code {
    fn unit(field: Gf, n: usize) -> Code {
        Code::systematic(field, &vec![Vec::new(); n])
    }

    /// The code of (A | I).
    pub fn systematic(field: Gf, a: &[Word]) -> Code {
        let k = a.len();
        let row = |i: usize| a[i].iter().copied().chain((0..k).map(|j| (i == j).into())).collect();
        Code { field, n: k + a.first().map_or(0, Vec::len), rows: (0..k).map(row).collect() }
    }

    pub fn from_texts(field: Gf, texts: &[&str]) -> Code {
        let row = |text: &&str| text.bytes().map(|byte| byte - b'0').collect();
        Code { field, n: texts[0].len(), rows: texts.iter().map(row).collect() }
    }

    pub fn texts(&self) -> Vec<String> {
        self.rows.iter().map(|row| row.iter().map(u8::to_string).collect()).collect()
    }

    pub fn words(&self) -> Vec<Word> {
        self.field.span(self.n, &self.rows)
    }

    pub fn dual_holds(&self, vector: &[u8]) -> bool {
        self.rows.iter().all(|row| self.field.dot(row, vector) == 0)
    }

    /// It is 0 if the rows are dependent.
    pub fn distance(&self) -> usize {
        self.words()[1..].iter().map(|word| weight(word)).min().unwrap()
    }

    pub fn hull(&self) -> usize {
        let words = self.words().iter().filter(|word| self.dual_holds(word)).count();
        words.ilog(self.field.0.into()) as usize
    }

    /// The least number of columns that are dependent.
    pub fn dual_distance(&self) -> usize {
        let columns = (0..self.n).map(|at| self.rows.iter().map(|row| row[at]).collect());
        let columns: Vec<Word> = columns.collect();
        let zero = vec![0; self.rows.len()];
        (1..=self.n).find(|&terms| self.cancels(&zero, terms, &columns)).unwrap_or(NO_WORD)
    }

    fn cancels(&self, sum: &[u8], terms: usize, columns: &[Word]) -> bool {
        let with = |i: usize, a: u8| {
            self.cancels(&self.field.combine(sum, a, &columns[i]), terms - 1, &columns[..i])
        };
        match terms {
            0 => weight(sum) == 0,
            _ => (terms - 1..columns.len()).any(|i| (1..self.field.0).any(|a| with(i, a))),
        }
    }

    pub fn traits(&self) -> Traits {
        Traits { d: self.distance(), hull: self.hull(), dual: self.dual_distance() }
    }
}

/// The codes of distance at least `d` and dual distance at least `dual`, with a hull from `least` to `most`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Codes {
    pub field: Gf,
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub least: usize,
    pub most: Option<usize>,
    pub dual: usize,
}

impl Codes {
    pub fn linear(field: Gf, [n, k, d]: [usize; 3]) -> Codes {
        Codes { field, n, k, d, least: 0, most: None, dual: 1 }
    }

    pub fn with_hull(self, hull: usize) -> Codes {
        Codes { least: hull, most: Some(hull), ..self }
    }

    pub fn from_json(family: &Value) -> Codes {
        let get = |key: &str| family[key].as_u64().map(|number| number as usize);
        let [q, n, k, d] = ["field", "n", "k", "d"].map(|key| get(key).unwrap());
        Codes {
            least: get("least_hull").unwrap_or(0),
            most: get("hull"),
            dual: get("dual_distance").unwrap_or(1),
            ..Codes::linear(Gf(q as u8), [n, k, d])
        }
    }

    fn takes_hull(&self, hull: usize) -> bool {
        (self.least..=self.most.unwrap_or(hull)).contains(&hull)
    }

    pub fn takes(&self, traits: Traits) -> bool {
        traits.d >= self.d && self.takes_hull(traits.hull) && traits.dual >= self.dual
    }

    pub fn holds(&self, code: &Code) -> bool {
        (code.n, code.rows.len()) == (self.n, self.k)
            && code.distance() >= self.d
            && self.takes_hull(code.hull())
            && (self.dual == 1 || code.dual_distance() >= self.dual)
    }

    /// Offers each \[n,k,d\] code, up to equivalence and with repeats, until one is taken. Neither the order
    /// nor the scale of the rows or columns of A matters, and the shorter of the two are listed.
    pub fn any_code(&self, take: &mut dyn FnMut(&Code) -> bool) -> bool {
        let shorter = self.k.min(self.n - self.k);
        assert!(shorter <= 6 && self.n <= 64, "{self:?} is beyond brute force");
        let points = self.field.points(shorter);
        if self.k < self.n - self.k {
            let messages = Vec::from_iter(points[1..].iter().map(|u| (u, weight(u))));
            self.add_columns(&mut Vec::new(), &points, &messages, take)
        } else {
            self.add_rows(&[], &points, take)
        }
    }

    fn add_rows(&self, a: &[Word], points: &[Word], take: &mut dyn FnMut(&Code) -> bool) -> bool {
        let code = Code::systematic(self.field, a);
        if !a.is_empty() && self.d > 1 && code.distance() < self.d {
            return false;
        }
        if a.len() == self.k {
            return take(&code);
        }
        let with = |i: usize| [a, &points[i..=i]].concat();
        (0..points.len()).rev().any(|i| self.add_rows(&with(i), &points[..=i], take))
    }

    /// Each message comes with the weight of its word so far.
    fn add_columns<'a>(
        &self,
        columns: &mut Vec<&'a Word>,
        points: &'a [Word],
        messages: &[(&Word, usize)],
        take: &mut dyn FnMut(&Code) -> bool,
    ) -> bool {
        let missing = self.n - self.k - columns.len();
        let code = || {
            let row = |i: usize| columns.iter().map(|column| column[i]).collect();
            Code::systematic(self.field, &Vec::from_iter((0..self.k).map(row)))
        };
        if messages.iter().any(|&(_, weight)| weight + missing < self.d)
            || (self.dual > 1 && code().dual_distance() < self.dual)
        {
            return false;
        }
        if missing == 0 {
            return take(&code());
        }
        (0..points.len()).rev().any(|i| {
            let gain = |u: &Word| usize::from(self.field.dot(&points[i], u) != 0);
            let longer = Vec::from_iter(messages.iter().map(|&(u, own)| (u, own + gain(u))));
            columns.push(&points[i]);
            let is_taken = self.add_columns(columns, &points[..=i], &longer, take);
            columns.pop();
            is_taken
        })
    }

    pub fn exist(&self) -> bool {
        thread_local!(static KNOWN: RefCell<HashMap<Codes, bool>> = RefCell::default());
        let Codes { n, k, d, least, dual, .. } = *self;
        if k + d > n + 1 || least > k.min(n - k) || (k < n && dual > k + 1) {
            return false;
        }
        // A zero coordinate changes only the dual distance, and a short code is found sooner.
        let shortest = if dual == 1 { k + d - 1 } else { n };
        (shortest..=n).map(|n| Codes { n, ..*self }).any(|own| {
            let search = || least <= own.n - k && own.any_code(&mut |code| own.holds(code));
            KNOWN.with_borrow_mut(|known| *known.entry(own).or_insert_with(search))
        })
    }
}

/// The hexacode, the tetracode and the simplex codes are well known, and so is that no ternary
/// code of length 6 is self-dual.
#[test]
fn brute_force_finds_the_classical_codes() {
    let hexacode = Code::from_texts(Gf(4), &["100122", "010212", "001221"]);
    assert_eq!(hexacode.traits(), Traits { d: 4, hull: 3, dual: 4 });
    let tetracode = Code::from_texts(Gf(3), &["1011", "0112"]);
    assert_eq!(tetracode.traits(), Traits { d: 3, hull: 2, dual: 3 });
    assert!(Codes::linear(Gf(4), [6, 3, 4]).exist());
    assert!(!Codes::linear(Gf(3), [6, 3, 4]).exist());
    assert!(!Codes::linear(Gf(3), [5, 3, 3]).exist());
    assert!(Codes::linear(Gf(3), [13, 3, 9]).with_hull(3).exist());
    assert!(!Codes::linear(Gf(3), [6, 3, 1]).with_hull(3).exist());
}
