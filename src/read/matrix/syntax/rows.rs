//! From tokens without brackets to rows of bits.

use super::tokens::{Kind, Token};
use super::{MAX_ROWS, Problem, refuse};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use crate::read::text::excerpt;

/// No system wraps a row after fewer entries, so an earlier line break means something else.
const LEAST_WRAP: usize = 8;

/// A row, with those features of its spelling that must agree with the other rows.
#[derive(Clone, Debug)]
pub struct Row {
    at: usize,
    pub word: Word,
    /// The number of strings of digits.
    strings: usize,
    /// The first string of several digits.
    long: Option<usize>,
    empty_cells_before: usize,
    dot: Option<usize>,
    has_zero: bool,
    /// Whether a final dot was taken for the end of a sentence.
    has_stop: bool,
}

impl Row {
    pub fn new(at: usize, word: Word) -> Row {
        Row {
            at,
            word,
            strings: 1,
            long: None,
            empty_cells_before: 0,
            dot: None,
            has_zero: false,
            has_stop: false,
        }
    }
}

pub fn unexpected<T>(token: &Token) -> Result<T, Problem> {
    let text = excerpt(token.text, 24);
    let fix = match token.kind {
        Kind::Ellipsis => {
            "part of the matrix is left out; write every entry (in NumPy, use savetxt)"
        }
        Kind::Word if is_identity(token.text) => {
            "write the unit matrix out, or keep only the A of (I|A) and give --systematic"
        }
        Kind::Number
            if token.text.len() > 1
                && token.text.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'x') =>
        {
            "a file of other numbers must say what they are: see `lcdcert inspect --help`"
        }
        Kind::Number => {
            "the matrix must be over the field GF(2), without numbers for its rows or columns"
        }
        _ => "correct it, or put # before a line that is no row",
    };
    refuse(token.at, format!("expected 0 or 1, found `{text}`; {fix}"))
}

pub fn is_identity(word: &str) -> bool {
    let stem =
        word.split('_').next().unwrap_or(word).trim_end_matches(|c: char| c.is_ascii_digit());
    ["I", "Id", "eye", "identity"].contains(&stem)
}

/// The value of `1.`, `0.0` or `1.000e+00`.
pub fn decimal_bit(text: &str) -> Option<bool> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let is_whole = fraction.bytes().all(|byte| byte == b'0') && exponent.parse() == Ok(0i8);
    (is_whole && ["0", "1"].contains(&whole)).then_some(whole == "1")
}

/// The entries of `tokens` as one row of any length.
fn entries(tokens: &[Token]) -> Result<Row, Problem> {
    let first = tokens.iter().position(|token| !token.is_separator()).unwrap_or(0);
    let mut row = Row::new(tokens.get(first).map_or(0, |token| token.at), Word::zero(0));
    row.empty_cells_before = tokens[..first].iter().filter(|t| t.kind == Kind::Comma).count();
    row.strings = 0;
    let (mut bits, mut separators) = (Vec::new(), 0);
    for token in &tokens[first..] {
        if token.is_separator() {
            separators += usize::from(matches!(token.kind, Kind::Comma | Kind::Semicolon));
            // The first of two tabs left no token.
            separators += usize::from(token.text == "\t");
            continue;
        }
        if std::mem::take(&mut separators) > 1 {
            return refuse(token.at, "an empty cell comes before this entry; write 0 or 1 in it");
        }
        let start = bits.len();
        // A display may end with the full stop of its sentence.
        let digits =
            token.text.strip_suffix('.').filter(|rest| rest.len() > 2).unwrap_or(token.text);
        match (token.kind, decimal_bit(token.text)) {
            (Kind::Bit(bit), _) | (Kind::Number, Some(bit)) => bits.push(bit),
            (Kind::Number, _)
                if digits.contains(['.', '_']) && digits.chars().all(|c| "._1".contains(c)) =>
            {
                row.dot.get_or_insert(token.at);
                bits.extend(token.text.chars().map(|c| c == '1'));
            }
            (Kind::Number, _) => match digits.find(|c| c != '0' && c != '1') {
                None => bits.extend(digits.bytes().map(|byte| byte == b'1')),
                Some(i)
                    if digits.len() > 2
                        && digits.matches(['0', '1']).count() + 1 == digits.len()
                        && !digits.contains('.') =>
                {
                    return unexpected(&Token { at: token.at + i, text: &digits[i..=i], ..*token });
                }
                Some(_) => return unexpected(token),
            },
            _ => return unexpected(token),
        }
        row.strings += 1;
        row.has_zero |= row.dot.is_none_or(|_| token.text.contains(|c| !"._1".contains(c)))
            && bits[start..].contains(&false);
        row.has_stop =
            bits.len() - start + 1 == token.text.len() && digits.len() < token.text.len();
        if bits.len() > start + 1 {
            row.long.get_or_insert(token.at);
        }
    }
    row.word = bits.into_iter().collect();
    Ok(row)
}

