//! The numbers and marks in the text of a branch.

use crate::check::model::{Family, require};
use crate::check::rules::Cause;

/// The most automorphisms listed at one node.
const MAX_AUTOMORPHISMS: usize = 256;

/// The most children listed at one node.
const MAX_CHILDREN: usize = 1 << 22;

const NARROW: &str = "a number below 2^64";

pub struct Reader<'a> {
    pub rest: &'a str,
}

impl Reader<'_> {
    pub fn eat(&mut self, symbol: char) -> bool {
        self.rest = self.rest.trim_start_matches(' ');
        let after = self.rest.strip_prefix(symbol);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    pub fn is_at_end(&mut self) -> bool {
        !self.eat(' ') && self.rest.is_empty()
    }

    pub fn unexpected(&self, expected: &'static str) -> Cause {
        let found: String = self.rest.chars().take(20).collect();
        Cause::Syntax { expected, found }
    }

    fn number<T: TryFrom<u128>>(&mut self, radix: u32, expected: &'static str) -> Result<T, Cause> {
        self.rest = self.rest.trim_start_matches(' ');
        let after = self.rest.trim_start_matches(|c: char| c.is_digit(radix));
        let value = u128::from_str_radix(&self.rest[..self.rest.len() - after.len()], radix);
        let value = value
            .ok()
            .and_then(|value| T::try_from(value).ok())
            .ok_or_else(|| self.unexpected(expected))?;
        self.rest = after;
        Ok(value)
    }

    pub fn index(&mut self) -> Result<usize, Cause> {
        Ok(usize::try_from(self.number::<u64>(10, NARROW)?).unwrap_or(usize::MAX))
    }

    pub fn column(&mut self, family: &Family) -> Result<u64, Cause> {
        let column: u64 = self.number(16, NARROW)?;
        let redundancy = family.redundancy();
        require!(column >> redundancy == 0, Cause::WideColumn { column, redundancy });
        Ok(column)
    }

    /// A column over a larger field, with entry t as its digit t in base 4.
    pub fn wide_column(&mut self, family: &Family) -> Result<u128, Cause> {
        let column: u128 = self.number(16, "a number below 2^128")?;
        let (field, redundancy) = (family.field(), family.redundancy());
        let is_word = (0..redundancy).all(|t| column >> (2 * t) & 3 < field.order() as u128);
        require!(
            is_word && column >> (2 * redundancy) == 0,
            Cause::NotColumn { column, redundancy, field }
        );
        Ok(column)
    }

    /// The columns up to the end of the text.
    pub fn path<T>(
        mut self,
        family: &Family,
        column: fn(&mut Self, &Family) -> Result<T, Cause>,
    ) -> Result<Vec<T>, Cause> {
        let mut path = Vec::new();
        while !self.is_at_end() {
            require!(path.len() < family.k(), Cause::LongPath { k: family.k() });
            path.push(column(&mut self, family)?);
        }
        Ok(path)
    }

    /// The next automorphism of a node, if there is one, after the `earlier` ones.
    pub fn automorphism(
        &mut self,
        family: &Family,
        earlier: usize,
    ) -> Result<Option<Vec<usize>>, Cause> {
        if !self.eat('[') {
            return Ok(None);
        }
        require!(earlier < MAX_AUTOMORPHISMS, Cause::Automorphisms { limit: MAX_AUTOMORPHISMS });
        let mut entries = Vec::new();
        while !self.eat(']') {
            require!(entries.len() < family.n(), self.unexpected("']'"));
            entries.push(self.index()?);
        }
        Ok(Some(entries))
    }

    /// Whether another child of the node follows the `earlier` ones.
    pub fn has_child(&mut self, earlier: usize) -> Result<bool, Cause> {
        let follows = !self.is_at_end() && !self.rest.starts_with([')', '~']);
        require!(!follows || earlier < MAX_CHILDREN, Cause::Children { limit: MAX_CHILDREN });
        Ok(follows)
    }
}
