//! What the variables of a program hold, as far as that bears on a matrix: a size, a field, or a
//! space of matrices.

use super::program::{self, Shape};
use super::tokens::{Kind, Token, items, span};
use super::{Source, lists};
use crate::read::alphabet::Mention;
use crate::read::matrix::subject::{self, Alphabet};
use std::collections::HashMap;

/// A definition that matters is shorter than this many tokens.
const LONGEST: usize = 40;

#[derive(Clone, Default)]
pub struct Definition {
    at: usize,
    pub number: Option<usize>,
    pub alphabet: Option<Alphabet>,
    pub space: Option<Shape>,
}

pub struct Definitions<'s, 'a> {
    source: &'s Source<'a>,
    /// For each name, its definitions in order.
    values: HashMap<&'a str, Vec<Definition>>,
    /// For each name, the places where a command cuts its list into rows, and how.
    cuts: HashMap<&'a str, Vec<(usize, Shape)>>,
}

impl<'s, 'a> Definitions<'s, 'a> {
    pub fn new(source: &'s Source<'a>, lines: &[&[Token<'a>]]) -> Definitions<'s, 'a> {
        let mut all = Definitions { source, values: HashMap::new(), cuts: HashMap::new() };
        let statements =
            lines.iter().flat_map(|line| line.split(|token| token.kind == Kind::Semicolon));
        for statement in
            statements.filter(|statement| statement.len() <= LONGEST).take(super::MAX_ROWS)
        {
            all.add(statement);
        }
        all
    }

    fn add(&mut self, statement: &[Token<'a>]) {
        let assign =
            statement.iter().position(|token| token.kind == Kind::Assign && token.text != ":");
        let Some(value @ [first, ..]) = assign.map(|i| &statement[i + 1..]) else { return };
        let last = value.iter().rposition(|token| token.kind != Kind::Close).unwrap_or(0);
        if value[last].kind == Kind::Word
            && let Ok(shape @ (Some(_), _) | shape @ (_, Some(_))) =
                program::shape(&statement[..statement.len() - value.len() + last], &[], self)
        {
            self.cuts.entry(value[last].text).or_default().push((first.at, shape));
        }
        let is_space = program::is_space(first.text) && items(value).count() == 2;
        let is_list = !lists::is_flat(value) && value.iter().any(|token| token.text == "[");
        let definition = Definition {
            at: first.at,
            number: first.integer().filter(|_| value.len() == 1),
            alphabet: if is_list { None } else { self.alphabet(value) },
            space: if is_space { program::shape(value, &[], self).ok() } else { None },
        };
        self.values.entry(statement[0].text).or_default().push(definition);
    }

    /// The last definition of a name before the place where it is used.
    pub fn of(&self, name: &Token) -> Option<&Definition> {
        let all = self.values.get(name.text).filter(|_| name.kind == Kind::Word)?;
        all[..all.partition_point(|definition| definition.at < name.at)].last()
    }

    /// The shape that a later command gives to the list `name`, which stands at the byte `at`.
    pub fn cut(&self, name: &str, at: usize) -> Option<Shape> {
        let all = self.cuts.get(name)?;
        all.get(all.partition_point(|&(place, _)| place < at)).map(|&(_, shape)| shape)
    }

    /// Whether a list that only Magma writes, `\[1, 0]` or `[GF(2) | 1, 0]`, follows the token.
    pub fn precedes_magma_sequence(&self, token: &Token) -> bool {
        pattern!(r"^\s*(?:\\\[|\[\s*[A-Z][\w()]*\s*\|)").is_match(&self.source.text[token.end()..])
    }

    /// The field that `tokens` name last: outright, by a variable, or as `GF(q)`.
    pub fn alphabet(&self, tokens: &[Token]) -> Option<Alphabet> {
        (0..tokens.len()).rev().filter(|&i| tokens[i].kind == Kind::Word).find_map(|i| {
            let arguments =
                items(&tokens[i + 1..]).next().filter(|item| item.len() > 2 && item[0].text == "(");
            let call = &self.source.text[span(&tokens[i..=i + arguments.map_or(0, <[_]>::len)])];
            match arguments {
                Some([_, order, _])
                    if ["GF", "FiniteField"].contains(&tokens[i].text)
                        && order.kind == Kind::Word =>
                {
                    Some(match self.of(order)?.number? {
                        2 => Alphabet::Binary,
                        q => Alphabet::Other(Mention {
                            at: tokens[i].at,
                            words: format!("GF({q})"),
                            size: q as u64,
                        }),
                    })
                }
                Some(_) => subject::declared(self.source, call),
                None if tokens.get(i + 1).is_some_and(|next| next.kind == Kind::Assign) => None,
                None => self.of(&tokens[i])?.alphabet.clone(),
            }
        })
    }
}
