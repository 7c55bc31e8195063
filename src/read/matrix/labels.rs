//! What the titles, comments and keys around a matrix say about it.

use crate::check::Field;
use regex::Captures;
use std::fmt::{self, Display};
use std::ops::Range;

/// The most claims of one label that are looked at. A text with more is no label.
const MAX_CLAIMS: usize = 1 << 12;

/// The parameters that a file claims for a code. Nothing has checked them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stated {
    pub n: Option<usize>,
    pub k: Option<usize>,
    pub d: Option<usize>,
    /// They follow the matrix, where they may as well be about something else.
    pub(super) is_below: bool,
}

/// The `[n,k,d]` or `[n,k]` of a code over `field` in the last paragraph that has any, unless it has
/// different ones. A quotation, and what follows a word such as "no" or "from", is of other codes.
fn in_brackets(text: &str, field: Field) -> Option<[Option<usize>; 3]> {
    let aside = pattern!(
        r#"(?i)"[^"]*"|\b(?:no|not|would|whether|from|than|(?:dual|hull|image) of|(?:punctur|shorten)(?:ed|ing)|extending)\s[^.:]*|[^."\n]*\bsubcode[^.:"]*"#
    );
    let keep = |part: &Captures| match &part[0] {
        short if short.starts_with('"') && short.len() < 30 => short.to_owned(),
        _ => String::new(),
    };
    // The pattern leaves out a quantum code [[7,1,3]], an index G[7,4] and a 2-(7,3,1) design.
    let brackets = pattern!(
        r"(?:^|([A-Za-z.,] )|[^A-Za-z0-9_\[\]-])[\[(] *(\d+) *, *(\d+) *(?:, *(\d+) *)?[\])](?:_\{?(\d+))?([^.\[(\n]{0,40}(?i:code))?"
    );
    let parameters = |groups: Captures| {
        let [n, k, d, q] = [2, 3, 4, 5].map(|i| groups.get(i)?.as_str().parse().ok());
        let is_citation = groups.get(1).is_some() && d.is_none() && groups.get(6).is_none();
        let is_possible = n > Some(1) && k <= n && d <= n && q.is_none_or(|q| q == field.order());
        (is_possible && !is_citation).then_some([n, k, d])
    };
    let claims = |part| Vec::from_iter(brackets.captures_iter(part).filter_map(parameters));
    let text = aside.replace_all(text, keep);
    let all = text.rsplit("\n\n").map(claims).find(|all| !all.is_empty())?;
    all.iter().all(|claim| claim[..2] == all[0][..2]).then(|| all[all.len() - 1])
}

impl Stated {
    pub(super) fn of(text: &str) -> Stated {
        Stated::over(Field::Binary, text)
    }

    /// The parameters in brackets, and `n = 7` and the like for what they lack.
    pub(super) fn over(field: Field, text: &str) -> Stated {
        let [n, k, d] =
            text.contains(',').then(|| in_brackets(text, field)).flatten().unwrap_or_default();
        let distance = "d|dmin|d min|distance|min distance|minimum distance|minimum weight";
        Stated {
            n: n.or_else(|| value(text, "n|length")),
            k: k.or_else(|| value(text, "k|dimension|dim")),
            // The d of a cell of LCK is only a lower bound.
            d: d.or_else(|| value(text, distance)).filter(|_| !text.contains("\"lck\"")),
            is_below: false,
        }
    }

    /// A note if the claim does not fit a code whose minimum distance is in the interval `distance`.
    pub fn misfit(&self, n: usize, k: usize, distance: Option<(usize, usize)>) -> Option<String> {
        let misses = |(lower, upper)| self.d.is_some_and(|d| d < lower || d > upper);
        let differs =
            self.n.unwrap_or(n) != n || self.k.unwrap_or(k) != k || distance.is_some_and(misses);
        differs.then(|| format!("the file says {self}, which does not fit the code that was read"))
    }
}

