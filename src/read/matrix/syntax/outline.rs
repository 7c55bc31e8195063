//! Finds the matrices of a statement, written out or by name, and reduces its outline by the
//! [`idioms`] until only they are left. Whatever remains around a matrix may change it.

use super::idioms::{self, Effect};
use super::tokens::{Kind, Token, Tokens, inside, items};
use super::{lists, rows};
use crate::read::alphabet::{self, Mention};
use crate::read::fault::Fault;
use crate::read::matrix::found::{Change, Found};
use crate::read::matrix::labels::Role;
use regex::Captures;
use std::collections::HashMap;

/// The most uses of matrices, each counted once for every name that holds it.
pub const MAX_USES: usize = 1 << 20;

/// The most idioms around one matrix.
const MAX_STEPS: usize = 32;

/// A matrix, by its place in the file, and the word that changes it if there is one.
pub struct Use {
    pub matrix: usize,
    /// Its entries stand here, rather than its name.
    is_written: bool,
    pub change: Option<(Change, String)>,
}

#[derive(Default)]
pub struct Outline<'a> {
    pub text: &'a str,
    /// A row that has been joined to an earlier one is left with no bytes.
    pub found: Vec<Found<'a>>,
    /// The variables that hold matrices, and those that hold a size, a field or a space.
    pub holders: HashMap<&'a str, Vec<usize>>,
    pub values: HashMap<&'a str, String>,
    /// Whether the words are a statement. In prose they name no variable.
    pub is_statement: bool,
    pub is_magma: bool,
    /// What each mark of the statement stands for.
    pub marks: Vec<Vec<Use>>,
    pub count: usize,
}

impl Use {
    /// Records a change, under the name or else the sign that `words` have for it.
    fn suffer(&mut self, change: Change, words: &str) {
        let name =
            pattern!(r"([A-Za-z][[:word:]]*)(?:\(|$)").captures(words).and_then(|own| own.get(1));
        let word = name.or(pattern!(r"[^#§\d ]").find(words)).map_or(words, |own| own.as_str());
        // An option stands for one change only.
        let earlier = self.change.take().map(|(_, first)| (Change::Unknown, first));
        self.change = earlier.or(Some((change, word.to_owned())));
    }
}

impl<'a> Outline<'a> {
    fn mark(&mut self, uses: Vec<Use>) -> String {
        self.marks.push(uses);
        format!("#{}§", self.marks.len() - 1)
    }

    pub fn of(&mut self, tokens: Tokens<'a>) -> String {
        let is_idle = |term: &Tokens| matches!(term[0].kind, Kind::Newline | Kind::Comment);
        let all = Vec::from_iter(items(tokens).filter(|term| !is_idle(term)));
        let mut outline = String::new();
        let mut key = None;
        for (i, &term) in all.iter().enumerate() {
            let first = self.found.len();
            let is_attached = lists::is_attached(&all[..i], term);
            let may_call =
                is_attached || self.is_statement && i > 0 && all[i - 1][0].kind == Kind::Word;
            let is_call = may_call && ["(", "<"].contains(&term[0].text);
            let own = match inside(term) {
                _ if lists::is_matrix(&all, i) => {
                    self.found.extend(lists::matrices(&[term]));
                    let written = |matrix| Use { matrix, is_written: true, change: None };
                    self.mark((first..self.found.len()).map(written).collect())
                }
                Some(inner) if is_call => format!("({})", self.of(inner).trim_end_matches(',')),
                Some(inner) => self.group(term[0].text, inner),
                None if term[0].kind == Kind::Comma => ",".to_owned(),
                None => self.word(&term[0], all.get(i + 1).map(|next| next[0].kind)),
            };
            self.found[first..].iter_mut().for_each(|matrix| matrix.name = matrix.name.or(key));
            let is_operand = |c: char| c.is_alphanumeric() || "§.#([{".contains(c);
            let is_apart = !is_call && self.text[..term[0].at].ends_with(char::is_whitespace);
            if is_apart && own.starts_with(is_operand) && outline.ends_with(is_operand) {
                outline.push(' ');
            }
            outline += &own;
            if term[0].kind == Kind::Assign || term[0].is_separator() {
                let name = all[..i].iter().rev().take(3).find(|own| own.len() == 1);
                let is_key = term[0].kind == Kind::Assign;
                key = name.filter(|own| is_key && own[0].kind == Kind::Word).map(|own| own[0].text);
            }
        }
        outline
    }

    fn word(&mut self, word: &Token, next: Option<Kind>) -> String {
        let is_quoted = self.text[..word.at].ends_with(['"', '\'', '.']);
        let is_used = self.is_statement && next != Some(Kind::Assign) && !is_quoted;
        let name = Some(word.text).filter(|_| is_used && self.count <= MAX_USES);
        let Some(all) = name.and_then(|name| self.holders.get(name)) else {
            let value = name.and_then(|name| self.values.get(name));
            return value.map_or(word.text, String::as_str).replace('#', "?");
        };
        self.count += all.len();
        let uses = all.iter().map(|&matrix| Use { matrix, is_written: false, change: None });
        // Elsewhere this sign is a quote, so it is no token.
        self.mark(uses.collect()) + if self.text[word.end()..].starts_with('\'') { "'" } else { "" }
    }

