//! Replays an LRAT proof a line at a time.
//!
//! A line assumes its clause false. Each hint then has one literal left, which must be true, until
//! a hint has none. So the clause follows from the earlier ones, and so does the empty clause.

use super::cnf::{Cnf, Literal};
use crate::check::model::require;
use crate::check::rules::{Cause, Meter};

/// The most literals of hints that are read in one proof.
pub const MAX_REPLAY_WORK: u64 = 1 << 32;

struct Replay {
    /// The formula, followed by the derived clauses.
    clauses: Cnf,
    /// The number of each clause, in increasing order, and whether it was deleted.
    ids: Vec<(i64, bool)>,
    /// For each literal, the last line on which it was false.
    false_on: Vec<usize>,
    work: u64,
}

fn slot(literal: Literal) -> usize {
    2 * literal.unsigned_abs() as usize + usize::from(literal < 0)
}

fn number<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<i64, Cause> {
    let word = words.next().ok_or(Cause::Truncated)?;
    word.parse().map_err(|_| Cause::Syntax { expected: "a number", found: format!("{word:.20}") })
}

/// Checks that every line of `proof` follows from `formula`, and that one is the empty clause.
pub fn replay(formula: Cnf, proof: &str, meter: &Meter) -> Result<(), Cause> {
    let ids = (1..).zip(formula.clauses()).map(|(id, _)| (id, false)).collect();
    let false_on = vec![0; 2 * formula.variables() + 2];
    let mut replay = Replay { clauses: formula, ids, false_on, work: 0 };
    let mut refuted = false;
    for (line, text) in (1..).zip(proof.lines()) {
        let before = replay.work;
        refuted |=
            replay.step(line, text).map_err(|cause| cause.at(format_args!("line {line}")))?;
        meter.spend(20 * text.len())?;
        meter.spend(usize::try_from(replay.work - before).unwrap_or(usize::MAX))?;
    }
    require!(refuted, Cause::NoEmptyClause);
    Ok(())
}

impl Replay {
    /// Checks one line, and returns whether it derives the empty clause.
    fn step(&mut self, line: usize, text: &str) -> Result<bool, Cause> {
        let mut words = text.split_ascii_whitespace().peekable();
        if words.peek().is_none_or(|&word| word == "c") {
            return Ok(false);
        }
        let id = number(&mut words)?;
        let mut empty = false;
        if words.next_if_eq(&"d").is_some() {
            while let deleted @ (..=-1 | 1..) = number(&mut words)? {
                let index = self.find(deleted)?;
                self.ids[index].1 = true;
            }
        } else {
            let last = self.ids.last().map_or(0, |&(last, _)| last);
            require!(id > last, Cause::ClauseOrder { last, id });
            let clause = self.assume_false(line, &mut words)?;
            self.propagate(line, &mut words)?;
            empty = clause.is_empty();
            self.clauses.push(clause);
            self.ids.push((id, false));
        }
        require!(words.next().is_none(), Cause::TrailingText);
        Ok(empty)
    }

    fn find(&self, id: i64) -> Result<usize, Cause> {
        let index = self.ids.binary_search_by_key(&id, |&(id, _)| id);
        let index = index.map_err(|_| Cause::NoClause { id })?;
        require!(!self.ids[index].1, Cause::Deleted { id });
        Ok(index)
    }

    /// Reads a clause, without its repeated literals.
    fn assume_false<'a>(
        &mut self,
        line: usize,
        words: &mut impl Iterator<Item = &'a str>,
    ) -> Result<Vec<Literal>, Cause> {
        let mut clause = Vec::new();
        while let value @ (..=-1 | 1..) = number(words)? {
            let known = value.unsigned_abs() <= self.clauses.variables() as u64;
            require!(known, Cause::NoVariable { variable: value.unsigned_abs() });
            let literal = value as Literal;
            require!(self.false_on[slot(-literal)] != line, Cause::Tautology);
            if std::mem::replace(&mut self.false_on[slot(literal)], line) != line {
                clause.push(literal);
            }
        }
        Ok(clause)
    }

    fn propagate<'a>(
        &mut self,
        line: usize,
        words: &mut impl Iterator<Item = &'a str>,
    ) -> Result<(), Cause> {
        let mut conflict = false;
        while let hint @ (..=-1 | 1..) = number(words)? {
            require!(hint > 0, Cause::RatHint { hint });
            let clause = self.clauses.clause(self.find(hint)?);
            self.work += clause.len() as u64;
            require!(self.work <= MAX_REPLAY_WORK, Cause::ReplayWork { limit: MAX_REPLAY_WORK });
            let mut left = clause.iter().filter(|&&literal| self.false_on[slot(literal)] != line);
            match left.next() {
                _ if conflict => {}
                None => conflict = true,
                Some(&unit) => {
                    require!(left.all(|&other| other == unit), Cause::NotUnit { hint });
                    self.false_on[slot(-unit)] = line;
                }
            }
        }
        require!(conflict, Cause::NoConflict);
        Ok(())
    }
}