impl Display for Stated {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let named = |(name, value): (char, Option<usize>)| Some(format!("{name} = {}", value?));
        let known = "nkd".chars().zip([self.n, self.k, self.d]).filter_map(named);
        match (self.n, self.k, self.d) {
            (Some(n), Some(k), Some(d)) => write!(f, "[{n},{k},{d}]"),
            (Some(n), Some(k), None) => write!(f, "[{n},{k}]"),
            _ => f.write_str(&Vec::from_iter(known).join(", ")),
        }
    }
}

/// The last whole number that `text` gives to one of `names`, which `|` parts, as in `n = 7`,
/// `"length": 7` or `of length 7`.
pub fn value(text: &str, names: &str) -> Option<usize> {
    let assignment = pattern!(
        r#"(-?)(?:[Cc]ode of (length) |\b([A-Za-z_]+(?: [A-Za-z]+)?)["'$]? *(?::=|[:=]) *"?)(\d+)(?:\.0+)?\b(\.[\d.]| *[-+*/^:] *[[:word:]]|(?:,| to| or) ?\d)?"#
    );
    let is_listed = |name: &str| names.split('|').any(|own| own == name);
    let own = |groups: Captures| {
        let written = groups.get(2).or(groups.get(3))?.as_str();
        let name = written.to_lowercase().replace('_', " ");
        // A letter may follow any word, but the `hull dimension` is not the `dimension`.
        let letter = written.rsplit(' ').next().filter(|last| last.len() == 1);
        let is_named = is_listed(letter.filter(|_| !name.starts_with("dual")).unwrap_or(&name));
        // Neither `n-k = 3` nor `k = 2*m` gives k.
        let is_whole = (groups[1].is_empty() || written.contains(' ')) && groups.get(5).is_none();
        groups[4].parse().ok().filter(|_| is_whole && (is_named || is_listed(&name)))
    };
    assignment.captures_iter(text).take(MAX_CLAIMS).filter_map(own).last()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Generator,
    ParityCheck,
    Polynomial,
}

/// What `text` first says that its data are. A "parity-check code" says nothing about that.
pub fn role(text: &str) -> Option<Role> {
    let words = pattern!(
        r"(?m)(?i:(generat(?:or|ing)[ _-]?(?:matri|rows|columns)|matrix generates)|(polynomial\b|\bg\(x\))|parity[ _-]?check([ _-](?:code|bit|poly))?|check[ _-]?(?:matri|columns)|\bpcm\b)|\bH[xzXZ]?\b *(?:[:=]|$)"
    );
    let role = |groups: Captures| match [1, 2, 3].map(|i| groups.get(i).is_some()) {
        [true, ..] => Some(Role::Generator),
        [_, true, _] => Some(Role::Polynomial),
        [.., is_other] => (!is_other).then_some(Role::ParityCheck),
    };
    // A matrix often comes with the polynomial that it was made from.
    words.captures_iter(text).filter_map(role).min_by_key(|&role| role == Role::Polynomial)
}

pub fn role_of_name(name: &str) -> Option<Role> {
    match name.trim_end_matches(|c: char| !c.is_alphabetic()) {
        "G" => Some(Role::Generator),
        stem => (stem == "H" || stem.to_lowercase().contains("check")).then_some(Role::ParityCheck),
    }
}

/// The base of the numbers, if `text` names exactly one. "Converted from hex" names none.
pub fn radix(text: &str) -> Option<u32> {
    let names = pattern!(
        r#"(?i)(from )?(?:\b|_)(?:(octal|oct)|(decimal)|hex|hexadecimal|(?:base|radix)["' :=-]*(?:(8)|(10)|16))\b"#
    );
    let base =
        |groups: Captures| (2..6).find(|&i| groups.get(i).is_some()).map_or(16, |i| [8, 10][i % 2]);
    let mut bases = names.captures_iter(text).filter(|groups| groups.get(1).is_none()).map(base);
    bases.next().filter(|&first| bases.all(|other| other == first))
}

