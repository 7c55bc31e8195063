//! The words that name one dimension of the hull, or self-orthogonal codes.
//!
//! Only the plainest are understood. "At most one" or "1 or 2" is another subject, and is refused.

use crate::check::Table;
use crate::read::pattern::compile;
use regex::{Captures, Regex};
use std::sync::LazyLock;

const NUMBERS: [&str; 9] = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/// The words, and any that qualify them `before` or after.
static NAMED: LazyLock<Regex> = LazyLock::new(|| {
    compile(concat!(
        r"(?i)(?<before>(?:at (?:most|least)|up to|than|(?:\d|one|two|three|four|LCD)-?(?:,| or| and| to)",
        r"|non|not|quasi|almost|maximal|formally|symplectic|galois)[- ]*(?:an? )?(?:hermitian )?)?",
        r"(?:\bhull_?(?<a>[1-9][0-9]?)(?:_[34])?\b",
        r"|\b(?<b>[1-9][0-9]?|one|two|three|four|five|six|seven|eight|nine)[- ]dimensional (?:euclidean |hermitian )?hulls?",
        r"|(?:hulls?(?: of| with| has)? dim(?:ension)?|dim(?:ension)?[ (]*(?:of )?(?:the |their )?(?:hermitian )?hulls?(?: ?\(C\))?\)?)",
        r"(?: exactly| equal to| is| of| [hl])*[ =:]+(?<c>[1-9][0-9]?|one|two|three|four|five|six|seven|eight|nine)\b",
        r"|\bd[_^](?<d>one)\b",
        r"|(?<so>self[- ]*orthogonal|(?-i:\bSO(?:_[34])?\b)|\bd[_^]so\b))",
        r"(?<more> ?(?:,|or|and|to|-|–) ?(?:[0-9]|one\b|two\b|three\b|four\b|more|less|higher|larger))?",
    ))
});

/// `None` if the words are qualified.
fn table_of(words: &Captures) -> Option<Table> {
    if words.name("before").or(words.name("more")).is_some() {
        return None;
    }
    let Some(number) = ["a", "b", "c", "d"].into_iter().find_map(|group| words.name(group)) else {
        return Some(Table::SO);
    };
    let number = number.as_str().to_lowercase();
    let spelled = NUMBERS.iter().position(|word| *word == number).map(|i| i + 1);
    spelled.or(number.parse().ok()).map(Table::of_hull)
}

/// The table that all such words of the text name, if it has any and they agree.
pub(super) fn named(text: &str) -> Option<Table> {
    let mut tables = NAMED.captures_iter(text).map(|words| table_of(&words));
    let first = tables.next()??;
    tables.all(|table| table == Some(first)).then_some(first)
}

/// The text without the words that name this table.
pub(super) fn without(text: &str, table: Table) -> String {
    let rest = |words: &Captures| {
        if table_of(words).and_then(|own| own.over(table.field())) == Some(table) {
            " ".to_owned()
        } else {
            words[0].to_owned()
        }
    };
    NAMED.replace_all(text, rest).into_owned()
}