    /// Brackets that belong to no function: a record, a list of matrices, or blocks side by side.
    fn group(&mut self, open: &str, inner: Tokens<'a>) -> String {
        let own = self.of(inner);
        if !own.contains('#') {
            return if open == "[" { format!("[{own}]") } else { format!("({own})") };
        }
        let text = self.reduce(if open == "[" { format!("[{own}]") } else { format!("{{{own}}}") });
        let mut uses = self.settle(&text);
        let is_block = |own: &Use| self.found[own.matrix].list.is_some();
        if open != "[" {
            uses.iter().for_each(|own| self.found[own.matrix].list = None);
        } else if uses.iter().any(is_block) && !pattern!(r"^\[?#\d+§\]?$").is_match(&text) {
            uses.iter_mut().for_each(|own| own.suffer(Change::Unknown, "["));
        }
        self.mark(uses)
    }

    pub fn reduce(&mut self, mut text: String) -> String {
        for _ in 0..if text.contains('#') { MAX_STEPS } else { 0 } {
            let apply = |(effect, idiom): &(Effect, regex::Regex)| {
                let own =
                    |found: &Captures| self.apply(*effect, found).unwrap_or(found[0].to_owned());
                Some(idiom.replace_all(&text, own)).filter(|new| **new != text).map(String::from)
            };
            let Some(reduced) = idioms::ALL.iter().find_map(apply) else { break };
            text = reduced;
        }
        text
    }

    /// What takes the place of an idiom, if it applies to its matrices.
    fn apply(&mut self, effect: Effect, idiom: &Captures) -> Option<String> {
        let number = |part: &str| part.split('§').next()?.parse().ok();
        let marks: Vec<usize> = idiom[0].split('#').skip(1).filter_map(number).collect();
        let all = || marks.iter().flat_map(|&mark| &self.marks[mark]);
        if effect == Effect::Asks || marks.is_empty() {
            return (!marks.is_empty() && all().all(|own| !own.is_written)).then(|| "0".to_owned());
        }
        if effect == Effect::Joins {
            let row = |own: &Use| {
                self.found[own.matrix]
                    .list
                    .filter(|list| own.is_written && own.change.is_none() && !lists::has_rows(list))
            };
            let rows = rows::several(&all().map(row).collect::<Option<Vec<Tokens>>>()?);
            let first = all().next()?.matrix;
            let end = self.found.get(all().last()?.matrix)?.span.end;
            all().skip(1).for_each(|own| self.found[own.matrix].span = end..end);
            let matrix = &mut self.found[first];
            (matrix.rows, matrix.list, matrix.span.end) = (rows, None, end);
            return Some(format!("#{}§", marks[0]));
        }
        let mut uses = std::mem::take(&mut self.marks[marks[0]]);
        let field = alphabet::mentions(&idiom[0]).into_iter().max_by_key(|own| own.size != 2);
        let size = |name| idiom.name(name).or(idiom.name("s")).map(|own| own.as_str().parse().ok());
        for own in &mut uses {
            let matrix = &mut self.found[own.matrix];
            let at = matrix.span.start;
            if field.is_some() && matrix.field.as_ref().is_none_or(|known| known.size == 2) {
                matrix.field = field.clone().map(|field| Mention { at, ..field });
            }
            let shape = [size("r").flatten(), size("c").flatten()];
            match effect {
                Effect::Checks if own.is_written && own.change.is_none() => {
                    matrix.role = Some(Role::ParityCheck)
                }
                Effect::Checks => own.suffer(Change::Dual, &idiom[0]),
                Effect::Stacks if matches!(own.change, Some((Change::UnitFirst, _))) => {}
                Effect::Stacks => own.suffer(Change::Unknown, &idiom[0]),
                Effect::Changes(kind) => own.suffer(kind, &idiom[0]),
                Effect::KeepsInMagma if !self.is_magma && shape[1].is_some() => {
                    matrix.rows =
                        Err(Fault::at(at, "one size means rows in Sage but columns in Magma"));
                }
                Effect::KeepsLines => matrix.rows = lists::by_lines(matrix, shape),
                _ if size("r").or(size("c")).is_some() => {
                    matrix.rows = lists::shaped(matrix, shape)
                }
                _ => {}
            }
        }
        Some(self.mark(uses))
    }

    /// The matrices of an outline that has been reduced.
    pub fn settle(&mut self, text: &str) -> Vec<Use> {
        let prints = pattern!(r"(?i)^(?:p?print(?:ln)?|disp(?:lay)?|show|view|latex)\($");
        let mut calls = Vec::new();
        let mut all = Vec::new();
        for piece in pattern!(r"[[:word:]]*\(|\)|#\d+§").find_iter(text) {
            let own = piece.as_str();
            match own.trim_matches(['#', '§']).parse::<usize>() {
                Ok(mark) => {
                    let mut uses = std::mem::take(&mut self.marks[mark]);
                    let sign = idioms::operator(&text[..piece.start()], &text[piece.end()..]);
                    let call = calls.last().copied().flatten();
                    if let Some(cause) = call.or(sign) {
                        uses.iter_mut().for_each(|own| own.suffer(Change::Unknown, cause));
                    }
                    all.append(&mut uses);
                }
                Err(_) if own == ")" => drop(calls.pop()),
                Err(_) if prints.is_match(own) => calls.push(calls.last().copied().flatten()),
                Err(_) => calls.push(Some(own)),
            }
        }
        all
    }
}
