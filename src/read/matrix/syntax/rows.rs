//! From tokens without brackets to rows of digits.

use super::elements;
use super::tokens::{Kind, Token, Tokens, span};
use crate::algebra::code::Word;
use crate::check::{Field, MAX_LENGTH};
use crate::read::fault::Fault;
use crate::read::text::excerpt;

/// The most rows of a matrix, and the most lines of a file.
pub const MAX_ROWS: usize = 1 << 16;

/// No system wraps a row after fewer entries, so an earlier line break means something else.
const LEAST_WRAP: usize = 8;

const BRACKET_ROWS: &str = "give each row its own brackets";

#[derive(Clone, Debug)]
pub struct Row {
    at: usize,
    pub word: Word,
    spelling: Spelling,
}

/// Those features of a row that must agree with the other rows.
#[derive(Clone, Copy, Debug, Default)]
struct Spelling {
    /// The number of strings of digits, and the first that has several.
    strings: usize,
    long: Option<usize>,
    empty_cells_before: usize,
    /// The first dot or underscore that stands for zero.
    dot: Option<usize>,
    has_zero: bool,
    /// The first entry that is w or w^2, and the name of its root. Digits have an empty name.
    root: Option<(usize, Root)>,
}

/// The start of a name, which is enough to tell two roots apart.
type Root = [Option<char>; 2];

const DIGITS: Root = [None; 2];
const TWO_ROOTS: &str = "this entry names w in another way than an earlier one; write them alike";

impl Row {
    /// Where it first writes w or w^2 as the digit 2 or 3.
    pub fn digit_for_root(&self) -> Option<usize> {
        self.spelling.root.filter(|own| own.1 == DIGITS).map(|own| own.0)
    }

    pub fn new(at: usize, word: Word) -> Row {
        Row { at, word, spelling: Spelling::default() }
    }
}

pub fn expected(field: Field) -> &'static str {
    match field {
        Field::Binary => "0 or 1",
        Field::Ternary => "0, 1 or 2",
        Field::Quaternary => "0, 1, w or w^2 (or 2 or 3 for those)",
    }
}

pub fn unexpected(token: &Token) -> Fault {
    let field = token.field;
    let is_number = token.kind == Kind::Number;
    let element = pattern!(r"^(?:[-−$ωῶαwWzZa]\d*|\\(?:omega|alpha|bar)|F)$");
    let is_foreign = is_number || element.is_match(token.text);
    let fix = match token.kind {
        Kind::Ellipsis => {
            "part of the matrix is left out; write every entry (in NumPy, use savetxt)"
        }
        _ if is_identity(token.text) => {
            "write the unit matrix out, or keep only the A of (I|A) and give --systematic"
        }
        _ if is_number && pattern!("^[[:xdigit:]x]{2,}$").is_match(token.text) => {
            "a file of other numbers must say what they are: see `lcdcert inspect --help`"
        }
        _ if is_foreign => {
            &format!("the matrix must be over the field {field}, with no labels in its rows")
        }
        _ => "correct it, or put # before a line that is no row",
    };
    let cause = format!("expected {}, found `{}`; {fix}", expected(field), excerpt(token.text, 24));
    Fault { is_foreign, ..Fault::at(token.at, cause) }
}

pub fn is_identity(word: &str) -> bool {
    pattern!(r"^(?:I|Id|eye|(?i:identity(?:_?mat(?:rix)?)?))(?:_.*|\d*|k)$").is_match(word)
}

/// The digit of `1.`, `0.0` or `1.000e+00`.
fn decimal_digit<'a>(token: &Token<'a>) -> Option<&'a str> {
    let (mantissa, exponent) = token.text.split_once(['e', 'E']).unwrap_or((token.text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let is_whole = fraction.bytes().all(|byte| byte == b'0') && exponent.parse() == Ok(0i8);
    (is_whole && whole.len() == 1 && whole.starts_with(|c| token.is_digit(c))).then_some(whole)
}

/// The characters of an entry or a string of them: digits, and perhaps `.` or `_` for zero.
pub fn digits<'a>(token: &Token<'a>) -> Result<&'a str, Fault> {
    // A display may end with the full stop of its sentence.
    let text = token.text.strip_suffix('.').filter(|rest| rest.contains('0')).unwrap_or(token.text);
    let mut others = text.match_indices(|c| !token.is_digit(c));
    let is_sparse = |c| "._".contains(c) || c != '0' && token.is_digit(c);
    match (token.kind, decimal_digit(token)) {
        (Kind::Element(digit), _) => Ok(&"0123"[usize::from(digit)..][..1]),
        (Kind::Number, Some(digit)) => Ok(digit),
        (Kind::Number, _) if text.chars().all(is_sparse) => Ok(text),
        (Kind::Number, _) => match (others.next(), others.next()) {
            (None, _) => Ok(text),
            (Some((i, other)), None) if text.len() > 2 && other != "." => {
                Err(unexpected(&Token { at: token.at + i, text: other, ..*token }))
            }
            _ => Err(unexpected(token)),
        },
        _ => Err(unexpected(token)),
    }
}