fn split<'t, 'a>(tokens: &'t [Token<'a>], at: &[Kind]) -> Vec<&'t [Token<'a>]> {
    let parts = tokens.split(|token| at.contains(&token.kind));
    parts.filter(|part| !part.iter().all(Token::is_separator)).collect()
}

fn count_entries(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.is_entry()).count()
}

/// One row among several, which may be wrapped over lines.
pub fn one(tokens: &[Token]) -> Result<Row, Problem> {
    let row = entries(tokens)?;
    let has = |kind: Kind| split(tokens, &[kind]).len() > 1;
    let cells = split(tokens, &[Kind::Comma, Kind::Semicolon]).len();
    if has(Kind::Comma) && has(Kind::Semicolon) {
        return refuse(
            row.at,
            "this row has both commas and semicolons; write one row a line, with 0 and 1 as whole numbers",
        );
    }
    if cells > 1 && cells < row.word.length() {
        let at = row.long.unwrap_or(row.at);
        return refuse(
            at,
            "expected one bit in each cell, found several; write one row a line, with a separator between all entries or none",
        );
    }
    if let [line, next, ..] = split(tokens, &[Kind::Newline])[..]
        && cells == 1
        && row.long.is_none()
        && count_entries(line) < LEAST_WRAP
    {
        return refuse(
            next[0].at,
            "cannot tell whether this line is a row or continues one; give each row its own brackets",
        );
    }
    Ok(row)
}

/// The rows of a line or a list that is the whole matrix.
pub fn whole(tokens: &[Token], in_brackets: bool) -> Result<Vec<Row>, Problem> {
    let cells = split(tokens, &[Kind::Comma, Kind::Semicolon]);
    let semicolons = split(tokens, &[Kind::Semicolon]);
    if semicolons.len() > 1 && (in_brackets || semicolons.len() < count_entries(tokens)) {
        return several(&split(tokens, &[Kind::Semicolon, Kind::Newline]));
    }
    let Row { at, word, strings, .. } = entries(tokens)?;
    let length = word.length();
    if cells.len() > 1 && length >= 2 * cells.len() {
        return several(&cells);
    }
    match &split(tokens, &[Kind::Newline, Kind::Comment])[..] {
        lines @ [first, _, ..] => match first.last() {
            Some(last) if last.kind == Kind::Comma => refuse(
                at,
                "cannot tell where the rows of this list end; give each row its own brackets",
            ),
            _ => several(lines),
        },
        _ if cells.len() == 1 && strings > 1 && length >= 2 * strings => refuse(
            at,
            "cannot tell whether these strings are rows or parts of one row; write one row a line, without spaces",
        ),
        _ => Ok(vec![one(tokens)?]),
    }
}

pub fn several(rows: &[&[Token]]) -> Result<Vec<Row>, Problem> {
    require_few(rows.len(), rows.first().and_then(|row| row.first()).map_or(0, |token| token.at))?;
    rows.iter().map(|row| one(row)).collect()
}

/// Checks the sizes of a matrix, which a file may declare, before there is any need of memory.
pub fn require_size(
    height: usize,
    width: usize,
    at: impl Into<Option<usize>>,
) -> Result<(), Problem> {
    if !(1..=MAX_LENGTH).contains(&width) {
        return refuse(
            at,
            format!("expected a length from 1 to the limit of {MAX_LENGTH}, found {width}"),
        );
    }
    if !(1..=MAX_ROWS).contains(&height) {
        return refuse(
            at,
            format!("expected from 1 to the limit of {MAX_ROWS} rows, found {height}"),
        );
    }
    Ok(())
}