/// The text between the matrices of a file, and whose it is.
pub struct Labels<'a> {
    /// The text above each matrix, and last that below them all.
    gaps: Vec<&'a str>,
    /// The rest of the line, call or JSON object of each matrix.
    tails: Vec<&'a str>,
}

fn unless_blank(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.trim().is_empty())
}

fn tail_length(gap: &str, is_last: bool) -> usize {
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from("({".contains(c)) - i32::from(")}".contains(c));
        depth < 0
    };
    let is_enclosed = gap.trim_start().starts_with([',', ')', ']', '}']);
    let end = gap.find(closes).filter(|_| is_enclosed).map_or(0, |at| at + 1);
    let line = gap[end..].find('\n').or(is_last.then_some(gap.len() - end));
    end + line.filter(|&line| !gap[end..end + line].contains('{')).unwrap_or(0)
}

impl<'a> Labels<'a> {
    /// `spans` are the bytes of the matrices, in order.
    pub fn new(text: &'a str, spans: impl Iterator<Item = Range<usize>>) -> Labels<'a> {
        let mut labels = Labels { gaps: Vec::new(), tails: Vec::new() };
        let mut from = 0;
        for span in spans.map(Some).chain([None]) {
            let gap = &text[from..span.as_ref().map_or(text.len(), |span| span.start.max(from))];
            let length = (!labels.gaps.is_empty()).then(|| tail_length(gap, span.is_none()));
            labels.tails.extend(length.map(|length| &gap[..length]));
            labels.gaps.push(&gap[length.unwrap_or(0)..]);
            from = span.map_or(from, |span| span.end.max(from));
        }
        labels
    }

    /// What `read` finds above each matrix.
    pub fn above<T>(&self, read: impl Fn(&'a str) -> Option<T>) -> Vec<Option<T>> {
        self.gaps[..self.tails.len()].iter().map(|gap| unless_blank(gap).and_then(&read)).collect()
    }

    /// What `read` finds in each label, and whether the labels stand below their matrices. They do
    /// if the first matrix has none above it and the last has one below.
    fn sided<T>(&self, read: impl Fn(&'a str) -> Option<T>) -> (Vec<Option<T>>, bool) {
        let count = self.tails.len();
        let read = |text| unless_blank(text).and_then(&read);
        let own = |i: usize, gap: usize| read(self.tails[i]).or_else(|| read(self.gaps[gap]));
        let are_below = count > 0 && own(0, 0).is_none() && own(count - 1, count).is_some();
        ((0..count).map(|i| own(i, i + usize::from(are_below))).collect(), are_below)
    }

    /// What `read` finds in the label of each matrix.
    pub fn each<T>(&self, read: impl Fn(&'a str) -> Option<T>) -> Vec<Option<T>> {
        self.sided(read).0
    }

    /// Like [`Labels::each`], for what holds until the file says otherwise.
    pub fn lasting<T: Copy>(&self, read: impl Fn(&'a str) -> Option<T>) -> Vec<Option<T>> {
        let (mut values, are_below) = self.sided(read);
        let count = values.len();
        for i in 1..count {
            let (own, last) = if are_below { (count - 1 - i, count - i) } else { (i, i - 1) };
            values[own] = values[own].or(values[last]);
        }
        values
    }

    /// Each parameter may stand on another side, as a title and a computed distance do.
    pub fn stated(&self, field: Field) -> Vec<Stated> {
        let (n, is_n_below) = self.sided(|text| Stated::over(field, text).n);
        let (k, is_k_below) = self.sided(|text| Stated::over(field, text).k);
        let d = self.each(|text| Stated::over(field, text).d);
        let is_below = is_n_below || is_k_below;
        (0..n.len()).map(|i| Stated { n: n[i], k: k[i], d: d[i], is_below }).collect()
    }
}