/// Keeps the first root of a matrix, and refuses another.
fn keep_root(first: &mut Option<(usize, Root)>, own: Option<(usize, Root)>) -> Result<(), Fault> {
    match own {
        Some((at, name)) if first.get_or_insert((at, name)).1 != name => refuse!(at, "{TWO_ROOTS}"),
        _ => Ok(()),
    }
}

/// The entries of `tokens` as one row of any length.
fn entries(tokens: Tokens) -> Result<Row, Fault> {
    let first = tokens.iter().position(|token| !token.is_separator()).unwrap_or(0);
    let empty_cells_before = tokens[..first].iter().filter(|own| own.kind == Kind::Comma).count();
    let mut spelling = Spelling { empty_cells_before, ..Spelling::default() };
    let mut all = Vec::new();
    let mut separators = 0;
    for token in &tokens[first..] {
        if token.is_separator() {
            separators += usize::from(matches!(token.kind, Kind::Comma | Kind::Semicolon));
            // The first of two tabs left no token.
            separators += usize::from(token.text == "\t");
            continue;
        }
        if std::mem::take(&mut separators) > 1 {
            refuse!(
                token.at,
                "an empty cell comes before this entry; write {} in it",
                expected(token.field)
            );
        }
        let digits = digits(token)?;
        all.extend(digits.chars().map(|c| c.to_digit(10).unwrap_or(0) as u8));
        if token.field == Field::Quaternary && digits.contains(['2', '3']) {
            let name = if token.kind == Kind::Number { "" } else { elements::root(token.text) };
            let mut name = name.chars();
            keep_root(&mut spelling.root, Some((token.at, [name.next(), name.next()])))?;
        }
        spelling.strings += 1;
        spelling.has_zero |= digits.contains('0');
        spelling.dot = spelling.dot.or(digits.contains(['.', '_']).then_some(token.at));
        spelling.long = spelling.long.or((digits.len() > 1).then_some(token.at));
    }
    let word = Word::from_digits(tokens.first().map_or(Field::Binary, |own| own.field), all);
    Ok(Row { at: span(&tokens[first..]).start, word, spelling })
}

/// The parts between tokens of the kinds `at`, but for the empty ones.
pub fn parts<'a>(tokens: Tokens<'a>, at: &[Kind]) -> Vec<Tokens<'a>> {
    let parts = tokens.split(|token| at.contains(&token.kind));
    parts.filter(|part| !part.iter().all(Token::is_separator)).collect()
}

pub fn count_entries(tokens: Tokens) -> usize {
    tokens.iter().filter(|token| token.is_entry()).count()
}

/// One row among several, which may be wrapped over lines.
pub fn one(tokens: Tokens) -> Result<Row, Fault> {
    let row = entries(tokens)?;
    let cells = parts(tokens, &[Kind::Comma, Kind::Semicolon]).len();
    let unit = if row.word.field().is_binary() { "bit" } else { "entry" };
    if [Kind::Comma, Kind::Semicolon].iter().all(|&kind| parts(tokens, &[kind]).len() > 1) {
        refuse!(row.at, "this row has both commas and semicolons; write one row a line");
    }
    if let Some(at) = row.spelling.long.filter(|_| cells > 1) {
        refuse!(at, "expected one {unit} in each cell, found several; write one row a line");
    }
    if cells > 1 && cells < row.word.length() {
        refuse!(row.at, "expected one {unit} in each cell; put a separator between all or none");
    }
    if let [line, next, ..] = parts(tokens, &[Kind::Newline])[..]
        && cells == 1
        && row.spelling.long.is_none()
        && count_entries(line) < LEAST_WRAP
    {
        refuse!(next[0].at, "this line may be a row or continue one; {BRACKET_ROWS}");
    }
    Ok(row)
}

/// The rows of a line or a list that is the whole matrix.
pub fn whole(tokens: Tokens, in_brackets: bool) -> Result<Vec<Row>, Fault> {
    let cells = parts(tokens, &[Kind::Comma, Kind::Semicolon]);
    let semicolons = parts(tokens, &[Kind::Semicolon]);
    if semicolons.len() > 1 && (in_brackets || semicolons.len() < count_entries(tokens)) {
        return several(&parts(tokens, &[Kind::Semicolon, Kind::Newline]));
    }
    let Row { at, word, spelling: Spelling { strings, .. } } = entries(tokens)?;
    match &parts(tokens, &[Kind::Newline, Kind::Comment])[..] {
        _ if cells.len() > 1 && word.length() >= 2 * cells.len() => several(&cells),
        [[.., last], _, ..] if last.kind == Kind::Comma => {
            refuse!(at, "cannot tell where the rows of this list end; {BRACKET_ROWS}")
        }
        lines @ [_, _, ..] => several(lines),
        _ if cells.len() == 1 && strings > 1 && word.length() >= 2 * strings => {
            refuse!(at, "these strings may be rows or parts of one row; write one row a line")
        }
        _ => Ok(vec![one(tokens)?]),
    }
}

