//! Holds a matrix against what its file says of it. What does not fit is an error.

use super::found::{Change, Found};
use super::labels::Stated;
use crate::algebra::code::{Word, echelon};
use crate::read::fault::Fault;
use crate::read::text::excerpt;
use std::collections::BTreeMap;

// The group is the letter of the block beside the unit matrix.
pattern!(
    UNIT,
    r"[(\[](?:\s|\\[,; ]|\\[a-z]+\s*\{)*(?:I|Id|eye)\}?(?:_?\{[^}]*\}|_?[0-9kn]+|\([^)]*\))?(?:[\s|,:~]|\\[,;| ]|\\(?:mid|middle|vert|big)\b)+(?:\\[a-z]+\s*\{)?([A-HJ-Z])(?:\b|[_0-9])"
);

/// Whether the first or the last columns are a unit matrix.
fn holds_unit(found: &Found) -> bool {
    let Ok(rows) = &found.rows else { return true };
    let is_at = |start: usize| {
        let is_unit = |i: usize, row: &Word| {
            row.digits().skip(start).take(rows.len()).eq(Word::unit(rows.len(), i).digits())
        };
        rows.iter().enumerate().all(|(i, row)| is_unit(i, &row.word))
    };
    let spare = rows.first().and_then(|row| row.word.length().checked_sub(rows.len()));
    spare.is_some_and(|spare| is_at(0) || is_at(spare))
}

/// Objects to each matrix that may be only the A of an (I|A) in the text.
pub fn require_unit(text: &str, found: &mut [Found]) {
    if !["I", "eye"].iter().any(|name| text.contains(name)) {
        return;
    }
    let all = UNIT.captures_iter(text).filter_map(|groups| groups.get(1).zip(groups.get(0)));
    let blocks = BTreeMap::from_iter(all.map(|(letter, formula)| (letter.as_str(), formula)));
    for matrix in found {
        // Under a name such as `generator` it claims to be all of the matrix.
        let is_named = |letter: &str| {
            let stem = |name: &str| name.trim_end_matches(|c: char| !c.is_alphabetic()) == letter;
            matrix.name.is_none_or(stem)
        };
        let formula = blocks.iter().find(|(letter, _)| is_named(letter)).map(|(_, own)| own);
        if let Some(formula) = formula.filter(|_| matrix.role.is_none() && !holds_unit(matrix)) {
            let words = excerpt(formula.as_str(), 40);
            let cause = format_args!("`{words}` has a unit matrix that is not in the rows");
            matrix.object(Change::UnitFirst, formula.start(), cause);
        }
    }
}

/// Objects to a last matrix that is the stump of those before it. All classes of a list from
/// `classify` have one shape; elsewhere only a row that breaks off with the file tells.
pub fn require_whole(text: &str, found: &mut [Found]) {
    let shape = |own: &Found| {
        own.rows.as_ref().ok().and_then(|rows| Some((rows.first()?.word.length(), rows.len())))
    };
    let [earlier @ .., last] = found else { return };
    let Some((usual, own)) = earlier.first().and_then(shape).zip(shape(last)) else { return };
    let breaks_off =
        last.span.end == text.len() && text.ends_with(['0', '1', '2', '3']) && own.1 == 1;
    let is_cut = breaks_off && own.0 < usual.0 && usual.1 > 1
        || text.starts_with("# class 1:") && own < usual;
    if is_cut && earlier.iter().all(|other| shape(other) == Some(usual)) {
        let cause = "this matrix is smaller than those before it, so the file may be cut short";
        last.object(Change::Unknown, last.span.start, cause);
    }
}

/// Why `rows`, of which there is at least one, are not those of the code that is stated. A code may
/// be stated with its number of rows as k: it is then the claim that is wrong, not the reading.
pub fn misfit(rows: &[Word], stated: Stated, is_parity_check: bool) -> Option<(Change, Fault)> {
    let (height, width) = (rows.len(), rows[0].length());
    let rank = || echelon(rows.to_vec()).len();
    if height > width && rank() == width {
        let cause = format!("the matrix has more rows ({height}) than columns ({width})");
        return Some((Change::Transpose, Fault::new(cause)));
    }
    let counts = |rows: Option<usize>| rows.is_some_and(|own| own == height || own == rank());
    let gives = |k: usize, is_dual| counts(if is_dual { width.checked_sub(k) } else { Some(k) });
    let change = match (stated.n.unwrap_or(width), stated.k) {
        (n, k) if n == width && k.is_none_or(|k| gives(k, is_parity_check)) => return None,
        (n, Some(k)) if n == width && gives(k, true) => Change::Dual,
        (n, _) if n == width + height => Change::UnitFirst,
        (n, _) if n == height && n != width => Change::Transpose,
        _ => Change::Unknown,
    };
    let cause =
        format!("the file says {stated}, but the rows have rank {} and length {width}", rank());
    Some((change, Fault::new(cause)))
}
