//! What the titles, comments and keys around a matrix say about it.

use std::ops::Range;

/// The most claims of one label that are looked at. A text with more is no label.
const MAX_CLAIMS: usize = 1 << 12;

/// The parameters that a file claims for a code. Nothing has checked them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stated {
    pub n: Option<usize>,
    pub k: Option<usize>,
    pub d: Option<usize>,
}

impl Stated {
    /// The last `[n,k,d]` or `[n,k]` of a binary code, and `n = 7` and the like for what it lacks.
    pub(super) fn of(text: &str) -> Stated {
        let brackets = pattern!(
            r"(?:^|[^A-Za-z0-9_\[\]-])[\[(] *(\d+) *, *(\d+) *(?:, *(\d+) *)?[\])](?:_\{?(\d+))?"
        );
        // The pattern leaves out a quantum code [[7,1,3]], an index G[7,4] and a 2-(7,3,1) design.
        let parameters = |groups: regex::Captures| {
            let [n, k, d, q] = [1, 2, 3, 4].map(|i| groups.get(i)?.as_str().parse().ok());
            let is_possible = n > Some(1) && k <= n && d <= n && q.is_none_or(|q| q == 2);
            is_possible.then_some(Stated { n, k, d })
        };
        let in_line = |line| brackets.captures_iter(line).take(MAX_CLAIMS).find_map(parameters);
        let own = text
            .lines()
            .rev()
            .filter(|line| line.contains(','))
            .find_map(in_line)
            .unwrap_or_default();
        Stated {
            n: own.n.or_else(|| value(text, &["n", "length"])),
            k: own.k.or_else(|| value(text, &["k", "dimension", "dim"])),
            d: own.d.or_else(|| {
                value(
                    text,
                    &[
                        "d",
                        "dmin",
                        "d min",
                        "distance",
                        "min distance",
                        "minimum distance",
                        "minimum weight",
                    ],
                )
            }),
        }
    }

    /// A note if the claim does not fit a code whose minimum distance is in the interval `distance`.
    pub fn misfit(&self, n: usize, k: usize, distance: Option<(usize, usize)>) -> Option<String> {
        let misses =
            |(lower, upper): (usize, usize)| self.d.is_some_and(|d| d < lower || d > upper);
        let differs =
            self.n.unwrap_or(n) != n || self.k.unwrap_or(k) != k || distance.is_some_and(misses);
        let claim = match *self {
            Stated { n: Some(n), k: Some(k), d: Some(d) } => format!("[{n},{k},{d}]"),
            Stated { n: Some(n), k: Some(k), d: None } => format!("[{n},{k}]"),
            Stated { n, k, d } => {
                let known = [("n", n), ("k", k), ("d", d)].into_iter();
                Vec::from_iter(
                    known.filter_map(|(name, value)| Some(format!("{name} = {}", value?))),
                )
                .join(", ")
            }
        };
        differs.then(|| format!("the file says {claim}, which does not fit the code that was read"))
    }
}