pub fn several(rows: &[Tokens]) -> Result<Vec<Row>, Fault> {
    require_few(rows.len(), rows.first().map_or(0, |row| span(row).start))?;
    rows.iter().map(|row| one(row)).collect()
}

/// Checks the sizes of a matrix, which a file may declare, before there is any need of memory.
pub fn require_size(height: usize, width: usize, at: usize) -> Result<(), Fault> {
    if !(1..=MAX_LENGTH).contains(&width) {
        refuse!(at, "expected a length from 1 to the limit of {MAX_LENGTH}, found {width}");
    }
    if !(1..=MAX_ROWS).contains(&height) {
        refuse!(at, "expected from 1 to the limit of {MAX_ROWS} rows, found {height}");
    }
    Ok(())
}

pub fn require_few(rows: usize, at: usize) -> Result<(), Fault> {
    if rows > MAX_ROWS {
        refuse!(at, "more than the limit of {MAX_ROWS} rows or lines");
    }
    Ok(())
}

pub fn transposed(rows: &[Word]) -> Vec<Word> {
    (0..rows.first().map_or(0, Word::length)).map(|j| Word::column(rows, j)).collect()
}

/// A row of digits in which a cell may hold a block of several.
pub fn of_blocks(tokens: Tokens) -> Result<Row, Fault> {
    let row = entries(tokens)?;
    let wanted = expected(row.word.field());
    row.spelling.dot.map_or(Ok(row), |at| refuse!(at, "expected {wanted}, found `.`"))
}

/// The entries of a flat list, cut into rows. At least one of the two sizes is known.
pub fn reshaped(list: Tokens, [rows, columns]: [Option<usize>; 2]) -> Result<Vec<Row>, Fault> {
    let Row { at, word, spelling } = entries(list)?;
    if let Some(at) = spelling.long {
        refuse!(at, "expected {}, found a longer number", expected(word.field()));
    }
    let total = word.length();
    let width = columns.or_else(|| total.checked_div(rows?)).unwrap_or(0);
    let height = rows.or_else(|| total.checked_div(width)).unwrap_or(0);
    if total == 0 || width.checked_mul(height) != Some(total) {
        refuse!(at, "the list has {total} entries, which do not fill {height} rows of {width}");
    }
    require_few(height, at)?;
    let spelling = Spelling { root: spelling.root, ..Spelling::default() };
    let row = |i| Row { at, word: word.at(&Vec::from_iter(i * width..(i + 1) * width)), spelling };
    Ok((0..height).map(row).collect())
}

/// The rows, if they are alike enough to be one matrix.
pub fn rectangle(rows: Vec<Row>) -> Result<Vec<Word>, Fault> {
    if let [Row { spelling: Spelling { dot: Some(at), long: Some(_), .. }, .. }] = rows[..] {
        refuse!(at, "in a single row this may be a number, a range or a gap; write 0 for zero");
    }
    let Some(Row { word, spelling: first, .. }) = rows.first() else { return Ok(Vec::new()) };
    let length = word.length();
    let has_zero = rows.iter().any(|row| row.spelling.has_zero);
    let mut root = None;
    for (i, &Row { at, ref word, spelling: own }) in (1..).zip(&rows) {
        keep_root(&mut root, own.root)?;
        let found = word.length();
        if let Some(at) = own.dot.filter(|_| has_zero) {
            refuse!(at, "`.` or `_` stands for zero only in a matrix without the digit 0");
        }
        if found != length {
            let is_wrapped = rows.get(i + 1).is_some_and(|next| next.word.length() == found);
            let fix = if is_wrapped { "; join wrapped lines, or put rows in brackets" } else { "" };
            refuse!(at, "row {i} has {found} entries, but row 1 has {length}{fix}");
        }
        if own.strings != first.strings && own.strings > 1 && first.strings > 1 {
            let at = own.long.or(first.long).unwrap_or(at);
            refuse!(at, "the digits of rows 1 and {i} are grouped differently; write them alike");
        }
        if own.empty_cells_before != first.empty_cells_before {
            refuse!(
                at,
                "rows 1 and {i} start in different columns; write {} in every cell",
                expected(word.field())
            );
        }
    }
    Ok(rows.into_iter().map(|row| row.word).collect())
}
