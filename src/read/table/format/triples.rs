//! Lines of three numbers, whose order a sentence in a comment gives in place of a header.

use crate::read::table::divide::divide;
use crate::read::table::field::{Field, Spot, count_fields, lines};
use crate::read::table::section::Tables;

pattern!(ORDER, r"\b([nkd])[,; ]+([nkd])[,; ]+(?:and )?([nkd])\b");
pattern!(OPENING, r"^(?:\s*(?://|[#%]|--).*\n)+\s*\d+(?:[,; \t]+[^,;\s]+){2}[,; \t]*(?:\n|$)");

pub(super) fn parse(text: &str, _: &mut Vec<String>) -> Tables {
    let is_sentence = |line: &str| line.chars().filter(|c| c.is_alphabetic()).count() > 3;
    let opening = OPENING.find(text).map_or("", |found| found.as_str());
    let sentence =
        opening.lines().rfind(|line| ORDER.is_match(line)).filter(|line| is_sentence(line));
    let mut orders = ORDER.captures_iter(text).map(|order| order.extract::<3>().1);
    let first = sentence.and_then(|_| orders.next());
    let only = first.filter(|first| orders.all(|other| other == *first));
    let Some(mut names) = only.map(Vec::from) else { return Ok(None) };
    let mut rows = Vec::new();
    let mut fields = 0;
    for (number, _, line) in lines(text) {
        let field = |text| Field::new(text, &Spot::Line(number));
        let parts = line.split([',', ';', ' ', '\t']).filter(|part| !part.is_empty());
        count_fields(&mut fields, parts.clone().count())?;
        if pattern!(r"^\s*(?://|[#%]|--)").is_match(line) {
            rows.push(vec![field(line)]);
        } else {
            // The header goes above the first row. Later it is empty, like a blank line.
            rows.extend([names.drain(..).map(field).collect(), parts.map(field).collect()]);
        }
    }
    divide(rows, None).map(Some)
}