/// The last whole number that `text` gives to one of `names`, as in `n = 7` or `"length": 7`.
pub fn value(text: &str, names: &[&str]) -> Option<usize> {
    let assignment = pattern!(
        r#"(-?)\b([A-Za-z_]+(?: [A-Za-z]+)?)["'$]? *(?::=|[:=]) *"?(\d+)(?:\.0+)?\b(\.\d|[ ]*[-+*/^] *\d)?"#
    );
    // Neither `n-k = 3` nor `k = 2*m` gives k.
    let is_whole = |groups: &regex::Captures| {
        (groups[1].is_empty() || groups[2].contains(' ')) && groups.get(4).is_none()
    };
    let own = assignment.captures_iter(text).take(MAX_CLAIMS).filter(is_whole);
    let named = own.filter(|groups| {
        let name = groups[2].to_lowercase().replace('_', " ");
        // A letter may follow any word, but the `hull dimension` is not the `dimension`.
        let letter = groups[2]
            .rsplit(' ')
            .next()
            .filter(|last| last.len() == 1 && !name.starts_with("dual"));
        names.contains(&letter.unwrap_or(&name)) || names.contains(&name.as_str())
    });
    named.last()?[3].parse().ok()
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
        r"(?m)(?i:(generat(?:or|ing)[ _-]?(?:matri|rows|columns))|(polynomial\b|\bg\(x\))|parity[ _-]?check([ _-](?:code|bit|poly))?|check[ _-]?(?:matri|columns)|\bpcm\b)|\bH[xzXZ]?\b *(?:[:=]|$)"
    );
    let mut roles =
        words.captures_iter(text).filter(|groups| groups.get(3).is_none()).map(|groups| match () {
            () if groups.get(1).is_some() => Role::Generator,
            () if groups.get(2).is_some() => Role::Polynomial,
            () => Role::ParityCheck,
        });
    let first = roles.next()?;
    // A matrix often comes with the polynomial that it was made from.
    std::iter::once(first).chain(roles).find(|&role| role != Role::Polynomial).or(Some(first))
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
        r#"(?i)(?:\b|_)(?:(octal|oct)|(decimal)|hex|hexadecimal|(?:base|radix)["' :=-]*(?:(8)|(10)|16))\b"#
    );
    let is_own = |groups: &regex::Captures| {
        groups.get(0).is_some_and(|all| !text[..all.start()].ends_with("from "))
    };
    let mut bases = names.captures_iter(text).filter(is_own).map(|groups| match () {
        () if groups.get(1).or(groups.get(3)).is_some() => 8,
        () if groups.get(2).or(groups.get(4)).is_some() => 10,
        () => 16,
    });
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
    let (mut end, mut depth) = (0, 0);
    if gap.trim_start().starts_with([',', ')', ']', '}']) {
        for (at, c) in gap.char_indices() {
            depth += i32::from("({".contains(c)) - i32::from(")}".contains(c));
            if depth < 0 {
                end = at + 1;
                break;
            }
        }
    }
    let line = gap[end..].find('\n').or(is_last.then_some(gap.len() - end));
    end + line.filter(|&line| !gap[end..end + line].contains('{')).unwrap_or(0)
}

impl<'a> Labels<'a> {
    /// `spans` are the bytes of the matrices, in order.
    pub fn new(text: &'a str, spans: impl Iterator<Item = Range<usize>>) -> Labels<'a> {
        let (mut gaps, mut tails, mut from) = (Vec::new(), Vec::new(), 0);
        for span in spans.map(Some).chain([None]) {
            let gap = &text[from..span.as_ref().map_or(text.len(), |span| span.start.max(from))];
            let length = if gaps.is_empty() { 0 } else { tail_length(gap, span.is_none()) };
            tails.extend((!gaps.is_empty()).then(|| &gap[..length]));
            gaps.push(&gap[length..]);
            from = span.map_or(from, |span| span.end.max(from));
        }
        Labels { gaps, tails }
    }

    /// What `read` finds above each matrix.
    pub fn above<T>(&self, read: impl Fn(&'a str) -> Option<T>) -> Vec<Option<T>> {
        self.gaps[..self.tails.len()].iter().map(|gap| unless_blank(gap).and_then(&read)).collect()
    }

    /// What `read` finds in each label, and whether the labels stand below their matrices. They do
    /// if the first matrix has none above it and the last has one below.
    fn sided<T>(&self, read: impl Fn(&'a str) -> Option<T>) -> (Vec<Option<T>>, bool) {
        let (count, read) = (self.tails.len(), |text| unless_blank(text).and_then(&read));
        let own = |i: usize, gap: usize| read(self.tails[i]).or_else(|| read(self.gaps[gap]));
        let are_below = count > 0 && own(0, 0).is_none() && own(count - 1, count).is_some();
        ((0..count).map(|i| own(i, i + usize::from(are_below))).collect(), are_below)
    }

    /// What `read` finds in the label of each matrix.
    pub fn each<T>(&self, read: impl Fn(&'a str) -> Option<T>) -> Vec<Option<T>> {
        self.sided(read).0
    }

    /// Like [`Labels::each`], for what holds until the file says otherwise.
    pub fn lasting<T: Clone>(&self, read: impl Fn(&'a str) -> Option<T>) -> Vec<Option<T>> {
        let (mut values, are_below) = self.sided(read);
        let (mut last, count) = (None, values.len());
        for i in 0..count {
            let value = &mut values[if are_below { count - 1 - i } else { i }];
            last = value.take().or(last);
            value.clone_from(&last);
        }
        values
    }

    /// Each parameter may stand on another side, as a title and a computed distance do.
    pub fn stated(&self) -> Vec<Stated> {
        let n = self.each(|text| Stated::of(text).n);
        let (k, d) = (self.each(|text| Stated::of(text).k), self.each(|text| Stated::of(text).d));
        (0..n.len()).map(|i| Stated { n: n[i], k: k[i], d: d[i] }).collect()
    }
}
