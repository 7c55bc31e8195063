//! The spellings of the elements of GF(3) and GF(4) that are no digits.
//!
//! Over GF(4) any root of x^2 + x + 1 may be taken for w, since the other gives the conjugate code,
//! which has the same parameters. But one matrix must keep to one [`root`].

use crate::check::Field;
use regex::Captures;
use std::collections::BTreeSet;

/// The names of a root that need no declaration.
const USUAL: [&str; 8] = ["w", "a", "z2", "ω", "α", "\\omega", "\\alpha", "$.1"];

/// How one file writes the elements of its field.
pub struct Elements<'a> {
    pub field: Field,
    roots: BTreeSet<&'a str>,
}

impl<'a> Elements<'a> {
    /// A file may declare a root, and it may give a usual name to something else.
    pub fn of(text: &'a str, field: Field) -> Elements<'a> {
        let mut roots = BTreeSet::new();
        if field == Field::Quaternary {
            roots.extend(USUAL);
            let declaration = pattern!(
                r"<([[:word:]]+)> *:?= *(?:GF|FiniteField|GaloisField)\(|Finite Field in ([[:word:]]+) of"
            );
            let names = declaration.captures_iter(text).map(|own| own.extract::<1>().1[0]);
            roots.extend(names.filter(|name| name.starts_with(char::is_alphabetic)));
            let assignment = pattern!(
                r"(?m)(?:^|[;>:])[ \t]*([A-Za-z][[:word:]]*)[ \t]*:?=[ \t]*((?:Z\((?:4|2\^2)\)|[A-Z][[:word:]]*\.(?:1|gen\(\))|Primitive(?:Element|Root)\((?:GF\(4\)|[[:word:]]+)\))[ \t]*(?:;|$))?"
            );
            let (declared, others): (Vec<_>, Vec<_>) =
                assignment.captures_iter(text).partition(|own| own.get(2).is_some());
            let name = |own: &Captures<'a>| own.get(1).map(|name| name.as_str());
            roots.extend(declared.iter().filter_map(name));
            roots = &roots - &others.iter().filter_map(name).collect();
        }
        Elements { field, roots }
    }

    /// Whether a word of a typeset entry is a part of an element.
    pub fn has_word(&self, word: &str) -> bool {
        word.chars().all(|c| c.is_digit(self.field as u32))
            || self.roots.iter().any(|root| root.trim_start_matches('\\') == word)
            || self.field == Field::Quaternary && word == "bar"
    }

    /// The digit and the length of the element at the start of `rest`.
    pub fn leading(&self, before: &str, rest: &str) -> Option<(u8, usize)> {
        if self.field.is_binary() || rest.starts_with(|c: char| " \n,;[]&".contains(c)) {
            return None;
        }
        let (digit, length) = match rest.strip_prefix('-').or(rest.strip_prefix('−')) {
            Some(_) if before.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c)) => None,
            Some(_) if self.field == Field::Ternary => {
                pattern!(r"^.1(?:\.0*)?").find(rest).map(|own| (2, own.len()))
            }
            _ => self.of_gap(rest).or_else(|| self.of_root(rest)),
        }?;
        let after = &rest[length..];
        let goes_on = after.starts_with(|c: char| c.is_alphanumeric() || "_'’(".contains(c))
            || after.trim_start_matches([' ', ':']).starts_with('=');
        (!goes_on && !before.ends_with(['.', '<'])).then_some((digit, length))
    }

    /// The digit of a power of the primitive element, which has the digit 2 in both fields.
    pub fn power(field: Field, exponent: usize) -> u8 {
        (exponent % (field.order() - 1)) as u8 + 1
    }

    fn of_gap(&self, rest: &str) -> Option<(u8, usize)> {
        let own = pattern!(r"^(0 ?\* ?)?Z\((3|4|2\^2)\)(?:\^(\d))?").captures(rest)?;
        let exponent = own.get(3).map_or(Some(1), |own| own.as_str().parse().ok())?;
        let digit = own.get(1).map_or(Elements::power(self.field, exponent), |_| 0);
        ((&own[2] == "3") == (self.field == Field::Ternary)).then_some((digit, own[0].len()))
    }

    fn of_root(&self, rest: &str) -> Option<(u8, usize)> {
        pattern!(
            FORM,
            r"^(?:(?<sum>1 ?\+ ?)|(?<bar>\\(?:bar|overline) *(?<open>\{)?))?(?<name>[$A-Z]\.1|\\[a-z]+|[A-Za-z][[:word:]]*|[ωαῶ])(?<close>\})?(?: ?(?:\^|\*\*)(?:(?<e>\d)|\{(?<f>\d)\})|(?<square>[²\x{304}\x{305}])|(?<plus> ?\+ ?1))?"
        );
        let own = FORM.captures(rest).filter(|_| self.field == Field::Quaternary)?;
        let has = |group| own.name(group).is_some();
        let name = own.name("name")?;
        let is_root = self.roots.contains(name.as_str())
            || name.as_str() == "ῶ"
            || name.as_str().ends_with(".1");
        // A brace that was not opened here belongs to the list around the element.
        let is_cut = has("close") && !has("open");
        let written = own.name("e").or(own.name("f")).filter(|_| !is_cut);
        let exponent = written.map_or(Some(1), |own| own.as_str().parse().ok())?;
        // The square, the conjugate and the sum with 1 all exchange the two roots.
        let swaps = [has("sum"), has("bar"), name.as_str() == "ῶ"].into_iter();
        let swaps = swaps.chain(["square", "plus"].map(|group| has(group) && !is_cut));
        let digit = Elements::power(self.field, exponent << swaps.filter(|&own| own).count());
        let is_whole = (has("close") || !has("open")) && !(has("sum") && digit == 1);
        (is_root && is_whole).then_some((digit, if is_cut { name.end() } else { own[0].len() }))
    }
}

/// The name of the root in the spelling of w or w^2.
pub fn root(spelling: &str) -> &str {
    let names = pattern!(r"\.1|[A-Za-z]+|[ωαῶ]").find_iter(spelling);
    names.last().map_or("", |name| if name.as_str() == "ῶ" { "ω" } else { name.as_str() })
}
