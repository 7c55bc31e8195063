//! The instances of decodingchallenge.org: the columns of the A of H = (I|A), one a line.

use crate::algebra::code::Word;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::{Role, Stated};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::{rows, tokens};

pattern!(LAYOUT, r"#\s*n\s+(\d+)\s+(?:#.*\s+\d+\s+)*#\s*H\^transpose.*\n([^#]+)");

pub fn recognises(source: &Source) -> bool {
    source.text.contains("H^transpose")
        && pattern!(r"#\s*H\^transpose.*(?i:identity)|#\s*seed\s*\n").is_match(source.text)
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let Some((_, [n, body])) = LAYOUT.captures(source.text).map(|own| own.extract()) else {
        refuse!(None, "expected `# n` and the length above `# H^transpose` and the columns");
    };
    let span = source.offset(body)..source.offset(body) + body.len();
    let own = Vec::from_iter(source.tokens()?.iter().copied().filter(|own| span.contains(&own.at)));
    let columns = rows::rectangle(rows::several(&rows::parts(&own, &[tokens::Kind::Newline]))?)?;
    let height = columns.first().map_or(0, Word::length);
    rows::require_size(height, height + columns.len(), span.start)?;
    let row = |i| Word::unit(height, i).bits().chain(Word::column(&columns, i).bits()).collect();
    let mut found = source.found(span, Ok((0..height).map(row).collect()), Role::ParityCheck)?;
    found.stated = Some(Stated { n: n.parse().ok(), ..Stated::default() });
    found.note("read as the columns of a parity-check matrix (I|A), without those of I");
    Ok(vec![found])
}