pub fn transposed(rows: &[Word]) -> Vec<Word> {
    let column = |j: usize| rows.iter().map(|row| row.get(j)).collect();
    (0..rows.first().map_or(0, Word::length)).map(column).collect()
}

pub fn require_few(rows: usize, at: usize) -> Result<(), Problem> {
    if rows > MAX_ROWS {
        refuse(at, format!("more than the limit of {MAX_ROWS} rows or lines"))
    } else {
        Ok(())
    }
}

/// A row of LaTeX, where a cell may hold a block of several bits.
pub fn of_blocks(tokens: &[Token]) -> Result<Row, Problem> {
    let row = entries(tokens)?;
    match row.dot {
        Some(at) => refuse(at, "expected 0 or 1, found `.`"),
        None => Ok(row),
    }
}

/// The entries of a flat list, cut into rows. At least one of the two sizes is known.
pub fn reshaped(
    tokens: &[Token],
    rows: Option<usize>,
    columns: Option<usize>,
) -> Result<Vec<Row>, Problem> {
    let all = entries(tokens)?;
    let total = all.word.length();
    if let Some(at) = all.long {
        return refuse(at, "expected 0 or 1, found a longer number");
    }
    let width = columns.or_else(|| total.checked_div(rows?)).unwrap_or(0);
    let height = rows.or_else(|| total.checked_div(width)).unwrap_or(0);
    if total == 0 || width.checked_mul(height) != Some(total) {
        return refuse(
            all.at,
            format!("the list has {total} entries, which do not fill {height} rows of {width}"),
        );
    }
    require_few(height, all.at)?;
    Ok((0..height)
        .map(|i| Row::new(all.at, Word::from_fn(width, |j| all.word.get(i * width + j))))
        .collect())
}

/// The rows, if they are alike enough to be one matrix.
pub fn rectangle(mut rows: Vec<Row>) -> Result<Vec<Word>, Problem> {
    if rows.iter().any(|row| row.dot.is_some()) {
        for row in rows.iter_mut().filter(|row| row.has_stop) {
            row.word = row.word.bits().chain([false]).collect();
        }
    }
    if let [Row { dot: Some(at), long: Some(_), .. }] = rows[..] {
        return refuse(
            at,
            "in a single row this may be a number, a range or a gap; write 0 for zero",
        );
    }
    let Some(first) = rows.first() else { return Ok(Vec::new()) };
    require_few(rows.len(), first.at)?;
    let length = first.word.length();
    let has_zero = rows.iter().any(|row| row.has_zero);
    for (i, row) in rows.iter().enumerate() {
        let (number, found) = (i + 1, row.word.length());
        if let Some(at) = row.dot.filter(|_| has_zero) {
            return refuse(
                at,
                "a dot or an underscore stands for zero only in a matrix without the digit 0; write every entry",
            );
        }
        if found > MAX_LENGTH {
            return refuse(
                row.at,
                format!("row {number} has {found} entries, above the limit of {MAX_LENGTH}"),
            );
        }
        if found != length {
            let is_wrapped = i == 1
                && found < length
                && rows.len() > 3
                && rows[2].word.length() == length
                && rows[3].word.length() == found;
            let fix =
                if is_wrapped { "; join wrapped lines, or put each row in brackets" } else { "" };
            return refuse(
                row.at,
                format!("row {number} has {found} entries, but row 1 has {length}{fix}"),
            );
        }
        if row.strings != first.strings && row.strings > 1 && first.strings > 1 {
            let at = row.long.or(first.long).unwrap_or(row.at);
            return refuse(
                at,
                format!(
                    "the digits of rows 1 and {number} are grouped differently; is this one entry or several?"
                ),
            );
        }
        if row.empty_cells_before != first.empty_cells_before {
            return refuse(
                row.at,
                format!(
                    "rows 1 and {number} start in different columns; write 0 or 1 in every cell"
                ),
            );
        }
    }
    Ok(rows.into_iter().map(|row| row.word).collect())
}
