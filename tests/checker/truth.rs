//! Whether a small statement is true, by brute force that shares nothing with the checker.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

use lcdcert::check::Family;
use serde_json::{Value, json};

use super::{fields, published, simplex};

/// The codes of distance at least `d`, even or not if `even` says so, with a hull of at most `hull`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Codes {
    pub n: u64,
    pub k: u64,
    pub d: u64,
    pub even: Option<bool>,
    pub hull: Option<u64>,
    pub further: Further,
}

/// The conditions that are not plain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Further {
    pub least_hull: u64,
    pub doubly_even: bool,
    pub dual_distance: Option<u64>,
}

/// The minimum distance, evenness and hull dimension of a code.
pub fn profile(rows: &[u64]) -> (u64, bool, u64) {
    let words = span(rows);
    let weights = || words[1..].iter().map(|word| u64::from(word.count_ones()));
    let in_hull = |word: &&u64| rows.iter().all(|row| (row & *word).count_ones().is_multiple_of(2));
    (
        weights().min().unwrap(),
        weights().all(|weight| weight % 2 == 0),
        words.iter().filter(in_hull).count().ilog2().into(),
    )
}

/// The least number of columns that add up to 0, or more than the length.
pub fn dual_distance(n: u64, rows: &[u64]) -> u64 {
    let (mut fewest, mut least) = (vec![n + 1; 1 << rows.len()], n + 1);
    fewest[0] = 0;
    for at in 0..n {
        let column = rows.iter().fold(0, |column, row| 2 * column + (row >> at & 1)) as usize;
        least = least.min(fewest[column] + 1);
        fewest = (0..fewest.len()).map(|sum| fewest[sum].min(fewest[sum ^ column] + 1)).collect();
    }
    least
}

pub fn is_doubly_even(rows: &[u64]) -> bool {
    span(rows).iter().all(|word| word.count_ones() % 4 == 0)
}

pub fn span(rows: &[u64]) -> Vec<u64> {
    let mut words = vec![0];
    for row in rows {
        words.extend(words.clone().iter().map(|word| word ^ row));
    }
    words
}

impl Codes {
    pub fn lcd(n: u64, k: u64, d: u64) -> Self {
        let (even, hull) = (None, Some(0));
        Codes { n, k, d, even, hull, further: Further::default() }
    }

    pub fn from_json(family: &Value) -> Self {
        let [n, k, d] = ["n", "k", "d"].map(|key| family[key].as_u64().unwrap());
        let even = (family["parity"] != "any").then(|| family["parity"] != "non-even");
        let further = Further {
            least_hull: family["least_hull"].as_u64().unwrap_or(0),
            doubly_even: family["parity"] == "doubly-even",
            dual_distance: family["dual_distance"].as_u64(),
        };
        Codes { n, k, d, even, hull: family["hull"].as_u64(), further }
    }

    pub fn to_json(self) -> Value {
        let parity = self.even.map_or("any", |even| if even { "even" } else { "non-even" });
        let Further { least_hull, doubly_even, dual_distance } = self.further;
        let parity = if doubly_even { "doubly-even" } else { parity };
        let mut json =
            json!({"n": self.n, "k": self.k, "d": self.d, "parity": parity, "hull": self.hull});
        let least_hull = Some(least_hull).filter(|&least| least > 0);
        for (key, value) in [("least_hull", least_hull), ("dual_distance", dual_distance)] {
            value.into_iter().for_each(|value| json[key] = json!(value));
        }
        json
    }

    pub fn family(&self) -> Family {
        serde_json::from_value(self.to_json()).unwrap()
    }

    /// Every family of a length up to `max_n`.
    pub fn all(max_n: u64) -> Vec<Self> {
        let mut all = Vec::new();
        for (n, k) in (1..=max_n).flat_map(|n| (1..=n).map(move |k| (n, k))) {
            for d in 1..=n - k + 2 {
                for even in [None, Some(true), Some(false)] {
                    let hulls = (0..=k.min(2)).map(Some).chain([None]);
                    all.extend(hulls.map(|hull| Codes { even, hull, ..Codes::lcd(n, k, d) }));
                }
            }
        }
        all
    }

    pub fn holds(&self, rows: &[u64]) -> bool {
        let (d, even, hull) = profile(rows);
        let Further { least_hull, doubly_even, dual_distance: least } = self.further;
        d >= self.d
            && self.even.is_none_or(|e| e == even)
            && (least_hull..=self.hull.unwrap_or(hull)).contains(&hull)
            && (!doubly_even || is_doubly_even(rows))
            && least.is_none_or(|least| self.k == self.n || dual_distance(self.n, rows) >= least)
    }

    /// Offers a basis of each member, up to equivalence and with repeats, until one is taken.
    pub fn any_member(&self, take: &mut dyn FnMut(&[u64]) -> bool) -> bool {
        let take = &mut |rows: &[u64]| self.holds(rows) && take(rows);
        if self.k > self.n || self.d > self.n - self.k + 1 {
            false
        } else if self.n > 10 && (self.even, self.hull, self.k % 2) == (Some(true), Some(0), 1) {
            // An alternating form has even rank. Up to length 10 this too is left to the search.
            false
        } else if self.n > 10 && self.further.doubly_even && self.hull.is_some_and(|h| h < self.k) {
            // A doubly even code is its own hull.
            false
        } else if self.k <= 2 || self.k == 3 && self.n - self.k > 8 {
            assert!(self.n < 64, "{self:?} is beyond brute force");
            self.add_columns((0..self.k).map(|i| 1 << i).collect(), self.k, 0, take)
        } else {
            assert!(self.n - self.k <= 26, "{self:?} is beyond brute force");
            // The lightest row of (A | I) may be taken first, with its ones in front.
            let r = self.n - self.k;
            (self.d - 1..=r).any(|weight| {
                let heavy = |x: &u64| u64::from(x.count_ones()) >= weight;
                let candidates: Vec<u64> = (0..1 << r).filter(heavy).collect();
                self.add_rows(&[], (1 << weight) - 1, &candidates, take)
            })
        }
    }

    fn add_columns(
        &self,
        rows: Vec<u64>,
        at: u64,
        least: u64,
        take: &mut dyn FnMut(&[u64]) -> bool,
    ) -> bool {
        if at == self.n {
            return take(&rows);
        }
        (least..1 << self.k).any(|column| {
            let longer = (0..).zip(&rows).map(|(i, row)| row | (column >> i & 1) << at);
            self.add_columns(longer.collect(), at + 1, column, take)
        })
    }

    fn add_rows(
        &self,
        rows: &[u64],
        x: u64,
        candidates: &[u64],
        take: &mut dyn FnMut(&[u64]) -> bool,
    ) -> bool {
        if self.even == Some(true) && x.count_ones().is_multiple_of(2) {
            return false;
        }
        let rows = [rows, &[x | 1 << (self.n - self.k + rows.len() as u64)]].concat();
        if rows.len() as u64 == self.k {
            return take(&rows);
        }
        let words = span(&rows);
        let far =
            |y: &u64| words.iter().all(|word| u64::from((word ^ y).count_ones()) + 1 >= self.d);
        let left: Vec<u64> = candidates.iter().copied().filter(far).collect();
        (0..left.len()).any(|i| self.add_rows(&rows, left[i], &left[i..], take))
    }

    pub fn exist(&self) -> bool {
        thread_local!(static KNOWN: RefCell<HashMap<Codes, bool>> = RefCell::default());
        KNOWN.with_borrow_mut(|known| {
            *known.entry(*self).or_insert_with(|| self.any_member(&mut |_| true))
        })
    }

    /// Two codes are equivalent when some bases of theirs have the same columns in some order.
    pub fn classes(&self) -> u64 {
        let (mut seen, mut classes) = (BTreeSet::new(), 0);
        let columns = |rows: &[u64]| {
            let column = |at| rows.iter().fold(0, |column, row| 2 * column + (row >> at & 1));
            let mut columns: Vec<u64> = (0..self.n).map(column).collect();
            columns.sort_unstable();
            columns
        };
        self.any_member(&mut |rows| {
            if !seen.contains(&columns(rows)) {
                classes += 1;
                seen.extend(bases(&span(rows), &[]).iter().map(|basis| columns(basis)));
            }
            false
        });
        classes
    }
}

fn bases(words: &[u64], start: &[u64]) -> Vec<Vec<u64>> {
    let spanned = span(start);
    if spanned.len() == words.len() {
        return vec![start.to_vec()];
    }
    let others = words.iter().filter(|word| !spanned.contains(word));
    others.flat_map(|&word| bases(words, &[start, &[word]].concat())).collect()
}

/// Judges the claim of an accepted step. A witness is judged by its own rows.
pub fn is_true(step: &Value) -> bool {
    thread_local!(static KNOWN: RefCell<HashMap<String, bool>> = RefCell::default());
    let (kind, body) = step["claim"].as_object().unwrap().iter().next().unwrap();
    if body.get("field").is_some() || body["family"].get("field").is_some() {
        return fields::truth::is_true(kind, body, &step["rule"]);
    }
    let get = |key: &str| body[key].as_u64().unwrap();
    if step["rule"]["witness"].is_object() {
        let texts = step["rule"]["witness"]["rows"].as_array().unwrap().iter();
        let texts: Vec<&str> = texts.map(|row| row.as_str().unwrap()).collect();
        let rows: Vec<u64> = texts.iter().map(|row| u64::from_str_radix(row, 2).unwrap()).collect();
        let (d, _, hull) = profile(&rows);
        if kind == "some" {
            let has_size = rows.len() as u64 == get("k") && texts[0].len() as u64 == get("n");
            return has_size && Codes::from_json(body).holds(&rows);
        }
        return texts.iter().all(|row| row.len() as u64 == get("n"))
            && (rows.len() as u64, hull) == (get("k"), get("hull"))
            && d >= get("d")
            && (body["exact"] != true || d == get("d"));
    }
    let judge = || match kind.as_str() {
        "lcd" | "lin" | "lcd-class" if kind != "lcd-class" || get("k") > 5 => {
            let hull = (kind != "lin").then_some(0);
            let exist = |d| Codes { hull, ..Codes::lcd(get("n"), get("k"), d) }.exist();
            (get("lower") == 1 || exist(get("lower"))) && !exist(get("upper") + 1)
        }
        "code" => {
            let codes =
                Codes { hull: Some(get("hull")), ..Codes::lcd(get("n"), get("k"), get("d")) };
            body["exact"] != true && codes.any_member(&mut |rows| profile(rows).2 == get("hull"))
        }
        // The published values repeat after 2^k - 1 lengths, or twice that.
        "lcd-class" if get("k") <= 5 => (0..3).all(|j| {
            let (k, copies) = (get("k"), if get("k") < 3 { 2 * j } else { j });
            let value = published::lcd(get("n") + copies * ((1 << k) - 1), k) - (copies << (k - 1));
            (get("lower")..=get("upper")).contains(&value)
        }),
        "lck" => {
            let exist = |k| Codes::lcd(get("n"), k, get("d")).exist();
            (get("lower") == 0 || exist(get("lower"))) && !(get("upper") + 1..=get("n")).any(exist)
        }
        "so" | "hull" => {
            let hull = if kind == "so" { get("k") } else { get("h") };
            let further = Further { least_hull: hull, ..Further::default() };
            let exist = |d| {
                Codes { hull: Some(hull), further, ..Codes::lcd(get("n"), get("k"), d) }.exist()
            };
            (get("lower") == 0 || exist(get("lower"))) && !exist(get("upper") + 1)
        }
        "some" => Codes::from_json(body).exist(),
        "exactly" => Codes::from_json(&body["family"]).classes() == get("classes"),
        "none" => !Codes::from_json(body).exist(),
        "skips" => {
            let (codes, is_dual) = (Codes::from_json(&body["family"]), body["side"] == "dual");
            let distance =
                |rows: &[u64]| if is_dual { dual_distance(codes.n, rows) } else { profile(rows).0 };
            !codes.any_member(&mut |rows| distance(rows) == get("distance"))
        }
        "classes" => Codes::from_json(&body["family"]).classes() <= get("at_most"),
        _ => simplex::is_optimum(body),
    };
    KNOWN.with_borrow_mut(|known| *known.entry(step["claim"].to_string()).or_insert_with(judge))
}

/// Harada and Saito, arXiv:1802.06985, Table 3, as collected in karabakla/code_search.
#[test]
fn brute_force_finds_the_published_values() {
    for (n, k, d, classes) in [(5, 2, 2, 3), (6, 3, 2, 3), (7, 3, 3, 1), (8, 2, 5, 1), (8, 3, 3, 3)]
    {
        assert_eq!(Codes::lcd(n, k, d).classes(), classes, "[{n},{k},{d}]");
        assert!(!Codes::lcd(n, k, d + 1).exist());
    }
    assert_eq!(Codes { hull: None, ..Codes::lcd(7, 4, 3) }.classes(), 1);
    assert!(Codes { hull: None, ..Codes::lcd(8, 4, 4) }.exist());
}
